package org.argand.analysis.series.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.analysis.drt.Distribution;
import org.argand.analysis.drt.Drt;
import org.argand.analysis.drt.Peak;
import org.argand.analysis.drt.internal.DistributionPlots;
import org.argand.analysis.drt.internal.DrtSettings;
import org.argand.analysis.drt.internal.PeakTable;
import org.argand.analysis.drt.internal.UsablePoints;
import org.argand.analysis.internal.spectra.Weighted;
import org.argand.analysis.trend.Variable;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Origin;
import org.argand.core.Parallel;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.catalog.Catalog;
import org.argand.core.plot.Axis;
import org.argand.core.plot.LegendLabels;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** The distributions of a series at one λ, so that their heights can be compared. */
public final class DrtMapWorkflow implements Workflow {
    private static final Setting<String> AGAINST = Setting.text(
                    "against", "The condition to plot against, such as cycle; by default the input order")
            .optional()
            .labelled("Plot against")
            .offering(Offer.CONDITIONS);
    /** The common λ is the median of the choices for at most so many spectra, spread over the series. */
    private static final int LAMBDA_SAMPLE = 25;

    private static final int MOST_CURVES = 12;

    /** What the map keeps of one distribution; a long series could not keep them whole. */
    private record Row(
            Origin origin, double position, double[] taus, double[] gamma, List<Peak> peaks, boolean doubtful) {
        String name() {
            return origin.name();
        }
    }

    @Override
    public Inputs inputs() {
        return Inputs.spectra(2);
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(Stream.of(AGAINST), DrtSettings.ALL.stream()).toList();
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        FrequencyRange.check(settings);
    }

    @Override
    public Result run(Run run) {
        List<Spectrum> spectra = run.spectra().stream()
                .map(spectrum -> FrequencyRange.apply(run.settings(), spectrum))
                .toList();
        Variable against = run.find(AGAINST)
                .map(name -> Variable.condition(spectra, name))
                .orElseGet(() -> Variable.of(
                        "index",
                        "Spectrum",
                        Unit.NONE,
                        IntStream.range(0, spectra.size()).asDoubleStream().toArray()));
        Result.Builder result = Result.builder();
        List<Integer> usable = usable(spectra, result);
        List<UsablePoints> points =
                Parallel.map(usable, run.context().threads(), i -> DrtSettings.points(spectra.get(i), run));
        Drt method = DrtSettings.method(run.settings());
        double lambda = run.find(DrtSettings.LAMBDA)
                .orElseGet(() ->
                        medianLambda(points.stream().map(UsablePoints::kept).toList(), method, run));
        List<Row> rows = new ArrayList<>();
        Parallel.stream(
                IntStream.range(0, usable.size()).iterator(),
                run.context().threads(),
                k -> row(
                        points.get(k).kept(),
                        against.get(usable.get(k)),
                        method.lambda(lambda).solve(points.get(k).kept(), run.progress())),
                row -> {
                    rows.add(row);
                    run.progress().report((double) rows.size() / usable.size(), row.name());
                });
        warn(rows, result);
        long trimmed = points.stream().filter(each -> each.leftOut().size() > 0).count();
        if (trimmed > 0) {
            result.info("Points were left out of " + trimmed + " of " + rows.size()
                    + " spectra, as drt leaves them out. The setting all_points keeps them.");
        }
        Axis axis = Axis.linear(against.label(), against.unit());
        return result.value("lambda", "λ", lambda, Unit.NONE)
                .text(
                        "lambda_choice",
                        "λ chosen by",
                        run.find(DrtSettings.LAMBDA).isPresent() ? "the user" : "the median of the automatic choices")
                .table(peaks(rows, against))
                .plot(map(rows, axis))
                .plot(tracks(rows, axis))
                .plot(curves(rows))
                .build();
    }

    private static List<Integer> usable(List<Spectrum> spectra, Result.Builder result) {
        List<Integer> usable = new ArrayList<>();
        String problem = "";
        for (int i = 0; i < spectra.size(); i++) {
            try {
                Weighted.require(spectra.get(i), "the DRT");
                usable.add(i);
            } catch (InputException e) {
                problem = spectra.get(i).origin().name() + " is left out: " + e.getMessage();
                result.inputFailed(problem + ".");
            }
        }
        if (usable.isEmpty()) {
            throw new InputException("no spectrum is usable; " + problem);
        }
        return usable;
    }

