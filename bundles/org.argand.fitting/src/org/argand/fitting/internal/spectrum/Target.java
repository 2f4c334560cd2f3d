package org.argand.fitting.internal.spectrum;

import java.util.Arrays;
import org.argand.core.Complex;
import org.argand.core.Spectrum;
import org.argand.fitting.Representation;
import org.argand.fitting.Weighting;

/** A spectrum in rising frequency, as the quantity that is fitted and with a weight for each part of each point. */
public final class Target {
    private static final double LEAST_PART = 0.01;
    /** No instrument resolves less than this share of the signal. */
    static final double RESOLUTION = 1e-4;

    final Spectrum spectrum;
    final Representation representation;
    final double[] omega;
    final double[] real;
    final double[] imaginary;
    final double[] realWeight;
    final double[] imaginaryWeight;
    /** The factor that each point's weights have on top of the weighting's own: 1, or less for a doubted point. */
    final double[] trust;

    private final Weighting weighting;
    private final double scale;

    /** The spectrum must be sorted. */
    public Target(Spectrum spectrum, Representation representation, Weighting weighting, double[] trust) {
        this.spectrum = spectrum;
        this.representation = representation;
        this.weighting = weighting;
        this.trust = trust.clone();
        int size = spectrum.size();
        omega = new double[size];
        real = new double[size];
        imaginary = new double[size];
        realWeight = new double[size];
        imaginaryWeight = new double[size];
        double[] weighted = new double[size];
        MeasuredErrors errors = weighting == Weighting.MEASURED ? new MeasuredErrors(spectrum) : null;
        for (int i = 0; i < size; i++) {
            omega[i] = spectrum.omega(i);
            Complex value = switch (representation) {
                case IMPEDANCE -> spectrum.impedance(i);
                case ADMITTANCE -> spectrum.impedance(i).reciprocal();
                case PERMITTIVITY ->
                    spectrum.impedance(i).times(new Complex(0, omega[i])).reciprocal();
            };
            real[i] = value.re();
            imaginary[i] = value.im();
            double modulus = value.abs();
            Complex divisors = errors != null
                    ? errors.of(i, value)
                    : new Complex(divisor(real[i], modulus), divisor(imaginary[i], modulus));
            realWeight[i] = trust[i] / divisors.re();
            imaginaryWeight[i] = trust[i] / divisors.im();
            weighted[i] = modulus * Math.min(realWeight[i], imaginaryWeight[i]);
        }
        scale = Reweighting.median(weighted);
    }

    /** A sorted spectrum with every point trusted alike. */
    public static Target of(Spectrum spectrum, Representation representation, Weighting weighting) {
        double[] ones = new double[spectrum.size()];
        Arrays.fill(ones, 1);
        return new Target(spectrum, representation, weighting, ones);
    }

    private double divisor(double part, double modulus) {
        return switch (weighting) {
            case MODULUS, KRAMERS_KRONIG, MEASURED -> modulus;
            case PROPORTIONAL -> Math.max(Math.abs(part), LEAST_PART * modulus);
            case UNIT -> 1;
        };
    }

    public Spectrum spectrum() {
        return spectrum;
    }

    public int size() {
        return omega.length;
    }

    /** The same, with each point's weights multiplied by a factor. */
    public Target reweighted(double[] factors) {
        double[] product = new double[size()];
        Arrays.setAll(product, i -> trust[i] * factors[i]);
        return new Target(spectrum, representation, weighting, product);
    }

    /** The same weights for other impedances at these frequencies. */
    public Target withImpedances(Spectrum other) {
        return new Target(other.withQuality(spectrum.quality()), representation, weighting, trust);
    }

    /** About so many points, evenly spread, with both ends, and without those that are much doubted. */
    public Target thinned(int wanted) {
        int[] trusted = trusted();
        int count = Math.min(wanted, trusted.length);
        boolean[] kept = new boolean[size()];
        double[] keptTrust = new double[count];
        for (int k = 0; k < count; k++) {
            int i = trusted[(int) Math.round(k * (trusted.length - 1.0) / Math.max(1, count - 1))];
            kept[i] = true;
            keptTrust[k] = trust[i];
        }
        return new Target(spectrum.select(i -> kept[i]), representation, weighting, keptTrust);
    }

    /** The points but those that are much doubted. If those are more than a tenth, they are no outliers, and stay. */
    Spectrum withoutOutliers() {
        int[] trusted = trusted();
        return trusted.length == size() || trusted.length < 0.9 * size()
                ? spectrum
                : spectrum.select(i -> Arrays.binarySearch(trusted, i) >= 0);
    }

    private int[] trusted() {
        double least = 0.3 * Reweighting.median(trust);
        int[] points = new int[size()];
        int count = 0;
        for (int i = 0; i < points.length; i++) {
            if (trust[i] >= least) {
                points[count++] = i;
            }
        }
        return Arrays.copyOf(points, count);
    }

    /** The typical weighted size of a point: about 1 for relative weights. */
    double scale() {
        return scale;
    }

    /** The weighted residual that the finest instrument would leave. */
    public double noiseFloor() {
        return RESOLUTION * scale;
    }
}
