package org.argand.bioimpedance.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.argand.core.Notice;
import org.argand.core.Si;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.formats.NumberTable;

/** Counts and sizes cells from pulses. By Maxwell, a small insulating sphere gives ΔZ/Z = 1.5·Vcell/Vsensed. */
public final class CytometryWorkflow implements Workflow {
    private static final Setting<Double> VOLUME = Setting.number(
                    "sensed_volume", new Unit("m^3"), "The channel's volume between the electrodes, such as 40 pL")
            .positive()
            .usually(1e-21, 1e-7)
            .optional()
            .labelled("Sensed volume", "The channel's volume between the electrodes")
            .shownIn("pL");
    private static final Setting<Double> BEAD_DIAMETER = Setting.number(
                    "bead_diameter", Unit.METRE, "The diameter of calibration beads")
            .positive()
            .usually(1e-8, 1e-3)
            .optional()
            .shownIn("µm");
    private static final Setting<Double> BEAD_HEIGHT = Setting.number(
                    "bead_height", Unit.NONE, "The beads' relative pulse height ΔZ/Z")
            .positive()
            .usually(1e-7, 0.3)
            .optional()
            .labelled("Beads' pulse height")
            .shownIn("%");
    private static final Setting<Double> THRESHOLD = Setting.number(
                    "threshold", Unit.NONE, "The least pulse height, in multiples of the noise that smoothing leaves")
            .between(3, 1000)
            .byDefault("6")
            .advanced();
    private static final Setting<Integer> BLOCK = Setting.integer(
                    "baseline_samples", "The samples over which the baseline is a median")
            .between(20, 1e9)
            .byDefault("500")
            .labelled("Baseline window")
            .advanced();
    private static final Setting<Double> BEAD_OPACITY = Setting.number(
                    "bead_opacity",
                    Unit.NONE,
                    "The opacity read for plastic beads, which is made 1; it needs a column impedance_high")
            .positive()
            .byDefault("1")
            .labelled("Beads' opacity")
            .advanced();
    private static final int FEWEST_SAMPLES_A_PULSE = 3;

    /** Pulses within this factor of the threshold have neighbours below it. */
    private static final double NEAR_THE_LIMIT = 1.25;

    private static final double NOTABLE_SHARE = 0.05;

