package org.argand.project;

import java.nio.file.Path;
import java.util.Optional;
import org.argand.core.InputException;

/** How opening a project ended. Opening never changes the file. Each message is one line that starts with the file's name. */
public sealed interface OpenOutcome {
    /** The project is open. */
    record Opened(ProjectDocument document) implements OpenOutcome {}

    /** The file is from a later release. */
    record Newer(String message) implements OpenOutcome {}

    /**
     * The file is cut off, altered, or no project at all.
     *
     * @param backup the version before the last save, if that opens
     */
    record Damaged(String message, Optional<Path> backup) implements OpenOutcome {}

    /** The file is not there, or may not be read. */
    record Unreadable(String message) implements OpenOutcome {}

    /**
     * The document.
     *
     * @throws InputException with the message, if there is none
     */
    default ProjectDocument orThrow() {
        return switch (this) {
            case Opened opened -> opened.document();
            case Newer newer -> throw new InputException(newer.message());
            case Damaged damaged -> throw new InputException(damaged.message());
            case Unreadable unreadable -> throw new InputException(unreadable.message());
        };
    }
}
