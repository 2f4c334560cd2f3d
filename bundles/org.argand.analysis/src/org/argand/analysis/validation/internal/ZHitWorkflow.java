package org.argand.analysis.validation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.analysis.internal.spectra.Weighted;
import org.argand.analysis.validation.Validation;
import org.argand.analysis.validation.ZHit;
import org.argand.core.Notice;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.internal.linear.Vectors;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** Compares the measured modulus with the one that the phase implies. */
public final class ZHitWorkflow implements Workflow {
    private static final Setting<List<Double>> ANCHOR = Setting.numbers(
                    "anchor", Unit.HERTZ, "LOW,HIGH: where the measured modulus is trusted; by default 1 Hz to 1 kHz")
            .positive()
            .optional()
            .labelled("Trusted band", "Where the measured modulus is trusted; by default 1 Hz to 1 kHz")
            .inRanges();

    /** Of neighbouring points: the ratio of their frequencies, and the change of phase in radians. */
    private static final double WIDEST_STEP = 3.5;

    private static final double STEEPEST_TURN = Math.toRadians(35);

    @Override
    public List<Setting<?>> settings() {
        return List.of(ANCHOR, FrequencyRange.MIN, FrequencyRange.MAX);
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        FrequencyRange.check(settings);
        if (settings.find(ANCHOR)
                .filter(band -> band.size() != 2 || band.get(0) >= band.get(1))
                .isPresent()) {
            throw new UsageException("setting anchor: give two rising frequencies, such as 1,1k");
        }
    }

    @Override
    public Result run(Run run) {
        Spectrum spectrum = FrequencyRange.apply(run.settings(), run.spectrum());
        Weighted.require(spectrum, "Z-HIT");
        Validation.Band anchor = run.find(ANCHOR)
                .map(band -> new Validation.Band(band.get(0), band.get(1)))
                .orElseGet(() -> ZHit.reliableBand(spectrum));
        Spectrum rebuilt = ZHit.rebuild(spectrum, anchor);
        double[] deviations = new double[spectrum.size()];
        Arrays.setAll(deviations, i -> 1 - rebuilt.modulus(i) / spectrum.modulus(i));
        int worst = 0;
        for (int i = 0; i < deviations.length; i++) {
            worst = Math.abs(deviations[i]) > Math.abs(deviations[worst]) ? i : worst;
        }
        double rms = Math.sqrt(Vectors.dot(deviations, deviations) / deviations.length);
        Result.Builder result = Result.builder()
                .value("deviation_rms", "Deviation rms / |Z|", rms, Unit.NONE)
                .value("deviation_max", "Largest deviation / |Z|", Math.abs(deviations[worst]), Unit.NONE)
                .value("deviation_frequency", "Largest at", spectrum.frequencyHz(worst), Unit.HERTZ)
                .value("anchor_fmin", "Anchored from", anchor.lowHz(), Unit.HERTZ)
                .value("anchor_fmax", "Anchored to", anchor.highHz(), Unit.HERTZ)
                .plot(new SpectrumPlots()
                        .points("Data", spectrum)
                        .line("Z-HIT", rebuilt)
                        .bodeModulus())
                .plot(plot(spectrum, deviations))
                .measurement(rebuilt.withNotice(Notice.info("The modulus was rebuilt from the phase by Z-HIT.")));
        if (IntStream.range(0, spectrum.size()).anyMatch(i -> spectrum.real(i) < -0.1 * spectrum.modulus(i))) {
            result.warning(
                    "Re Z is negative in places. Z-HIT holds only for passive systems, so it may be wrong here.");
        }
        warnOfGaps(spectrum.sorted(), result);
        return result.build();
    }

    /** The phase is integrated, so what it does between two points enters the modulus at all beyond them. */
    private static void warnOfGaps(Spectrum sorted, Result.Builder result) {
        IntStream.range(1, sorted.size())
                .filter(i -> sorted.frequencyHz(i) > WIDEST_STEP * sorted.frequencyHz(i - 1)
                        || Math.abs(sorted.impedance(i)
                                        .over(sorted.impedance(i - 1))
                                        .arg())
                                > STEEPEST_TURN)
                .findFirst()
                .ifPresent(
                        i -> result.warning(
                                "The points at " + Si.format(sorted.frequencyHz(i - 1), Unit.HERTZ, 3) + " and "
                                        + Si.format(sorted.frequencyHz(i), Unit.HERTZ, 3)
                                        + " are too far apart in frequency or phase for Z-HIT, so the deviation may be its own. Measure more points there, or narrow the band."));
    }

    private static Plot plot(Spectrum spectrum, double[] deviations) {
        return Plot.of(
                "zhit-residuals",
                "Measured minus rebuilt modulus",
                Axis.FREQUENCY,
                Axis.linear("Deviation / |Z|", Unit.PERCENT),
                Series.points(
                        "Modulus",
                        spectrum.frequenciesHz(),
                        Arrays.stream(deviations).map(d -> 100 * d).toArray()));
    }
}
