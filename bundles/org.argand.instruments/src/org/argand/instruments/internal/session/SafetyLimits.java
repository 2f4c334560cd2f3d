package org.argand.instruments.internal.session;

import java.util.List;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.instrument.Capabilities.Range;
import org.argand.core.instrument.Control;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;

/** What the sample may be exposed to at any instant: bias plus peak, not rms. */
public record SafetyLimits(Range voltage, Range current) {
    public static final Setting<Double> MAX_VOLTAGE = Setting.number(
                    "max_voltage", Unit.VOLT, "Safety limit: the largest voltage of either sign, bias plus peak")
            .positive()
            .optional()
            .labelled("Highest voltage");
    public static final Setting<Double> MIN_VOLTAGE = Setting.number(
                    "min_voltage", Unit.VOLT, "Safety limit: the lowest voltage, such as a battery's cut-off")
            .optional()
            .labelled("Lowest voltage");
    public static final Setting<Double> MAX_CURRENT = Setting.number(
                    "max_current", Unit.AMPERE, "Safety limit: the largest current of either sign, bias plus peak")
            .positive()
            .optional()
            .labelled("Highest current");
    public static final List<Setting<?>> SETTINGS = List.of(MAX_VOLTAGE, MIN_VOLTAGE, MAX_CURRENT);
    public static final SafetyLimits NONE = of(Settings.DEFAULTS);

    public SafetyLimits {
        if (voltage.min() >= voltage.max()) {
            throw new UsageException("min_voltage must be below max_voltage");
        }
    }

    public static SafetyLimits of(Settings settings) {
        double volts = settings.find(MAX_VOLTAGE).orElse(Double.POSITIVE_INFINITY);
        double amperes = settings.find(MAX_CURRENT).orElse(Double.POSITIVE_INFINITY);
        return new SafetyLimits(
                new Range(Math.max(-volts, settings.find(MIN_VOLTAGE).orElse(-volts)), volts),
                new Range(-amperes, amperes));
    }

    /** What both allow. */
    public SafetyLimits and(SafetyLimits other) {
        return new SafetyLimits(common(voltage, other.voltage), common(current, other.current));
    }

    private static Range common(Range a, Range b) {
        return new Range(Math.max(a.min(), b.min()), Math.min(a.max(), b.max()));
    }

    /** These limits with the user's, which are refused if they ask for more. */
    SafetyLimits tightenedBy(Settings user) {
        refuseLooser(user, MAX_VOLTAGE, voltage.max(), 1);
        refuseLooser(user, MIN_VOLTAGE, voltage.min(), -1);
        refuseLooser(user, MAX_CURRENT, current.max(), 1);
        return and(of(user));
    }

    private static void refuseLooser(Settings user, Setting<Double> setting, double preset, int outwards) {
        if (outwards * (user.find(setting).orElse(preset) - preset) > 0) {
            throw new UsageException("setting " + setting.key() + ": " + Presets.FILE_NAME + " sets it to "
                    + Si.format(preset, setting.unit()) + "; that limit can be tightened, but not loosened");
        }
    }

    public Range on(Control control) {
        return control == Control.VOLTAGE ? voltage : current;
    }

    public boolean restricts(Control control) {
        return Double.isFinite(on(control).min()) || Double.isFinite(on(control).max());
    }

    /** How a level with a swing to either side passes a limit, in words; empty if it does not. */
    public String breach(Control control, double level, double swing) {
        Range allowed = on(control);
        for (double extreme : new double[] {level + swing, level - swing}) {
            if (restricts(control) && !allowed.contains(extreme)) {
                double limit = extreme > allowed.max() ? allowed.max() : allowed.min();
                return Si.format(extreme, control.unit()) + ", beyond the safety limit of "
                        + Si.format(limit, control.unit());
            }
        }
        return "";
    }
}
