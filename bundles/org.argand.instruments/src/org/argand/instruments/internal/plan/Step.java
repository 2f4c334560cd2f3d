package org.argand.instruments.internal.plan;

import org.argand.core.Conditions;

/**
 * An action, and the conditions that its data are labelled with.
 *
 * @param line where the plan's file has it; 0 without a file
 */
public record Step(Action action, Conditions conditions, int line) {
    public Step(Action action, Conditions conditions) {
        this(action, conditions, 0);
    }

    public Step(Action action) {
        this(action, Conditions.NONE);
    }
}
