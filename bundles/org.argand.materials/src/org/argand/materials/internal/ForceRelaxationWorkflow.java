package org.argand.materials.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.analysis.trend.Arrhenius;
import org.argand.core.InputException;
import org.argand.core.Parallel;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.formats.NumberTable;

/** Time-domain electrostatic force spectroscopy, after Roling et al.: one curve, curves over temperature, or a grid of them. */
public final class ForceRelaxationWorkflow implements Workflow {
    private static final Setting<Path> CURVES = Setting.inputFile(
            "curves", "A table of time and signal; columns temperature, or x and y, tell curves apart");
    private static final Setting<Boolean> STRETCHED = Setting.flag(
                    "stretched",
                    "Fit a stretched exponential; unless this is set, it is taken where it fits clearly better")
            .labelled("Stretched exponential");
    private static final Setting<Double> STRAY = Setting.number(
                    "stray_capacitance", Unit.FARAD, "Cs, to get Cv, Cn and Rn from one curve of capacitance")
            .between(0, 1)
            .usually(0, 1e-9)
            .optional()
            .shownIn("pF");
    private static final String[] SIGNAL = {"signal", "shift", "frequency_shift", "capacitance", "force"};
    private static final int MOST_PLOTTED = 8;

    /** Where a curve was taken; NaN for what the table does not give. */
    private record Place(double temperatureK, double x, double y) {}

    private record Curve(Place place, double[] times, double[] signal, Relaxation fit) {}

    @Override
    public Inputs inputs() {
        return Inputs.NONE;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(CURVES, STRETCHED, STRAY);
    }

    @Override
    public Result run(Run run) {
        NumberTable table = NumberTable.read(run.get(CURVES));
        List<Curve> first = fit(table, run.get(STRETCHED), run);
        boolean stretches = !run.get(STRETCHED) && isStretched(first);
        List<Curve> curves = stretches && !run.settings().isGiven(STRETCHED) ? fit(table, true, run) : first;
        Unit unit = curves.getFirst().fit.unit();
        Result.Builder result = Result.builder().notices(table.notices());

        List<Curve> resolved =
                curves.stream().filter(curve -> curve.fit.isResolved()).toList();
        if (curves.size() == 1 && resolved.isEmpty()) {
            result.warning(
                    "The curve shows no relaxation within the recorded times, so τ and the strength mean little.");
        } else if (resolved.size() < curves.size()) {
            result.warning(
                    "In " + (curves.size() - resolved.size()) + " of " + curves.size()
                            + " curves τ is not determined or lies outside the recorded times; they enter no map or activation energy.");
        }
        if (stretches && run.settings().isGiven(STRETCHED)) {
            result.warning(
                    "A stretched exponential fits clearly better, so τ and the strength are biased; set stretched=true.");
        }
        if (curves.size() == 1) {
            single(curves.getFirst().fit, run, result);
        } else if (run.find(STRAY).isPresent()) {
            result.warning("stray_capacitance is used only for a single curve.");
        }
        result.table(table(curves, unit)).plot(plot(curves, unit));
        List<String> answer = new ArrayList<>(List.of(times(resolved)));
        addOverPlaces(resolved, unit, result).ifPresent(answer::add);
        if (curves != first) {
            answer.add("The relaxation is stretched, so a stretched exponential was fitted.");
        }
        return result.answer(answer.toArray(String[]::new)).build();
    }

    /** Whether a stretched exponential is clearly better for more curves than noise would make it. */
    private static boolean isStretched(List<Curve> curves) {
        return 10
                        * curves.stream()
                                .filter(curve -> curve.fit.isResolved()
                                        && curve.fit.isBeatenBy(
                                                Relaxation.of(curve.times, curve.signal, curve.fit.unit(), true)))
                                .count()
                > curves.size();
    }

    private static String times(List<Curve> resolved) {
        DoubleSummaryStatistics taus = Arrays.stream(
                        column(resolved, curve -> curve.fit.tau().value()))
                .summaryStatistics();
        return switch (resolved.size()) {
            case 0 -> "No relaxation shows within the recorded times.";
            case 1 ->
                "The relaxation time is "
                        + Phrases.magnitude(resolved.getFirst().fit.tau()) + ".";
            default ->
                "The relaxation times of " + resolved.size() + " curves run from "
                        + Si.format(taus.getMin(), Unit.SECOND, 3) + " to " + Si.format(taus.getMax(), Unit.SECOND, 3)
                        + ".";
        };
    }

    /** Adds the Arrhenius plot, with a sentence for the answer, or else the map. */
    private static Optional<String> addOverPlaces(List<Curve> resolved, Unit unit, Result.Builder result) {
        double[] temperatures = column(resolved, curve -> curve.place.temperatureK);
        if (Arrays.stream(temperatures).distinct().count() > 1) {
            Arrhenius line = Arrhenius.fit(
                    temperatures, column(resolved, curve -> curve.fit.tau().value()), Arrhenius.Law.RESISTANCE);
            result.value("activation_energy", "Activation energy", line.energy())
                    .plot(Arrhenius.plot("arrhenius", "τ", Unit.SECOND, line.series("τ")));
            if (line.bends()) {
                result.warning("τ: " + SampleSeries.BENT);
            }
            return Optional.of("Their activation energy is " + Phrases.of(line.energy()) + ".");
        }
        if (resolved.size() > 1 && !Double.isNaN(resolved.getFirst().place.x + resolved.getFirst().place.y)) {
            result.plot(new Plot(
                    "map",
                    "Relaxation strength",
                    Axis.linear("x", Unit.METRE),
                    Axis.linear("y", Unit.METRE),
                    true,
                    List.of(Series.cells(
                            ("|Strength| " + unit.symbol()).strip(),
                            column(resolved, curve -> curve.place.x),
                            column(resolved, curve -> curve.place.y),
                            column(
                                    resolved,
                                    curve -> Math.abs(curve.fit.strength().value()))))));
        }
        return Optional.empty();
    }

