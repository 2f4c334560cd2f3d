package org.argand.core.plot;

import org.argand.core.Unit;

/** What an axis shows. The renderer chooses its range, ticks and SI prefix. */
public record Axis(String label, Unit unit, boolean logarithmic) {
    public static final Axis FREQUENCY = log("Frequency", Unit.HERTZ);

    public static Axis linear(String label, Unit unit) {
        return new Axis(label, unit, false);
    }

    /** A logarithmic axis. Values at or below zero are left out, with a remark. */
    public static Axis log(String label, Unit unit) {
        return new Axis(label, unit, true);
    }
}