    private static double medianLambda(List<Spectrum> spectra, Drt method, Run run) {
        int count = Math.min(LAMBDA_SAMPLE, spectra.size());
        List<Spectrum> sample = IntStream.range(0, count)
                .mapToObj(k -> spectra.get((int) ((k + 0.5) * spectra.size() / count)))
                .toList();
        List<Double> lambdas = Parallel.map(
                sample,
                run.context().threads(),
                one -> method.solve(one, run.progress()).lambda());
        return lambdas.stream().sorted().toList().get(count / 2);
    }

    private static Row row(Spectrum spectrum, double position, Distribution found) {
        boolean doubtful = found.notices().stream().anyMatch(notice -> notice.level() == Notice.Level.WARNING);
        return new Row(spectrum.origin(), position, found.tausSeconds(), found.gammaOhm(), found.peaks(), doubtful);
    }

    private static void warn(List<Row> rows, Result.Builder result) {
        List<String> doubtful =
                rows.stream().filter(Row::doubtful).map(Row::name).toList();
        if (!doubtful.isEmpty()) {
            result.warning(
                    doubtful.size() + " of " + rows.size() + " distributions miss their data or have a doubtful series"
                            + " resistance, first that of " + doubtful.getFirst() + ". Run drt on it for the details.");
        }
        if (rows.stream().map(Row::position).distinct().count() < rows.size()) {
            result.warning("Some spectra have the same value of the condition, so they hide one another in the map.");
        }
    }

    private static Table peaks(List<Row> rows, Variable against) {
        Table.Builder table = PeakTable.columns(Table.builder("peaks", "Peaks")
                .column("spectrum", "Spectrum")
                .column("position", against.key(), against.unit()));
        rows.forEach(row -> row.peaks.forEach(peak -> PeakTable.add(table, peak, row.name(), row.position)));
        return table.build();
    }

    private static Plot map(List<Row> rows, Axis axis) {
        Series cells = Series.cells(
                "γ per ln τ (Ω)",
                rows.stream().flatMapToDouble(row -> Arrays.stream(row.taus)).toArray(),
                rows.stream()
                        .flatMapToDouble(row -> Arrays.stream(row.taus).map(tau -> row.position))
                        .toArray(),
                rows.stream().flatMapToDouble(row -> Arrays.stream(row.gamma)).toArray());
        return Plot.of("drt-map", "Distribution of relaxation times", DistributionPlots.TAU, axis, cells);
    }

    /** Of a long series some curves are drawn, evenly spread. */
    private static Plot curves(List<Row> rows) {
        int count = Math.min(MOST_CURVES, rows.size());
        List<Row> drawn = IntStream.range(0, count)
                .mapToObj(k -> rows.get(k * (rows.size() - 1) / Math.max(1, count - 1)))
                .toList();
        List<String> labels = LegendLabels.of(
                drawn.stream().map(Row::name).toList(),
                drawn.stream().map(Row::origin).toList());
        return Plot.of(
                "drt-curves",
                "Distributions" + (count < rows.size() ? " of " + count + " of the " + rows.size() + " spectra" : ""),
                DistributionPlots.TAU,
                Axis.linear("γ per ln τ", Unit.OHM),
                IntStream.range(0, count)
                        .mapToObj(k -> Series.line(labels.get(k), drawn.get(k).taus, drawn.get(k).gamma))
                        .toList());
    }

    private static Plot tracks(List<Row> rows, Axis axis) {
        Series points = Series.points(
                "Peaks",
                rows.stream()
                        .flatMap(row -> row.peaks.stream())
                        .mapToDouble(Peak::tauSeconds)
                        .toArray(),
                rows.stream()
                        .flatMapToDouble(row -> row.peaks.stream().mapToDouble(peak -> row.position))
                        .toArray());
        return Plot.of("drt-peaks", "Places of the peaks", DistributionPlots.TAU, axis, points);
    }
}
