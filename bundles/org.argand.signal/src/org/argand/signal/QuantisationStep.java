package org.argand.signal;

import java.util.stream.IntStream;
import org.argand.signal.internal.SampledSignals;

/**
 * Finds the step to which a quiet signal was rounded. Noise makes rounding average out. Without it the error stays the same
 * for as long as the signal rests on a level, and no scatter shows it.
 */
final class QuantisationStep {
    /** Noise above this part of a step leaves under a tenth of the bias, which falls as exp(−2π²σ²/step²). */
    private static final double DITHER = 0.35;

    private static final int FEWEST_STEPS = 3;

    private QuantisationStep() {}

    /**
     * The step; 0 if there is none, or noise hides it. The levels of a load that moves in steps are exact, and are known by
     * the other signal's jumping with them.
     */
    static double step(double[] signal, double[] other) {
        double step = IntStream.range(1, signal.length)
                .mapToDouble(i -> change(signal, i))
                .filter(change -> change > 0)
                .min()
                .orElse(0);
        double range = SampledSignals.range(signal);
        if (step == 0 || FEWEST_STEPS * step > range || SampledSignals.noise(signal) > DITHER * step) {
            return 0;
        }
        double still = 4 * SampledSignals.noise(other) + 0.3 * step / range * SampledSignals.range(other);
        int[] single = IntStream.range(1, signal.length)
                .filter(i -> change(signal, i) > 0 && change(signal, i) < 1.5 * step)
                .toArray();
        return 2 * IntStream.of(single).filter(i -> change(other, i) <= still).count() >= single.length ? step : 0;
    }

    private static double change(double[] values, int i) {
        return Math.abs(values[i] - values[i - 1]);
    }
}
