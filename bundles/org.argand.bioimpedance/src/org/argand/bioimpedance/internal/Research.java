package org.argand.bioimpedance.internal;

import org.argand.core.workflow.Result;

/** The mark that every result of this bundle carries. */
final class Research {
    private Research() {}

    static Result.Builder result() {
        return Result.builder().info("For research only; not for diagnosis or therapy.");
    }
}
