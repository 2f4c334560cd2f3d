package org.argand.analysis.validation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.argand.analysis.internal.spectra.PolarCurve;
import org.argand.analysis.internal.spectra.Weighted;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Spectrum;

/**
 * Z-HIT: the modulus rebuilt from the phase, which drifts far less. It holds for passive systems. With u = ln ω,
 * ln|Z|(u) = const + (2/π)·∫ᵘ φ du − (2/π)·∫₀^∞ (φ(u + v) − φ(u − v))/(e²ᵛ − 1) dv.
 *
 * <p>The usual formula keeps only the first term, −(π/6)·dφ/du, of the last integral. Keeping all of it removes that
 * formula's error of a few percent at a sharp arc, and needs no derivative of noisy data.
 */
public final class ZHit {
    /** The spacing in ln ω of the grid on which the integrals are summed. */
    private static final double STEP = 0.05;
    /** The kernel has fallen to 1e-6 at this many steps. */
    private static final int REACH = 140;
    /** The slope of the phase at each end is taken over this many steps. */
    private static final int END = 10;

    private ZHit() {}

    /**
     * The band in which the modulus is usually most reliable: 1 Hz to 1 kHz if the spectrum has a decade of that, and
     * otherwise the middle half of its decades. If no point lies there, it is the whole band.
     */
    public static Validation.Band reliableBand(Spectrum spectrum) {
        double low = spectrum.minFrequencyHz();
        double high = spectrum.maxFrequencyHz();
        double quarter = Math.pow(high / low, 0.25);
        Validation.Band band = Math.min(high, 1e3) >= 10 * Math.max(low, 1)
                ? new Validation.Band(Math.max(low, 1), Math.min(high, 1e3))
                : new Validation.Band(low * quarter, high / quarter);
        return Arrays.stream(spectrum.frequenciesHz()).anyMatch(band::contains) ? band : new Validation.Band(low, high);
    }

    /**
     * The spectrum with its measured phase and the rebuilt modulus.
     *
     * @param anchor the band in which the median of the rebuilt modulus is made to match the measured one
     * @throws InputException if there are fewer than 5 different frequencies, or none in that band
     */
    public static Spectrum rebuild(Spectrum spectrum, Validation.Band anchor) {
        Weighted.require(spectrum, "Z-HIT");
        double first = Math.log(spectrum.minFrequencyHz());
        double span = Math.log(spectrum.maxFrequencyHz()) - first;
        int steps = Math.max(END, (int) Math.ceil(span / STEP));
        double step = span / steps;
        double[] logModulus = logModulus(phase(spectrum, first, step, steps), step, steps);
        double[] rebuilt = new double[spectrum.size()];
        for (int i = 0; i < rebuilt.length; i++) {
            double position = (Math.log(spectrum.frequencyHz(i)) - first) / step;
            int k = Math.clamp((int) position, 0, steps - 1);
            rebuilt[i] = logModulus[k] + (position - k) * (logModulus[k + 1] - logModulus[k]);
        }
        double[] offsets = IntStream.range(0, rebuilt.length)
                .filter(i -> anchor.contains(spectrum.frequencyHz(i)))
                .mapToDouble(i -> Math.log(spectrum.modulus(i)) - rebuilt[i])
                .sorted()
                .toArray();
        if (offsets.length == 0) {
            throw new InputException("no point lies in the band that anchors the modulus; widen that band");
        }
        double offset = (offsets[offsets.length / 2] + offsets[(offsets.length - 1) / 2]) / 2;
        return spectrum.mapPoints(i -> Complex.polar(
                Math.exp(rebuilt[i] + offset), spectrum.impedance(i).arg()));
    }

    /** The phase on the grid, continued past each end with a slope that dies away as that of an arc does. */
    private static double[] phase(Spectrum spectrum, double first, double step, int steps) {
        PolarCurve curve = new PolarCurve(spectrum, Math.min(STEP, step));
        double[] phase = new double[steps + 1 + 2 * REACH];
        for (int k = 0; k <= steps; k++) {
            phase[REACH + k] = curve.phase(Math.exp(first + k * step));
        }
        int last = REACH + steps;
        double lowSlope = (phase[REACH] - phase[REACH + END]) / (END * step);
        double highSlope = (phase[last] - phase[last - END]) / (END * step);
        for (int k = 1; k <= REACH; k++) {
            phase[REACH - k] = phase[REACH] - lowSlope * Math.expm1(-k * step);
            phase[last + k] = phase[last] - highSlope * Math.expm1(-k * step);
        }
        return phase;
    }

    /** Both integrals by the trapezoidal rule; the second integrand tends to dφ/du at v = 0. */
    private static double[] logModulus(double[] phase, double step, int steps) {
        double[] kernel = new double[REACH + 1];
        Arrays.setAll(kernel, m -> m == 0 ? 0 : step / Math.expm1(2 * m * step));
        kernel[1] += 0.25;
        double[] logModulus = new double[steps + 1];
        double integral = 0;
        for (int k = 0; k <= steps; k++) {
            int at = REACH + k;
            integral += step * (phase[at] + phase[at - 1]) / 2;
            double correction = 0;
            for (int m = 1; m <= REACH; m++) {
                correction += kernel[m] * (phase[at + m] - phase[at - m]);
            }
            logModulus[k] = 2 / Math.PI * (integral - correction);
        }
        return logModulus;
    }
}
