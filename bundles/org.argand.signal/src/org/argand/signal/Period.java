package org.argand.signal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.argand.signal.internal.SampledSignals;

/** Finds the close tones of a multisine that was recorded for more than one period, but not for a whole number of them. */
final class Period {
    /** With more periods than this, a window parts neighbouring harmonics. */
    private static final double MOST_PERIODS = 2.5;
    /** The part of the record that must repeat. */
    private static final double LEAST_OVERLAP = 0.02;
    /** The mean square difference from the next period, over the variance. Unrelated stretches have 2. */
    private static final double ALIKE = 0.3;

    private static final int MIN_SAMPLES = 50;
    private static final int MAX_SAMPLES = 1 << 21;

    private Period() {}

    /** As {@link Comb#find}, of the first period. */
    static double[] tones(double[] times, double[] signal, double weakest) {
        int count = times.length;
        if (count < MIN_SAMPLES || count > MAX_SAMPLES || SampledSignals.unevenness(times) > 0.05) {
            return new double[0];
        }
        double[] differences = differences(signal);
        int shift = IntStream.range((int) (count / MOST_PERIODS), count - Math.max(8, (int) (LEAST_OVERLAP * count)))
                .reduce((a, b) -> differences[a] <= differences[b] ? a : b)
                .orElseThrow();
        double offset = (differences[shift - 1] - differences[shift + 1])
                / (2 * (differences[shift - 1] - 2 * differences[shift] + differences[shift + 1]));
        if (!(differences[shift] < ALIKE * Math.pow(SampledSignals.deviation(signal), 2) && Math.abs(offset) < 1)) {
            return new double[0];
        }
        double[] places = IntStream.range(0, shift + 2).asDoubleStream().toArray();
        UnivariateFunction curve = new SplineInterpolator().interpolate(places, Arrays.copyOf(signal, places.length));
        double[] period = IntStream.range(0, shift)
                .mapToDouble(i -> i * (shift + offset) / shift)
                .toArray();
        double interval = SampledSignals.meanInterval(times);
        return Comb.find(
                Arrays.stream(period).map(place -> place * interval).toArray(),
                Arrays.stream(period).map(curve::value).toArray(),
                weakest);
    }

    /** The mean of (x[i + shift] − x[i])² for each shift, from the autocorrelation and running sums of squares. */
    private static double[] differences(double[] signal) {
        int count = signal.length;
        double mean = Arrays.stream(signal).average().orElse(0);
        double[][] bins = new double[2][4 * Integer.highestOneBit(count - 1)];
        double[] squares = new double[count + 1];
        for (int i = 0; i < count; i++) {
            bins[0][i] = signal[i] - mean;
            squares[i + 1] = squares[i] + bins[0][i] * bins[0][i];
        }
        FastFourierTransformer.transformInPlace(bins, DftNormalization.STANDARD, TransformType.FORWARD);
        Arrays.setAll(bins[0], k -> bins[0][k] * bins[0][k] + bins[1][k] * bins[1][k]);
        Arrays.fill(bins[1], 0);
        FastFourierTransformer.transformInPlace(bins, DftNormalization.STANDARD, TransformType.INVERSE);
        return IntStream.range(0, count)
                .mapToDouble(shift -> (squares[count - shift] + squares[count] - squares[shift] - 2 * bins[0][shift])
                        / (count - shift))
                .toArray();
    }
}
