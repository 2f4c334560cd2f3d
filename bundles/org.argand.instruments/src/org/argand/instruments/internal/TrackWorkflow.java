package org.argand.instruments.internal;

import java.util.List;
import java.util.Optional;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.instruments.internal.plan.Action;
import org.argand.instruments.internal.session.Drive;
import org.argand.instruments.internal.session.Setup;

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
    Action action(Settings settings, Setup setup, Drive drive) {
        return new Action.Track(settings.get(FREQUENCY), settings.get(DURATION), settings.get(INTERVAL), drive);
    }

    @Override
    Action.Measure calibration(Settings settings, Setup setup, Drive drive) {
        return new Action.Measure(new Sweep(settings.get(FREQUENCY), settings.get(FREQUENCY), 1), drive);
    }

    /** The table is the only part, so that an export is one plain table; the instrument and the journal are notes. */
    @Override
    public Result run(Run run) {
        Result whole = super.run(run);
        if (run.get(PlanResults.DRY_RUN)) {
            return whole;
        }
        Result.Builder result = Result.builder().plots(whole.plots());
        whole.tables().forEach(result::table);
        for (String key : List.of("instrument", "journal")) {
            Optional.ofNullable(whole.values().get(key))
                    .ifPresent(entry ->
                            result.info(entry.label() + ": " + entry.value().display()));
        }
        return result.notices(whole.notices()).build();
    }
}
