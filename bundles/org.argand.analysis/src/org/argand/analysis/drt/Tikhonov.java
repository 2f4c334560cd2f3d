package org.argand.analysis.drt;

import java.util.Arrays;
import org.argand.core.Progress;
import org.argand.core.internal.linear.RidgeNonNegative;
import org.argand.core.internal.linear.Vectors;

/** Solves a {@link Kernel} for a given λ, or for the largest λ that the noise allows. */
final class Tikhonov {
    /** The λ at which the data alone decide. */
    static final double SMALLEST = 1e-12;

    static final double LARGEST_AUTOMATIC = 1e-2;
    /** No measurement is better than this share of |Z|; it keeps exact data from driving λ to zero. */
    private static final double LEAST_NOISE = 3e-4;

    /**
     * One solution.
     *
     * @param errors the standard error of each Rₖ that noise causes at this λ
     */
    record Solution(double lambda, Kernel.Parts parts, double[] residuals, double[] errors) {
        double chi2() {
            return Vectors.dot(residuals, residuals);
        }
    }

    private final Kernel kernel;
    private final Progress progress;
    private final RidgeNonNegative solver;
    private final double[] projection;

    private final double noise;

    Tikhonov(Kernel kernel, Progress progress) {
        this.kernel = kernel;
        this.progress = progress;
        solver = new RidgeNonNegative(Vectors.gram(kernel.columns));
        projection = Vectors.project(kernel.columns, kernel.data.target());
        // A signed fit without a penalty would follow the noise; two rounds bring its price down to the noise level.
        double level = kernel.signed ? 0.01 : 0;

        for (int round = 0; round < (kernel.signed ? 2 : 1); round++) {
            double chi2 = chi2(solver.solve(priced(level), kernel.ridge(SMALLEST)));
            level = Math.max(LEAST_NOISE, Math.sqrt(chi2 / Math.max(1, equations() - solver.positives())));
        }

        noise = level;
    }

    private int equations() {
        return 2 * kernel.data.size();
    }

    /** A linear price of one noise level keeps a coefficient at zero unless the data ask for it. */
    private double[] priced(double level) {
        double[] priced = projection.clone();
        Arrays.setAll(priced, j -> projection[j] - kernel.doubt(j) * level);
        return priced;
    }

    private double[] residuals(double[] coefficients) {
        return Vectors.residuals(kernel.data.target(), kernel.columns, coefficients);
    }

    private double chi2(double[] coefficients) {
        double[] residuals = residuals(coefficients);
        return Vectors.dot(residuals, residuals);
    }

    private double[] coefficients(double lambda) {
        progress.checkCancelled();
        return solver.solve(priced(noise), kernel.ridge(lambda));
    }

    /** The standard deviation, over |Z|, of what no distribution explains. */
    double noise() {
        return noise;
    }

    /**
     * The discrepancy principle: the largest λ, to a quarter of a decade, that raises χ² by at most 10σ² above its least.
     * That is about what the least χ² gains by following the noise, so the data cannot tell the two solutions apart.
     *
     * @param accepted a χ² that is good enough in any case
     */
    double chooseLambda(double accepted) {
        double limit = Math.max(accepted, chi2(coefficients(SMALLEST)) + 10 * noise * noise);
        double good = Math.max(SMALLEST, Math.min(noise * noise / 10, LARGEST_AUTOMATIC / 10));
        double bad = Double.NaN;
        while (good > SMALLEST && chi2(coefficients(good)) > limit) {
            bad = good;
            good = Math.max(SMALLEST, good / 10);
        }
        while (Double.isNaN(bad) && good < LARGEST_AUTOMATIC) {
            double next = Math.min(10 * good, LARGEST_AUTOMATIC);
            if (chi2(coefficients(next)) > limit) {
                bad = next;
            } else {
                good = next;
            }
        }
        for (int halving = 0; halving < 2 && !Double.isNaN(bad); halving++) {
            double middle = Math.sqrt(good * bad);
            if (chi2(coefficients(middle)) > limit) {
                bad = middle;
            } else {
                good = middle;
            }
        }
        return good;
    }

    Solution solve(double lambda) {
        double[] coefficients = coefficients(lambda);
        double[] errors = solver.variances(kernel.ridge(lambda));
        Arrays.setAll(errors, j -> noise * Math.sqrt(errors[j]));
        double[] nodeErrors = kernel.parts(errors).resistances();
        Arrays.setAll(nodeErrors, k -> Math.abs(nodeErrors[k]));
        return new Solution(lambda, kernel.parts(coefficients), residuals(coefficients), nodeErrors);
    }
}
