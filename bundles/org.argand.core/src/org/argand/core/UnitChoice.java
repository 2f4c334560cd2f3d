package org.argand.core;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The quantities whose unit people choose. The choice changes only what they read: values, files and JSON stay in SI units.
 * Each quantity has the unit in which it is stored and one other, and starts with the one that is customary.
 */
public enum UnitChoice {
    TEMPERATURE("Temperature", "°C", "K", Map.of("K", new Other("degC", 1))),
    CHARGE("Charge", "mAh", "C", Map.of("C", new Other("Ah", 3600))),
    CONDUCTIVITY(
            "Conductivity and resistivity",
            "S/cm",
            "S/m",
            Map.of(
                    "S/m", new Other("S/cm", 100),
                    "S*K/m", new Other("S*K/cm", 100),
                    "S*K^0.5/m", new Other("S*K^0.5/cm", 100),
                    "ohm*m", new Other("ohm*cm", 0.01),
                    "1/m", new Other("cm⁻¹", 100))),
    AREA(
            "Area, and values per area",
            "cm²",
            "m²",
            Map.of(
                    "m^2", new Other("cm^2", 1e-4),
                    "ohm*m^2", new Other("ohm*cm^2", 1e-4),
                    "ohm*m^2*s^-0.5", new Other("ohm*cm^2*s^-0.5", 1e-4),
                    "F/m^2", new Other("F/cm^2", 1e4),
                    "A/m^2", new Other("A/cm^2", 1e4))),
    DIFFUSION("Diffusion coefficient", "cm²/s", "m²/s", Map.of("m^2/s", new Other("cm^2/s", 1e-4))),
    CARRIERS("Density of carriers", "cm⁻³", "m⁻³", Map.of("1/m^3", new Other("cm⁻³", 1e6))),
    ENERGY("Activation energy", "kJ/mol", "eV", Map.of("eV", new Other("J/mol", 1 / Physics.FARADAY)));

    /** A unit, and its size in the stored one. */
    record Other(String id, double size) {}

    private final String label;
    private final String other;
    private final String stored;
    private final Map<String, Other> conversions;

    UnitChoice(String label, String other, String stored, Map<String, Other> conversions) {
        this.label = label;
        this.other = other;
        this.stored = stored;
        this.conversions = conversions;
    }

    /** Its name in the terminal and in the file. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    /** The units to choose from, the customary one first. */
    public List<String> options() {
        return this == ENERGY ? List.of(stored, other) : List.of(other, stored);
    }

    /** The one of the {@link #options()} that is in use. */
    public String chosen() {
        return ChosenUnits.get(this);
    }

    /** All the units in use, by which a view can tell whether its text is out of date. */
    public static List<String> allChosen() {
        return Stream.of(values()).map(UnitChoice::chosen).toList();
    }

    /**
     * The option that was typed. Plain letters will do: {@code C} for a temperature, {@code cm2} or {@code cm-3}.
     *
     * @throws UsageException if it is none of them
     */
    public String option(String typed) {
        return find(typed)
                .orElseThrow(() -> new UsageException(
                        key() + " can be shown in " + String.join(" or ", options()) + ", but not in '" + typed + "'"));
    }

    Optional<String> find(String typed) {
        return options().stream()
                .filter(option -> plain(option).equals(plain(typed)))
                .findFirst();
    }

    private static String plain(String unit) {
        return unit.replaceAll("[\\s°^]|deg", "")
                .replace('²', '2')
                .replace('³', '3')
                .replace('⁻', '-');
    }

    /**
     * Uses these units from here on, and keeps them in the user's folder, if the program has one.
     *
     * @throws UsageException if one is no option; then nothing changes
     * @throws InputException if they cannot be kept
     */
    public static void choose(Map<UnitChoice, String> units) {
        ChosenUnits.put(units);
    }

    /** The unit that has been chosen in place of a stored one. */
    static Optional<Other> inPlaceOf(Unit unit) {
        return about(unit)
                .filter(choice -> choice.chosen().equals(choice.other))
                .map(choice -> choice.conversions.get(unit.id()));
    }

    /** The unit that can be chosen in place of a stored one, and therefore be typed. */
    static Optional<Other> otherThan(Unit unit) {
        return about(unit).map(choice -> choice.conversions.get(unit.id()));
    }

    private static Optional<UnitChoice> about(Unit unit) {
        for (UnitChoice choice : values()) {
            if (choice.conversions.containsKey(unit.id())) {
                return Optional.of(choice);
            }
        }
        return Optional.empty();
    }
}
