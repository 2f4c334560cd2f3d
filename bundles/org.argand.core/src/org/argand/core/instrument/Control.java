package org.argand.core.instrument;

import org.argand.core.Unit;

/** The quantity that an instrument imposes. The sample answers with the other. */
public enum Control {
    /** Potentiostatic. */
    VOLTAGE,
    /** Galvanostatic. */
    CURRENT;

    public Unit unit() {
        return this == VOLTAGE ? Unit.VOLT : Unit.AMPERE;
    }
}
