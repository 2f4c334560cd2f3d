package org.argand.bioimpedance.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.argand.core.InputException;

/**
 * The pulses that cells make as they pass a pair of electrodes. Cells insulate, so they raise the impedance.
 *
 * @param relative the signal over its baseline, less 1
 * @param noise the standard deviation of that between the pulses
 */
record Pulses(double[] relative, double noise, List<Pulse> pulses) {
    /** One pulse: its peak's sample, its relative height, and its width in samples at half that height. */
    record Pulse(int peak, double height, int width, boolean merged) {}

    /** The median absolute deviation of a normal distribution is 1/1.4826 of its standard deviation. */
    private static final double MAD_TO_DEVIATION = 1.4826;
    /** The noise that a noiseless signal is taken to have, as a share of its highest pulse. */
    private static final double LEAST_NOISE = 1e-3;

    /**
     * Finds pulses above {@code threshold} times the noise. A pulse ends where the signal falls below a third of that.
     *
     * @param block the samples over which the baseline is a median; pulses must fill well under half of them
     */
    static Pulses find(double[] signal, int block, double threshold) {
        double[] baseline = baseline(signal, Math.min(block, signal.length));
        double[] relative = new double[signal.length];
        Arrays.setAll(relative, i -> signal[i] / baseline[i] - 1);
        double noise = Math.max(
                noise(relative), LEAST_NOISE * Arrays.stream(relative).max().orElseThrow());
        List<Pulse> pulses = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < relative.length; i++) {
            if (relative[i] <= threshold * noise / 3) {
                int peak = ImpedanceSignal.extreme(relative, start, i, 1);
                if (start > 0 && relative[peak] > threshold * noise) {
                    pulses.add(pulse(relative, start, i, peak, threshold * noise));
                }
                start = i + 1;
            }
        }
        return new Pulses(relative, noise, pulses);
    }

    /**
     * The noise from the median deviation. A coarse converter leaves most samples exactly on the baseline, and that at 0;
     * then the samples below it, where no cell reaches, are taken as half of the noise's power.
     */
    private static double noise(double[] relative) {
        double median =
                new Median().evaluate(Arrays.stream(relative).map(Math::abs).toArray());
        return median > 0
                ? MAD_TO_DEVIATION * median
                : Math.sqrt(2
                        * Arrays.stream(relative)
                                .map(value -> value < 0 ? value * value : 0)
                                .average()
                                .orElseThrow());
    }

    /** The medians of blocks, joined by straight lines. */
    private static double[] baseline(double[] signal, int wanted) {
        int blocks = signal.length / wanted;
        double length = (double) signal.length / blocks;
        double[] medians = new double[blocks];
        Arrays.setAll(medians, k -> new Median().evaluate(signal, (int) (k * length), (int) length));
        if (Arrays.stream(medians).anyMatch(median -> median <= 0)) {
            throw new InputException("the impedance must be positive; give the signal with its baseline");
        }
        double[] baseline = new double[signal.length];
        Arrays.setAll(baseline, i -> {
            double position = i / length - 0.5;
            int left = Math.clamp((long) Math.floor(position), 0, Math.max(0, blocks - 2));
            return blocks == 1 ? medians[0] : medians[left] + (medians[left + 1] - medians[left]) * (position - left);
        });
        return baseline;
    }

    /** It is merged from several cells if the signal dips and rises again by more than {@code notable}. */
    private static Pulse pulse(double[] relative, int from, int to, int peak, double notable) {
        int width = (int) Arrays.stream(relative, from, to)
                .filter(value -> value > relative[peak] / 2)
                .count();
        boolean merged = false;
        for (int direction : new int[] {-1, 1}) {
            double lowest = relative[peak];
            for (int i = peak; i >= from && i < to; i += direction) {
                lowest = Math.min(lowest, relative[i]);
                merged |= relative[i] - lowest > notable;
            }
        }
        return new Pulse(peak, relative[peak], width, merged);
    }
}
