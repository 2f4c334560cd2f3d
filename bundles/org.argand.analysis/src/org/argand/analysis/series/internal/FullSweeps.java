package org.argand.analysis.series.internal;

import java.util.List;
import java.util.function.Predicate;
import org.argand.analysis.correction.Gaps;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.workflow.Result;

/** Keeps one broken-off sweep from narrowing the frequencies of a whole series. */
final class FullSweeps {
    /** A sweep under this share of the usual span, in decades, has been broken off. */
    private static final double SHORTEST = 0.8;

    private FullSweeps() {}

    /** The spectra that cover the given frequencies, or without any, about the usual span. Others get a warning. */
    static List<Spectrum> complete(List<Spectrum> spectra, List<Double> frequenciesHz, Result.Builder result) {
        double[] spans =
                spectra.stream().mapToDouble(Spectrum::decades).sorted().toArray();
        Predicate<Spectrum> complete = frequenciesHz.isEmpty()
                ? spectrum -> spectrum.decades() >= SHORTEST * spans[spans.length / 2]
                : spectrum -> frequenciesHz.stream().allMatch(SpectrumCurve.of(spectrum)::covers);
        List<Spectrum> dropped = spectra.stream().filter(complete.negate()).toList();
        if (dropped.size() == spectra.size()) {
            throw new InputException("no spectrum covers the chosen frequencies; choose some that were measured");
        }
        dropped.forEach(one -> result.warningAbout(one, "left out for covering too few frequencies."));
        return spectra.stream().filter(complete).toList();
    }

    /** Warns of the spectra that are interpolated across a wide gap at these frequencies. */
    static void warnOfGaps(List<Spectrum> spectra, double[] frequenciesHz, Result.Builder result) {
        spectra.forEach(one -> result.noticesAbout(one, Gaps.of(one).warning("the spectrum", frequenciesHz)));
    }
}
