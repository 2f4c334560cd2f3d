package org.argand.fitting.internal.solve;

import org.argand.core.Si;
import org.argand.core.circuit.Parameter;

/**
 * How one parameter takes part in a fit: free within limits, fixed, or a multiple of another.
 *
 * @param step for a linear parameter, the change that counts as 1 in an optimiser's coordinates
 * @param start NaN if there is none; for a fixed parameter, its value
 * @param master the index of the parameter that it follows; −1 if none
 * @param factor its ratio to the master
 */
public record Variable(
        String name, Parameter limits, double step, double start, boolean fixed, int master, double factor) {
    private static final double STEPS_IN_RANGE = 5;

    public static Variable free(String name, Parameter limits) {
        double span = limits.max() - limits.min();
        return new Variable(name, limits, Double.isFinite(span) ? span / STEPS_IN_RANGE : 1, Double.NaN, false, -1, 1);
    }

    public Variable startingAt(double value) {
        return new Variable(name, limits, step, value, fixed, master, factor);
    }

    public Variable fixedAt(double value) {
        return new Variable(name, limits, step, value, true, -1, 1);
    }

    public Variable within(double min, double max) {
        Parameter narrowed = new Parameter(limits.name(), limits.unit(), limits.scale(), min, max);
        return new Variable(name, narrowed, step, start, fixed, master, factor);
    }

    public Variable withStep(double size) {
        return new Variable(name, limits, size, start, fixed, master, factor);
    }

    public Variable following(int other, double ratio) {
        return new Variable(name, limits, step, Double.NaN, false, other, ratio);
    }

    public boolean hasStart() {
        return !Double.isNaN(start);
    }

    /** Such as "R1 = 47.00 Ω". */
    public String describe(double value) {
        return name + " = " + Si.format(value, limits.unit());
    }

    public boolean isFree() {
        return !fixed && master < 0;
    }

    public boolean isLogarithmic() {
        return limits.scale() == Parameter.Scale.LOGARITHMIC;
    }
}
