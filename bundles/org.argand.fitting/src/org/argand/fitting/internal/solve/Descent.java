package org.argand.fitting.internal.solve;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.argand.core.DotProduct;
import org.argand.core.fit.FitProblem;
import org.argand.core.internal.linear.DampedCholesky;

/**
 * Levenberg-Marquardt within limits, in trust-region form; it allocates nothing once it is made.
 *
 * <p>A step solves (JᵀJ + λI)·δ = −Jᵀr, with the smallest λ that keeps ‖δ‖ within a radius; the radius follows how well
 * the last step's gain was predicted. The damping is not scaled by the diagonal: the coordinates are already alike, and
 * scaling lets a parameter with little effect run off to where it has none. A coordinate that presses on a limit is held
 * there. A step into overflow has infinite cost, and so is rejected. It stops when the predicted gain is less than a
 * given share of the cost.
 */
public final class Descent {
    /** The tolerance of a final answer: the parameters are then within about 1e-4 standard errors of the minimum. */
    public static final double EXACT = 1e-11;

    public static final int MAX_ITERATIONS = 1000;

    private static final double FIRST_RADIUS = 1.5;
    private static final double MAX_RADIUS = 4;
    /** After so many steps the way is evidently long, and the radius may grow without limit. */
    private static final int CAUTIOUS_STEPS = 50;

    private static final double MIN_RADIUS = 1e-13;

    /** Within this factor of a minimum's cost, the linear model is good. */
    private static final double CLOSE_BY = 2;
    /** A coordinate with less than this part of the trace, as in a branch that is fixed open, would only ruin the step. */
    private static final double NO_EFFECT = 1e-80;

    private final FitProblem problem;
    private final double[][] jacobian;

    /** The Jacobian's columns and then the residuals, so that one pass gives both JᵀJ and Jᵀr. */
    private final double[][] columns;

    /** Their products: JᵀJ, bordered by Jᵀr. */
    private final double[][] normal;

