package org.argand.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How left-out estimates follow the true value, for an estimator whose error is mostly a function of that value. On a
 * plateau, as of iron phosphate's charge, all estimates are alike, and off it they are sharp. An interval is then the true
 * values that could have given the estimate.
 *
 * @param means the mean estimate at evenly spaced true values across the calibrated range
 * @param reaches how far an estimate may lie from that mean
 */
record Response(double[] means, double[] reaches) {
    private static final int NODES = 41;

    /** The standard deviation of the weights over the true values, as a share of the range. */
    private static final double BANDWIDTH = 0.05;

    /** The curve is used only if it explains the errors but for this share of their squares. */
    private static final double UNEXPLAINED = 0.25;

    /** With fewer different true values, the curve between them is not known. */
    private static final int FEWEST_LEVELS = 6;

    /** Each error is measured against the curve of the other groups, so a curve that only follows noise is not taken. */
    static Optional<Response> from(List<PredictionIntervals.Miss> misses, double low, double high, double level) {
        Map<Integer, List<PredictionIntervals.Miss>> groups =
                misses.stream().collect(Collectors.groupingBy(PredictionIntervals.Miss::group));
        ToDoubleFunction<PredictionIntervals.Miss> place =
                miss -> (miss.estimate() - miss.error() - low) / (high - low);
        if (groups.size() < 2
                || groups.values().stream()
                        .anyMatch(own -> own.stream()
                                        .mapToLong(miss -> Math.round(place.applyAsDouble(miss) / BANDWIDTH))
                                        .distinct()
                                        .count()
                                < FEWEST_LEVELS)) {
            return Optional.empty();
        }
        List<PredictionIntervals.Miss> scatter = new ArrayList<>();
        groups.forEach((group, own) -> {
            double[] curve =
                    curve(misses.stream().filter(miss -> miss.group() != group).toList(), place);
            own.forEach(miss -> scatter.add(new PredictionIntervals.Miss(
                    group,
                    miss.estimate() - miss.error(),
                    miss.estimate() - PredictionIntervals.between(curve, place.applyAsDouble(miss)))));
        });
        if (!(squares(scatter) < UNEXPLAINED * squares(misses))) {
            return Optional.empty();
        }
        double[] halfWidths = PredictionIntervals.halfWidths(scatter, low, high, level);
        double[] reaches = new double[NODES];
        Arrays.setAll(reaches, k -> PredictionIntervals.between(halfWidths, k / (NODES - 1.0)));
        return Optional.of(new Response(curve(misses, place), reaches));
    }

    private static double squares(List<PredictionIntervals.Miss> misses) {
        return misses.stream().mapToDouble(miss -> miss.error() * miss.error()).sum();
    }

    /** The local mean of the estimates at each node. */
    private static double[] curve(
            List<PredictionIntervals.Miss> misses, ToDoubleFunction<PredictionIntervals.Miss> place) {
        double[] means = new double[NODES];
        Arrays.setAll(means, k -> {
            double sum = 0;
            double weights = 0;
            for (PredictionIntervals.Miss miss : misses) {
                double away = (place.applyAsDouble(miss) - k / (NODES - 1.0)) / BANDWIDTH;
                double weight = Math.exp(-away * away / 2);
                sum += weight * miss.estimate();
                weights += weight;
            }
            return sum / weights;
        });
        return means;
    }

    /** The first and last node that could have given an estimate, each a step further out, as shares of the range. */
    Optional<double[]> span(double estimate) {
        int[] fitting = IntStream.range(0, means.length)
                .filter(k -> Math.abs(estimate - means[k]) <= reaches[k])
                .toArray();
        double last = means.length - 1;
        return fitting.length == 0
                ? Optional.empty()
                : Optional.of(new double[] {(fitting[0] - 1) / last, (fitting[fitting.length - 1] + 1) / last});
    }
}
