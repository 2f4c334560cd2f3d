package org.argand.core;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Numbers as they stand in a sentence, such as a result's answer: with no more digits than their errors allow. */
public final class Phrases {
    /** An error under this share of its value is not worth saying. */
    private static final double NEGLIGIBLE = 5e-4;

    private Phrases() {}

    /** A value with its standard error, such as {@code 80.8 ± 2.9 mΩ}; without one, to three digits. */
    public static String of(Value.Quantity quantity) {
        double value = quantity.value();
        double error = quantity.stderr();
        Unit unit = quantity.unit();
        if (!Double.isFinite(value) || !(error > NEGLIGIBLE * Math.abs(value))) {
            return Si.format(value, unit, 3);
        }
        if (Double.isInfinite(error)) {
            return Si.format(value, unit, 2) + " (not determined)";
        }
        double size = Math.max(Math.abs(value), error);
        int decade = (int) Math.floor(Math.log10(size));
        boolean prefixed = unit.takesPrefix() && Math.abs(decade) < 15 && !(unit.equals(Unit.SECOND) && decade > 0);
        boolean scientific = !prefixed && (decade < -3 || decade > 5);
        int exponent = prefixed ? Si.prefixExponent(size) : scientific ? decade : 0;
        int decimals = 1 + exponent - (int) Math.floor(Math.log10(error));
        String pair = rounded(value, exponent, decimals) + " ± " + rounded(error, exponent, decimals);
        return ((scientific ? "(" + pair + ")e" + exponent : pair) + " " + (prefixed ? Si.prefix(exponent) : "")
                        + unit.symbol())
                .strip();
    }

    private static String rounded(double number, int exponent, int decimals) {
        return BigDecimal.valueOf(number)
                .scaleByPowerOfTen(-exponent)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** As {@link #of}, for a value that cannot be negative. An error that would reach below zero is put in words. */
    public static String magnitude(Value.Quantity quantity) {
        return quantity.stderr() > quantity.value() / 2
                ? "very roughly " + Si.format(quantity.value(), quantity.unit(), 2)
                : of(quantity);
    }

    /** A fraction in percent, such as {@code 12.5 %}, with no more than one decimal. */
    public static String percent(double fraction) {
        return decimal(100 * fraction) + " %";
    }

    /** A temperature in degrees Celsius, such as {@code 25 °C}. */
    public static String celsius(double kelvin) {
        return decimal(kelvin - Physics.ZERO_CELSIUS) + " °C";
    }

    private static String decimal(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(Math.round(10 * number), 1)
                        .stripTrailingZeros()
                        .toPlainString()
                : "–";
    }

    /** The temperature and the state of charge, as in {@code " at 25 °C and 50 % charge"}; empty if neither is logged. */
    public static String state(Conditions conditions) {
        List<String> parts = new ArrayList<>();
        conditions.number(Conditions.TEMPERATURE).ifPresent(kelvin -> parts.add(celsius(kelvin)));
        conditions.number(Conditions.STATE_OF_CHARGE).ifPresent(soc -> parts.add(percent(soc) + " charge"));
        return parts.isEmpty() ? "" : " at " + String.join(" and ", parts);
    }

    /** A few names; of a long list the first three, and how many more there are. */
    public static String some(List<String> names) {
        return names.size() <= 4
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, 3)) + " and " + (names.size() - 3) + " more";
    }

    /** A quantity and its error times a factor, in the unit that this gives. */
    public static Value.Quantity scaled(Value.Quantity quantity, double factor, Unit unit) {
        return Value.of(quantity.value() * factor, unit, quantity.stderr() * Math.abs(factor));
    }
}
