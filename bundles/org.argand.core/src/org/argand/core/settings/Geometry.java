package org.argand.core.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Normalisation;
import org.argand.core.Notice;
import org.argand.core.Physics;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.UsageException;

/** The settings for a sample between two electrodes. Where they are not given, a spectrum's conditions count. Every workflow gets its sizes here. */
public final class Geometry {
    public static final Setting<Double> AREA = Setting.number(
                    "area", Unit.SQUARE_METRE, "The electrode area, such as 1cm2, if the file does not give it")
            .positive()
            .usually(1e-18, 0.03)
            .optional()
            .labelled("Electrode area", "If the files do not give it");
    public static final Setting<Double> DIAMETER = Setting.number(
                    "diameter", Unit.METRE, "A round electrode's diameter, instead of the area")
            .positive()
            .usually(1e-9, 0.2)
            .optional()
            .labelled("Or its diameter", "Of a round electrode")
            .shownIn("mm");
    public static final Setting<Double> THICKNESS = Setting.number(
                    "thickness",
                    Unit.METRE,
                    "The gap between the electrodes, such as 1mm, if the file does not give it")
            .positive()
            .usually(1e-9, 0.03)
            .optional()
            .labelled("Thickness", "The gap between the electrodes, if the files do not give it")
            .shownIn("mm");

    private Geometry() {}

    /**
     * The area in m² whose impedance the spectrum holds, if it is known. For a {@link Normalisation normalised} spectrum
     * that is its reference area whatever the settings say, so the electrode's area never counts twice.
     */
    public static Optional<Double> findArea(Settings settings, Spectrum spectrum) {
        return findArea(settings, spectrum.conditions());
    }

    /** As {@link #findArea(Settings, Spectrum)}, for data with these conditions. */
    public static Optional<Double> findArea(Settings settings, Conditions conditions) {
        Optional<Double> given = givenArea(settings);
        return Normalisation.reference(conditions).or(() -> given).or(() -> Normalisation.electrodeArea(conditions));
    }

    /** The electrode's area in m² by the settings alone. */
    public static Optional<Double> givenArea(Settings settings) {
        if (settings.isGiven(AREA) && settings.isGiven(DIAMETER)) {
            throw new UsageException("give either the area or the diameter");
        }
        return settings.find(AREA).or(() -> settings.find(DIAMETER).map(diameter -> Math.PI * diameter * diameter / 4));
    }

    /** The thickness in m, if it is known. */
    public static Optional<Double> findThickness(Settings settings, Conditions conditions) {
        return settings.find(THICKNESS).or(() -> conditions.size(Conditions.THICKNESS, Unit.METRE));
    }

    /** Those of the settings that are these three. */
    public static Settings sizes(List<Setting<?>> declared, Settings settings) {
        List<Setting<?>> sizes = Stream.<Setting<?>>of(AREA, DIAMETER, THICKNESS)
                .filter(declared::contains)
                .toList();
        return Settings.of(sizes, settings.text(sizes));
    }

    /** Says where a setting overrules these conditions, or is overruled by them. */
    public static List<Notice> notices(Settings settings, Conditions conditions) {
        if (conditions.values().isEmpty() && settings.text().isEmpty()) {
            return List.of();
        }
        List<Notice> notices = new ArrayList<>();
        Optional<Double> reference = Normalisation.reference(conditions);
        Optional<Double> area = givenArea(settings)
                .or(() -> conditions
                        .size(Conditions.AREA, Unit.SQUARE_METRE)
                        .filter(stated -> !stated.equals(reference.orElse(stated))));
        Optional<Double> own = Normalisation.electrodeArea(conditions);
        if (reference.isEmpty()) {
            differing(area, own, Unit.SQUARE_METRE)
                    .ifPresent(other ->
                            notices.add(Notice.info("The area that was set replaces the data's " + other + ".")));
        } else if (area.isPresent()) {
            notices.add(differing(area, conditions.size(Normalisation.FROM, Unit.SQUARE_METRE), Unit.SQUARE_METRE)
                    .map(other -> Notice.warning("The data were normalised with an area of " + other
                            + ", and the area that was given is not used; to change it, start from the data in ohms."))
                    .orElse(Notice.info("The data are per area already, so the area does not count again.")));
        }
        differing(settings.find(THICKNESS), conditions.size(Conditions.THICKNESS, Unit.METRE), Unit.METRE)
                .ifPresent(other ->
                        notices.add(Notice.info("The thickness that was set replaces the data's " + other + ".")));
        return notices;
    }

    /** The data's own size in words, if it is not the given one rounded. */
    private static Optional<String> differing(Optional<Double> given, Optional<Double> own, Unit unit) {
        return own.filter(size -> Math.abs(given.orElse(size) / size - 1) > 0.005)
                .map(size -> Si.format(size, unit));
    }

    /**
     * The electrode area in m².
     *
     * @throws InputException if it is not known
     */
    public static double area(Settings settings, Spectrum spectrum) {
        return findArea(settings, spectrum).orElseThrow(() -> missing(spectrum, "area or diameter"));
    }

    /**
     * Thickness over area, in 1/m; for a {@link Conditions#NOMINAL_CELL nominal cell}, that cell's.
     *
     * @throws InputException if either is not known
     */
    public static double cellConstant(Settings settings, Spectrum spectrum) {
        Optional<Double> nominalF = spectrum.conditions().size(Conditions.NOMINAL_CELL, Unit.FARAD);
        if (nominalF.isPresent()) {
            return Physics.VACUUM_PERMITTIVITY / nominalF.get();
        }
        double thickness =
                findThickness(settings, spectrum.conditions()).orElseThrow(() -> missing(spectrum, "thickness"));
        return thickness / area(settings, spectrum);
    }

    /** The capacitance in farad of the cell without a sample; NaN unless the conditions give a nominal cell or the sizes. */
    public static double emptyCellF(Conditions conditions) {
        return conditions
                .size(Conditions.NOMINAL_CELL, Unit.FARAD)
                .orElseGet(() -> Physics.VACUUM_PERMITTIVITY
                        * findArea(Settings.DEFAULTS, conditions).orElse(Double.NaN)
                        / findThickness(Settings.DEFAULTS, conditions).orElse(Double.NaN));
    }

    private static InputException missing(Spectrum spectrum, String what) {
        return new InputException(spectrum.origin().name() + " does not give the " + what
                + "; set it, or give it as a condition with its unit");
    }
}
