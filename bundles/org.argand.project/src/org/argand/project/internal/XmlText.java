package org.argand.project.internal;

import java.util.BitSet;
import java.util.HexFormat;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How text and masks are spelt in the file's XML. */
final class XmlText {
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** Far more points than a spectrum has; it keeps a damaged mask from taking all memory. */
    private static final int MAX_POINT = 100_000_000;

    private XmlText() {}

    /** Writes a character that XML 1.0 cannot hold, and the underscore of "_x", as {@code _xHHHH_}. */
    static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); ) {
            int character = text.codePointAt(at);
            if (isLegal(character) && !text.startsWith("_x", at)) {
                escaped.appendCodePoint(character);
            } else {
                escaped.append("_x")
                        .append(HexFormat.of().toHexDigits((char) character))
                        .append('_');
            }
            at += Character.charCount(character);
        }
        return escaped.toString();
    }

    private static boolean isLegal(int c) {
        return c == '\t' || c == '\n' || c == '\r' || c >= ' ' && c < 0xD800 || c >= 0xE000 && c < 0xFFFE || c > 0xFFFF;
    }

    static String unescape(String stored) {
        return !stored.contains("_x")
                ? stored
                : ESCAPED.matcher(stored)
                        .replaceAll(match -> Matcher.quoteReplacement(
                                String.valueOf((char) HexFormat.fromHexDigits(match.group(1)))));
    }

    /** Such as "0-3 70". */
    static String ranges(BitSet mask) {
        StringJoiner ranges = new StringJoiner(" ");
        for (int first = mask.nextSetBit(0); first >= 0; first = mask.nextSetBit(mask.nextClearBit(first))) {
            int last = mask.nextClearBit(first) - 1;
            ranges.add(first == last ? Integer.toString(first) : first + "-" + last);
        }
        return ranges.toString();
    }

    static BitSet mask(String ranges) {
        BitSet mask = new BitSet();
        for (String range : ranges.isBlank() ? new String[0] : ranges.strip().split(" +")) {
            String[] ends = range.split("-", 2);
            int last = Integer.parseInt(ends[ends.length - 1]);
            if (last > MAX_POINT) {
                throw new IllegalArgumentException("no spectrum has a point " + last);
            }
            mask.set(Integer.parseInt(ends[0]), last + 1);
        }
        return mask;
    }
}
