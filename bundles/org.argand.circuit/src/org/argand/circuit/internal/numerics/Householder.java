package org.argand.circuit.internal.numerics;

import java.util.Arrays;

/** Orthogonal elimination on a matrix that is stored by columns, in place, for solvers that change it a little at a time. */
public final class Householder {
    private Householder() {}

    /** Reflects rows {@code from} to {@code to − 1} of the columns from {@code first} on, so that the pivot is 0 below its first. */
    public static void eliminate(double[][] columns, int first, double[] pivot, int from, int to) {
        double norm = Math.copySign(Math.sqrt(dot(pivot, pivot, from, to)), pivot[from]);
        if (Math.abs(norm) < 1e-140) {
            Arrays.fill(pivot, from, to, 0);
            return;
        }
        pivot[from] += norm;
        double scale = 1 / (norm * pivot[from]);
        for (int k = first; k < columns.length; k++) {
            double[] column = columns[k];
            if (column != pivot) {
                double factor = scale * dot(pivot, column, from, to);
                for (int i = from; i < to; i++) {
                    column[i] -= factor * pivot[i];
                }
            }
        }
        pivot[from] = -norm;
        Arrays.fill(pivot, from + 1, to, 0);
    }

    /** Four running sums, because one would wait for each addition. */
    public static double dot(double[] a, double[] b, int from, int to) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        int i = from;
        for (; i + 3 < to; i += 4) {
            sum0 += a[i] * b[i];
            sum1 += a[i + 1] * b[i + 1];
            sum2 += a[i + 2] * b[i + 2];
            sum3 += a[i + 3] * b[i + 3];
        }
        for (; i < to; i++) {
            sum0 += a[i] * b[i];
        }
        return sum0 + sum1 + sum2 + sum3;
    }
}
