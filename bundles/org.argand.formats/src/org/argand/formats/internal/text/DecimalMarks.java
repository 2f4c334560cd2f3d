package org.argand.formats.internal.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.argand.core.Notice;
import org.jspecify.annotations.Nullable;

/** Settles a number such as 1,234: by the decimal mark that its own column proves, or else by the file's. */
final class DecimalMarks {
    private static final char UNPROVEN = ' ';

    /** The decimal mark that each column proves, for the rows that are as wide as most. */
    private final char[] proven;
    /** Whether columns prove different marks, so that the file has none of its own. */
    private final boolean mixed;

    private final char thousands;
    private final boolean given;
    private final boolean markIsEvident;
    private @Nullable Notice assumption;

    /** Judges by the cells of some rows, and by the option decimal. */
    DecimalMarks(List<List<String>> sample, String decimal) {
        int points = 0;
        int commas = 0;
        boolean ambiguousComma = false;
        List<char[]> evidence = new ArrayList<>();
        for (List<String> row : sample) {
            char[] marks = new char[row.size()];
            for (int place = 0; place < marks.length; place++) {
                marks[place] = evidentMark(row.get(place));
                points += marks[place] == '.' ? 1 : 0;
                commas += marks[place] == ',' ? 1 : 0;
                ambiguousComma |= Numbers.isAmbiguous(row.get(place), ',');
            }
            evidence.add(marks);
        }
        given = !decimal.equals("auto");
        markIsEvident = points + commas > 0;
        boolean comma = markIsEvident ? commas > points : ambiguousComma;
        thousands = (given ? decimal.equals("comma") : comma) ? '.' : ',';
        proven = byColumn(evidence);
        mixed = !given && new String(proven).contains(".") && new String(proven).contains(",");
    }

    private static char[] byColumn(List<char[]> evidence) {
        Map<Integer, Integer> rowsByWidth = new TreeMap<>();
        for (char[] row : evidence) {
            rowsByWidth.merge(row.length, 1, Integer::sum);
        }
        char[] marks = new char
                [evidence.isEmpty()
                        ? 0
                        : Collections.max(rowsByWidth.entrySet(), (a, b) -> a.getValue() - b.getValue())
                                .getKey()];
        for (int place = 0; place < marks.length; place++) {
            boolean point = false;
            boolean comma = false;
            for (char[] row : evidence) {
                point |= row.length == marks.length && row[place] == '.';
                comma |= row.length == marks.length && row[place] == ',';
            }
            marks[place] = point == comma ? UNPROVEN : point ? '.' : ',';
        }
        return marks;
    }

    /** The decimal mark that a cell proves, if any. */
    private static char evidentMark(String cell) {
        int at = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
        if (at < 0 || Double.isNaN(Numbers.parse(cell)) || Numbers.isAmbiguous(cell, cell.charAt(at))) {
            return UNPROVEN;
        }
        return cell.indexOf(cell.charAt(at)) == at ? cell.charAt(at) : UNPROVEN;
    }

    /** The number in one cell of a row, or NaN. */
    double number(List<String> row, int place, int line) {
        String cell = row.get(place);
        double value = Numbers.parse(cell);
        char mark = cell.length() > 4 ? cell.charAt(cell.length() - 4) : UNPROVEN;
        if (Double.isNaN(value) || mark != '.' && mark != ',' || !Numbers.isAmbiguous(cell, mark)) {
            return value;
        }
        char own = row.size() == proven.length ? proven[place] : UNPROVEN;
        if (own == mark) {
            return value;
        }
        if (own != UNPROVEN && !given || mark == thousands && !mixed) {
            assume(line, cell, "a whole number with a thousands separator", mark == ',' ? "comma" : "point");
            return Math.rint(value * 1000);
        }
        if (mixed || !markIsEvident && mark == ',') {
            assume(
                    line,
                    cell,
                    "having a decimal " + (mark == ',' ? "comma" : "point"),
                    mark == ',' ? "point" : "comma");
        }
        return value;
    }

    private void assume(int line, String cell, String reading, String other) {
        if (assumption == null && !given) {
            assumption = Notice.warning("line " + line + ": " + cell + " and its like were read as " + reading
                    + "; if that is wrong, give --read decimal=" + other);
        }
    }

    /** What was assumed in the numbers read so far. */
    List<Notice> notices() {
        Notice notice = assumption;
        return notice == null ? List.of() : List.of(notice);
    }
}
