package org.argand.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.InputException;
import org.argand.core.Notice;

/** Tables with a row for each quantity and a column for each point, as a script saves a list of arrays. */
final class Sideways {
    private static final int MOST_QUANTITIES = 12;
    private static final int FEWEST_UNTITLED_POINTS = 8;

    private Sideways() {}

    /** The table turned upright if it lies on its side, and otherwise as it is. */
    static Block upright(Block block, List<Notice> notices) {
        if (block.size() < 3 || block.size() > MOST_QUANTITIES || Layout.isTitled(block)) {
            return block;
        }
        List<String> titles =
                IntStream.range(0, block.size()).mapToObj(block.column(0)::text).toList();
        boolean titled = Layout.isTitled(Block.of(titles, List.of(), 0));
        if (!titled && !startsWithSweep(block)) {
            return block;
        }
        int first = titled ? 1 : 0;
        List<Column> columns = new ArrayList<>();
        for (int row : block.wholeRows(block.width() - 1, notices)) {
            columns.add(new Column(IntStream.range(first, block.width())
                    .mapToDouble(place -> block.column(place).number(row))
                    .toArray()));
        }
        if (columns.size() < block.size()) {
            throw new InputException("it has a row for each quantity, but they differ in length or are cut off;"
                    + " check that the file is complete");
        }
        return Block.of(titled ? titles : List.of(), columns, block.width() - first)
                .under(block.preamble());
    }

    /** Whether it is three untitled rows, of which the first only rises or only falls. */
    private static boolean startsWithSweep(Block block) {
        if (block.size() != 3
                || block.width() < FEWEST_UNTITLED_POINTS
                || !block.titles().isEmpty()) {
            return false;
        }
        double rises = IntStream.range(1, block.width())
                .mapToDouble(place -> Math.signum(
                        block.column(place).number(0) - block.column(place - 1).number(0)))
                .sum();
        return Math.abs(rises) == block.width() - 1;
    }
}
