package org.argand.project;

/**
 * A row of a circuit's parameter table, in SI units.
 *
 * @param name such as {@code R1} or {@code CPE1_0}
 * @param value NaN if it is to be found from the data
 * @param min NaN for the element's own limit
 * @param max NaN for the element's own limit
 */
public record ParameterRow(String name, double value, boolean fixed, double min, double max) {
    /** A free parameter within its element's own limits. */
    public static ParameterRow of(String name, double value) {
        return new ParameterRow(name, value, false, Double.NaN, Double.NaN);
    }

    public ParameterRow withValue(double replacement) {
        return new ParameterRow(name, replacement, fixed, min, max);
    }

    public ParameterRow withFixed(boolean replacement) {
        return new ParameterRow(name, value, replacement, min, max);
    }

    public ParameterRow withBounds(double low, double high) {
        return new ParameterRow(name, value, fixed, low, high);
    }
}
