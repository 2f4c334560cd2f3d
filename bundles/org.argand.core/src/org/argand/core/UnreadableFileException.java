package org.argand.core;

/** A file gave no measurements, so the failure alone can say which one it was. */
public final class UnreadableFileException extends InputException {
    private static final long serialVersionUID = 1L;

    private final String file;

    /** The failure of this file, whose message already names it. */
    public UnreadableFileException(String file, InputException failure) {
        super(String.valueOf(failure.getMessage()), failure);
        this.file = file;
    }

    /** The file as the user named it. */
    public String file() {
        return file;
    }
}
