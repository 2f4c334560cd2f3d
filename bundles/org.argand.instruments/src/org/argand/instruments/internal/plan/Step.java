package org.argand.instruments.internal.plan;

import org.argand.core.Conditions;

/** An action, and the conditions that its data are labelled with. */
public record Step(Action action, Conditions conditions) {
    public Step(Action action) {
        this(action, Conditions.NONE);
    }
}
