package org.argand.fitting.internal.solve;

import org.argand.core.Si;
import org.argand.core.circuit.Parameter;

/**
 * How one parameter takes part in a fit: free within limits, fixed, or a multiple of another.
 *
 * @param magnitude whether it may have any order of magnitude, and so moves by factors
 * @param step for a linear parameter, the change that counts as 1 in an optimiser's coordinates; for a magnitude of either
 *     sign, the size below which it moves by steps; NaN until the data have set that
 * @param start NaN if there is none; for a fixed parameter, its value
 * @param master the index of the parameter that it follows; −1 if none
 * @param factor its ratio to the master
 */
public record FitVariable(
        String name,
        Parameter limits,
        boolean magnitude,
        double step,
        double start,
        boolean fixed,
        int master,
        double factor) {
    private static final double STEPS_IN_RANGE = 5;

    public static FitVariable free(String name, Parameter limits) {
        if (limits.scale() == Parameter.Scale.LOGARITHMIC) {
            return magnitude(name, limits);
        }
        double span = limits.max() - limits.min();
        double step = Double.isFinite(span) ? span / STEPS_IN_RANGE : 1;
        return new FitVariable(name, limits, false, step, Double.NaN, false, -1, 1);
    }

    /** A free variable that moves by factors, whatever its sign. */
    public static FitVariable magnitude(String name, Parameter limits) {
        return new FitVariable(name, limits, true, Double.NaN, Double.NaN, false, -1, 1);
    }

    public FitVariable startingAt(double value) {
        return new FitVariable(name, limits, magnitude, step, value, fixed, master, factor);
    }

    public FitVariable fixedAt(double value) {
        return new FitVariable(name, limits, magnitude, step, value, true, -1, 1);
    }

    public FitVariable within(double min, double max) {
        Parameter.Scale scale = magnitude && min >= 0 ? Parameter.Scale.LOGARITHMIC : Parameter.Scale.LINEAR;
        Parameter changed = new Parameter(limits.name(), limits.unit(), scale, min, max);
        return new FitVariable(name, changed, magnitude, step, start, fixed, master, factor);
    }

    public FitVariable withStep(double size) {
        return new FitVariable(name, limits, magnitude, size, start, fixed, master, factor);
    }

    public FitVariable following(int other, double ratio) {
        return new FitVariable(name, limits, magnitude, step, Double.NaN, false, other, ratio);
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

    /** Whether it is a magnitude that keeps its sign. */
    public boolean isLogarithmic() {
        return magnitude && !hasEitherSign();
    }

    /** Whether it is a magnitude that may pass through 0. */
    public boolean hasEitherSign() {
        return magnitude && limits.min() < 0 && limits.max() > 0;
    }
}
