package org.argand.fitting;

/**
 * A 95 % confidence interval, in the parameter's unit. An end that the data do not set is the parameter's own limit,
 * such as 0 or infinity.
 */
public record Interval(double low, double high) {
    public boolean contains(double value) {
        return value >= low && value <= high;
    }
}
