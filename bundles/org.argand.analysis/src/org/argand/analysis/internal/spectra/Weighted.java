package org.argand.analysis.internal.spectra;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.internal.linear.Vectors;

/**
 * A spectrum as the right-hand side of a linear fit with weights 1/|Z|. Every vector has the real part of point i at
 * 2i and its imaginary part at 2i + 1.
 */
public final class Weighted {
    /** The fewest different frequencies that say anything about the shape of a spectrum. */
    public static final int MIN_FREQUENCIES = 5;

    private static final int MAX_DECADES = 20;
    private static final int MAX_POINTS = 100_000;
    private static final double EXTREME = 1e60;

    private final double[] omega;
    private final double[] modulus;
    private final double[] target;

    public Weighted(Spectrum spectrum) {
        int size = spectrum.size();
        omega = new double[size];
        modulus = new double[size];
        target = new double[2 * size];
        for (int i = 0; i < size; i++) {
            omega[i] = spectrum.omega(i);
            modulus[i] = spectrum.modulus(i);
            target[2 * i] = spectrum.real(i) / modulus[i];
            target[2 * i + 1] = spectrum.imaginary(i) / modulus[i];
        }
    }

    /**
     * Refuses a spectrum that a method cannot work on.
     *
     * @param method its name in the message, such as "the DRT"
     */
    public static void require(Spectrum spectrum, String method) {
        if (spectrum.size() > MAX_POINTS) {
            throw new InputException(method + " takes at most " + MAX_POINTS + " points, but there are "
                    + spectrum.size() + "; thin them out");
        }
        long different = Arrays.stream(spectrum.frequenciesHz())
                .distinct()
                .limit(MIN_FREQUENCIES)
                .count();
        if (different < MIN_FREQUENCIES) {
            throw new InputException(method + " needs at least " + MIN_FREQUENCIES
                    + " points at different frequencies, but has " + different + "; measure or unmask more");
        }
        if (spectrum.maxFrequencyHz() / spectrum.minFrequencyHz() > Math.pow(10, MAX_DECADES)) {
            throw new InputException(method + " takes at most " + MAX_DECADES
                    + " decades of frequency; check the frequency column, or narrow the range");
        }
        for (int i = 0; i < spectrum.size(); i++) {
            if (isExtreme(spectrum.modulus(i)) || isExtreme(spectrum.frequencyHz(i))) {
                throw new InputException("point " + (i + 1) + " has |Z| = " + Si.format(spectrum.modulus(i), Unit.OHM)
                        + " at " + Si.format(spectrum.frequencyHz(i), Unit.HERTZ) + ", which " + method
                        + " cannot weight; mask that point");
            }
        }
    }

    private static boolean isExtreme(double value) {
        return value < 1 / EXTREME || value > EXTREME;
    }

    /** The number of points. */
    public int size() {
        return omega.length;
    }

    public double omega(int point) {
        return omega[point];
    }

    public double modulus(int point) {
        return modulus[point];
    }

    /** Z/|Z|. It is shared, not copied. */
    public double[] target() {
        return target;
    }

    /** A function of the angular frequency, weighted. */
    public double[] column(DoubleFunction<Complex> term) {
        double[] column = new double[target.length];
        for (int i = 0; i < omega.length; i++) {
            Complex value = term.apply(omega[i]);
            column[2 * i] = value.re() / modulus[i];
            column[2 * i + 1] = value.im() / modulus[i];
        }
        return column;
    }

    /** 1, the term of a series resistance. */
    public double[] resistance() {
        return column(w -> Complex.ONE);
    }

    /** jω, the term of a series inductance. */
    public double[] inductance() {
        return column(w -> new Complex(0, w));
    }

    /** 1/(jω), the term of the reciprocal of a series capacitance. */
    public double[] elastance() {
        return column(w -> new Complex(0, -1 / w));
    }

    /** 1/(1 + jωτ), the term of a resistance with a capacitance in parallel. */
    public double[] lowPass(double tau) {
        double[] column = new double[target.length];
        for (int i = 0; i < omega.length; i++) {
            double x = omega[i] * tau;
            column[2 * i] = 1 / ((1 + x * x) * modulus[i]);
            column[2 * i + 1] = -x * column[2 * i];
        }
        return column;
    }

    /** jωτ/(1 + jωτ), the term of a resistance with an inductance in parallel. */
    public double[] highPass(double tau) {
        double[] column = new double[target.length];
        for (int i = 0; i < omega.length; i++) {
            double x = omega[i] * tau;
            column[2 * i + 1] = x / ((1 + x * x) * modulus[i]);
            column[2 * i] = x * column[2 * i + 1];
        }
        return column;
    }

    /** One point of a weighted vector, with the weight taken off. */
    public Complex value(double[] vector, int point) {
        return new Complex(vector[2 * point] * modulus[point], vector[2 * point + 1] * modulus[point]);
    }

    /** The squared modulus of one point of a vector. */
    public static double square(double[] vector, int point) {
        return vector[2 * point] * vector[2 * point] + vector[2 * point + 1] * vector[2 * point + 1];
    }

    /** The largest modulus among the points of a vector. */
    public static double peak(double[] vector) {
        return Math.sqrt(square(vector, peakPoint(vector)));
    }

    /** The point at which a vector has its largest modulus. */
    public static int peakPoint(double[] vector) {
        int largest = 0;
        double most = square(vector, 0);
        for (int i = 1; i < vector.length / 2; i++) {
            double square = square(vector, i);
            if (square > most) {
                most = square;
                largest = i;
            }
        }
        return largest;
    }

    /** Scales a vector in place so that its largest modulus is 1, and returns it. */
    public static double[] normalised(double[] vector) {
        Vectors.scale(vector, 1 / peak(vector));
        return vector;
    }
}
