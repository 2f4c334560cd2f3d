package org.argand.fitting.internal.spectrum;

import java.util.Arrays;
import org.argand.analysis.validation.KramersKronig;
import org.argand.analysis.validation.Validation;
import org.argand.core.Progress;
import org.argand.core.Spectrum;
import org.argand.fitting.Loss;

/** Weights that come from residuals: those of the Kramers-Kronig test, or, for a robust loss, those of the fit itself. */
final class Reweighting {
    /** Neighbours on each side that are pooled, since a single residual may be near zero by chance. */
    private static final int NEIGHBOURS = 3;
    /** The median length of a pair of standard normal residuals, √(2·ln 2). */
    private static final double MEDIAN_LENGTH = 1.1774;
    /** In standard deviations of one part; both keep about 95 % of the efficiency of least squares for normal noise. */
    private static final double HUBER_LIMIT = 1.5;

    private static final double CAUCHY_SCALE = 2.7;
    /** A point with so many times the weight of its neighbours is a dropout. */
    private static final double DROPOUT = 3;

    private Reweighting() {}

    /** 1 for a point whose neighbourhood passes the test as well as the median one, and less by as much as it is worse. */
    static double[] byKramersKronig(Spectrum sorted, Progress progress) {
        Validation validation = KramersKronig.automatic().test(sorted, progress);
        double[] lengths = new double[sorted.size()];
        Arrays.setAll(lengths, i -> validation.residual(i).abs());
        double[] local = new double[lengths.length];
        Arrays.setAll(local, i -> {
            double pooled = median(Arrays.copyOfRange(
                    lengths, Math.max(0, i - NEIGHBOURS), Math.min(lengths.length, i + NEIGHBOURS + 1)));
            return Math.max(pooled, lengths[i] / 2);
        });
        double typical = Math.max(median(local), Target.RESOLUTION);
        return Arrays.stream(local).map(size -> Math.min(1, typical / size)).toArray();
    }

    /**
     * 1, but less for a point that reads far lower than its neighbours, such as a dropout. Relative weights would let it outweigh
     * all others, whatever the loss, so it gets the weight of its neighbours.
     */
    static double[] byNeighbours(Target target) {
        double[] weights = new double[target.size()];
        Arrays.setAll(weights, i -> Math.min(target.realWeight[i], target.imaginaryWeight[i]));
        int last = weights.length - 1;
        double[] factors = new double[weights.length];
        for (int i = 0; i <= last; i++) {
            int reach = Math.min(NEIGHBOURS, Math.min(i, last - i));
            int inward = i == 0 ? 1 : -1;
            // At an end, the slope of the next two points may go on.
            double usual = reach > 0
                    ? median(Arrays.copyOfRange(weights, i - reach, i + reach + 1))
                    : weights[i + inward] * Math.max(1, weights[i + inward] / weights[i + 2 * inward]);
            factors[i] = weights[i] > DROPOUT * usual ? usual / weights[i] : 1;
        }
        return factors;
    }

    /** The factors √(ρ′(r)/r) with which least squares has the same minimum as the loss ρ. */
    static double[] byLoss(Loss loss, double[] residuals, double noiseFloor) {
        int points = residuals.length / 2;
        double[] lengths = new double[points];
        Arrays.setAll(lengths, i -> Math.hypot(residuals[i], residuals[points + i]));
        double deviation = Math.max(median(lengths) / MEDIAN_LENGTH, 1e-3 * noiseFloor);
        return Arrays.stream(lengths)
                .map(length -> length / deviation)
                .map(size -> switch (loss) {
                    case SQUARES -> 1;
                    case HUBER -> Math.min(1, HUBER_LIMIT / size);
                    case CAUCHY -> 1 / (1 + size * size / (CAUCHY_SCALE * CAUCHY_SCALE));
                })
                .map(Math::sqrt)
                .toArray();
    }

    static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
