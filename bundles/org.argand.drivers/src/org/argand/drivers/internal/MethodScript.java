package org.argand.drivers.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.argand.core.InputException;
import org.argand.core.instrument.Link;

/** The numbers, data packets and errors of PalmSens's MethodSCRIPT. */
final class MethodScript {
    static final int TIMING = 1;
    static final int OVERLOAD = 2;
    static final int UNDERLOAD = 4;
    static final int NEAR_OVERLOAD = 8;

    /** From 1e-18, in steps of a thousand. */
    private static final String PREFIXES = "afpnum kMGTPE";

    private static final int LOWEST_EXPONENT = -18;
    private static final int OFFSET = 0x8000000;
    private static final Pattern FIELD =
            Pattern.compile("([a-z]{2})(?:([0-9A-F]{7})([afpnum kMGTPEi])| {5}nan)((?:,[0-9A-F]+)*)");
    private static final Pattern ERROR = Pattern.compile("!([0-9A-F]{4})(: Line \\d+(, Col \\d+)?)?");
    private static final Map<String, String> ERRORS = Map.of(
            "0006", "wrong mode",
            "000F", "potential out of range",
            "0011", "frequency out of range",
            "0012", "amplitude out of range",
            "001B", "not supported by this model",
            "0032", "critical overload",
            "4001", "unknown command",
            "4004", "bad character");

    /**
     * One variable of a packet.
     *
     * @param status the bits {@link #TIMING} to {@link #NEAR_OVERLOAD}
     * @param range the index of the range in hexadecimal; empty if there is none
     */
    record Field(String type, double value, int status, String range) {}

    private MethodScript() {}

    /** A number to seven digits as an integer and a prefix, since a decimal point is refused: 1.5 is {@code 1500m}. */
    static String literal(double value) {
        BigDecimal rounded = new BigDecimal(value)
                .round(new MathContext(7))
                .setScale(-LOWEST_EXPONENT, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
        int exponent = 3 * Math.floorDiv(-rounded.scale(), 3);
        return (rounded.scaleByPowerOfTen(-exponent).toPlainString()
                        + PREFIXES.charAt((exponent - LOWEST_EXPONENT) / 3))
                .strip();
    }

    /** Reads a line that starts with P, and has so many fields. */
    static List<Field> packet(Link link, String line, int count) {
        List<Field> fields = new ArrayList<>();
        for (String text : line.substring(1).split(";", -1)) {
            Matcher matcher = FIELD.matcher(text);
            if (!matcher.matches()) {
                throw link.unexpected(line, "a data packet");
            }
            fields.add(field(matcher));
        }
        if (fields.size() != count) {
            throw link.unexpected(line, "a packet of " + count + " values");
        }
        return fields;
    }

    private static Field field(Matcher matcher) {
        double value = Double.NaN;
        if (matcher.group(2) != null) {
            int exponent =
                    LOWEST_EXPONENT + 3 * PREFIXES.indexOf(matcher.group(3).replace('i', ' '));
            value = BigDecimal.valueOf(Integer.parseInt(matcher.group(2), 16) - OFFSET, -exponent)
                    .doubleValue();
        }
        int status = 0;
        String range = "";
        for (String extra : matcher.group(4).split(",")) {
            if (extra.length() == 2 && extra.startsWith("1")) {
                status = Character.digit(extra.charAt(1), 16);
            } else if (extra.startsWith("2")) {
                range = extra.substring(1);
            }
        }
        return new Field(matcher.group(1), value, status, range);
    }

    /** Throws if the line holds an error code. */
    static void requireNoError(String line) {
        Matcher matcher = ERROR.matcher(line);
        if (matcher.find()) {
            throw new InputException("the instrument reports error " + matcher.group() + " ("
                    + ERRORS.getOrDefault(matcher.group(1), "see the MethodSCRIPT manual")
                    + "); check the cell and the settings");
        }
    }
}
