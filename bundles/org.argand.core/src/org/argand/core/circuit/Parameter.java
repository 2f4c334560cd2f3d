package org.argand.core.circuit;

import org.argand.core.Unit;

/**
 * A parameter of an element, with the limits that a fit keeps it in.
 *
 * @param name its symbol in the element's formula, such as {@code tau}
 */
public record Parameter(String name, Unit unit, Scale scale, double min, double max) {
    /** How a fit should move a parameter. */
    public enum Scale {
        /** By factors: a positive quantity that may have any order of magnitude. */
        LOGARITHMIC,
        /** By steps: an exponent, a fraction, or a quantity that may be negative. */
        LINEAR
    }

    public Parameter {
        if (!(min < max) || scale == Scale.LOGARITHMIC && min < 0) {
            throw new IllegalArgumentException("parameter " + name + " has impossible limits");
        }
    }

    /** A magnitude: any value above zero. */
    public static Parameter positive(String name, Unit unit) {
        return new Parameter(name, unit, Scale.LOGARITHMIC, 0, Double.POSITIVE_INFINITY);
    }

    /** An exponent from 0 to 1. */
    public static Parameter exponent(String name) {
        return between(name, Unit.NONE, 0, 1);
    }

    public static Parameter between(String name, Unit unit, double min, double max) {
        return new Parameter(name, unit, Scale.LINEAR, min, max);
    }
}
