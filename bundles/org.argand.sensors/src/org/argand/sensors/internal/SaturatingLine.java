package org.argand.sensors.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.argand.analysis.trend.PolynomialFit;
import org.argand.core.InputException;

/**
 * A calibration that rises along a straight line and may then stay flat.
 *
 * @param highest the largest x that can be measured: where the line meets the plateau, or else the largest calibrated
 */
record SaturatingLine(PolynomialFit line, double highest, boolean saturates) {
    private static final int FEWEST_LEVELS = 3;
    /** A plateau must cut the sum of squares by this factor, so that scatter is not taken for one. */
    private static final double CLEARLY_BETTER = 4;
    /** The usual multiple of the scatter: 5 % false alarms and 5 % misses. */
    private static final double DETECTION_FACTOR = 3.3;

    /** Tries each place between two levels for the start of the plateau. */
    static SaturatingLine of(double[] x, double[] y) {
        double[] levels = Arrays.stream(x).sorted().distinct().toArray();
        if (levels.length < FEWEST_LEVELS) {
            throw new InputException("the calibration needs at least " + FEWEST_LEVELS + " different known contents");
        }
        SaturatingLine best = new SaturatingLine(PolynomialFit.line(x, y), levels[levels.length - 1], false);
        double least = best.misfit(x, y) / CLEARLY_BETTER;
        for (int k = FEWEST_LEVELS - 1; k < levels.length - 1; k++) {
            double last = levels[k];
            int[] rising =
                    IntStream.range(0, x.length).filter(i -> x[i] <= last).toArray();
            PolynomialFit line = PolynomialFit.line(
                    Arrays.stream(rising).mapToDouble(i -> x[i]).toArray(),
                    Arrays.stream(rising).mapToDouble(i -> y[i]).toArray());
            double plateau = IntStream.range(0, x.length)
                    .filter(i -> x[i] > last)
                    .mapToDouble(i -> y[i])
                    .average()
                    .orElseThrow();
            SaturatingLine candidate = new SaturatingLine(
                    line, Math.min(levels[k + 1], (plateau - line.coefficient(0)) / line.coefficient(1)), true);
            if (candidate.misfit(x, y) < least) {
                best = candidate;
                least = candidate.misfit(x, y);
            }
        }
        if (!(best.line.coefficient(1) > 2 * best.line.stderr(1))) {
            throw new InputException(
                    "the permittivity does not clearly rise with the known contents; try another frequency");
        }
        return best;
    }

    double at(double x) {
        return line.at(Math.min(x, highest));
    }

    private double misfit(double[] x, double[] y) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> Math.pow(y[i] - at(x[i]), 2))
                .sum();
    }

    /** The smallest x that can be told from none. */
    double detectionLimit() {
        return DETECTION_FACTOR * line.residualDeviation() / line.coefficient(1);
    }
}
