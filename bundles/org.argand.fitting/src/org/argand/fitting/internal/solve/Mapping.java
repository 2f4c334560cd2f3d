package org.argand.fitting.internal.solve;

import org.apache.commons.math3.util.FastMath;

/** How a value v follows an optimiser's coordinate x. It always rises with x. */
enum Mapping {
    /** v = step·x. */
    LINEAR,
    /** v = eˣ. */
    POSITIVE,
    /** v = −e⁻ˣ. */
    NEGATIVE,
    /** v = step·sinh x: by factors on both sides, and by steps through 0. */
    EITHER_SIGN;

    /** Magnitudes stay within e^±150, so that the square of a product of two is still finite. */
    private static final double LOG_LIMIT = 150;

    static Mapping of(FitVariable variable) {
        if (variable.isLogarithmic()) {
            return variable.limits().min() < 0 ? NEGATIVE : POSITIVE;
        }
        return variable.magnitude() ? EITHER_SIGN : LINEAR;
    }

    /** A magnitude with the wrong sign counts as its mirror image. */
    double coordinate(double value, double step) {
        return switch (this) {
            case LINEAR -> value / step;
            case POSITIVE -> limited(Math.log(Math.abs(value)));
            case NEGATIVE -> limited(-Math.log(Math.abs(value)));
            case EITHER_SIGN -> limited(FastMath.asinh(value / step));
        };
    }

    private static double limited(double logarithm) {
        return Math.clamp(logarithm, -LOG_LIMIT, LOG_LIMIT);
    }

    double value(double coordinate, double step) {
        return switch (this) {
            case LINEAR -> step * coordinate;
            case POSITIVE -> Math.exp(coordinate);
            case NEGATIVE -> -Math.exp(-coordinate);
            case EITHER_SIGN -> step * Math.sinh(coordinate);
        };
    }

    /** dv/dx. */
    double slope(double value, double step) {
        return switch (this) {
            case LINEAR -> step;
            case POSITIVE, NEGATIVE -> Math.abs(value);
            case EITHER_SIGN -> Math.hypot(value, step);
        };
    }
}
