package org.argand.instruments.internal;

import java.util.List;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.instruments.internal.plan.Action;
import org.argand.instruments.internal.session.Drive;

/** The impedance at one frequency against time. */
public final class TrackWorkflow extends SingleMeasurement {
    private static final Setting<Double> FREQUENCY =
            Setting.number("frequency", Unit.HERTZ, "The frequency").positive().byDefault("1k");
    private static final Setting<Double> DURATION = Setting.number("duration", Unit.SECOND, "How long to track")
            .positive()
            .byDefault("60");
    private static final Setting<Double> INTERVAL = Setting.number(
                    "interval", Unit.SECOND, "The time from point to point")
            .positive()
            .byDefault("1");

    @Override
    List<Setting<?>> ownSettings() {
        return List.of(FREQUENCY, DURATION, INTERVAL);
    }

    @Override
    Action action(Settings settings, Drive drive) {
        return new Action.Track(settings.get(FREQUENCY), settings.get(DURATION), settings.get(INTERVAL), drive);
    }

    @Override
    Action.Measure calibration(Settings settings, Drive drive) {
        return new Action.Measure(new Sweep(settings.get(FREQUENCY), settings.get(FREQUENCY), 1), drive);
    }
}
