package org.argand.analysis.drt.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.argand.analysis.drt.Drt;
import org.argand.analysis.internal.spectra.Weighted;
import org.argand.analysis.validation.KramersKronig;
import org.argand.analysis.validation.Validation;
import org.argand.core.Progress;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;

/**
 * The points from which a distribution is found. Outliers, drift and the errors of long leads would each become a false peak.
 *
 * @param why what was left out, as a sentence; empty if nothing was
 */
public record UsablePoints(Spectrum kept, Spectrum leftOut, String why) {
    /** The leads dominate where Im Z is above this share of Re Z. */
    private static final double INDUCTIVE = 0.25;
    /** Those points stay if an inductance explains them to this share of |Z|. */
    private static final double EXPLAINED = 0.01;
    /** Ends that fail the validation go if this share of the points stays. Otherwise all stay, and the misfit gets a warning. */
    private static final double MOSTLY_VALID = 2.0 / 3;

    static UsablePoints all(Spectrum spectrum) {
        return new UsablePoints(spectrum, spectrum.select(i -> false), "");
    }

    static UsablePoints of(Spectrum spectrum, Drt method, Progress progress) {
        Weighted.require(spectrum, "the DRT");
        Validation validation = KramersKronig.automatic().test(spectrum, progress);
        List<Integer> outliers = validation.outliers();
        double top = belowLeads(spectrum.select(i -> !outliers.contains(i)), method, progress);
        Validation.Band valid = validation
                .validRange()
                .filter(band -> validation.validPoints().size() >= MOSTLY_VALID * spectrum.size())
                .orElse(new Validation.Band(0, Double.POSITIVE_INFINITY));
        IntPredicate led = i -> spectrum.frequencyHz(i) > top;
        IntPredicate stray = led.negate().and(outliers::contains);
        IntPredicate invalid = led.or(stray).negate().and(i -> !valid.contains(spectrum.frequencyHz(i)));
        IntPredicate leftOut = led.or(stray).or(invalid);
        List<String> reasons = new ArrayList<>();
        count(spectrum.select(stray), "off the curve", reasons);
        count(spectrum.select(invalid), "failing the Kramers-Kronig test", reasons);
        count(spectrum.select(led), "dominated by the leads", reasons);
        if (reasons.isEmpty()) {
            return all(spectrum);
        }
        Spectrum kept = spectrum.select(leftOut.negate());
        return new UsablePoints(
                kept,
                spectrum.select(leftOut),
                "Left out: " + String.join(", ", reasons) + ". The rest spans "
                        + Si.format(kept.minFrequencyHz(), Unit.HERTZ, 3) + " to "
                        + Si.format(kept.maxFrequencyHz(), Unit.HERTZ, 3) + ".");
    }

    private static void count(Spectrum points, String reason, List<String> reasons) {
        if (points.size() > 0) {
            reasons.add(points.size() + (points.size() == 1 ? " point " : " points ") + reason);
        }
    }

    /** The highest frequency to keep. */
    private static double belowLeads(Spectrum spectrum, Drt method, Progress progress) {
        Spectrum rising = spectrum.sorted();
        int end = rising.size();
        while (end > 0 && rising.imaginary(end - 1) > INDUCTIVE * rising.real(end - 1)) {
            end--;
        }
        if (end == rising.size() || end < Math.max(rising.size() / 2, 4 * Weighted.MIN_FREQUENCIES)) {
            return Double.POSITIVE_INFINITY;
        }
        Spectrum rebuilt = method.solve(rising, progress).rebuilt();
        boolean explained = IntStream.range(end, rising.size())
                .allMatch(i -> rising.impedance(i).minus(rebuilt.impedance(i)).abs() < EXPLAINED * rising.modulus(i));
        return explained ? Double.POSITIVE_INFINITY : rising.frequencyHz(end - 1);
    }
}
