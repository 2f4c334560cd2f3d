package org.argand.materials.internal;

import java.util.List;
import org.argand.analysis.correction.Gaps;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.fitting.CircuitChoice;
import org.argand.fitting.FitResult;

/**
 * A semiconductor's capacitance in each spectrum of a series; NaN where a spectrum gives none.
 *
 * @param atOtherFrequencies the same at both ends of the sweep, if the capacitance depends on the frequency
 */
record DepletionCapacitances(double[] farads, List<double[]> atOtherFrequencies) {
    /** C = −1/(ωZ″) at one frequency. */
    static DepletionCapacitances at(double frequencyHz, List<Spectrum> spectra, Result.Builder result) {
        spectra.forEach(
                spectrum -> result.noticesAbout(spectrum, Gaps.of(spectrum).warning("the spectrum", frequencyHz)));
        return new DepletionCapacitances(
                spectra.stream()
                        .mapToDouble(spectrum -> possible(-1
                                / (2
                                        * Math.PI
                                        * frequencyHz
                                        * SpectrumCurve.of(spectrum)
                                                .at(frequencyHz)
                                                .im())))
                        .toArray(),
                List.of());
    }

    /** From R + R ‖ C; or if that fits clearly worse, from R + R ‖ CPE in the middle of the sweep. */
    static DepletionCapacitances fitted(Run run, Result.Builder result) {
        List<FitResult> fits = SampleSeries.fitBest(
                List.of("rc", "rq"),
                run.spectra().stream()
                        .map(one -> FrequencyRange.apply(run.settings(), one))
                        .toList(),
                run);
        fits.forEach(fit -> result.noticesAbout(
                fit.data(), CircuitChoice.against(fit, List.of()).warnings()));
        if (fits.getFirst().circuit().model().equals("rc")) {
            return new DepletionCapacitances(
                    fits.stream()
                            .mapToDouble(
                                    fit -> fit.quantity("C1").stderr() < fit.value("C1") ? fit.value("C1") : Double.NaN)
                            .toArray(),
                    List.of());
        }
        double low = fits.getFirst().data().minFrequencyHz();
        double high = fits.getFirst().data().maxFrequencyHz();
        result.info("The capacitance depends on the frequency, as a CPE's does. It is taken at "
                + Si.format(Math.sqrt(low * high), Unit.HERTZ, 3)
                + ", and the errors allow for its values at the ends of the sweep.");
        return new DepletionCapacitances(of(fits, Math.sqrt(low * high)), List.of(of(fits, low), of(fits, high)));
    }

    /** A CPE's Im Y/ω. */
    private static double[] of(List<FitResult> fits, double frequencyHz) {
        return fits.stream()
                .mapToDouble(fit -> fit.quantity("Q").stderr() < fit.value("Q")
                        ? possible(fit.value("Q")
                                * Math.pow(2 * Math.PI * frequencyHz, fit.value("n") - 1)
                                * Math.sin(fit.value("n") * Math.PI / 2))
                        : Double.NaN)
                .toArray();
    }

    private static double possible(double farad) {
        return farad > 0 && Double.isFinite(farad) ? farad : Double.NaN;
    }
}
