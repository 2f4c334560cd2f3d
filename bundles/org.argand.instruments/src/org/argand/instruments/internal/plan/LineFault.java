package org.argand.instruments.internal.plan;

import org.argand.core.UsageException;

/** A fault in a plan that names its line. */
public final class LineFault extends UsageException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final String reason;

    LineFault(int line, String reason) {
        super("line " + line + ": " + reason);
        this.line = line;
        this.reason = reason;
    }

    /** For a cause that may also lie in a line {@code with} or in the user's options, so that the message names no line. */
    LineFault(int line, UsageException cause) {
        super(cause.getMessage(), cause);
        this.line = line;
        reason = cause.getMessage();
    }

    public int line() {
        return line;
    }

    public String reason() {
        return reason;
    }
}
