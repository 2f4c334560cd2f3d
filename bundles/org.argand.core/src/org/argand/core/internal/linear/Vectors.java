package org.argand.core.internal.linear;

import org.argand.core.DotProduct;

/** Operations on plain arrays. A matrix is an array of its columns. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        return dot(a, b, a.length);
    }

    /** The dot product of the first entries. */
    public static double dot(double[] a, double[] b, int length) {
        return DotProduct.of(a, b, 0, length);
    }

    /** target += factor · source. */
    public static void add(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    public static void scale(double[] target, double factor) {
        for (int i = 0; i < target.length; i++) {
            target[i] *= factor;
        }
    }

    /** a − b. */
    public static double[] difference(double[] a, double[] b) {
        double[] difference = a.clone();
        add(difference, -1, b);
        return difference;
    }

    public static double largestMagnitude(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** XᵀX. */
    public static double[][] gram(double[][] columns) {
        double[][] gram = new double[columns.length][columns.length];
        DotProduct.ofPairs(columns, gram);
        return gram;
    }

    /** Xᵀy. */
    public static double[] project(double[][] columns, double[] y) {
        double[] projection = new double[columns.length];
        for (int k = 0; k < projection.length; k++) {
            projection[k] = dot(columns[k], y);
        }
        return projection;
    }

    /** Xc, over as many columns as there are coefficients. */
    public static double[] combine(double[][] columns, double[] coefficients) {
        double[] sum = new double[columns[0].length];
        for (int k = 0; k < coefficients.length; k++) {
            if (coefficients[k] != 0) {
                add(sum, coefficients[k], columns[k]);
            }
        }
        return sum;
    }

    /** y − Xc, over as many columns as there are coefficients. */
    public static double[] residuals(double[] y, double[][] columns, double[] coefficients) {
        double[] residuals = combine(columns, coefficients);
        for (int i = 0; i < y.length; i++) {
            residuals[i] = y[i] - residuals[i];
        }
        return residuals;
    }
}
