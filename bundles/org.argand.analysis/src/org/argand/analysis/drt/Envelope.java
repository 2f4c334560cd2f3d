package org.argand.analysis.drt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.argand.core.Progress;

/**
 * The band in which the true distribution may lie, as resistances at the nodes. Smoothing lowers and broadens a peak by more
 * than noise moves it, so the band spans the curves that describe the data about as well: a rougher one, a smoother one, and
 * that of the fitted arcs. The effect of noise, at 95 %, is added on both sides.
 */
record Envelope(double[] low, double[] high) {
    private static final double NORMAL_95 = 1.96;
    private static final double LAMBDA_STEP = 10;

    static Envelope of(Kernel kernel, Tikhonov.Solution solution, List<ArcTerm> fittedArcs) {
        Tikhonov tikhonov = new Tikhonov(kernel, Progress.NONE);
        double rough = Math.max(Tikhonov.SMALLEST, Math.min(solution.lambda() / LAMBDA_STEP, tikhonov.chooseLambda(0)));
        List<double[]> rivals = new ArrayList<>(List.of(
                tikhonov.solve(rough).parts().resistances(),
                tikhonov.solve(solution.lambda() * LAMBDA_STEP).parts().resistances()));
        if (!fittedArcs.isEmpty()) {
            rivals.add(Arrays.stream(kernel.taus)
                    .map(tau -> fittedArcs.stream()
                            .mapToDouble(term -> term.atNode(tau))
                            .sum())
                    .toArray());
        }
        double[] low = solution.parts().resistances().clone();
        double[] high = low.clone();
        for (int k = 0; k < low.length; k++) {
            for (double[] rival : rivals) {
                low[k] = Math.min(low[k], rival[k]);
                high[k] = Math.max(high[k], rival[k]);
            }
            low[k] = Math.max(low[k] - NORMAL_95 * solution.errors()[k], kernel.signed ? Double.NEGATIVE_INFINITY : 0);
            high[k] += NORMAL_95 * solution.errors()[k];
        }
        return new Envelope(low, high);
    }
}
