package org.argand.analysis;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.argand.core.Complex;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;

/** Random systems from closed forms, and the faults of a measurement. */
public final class Synthetic {
    /** An impedance whose slowest resistance is multiplied by {@code change}. */
    public interface Cell {
        Complex at(double omega, double change);
    }

    /** The kinds of system that {@link #cell} makes. */
    public static final List<String> FAMILIES = List.of(
            "rc",
            "two-zarc",
            "randles",
            "blocking",
            "battery",
            "coating",
            "loop",
            "negative",
            "dielectric",
            "cut-off",
            "coil",
            "resonance");

    private Synthetic() {}

    public static Complex zarc(double omega, double resistance, double tau, double exponent) {
        return new Complex(0, omega * tau).pow(exponent).plus(1).reciprocal().times(resistance);
    }

    public static Complex parallel(Complex a, Complex b) {
        return a.reciprocal().plus(b.reciprocal()).reciprocal();
    }

    public static double logUniform(Random random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    /** A system with its features between 100 kHz and 10 mHz. */
    public static Cell cell(String family, Random random) {
        double r0 = logUniform(random, 1e-3, 1e4);
        double r1 = r0 * logUniform(random, 1, 100);
        double r2 = r1 * logUniform(random, 0.3, 5);
        double fast = logUniform(random, 1e-5, 1e-3);
        double slow = logUniform(random, 1e-2, 1);
        double n = 0.6 + 0.4 * random.nextDouble();
        double share = 0.2 + 0.6 * random.nextDouble();
        double quality = logUniform(random, 0.5, 30);
        return (w, change) -> {
            Complex s = new Complex(0, w);
            Complex arc = zarc(w, r1, fast, n).plus(r0);
            Complex root = s.times(slow * 30).sqrt();
            return switch (family) {
                case "rc" -> zarc(w, r1 * change, slow * change, 1).plus(r0);
                case "two-zarc" -> arc.plus(zarc(w, r2 * change, slow, n));
                case "randles" ->
                    parallel(
                                    root.reciprocal().times(r2).plus(r1 * change),
                                    s.times(fast).pow(-n).times(r1))
                            .plus(r0);
                case "blocking" ->
                    arc.plus(s.times(slow).pow(-Math.min(1, n + 0.2)).times(r2 * change));
                case "battery" ->
                    arc.plus(s.times(r0 * 1e-5))
                            .plus(zarc(w, r2 * change, slow / 10, 0.9))
                            .plus(root.tanh().times(root).reciprocal().times(r2));
                case "coating" ->
                    parallel(
                                    zarc(w, 1e3 * r2 * change, slow, n).plus(1e2 * r1),
                                    s.times(fast).pow(-0.97).times(1e2 * r1))
                            .plus(r0);
                case "loop" -> arc.minus(zarc(w, share * r1 * change, slow, 1));
                case "negative" -> zarc(w, -(r0 + r1) * change, -slow / 10, 1).plus(r0);
                case "dielectric" -> zarc(w, 1e8 * r1 * change, 30 * slow * change, 1);
                case "cut-off" -> zarc(w, r1, fast / 100, 1).plus(zarc(w, 10 * r2 * change, 500 * slow, 1));
                case "coil" -> parallel(s.times(r1 * fast).plus(r0 * change / 100), Complex.real(r2));
                case "resonance" ->
                    parallel(
                                    s.times(r1 * fast * 10).plus(r1 / quality),
                                    s.times(fast * 10 / r1).reciprocal())
                            .plus(zarc(w, r0 * change, slow, n))
                            .plus(r0);
                default -> throw new IllegalArgumentException(family);
            };
        };
    }

    public static double[] sweep(double perDecade) {
        return new Sweep(1e5, 1e-2, perDecade).frequenciesHz();
    }

    public static Spectrum steady(Cell cell, double[] frequencies) {
        return Spectrum.of(frequencies, f -> cell.at(2 * Math.PI * f, 1));
    }

    /** The change grows linearly in time to 1 + drift, and each point takes one period. */
    public static Spectrum drifting(Cell cell, double[] frequencies, double drift) {
        double[] time = new double[frequencies.length];
        for (int i = 0; i < time.length; i++) {
            time[i] = (i == 0 ? 0 : time[i - 1]) + 1 / frequencies[i];
        }
        Spectrum steady = steady(cell, frequencies);
        return steady.mapPoints(i -> cell.at(steady.omega(i), 1 + drift * time[i] / time[time.length - 1]));
    }

    /** Multiplies each point by a gain that depends on its position, from 0 to 1. */
    public static Spectrum gained(Spectrum spectrum, DoubleUnaryOperator gain) {
        return spectrum.mapPoints(i -> spectrum.impedance(i).times(gain.applyAsDouble(i / (spectrum.size() - 1.0))));
    }

    /** Adds Gaussian noise to each part, as a share of |Z|. */
    public static Spectrum noisy(Spectrum spectrum, double noise, Random random) {
        return noisy(spectrum, position -> noise, random);
    }

    /** Adds noise that depends on the point's position, from 0 to 1. */
    public static Spectrum noisy(Spectrum spectrum, DoubleUnaryOperator noise, Random random) {
        return spectrum.mapPoints(i -> new Complex(random.nextGaussian(), random.nextGaussian())
                .times(noise.applyAsDouble(i / (spectrum.size() - 1.0)) * spectrum.modulus(i))
                .plus(spectrum.impedance(i)));
    }

    public static Spectrum mirrored(Spectrum spectrum) {
        return spectrum.mapPoints(i -> spectrum.impedance(i).conjugate());
    }

    /** Moves some points by a share of |Z|, in random directions. */
    public static Spectrum withOutliers(Spectrum spectrum, List<Integer> points, double size, Random random) {
        return spectrum.mapPoints(i -> spectrum.impedance(i)
                .plus(Complex.polar(points.contains(i) ? size * spectrum.modulus(i) : 0, random.nextDouble(7))));
    }

    /** Every frequency twice, in random order. */
    public static double[] repeatedAndShuffled(double[] frequencies, Random random) {
        return random.ints(0, 2 * frequencies.length)
                .distinct()
                .limit(2L * frequencies.length)
                .flatMap(i -> IntStream.of(i / 2))
                .mapToDouble(i -> frequencies[i])
                .toArray();
    }
}
