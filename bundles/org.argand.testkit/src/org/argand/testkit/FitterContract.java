package org.argand.testkit;

import static org.argand.testkit.Checks.require;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.argand.core.fit.FitOutcome;
import org.argand.core.fit.Fitter;

/** What every fitter must do, on small problems whose minima are known exactly. */
public final class FitterContract {
    /** Loose, since a global search need only come close: Argand's fits are polished afterwards. */
    private static final double TOLERANCE = 1e-2;

    private FitterContract() {}

    /**
     * Checks that a fitter finds a minimum in one dimension, in a curved valley, on a limit, beside a region of overflow
     * and with a parameter that has no effect; that it gives the same point for the same seed; and that it can be stopped.
     */
    public static void check(Fitter fitter) {
        UnaryOperator<double[]> valley = x -> new double[] {3 * (x[1] - x[0] * x[0]), 1 - x[0]};
        solves(
                fitter,
                "one parameter",
                new KnownProblem(x -> new double[] {Math.exp(x[0]) - Math.E, x[0] - 1}, 5, -1),
                1);
        solves(fitter, "a curved valley", new KnownProblem(valley, 5, -1.2, 1), 1, 1);
        solves(
                fitter,
                "a minimum on a limit",
                new KnownProblem(x -> new double[] {x[0] - 7, x[1] + 1}, 2, 0, 0),
                2,
                -1);
        solves(
                fitter,
                "a model that overflows",
                new KnownProblem(x -> new double[] {x[0] > 1.5 ? Double.NaN : Math.exp(x[0]) - Math.E, x[1]}, 5, -1, 1),
                1,
                0);
        solves(
                fitter,
                "a parameter without effect",
                new KnownProblem(x -> new double[] {x[0] - 1, 2 * x[0] - 2}, 5, 0, 0),
                1);

        Checks.repeatable(
                "the point",
                () -> Arrays.toString(
                        minimise(fitter, new KnownProblem(valley, 5, -1.2, 1)).point()));
        try {
            minimise(fitter, new KnownProblem(valley, 5, -1.2, 1).cancelledAfter(2));
        } catch (CancellationException passed) {
            return;
        }
        throw new AssertionError("the fitter swallows the CancellationException of a fit that the user has stopped");
    }

    /** The minimum names the first coordinates; any others are free. */
    private static void solves(Fitter fitter, String what, KnownProblem problem, double... minimum) {
        double[] point = minimise(fitter, problem).point();
        require(point.length == problem.dimension(), what + ": the point has " + point.length + " coordinates");
        double[] found = problem.clamped(point);
        require(Arrays.stream(found).allMatch(Double::isFinite), what + ": the point is " + Arrays.toString(point));
        for (int k = 0; k < minimum.length; k++) {
            require(
                    Math.abs(found[k] - minimum[k]) <= TOLERANCE,
                    what + ": the minimum is at " + Arrays.toString(minimum) + ", not " + Arrays.toString(found));
        }
    }

    private static FitOutcome minimise(Fitter fitter, KnownProblem problem) {
        return fitter.minimise(problem, new SplittableRandom(1));
    }
}
