package org.argand.project;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.argand.core.InputException;
import org.argand.project.internal.NewerFormatException;
import org.argand.project.internal.Stamp;
import org.argand.project.internal.Storage;

/** The one way in which a project is read, with the words for what can go wrong. */
final class ProjectReader {
    private static final int LONGEST_CAUSE = 160;

    private ProjectReader() {}

    static OpenOutcome open(Path file) {
        InputStream in;
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder; give a file name that ends in .argand");
            }
            in = Files.newInputStream(file);
        } catch (IOException e) {
            return new OpenOutcome.Unreadable(
                    InputException.of(file.toString(), e).getMessage());
        }
        Stamp stamp = new Stamp();
        try (in) {
            EditableModel model = EditableModel.read(stamp.watch(in));
            return new OpenOutcome.Opened(new ProjectDocument(model, file, stamp.value(), true));
        } catch (NewerFormatException e) {
            return new OpenOutcome.Newer(file + ": " + e.getMessage());
        } catch (IOException e) {
            Optional<Path> backup = goodBackup(file);
            return new OpenOutcome.Damaged(file + ": " + damage(e, backup), backup);
        }
    }

    static String damage(IOException failure, Optional<Path> backup) {
        String cause = failure instanceof EOFException
                ? "it is cut off"
                : String.valueOf(failure.getMessage())
                        .replaceFirst("^(\\w+\\.)+\\w+: ", "")
                        .replaceAll("\\s+", " ");
        return "the project is damaged or is no project (" + cause.substring(0, Math.min(cause.length(), LONGEST_CAUSE))
                + ") and was left untouched; "
                + backup.map(file -> "the version before the last save is in " + file)
                        .orElse("use another copy of it");
    }

    static Optional<Path> goodBackup(Path file) {
        try {
            return Optional.of(Storage.backup(file)).filter(ProjectReader::opens);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    static boolean opens(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            EditableModel.read(in);
            return true;
        } catch (IOException | NewerFormatException e) {
            return false;
        }
    }
}
