package org.argand.signal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.argand.core.DotProduct;
import org.argand.core.InputException;
import org.argand.core.Progress;
import org.argand.signal.internal.SampledSignals;

/** Tones that follow a rule: multiples of one frequency, or a geometric series. The rule places those that are too close to be found alone. */
final class ToneSeries {
    /** In cycles per record: tones this far apart are placed well by their peaks. */
    private static final double APART = 4;
    /** In cycles per record: how far such a peak may lie from its place in the series. */
    private static final double ON_SERIES = 0.1;
    /** In cycles per record. */
    private static final double SLOWEST = 0.9;
    /** The part of the current's rms that a series may leave. */
    private static final double LEFT = 0.05;
    /** The gain in χ², in variances, that shows one more tone. */
    private static final double SIGNIFICANT = 30;

    private static final int FEWEST_PEAKS = 5;

    private final double[] times;
    private final double[] currents;
    private final double duration;
    private final Progress progress;

    ToneSeries(double[] times, double[] currents, Progress progress) {
        this.times = times;
        this.currents = currents;
        this.progress = progress;
        duration = times[times.length - 1] - times[0];
    }

    /** The harmonics of a period that is no whole number of samples, if that clearly fits better; otherwise those given. */
    double[] harmonics(double[] rising) {
        double top = rising[rising.length - 1];
        try {
            double[] moved = moved(
                    rising,
                    Arrays.stream(rising).map(frequency -> frequency / top).toArray());
            return squares(moved) < squares(rising) / 2 ? moved : rising;
        } catch (InputException e) {
            return rising;
        }
    }

    /**
     * The geometric series that the highest peaks lie on, continued down as far as the current needs it. It is empty if
     * there is none, if it does not account for the current, or if all its tones are far enough apart to be found alone.
     */
    double[] geometric(double[] risingPeaks) {
        double[] series = continued(risingPeaks);
        while (series.length > FEWEST_PEAKS && Double.isInfinite(squares(series))) {
            series = from(series, 1);
        }
        if (series.length <= FEWEST_PEAKS) {
            return new double[0];
        }
        try {
            series = refined(series);
            double limit = squares(series) * (1 + SIGNIFICANT / times.length) + 1e-14 * times.length * variance();
            int unneeded = 0;
            for (int step = Integer.highestOneBit(series.length); step > 0; step /= 2) {
                if (unneeded + step < series.length - FEWEST_PEAKS && squares(from(series, unneeded + step)) <= limit) {
                    unneeded += step;
                }
            }
            series = refined(from(series, unneeded));
            return accountsForCurrent(series) ? series : new double[0];
        } catch (InputException e) {
            return new double[0];
        }
    }

    private double[] continued(double[] peaks) {
        SimpleRegression line = new SimpleRegression();
        int last = peaks.length - 1;
        for (int k = last; k > 0 && (peaks[k] - peaks[k - 1]) * duration > APART; k--) {
            line.addData(last - k, Math.log(peaks[k]));
        }
        if (line.getN() < FEWEST_PEAKS || peaks[0] * Math.expm1(-line.getSlope()) * duration > APART / 2) {
            return new double[0];
        }
        // The highest peaks are known best in ln f, so the series is laid through the highest and the middle one.
        int middle = (int) line.getN() / 2;
        double ratio = Math.pow(peaks[last - middle] / peaks[last], 1.0 / middle);
        int count = (int) (Math.log(SLOWEST / duration / peaks[last]) / Math.log(ratio)) + 1;
        boolean follows = IntStream.range(0, (int) line.getN())
                .allMatch(k -> Math.abs(peaks[last] * Math.pow(ratio, k) - peaks[last - k]) * duration < ON_SERIES);
        return IntStream.range(0, follows ? Math.min(count, Math.min(Tones.MAX_TONES, times.length / 4)) : 0)
                .mapToDouble(k -> peaks[last] * Math.pow(ratio, k))
                .sorted()
                .toArray();
    }

    /** Corrects the series' scale and its ratio. The two changes are made orthogonal, so that they can be found in turn. */
    private double[] refined(double[] series) {
        double top = series[series.length - 1];
        double[] scale = Arrays.stream(series).map(frequency -> frequency / top).toArray();
        double[] ratio = Arrays.stream(scale).map(part -> part * Math.log(part)).toArray();
        double shared = DotProduct.of(scale, ratio) / DotProduct.of(scale, scale);
        Arrays.setAll(ratio, k -> ratio[k] - shared * scale[k]);
        return moved(moved(series, scale), ratio);
    }

    /** One Gauss-Newton step of all the frequencies along a direction whose entries are at most about 1. */
    private double[] moved(double[] frequencies, double[] direction) {
        double nudge = 1e-4 / duration;
        double[] left = residual(frequencies);
        double[] change = residual(along(frequencies, direction, nudge));
        Arrays.setAll(change, i -> left[i] - change[i]);
        double step = nudge * DotProduct.of(change, left) / DotProduct.of(change, change);
        return Math.abs(step) * duration < 0.5 ? along(frequencies, direction, step) : frequencies;
    }

    private static double[] along(double[] frequencies, double[] direction, double step) {
        return IntStream.range(0, frequencies.length)
                .mapToDouble(k -> frequencies[k] + step * direction[k])
                .toArray();
    }

    /** Close tones can imitate others by cancelling each other, which shows as more power than the current has. */
    private boolean accountsForCurrent(double[] series) {
        SineBasis.Solution fit = new SineBasis(times, series, 1, progress).fit(List.of(currents));
        double power = IntStream.range(0, series.length)
                .mapToDouble(k -> Math.pow(fit.phasor(0, k).abs(), 2) / 2)
                .sum();
        return power < 1.5 * variance() && squares(series) < LEFT * LEFT * times.length * variance();
    }

    private double variance() {
        return Math.pow(SampledSignals.deviation(currents), 2);
    }

    /** Infinite if the tones cannot be told apart. */
    private double squares(double[] frequencies) {
        try {
            double[] left = residual(frequencies);
            return DotProduct.of(left, left);
        } catch (InputException e) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private double[] residual(double[] frequencies) {
        SineBasis basis = new SineBasis(times, frequencies, 1, progress);
        return basis.residuals(List.of(currents), basis.fit(List.of(currents)))[0];
    }

    private static double[] from(double[] series, int first) {
        return Arrays.copyOfRange(series, first, series.length);
    }
}
