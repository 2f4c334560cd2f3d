package org.argand.instruments.internal;

import java.util.List;
import org.argand.core.Sweep;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.instruments.internal.plan.Action;
import org.argand.instruments.internal.session.Drive;
import org.argand.instruments.internal.session.Setup;

/** One sweep, validated as soon as it ends. */
public final class MeasureWorkflow extends SingleMeasurement {

    private static final Setting<Sweep> SWEEP = Setting.sweep(
                    "sweep",
                    "The frequencies, as HIGH:LOW:PER_DECADE. Default: 100k:0.1:10, fitted to the instrument's range")
            .optional()
            .labelled("Frequencies", "If all is left blank, the band is fitted to the instrument's range")
            .suggesting("100k:0.1:10");

    @Override
    List<Setting<?>> ownSettings() {
        return List.of(SWEEP);
    }

    @Override
    Action action(Settings settings, Setup setup, Drive drive) {
        return calibration(settings, setup, drive);
    }

    @Override
    Action.Measure calibration(Settings settings, Setup setup, Drive drive) {
        return new Action.Measure(settings.find(SWEEP).orElseGet(setup::usualSweep), drive);
    }
}
