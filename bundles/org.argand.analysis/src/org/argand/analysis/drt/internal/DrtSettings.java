package org.argand.analysis.drt.internal;

import java.util.List;
import org.argand.analysis.drt.Drt;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Run;

/** The settings of both DRT workflows. */
public final class DrtSettings {
    public static final Setting<Double> LAMBDA = Setting.number(
                    "lambda", Unit.NONE, "The smoothing; by default the most that the noise allows")
            .between(Drt.MIN_LAMBDA, 1)
            .optional()
            .labelled("Smoothing λ");
    static final Setting<Boolean> AREAS = Setting.flag(
                    "areas", "Give each peak the area between its valleys instead of fitting arcs")
            .labelled("Peak areas between valleys")
            .advanced();

    private static final Setting<Boolean> SIGNED =
            Setting.flag("signed", "Allow negative peaks, for inductive loops").labelled("Negative peaks");
    private static final Setting<Boolean> INDUCTANCE = Setting.flag("inductance", "Include a series inductance")
            .byDefault("true")
            .labelled("Series inductance")
            .advanced();
    private static final Setting<Boolean> CAPACITANCE = Setting.flag(
                    "capacitance", "Include a series capacitance, and keep a tail apart from the peaks")
            .byDefault("true")
            .labelled("Series capacitance")
            .advanced();

    private static final Setting<Boolean> ALL_POINTS = Setting.flag(
                    "all_points",
                    "Use every point, also outliers, ends that fail the validation and those that the leads dominate")
            .labelled("Use every point")
            .advanced();

    public static final List<Setting<?>> ALL =
            List.of(LAMBDA, SIGNED, INDUCTANCE, CAPACITANCE, AREAS, ALL_POINTS, FrequencyRange.MIN, FrequencyRange.MAX);

    private DrtSettings() {}

    public static UsablePoints points(Spectrum spectrum, Run run) {
        return run.get(ALL_POINTS)
                ? UsablePoints.all(spectrum)
                : UsablePoints.of(spectrum, method(run.settings()).lambda(Drt.MIN_LAMBDA), run.progress());
    }

    public static Drt method(Settings settings) {
        Drt method = Drt.automatic()
                .signed(settings.get(SIGNED))
                .inductance(settings.get(INDUCTANCE))
                .capacitance(settings.get(CAPACITANCE))
                .peakAreas(settings.get(AREAS));
        return settings.find(LAMBDA).map(method::lambda).orElse(method);
    }
}
