package org.argand.signal;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.argand.core.Progress;
import org.argand.core.UsageException;
import org.argand.signal.internal.SampledSignals;

/**
 * A periodic sum of equal tones, spaced as evenly in log f as whole multiples of the lowest allow, with an rms value of 1.
 * The phases are chosen for a low crest factor, peak over rms, so that the sample stays linear under a strong signal.
 */
public final class Multisine {
    /** The highest tone may be at most this multiple of the lowest. */
    public static final int MAX_RATIO = 250_000;
    /** The grid points times iterations that a design may take: a few seconds. */
    private static final double EFFORT = 3e7;

    private final double lowestHz;
    private final int[] multiples;
    private final double[] phases;

    private Multisine(double lowestHz, int[] multiples, double[] phases) {
        this.lowestHz = lowestHz;
        this.multiples = multiples;
        this.phases = phases;
    }

    /**
     * Designs one. From random phases it descends the signal's p-norm while p rises, since that tends to the peak.
     *
     * @throws UsageException if so many tones do not fit between the two frequencies
     */
    public static Multisine design(double lowestHz, double highestHz, int tones, long seed, Progress progress) {
        double ratio = Math.floor(highestHz / lowestHz + 1e-9);
        if (!(lowestHz > 0 && ratio <= MAX_RATIO && tones >= 1 && tones <= Math.min(ratio, Tones.MAX_TONES))) {
            throw new UsageException("a multisine's highest tone may be at most " + MAX_RATIO
                    + " times its lowest, and it has no more tones than that ratio or " + Tones.MAX_TONES
                    + "; change the band or use fewer tones");
        }
        int[] multiples = new int[tones];
        multiples[0] = 1;
        for (int k = 1; k < tones; k++) {
            multiples[k] = (int) Math.max(multiples[k - 1] + 1, Math.round(Math.pow(ratio, (double) k / (tones - 1))));
        }
        double[] phases = new Random(seed).doubles(tones, 0, 2 * Math.PI).toArray();
        return new Multisine(lowestHz, multiples, lowerCrest(multiples, phases, progress));
    }

    private static double[] lowerCrest(int[] multiples, double[] phases, Progress progress) {
        int top = multiples[multiples.length - 1];
        int grid = Integer.highestOneBit(top) * (top < 5000 ? 32 : 8);
        int iterations = (int) Math.clamp(EFFORT / grid, 30, 500);
        double[] best = phases.clone();
        double lowest = Double.POSITIVE_INFINITY;
        double[] velocity = new double[phases.length];
        for (int iteration = 0; iteration < iterations; iteration++) {
            progress.checkCancelled();
            double[][] signal = new double[2][grid];
            for (int k = 0; k < phases.length; k++) {
                signal[0][multiples[k]] = Math.cos(phases[k]);
                signal[1][multiples[k]] = -Math.sin(phases[k]);
            }
            FastFourierTransformer.transformInPlace(signal, DftNormalization.STANDARD, TransformType.FORWARD);
            double peak = SampledSignals.peak(signal[0]);
            if (peak < lowest) {
                lowest = peak;
                best = phases.clone();
            }
            double done = (double) iteration / iterations;
            double[] gradient = gradient(signal, peak, 6 * Math.pow(25, done), multiples, phases);
            double step = 0.2 * Math.pow(0.02, done) / (SampledSignals.rms(gradient) + Double.MIN_NORMAL);
            Arrays.setAll(velocity, k -> 0.7 * velocity[k] - step * gradient[k]);
            Arrays.setAll(phases, k -> phases[k] + velocity[k]);
        }
        return best;
    }

    /** ∂Σ|x|^p/∂φ is proportional to −Σ |x|^(p−1)·sign(x)·sin(ωt + φ), which one more transform gives for all tones. */
    private static double[] gradient(double[][] signal, double peak, double p, int[] multiples, double[] phases) {
        double negligible = peak * Math.pow(1e-4, 1 / (p - 1));
        Arrays.setAll(
                signal[0],
                i -> Math.abs(signal[0][i]) < negligible
                        ? 0
                        : Math.copySign(Math.pow(Math.abs(signal[0][i]) / peak, p - 1), signal[0][i]));
        Arrays.fill(signal[1], 0);
        FastFourierTransformer.transformInPlace(signal, DftNormalization.STANDARD, TransformType.FORWARD);
        double[] gradient = new double[phases.length];
        Arrays.setAll(
                gradient,
                k -> signal[1][multiples[k]] * Math.cos(phases[k]) - signal[0][multiples[k]] * Math.sin(phases[k]));
        return gradient;
    }

    /** The tones in hertz, rising. The period is one over the first. */
    public double[] frequenciesHz() {
        return Arrays.stream(multiples)
                .mapToDouble(multiple -> multiple * lowestHz)
                .toArray();
    }

    /** The phase φ of each tone cos(2πft + φ), from −π to π. */
    public double[] phasesRadians() {
        return Arrays.stream(phases)
                .map(phase -> Math.IEEEremainder(phase, 2 * Math.PI))
                .toArray();
    }

    /** The peak value of each tone. */
    public double toneAmplitude() {
        return Math.sqrt(2.0 / multiples.length);
    }

    /** The signal at a time. */
    public double at(double timeS) {
        double angle = 2 * Math.PI * lowestHz * timeS;
        double sum = 0;
        for (int k = 0; k < multiples.length; k++) {
            sum += Math.cos(multiples[k] * angle + phases[k]);
        }
        return sum * toneAmplitude();
    }
}
