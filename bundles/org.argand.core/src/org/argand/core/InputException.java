package org.argand.core;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One file, spectrum or instrument cannot be used. Other inputs go on; the command line exits with status 1. */
public class InputException extends ArgandException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message, null);
    }

    public InputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Says in plain words why an action such as "cannot write r.html" failed. */
    public static InputException of(String action, IOException failure) {
        String reason;
        if (failure instanceof NoSuchFileException) {
            reason = "no such file or folder; check the path";
        } else if (failure instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (failure instanceof FileSystemException system && system.getReason() != null) {
            reason = system.getReason();
        } else {
            reason = failure.getMessage() == null ? failure.toString() : failure.getMessage();
        }
        if (mayBeHeldOpen(failure)) {
            reason = reason.replaceFirst("\\.?\\s*$", "")
                    + "; if another program has it open, such as Excel, close it there";
        }
        return new InputException(action + ": " + reason, failure);
    }

    /** Windows refuses a file that is open elsewhere. Java reports that as a denial, or only in the words of the user's language. */
    private static boolean mayBeHeldOpen(IOException failure) {
        return File.separatorChar == '\\'
                && failure instanceof FileSystemException refusal
                && (refusal instanceof AccessDeniedException || refusal.getClass() == FileSystemException.class)
                && Stream.of(refusal.getFile(), refusal.getOtherFile())
                        .anyMatch(name -> name != null && new File(name).isFile());
    }
}
