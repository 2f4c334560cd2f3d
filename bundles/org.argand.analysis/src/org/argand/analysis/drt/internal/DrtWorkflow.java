package org.argand.analysis.drt.internal;

import java.util.List;
import java.util.stream.Stream;
import org.argand.analysis.drt.Distribution;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.catalog.Catalog;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** The distribution of relaxation times of one spectrum. */
public final class DrtWorkflow implements Workflow {
    private static final Setting<Boolean> CURVES = Setting.flag(
                    "curves", "Also return the distribution as a table, and the rebuilt spectrum")
            .labelled("Return the curves")
            .advanced();

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(DrtSettings.ALL.stream(), Stream.of(CURVES)).toList();
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        FrequencyRange.check(settings);
    }

    @Override
    public Result run(Run run) {
        UsablePoints points = DrtSettings.points(FrequencyRange.apply(run.settings(), run.spectrum()), run);
        Spectrum spectrum = points.kept();
        Distribution found = DrtSettings.method(run.settings()).solve(spectrum, run.progress());
        Table.Builder peaks = PeakTable.columns(Table.builder("peaks", "Peaks"));
        found.peaks().forEach(peak -> PeakTable.add(peaks, peak));
        SpectrumPlots overlay = new SpectrumPlots().points("Data", spectrum).line("Rebuilt", found.rebuilt());
        if (points.leftOut().size() > 0) {
            overlay.points("Left out", points.leftOut());
        }
        Result.Builder result = values(
                        found, points, run.find(DrtSettings.LAMBDA).isPresent())
                .table(peaks.build())
                .plots(DistributionPlots.of(found))
                .plot(overlay.nyquist())
                .plot(SpectrumPlots.residuals("drt-residuals", "DRT residuals", spectrum, found.rebuilt()))
                .notices(found.notices());
        found.seed()
                .ifPresentOrElse(
                        seed -> result.text("circuit", "Circuit", seed.circuit())
                                .text("start", "Start values", seed.startText()),
                        () -> result.info("No series circuit with positive values has these peaks, so none is given."));
        if (run.get(CURVES)) {
            result.table(curve(found)).measurement(found.rebuilt());
        }
        return result.build();
    }

    private static Result.Builder values(Distribution found, UsablePoints points, boolean givenLambda) {
        Result.Builder result = Result.builder()
                .answer(DrtAnswer.of(found, points))
                .value("series_resistance", "Series resistance", found.seriesResistanceOhm(), Unit.OHM)
                .value("area", "Area of the distribution", found.areaOhm(), Unit.OHM);
        found.inductanceHenry().ifPresent(l -> result.value("inductance", "Series inductance", l, Unit.HENRY));
        found.capacitanceFarad().ifPresent(c -> result.value("capacitance", "Series capacitance", c, Unit.FARAD));
        found.tailExponent().ifPresent(n -> result.value("tail_exponent", "Exponent of the tail", n, Unit.NONE));
        return result.value("lambda", "λ", found.lambda(), Unit.NONE)
                .text("lambda_choice", "λ chosen by", givenLambda ? "the user" : "the discrepancy principle")
                .value("residual_rms", "Residual rms / |Z|", found.residualRms(), Unit.NONE)
                .value("residual_max", "Largest residual / |Z|", found.residualMax(), Unit.NONE)
                .text("peak_method", "Peaks are", found.peaksAreFitted() ? "fitted arcs" : "areas between valleys");
    }

    private static Table curve(Distribution found) {
        Table.Builder table = Table.builder("distribution", "Distribution")
                .column("tau_s", "τ", Unit.SECOND)
                .column("gamma_ohm", "γ per ln τ", Unit.OHM)
                .column("gamma_stderr_ohm", "Std. error from noise", Unit.OHM)
                .column("gamma_low_ohm", "Band from", Unit.OHM)
                .column("gamma_high_ohm", "Band to", Unit.OHM);
        double[] taus = found.tausSeconds();
        double[] gamma = found.gammaOhm();
        double[] errors = found.gammaStderrOhm();
        double[] low = found.gammaLowOhm();
        double[] high = found.gammaHighOhm();
        for (int k = 0; k < taus.length; k++) {
            table.row(taus[k], gamma[k], errors[k], low[k], high[k]);
        }
        return table.build();
    }
}
