package org.argand.analysis.internal.spectra;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.argand.core.Complex;
import org.argand.core.Spectrum;

/** A spectrum between its points: Akima splines of ln|Z| and of the unwrapped phase against ln f, exact for R, C and L. */
public final class PolarCurve {
    private static final int FEWEST_FOR_SPLINE = 5;

    private final double[] logFrequencies;
    private final UnivariateFunction logModulus;
    private final UnivariateFunction phase;

    /** For a spectrum with points. Those within {@code resolution} of one another in ln f are averaged. */
    public PolarCurve(Spectrum spectrum, double resolution) {
        Spectrum sorted = spectrum.sorted();
        double[] places = new double[sorted.size()];
        double[] logModuli = new double[places.length];
        double[] phases = new double[places.length];
        int count = 0;
        int from = 0;
        while (from < places.length) {
            int to = from;
            Complex sum = Complex.ZERO;
            while (to < places.length && Math.log(sorted.frequencyHz(to) / sorted.frequencyHz(from)) <= resolution) {
                places[count] += Math.log(sorted.frequencyHz(to));
                sum = sum.plus(sorted.impedance(to++));
            }
            places[count] /= to - from;
            logModuli[count] = Math.log(Math.max(sum.abs() / (to - from), Double.MIN_NORMAL));
            double before = count == 0 ? 0 : phases[count - 1];
            phases[count++] = before + Math.IEEEremainder(sum.arg() - before, 2 * Math.PI);
            from = to;
        }
        logFrequencies = Arrays.copyOf(places, count);
        logModulus = through(Arrays.copyOf(logModuli, count));
        phase = through(Arrays.copyOf(phases, count));
    }

    private UnivariateFunction through(double[] values) {
        if (values.length == 1) {
            return x -> values[0];
        }
        return values.length < FEWEST_FOR_SPLINE
                ? new LinearInterpolator().interpolate(logFrequencies, values)
                : new AkimaSplineInterpolator().interpolate(logFrequencies, values);
    }

    /** Past the ends it is the value at the end. */
    public Complex impedance(double frequencyHz) {
        return Complex.polar(Math.exp(logModulus.value(place(frequencyHz))), phase(frequencyHz));
    }

    /** In radians, without jumps of 2π. */
    public double phase(double frequencyHz) {
        return phase.value(place(frequencyHz));
    }

    private double place(double frequencyHz) {
        return Math.clamp(Math.log(frequencyHz), logFrequencies[0], logFrequencies[logFrequencies.length - 1]);
    }
}
