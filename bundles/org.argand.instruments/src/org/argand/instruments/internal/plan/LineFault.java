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

    public int line() {
        return line;
    }

    public String reason() {
        return reason;
    }
}
