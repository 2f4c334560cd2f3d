package org.argand.fitting.internal.solve;

/**
 * An inequality between products of parameters: Π valueᵢ^powerᵢ ≤ limit.
 *
 * @param text as the user wrote it
 * @param mixesUnits whether its two sides have different units
 */
public record Constraint(String text, double[] powers, double limit, boolean mixesUnits) {
    /** The logarithm of the product over the limit: positive if the constraint is broken. */
    public double excess(double[] values) {
        double sum = -Math.log(limit);
        for (int i = 0; i < powers.length; i++) {
            sum += powers[i] == 0 ? 0 : powers[i] * Math.log(values[i]);
        }
        return sum;
    }
}
