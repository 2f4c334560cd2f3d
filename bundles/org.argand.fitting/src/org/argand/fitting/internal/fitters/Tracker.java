package org.argand.fitting.internal.fitters;

import org.argand.core.fit.FitProblem;

/**
 * A problem's cost for an optimiser that knows no limits, with the best point so far. A step outside the limits costs
 * more than the nearest point inside, so that the optimiser finds its way back.
 */
final class Tracker {
    /** Stands for an overflow: the library's optimisers take differences of costs. */
    private static final double WORST = 1e300;

    private final FitProblem problem;
    private double[] best;
    private double bestCost;

    Tracker(FitProblem problem, double[] start) {
        this.problem = problem;
        best = start;
        bestCost = problem.cost(best);
    }

    /** ln(cost) plus an offset that keeps it positive, so that an optimiser's absolute tolerances are relative ones. */
    double value(double[] point) {
        double[] inside = new double[point.length];
        double outside = 0;
        for (int k = 0; k < point.length; k++) {
            inside[k] = Math.clamp(point[k], problem.lower(k), problem.upper(k));
            outside += (point[k] - inside[k]) * (point[k] - inside[k]);
        }
        double cost = problem.cost(inside);
        if (cost < bestCost) {
            best = inside;
            bestCost = cost;
        }
        return Math.log(Math.clamp(cost, Double.MIN_NORMAL, WORST)) - Math.log(Double.MIN_NORMAL) + outside;
    }

    double[] best() {
        return best.clone();
    }

    double bestCost() {
        return bestCost;
    }
}
