package org.argand.signal.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.argand.core.UsageException;
import org.argand.signal.Multisine;

/** Broadband excitations other than a {@link Multisine}, as functions of time in seconds with a peak of 1. */
final class Waveforms {
    private Waveforms() {}

    /** A sine from t = 0 whose frequency moves by equal factors in equal times; 0 before and after. */
    static DoubleUnaryOperator chirp(double fromHz, double toHz, double durationS) {
        if (!(fromHz > 0 && toHz > 0 && fromHz != toHz && durationS > 0)) {
            throw new UsageException("a chirp needs two different frequencies and a duration above 0");
        }
        double rate = Math.log(toHz / fromHz) / durationS;
        return t -> t < 0 || t > durationS ? 0 : Math.sin(2 * Math.PI * fromHz * Math.expm1(rate * t) / rate);
    }

    /**
     * Times for recording a step at t = 0: ten samples of rest, 0 twice for before and after the step, and then a rate that
     * halves whenever the time doubles. Each frequency is then sampled well over its first periods, at little cost.
     *
     * @param perOctave the samples at each rate; twice as many are taken at the first
     */
    static double[] stepSchedule(double rateHz, double durationS, int perOctave) {
        if (!(rateHz > 0 && durationS > 0 && perOctave > 0 && perOctave <= 50_000 && rateHz * durationS < 1e15)) {
            throw new UsageException(
                    "a step's schedule needs a rate and a duration above 0 whose product is below 1e15");
        }
        DoubleStream.Builder times = DoubleStream.builder();
        for (int i = -10; i <= 0; i++) {
            times.add(i / rateHz);
        }
        for (long tick = 0; tick < rateHz * durationS; tick += Math.max(1, Long.highestOneBit(tick / perOctave))) {
            times.add(tick / rateHz);
        }
        return times.add(durationS).build().toArray();
    }
}
