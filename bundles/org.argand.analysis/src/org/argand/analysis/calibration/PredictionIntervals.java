package org.argand.analysis.calibration;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.TDistribution;
import org.argand.analysis.trend.Estimate;
import org.argand.core.Conditions;

/**
 * Half-widths of the interval at evenly spaced estimates, from the errors of left-out spectra.
 *
 * <p>The half-width is Student's t times the rms error, in which each group counts alike. The rms is local, taken over
 * similar estimates and pulled towards the overall one by the weight of one group, so that a flat stretch of the response
 * gets a wide interval. The degrees of freedom are Satterthwaite's: an error that a whole group shares counts once.
 *
 * @param response replaces the half-widths for the estimates that it has seen
 */
record PredictionIntervals(double low, double high, double[] halfWidths, Optional<Response> response) {
    private static final int NODES = 11;
    private static final String HEALTH = "soh";

    /** The standard deviation of the weights over the estimates, as a share of the range. */
    private static final double BANDWIDTH = 0.15;

    /** A left-out spectrum's estimate and its error. */
    record Miss(int group, double estimate, double error) {}

    static PredictionIntervals from(List<Miss> misses, double low, double high, double level) {
        return new PredictionIntervals(
                low, high, halfWidths(misses, low, high, level), Response.from(misses, low, high, level));
    }

    static double[] halfWidths(List<Miss> misses, double low, double high, double level) {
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
        return halfWidths;
    }

    double halfWidth(double estimate) {
        return between(halfWidths, (estimate - low) / (high - low));
    }

    /** Straight lines through values that are evenly spaced from 0 to 1. */
    static double between(double[] nodes, double share) {
        double position = Math.clamp(share, 0, 1) * (nodes.length - 1);
        int k = Math.min((int) position, nodes.length - 2);
        return nodes[k] + (nodes[k + 1] - nodes[k]) * (position - k);
    }

    /** An estimate of the named condition in its interval, both within what that condition can be. */
    Estimate around(String target, double value, boolean extrapolated) {
        double half = halfWidth(value);
        double[] ends = response.flatMap(known -> known.span(value))
                .map(span -> new double[] {
                    Math.min(value, span[0] < 0 ? low - half : low + span[0] * (high - low)),
                    Math.max(value, span[1] > 1 ? high + half : low + span[1] * (high - low))
                })
                .orElse(new double[] {value - half, value + half});
        boolean charge = target.equals(Conditions.STATE_OF_CHARGE);
        double least = charge || target.equals(HEALTH) ? Math.min(0, low) : Double.NEGATIVE_INFINITY;
        double most = charge ? Math.max(high, high > 2 ? 100 : 1) : Double.POSITIVE_INFINITY;
        return new Estimate(
                Math.clamp(value, least, most),
                Math.clamp(ends[0], least, most),
                Math.clamp(ends[1], least, most),
                extrapolated);
    }
}
