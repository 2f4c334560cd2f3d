package org.argand.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.argand.core.InputException;
import org.argand.project.internal.NewerFormatException;
import org.argand.project.internal.RecoverySlot;

/**
 * A user's folder of autosaved copies. Several windows may share it: a copy is offered only once its window has gone.
 *
 * <p>At start-up a window offers {@link #copies}. It calls {@link #watch} for each document, a restored one too, and closes
 * the {@link Autosave} when the user has saved or given up the document.
 */
public final class Recovery {
    private final Path folder;

    /** The folder is made when it is first needed. */
    public Recovery(Path folder) {
        this.folder = folder;
    }

    /**
     * Starts to keep a copy of a document's unsaved changes, on a background thread.
     *
     * @param failures gets one line, on that thread, whenever a copy cannot be written
     */
    public Autosave watch(ProjectDocument document, Duration interval, Consumer<String> failures) {
        return new Autosave(document, folder, interval, failures);
    }

    /** What killed programs have left, newest first. Only copies that really open are listed, so this may take seconds. */
    public List<Copy> copies() {
        List<Copy> copies = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + ProjectDocument.EXTENSION)) {
            for (Path file : files) {
                RecoverySlot slot = new RecoverySlot(file);
                if (slot.isAbandoned() && ProjectReader.opens(file)) {
                    copies.add(new Copy(slot, Instant.ofEpochMilli(file.toFile().lastModified())));
                }
            }
        } catch (IOException noFolder) {
            return List.of();
        }
        copies.sort(Comparator.comparing(Copy::time).reversed());
        return copies;
    }

    /** The newest copy of a project, whether that project is sound, damaged or gone, and whatever its date. */
    public Optional<Copy> copyOf(Path project) {
        Optional<Path> wanted = Optional.of(project.toAbsolutePath().normalize());
        return copies().stream().filter(copy -> copy.project().equals(wanted)).findFirst();
    }

    /** The unsaved work of a program that was killed. */
    public static final class Copy {
        private final RecoverySlot slot;
        private final RecoverySlot.Source source;
        private final Instant time;

        private Copy(RecoverySlot slot, Instant time) {
            this.slot = slot;
            this.time = time;
            source = slot.source();
        }

        /** The project's own file; empty if it had never been saved. */
        public Optional<Path> project() {
            return Optional.ofNullable(source.project());
        }

        /** When it was autosaved. */
        public Instant time() {
            return time;
        }

        /**
         * The work, as unsaved changes to the project's own file. If that file has changed since, saving is a conflict.
         * The copy stays until it is discarded, so do that after the document's first {@link Autosave#saveNow}.
         *
         * @throws InputException if the copy can no longer be read
         */
        public ProjectDocument restore() {
            try (InputStream in = Files.newInputStream(slot.copy())) {
                return new ProjectDocument(EditableModel.read(in), source.project(), source.stamp(), false);
            } catch (IOException e) {
                throw InputException.of("cannot recover " + slot.copy(), e);
            } catch (NewerFormatException e) {
                throw new InputException(slot.copy() + ": " + e.getMessage(), e);
            }
        }

        /** Deletes the copy. */
        public void discard() {
            slot.delete();
        }
    }
}
