package org.argand.analysis.calibration;

import org.argand.core.Complex;
import org.argand.core.Unit;

/** One real number out of an impedance. */
public enum Signal {
    REAL("Z′"),
    IMAGINARY("Z″"),
    MODULUS("|Z|"),
    PHASE("Phase");

    private final String label;

    Signal(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public Unit unit() {
        return this == PHASE ? Unit.DEGREE : Unit.OHM;
    }

    /** The value in {@link #unit()}, with its true sign. */
    public double of(Complex z) {
        return switch (this) {
            case REAL -> z.re();
            case IMAGINARY -> z.im();
            case MODULUS -> z.abs();
            case PHASE -> Math.toDegrees(z.arg());
        };
    }
}
