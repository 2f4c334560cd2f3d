package org.argand.analysis.validation;

import java.util.Arrays;
import java.util.BitSet;
import org.argand.core.internal.linear.Cholesky;
import org.argand.core.internal.linear.Vectors;

/**
 * Minimises |y − Xc|² + λ²|c|² with λ = σ/s, where the noise σ and the typical coefficient s come from the evidence
 * fixed point σ² = |y − Xc|²/(n − γ), s² = |c|²/γ, and γ is the effective number of parameters.
 *
 * <p>Any curve on a finite band is matched by enough causal terms if their coefficients may be huge. Capping s is what
 * keeps a violation in the residuals, and it leaves no number of terms to choose.
 */
final class RidgeFit {
    private static final double LARGEST_COEFFICIENT = 1;
    private static final double SMALLEST_COEFFICIENT = 0.05;
    private static final double SMALLEST_NOISE = 2e-4;
    /** The series terms and resonances are all but free. */
    private static final double SERIES_PENALTY = 1e-6;

    /** A point of huge weight would otherwise drown the ridge in rounding errors. */
    private static final double ROUNDING = 1e-14;

    private static final int MAX_STEPS = 12;

    /** The normal equations of the points that are not left out. Fits on leading columns share them. */
    record Equations(
            double[][] columns, int free, double[] target, BitSet leftOut, double[][] gram, double[] projection) {
        static Equations of(double[][] columns, int free, double[] target, BitSet leftOut) {
            double[][] kept =
                    Arrays.stream(columns).map(c -> without(leftOut, c)).toArray(double[][]::new);
            return new Equations(columns, free, target, leftOut, Vectors.gram(kept), Vectors.project(kept, target));
        }

        int count() {
            return target.length - 2 * leftOut.cardinality();
        }
    }

    private final Equations equations;
    private final double[][] fitted;
    private final Cholesky cholesky;
    private final double penalty;
    private final double[] residuals;
    private final double parameters;

    /** Fits the first so many columns. */
    RidgeFit(Equations equations, int columns) {
        this(equations, columns, Double.NaN);
    }

    /** The same with a given λ, unless that is NaN. */
    RidgeFit(Equations equations, int columns, double given) {
        this.equations = equations;
        double lambda = Double.isNaN(given) ? 0.03 : given;
        for (int step = 1; ; step++) {
            double[] ridge = new double[columns];
            Arrays.fill(ridge, lambda * lambda);
            Arrays.fill(ridge, 0, equations.free, SERIES_PENALTY * lambda * lambda);
            Arrays.setAll(ridge, k -> Math.max(ridge[k], ROUNDING * equations.gram[k][k]));
            Cholesky factor = Cholesky.of(equations.gram, ridge);
            double[] c = factor.solve(equations.projection);
            double[] r = Vectors.residuals(equations.target, equations.columns, c);
            double effective = columns - Vectors.dot(ridge, factor.inverseDiagonal());
            double sigma = Math.sqrt(sumOfSquares(r) / Math.max(equations.count() - effective, 0.01));
            double squares = Vectors.dot(c, c) - Vectors.dot(c, c, equations.free);
            double typical = Math.sqrt(Math.max(0, squares) / Math.max(effective - equations.free, 1));
            double next =
                    Math.max(sigma, SMALLEST_NOISE) / Math.clamp(typical, SMALLEST_COEFFICIENT, LARGEST_COEFFICIENT);
            if (Math.abs(Math.log(next / lambda)) < 0.25 || step == MAX_STEPS || lambda == given) {
                fitted = Arrays.copyOf(equations.columns, columns);
                cholesky = factor;
                penalty = lambda;
                residuals = r;
                parameters = effective;
                return;
            }
            lambda = next;
        }
    }

    /** The vector with zeros at these points; it is copied only if there are any. */
    static double[] without(BitSet points, double[] vector) {
        double[] kept = points.isEmpty() ? vector : vector.clone();
        for (int i = points.nextSetBit(0); i >= 0; i = points.nextSetBit(i + 1)) {
            kept[2 * i] = 0;
            kept[2 * i + 1] = 0;
        }
        return kept;
    }

    private double sumOfSquares(double[] vector) {
        double[] kept = without(equations.leftOut, vector);
        return Vectors.dot(kept, kept);
    }

    /** Data minus model at every point, also at those left out. */
    double[] residuals() {
        return residuals;
    }

    double lambda() {
        return penalty;
    }

    /** |y − Xc|², without the points left out. */
    double chi2() {
        return sumOfSquares(residuals);
    }

    BitSet leftOut() {
        return equations.leftOut;
    }

    /** The equations that the fit has not used up. */
    double freedom() {
        return Math.max(equations.count() - parameters, 0.01);
    }

    /** The standard deviation of one equation, if the residuals are noise. */
    double scatter() {
        return Math.sqrt(sumOfSquares(residuals) / freedom());
    }

    /** What this fit would leave of another right-hand side; zero at the points left out. */
    double[] remainder(double[] vector) {
        double[] kept = without(equations.leftOut, vector);
        return without(
                equations.leftOut, Vectors.residuals(kept, fitted, cholesky.solve(Vectors.project(fitted, kept))));
    }

    /**
     * Each point's squared residual over its expected share of the noise variance: 1 − h for a point in the fit, and
     * 1 + h for one left out, with the leverage h. It is the mean of both parts, so its expectation is σ².
     */
    double[] studentisedSquares() {
        double[] leverage = cholesky.leverages(fitted);
        double[] squares = new double[residuals.length / 2];
        for (int row = 0; row < leverage.length; row++) {
            double share = equations.leftOut.get(row / 2) ? 1 + leverage[row] : Math.max(1 - leverage[row], 1e-6);
            squares[row / 2] += residuals[row] * residuals[row] / share / 2;
        }
        return squares;
    }
}
