package org.argand.core.internal.linear;

/**
 * Minimises ½xᵀ(G + diag(ridge))x − bᵀx over x ≥ 0 by the active-set method of Lawson and Hanson. Each solve starts from
 * the one before, so a path of penalties costs little more than one. The ridge keeps the normal equations well conditioned;
 * {@link NonNegative} has no penalty, and so must work on a QR factorisation instead.
 */
public final class RidgeNonNegative {
    /** A point of huge weight would otherwise drown the ridge in rounding errors. */
    private static final double ROUNDING = 1e-14;

    private final double[][] gram;
    private final double[] x;
    /** The positive variables, in the order of the factor's rows. */
    private final int[] free;

    private int count;
    private Cholesky factor = new Cholesky(0);

    public RidgeNonNegative(double[][] gram) {
        this.gram = gram;
        x = new double[gram.length];
        free = new int[gram.length];
    }

    public double[] solve(double[] b, double[] ridge) {
        factor = new Cholesky(x.length);
        int previous = count;
        count = 0;
        for (int k = 0; k < previous; k++) {
            release(free[k], ridge);
        }
        descend(b);
        double tolerance = 1e-12 * Vectors.largestMagnitude(b);
        boolean[] refused = new boolean[x.length];
        // The objective falls in every round, so the limit only guards against rounding.
        for (int round = 0; round < 20 * x.length; round++) {
            int steepest = steepest(b, refused, tolerance);
            if (steepest < 0) {
                break;
            }
            release(steepest, ridge);
            descend(b);
            refused[steepest] = x[steepest] == 0;
        }
        return x.clone();
    }

    private int steepest(double[] b, boolean[] refused, double tolerance) {
        double[] slopes = b.clone();
        for (int k = 0; k < count; k++) {
            Vectors.add(slopes, -x[free[k]], gram[free[k]]);
        }
        int steepest = -1;
        double largest = tolerance;
        for (int k = 0; k < x.length; k++) {
            if (slopes[k] > largest && x[k] == 0 && !refused[k]) {
                largest = slopes[k];
                steepest = k;
            }
        }
        return steepest;
    }

    private void release(int variable, double[] ridge) {
        factor.append(
                gather(gram[variable]),
                gram[variable][variable] + Math.max(ridge[variable], ROUNDING * gram[variable][variable]));
        free[count++] = variable;
    }

    /** Moves towards the minimum over the free variables, and binds each one that reaches zero on the way. */
    private void descend(double[] b) {
        while (true) {
            double[] goal = factor.solve(gather(b));
            double step = 1;
            int blocking = -1;
            for (int k = 0; k < count; k++) {
                double now = x[free[k]];
                double reach = now > 0 ? now / (now - goal[k]) : 0;
                if (goal[k] <= 0 && reach <= step) {
                    step = reach;
                    blocking = k;
                }
            }
            for (int k = 0; k < count; k++) {
                x[free[k]] = blocking < 0 ? goal[k] : Math.max(0, x[free[k]] + step * (goal[k] - x[free[k]]));
            }
            if (blocking < 0) {
                return;
            }
            x[free[blocking]] = 0;
            factor.remove(blocking);
            System.arraycopy(free, blocking + 1, free, blocking, --count - blocking);
        }
    }

    private double[] gather(double[] all) {
        double[] picked = new double[count];
        for (int k = 0; k < count; k++) {
            picked[k] = all[free[k]];
        }
        return picked;
    }

    /**
     * The variance of each variable of the last solve for unit noise in the data: the diagonal of A⁻¹GA⁻¹ with
     * A = G + diag(ridge) over the free variables, and zero for the bound ones.
     */
    public double[] variances(double[] ridge) {
        double[] variances = new double[x.length];
        double[] penalty = gather(ridge);
        for (int k = 0; k < count; k++) {
            double[] unit = new double[count];
            unit[k] = 1;
            double[] row = factor.solve(unit);
            double variance = row[k];
            for (int j = 0; j < count; j++) {
                variance -= penalty[j] * row[j] * row[j];
            }
            variances[free[k]] = Math.max(0, variance);
        }
        return variances;
    }

    /** How many variables the last solve left positive. */
    public int positives() {
        return count;
    }
}
