package org.argand.materials.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.Si;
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

/** Simmons' formula, from gap to resistance or back. */
public final class TunnelGapWorkflow implements Workflow {
    private static final Setting<Double> GAP = Setting.number("gap", Unit.METRE, "The gap")
            .between(1e-12, 2e-8)
            .optional()
            .shownIn("nm");
    private static final Setting<Double> RESISTANCE = Setting.number(
                    "resistance", Unit.OHM, "The junction's resistance, instead")
            .between(1e-6, 1e30)
            .optional()
            .labelled("Or the resistance");
    /** About an atom's size; a smaller gap is a contact. */
    static final double SMALLEST_GAP = 3e-10;

    @Override
    public Inputs inputs() {
        return Inputs.NONE;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(GAP, RESISTANCE, Simmons.RADIUS, Simmons.BARRIER);
    }

    @Override
    public Result run(Run run) {
        if (run.find(GAP).isPresent() == run.find(RESISTANCE).isPresent()) {
            throw new UsageException("give either the gap or the resistance");
        }
        Simmons junction = Simmons.of(run);
        double gap = run.find(GAP).orElseGet(() -> junction.gap(run.get(RESISTANCE)));
        double[] gaps =
                IntStream.rangeClosed(2, 40).mapToDouble(i -> gap * i / 20).toArray();
        Result.Builder result = Result.builder()
                .answer("A gap of " + Si.format(gap, Unit.METRE, 3) + " has a tunnelling resistance of "
                        + Si.format(junction.resistance(gap), Unit.OHM, 3) + ", for one junction.")
                .value("gap", "Gap", gap, Unit.METRE)
                .value("resistance", "Resistance", junction.resistance(gap), Unit.OHM)
                .plot(Plot.of(
                        "simmons",
                        "Tunnelling resistance",
                        Axis.linear("Gap", Unit.METRE),
                        Axis.log("Resistance", Unit.OHM),
                        Series.line(
                                "Simmons",
                                gaps,
                                Arrays.stream(gaps).map(junction::resistance).toArray()),
                        Series.points("This junction", new double[] {gap}, new double[] {junction.resistance(gap)})));
        return (gap < SMALLEST_GAP
                        ? result.warning("The gap is smaller than an atom, where the formula does not hold.")
                        : result)
                .build();
    }
}
