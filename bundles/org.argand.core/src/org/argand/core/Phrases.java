package org.argand.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** Numbers as they stand in a sentence, such as a result's answer: with no more digits than their errors allow. */
public final class Phrases {
    /** An error under this share of its value is not worth saying. */
    private static final double NEGLIGIBLE = 5e-4;

    private Phrases() {}

    /** A value with its standard error, such as {@code 80.8 ± 2.9 mΩ}; without one, to three digits. */
    public static String of(Value.Quantity quantity) {
        return Double.isFinite(quantity.value()) && quantity.stderr() > NEGLIGIBLE * Math.abs(quantity.value())
                ? quantity.display()
                : Si.format(quantity.value(), quantity.unit(), 3);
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

    /** A fraction in percent to two digits, however small: {@code 0.032 %} or {@code 4.5 %}. From 100 % on it has three. */
    public static String roughPercent(double fraction) {
        return Double.isFinite(fraction)
                ? new BigDecimal(100 * fraction, new MathContext(Math.abs(fraction) < 1 ? 2 : 3))
                                .stripTrailingZeros()
                                .toPlainString()
                        + " %"
                : Si.format(fraction, Unit.PERCENT);
    }

    /** A frequency to three digits, such as {@code 1.26 kHz}. */
    public static String hertz(double frequencyHz) {
        return Si.format(frequencyHz, Unit.HERTZ, 3);
    }

    /** A temperature in the unit for display, such as {@code 25 °C}, with no more than one decimal. */
    public static String temperature(double kelvin) {
        DisplayUnit shown = DisplayUnit.of(Unit.KELVIN, Conditions.TEMPERATURE);
        return decimal(shown.fromStored(kelvin)) + " " + shown.unit().symbol();
    }

    /** A temperature in degrees Celsius, whatever the unit for display. */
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
        conditions.number(Conditions.TEMPERATURE).ifPresent(kelvin -> parts.add(temperature(kelvin)));
        conditions.number(Conditions.STATE_OF_CHARGE).ifPresent(soc -> parts.add(percent(soc) + " charge"));
        return parts.isEmpty() ? "" : " at " + String.join(" and ", parts);
    }

    /** A few names; of a long list the first three, and how many more there are. */
    public static String some(List<String> names) {
        return names.size() <= 4
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, 3)) + " and " + (names.size() - 3) + " more";
    }

    /** The first of some things, and how many follow: "a.csv and 2 more". */
    public static String firstOf(String first, long count) {
        return count > 1 ? first + " and " + (count - 1) + " more" : first;
    }

    /** Text whose first number has no zeros at the end of its decimals: "4.7 µF" for "4.700 µF". */
    public static String withoutPadding(String text) {
        return text.replaceFirst("\\.0+(?!\\d)|(\\.\\d*[1-9])0+(?!\\d)", "$1");
    }

    /** A quantity and its error times a factor, in the unit that this gives. */
    public static Value.Quantity scaled(Value.Quantity quantity, double factor, Unit unit) {
        return Value.of(quantity.value() * factor, unit, quantity.stderr() * Math.abs(factor));
    }
}
