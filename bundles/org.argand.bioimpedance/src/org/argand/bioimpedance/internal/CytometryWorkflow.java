package org.argand.bioimpedance.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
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

/** Counts and sizes cells from pulses. By Maxwell, a small insulating sphere gives ΔZ/Z = 1.5·Vcell/Vsensed. */
public final class CytometryWorkflow implements Workflow {
    private static final Setting<Double> VOLUME = Setting.number(
                    "sensed_volume", new Unit("m^3"), "The channel's volume between the electrodes, such as 40 pL")
            .positive()
            .usually(1e-21, 1e-7)
            .optional();
    private static final Setting<Double> BEAD_DIAMETER = Setting.number(
                    "bead_diameter", Unit.METRE, "The diameter of calibration beads")
            .positive()
            .usually(1e-8, 1e-3)
            .optional();
    private static final Setting<Double> BEAD_HEIGHT = Setting.number(
                    "bead_height", Unit.NONE, "The beads' relative pulse height ΔZ/Z")
            .positive()
            .usually(1e-7, 0.3)
            .optional();
    private static final Setting<Double> THRESHOLD = Setting.number(
                    "threshold", Unit.NONE, "The least pulse height, in multiples of the noise")
            .between(3, 1000)
            .byDefault("6");
    private static final Setting<Integer> BLOCK = Setting.integer(
                    "baseline_samples", "The samples over which the baseline is a median")
            .between(20, 1e9)
            .byDefault("500");
    private static final int FEWEST_SAMPLES_A_PULSE = 3;

    @Override
    public Inputs inputs() {
        return Inputs.NONE;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ImpedanceSignal.FILE, VOLUME, BEAD_DIAMETER, BEAD_HEIGHT, THRESHOLD, BLOCK);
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
        ImpedanceSignal signal = ImpedanceSignal.read(run.get(ImpedanceSignal.FILE));
        Pulses found = Pulses.find(signal.values(), run.get(BLOCK), run.get(THRESHOLD));
        Table.Builder table = Table.builder("pulses", "Pulses")
                .column("time_s", "Time", Unit.SECOND)
                .column("height", "ΔZ/Z")
                .column("width_s", "Width", Unit.SECOND)
                .column("diameter_m", "Diameter", Unit.METRE)
                .column("note", "");
        found.pulses()
                .forEach(pulse -> table.row(
                        signal.timeS(pulse.peak()),
                        pulse.height(),
                        pulse.width() * signal.stepS(),
                        pulse.merged() ? Double.NaN : Math.cbrt(scale * pulse.height()),
                        pulse.merged() ? "several cells" : ""));
        double[] heights = found.pulses().stream()
                .filter(pulse -> !pulse.merged())
                .mapToDouble(Pulses.Pulse::height)
                .toArray();
        double[] diameters =
                Arrays.stream(heights).map(height -> Math.cbrt(scale * height)).toArray();
        int count = found.pulses().size();
        Result.Builder result = Research.result()
                .notices(signal.notices())
                .value("count", "Pulses", count, Unit.NONE)
                .value(
                        "rate",
                        "Pulses a second",
                        count / signal.durationS(),
                        Unit.HERTZ,
                        Math.sqrt(count) / signal.durationS())
                .value("median_height", "Median ΔZ/Z", new DescriptiveStatistics(heights).getPercentile(50), Unit.NONE)
                .value("noise", "Noise of ΔZ/Z", found.noise(), Unit.NONE)
                .table(table.build())
                .plot(Plot.of(
                        "signal",
                        "Signal over its baseline",
                        Axis.linear("Time", Unit.SECOND),
                        Axis.linear("ΔZ/Z", Unit.NONE),
                        signal.line("Signal", found.relative())));
        if (Double.isNaN(scale)) {
            result.info("For diameters, give sensed_volume, or bead_diameter and bead_height.");
        } else if (diameters.length > 0) {
            DescriptiveStatistics sizes = new DescriptiveStatistics(diameters);
            result.value("median_diameter", "Median diameter", sizes.getPercentile(50), Unit.METRE)
                    .value("diameter_deviation", "Standard deviation", sizes.getStandardDeviation(), Unit.METRE)
                    .value(
                            "smallest_diameter",
                            "Smallest that can be seen",
                            Math.cbrt(scale * run.get(THRESHOLD) * found.noise()),
                            Unit.METRE)
                    .plot(Plot.of(
                            "sizes",
                            "Size distribution",
                            Axis.linear("Diameter", Unit.METRE),
                            Axis.linear("Cells up to this size", Unit.PERCENT),
                            Series.points(
                                    "Cells",
                                    sizes.getSortedValues(),
                                    IntStream.rangeClosed(1, diameters.length)
                                            .mapToDouble(rank -> 100.0 * rank / diameters.length)
                                            .toArray())));
        }
        remark(found, run.get(THRESHOLD), count - heights.length, result);
        return result.build();
    }

    private static void remark(Pulses found, double threshold, int merged, Result.Builder result) {
        if (merged > 0) {
            result.warning(merged
                    + " pulses have more than one peak. Each is counted once and is not sized; dilute the sample.");
        }
        if (2
                        * found.pulses().stream()
                                .filter(pulse -> pulse.width() < FEWEST_SAMPLES_A_PULSE)
                                .count()
                > found.pulses().size()) {
            result.warning("Most pulses are under " + FEWEST_SAMPLES_A_PULSE
                    + " samples wide, so their heights read low; sample faster.");
        }
        if (Arrays.stream(found.relative()).min().orElseThrow() < -threshold * found.noise()) {
            result.warning(
                    "The signal also has pulses below its baseline, which are not counted. It must be an impedance, not a current or a difference.");
        }
    }
}
