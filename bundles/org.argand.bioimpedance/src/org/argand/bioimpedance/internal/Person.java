package org.argand.bioimpedance.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.argand.analysis.trend.Variable;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Run;

/** Who was measured, and the body water that Hanai's mixture theory gives for their resistances from wrist to ankle. */
record Person(double heightM, double weightKg, boolean male) {
    private static final Unit KILOGRAM = new Unit("kg");
    private static final Setting<Double> HEIGHT = Setting.number("height", Unit.METRE, "The height, such as 175cm")
            .between(0.4, 2.5)
            .optional()
            .labelled("Height", "The person's height")
            .shownIn("cm");
    private static final Setting<Double> WEIGHT = Setting.number("weight", KILOGRAM, "The body mass, such as 70kg")
            .between(2, 400)
            .optional()
            .labelled("Body mass", "The person's weight");
    private static final Setting<String> SEX = Setting.choice(
                    "sex", List.of("female", "male"), "Chooses the coefficients and the reference")
            .optional();
    static final List<Setting<?>> SETTINGS = List.of(HEIGHT, WEIGHT, SEX);
    static final List<ConditionUse> CONDITIONS = SETTINGS.stream()
            .map(setting -> ConditionUse.needed(setting.key(), "unless it is given as a setting"))
            .toList();

    /** From the settings, or else from the spectrum's conditions. */
    static Person of(Run run) {
        Spectrum spectrum = run.spectrum();
        return new Person(
                run.find(HEIGHT).orElseGet(() -> condition(spectrum, HEIGHT, UnaryOperator.identity())),
                run.find(WEIGHT).orElseGet(() -> condition(spectrum, WEIGHT, UnaryOperator.identity())),
                run.find(SEX)
                        .orElseGet(() -> condition(spectrum, SEX, Person::sex))
                        .equals("male"));
    }

    private static String sex(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "m", "male", "man" -> "male";
            case "f", "female", "w", "woman" -> "female";
            default -> text;
        };
    }

    /** A condition is held to the same units and limits as the setting of its name. */
    private static <T> T condition(Spectrum spectrum, Setting<T> setting, UnaryOperator<String> spelling) {
        String name = spectrum.origin().name();
        if (!spectrum.conditions().values().containsKey(setting.key())) {
            throw new InputException(name + " does not give the " + setting.key() + "; set it");
        }
        try {
            return setting.parse(spelling.apply(Variable.name(spectrum, setting.key())));
        } catch (UsageException e) {
            throw new InputException(name + " has a condition that cannot be used: " + e.getMessage());
        }
    }

    /** In litres: k·(H²·√W/Re)^(2/3), with H in cm and W in kg. The constants are those of De Lorenzo et al. (1997). */
    double extracellularWater(double outsideOhm) {
        return (male ? 0.306 : 0.316) * Math.pow(1e4 * heightM * heightM * Math.sqrt(weightKg) / outsideOhm, 2.0 / 3);
    }

    /** In litres. Its ratio x to the extracellular water solves (1 + x)^(5/2) = (1 + Re/Ri)·(1 + κ·x), for resistivities in the ratio κ. */
    double intracellularWater(double outsideOhm, double insideOhm) {
        double resistivities = male ? 3.82 : 3.40;
        double ratio = 1;
        // Solved for the x on the left, the equation closes in on its one positive root.
        for (int step = 0; step < 100; step++) {
            ratio = Math.pow((1 + outsideOhm / insideOhm) * (1 + resistivities * ratio), 0.4) - 1;
        }
        return ratio * extracellularWater(outsideOhm);
    }

    double totalWater(double outsideOhm, double insideOhm) {
        return extracellularWater(outsideOhm) + intracellularWater(outsideOhm, insideOhm);
    }
}
