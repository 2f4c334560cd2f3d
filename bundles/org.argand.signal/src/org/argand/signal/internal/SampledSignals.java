package org.argand.signal.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.TimeRecord;

/** Checks and small measures on sampled signals. */
public final class SampledSignals {
    private static final int MIN_SAMPLES = 8;

    private SampledSignals() {}

    /**
     * The record's length in seconds.
     *
     * @throws InputException if it is too short, or time goes backwards
     */
    public static double checkedDuration(TimeRecord data) {
        if (data.size() < MIN_SAMPLES) {
            throw new InputException("at least " + MIN_SAMPLES + " samples are needed, but there are " + data.size()
                    + "; record or select more");
        }
        for (int i = 1; i < data.size(); i++) {
            if (data.timeS(i) < data.timeS(i - 1)) {
                throw new InputException("time goes backwards at sample " + (i + 1) + "; split the record there");
            }
        }
        double duration = data.timeS(data.size() - 1) - data.timeS(0);
        if (!(duration > 1e-15 && duration < 1e15)) {
            throw new InputException("the record lasts " + duration + " s; check that its time column is in seconds");
        }
        return duration;
    }

    /** Refuses a record in which nothing excites the sample, or nothing answers. */
    public static void checkExcited(TimeRecord data) {
        if (range(data.currentsA()) == 0) {
            throw new InputException(
                    "the current never changes, so the record shows no impedance; include the rest before the load");
        }
        if (IntStream.range(0, data.channels()).allMatch(channel -> range(data.voltagesV(channel)) == 0)) {
            throw new InputException("the voltage never changes, so the record shows no impedance; check its column");
        }
    }

    /** How far the times stray from an even grid, in mean intervals. */
    public static double unevenness(double[] times) {
        double step = meanInterval(times);
        return IntStream.range(0, times.length)
                        .mapToDouble(i -> Math.abs(times[i] - times[0] - i * step))
                        .max()
                        .orElse(0)
                / step;
    }

    public static double meanInterval(double[] times) {
        return (times[times.length - 1] - times[0]) / (times.length - 1);
    }

    /** The values on an even grid over the same time, joined by straight lines. */
    public static double[] resampled(double[] times, double[] values, int count) {
        double[] even = new double[count];
        double step = (times[times.length - 1] - times[0]) / (count - 1);
        int after = 1;
        for (int i = 0; i < count; i++) {
            double t = times[0] + i * step;
            while (after < times.length - 1 && times[after] < t) {
                after++;
            }
            double span = times[after] - times[after - 1];
            even[i] = span > 0
                    ? values[after - 1] + (values[after] - values[after - 1]) * (t - times[after - 1]) / span
                    : values[after];
        }
        return even;
    }

    /** The first index whose value is not below the key, in values that never fall. */
    public static int firstAtLeast(double[] sorted, double key) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < key) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The longest unbroken run of points that pass the test. */
    public static Spectrum widestBand(Spectrum spectrum, IntPredicate good) {
        int bestEnd = 0;
        int bestLength = 0;
        int length = 0;
        for (int i = 0; i < spectrum.size(); i++) {
            length = good.test(i) ? length + 1 : 0;
            if (length > bestLength) {
                bestLength = length;
                bestEnd = i + 1;
            }
        }
        int from = bestEnd - bestLength;
        int to = bestEnd;
        return spectrum.select(i -> i >= from && i < to);
    }

    /** Multiplies complex values by others, one by one and in place. */
    public static void multiply(double[] re, double[] im, double[] byRe, double[] byIm) {
        for (int i = 0; i < re.length; i++) {
            double turned = re[i] * byRe[i] - im[i] * byIm[i];
            im[i] = re[i] * byIm[i] + im[i] * byRe[i];
            re[i] = turned;
        }
    }

    public static double range(double[] values) {
        var statistics = Arrays.stream(values).summaryStatistics();
        return statistics.getMax() - statistics.getMin();
    }

    public static double peak(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    public static double rms(double[] values) {
        return Math.sqrt(
                Arrays.stream(values).map(value -> value * value).average().orElse(0));
    }

    /** The root mean square about the mean. */
    public static double deviation(double[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        return Math.sqrt(Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElse(0));
    }

    public static double median(double[] values) {
        return new Median().evaluate(values);
    }

    /** The standard deviation of white noise, from second differences, whose median absolute value is 0.6745·√6 of it. */
    public static double noise(double[] values) {
        double[] bends = IntStream.range(2, values.length)
                .mapToDouble(i -> Math.abs(values[i] - 2 * values[i - 1] + values[i - 2]))
                .toArray();
        return median(bends) / (0.6745 * Math.sqrt(6));
    }

    /** The last sample, going from one in the direction +1 or −1, up to which all stay within the tolerance of that one. */
    public static int stillUntil(double[] values, int from, int direction, double tolerance) {
        int next = from + direction;
        while (next >= 0 && next < values.length && Math.abs(values[next] - values[from]) <= tolerance) {
            next += direction;
        }
        return next - direction;
    }
}
