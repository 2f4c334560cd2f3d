package org.argand.core.settings;

import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.UsageException;

/** The settings that limit a workflow to a band of frequencies. */
public final class FrequencyRange {
    public static final Setting<Double> MIN = Setting.number(
                    "fmin", Unit.HERTZ, "Leave out points below this frequency")
            .positive()
            .optional()
            .labelled("Lowest frequency")
            .advanced();
    public static final Setting<Double> MAX = Setting.number(
                    "fmax", Unit.HERTZ, "Leave out points above this frequency")
            .positive()
            .optional()
            .labelled("Highest frequency")
            .advanced();

    /** A limit copied from a result's four digits still includes the point that it names. */
    private static final double SLACK = 1.0005;

    private FrequencyRange() {}

    public static void check(Settings settings) {
        if (settings.find(MIN).orElse(0.0) >= settings.find(MAX).orElse(Double.POSITIVE_INFINITY)) {
            throw new UsageException("fmin must be below fmax");
        }
    }

    public static Spectrum apply(Settings settings, Spectrum spectrum) {
        double low = settings.find(MIN).orElse(0.0) / SLACK;
        double high = settings.find(MAX).orElse(Double.POSITIVE_INFINITY) * SLACK;
        return spectrum.select(i -> spectrum.frequencyHz(i) >= low && spectrum.frequencyHz(i) <= high);
    }
}