    @Override
    public Inputs inputs() {
        return Inputs.NONE;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ImpedanceSignal.FILE, VOLUME, BEAD_DIAMETER, BEAD_HEIGHT, BEAD_OPACITY, THRESHOLD, BLOCK);
    }

    /** d³ per relative height; NaN without a calibration. */
    private static double scale(Run run) {
        Optional<Double> diameter = run.find(BEAD_DIAMETER);
        if (diameter.isPresent() != run.find(BEAD_HEIGHT).isPresent()
                || diameter.isPresent() && run.find(VOLUME).isPresent()) {
            throw new UsageException("to size cells, give either sensed_volume, or both bead_diameter and bead_height");
        }
        return diameter.map(bead -> Math.pow(bead, 3) / run.get(BEAD_HEIGHT))
                .or(() -> run.find(VOLUME).map(volume -> 4 * volume / Math.PI))
                .orElse(Double.NaN);
    }

    @Override
    public Result run(Run run) {
        double scale = scale(run);
        Path file = run.get(ImpedanceSignal.FILE);
        NumberTable columns = NumberTable.read(file);
        ImpedanceSignal signal = ImpedanceSignal.of(file, columns);
        Pulses found = Pulses.find(signal.values(), run.get(BLOCK), run.get(THRESHOLD));
        Optional<double[]> high =
                ImpedanceSignal.high(file, columns).map(second -> found.heightsIn(second.values(), run.get(BLOCK)));
        Table table = pulses(
                found,
                signal,
                scale,
                k -> high.map(heights -> heights[k] / run.get(BEAD_OPACITY)).orElse(Double.NaN));
        double[] opacities = table.numbers("opacity");
        int count = found.pulses().size();
        List<CellSample.Cell> single = IntStream.range(0, count)
                .filter(k -> !found.pulses().get(k).merged())
                .mapToObj(k -> new CellSample.Cell(
                        Math.cbrt(found.pulses().get(k).bell().height()), opacities[k]))
                .toList();
        CellSample cells = new CellSample(single);
        Result.Builder result = Research.result()
                .answer(answer(found, cells, Math.cbrt(scale), signal.durationS()))
                .notices(columns.notices())
                .value("count", "Pulses", count, Unit.NONE)
                .value(
                        "rate",
                        "Pulses a second",
                        count / signal.durationS(),
                        Unit.HERTZ,
                        Math.sqrt(count) / signal.durationS())
                .value(
                        "median_height",
                        "Median ΔZ/Z",
                        Math.pow(cells.of(CellSample.Cell::size).getPercentile(50), 3),
                        Unit.NONE)
                .value("noise", "Noise of ΔZ/Z", found.noise(), Unit.NONE)
                .plot(Plot.of(
                        "signal",
                        "Signal over its baseline",
                        Axis.linear("Time", Unit.SECOND),
                        Axis.linear("ΔZ/Z", Unit.NONE),
                        signal.line("Signal", found.relative())));
        if (Double.isNaN(scale)) {
            result.info("For diameters, give sensed_volume, or bead_diameter and bead_height.");
        } else {
            result.value(
                    "smallest_diameter",
                    "Smallest that can be seen",
                    Math.cbrt(scale * found.leastHeight()),
                    Unit.METRE);
        }
        if (!single.isEmpty()) {
            sizes(cells, Math.cbrt(scale), result);
            if (high.isPresent()) {
                opacities(cells, Math.cbrt(scale), result);
            }
        }
        remark(found, count - single.size(), result);
        return result.table(table).build();
    }

    private static Table pulses(Pulses found, ImpedanceSignal signal, double scale, IntToDoubleFunction heightAtHigh) {
        Table.Builder table = Table.builder("pulses", "Pulses")
                .column("time_s", "Time", Unit.SECOND)
                .column("height", "ΔZ/Z")
                .column("width_s", "Width", Unit.SECOND)
                .column("diameter_m", "Diameter", Unit.METRE)
                .column("opacity", "Opacity")
                .column("note", "");
        for (int k = 0; k < found.pulses().size(); k++) {
            Bell bell = found.pulses().get(k).bell();
            boolean merged = found.pulses().get(k).merged();
            table.row(
                    signal.timeS(bell.centre()),
                    bell.height(),
                    bell.width() * signal.stepS(),
                    merged ? Double.NaN : Math.cbrt(scale * bell.height()),
                    merged ? Double.NaN : heightAtHigh.applyAsDouble(k) / bell.height(),
                    merged ? "several cells" : "");
        }
        return table.build();
    }

    /** The factor turns a size into a diameter, and is NaN without a calibration. */
    private static String[] answer(Pulses found, CellSample cells, double factor, double durationS) {
        int count = found.pulses().size();
        List<String> groups = cells.all().isEmpty()
                ? List.of()
                : cells.groups().stream()
                        .map(group -> {
                            double size = group.of(CellSample.Cell::size).getMean();
                            double opacity = group.of(CellSample.Cell::opacity).getMean();
                            return group.all().size() + " of about " + inWords(size, factor)
                                    + (Double.isNaN(opacity)
                                            ? ""
                                            : " with an opacity of " + Si.format(opacity, Unit.NONE, 2));
                        })
                        .toList();
        return new String[] {
            (count == 1 ? "1 cell" : count + " cells") + " passed in " + Si.format(durationS, Unit.SECOND, 3)
                    + (groups.isEmpty() ? "." : ": " + String.join(", and ", groups) + "."),
            "Cells under " + inWords(Math.cbrt(found.leastHeight()), factor) + " are lost in the noise."
        };
    }

    private static String inWords(double size, double factor) {
        return Double.isNaN(factor)
                ? Si.format(100 * Math.pow(size, 3), Unit.PERCENT, 2) + " in ΔZ/Z"
                : Si.format(factor * size, Unit.METRE, 3);
    }

    private static void sizes(CellSample cells, double factor, Result.Builder result) {
        Table.Builder groups = Table.builder("groups", "Groups of like size")
                .column("count", "Cells")
                .column("diameter_m", "Mean diameter", Unit.METRE)
                .column("opacity", "Mean opacity");
        cells.groups()
                .forEach(group -> groups.row(
                        group.all().size(),
                        group.mean(cell -> factor * cell.size(), Unit.METRE),
                        group.mean(CellSample.Cell::opacity, Unit.NONE)));
        result.table(groups.build());
        if (!Double.isNaN(factor)) {
            DescriptiveStatistics diameters = cells.of(cell -> factor * cell.size());
            int count = cells.all().size();
            result.value("median_diameter", "Median diameter", diameters.getPercentile(50), Unit.METRE)
                    .value("diameter_deviation", "Standard deviation", diameters.getStandardDeviation(), Unit.METRE)
                    .plot(Plot.of(
                            "sizes",
                            "Size distribution",
                            Axis.linear("Diameter", Unit.METRE),
                            Axis.linear("Cells up to this size", Unit.PERCENT),
                            Series.points(
                                    "Cells",
                                    diameters.getSortedValues(),
                                    IntStream.rangeClosed(1, count)
                                            .mapToDouble(rank -> 100.0 * rank / count)
                                            .toArray())));
        }
    }

    private static void opacities(CellSample cells, double factor, Result.Builder result) {
        boolean sized = !Double.isNaN(factor);
        result.value("opacity", "Mean opacity", cells.mean(CellSample.Cell::opacity, Unit.NONE))
                .plot(Plot.of(
                        "opacity",
                        "Opacity against size",
                        sized ? Axis.linear("Diameter", Unit.METRE) : Axis.linear("Cube root of ΔZ/Z", Unit.NONE),
                        Axis.linear("Opacity", Unit.NONE),
                        Series.points(
                                "Cells",
                                cells.of(cell -> (sized ? factor : 1) * cell.size())
                                        .getValues(),
                                cells.of(CellSample.Cell::opacity).getValues())));
    }

    private static void remark(Pulses found, int merged, Result.Builder result) {
        List<Bell> bells = found.pulses().stream().map(Pulses.Pulse::bell).toList();
        if (merged > 0) {
            String text = merged + " pulses have more than one peak. Each is counted once and is not sized";
            result.notices(List.of(
                    merged > NOTABLE_SHARE * bells.size()
                            ? Notice.warning(text + "; dilute the sample.")
                            : Notice.info(text + ".")));
        }
        if (2
                        * bells.stream()
                                .filter(bell -> bell.width() < FEWEST_SAMPLES_A_PULSE)
                                .count()
                > bells.size()) {
            result.warning("Most pulses are under " + FEWEST_SAMPLES_A_PULSE
                    + " samples wide, so their heights are rough; sample faster.");
        }
        if (found.pulses().stream()
                        .filter(pulse -> pulse.strength() < NEAR_THE_LIMIT)
                        .count()
                > NOTABLE_SHARE * bells.size()) {
            result.warning(
                    "Many pulses barely pass the threshold, so smaller cells are being missed: the count is too low, and the sizes too high.");
        }
        if (found.dips()) {
            result.warning(
                    "The signal also has pulses below its baseline, which are not counted. It must be an impedance, not a current or a difference.");
        }
    }
}
