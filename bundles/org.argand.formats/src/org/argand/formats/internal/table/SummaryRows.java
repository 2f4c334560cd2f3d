package org.argand.formats.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.argand.core.Notice;

/** Rows of totals, means and the like that somebody put into a table. */
final class SummaryRows {
    private static final List<String> WORDS = List.of(
            "total totals sum mean average avg median min max minimum maximum std stdev sd count summe gesamt mittelwert somme moyenne suma promedio"
                    .split(" "));
    private static final int FEWEST_SUMMED = 3;
    /** A spreadsheet shows a sum with as few as four digits. */
    private static final double ROUNDING = 1e-3;

    private SummaryRows() {}

    static boolean isLabel(String cell) {
        String word = cell.replace(":", "").toLowerCase(Locale.ROOT);
        return WORDS.contains(word) || word.endsWith(" total");
    }

    /**
     * The rows without those that are labelled as a summary, and without sums or means at their end.
     *
     * @param places the columns that are read, with the frequency or time first
     */
    static int[] dropped(Block block, int[] rows, List<Integer> places, List<Notice> notices) {
        IntPredicate measured = at -> !isLabelled(block, rows, at);
        // A long time record has no room for copies of its rows.
        int[] kept = IntStream.range(0, rows.length).allMatch(measured)
                ? rows
                : IntStream.range(0, rows.length)
                        .filter(measured)
                        .map(at -> rows[at])
                        .toArray();
        if (kept.length < FEWEST_SUMMED) {
            return rows;
        }
        int count = kept.length;
        while (count > FEWEST_SUMMED && isComputed(block, kept, count - 1, places)) {
            count--;
        }
        int[] left = count == kept.length ? kept : Arrays.copyOf(kept, count);
        int first = Arrays.mismatch(rows, left);
        if (first >= 0) {
            int more = rows.length - count - 1;
            notices.add(Notice.info("line " + block.line(rows[first])
                    + (more > 0 ? " and " + more + " more were" : " was") + " left out as a summary of other rows"));
        }
        return left;
    }

    /** A sample that is called Mean has more rows than one. */
    private static boolean isLabelled(Block block, int[] rows, int at) {
        for (int place = 0; place < block.width(); place++) {
            Column column = block.column(place);
            if (!column.text(rows[at]).isEmpty()
                    && (at == 0 || !column.isSame(rows[at], rows[at - 1]))
                    && (at + 1 == rows.length || !column.isSame(rows[at], rows[at + 1]))
                    && isLabel(column.text(rows[at]))) {
                return true;
            }
        }
        return false;
    }

    /** A steady sample's next reading equals the mean too, but repeats a frequency. */
    private static boolean isComputed(Block block, int[] rows, int at, List<Integer> places) {
        Column swept = block.column(places.getFirst());
        return isSum(block, rows, at, places, 1)
                || isSum(block, rows, at, places, at)
                        && Arrays.stream(rows, 0, at)
                                .noneMatch(row -> isNear(swept.number(row), swept.number(rows[at])));
    }

    private static boolean isSum(Block block, int[] rows, int at, List<Integer> places, int divisor) {
        for (int place : places) {
            Column column = block.column(place);
            double sum = 0;
            for (int k = 0; k < at; k++) {
                sum += column.number(rows[k]);
            }
            if (!isNear(column.number(rows[at]), sum / divisor)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isNear(double shown, double exact) {
        return Math.abs(shown - exact) <= ROUNDING * Math.abs(exact);
    }
}
