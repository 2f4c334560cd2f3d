package org.argand.fitting.internal.fitters;

import java.util.random.RandomGenerator;
import org.argand.core.fit.FitOutcome;
import org.argand.core.fit.FitProblem;
import org.argand.core.fit.Fitter;
import org.argand.fitting.internal.solve.Descent;

/** One descent from the start to the nearest minimum. */
public final class LevenbergMarquardt implements Fitter {
    @Override
    public FitOutcome minimise(FitProblem problem, RandomGenerator random) {
        return from(problem.start(), problem);
    }

    static FitOutcome from(double[] point, FitProblem problem) {
        Descent descent = new Descent(problem);
        descent.minimise(point);
        return descent.converged()
                ? new FitOutcome.Converged(point)
                : new FitOutcome.Stalled(point, "Levenberg-Marquardt met its limit of iterations, or an overflow");
    }
}
