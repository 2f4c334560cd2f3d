package org.argand.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Numbers rounded for people, with halves away from zero. {@link BigDecimal} takes 25 ms to load, so it decides only what
 * doubles cannot: a near tie, or very many digits.
 */
final class Rounding {
    private static final double MOST_UNITS = 1e9;

    /** Far more than the rounding error of so many units. */
    private static final double NEAR_TIE = 1e-5;

    private Rounding() {}

    /** A finite number over 10^exponent, with so many decimals. Fewer than none round to tens, hundreds and so on. */
    static String fixed(double number, int exponent, int decimals) {
        long units = units(number, decimals - exponent);
        return units >= 0
                ? plain(number < 0 ? -units : units, decimals)
                : BigDecimal.valueOf(number)
                        .scaleByPowerOfTen(-exponent)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString();
    }

    /** So many significant digits of a finite number other than 0, the first of which counts 10^magnitude. */
    record Significant(long units, int digits, int magnitude) {
        static Significant of(double number, int digits) {
            int magnitude = (int) Math.floor(Math.log10(Math.abs(number)));
            long units = Rounding.units(number, digits - 1 - magnitude);
            if (units >= Math.pow(10, digits - 1) && units < Math.pow(10, digits)) {
                return new Significant(number < 0 ? -units : units, digits, magnitude);
            }
            BigDecimal rounded = new BigDecimal(number).round(new MathContext(digits));
            magnitude = rounded.precision() - rounded.scale() - 1;
            return new Significant(
                    rounded.scaleByPowerOfTen(digits - 1 - magnitude).longValue(), digits, magnitude);
        }

        /** The number over 10^exponent. */
        String over(int exponent) {
            return plain(units, digits - 1 - magnitude + exponent);
        }
    }

    /** The whole number nearest to |number|·10^power; −1 if that is in doubt. */
    private static long units(double number, int power) {
        double scaled = Math.abs(number) * Math.pow(10, power);
        double nearest = Math.rint(scaled);
        return scaled < MOST_UNITS && Math.abs(scaled - nearest) < 0.5 - NEAR_TIE ? (long) nearest : -1;
    }

    private static String plain(long units, int decimals) {
        StringBuilder text = new StringBuilder().append(Math.abs(units));
        if (decimals > 0) {
            text.insert(0, "0".repeat(Math.max(0, decimals + 1 - text.length())));
            text.insert(text.length() - decimals, '.');
        } else if (units != 0) {
            text.append("0".repeat(-decimals));
        }
        return (units < 0 ? text.insert(0, '-') : text).toString();
    }
}
