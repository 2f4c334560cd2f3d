package org.argand.fitting.internal.fitters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.argand.core.fit.FitOutcome;
import org.argand.core.fit.FitProblem;
import org.argand.core.fit.Fitter;

/**
 * An evolution strategy with covariance matrix adaptation. Several populations evolve apart for a short while, one from
 * the start and the others from plausible guesses; the best of them then goes on alone.
 */
public final class Evolution implements Fitter {
    private static final int POPULATIONS = 10;
    private static final int FIRST_GENERATIONS = 15;
    private static final int LAST_GENERATIONS = 300;

    @Override
    public FitOutcome minimise(FitProblem problem, RandomGenerator random) {
        Tracker tracker = new Tracker(
                problem, Collections.min(populations(problem, random), Comparator.comparingDouble(problem::cost)));
        return evolve(tracker, LAST_GENERATIONS, random)
                ? new FitOutcome.Converged(tracker.best())
                : new FitOutcome.Stalled(
                        tracker.best(), "the population was still moving after " + LAST_GENERATIONS + " generations");
    }

    /** The best member of each population. */
    private static List<double[]> populations(FitProblem problem, RandomGenerator random) {
        List<double[]> best = new ArrayList<>();
        for (int population = 0; population < POPULATIONS; population++) {
            Tracker tracker = new Tracker(problem, population == 0 ? problem.start() : problem.guess(random));
            evolve(tracker, FIRST_GENERATIONS, random);
            best.add(tracker.best());
        }
        return best;
    }

    /** True if the population's best cost settles to a millionth within so many generations. */
    private static boolean evolve(Tracker tracker, int generations, RandomGenerator random) {
        double[] centre = tracker.best();
        double[] spread = new double[centre.length];
        Arrays.fill(spread, 0.5);
        CMAESOptimizer optimiser = new CMAESOptimizer(
                generations,
                0,
                true,
                0,
                0,
                new MersenneTwister(random.nextLong()),
                false,
                new SimpleValueChecker(-1, 1e-6));
        optimiser.optimize(
                new ObjectiveFunction(tracker::value),
                GoalType.MINIMIZE,
                new InitialGuess(centre),
                SimpleBounds.unbounded(centre.length),
                new CMAESOptimizer.Sigma(spread),
                new CMAESOptimizer.PopulationSize(10 + centre.length),
                MaxEval.unlimited());
        return optimiser.getIterations() < generations;
    }

    /**
     * The hybrid of Tränkler, Kanoun, Min and Rist, "Smart sensor systems using impedance spectroscopy": evolution finds
     * the valleys, and Levenberg-Marquardt the bottom of each.
     */
    public static final class Hybrid implements Fitter {
        @Override
        public FitOutcome minimise(FitProblem problem, RandomGenerator random) {
            List<FitOutcome> finished = populations(problem, random).stream()
                    .map(point -> LevenbergMarquardt.from(point, problem))
                    .toList();
            return Collections.min(finished, Comparator.comparingDouble(outcome -> problem.cost(outcome.point())));
        }
    }
}
