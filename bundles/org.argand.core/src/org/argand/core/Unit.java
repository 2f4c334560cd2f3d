package org.argand.core;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The unit of a value. Values are stored without a prefix, so a unit is only a name.
 *
 * @param id the ASCII spelling used in JSON and in files, such as {@code ohm*m^2}; empty for a pure number
 */
public record Unit(String id) {
    public static final Unit NONE = new Unit("");
    public static final Unit OHM = new Unit("ohm");
    public static final Unit SIEMENS = new Unit("S");
    public static final Unit FARAD = new Unit("F");
    public static final Unit HENRY = new Unit("H");
    public static final Unit HERTZ = new Unit("Hz");
    public static final Unit SECOND = new Unit("s");
    public static final Unit VOLT = new Unit("V");
    public static final Unit AMPERE = new Unit("A");
    public static final Unit COULOMB = new Unit("C");
    public static final Unit WATT = new Unit("W");
    public static final Unit KELVIN = new Unit("K");
    public static final Unit METRE = new Unit("m");
    public static final Unit SQUARE_METRE = new Unit("m^2");
    public static final Unit SIEMENS_PER_METRE = new Unit("S/m");
    public static final Unit ELECTRONVOLT = new Unit("eV");
    public static final Unit DEGREE = new Unit("deg");
    /** For plot axes and reports. Stored ratios are plain fractions. */
    public static final Unit PERCENT = new Unit("%");

    private static final Set<String> PREFIXABLE =
            Set.of("ohm", "S", "F", "H", "Hz", "s", "V", "A", "C", "W", "m", "Ah", "J", "Pa", "N", "mol");

    /** The spelling for people, such as {@code Ω·m²}. */
    public String symbol() {
        return id.replace("ohm", "Ω")
                .replace("deg", "°")
                .replace("^2", "²")
                .replace("^3", "³")
                .replace("^4", "⁴")
                .replace("^n", "ⁿ")
                .replace("*s^-0.5", "/√s")
                .replace('*', '·');
    }

    /** Whether an SI prefix in front scales the value by just that prefix: true of mS/m, false of mm². */
    public boolean takesPrefix() {
        int end = 0;
        while (end < id.length() && id.charAt(end) != '*' && id.charAt(end) != '/') {
            end++;
        }
        return PREFIXABLE.contains(id.substring(0, end));
    }

    /** Written out, because every command compares units, and Java takes 20 ms to make a record's first own method. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unit unit && id.equals(unit.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