    /** A column that tells the curves apart. */
    private record Coordinate(String key, String label, Unit unit, ToDoubleFunction<Place> value) {}

    private static Table table(List<Curve> curves, Unit unit) {
        List<Coordinate> given = Stream.of(
                        new Coordinate("temperature_k", "Temperature", Unit.KELVIN, Place::temperatureK),
                        new Coordinate("x_m", "x", Unit.METRE, Place::x),
                        new Coordinate("y_m", "y", Unit.METRE, Place::y))
                .filter(one -> !Double.isNaN(one.value.applyAsDouble(curves.getFirst().place)))
                .toList();
        Table.Builder table = Table.builder("curves", "Curves");
        given.forEach(one -> table.column(one.key, one.label, one.unit));
        table.column("tau_s", "τ", Unit.SECOND)
                .column("strength", "Strength", unit)
                .column("beta", "β")
                .column("note", "");
        for (Curve curve : curves) {
            List<Object> row = new ArrayList<>();
            given.forEach(one -> row.add(one.value.applyAsDouble(curve.place)));
            row.addAll(List.of(
                    curve.fit.tau(),
                    curve.fit.strength(),
                    curve.fit.beta().value(),
                    curve.fit.isResolved() ? "" : "not resolved"));
            table.row(row.toArray());
        }
        return table.build();
    }

    private static List<Curve> fit(NumberTable table, boolean stretched, Run run) {
        double[] times = table.numbers(Unit.SECOND, "time", "t");
        double[] signal = table.numbers(SIGNAL);
        Unit unit = table.find(SIGNAL).orElseThrow().unit();
        double[] temperature = optional(table, "temperature", Unit.KELVIN, times.length);
        double[] x = optional(table, "x", Unit.METRE, times.length);
        double[] y = optional(table, "y", Unit.METRE, times.length);
        Map<Place, List<Integer>> rows = new LinkedHashMap<>();
        IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> times[i]))
                .forEach(i -> rows.computeIfAbsent(new Place(temperature[i], x[i], y[i]), place -> new ArrayList<>())
                        .add(i));
        if (rows.isEmpty()) {
            throw new InputException(run.get(CURVES) + " has no rows");
        }
        return Parallel.map(List.copyOf(rows.entrySet()), run.context().threads(), entry -> {
            run.progress().checkCancelled();
            double[] ownTimes =
                    entry.getValue().stream().mapToDouble(i -> times[i]).toArray();
            double[] ownSignal =
                    entry.getValue().stream().mapToDouble(i -> signal[i]).toArray();
            return new Curve(entry.getKey(), ownTimes, ownSignal, Relaxation.of(ownTimes, ownSignal, unit, stretched));
        });
    }

    private static double[] optional(NumberTable table, String key, Unit unit, int rows) {
        return table.find(key).isPresent()
                ? table.numbers(unit, key)
                : DoubleStream.generate(() -> Double.NaN).limit(rows).toArray();
    }

    private static double[] column(List<Curve> curves, ToDoubleFunction<Curve> value) {
        return curves.stream().mapToDouble(value).toArray();
    }

    private static void single(Relaxation fit, Run run, Result.Builder result) {
        result.value("tau", "τ", fit.tau())
                .value("strength", "Relaxation strength", fit.strength())
                .value("final_value", "Final value", fit.finalValue())
                .notices(fit.fit().notices());
        run.find(STRAY).ifPresent(stray -> {
            if (!fit.unit().equals(Unit.FARAD)
                    || !(fit.gapCapacitance(stray).value() > 0
                            && fit.sampleCapacitance(stray).value() > 0)) {
                throw new InputException(
                        "Cv, Cn and Rn need a rising curve in farad that stays above stray_capacitance");
            }
            result.value("c_v", "Cv, the gap", fit.gapCapacitance(stray))
                    .value("c_nano", "Cn, the sample", fit.sampleCapacitance(stray))
                    .value("r_nano", "Rn, the sample", fit.sampleResistance(stray));
        });
    }

    private static Plot plot(List<Curve> curves, Unit unit) {
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < curves.size(); i += Math.ceilDiv(curves.size(), MOST_PLOTTED)) {
            Curve curve = curves.get(i);
            String label = Double.isNaN(curve.place.temperatureK)
                    ? "Curve " + (i + 1)
                    : Phrases.temperature(curve.place.temperatureK);
            series.add(Series.points(label, curve.times, curve.signal));
            series.add(Series.line(
                    label,
                    curve.times,
                    Arrays.stream(curve.times).map(curve.fit::at).toArray()));
        }
        return Plot.of(
                "curves",
                "Relaxation",
                curves.getFirst().times[0] > 0 ? Axis.log("Time", Unit.SECOND) : Axis.linear("Time", Unit.SECOND),
                Axis.linear("Signal", unit),
                series);
    }
}
