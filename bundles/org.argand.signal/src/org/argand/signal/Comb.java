package org.argand.signal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.argand.signal.internal.SampledSignals;

/**
 * Finds tones that are too close for a window to part, in an evenly sampled record that holds whole periods of them all.
 * Its plain Fourier transform then has a line for each tone, and nothing between them.
 */
final class Comb {
    /** The weakest line over the strongest other bin. Leakage, steps and drift fall off smoothly, and leave no such gap. */
    private static final double GAP = 5;
    /** A window parts lines that are more bins apart than this. */
    private static final int CLOSE = 2;

    private static final int MAX_SAMPLES = 1 << 20;

    private Comb() {}

    /**
     * The frequencies in hertz, rising; none if the signal is no such comb.
     *
     * @param weakest the least amplitude of a tone, as a part of the strongest
     */
    static double[] find(double[] times, double[] signal, double weakest) {
        if (times.length > MAX_SAMPLES || SampledSignals.unevenness(times) > 0.05) {
            return new double[0];
        }
        int[] best = {};
        int period = 0;
        double clearest = GAP;
        // The last sample may be the first of the next period.
        for (int count = times.length - 1; count <= times.length; count++) {
            double[] sizes = magnitudes(Arrays.copyOf(signal, count));
            double least = weakest * SampledSignals.peak(sizes);
            int[] lines = IntStream.range(1, sizes.length)
                    .filter(k -> sizes[k] > least)
                    .toArray();
            double gap = Arrays.stream(lines).mapToDouble(k -> sizes[k]).min().orElse(0)
                    / Arrays.stream(sizes).filter(size -> size <= least).max().orElse(0);
            if (gap > clearest && IntStream.range(1, lines.length).anyMatch(i -> lines[i] - lines[i - 1] <= CLOSE)) {
                clearest = gap;
                best = lines;
                period = count;
            }
        }
        double periodS = period * SampledSignals.meanInterval(times);
        return Arrays.stream(best).mapToDouble(k -> k / periodS).toArray();
    }

    /** |DFT| below half the rate and without the mean, for any length n: Bluestein's convolution with e^(jπk²/n). */
    private static double[] magnitudes(double[] signal) {
        int n = signal.length;
        int padded = 2 * Integer.highestOneBit(n + n / 2);
        double mean = Arrays.stream(signal).average().orElse(0);
        double[][] data = new double[2][padded];
        double[][] chirp = new double[2][padded];
        for (int k = 0; k < n; k++) {
            double angle = Math.PI * ((long) k * k % (2L * n)) / n;
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            data[0][k] = (signal[k] - mean) * cos;
            data[1][k] = (mean - signal[k]) * sin;
            for (int place : new int[] {k < n / 2 ? k : -1, k > 0 ? padded - k : -1}) {
                if (place >= 0) {
                    chirp[0][place] = cos;
                    chirp[1][place] = sin;
                }
            }
        }
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        FastFourierTransformer.transformInPlace(chirp, DftNormalization.STANDARD, TransformType.FORWARD);
        SampledSignals.multiply(data[0], data[1], chirp[0], chirp[1]);
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
        return IntStream.range(0, n / 2)
                .mapToDouble(k -> Math.hypot(data[0][k], data[1][k]))
                .toArray();
    }
}
