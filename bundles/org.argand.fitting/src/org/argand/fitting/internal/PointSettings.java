package org.argand.fitting.internal;

import java.util.Arrays;
import java.util.List;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;
import org.argand.fitting.Interval;

/** The settings that choose which points of a spectrum are used. */
final class PointSettings {
    private static final Setting<List<String>> MASK = Setting.texts(
                    "mask", "Leave out the points at these frequencies, or in ranges LOW:HIGH, such as 50,90:110")
            .labelled("Frequencies to leave out", "A single frequency, or a band")
            .inRanges()
            .shownIn("Hz")
            .advanced();

    static final List<Setting<?>> ALL = List.of(FrequencyRange.MIN, FrequencyRange.MAX, MASK);

    /** A single frequency masks the points within this factor of it, so that three digits name a point. */
    private static final double SLACK = 1.006;

    private PointSettings() {}

    static void check(Settings settings) {
        FrequencyRange.check(settings);
        settings.get(MASK).forEach(PointSettings::masked);
    }

    private static Interval masked(String item) {
        if (item.contains(":")) {
            return RangeText.parse("setting mask", item, Unit.HERTZ);
        }
        double frequency = RangeText.number("setting mask", item, Unit.HERTZ);
        return new Interval(frequency / SLACK, frequency * SLACK);
    }

    /** The points to use. A mask that hits none is reported. */
    static Spectrum apply(Settings settings, Spectrum spectrum, Result.Builder result) {
        Spectrum kept = FrequencyRange.apply(settings, spectrum);
        for (String item : settings.get(MASK)) {
            Interval masked = masked(item);
            if (Arrays.stream(spectrum.frequenciesHz()).noneMatch(masked::contains)) {
                result.warning(
                        "The mask " + item + " matches no point; give a measured frequency, or a range LOW:HIGH.");
            }
            Spectrum before = kept;
            kept = before.select(i -> !masked.contains(before.frequencyHz(i)));
        }
        return kept;
    }
}
