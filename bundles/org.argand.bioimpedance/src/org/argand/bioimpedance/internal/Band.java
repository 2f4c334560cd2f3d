package org.argand.bioimpedance.internal;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The part of a signal between two frequencies.
 *
 * @param quadrature its Hilbert transform, so that wave + j·quadrature turns once a cycle
 */
record Band(double[] wave, double[] quadrature) {
    /** The order of the Butterworth response, which is applied forwards and backwards and so shifts nothing. */
    private static final int ORDER = 6;

    /** Filters by FFT, with the frequencies in cycles a sample. */
    static Band of(double[] signal, double low, double high) {
        double[][] data = transform(signal);
        int size = data[0].length;
        for (int k = 0; k < size; k++) {
            double frequency = (double) k / size;
            double gain = k == 0 || 2 * k >= size
                    ? 0
                    : 2 / (1 + Math.pow(low / frequency, 2 * ORDER)) / (1 + Math.pow(frequency / high, 2 * ORDER));
            data[0][k] *= gain;
            data[1][k] *= gain;
        }
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
        return new Band(Arrays.copyOf(data[0], signal.length), Arrays.copyOf(data[1], signal.length));
    }

    /** From 0.8 to 1.25 times a frequency. */
    static Band around(double[] signal, double frequency) {
        return of(signal, 0.8 * frequency, 1.25 * frequency);
    }

    /** The signal is mirrored at both ends, so it has no jump there. */
    private static double[][] transform(double[] signal) {
        int size = Integer.highestOneBit(signal.length) * 4;
        double[][] data = new double[2][size];
        for (int i = 0; i < size; i++) {
            int offset = i < (size + signal.length) / 2 ? i : size - 1 - i;
            int folded = offset % (2 * signal.length);
            data[0][i] = signal[folded < signal.length ? folded : 2 * signal.length - 1 - folded];
        }
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        return data;
    }

    /** The frequency, in cycles a sample, with the most power within a tenth of it; so a rate may wander. */
    double strongest() {
        double[][] data = transform(wave);
        int size = data[0].length;
        double[] sums = new double[size];
        for (int k = 1; k < size; k++) {
            sums[k] = sums[k - 1] + data[0][k] * data[0][k] + data[1][k] * data[1][k];
        }
        double[] near = new double[size / 2];
        Arrays.setAll(near, k -> sums[k + k / 10] - sums[Math.max(0, k - k / 10 - 1)]);
        int centre = ImpedanceSignal.extreme(near, 1, near.length, 1);
        double moment = 0;
        for (int k = centre - centre / 10; k <= centre + centre / 10; k++) {
            moment += k * (sums[k] - sums[k - 1]);
        }
        return moment / near[centre] / size;
    }

    double rms() {
        return Math.sqrt(
                Arrays.stream(wave).map(value -> value * value).average().orElseThrow());
    }

    /** From 0 to 1, how steadily another band turns so many times for each turn of this one. */
    double lockOf(Band faster, int turns) {
        double re = 0;
        double im = 0;
        double total = 0;
        for (int i = 0; i < wave.length; i++) {
            double weight = Math.hypot(wave[i], quadrature[i]) * Math.hypot(faster.wave[i], faster.quadrature[i]);
            double lag = turns * Math.atan2(quadrature[i], wave[i]) - Math.atan2(faster.quadrature[i], faster.wave[i]);
            re += weight * Math.cos(lag);
            im += weight * Math.sin(lag);
            total += weight;
        }
        return Math.hypot(re, im) / total;
    }
}
