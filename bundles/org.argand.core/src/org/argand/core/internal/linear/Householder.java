package org.argand.core.internal.linear;

import java.util.Arrays;
import org.argand.core.DotProduct;

/** Orthogonal elimination on a matrix that is stored by columns, in place, for solvers that change it a little at a time. */
public final class Householder {
    private Householder() {}

    /** Reflects rows {@code from} to {@code to − 1} of the columns from {@code first} on, so that the pivot is 0 below its first. */
    public static void eliminate(double[][] columns, int first, double[] pivot, int from, int to) {
        double norm = Math.copySign(Math.sqrt(DotProduct.of(pivot, pivot, from, to)), pivot[from]);
        if (Math.abs(norm) < 1e-140) {
            Arrays.fill(pivot, from, to, 0);
            return;
        }
        pivot[from] += norm;
        double scale = 1 / (norm * pivot[from]);
        for (int k = first; k < columns.length; k++) {
            double[] column = columns[k];
            if (column != pivot) {
                double factor = scale * DotProduct.of(pivot, column, from, to);
                for (int i = from; i < to; i++) {
                    column[i] -= factor * pivot[i];
                }
            }
        }
        pivot[from] = -norm;
        Arrays.fill(pivot, from + 1, to, 0);
    }
}
