package org.argand.fitting.internal.fitters;

import java.util.Arrays;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.argand.core.fit.FitOutcome;
import org.argand.core.fit.FitProblem;
import org.argand.core.fit.Fitter;

/**
 * An evolution strategy with covariance matrix adaptation. Several populations evolve apart for a fixed number of
 * generations, one from the start and the others from plausible guesses. That comes near a minimum, but seldom onto it.
 */
public class Evolution implements Fitter {
    private static final int POPULATIONS = 4;
    private static final int GENERATIONS = 60;

    @Override
    public FitOutcome minimise(FitProblem problem, RandomGenerator random) {
        FitOutcome best = null;
        for (int population = 0; population < POPULATIONS; population++) {
            FitOutcome outcome =
                    finish(evolve(problem, population == 0 ? problem.start() : problem.guess(random), random), problem);
            if (best == null || problem.cost(outcome.point()) < problem.cost(best.point())) {
                best = outcome;
            }
        }
        return Objects.requireNonNull(best);
    }

    /** What becomes of a population's best member. */
    FitOutcome finish(double[] point, FitProblem problem) {
        return new FitOutcome.Stalled(
                point, "evolution alone stops after " + GENERATIONS + " generations (evolution-lm goes on from there)");
    }

    private static double[] evolve(FitProblem problem, double[] centre, RandomGenerator random) {
        Tracker tracker = new Tracker(problem, centre);
        double[] spread = new double[centre.length];
        Arrays.fill(spread, 1);
        new CMAESOptimizer(GENERATIONS, 0, true, 0, 0, new MersenneTwister(random.nextLong()), false, null)
                .optimize(
                        new ObjectiveFunction(tracker::value),
                        GoalType.MINIMIZE,
                        new InitialGuess(centre),
                        SimpleBounds.unbounded(centre.length),
                        new CMAESOptimizer.Sigma(spread),
                        new CMAESOptimizer.PopulationSize(10 + 2 * centre.length),
                        MaxEval.unlimited());
        return tracker.best();
    }

    /**
     * The hybrid of Tränkler, Kanoun, Min and Rist, "Smart sensor systems using impedance spectroscopy": evolution finds
     * the valley, and Levenberg-Marquardt its bottom.
     */
    public static final class Hybrid extends Evolution {
        @Override
        FitOutcome finish(double[] point, FitProblem problem) {
            return LevenbergMarquardt.from(point, problem);
        }
    }
}
