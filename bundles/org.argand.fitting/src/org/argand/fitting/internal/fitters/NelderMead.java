package org.argand.fitting.internal.fitters;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.argand.core.fit.FitOutcome;
import org.argand.core.fit.FitProblem;
import org.argand.core.fit.Fitter;

/** The downhill simplex. A simplex can collapse short of a minimum, so it is rebuilt until that gains nothing more. */
public final class NelderMead implements Fitter {
    private static final int RESTARTS = 20;
    private static final int EVALUATIONS_PER_PARAMETER = 1000;

    @Override
    public FitOutcome minimise(FitProblem problem, RandomGenerator random) {
        Tracker tracker = new Tracker(problem, problem.start());
        for (int restart = 0; restart < RESTARTS; restart++) {
            double before = tracker.bestCost();
            if (contract(tracker, problem.dimension()) && tracker.bestCost() >= before * (1 - 1e-8)) {
                return new FitOutcome.Converged(tracker.best());
            }
        }
        return new FitOutcome.Stalled(tracker.best(), "the simplex was still moving after " + RESTARTS + " restarts");
    }

    /** False if it ran out of evaluations. */
    private static boolean contract(Tracker tracker, int dimension) {
        try {
            new SimplexOptimizer(-1, 1e-10)
                    .optimize(
                            new ObjectiveFunction(tracker::value),
                            GoalType.MINIMIZE,
                            new InitialGuess(tracker.best()),
                            new NelderMeadSimplex(dimension, 0.5),
                            new MaxEval(EVALUATIONS_PER_PARAMETER * dimension));
            return true;
        } catch (TooManyEvaluationsException e) {
            return false;
        }
    }
}
