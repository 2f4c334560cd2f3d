package org.argand.instruments.internal;

import java.util.List;
import org.argand.core.Sweep;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.instruments.internal.plan.Action;
import org.argand.instruments.internal.session.Drive;

/** One sweep, validated as soon as it ends. */
public final class MeasureWorkflow extends SingleMeasurement {
    private static final Setting<Sweep> SWEEP =
            Setting.sweep("sweep", "The frequencies, as HIGH:LOW:PER_DECADE").byDefault("100k:0.1:10");

    @Override
    List<Setting<?>> ownSettings() {
        return List.of(SWEEP);
    }

    @Override
    Action action(Settings settings, Drive drive) {
        return calibration(settings, drive);
    }

    @Override
    Action.Measure calibration(Settings settings, Drive drive) {
        return new Action.Measure(settings.get(SWEEP), drive);
    }
}
