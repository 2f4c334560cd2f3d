package org.argand.analysis.drt.internal;

import java.util.List;
import org.argand.analysis.drt.Drt;
import org.argand.core.Unit;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;

/** The settings of both DRT workflows. */
final class DrtSettings {
    static final Setting<Double> LAMBDA = Setting.number(
                    "lambda", Unit.NONE, "The smoothing; by default the most that the noise allows")
            .between(Drt.MIN_LAMBDA, 1)
            .optional();
    static final Setting<Boolean> AREAS =
            Setting.flag("areas", "Give each peak the area between its valleys instead of fitting arcs");

    private static final Setting<Boolean> SIGNED = Setting.flag("signed", "Allow negative peaks, for inductive loops");
    private static final Setting<Boolean> INDUCTANCE =
            Setting.flag("inductance", "Include a series inductance").byDefault("true");
    private static final Setting<Boolean> CAPACITANCE = Setting.flag(
                    "capacitance", "Include a series capacitance, and keep a tail apart from the peaks")
            .byDefault("true");

    static final List<Setting<?>> ALL =
            List.of(LAMBDA, SIGNED, INDUCTANCE, CAPACITANCE, AREAS, FrequencyRange.MIN, FrequencyRange.MAX);

    private DrtSettings() {}

    static Drt method(Settings settings) {
        Drt method = Drt.automatic()
                .signed(settings.get(SIGNED))
                .inductance(settings.get(INDUCTANCE))
                .capacitance(settings.get(CAPACITANCE))
                .peakAreas(settings.get(AREAS));
        return settings.find(LAMBDA).map(method::lambda).orElse(method);
    }
}
