package org.argand.analysis.correction;

import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.argand.analysis.internal.spectra.PolarCurve;
import org.argand.analysis.internal.spectra.Sorted;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.Indicator;
import org.argand.core.InputException;
import org.argand.core.Normalisation;
import org.argand.core.Phrases;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.UsageException;

/** Corrections of one spectrum. A part or a standard is a function from frequency in hertz to impedance. */
public final class Corrections {
    /** The relative step by which a correction's slope is found. */
    private static final double PROBE = 1e-7;

    private Corrections() {}

    /**
     * A measured spectrum as a function, interpolated in ln|Z| and phase between its points. It throws an
     * {@link InputException} for a frequency outside its band.
     */
    public static DoubleFunction<Complex> interpolated(Spectrum spectrum) {
        if (spectrum.size() == 0) {
            throw new InputException(spectrum.origin().name() + " has no points");
        }
        PolarCurve curve = new PolarCurve(spectrum, 1e-9);
        double low = spectrum.minFrequencyHz();
        double high = spectrum.maxFrequencyHz();
        return frequency -> {
            if (frequency < low * (1 - Sorted.SAME_FREQUENCY) || frequency > high * (1 + Sorted.SAME_FREQUENCY)) {
                throw new InputException(spectrum.origin().name() + " covers " + Phrases.hertz(low) + " to "
                        + Phrases.hertz(high) + ", but is needed at " + Phrases.hertz(frequency)
                        + "; narrow the band with fmin and fmax");
            }
            return curve.impedance(frequency);
        };
    }

    /** Z − Zpart. */
    public static Spectrum subtractSeries(Spectrum spectrum, DoubleFunction<Complex> part) {
        return map(spectrum, (frequency, z) -> z.minus(part.apply(frequency)));
    }

    /** 1/(1/Z − 1/Zpart) = Z·Zpart/(Zpart − Z). */
    public static Spectrum subtractParallel(Spectrum spectrum, DoubleFunction<Complex> part) {
        return map(spectrum, (frequency, z) -> withoutParallel(z, part.apply(frequency)));
    }

    static Complex withoutParallel(Complex whole, Complex part) {
        return whole.times(part.over(part.minus(whole)));
    }

    /**
     * The impedance that the same electrode would have with another area: Z·area/reference. With a reference of 1 cm² its
     * numbers are those of the area-specific impedance in Ω·cm². Its area condition becomes the reference, and it is marked
     * as {@link Normalisation normalised}. One that is so already is scaled from its own reference instead.
     */
    public static Spectrum toArea(Spectrum spectrum, double areaSquareMetres, double referenceSquareMetres) {
        Conditions conditions = spectrum.conditions();
        double factor = Normalisation.reference(conditions).orElse(areaSquareMetres) / referenceSquareMetres;
        if (!(areaSquareMetres > 0 && factor > 0 && Double.isFinite(factor))) {
            throw new UsageException("an area must be a positive number");
        }
        double electrode =
                conditions.size(Normalisation.FROM, Unit.SQUARE_METRE).orElse(areaSquareMetres);
        return spectrum.times(factor)
                .withConditions(conditions
                        .with(Conditions.AREA, referenceSquareMetres, Unit.SQUARE_METRE)
                        .with(Normalisation.TO, referenceSquareMetres, Unit.SQUARE_METRE)
                        .with(Normalisation.FROM, electrode, Unit.SQUARE_METRE));
    }

    /** Applies a function of frequency and impedance. Standard deviations follow it by its slope. */
    static Spectrum map(Spectrum spectrum, BiFunction<Double, Complex, Complex> correction) {
        Spectrum corrected = spectrum.mapPoints(i -> {
            Complex value = correction.apply(spectrum.frequencyHz(i), spectrum.impedance(i));
            if (!value.isFinite()) {
                throw new InputException(
                        "the correction leaves no finite impedance at " + Phrases.hertz(spectrum.frequencyHz(i))
                                + "; check that the data, the parts and the standards all differ");
            }
            return value;
        });
        if (!spectrum.quality().has(Indicator.SD_REAL)) {
            return corrected;
        }
        double[] real = new double[spectrum.size()];
        double[] imaginary = new double[spectrum.size()];
        for (int i = 0; i < real.length; i++) {
            double step = PROBE * spectrum.modulus(i);
            Complex slope = correction
                    .apply(spectrum.frequencyHz(i), spectrum.impedance(i).plus(step))
                    .minus(corrected.impedance(i))
                    .times(1 / step);
            Complex deviations = spectrum.quality().deviations(i, slope);
            real[i] = deviations.re();
            imaginary[i] = deviations.im();
        }
        return corrected.withQuality(
                corrected.quality().with(Indicator.SD_REAL, real).with(Indicator.SD_IMAGINARY, imaginary));
    }
}
