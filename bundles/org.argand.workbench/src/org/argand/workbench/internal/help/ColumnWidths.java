package org.argand.workbench.internal.help;

import java.util.stream.IntStream;

/** Shares the width of a page among a table's columns, much as a browser does. */
public final class ColumnWidths {
    private ColumnWidths() {}

    /**
     * No column gets more than it wants, and words are broken only if they do not fit otherwise.
     *
     * @param least the width of each column's longest word
     * @param wanted the width of each column's longest cell
     */
    public static int[] share(int available, int[] least, int[] wanted) {
        if (IntStream.of(wanted).sum() <= available) {
            return wanted;
        }
        // Short cells stay on one line, so that only the columns with sentences wrap.
        int[] base = IntStream.range(0, least.length)
                .map(c -> wanted[c] <= available / least.length / 2 ? wanted[c] : least[c])
                .toArray();
        int spare = available - IntStream.of(base).sum();
        if (spare <= 0) {
            return IntStream.of(base)
                    .map(width -> width * available / (available - spare))
                    .toArray();
        }
        // By the root of what is missing: one very long cell must not squeeze the other columns.
        double[] claims = IntStream.range(0, base.length)
                .mapToDouble(c -> Math.sqrt(Math.max(0, wanted[c] - base[c])))
                .toArray();
        int[] widths = base.clone();
        for (int left = spare; left > 0; left--) {
            int neediest = -1;
            for (int c = 0; c < widths.length; c++) {
                if (widths[c] < wanted[c]
                        && (neediest < 0
                                || (widths[c] - base[c]) / claims[c]
                                        < (widths[neediest] - base[neediest]) / claims[neediest])) {
                    neediest = c;
                }
            }
            widths[neediest]++;
        }
        return widths;
    }
}
