package org.argand.formats.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.argand.formats.internal.InputLimits;

/** Ways to select and group the rows of a table, which are given by their indices. */
final class RowGroups {
    private RowGroups() {}

    /** The rows for each value of a column, in order of first appearance. */
    static List<int[]> byValue(Column column, int[] rows) {
        Map<String, IntStream.Builder> groups = new LinkedHashMap<>();
        for (int row : rows) {
            groups.computeIfAbsent(column.label(row), label -> IntStream.builder())
                    .add(row);
            InputLimits.check(groups.size(), InputLimits.SPECTRA, "spectra");
        }
        return groups.values().stream().map(group -> group.build().toArray()).toList();
    }

    /** The stretches of rows that end before these positions. */
    static List<int[]> cut(int[] rows, List<Integer> ends) {
        InputLimits.check(ends.size(), InputLimits.SPECTRA, "spectra");
        List<int[]> parts = new ArrayList<>();
        int start = 0;
        for (int end : ends) {
            if (end > start) {
                parts.add(Arrays.copyOfRange(rows, start, end));
            }
            start = end;
        }
        return parts;
    }
}
