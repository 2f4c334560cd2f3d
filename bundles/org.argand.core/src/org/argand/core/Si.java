package org.argand.core;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes numbers with SI prefixes and units, the same way in every locale. */
public final class Si {
    private static final Pattern NUMBER =
            Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,4})?)\\s*(.*)");
    /** The time to read a number grows with the square of its length. */
    private static final int LONGEST = 400;

    private static final String PREFIXES = "fpnµm kMGT";
    private static final int LOWEST_EXPONENT = -15;
    private static final int HIGHEST_EXPONENT = 12;

    /** More than a double has, and as many as a long holds. */
    private static final int MOST_DIGITS = 18;

    /** Other spellings of a unit, as "unit id:spelling", with their size in that unit. {@link UnitChoice} has more. */
    private static final Map<String, String> OTHER_UNITS = Map.ofEntries(
            Map.entry("s:min", "60"),
            Map.entry("s:h", "3600"),
            Map.entry("s:d", "86400"),
            Map.entry(":%", "0.01"),
            Map.entry(":ppm", "1e-6"),
            Map.entry("mg/kg:ppm", "1"),
            Map.entry("m:cm", "0.01"),
            Map.entry("m^2:mm^2", "1e-6"),
            Map.entry("m^2:µm^2", "1e-12"),
            Map.entry("m^3:cm^3", "1e-6"),
            Map.entry("m^3:L", "1e-3"),
            Map.entry("m^3:l", "1e-3"),
            Map.entry("m^3:mL", "1e-6"),
            Map.entry("m^3:ml", "1e-6"),
            Map.entry("m^3:µL", "1e-9"),
            Map.entry("m^3:nL", "1e-12"),
            Map.entry("m^3:pL", "1e-15"),
            Map.entry("m^3:µm^3", "1e-18"),
            Map.entry("kg:g", "1e-3"),
            Map.entry("kg:mg", "1e-6"),
            Map.entry("m^2/kg:m^2/g", "1000"),
            Map.entry("kg/m^2:mg/cm^2", "0.01"),
            Map.entry("kg/m^3:g/cm^3", "1000"),
            Map.entry("kg/m^3:g/L", "1"),
            Map.entry("kg/m^3:mg/L", "1e-3"),
            Map.entry("1/m:1/cm", "100"));

    private Si() {}

    /**
     * Reads text such as {@code 4.7uF}, {@code 10 kHz}, {@code 1e-3}, {@code 25 °C} or {@code 3 min}.
     *
     * <p>A suffix that is the unit itself is never a prefix: for a length, {@code 5m} is five metres.
     *
     * @return the value in {@code unit}, without a prefix
     * @throws UsageException if the text is no finite number, or carries another unit
     */
    public static double parse(String text, Unit unit) {
        Matcher matcher = number(text);
        if (matcher.regionEnd() > LONGEST || !matcher.matches()) {
            throw new UsageException("'" + text + "' is not a number; write it like 4.7e-6 or 4.7u");
        }
        BigDecimal number = new BigDecimal(matcher.group(1));
        String suffix = spelled(matcher.group(2));
        if (suffix.startsWith(",")) {
            throw new UsageException("'" + text + "' has a comma; write decimals with a point");
        }
        if (unit.equals(Unit.KELVIN) && (suffix.equals("degC") || suffix.equals("C"))) {
            return number.doubleValue() + Physics.ZERO_CELSIUS;
        }
        double value = number.multiply(factor(suffix, unit, text)).doubleValue();
        if (!Double.isFinite(value)) {
            throw new UsageException("'" + text + "' is too large");
        }
        return value;
    }

    /** What follows the number in a text; nothing if it does not start with one. */
    static Optional<String> suffix(String text) {
        Matcher matcher = number(text);
        return matcher.regionEnd() <= LONGEST && matcher.matches()
                ? Optional.of(spelled(matcher.group(2)))
                : Optional.empty();
    }

    private static Matcher number(String text) {
        return NUMBER.matcher(text.strip().replace('−', '-').replace('\u00a0', ' '));
    }

    private static String spelled(String suffix) {
        return suffix.replace(" ", "")
                .replace('μ', 'µ')
                .replaceFirst("^u", "µ")
                .replaceAll("(?i)ohms?|[\u03a9\u2126]", "ohm")
                .replaceFirst("(?i)hz$", "Hz")
                .replace("°", "deg")
                .replace("²", "^2")
                .replace("³", "^3")
                .replace("ⁿ", "^n")
                .replace("/√s", "*s^-0.5")
                .replace('·', '*')
                .replaceAll("m([23])", "m^$1");
    }

    private static BigDecimal factor(String suffix, Unit unit, String text) {
        if (suffix.isEmpty() || suffix.equals(unit.id())) {
            return BigDecimal.ONE;
        }
        String other = OTHER_UNITS.get(unit.id() + ":" + suffix);
        if (other != null) {
            return new BigDecimal(other);
        }
        int prefix = PREFIXES.indexOf(suffix.charAt(0) == 'K' ? 'k' : suffix.charAt(0));
        String rest = suffix.substring(1);
        UnitChoice.Other shown = UnitChoice.otherThan(unit).orElse(null);
        if (shown != null && suffix.equals(spelled(shown.id()))) {
            return BigDecimal.valueOf(shown.size());
        }
        if (shown != null && prefix >= 0 && rest.equals(shown.id()) && new Unit(rest).takesPrefix()) {
            return BigDecimal.valueOf(shown.size()).scaleByPowerOfTen(LOWEST_EXPONENT + 3 * prefix);
        }
        boolean prefixAlone = rest.isEmpty() && (unit.takesPrefix() || unit.equals(Unit.NONE));
        if (prefix >= 0 && (prefixAlone || rest.equals(unit.id()) && unit.takesPrefix())) {
            return BigDecimal.ONE.scaleByPowerOfTen(LOWEST_EXPONENT + 3 * prefix);
        }
        throw new UsageException("'" + text + "' has an unknown or wrong unit; " + wanted(unit) + " is needed");
    }

    private static String wanted(Unit unit) {
        String plain = unit.symbol().equals(unit.id()) ? "" : ", or in plain letters " + unit.id() + ",";
        return unit.equals(Unit.NONE) ? "a plain number" : "a value in " + unit.symbol() + plain;
    }

    /**
     * Four significant digits in the {@linkplain DisplayUnit unit for display}, with a prefix where it takes one:
     * {@code 4.700 µF}. A long time is in hours. Kelvins stay kelvins, since they may be a difference.
     */
    public static String format(double value, Unit unit) {
        return format(value, unit, 4);
    }

    /** As {@link #format(double, Unit)}, with a chosen number of significant digits. NaN is a dash. */
    public static String format(double value, Unit unit, int digits) {
        return DisplayUnit.of(unit).format(value, digits);
    }

    /** A number in just this unit, but for a prefix. */
    static String written(double value, Unit unit, int digits) {
        if (Double.isNaN(value)) {
            return "–";
        }
        String gap = gap(unit);
        if (Double.isInfinite(value)) {
            return (value > 0 ? "∞" : "-∞") + gap + unit.symbol();
        }
        if (value == 0 || unit.equals(Unit.NONE) && value == Math.rint(value) && Math.abs(value) < 1e9) {
            return (long) value + gap + unit.symbol();
        }
        return prefixed(value, unit, digits);
    }

    static String prefixed(double value, Unit unit, int digits) {
        Rounding.Significant rounded = Rounding.Significant.of(value, Math.min(digits, MOST_DIGITS));
        int magnitude = rounded.magnitude();
        boolean longTime = unit.equals(Unit.SECOND) && magnitude > 0; // nobody counts in kiloseconds
        int exponent = unit.takesPrefix() && !longTime
                ? Math.clamp(3L * Math.floorDiv(magnitude, 3), LOWEST_EXPONENT, HIGHEST_EXPONENT)
                : 0;
        int shown = magnitude - exponent;
        if (shown < -3 || shown > 5) {
            String scientific = String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
            return scientific.replaceFirst("e\\+?(-?)0?", "e$1") + gap(unit) + unit.symbol();
        }
        return rounded.over(exponent) + gap(unit) + prefix(exponent) + unit.symbol();
    }

    static String gap(Unit unit) {
        return unit.equals(Unit.NONE) || unit.equals(Unit.DEGREE) ? "" : " ";
    }

    /** The multiple of three, from femto to tera, that brings a value of this size between 1 and 1000. */
    public static int prefixExponent(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return 0;
        }
        return Math.clamp(3 * (long) Math.floor(Math.log10(Math.abs(value)) / 3), LOWEST_EXPONENT, HIGHEST_EXPONENT);
    }

    /** The prefix for an exponent from {@link #prefixExponent}; empty for zero. */
    public static String prefix(int exponent) {
        return String.valueOf(PREFIXES.charAt((exponent - LOWEST_EXPONENT) / 3)).strip();
    }
}
