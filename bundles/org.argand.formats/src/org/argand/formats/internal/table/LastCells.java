package org.argand.formats.internal.table;

/** How the last numbers of a table's lines are written, which tells whether a final one without a line end is whole. */
final class LastCells {
    /** What can be said of a number. */
    enum Verdict {
        WHOLE,
        /** It looks like the others, but they differ in length. */
        LIKELY_WHOLE,
        DOUBTFUL,
        CUT
    }

    private static final int FEWEST_CELLS = 3;
    /** Digits after the mark that are all alike show a fixed format, once there are so many in all. */
    private static final int FEWEST_DIGITS = 16;

    private int count;
    private int shortestTail = Integer.MAX_VALUE;
    private int longestTail;
    private int fewestDigits = Integer.MAX_VALUE;
    private int shortestExponent = Integer.MAX_VALUE;
    private boolean allHaveExponents = true;

    /** Takes a number that is known to be whole. */
    void add(String cell) {
        count++;
        shortestTail = Math.min(shortestTail, tail(cell));
        longestTail = Math.max(longestTail, tail(cell));
        int exponent = exponent(cell);
        fewestDigits = Math.min(fewestDigits, digits(cell, exponent));
        allHaveExponents &= exponent > 0;
        shortestExponent = exponent > 0 ? Math.min(shortestExponent, exponent) : shortestExponent;
    }

    Verdict judge(String cell) {
        if (count < FEWEST_CELLS) {
            return count > 0 && tail(cell) < shortestTail ? Verdict.DOUBTFUL : Verdict.LIKELY_WHOLE;
        }
        if (shortestTail == longestTail && count * shortestTail >= FEWEST_DIGITS) {
            return tail(cell) < shortestTail ? Verdict.CUT : Verdict.WHOLE;
        }
        int exponent = exponent(cell);
        int digits = digits(cell, exponent);
        boolean shortExponent = allHaveExponents && exponent < shortestExponent || cell.matches(".*[eE][-+]?0");
        if (shortExponent || fewestDigits > 4 && digits < fewestDigits - 1) {
            return Verdict.CUT;
        }
        return digits < fewestDigits - 1 ? Verdict.DOUBTFUL : Verdict.LIKELY_WHOLE;
    }

    /** The characters from the decimal mark on. */
    private static int tail(String cell) {
        int mark = Math.max(cell.indexOf('.'), cell.indexOf(','));
        return mark < 0 ? 0 : cell.length() - mark;
    }

    /** The characters from the E on. */
    private static int exponent(String cell) {
        int at = Math.max(cell.indexOf('e'), cell.indexOf('E'));
        return at < 0 ? 0 : cell.length() - at;
    }

    /** The characters from the first significant digit to the exponent. */
    private static int digits(String cell, int exponent) {
        int first = 0;
        while (first < cell.length() - exponent && cell.charAt(first) <= '0') {
            first++;
        }
        return cell.length() - exponent - first;
    }
}
