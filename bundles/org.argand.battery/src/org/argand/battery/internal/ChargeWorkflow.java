package org.argand.battery.internal;

import org.argand.core.Conditions;

/** The state of charge from the whole spectrum. */
public final class ChargeWorkflow extends EstimatorWorkflow {
    public ChargeWorkflow() {
        super(Conditions.STATE_OF_CHARGE);
    }
}
