package org.argand.project.internal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Pattern;
import org.argand.core.io.AtomicFile;

/** The one way in which a project reaches the disk. */
public final class Storage {
    private Storage() {}

    /** The hidden file that holds the version before the last save. */
    public static Path backup(Path project) throws IOException {
        return companion(project, "bak");
    }

    /** A hidden file beside the project itself, whichever link leads to that. */
    static Path companion(Path project, String ending) throws IOException {
        if (Files.isDirectory(project)) {
            throw new IOException("it is a folder; give a file name that ends in .argand");
        }
        Path real = Files.exists(project)
                ? project.toRealPath()
                : project.toAbsolutePath().getParent().toRealPath().resolve(project.getFileName());
        return real.resolveSibling("." + real.getFileName() + "." + ending);
    }

    /** Keeps the present file as the backup and replaces it atomically. The caller holds the lock. Returns the stamp. */
    public static String replace(Path project, AtomicFile.Content content) throws IOException {
        removeLeftovers(companion(project, ""));
        if (Files.isRegularFile(project) && Files.isWritable(project)) {
            keepBackup(project.toRealPath());
        }
        Stamp stamp = new Stamp();
        AtomicFile.write(project, out -> content.writeTo(stamp.watch(out)));
        return stamp.value();
    }

    private static void keepBackup(Path project) throws IOException {
        Path fresh = companion(project, "0.tmp");
        try {
            try {
                Files.createLink(fresh, project);
            } catch (IOException | UnsupportedOperationException noHardLinks) {
                Files.copy(project, fresh, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            }
            Files.move(fresh, backup(project), StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(fresh);
        }
    }

    /** Deletes the temporary files of saves that were killed. */
    static void removeLeftovers(Path prefix) throws IOException {
        Pattern temporary = Pattern.compile(Pattern.quote(prefix.getFileName().toString()) + "\\p{XDigit}{1,16}\\.tmp");
        try (DirectoryStream<Path> leftovers = Files.newDirectoryStream(
                prefix.getParent(),
                file -> temporary.matcher(file.getFileName().toString()).matches())) {
            leftovers.forEach(file -> file.toFile().delete());
        }
    }
}
