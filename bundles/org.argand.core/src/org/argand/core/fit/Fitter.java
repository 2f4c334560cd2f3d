package org.argand.core.fit;

import java.util.random.RandomGenerator;

/**
 * An optimiser; contributed to {@code fitters}. It only has to find a point of low cost: start values, weights, fixed
 * parameters, units, standard errors and cancellation are all handled around it. One instance serves all threads.
 */
@FunctionalInterface
public interface Fitter {
    /**
     * Minimises the problem's cost.
     *
     * @param random seeded, and the only source of random numbers that may be used, so that every run gives the same answer
     */
    FitOutcome minimise(FitProblem problem, RandomGenerator random);
}
