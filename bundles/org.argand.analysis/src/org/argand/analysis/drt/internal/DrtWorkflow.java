package org.argand.analysis.drt.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.analysis.drt.Distribution;
import org.argand.analysis.drt.Peak;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.catalog.Catalog;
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

/** The distribution of relaxation times of one spectrum. */
public final class DrtWorkflow implements Workflow {
    static final Axis TAU = Axis.log("Time constant τ", Unit.SECOND);

    private static final Setting<Boolean> CURVES =
            Setting.flag("curves", "Also return the distribution as a table, and the rebuilt spectrum");
    private static final double NORMAL_95 = 1.96;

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
        Spectrum spectrum = FrequencyRange.apply(run.settings(), run.spectrum());
        Distribution found = DrtSettings.method(run.settings()).solve(spectrum, run.progress());
        Table.Builder peaks = PeakTable.columns(Table.builder("peaks", "Peaks"));
        found.peaks().forEach(peak -> PeakTable.add(peaks, peak));
        Result.Builder result = values(found, run.find(DrtSettings.LAMBDA).isPresent())
                .table(peaks.build())
                .plot(plot(found))
                .plot(new SpectrumPlots()
                        .points("Data", spectrum)
                        .line("Rebuilt", found.rebuilt())
                        .nyquist())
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

    private static Result.Builder values(Distribution found, boolean givenLambda) {
        Result.Builder result = Result.builder()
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
                .column("gamma_stderr_ohm", "Std. error", Unit.OHM);
        double[] taus = found.tausSeconds();
        double[] gamma = found.gammaOhm();
        double[] errors = found.gammaStderrOhm();
        for (int k = 0; k < taus.length; k++) {
            table.row(taus[k], gamma[k], errors[k]);
        }
        return table.build();
    }

    private static Plot plot(Distribution found) {
        double[] taus = found.tausSeconds();
        double[] gamma = found.gammaOhm();
        double[] errors = found.gammaStderrOhm();
        double[] low = new double[taus.length];
        double[] high = new double[taus.length];
        for (int k = 0; k < taus.length; k++) {
            low[k] = Math.max(gamma[k] - NORMAL_95 * errors[k], gamma[k] < 0 ? Double.NEGATIVE_INFINITY : 0);
            high[k] = gamma[k] + NORMAL_95 * errors[k];
        }
        int first = (int) IntStream.range(0, taus.length)
                .takeWhile(k -> !found.isMeasured(taus[k]))
                .count();
        int end = first + (int) Arrays.stream(taus).filter(found::isMeasured).count();
        List<Series> series = new ArrayList<>();
        series.add(Series.band("γ, with 95 % noise band", taus, low, high));
        series.add(line("γ, with 95 % noise band", taus, gamma, first, end));
        series.add(line("Outside the measured band", taus, gamma, 0, Math.min(first + 1, taus.length)));
        series.add(line("Outside the measured band", taus, gamma, end - 1, taus.length));
        double[] tops = found.peaks().stream().mapToDouble(Peak::tauSeconds).toArray();
        series.add(Series.points(
                "Listed peaks",
                tops,
                Arrays.stream(tops).map(tau -> gamma[nearest(taus, tau)]).toArray()));
        return Plot.of("drt", "Distribution of relaxation times", TAU, Axis.linear("γ per ln τ", Unit.OHM), series);
    }

    private static int nearest(double[] taus, double tau) {
        return Math.clamp(Math.round(Math.log(tau / taus[0]) / Math.log(taus[1] / taus[0])), 0, taus.length - 1);
    }

    private static Series line(String label, double[] x, double[] y, int from, int to) {
        return Series.line(label, Arrays.copyOfRange(x, from, to), Arrays.copyOfRange(y, from, to));
    }
}
