package org.argand.core;

import org.jspecify.annotations.Nullable;

/** The request is wrong whatever the data: a bad setting, circuit or name. The command line exits with status 2. */
public class UsageException extends ArgandException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message, null);
    }

    public UsageException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
