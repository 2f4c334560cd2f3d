package org.argand.analysis.calibration;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * Half-widths of the interval at evenly spaced estimates, from the errors of left-out spectra.
 *
 * <p>The half-width is Student's t times the rms error, in which each group counts alike. The rms is local, taken over
 * similar estimates and pulled towards the overall one by the weight of one group, so that a flat stretch of the response
 * gets a wide interval. The degrees of freedom are Satterthwaite's: an error that a whole group shares counts once.
 */
record Intervals(double low, double high, double[] halfWidths) {
    private static final int NODES = 11;

    /** The standard deviation of the weights over the estimates, as a share of the range. */
    private static final double BANDWIDTH = 0.15;

    /** A left-out spectrum's estimate and its error. */
    record Miss(int group, double estimate, double error) {}

    static Intervals from(List<Miss> misses, double low, double high, double level) {
        Collection<List<Miss>> groups =
                misses.stream().collect(Collectors.groupingBy(Miss::group)).values();
        double shared = 0;
        double total = 0;
        for (List<Miss> group : groups) {
            shared += Math.pow(group.stream().mapToDouble(Miss::error).average().orElseThrow(), 2) / groups.size();
            total += group.stream()
                            .mapToDouble(miss -> miss.error * miss.error)
                            .average()
                            .orElseThrow()
                    / groups.size();
        }
        double share = total > 0 ? shared / total : 1;
        double freedom = 1
                / (share * share / groups.size() + Math.pow(1 - share, 2) / Math.max(1, misses.size() - groups.size()));
        double student = new TDistribution(null, freedom).inverseCumulativeProbability((1 + level) / 2);
        double overall = total;
        double[] halfWidths = new double[NODES];
        Arrays.setAll(halfWidths, k -> {
            double squares = overall;
            double weights = 1;
            for (List<Miss> group : groups) {
                for (Miss miss : group) {
                    double away =
                            (Math.clamp((miss.estimate - low) / (high - low), 0, 1) - k / (NODES - 1.0)) / BANDWIDTH;
                    double weight = Math.exp(-away * away / 2) / group.size();
                    squares += weight * miss.error * miss.error;
                    weights += weight;
                }
            }
            return student * Math.sqrt(squares / weights);
        });
        return new Intervals(low, high, halfWidths);
    }

    double halfWidth(double estimate) {
        double position = Math.clamp((estimate - low) / (high - low), 0, 1) * (halfWidths.length - 1);
        int k = Math.min((int) position, halfWidths.length - 2);
        return halfWidths[k] + (halfWidths[k + 1] - halfWidths[k]) * (position - k);
    }
}
