package org.argand.analysis.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Unit;

/**
 * A spectrum between its points, so that sweeps on different frequencies can be compared. ln|Z| and the two parts of
 * Z/|Z| follow Akima splines in ln f, which an outlier disturbs only nearby; under five points they follow straight
 * lines. So a capacitor, or any other power law, is exact however sparse the sweep. Repeated frequencies are averaged.
 */
public final class SpectrumCurve {
    /** Instruments round their frequencies, so one this far past the end, in ln f, still counts as measured. */
    private static final double END_SLACK = 0.02;

    private static final double SAME_FREQUENCY = 1e-3;
    private static final int FEWEST_FOR_SPLINE = 5;

    private final Spectrum spectrum;
    private final double[] knots;
    private final PolynomialFunction[] logScale;
    private final PolynomialFunction[] real;
    private final PolynomialFunction[] imaginary;

    private SpectrumCurve(Spectrum spectrum, List<double[]> points) {
        this.spectrum = spectrum;
        knots = points.stream().mapToDouble(point -> point[0]).toArray();
        double[] moduli = points.stream()
                .mapToDouble(point -> Math.hypot(point[1], point[2]))
                .toArray();
        boolean scaled = Arrays.stream(moduli).allMatch(modulus -> modulus > 0);
        IntToDoubleFunction scale = i -> scaled ? moduli[i] : 1;
        logScale = pieces(knots, i -> Math.log(scale.applyAsDouble(i)));
        real = pieces(knots, i -> points.get(i)[1] / scale.applyAsDouble(i));
        imaginary = pieces(knots, i -> points.get(i)[2] / scale.applyAsDouble(i));
    }

    /**
     * The curve through a spectrum's points.
     *
     * @throws InputException if it has none
     */
    public static SpectrumCurve of(Spectrum spectrum) {
        if (spectrum.size() == 0) {
            throw new InputException(spectrum.origin().name() + " has no points; leave it out");
        }
        Spectrum sorted = spectrum.sorted();
        List<double[]> points = new ArrayList<>();
        int from = 0;
        while (from < sorted.size()) {
            double first = Math.log(sorted.frequencyHz(from));
            Complex sum = Complex.ZERO;
            int to = from;
            while (to < sorted.size() && Math.log(sorted.frequencyHz(to)) - first < SAME_FREQUENCY) {
                sum = sum.plus(sorted.impedance(to++));
            }
            points.add(new double[] {first, sum.re() / (to - from), sum.im() / (to - from)});
            from = to;
        }
        return new SpectrumCurve(spectrum, points);
    }

    private static PolynomialFunction[] pieces(double[] x, IntToDoubleFunction value) {
        double[] y = new double[x.length];
        Arrays.setAll(y, value);
        if (x.length == 1) {
            return new PolynomialFunction[] {new PolynomialFunction(y)};
        }
        return x.length < FEWEST_FOR_SPLINE
                ? new LinearInterpolator().interpolate(x, y).getPolynomials()
                : new AkimaSplineInterpolator().interpolate(x, y).getPolynomials();
    }

    /**
     * Frequencies that all the spectra cover, from high to low: evenly spaced in ln f, and no more than the shortest has.
     *
     * @throws InputException if they share none
     */
    public static double[] commonFrequencies(List<Spectrum> spectra, int perDecade) {
        double high =
                spectra.stream().mapToDouble(Spectrum::maxFrequencyHz).min().orElse(Double.NaN);
        double low =
                spectra.stream().mapToDouble(Spectrum::minFrequencyHz).max().orElse(Double.NaN);
        double span = Math.log(high / low);
        if (!(span > -END_SLACK)) {
            throw new InputException("the spectra have no frequency in common; use sweeps over one range");
        }
        int fewest = spectra.stream().mapToInt(Spectrum::size).min().orElseThrow();
        if (span < END_SLACK || fewest == 1) {
            return new double[] {high};
        }
        return new Sweep(high, low, Math.min(perDecade, (fewest - 1) / Math.log10(high / low))).frequenciesHz();
    }

    /** Whether the frequency lies within the measured range. */
    public boolean covers(double frequencyHz) {
        double x = Math.log(frequencyHz);
        return x >= knots[0] - END_SLACK && x <= knots[knots.length - 1] + END_SLACK;
    }

    /**
     * The impedance at a frequency.
     *
     * @throws InputException if that is outside the measured range
     */
    public Complex at(double frequencyHz) {
        if (!covers(frequencyHz)) {
            throw new InputException(spectrum.origin().name() + " runs from "
                    + Si.format(spectrum.minFrequencyHz(), Unit.HERTZ) + " to "
                    + Si.format(spectrum.maxFrequencyHz(), Unit.HERTZ) + ", but "
                    + Si.format(frequencyHz, Unit.HERTZ) + " is needed; measure a wider range");
        }
        double x = Math.log(frequencyHz);
        int found = Arrays.binarySearch(knots, x);
        int piece = Math.clamp(found >= 0 ? found : -found - 2, 0, real.length - 1);
        double offset = x - knots[piece];
        return new Complex(real[piece].value(offset), imaginary[piece].value(offset))
                .times(Math.exp(logScale[piece].value(offset)));
    }

    /** The spectrum at other frequencies, all within the measured range, with its conditions and origin. */
    public Spectrum resample(double[] frequenciesHz) {
        return Spectrum.of(frequenciesHz, this::at)
                .withConditions(spectrum.conditions())
                .withOrigin(spectrum.origin());
    }
}
