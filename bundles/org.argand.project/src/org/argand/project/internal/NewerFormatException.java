package org.argand.project.internal;

import org.argand.core.Argand;
import org.argand.core.InputException;

/** A project file is in a format later than this release knows. */
public final class NewerFormatException extends InputException {
    private static final long serialVersionUID = 1L;

    NewerFormatException(long version) {
        super("the project is in format " + version + ", from a newer Argand; Argand " + Argand.version()
                + " reads up to format " + ProjectFile.VERSION
                + ". Update Argand to open it; the file was left untouched");
    }
}