    private final double[] residuals;
    private final double[] downhill;
    private final double[] step;
    private final double[] trial;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] held;
    private final boolean[] pinned;
    private final DampedCholesky cholesky;
    private double trace;
    private double damping;
    private boolean converged;

    public Descent(FitProblem problem) {
        this.problem = problem;
        int dimension = problem.dimension();
        jacobian = new double[dimension][problem.size()];
        normal = new double[dimension + 1][dimension + 1];
        residuals = new double[problem.size()];
        columns = Arrays.copyOf(jacobian, dimension + 1);
        columns[dimension] = residuals;
        lower = new double[dimension];
        upper = new double[dimension];
        for (int k = 0; k < dimension; k++) {
            lower[k] = problem.lower(k);
            upper[k] = problem.upper(k);
        }
        pinned = new boolean[dimension];
        downhill = new double[dimension];
        step = new double[dimension];
        trial = new double[dimension];
        held = new boolean[dimension];
        cholesky = new DampedCholesky(dimension);
    }

    /** Makes this descent leave some coordinates where they are. */
    public Descent pinning(IntPredicate coordinates) {
        for (int k = 0; k < pinned.length; k++) {
            pinned[k] = coordinates.test(k);
        }
        return this;
    }

    /** Moves the point to the nearest minimum, and returns its cost. */
    public double minimise(double[] point) {
        return minimise(point, EXACT, MAX_ITERATIONS);
    }

    /** Moves the point, which must be within the limits, downhill, and returns its cost. */
    public double minimise(double[] point, double tolerance, int iterations) {
        return minimise(point, tolerance, iterations, 0);
    }

    /**
     * The same where the cost of one minimum is known. A full Gauss-Newton step from close by that predicts just that cost
     * is taken on trust, and ends the descent.
     */
    public double minimise(double[] point, double tolerance, int iterations, double known) {
        double cost = problem.residuals(point, residuals);
        converged = false;
        damping = 0;
        if (cost == Double.POSITIVE_INFINITY || !linearise(point)) {
            return cost;
        }
        double radius = FIRST_RADIUS;
        for (int iteration = 0; iteration < iterations; iteration++) {
            double length = propose(point, radius);
            if (DotProduct.of(step, downhill) <= tolerance * cost || length < MIN_RADIUS) {
                converged = true;
                break;
            }
            double predicted = clip(point);
            if (damping == 0 && cost < CLOSE_BY * known && Math.abs(cost - predicted - known) < tolerance * known) {
                System.arraycopy(trial, 0, point, 0, point.length);
                converged = true;
                return known;
            }
            double trialCost = predicted > 0 ? problem.residuals(trial, residuals) : Double.POSITIVE_INFINITY;
            double gain = cost - trialCost;
            if (!(gain > 0.25 * Math.abs(predicted))) {
                radius = length * (gain > 0 ? 0.5 : 0.3);
            } else if (gain > 0.7 * predicted) {
                radius = Math.max(radius, iteration < CAUTIOUS_STEPS ? Math.min(2 * length, MAX_RADIUS) : 2 * length);
            }
            if (gain > 0) {
                System.arraycopy(trial, 0, point, 0, point.length);
                cost = trialCost;
                if (!linearise(point)) {
                    break;
                }
            }
        }
        return cost;
    }

    /** Whether the last descent met its tolerance. */
    public boolean converged() {
        return converged;
    }

    /** False if a derivative overflows. */
    private boolean linearise(double[] point) {
        problem.jacobian(jacobian);
        DotProduct.ofPairs(columns, normal);
        trace = 0;
        for (int k = 0; k < point.length; k++) {
            downhill[k] = -normal[point.length][k];
            trace += normal[k][k];
        }
        return Double.isFinite(trace);
    }

    private double propose(double[] point, double radius) {
        for (int k = 0; k < point.length; k++) {
            held[k] = pinned[k] || normal[k][k] < NO_EFFECT * trace || pushesOutward(point, k, downhill[k]);
        }
        while (true) {
            double length = stepWithin(radius);
            boolean more = false;
            for (int k = 0; k < point.length; k++) {
                if (pushesOutward(point, k, step[k])) {
                    held[k] = true;
                    more = true;
                }
            }
            if (!more) {
                return length;
            }
        }
    }

    private boolean pushesOutward(double[] point, int k, double direction) {
        return direction > 0 ? point[k] >= upper[k] : direction < 0 && point[k] <= lower[k];
    }

    /** Finds λ by Newton's method on 1/‖δ(λ)‖, which is nearly linear, from the last step's λ. */
    private double stepWithin(double radius) {
        double length = 0;
        for (int attempt = 0; attempt < 12; attempt++) {
            cholesky.decompose(normal, damping, held);
            cholesky.solve(downhill, step);
            length = Math.sqrt(DotProduct.of(step, step));
            if (length == 0 || length <= 1.25 * radius && (damping == 0 || length >= 0.75 * radius)) {
                return length;
            }
            cholesky.forward(step, trial);
            double change = length * length / DotProduct.of(trial, trial) * (length - radius) / radius;
            damping = Double.isFinite(change)
                    ? Math.max(0, damping + change)
                    : Math.sqrt(DotProduct.of(downhill, downhill)) / radius;
        }
        if (length > radius) {
            for (int k = 0; k < step.length; k++) {
                step[k] *= radius / length;
            }
        }
        return Math.min(length, radius);
    }

    /** Makes the trial point within the limits, and returns the gain that the linear model predicts for it. */
    private double clip(double[] point) {
        for (int k = 0; k < point.length; k++) {
            trial[k] = Coordinates.within(point[k] + step[k], lower[k], upper[k]);
            step[k] = trial[k] - point[k];
        }
        double predicted = 0;
        for (int k = 0; k < point.length; k++) {
            predicted += step[k] * (2 * downhill[k] - DotProduct.of(step, normal[k]));
        }
        return predicted;
    }
}
