package org.argand.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The unit in which people read and type a stored quantity, by their {@link UnitChoice}. {@link Si#format} and
 * {@link Value#display} use it by themselves; it is needed only for a heading, an axis or a field that names the unit.
 *
 * <pre>{@code
 * DisplayUnit shown = DisplayUnit.of(Unit.KELVIN, "temperature");
 * shown.unit().symbol();  // °C
 * shown.number(298.15);   // 25
 * shown.parse("25");      // 298.15, and the same for "298.15 K"
 * }</pre>
 */
public final class DisplayUnit {
    /** Only names that cannot be those of a difference. Kelvins are never wrong, so all others keep them. */
    private static final Pattern TEMPERATURE = Pattern.compile(
            "(?:(?:ambient|cell|chamber|estimated|glass|highest|lowest|mean|new|reference|sample|stated|surface|use)[ _])?"
                    + "temperature(?:_k)?",
            Pattern.CASE_INSENSITIVE);

    private static final Unit HOUR = new Unit("h");
    private static final double HOUR_S = 3600;

    /** An error under this share of its value is that of the arithmetic. */
    private static final double NO_ERROR = 1e-7;

    private final Unit stored;
    private final Unit unit;
    private final double size;
    private final double zero;

    private DisplayUnit(Unit stored, Unit unit, double size, double zero) {
        this.stored = stored;
        this.unit = unit;
        this.size = size;
        this.zero = zero;
    }

    /**
     * The unit for display of a quantity.
     *
     * @param names the quantity's key and label. Kelvins become degrees Celsius only if one of them names a temperature,
     *     as {@code temperature}, {@code temperature_k} and "Mean temperature" do
     */
    public static DisplayUnit of(Unit stored, String... names) {
        boolean kelvin = stored.equals(Unit.KELVIN);
        if (kelvin && List.of(names).stream().noneMatch(TEMPERATURE.asMatchPredicate())) {
            return fixed(stored, stored);
        }
        return UnitChoice.inPlaceOf(stored)
                .map(other ->
                        new DisplayUnit(stored, new Unit(other.id()), other.size(), kelvin ? Physics.ZERO_CELSIUS : 0))
                .orElseGet(() -> fixed(stored, stored));
    }

    /**
     * A unit that does not depend on the user's choice, such as mm for a thickness.
     *
     * @throws UsageException if {@link Si#parse} does not read it as the stored unit
     */
    public static DisplayUnit fixed(Unit stored, Unit shown) {
        if (shown.equals(stored)) {
            return new DisplayUnit(stored, stored, 1, 0);
        }
        double zero = Si.parse("0 " + shown.id(), stored);
        return new DisplayUnit(stored, shown, zero == 0 ? Si.parse("1 " + shown.id(), stored) : 1, zero);
    }

    public Unit unit() {
        return unit;
    }

    /** Whether numbers differ from the stored ones. */
    public boolean converts() {
        return !unit.equals(stored);
    }

    public double fromStored(double value) {
        return (value - zero) / size;
    }

    /** An error or a difference, which takes no offset. */
    public double differenceFromStored(double difference) {
        return difference / size;
    }

    public double toStored(double shown) {
        return shown * size + zero;
    }

    /** The bare number in {@link #unit()}, for a field or a cell under a heading: all its digits, but not the conversion's noise. */
    public String number(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        BigDecimal shown = BigDecimal.valueOf(value)
                .subtract(BigDecimal.valueOf(zero))
                .divide(BigDecimal.valueOf(size), new MathContext(12));
        shown = (zero == 0 ? shown : shown.setScale(9, RoundingMode.HALF_UP)).stripTrailingZeros();
        int decade = shown.precision() - shown.scale() - 1;
        return decade < -4 || decade > 8
                ? shown.scaleByPowerOfTen(-decade).toPlainString() + "e" + decade
                : shown.toPlainString();
    }

    /** What was typed beside this unit, as text that means the same anywhere: {@code 25} becomes {@code 25 °C}. A unit that was typed stays. */
    public String complete(String typed) {
        String text = typed.strip();
        String suffix = Si.suffix(text).orElse("?");
        if (!converts()) {
            return text;
        } else if (suffix.isEmpty()) {
            return text + " " + unit.symbol();
        }
        boolean prefixAlone = suffix.matches("[fpnµmkKMGT]") && !suffix.equals(stored.id());
        boolean onlyPrefixed = unit.id().substring(1).equals(stored.id());
        return prefixAlone && !onlyPrefixed ? text + unit.symbol() : text;
    }

    /**
     * Reads what was typed beside this unit.
     *
     * @return the value in the stored unit
     * @throws UsageException as {@link Si#parse} does
     */
    public double parse(String typed) {
        return Si.parse(complete(typed), stored);
    }

    /** A stored value with so many significant digits, a prefix and the unit. Degrees Celsius have the decimals of 300 K. */
    public String format(double value, int digits) {
        DisplayUnit handy = forSize(value);
        if (zero != 0 && Double.isFinite(value)) {
            return Rounding.fixed(fromStored(value), 0, Math.max(0, digits - 3)) + " " + unit.symbol();
        }
        return Si.written(handy.fromStored(value), handy.unit, digits);
    }

    /** A stored value and its standard error in one unit, both to the error's second digit: {@code 80.8 ± 2.9 mΩ}. */
    public String withError(double value, double stderr) {
        if (!Double.isFinite(value) || !(stderr > NO_ERROR * Math.abs(value))) {
            return format(value, 4);
        } else if (Double.isInfinite(stderr)) {
            return format(value, 2) + " (not determined)";
        }
        Pair pair = forSize(value).pair(value, stderr);
        String both = pair.value + " ± " + pair.error;
        return (pair.power.isEmpty() ? both : "(" + both + ")" + pair.power) + pair.unit;
    }

    /** As {@link #withError}, as two texts for two columns: {@code 80.8 mΩ} and {@code 2.9 mΩ}. */
    public List<String> apart(double value, double stderr) {
        if (!Double.isFinite(value) || !Double.isFinite(stderr) || !(stderr > NO_ERROR * Math.abs(value))) {
            return List.of(format(value, 4), Si.format(stderr, stored, 2));
        }
        Pair pair = forSize(value).pair(value, stderr);
        return pair.error.contains("e") && !pair.power.isEmpty()
                ? List.of(format(value, 2), Si.format(stderr, stored, 2))
                : List.of(pair.value + pair.power + pair.unit, pair.error + pair.power + pair.unit);
    }

    private record Pair(String value, String error, String power, String unit) {}

    /** An error far above its value would round the value away, so there the value settles the prefix and its own digits. */
    private Pair pair(double storedValue, double storedError) {
        double value = fromStored(storedValue);
        double error = differenceFromStored(storedError);
        boolean swamped = zero == 0 && value != 0 && error > 10 * Math.abs(value) && error < 1e100 * Math.abs(value);
        double leading = swamped ? Math.abs(value) : Math.max(Math.abs(value), error);
        int decade = decade(leading);
        boolean prefixed = unit.takesPrefix() && Math.abs(decade) < 15 && !(unit.equals(Unit.SECOND) && decade > 0);
        boolean scientific = !prefixed && (decade < -3 || decade > 5);
        int exponent = prefixed ? Si.prefixExponent(leading) : scientific ? decade : 0;
        int decimals = 1 + exponent - (swamped ? decade : decade(error));
        return new Pair(
                Rounding.fixed(value, exponent, decimals),
                swamped
                        ? Si.prefixed(error / Math.pow(10, exponent), Unit.NONE, 2)
                        : Rounding.fixed(error, exponent, decimals),
                scientific ? "e" + exponent : "",
                Si.gap(unit) + (prefixed ? Si.prefix(exponent) : "") + unit.symbol());
    }

    private static int decade(double size) {
        return (int) Math.floor(Math.log10(size));
    }

    /** Times, areas, masses and concentrations take no prefix that people use, so they change their unit with their size. */
    private DisplayUnit forSize(double value) {
        double magnitude = Math.abs(value);
        if (unit.equals(Unit.SECOND) && magnitude >= HOUR_S && Double.isFinite(value)) {
            return new DisplayUnit(stored, HOUR, HOUR_S, 0);
        } else if (stored.equals(Unit.SQUARE_METRE) && converts() && magnitude > 0 && magnitude < 1e-7) {
            return new DisplayUnit(stored, new Unit("µm^2"), 1e-12, 0);
        }
        if (unit.id().equals("kg") && magnitude < 1) {
            return fixed(stored, new Unit("g"));
        }
        if (unit.id().equals("kg/m^3") && magnitude < 100) {
            return fixed(stored, new Unit(magnitude > 0 && magnitude < 0.1 ? "mg/L" : "g/L"));
        }
        return stored.equals(Unit.SQUARE_METRE) && magnitude >= 0.1 ? fixed(stored, stored) : this;
    }
}
