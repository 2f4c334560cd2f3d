package org.argand.instruments.internal.plan;

import org.argand.core.Conditions;

/**
 * An action, and the conditions that its data are labelled with.
 *
 * @param line where the plan's file has it; 0 without a file
 */
public record PlanStep(Action action, Conditions conditions, int line) {
    public PlanStep(Action action, Conditions conditions) {
        this(action, conditions, 0);
    }

    public PlanStep(Action action) {
        this(action, Conditions.NONE);
    }
}
