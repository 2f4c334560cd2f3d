package org.argand.core.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.argand.core.DotProduct;

/**
 * Minimises |A·x − b| for x ≥ 0 by Lawson and Hanson's active set. It updates a QR factorisation and forms no normal
 * equations, because neighbouring relaxations are too alike for those.
 */
public final class NonNegative {
    /** A unit column with less than this outside the span of those in use adds only rounding noise. */
    private static final double INDEPENDENT = 1e-9;

    private final double[][] columns;
    private final double[] target;
    private final double[] x;
    private final List<Integer> used = new ArrayList<>();

    private NonNegative(double[][] columns) {
        this.columns = columns;
        target = columns[columns.length - 1];
        x = new double[columns.length - 1];
    }

    /** The solution for the columns of A. The arguments are left as they are. */
    public static double[] solve(List<double[]> a, double[] b) {
        double[][] columns = new double[a.size() + 1][];
        double[] norms = new double[columns.length];
        for (int k = 0; k < columns.length; k++) {
            double[] column = k < a.size() ? a.get(k) : b;
            double norm = Math.max(Double.MIN_NORMAL, Math.sqrt(DotProduct.of(column, column, 0, b.length)));
            columns[k] = Arrays.stream(column).map(value -> value / norm).toArray();
            norms[k] = norm;
        }
        NonNegative solver = new NonNegative(columns);
        for (int step = 0; step < 10 * columns.length && solver.admitBest(); step++) {
            solver.restoreSigns();
        }
        double[] solution = new double[a.size()];
        solver.used.forEach(k -> solution[k] = solver.x[k] * norms[a.size()] / norms[k]);
        return solution;
    }

    /** Brings in the column that lowers the residual most, if any does so by more than a trifle. */
    private boolean admitBest() {
        int row = used.size();
        int rows = target.length;
        double bestGain = 1e-4 * Math.sqrt(DotProduct.of(target, target, row, rows)) + 1e-13;
        int best = -1;
        for (int k = 0; k < x.length; k++) {
            double norm = Math.sqrt(DotProduct.of(columns[k], columns[k], row, rows));
            double gain = norm > INDEPENDENT ? DotProduct.of(columns[k], target, row, rows) / norm : 0;
            if (gain > bestGain) {
                bestGain = gain;
                best = k;
            }
        }
        if (best >= 0) {
            Householder.eliminate(columns, 0, columns[best], row, rows);
            used.add(best);
        }
        return best >= 0;
    }

    /** Moves towards the unconstrained solution, and drops each column whose weight reaches zero on the way. */
    private void restoreSigns() {
        while (true) {
            double[] free = backSubstitute();
            double fraction = 1;
            int blocking = -1;
            for (int i = 0; i < free.length; i++) {
                double now = x[used.get(i)];
                if (free[i] < 0 && now / (now - free[i]) <= fraction) {
                    fraction = now / (now - free[i]);
                    blocking = i;
                }
            }
            for (int i = 0; i < free.length; i++) {
                x[used.get(i)] = Math.max(0, x[used.get(i)] + fraction * (free[i] - x[used.get(i)]));
            }
            if (blocking < 0) {
                return;
            }
            x[used.remove(blocking)] = 0;
            for (int i = blocking; i < used.size(); i++) {
                Householder.eliminate(columns, 0, columns[used.get(i)], i, i + 2);
            }
        }
    }

    private double[] backSubstitute() {
        double[] free = Arrays.copyOf(target, used.size());
        for (int i = free.length - 1; i >= 0; i--) {
            double[] column = columns[used.get(i)];
            free[i] /= column[i];
            for (int above = 0; above < i; above++) {
                free[above] -= free[i] * column[above];
            }
        }
        return free;
    }
}
