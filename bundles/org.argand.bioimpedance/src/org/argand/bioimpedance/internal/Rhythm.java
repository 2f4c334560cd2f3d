package org.argand.bioimpedance.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** One periodic part of an impedance signal, and its cycles. */
record Rhythm(double[] wave, List<Cycle> cycles) {
    /** From one maximum over a minimum to the next, with the swing in ohm. */
    record Cycle(double fallS, double riseS, double swing) {
        double periodS() {
            return fallS + riseS;
        }
    }

    /** The order of the Butterworth response, which is applied forwards and backwards and so shifts nothing. */
    private static final int ORDER = 6;
    /** A half cycle must pass this share of the rms, so that ripples are not counted. */
    private static final double HYSTERESIS = 0.5;

    /** The part between two frequencies. */
    static Rhythm between(ImpedanceSignal signal, double lowHz, double highHz) {
        double[] wave = bandPass(signal.values(), lowHz * signal.stepS(), highHz * signal.stepS());
        double threshold = HYSTERESIS
                * Math.sqrt(Arrays.stream(wave)
                        .map(value -> value * value)
                        .average()
                        .orElseThrow());
        List<Integer> extremes = new ArrayList<>();
        int side = 0;
        int start = -1;
        for (int i = 0; i < wave.length; i++) {
            if (Math.abs(wave[i]) > threshold && Math.signum(wave[i]) != side) {
                if (start >= 0 && (side > 0 || !extremes.isEmpty())) {
                    extremes.add(ImpedanceSignal.extreme(wave, start, i, side));
                }
                start = side == 0 ? -1 : i; // the first half cycle may be cut off
                side = (int) Math.signum(wave[i]);
            }
        }
        List<Cycle> cycles = new ArrayList<>();
        for (int k = 0; k + 2 < extremes.size(); k += 2) {
            int top = extremes.get(k);
            int bottom = extremes.get(k + 1);
            int next = extremes.get(k + 2);
            cycles.add(new Cycle(
                    (bottom - top) * signal.stepS(),
                    (next - bottom) * signal.stepS(),
                    (wave[top] + wave[next]) / 2 - wave[bottom]));
        }
        return new Rhythm(wave, cycles);
    }

    /** Filters by FFT, with the frequencies in cycles a sample. The signal is mirrored at both ends, so it has no jump there. */
    private static double[] bandPass(double[] signal, double low, double high) {
        int size = Integer.highestOneBit(signal.length) * 4;
        double[][] data = new double[2][size];
        for (int i = 0; i < size; i++) {
            int offset = i < (size + signal.length) / 2 ? i : size - 1 - i;
            int folded = offset % (2 * signal.length);
            data[0][i] = signal[folded < signal.length ? folded : 2 * signal.length - 1 - folded];
        }
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int k = 0; k < size; k++) {
            double frequency = (double) Math.min(k, size - k) / size;
            double gain = k == 0
                    ? 0
                    : 1 / (1 + Math.pow(low / frequency, 2 * ORDER)) / (1 + Math.pow(frequency / high, 2 * ORDER));
            data[0][k] *= gain;
            data[1][k] *= gain;
        }
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
        return Arrays.copyOf(data[0], signal.length);
    }

    DescriptiveStatistics of(ToDoubleFunction<Cycle> quantity) {
        return new DescriptiveStatistics(cycles.stream().mapToDouble(quantity).toArray());
    }
}
