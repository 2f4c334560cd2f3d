package org.argand.analysis.calibration;

import java.nio.file.Path;
import java.util.List;
import org.argand.core.Unit;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;

/** Settings of the workflow {@code calibrate}, for workflows that call it and offer them as their own. */
public final class CalibrationSettings {
    public static final Setting<String> GROUP = Setting.text(
                    "group", "The condition whose values are left out in turn; by default sample, or else the target")
            .optional()
            .labelled("Leave out in turn")
            .offering(Offer.CONDITIONS);
    public static final Setting<List<Double>> FREQUENCIES = Setting.numbers(
                    "frequencies", Unit.HERTZ, "Use only these frequencies")
            .positive()
            .optional()
            .labelled("Only these frequencies")
            .advanced();
    public static final Setting<String> SIGNAL = Setting.choice(
                    "signal",
                    List.of("any", "real", "imaginary", "modulus", "phase"),
                    "What a single frequency's curve shows")
            .byDefault("any")
            .choicesLabelled("Whichever is best", "Real part", "Imaginary part", "Modulus", "Phase")
            .advanced();
    public static final Setting<Integer> DEGREE = Setting.integer("degree", "The degree of a single frequency's curve")
            .between(1, 4)
            .byDefault("2")
            .labelled("Degree of the curve")
            .advanced();
    public static final Setting<Double> LEVEL = Setting.number(
                    "level", Unit.NONE, "The share of true values that the intervals hold")
            .between(0.5, 0.999)
            .byDefault("0.95")
            .labelled("Confidence level")
            .shownIn("%")
            .advanced();
    public static final Setting<Path> SAVE = Setting.outputFile("save", "Where to save the calibration, as JSON")
            .optional()
            .labelled("Save the calibration as");

    private CalibrationSettings() {}
}
