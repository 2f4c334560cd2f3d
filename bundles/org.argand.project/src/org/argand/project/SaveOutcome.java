package org.argand.project;

import java.nio.file.Path;
import org.argand.core.InputException;

/** How saving a project ended. Unless it was saved, the file is as it was and the document keeps its changes. */
public sealed interface SaveOutcome {
    /** The project is on the disk. */
    record Saved(Path file) implements SaveOutcome {}

    /** Someone else has written the file since it was opened or saved. Offer "save as", reopening and overwriting. */
    record Conflict(String message) implements SaveOutcome {}

    /** The disk is full, the folder is read-only, or the like. */
    record Failed(String message) implements SaveOutcome {}

    /**
     * The file.
     *
     * @throws InputException with the message, if it was not saved
     */
    default Path orThrow() {
        return switch (this) {
            case Saved saved -> saved.file();
            case Conflict conflict -> throw new InputException(conflict.message());
            case Failed failed -> throw new InputException(failed.message());
        };
    }
}
