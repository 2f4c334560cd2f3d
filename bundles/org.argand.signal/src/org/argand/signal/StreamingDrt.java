package org.argand.signal;

import java.util.Arrays;
import org.argand.core.Spectrum;
import org.argand.core.UsageException;
import org.argand.signal.internal.FilterBank;

/**
 * A distribution of relaxation times that follows a stream of even samples in constant memory, after Büschel, Günther and
 * Kanoun, "Streamlining calculation of the distribution of relaxation times from time domain data".
 *
 * <p>Each sample gives a row a = [1, i, y₁ … yₙ] of the current through low-pass filters, and one Kaczmarz step
 * x += λ·(u − a·x)·a/|a|² on x = [U₀, R₀, γ₁ … γₙ]. Here the 1 is the typical current, so that the result does not depend on
 * the units. Weights may be negative. It is used by one thread at a time.
 */
public final class StreamingDrt {
    private final FilterBank filters;
    private final double[] taus;
    private final double[] weights;
    private final double scale;
    private final double relaxation;
    private boolean started;

    /**
     * A stream that starts at rest.
     *
     * @param intervalS the time between samples
     * @param tausS the time constants, such as five a decade
     * @param typicalCurrentA about the rms current
     * @param relaxation λ, above 0 and below 1: smaller averages more noise, but needs more samples
     */
    public StreamingDrt(double intervalS, double[] tausS, double typicalCurrentA, double relaxation) {
        if (!(intervalS > 0 && typicalCurrentA > 0 && relaxation > 0 && relaxation < 1)
                || !Arrays.stream(tausS).allMatch(tau -> tau > 0)) {
            throw new UsageException(
                    "a streaming DRT needs a positive interval, current and time constants, and a relaxation between 0 and 1");
        }
        filters = new FilterBank(intervalS, tausS, typicalCurrentA);
        taus = tausS.clone();
        weights = new double[FilterBank.FIRST + taus.length];
        scale = typicalCurrentA;
        this.relaxation = relaxation;
    }

    /** Takes one sample without allocating, and returns by how many volt the model missed it before it learnt from it. */
    public double add(double currentA, double voltageV) {
        if (!started) {
            weights[0] = voltageV / scale;
            started = true;
        }
        double[] row = filters.next(currentA);
        double error = voltageV;
        double norm = 0;
        for (int k = 0; k < row.length; k++) {
            error -= row[k] * weights[k];
            norm += row[k] * row[k];
        }
        double step = relaxation * error / norm;
        for (int k = 0; k < row.length; k++) {
            weights[k] += step * row[k];
        }
        return error;
    }

    /** Puts the filters at rest and keeps what was learnt: for a new record, or the same one again. */
    public void restart() {
        filters.reset();
    }

    /** U₀ in volt. */
    public double openCircuitVoltageV() {
        return weights[0] * scale;
    }

    /** R₀ in ohm, with everything that is faster than the sampling. */
    public double seriesResistanceOhm() {
        double resistance = weights[1];
        for (int k = 0; k < taus.length; k++) {
            resistance += weights[FilterBank.FIRST + k] * (1 - filters.relaxingShare(k));
        }
        return resistance;
    }

    /** The resistance at each time constant, in ohm. */
    public double[] resistancesOhm() {
        double[] resistances = new double[taus.length];
        Arrays.setAll(resistances, k -> weights[FilterBank.FIRST + k] * filters.relaxingShare(k));
        return resistances;
    }

    /** The spectrum rebuilt from the filters and their present weights. It holds below half the sampling rate. */
    public Spectrum spectrum(double[] frequenciesHz) {
        return Spectrum.of(frequenciesHz, frequency -> filters.impedance(weights, frequency));
    }
}
