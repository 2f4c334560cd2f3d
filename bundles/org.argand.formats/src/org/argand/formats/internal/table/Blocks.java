package org.argand.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.argand.formats.internal.InputLimits;
import org.argand.formats.internal.text.Dialect;
import org.argand.formats.internal.text.Lines;
import org.argand.formats.internal.text.Row;
import org.argand.formats.internal.text.TextLine;
import org.jspecify.annotations.Nullable;

/**
 * Sorts rows into tables. A row with two numbers is data. A new table starts below new titles or a stated condition;
 * empty rows and comments between rows change nothing.
 */
public final class Blocks {
    /** Starts a table of results in Argand's own CSV, where the measurements come first. */
    public static final String RESULT_TABLE = "# Result table: ";

    private static final int PREAMBLE_LINES = 500;
    /** Fewer untitled rows than this may be numbers in a header, and say nothing about the rows that follow. */
    private static final int STRAY_ROWS = 3;

    private static final Pattern QUANTITY = Pattern.compile("[-+]?[\\d.,]{1,30} ?\\p{L}{0,5}");

    private static final Pattern PREFIXED = Pattern.compile("[-+]?[\\d.,]{0,30}\\d ?[pnuµμmkKMG]");

    private static final Pattern NUMBERS = Pattern.compile("[-+]?[\\d.][-+\\d.,;|\\seE]*");
    private static final Pattern SEPARATORS = Pattern.compile("[,;|\\s]+");
    /** Fewer such rows may be a header's numbers. */
    private static final int FEWEST_UNSPLIT = 6;

    private final List<Block> blocks = new ArrayList<>();
    private List<Row> pending = new ArrayList<>();
    private @Nullable Row previous;
    /** Rows of another width below a break. Enough of them are a table of their own; fewer are damaged rows. */
    private final List<Row> strangers = new ArrayList<>();

    private boolean belowBreak;

    /** The tables in all remaining lines. */
    public static List<Block> read(Lines lines, Dialect dialect) throws IOException {
        Blocks blocks = new Blocks();
        for (TextLine line = lines.next(); line != null && !line.text().startsWith(RESULT_TABLE); line = lines.next()) {
            blocks.add(dialect.row(line));
        }
        return blocks.finish();
    }

    public void add(Row row) {
        int numbers = row.numberCount();
        if ((numbers > 1
                        || numbers == 1 && row.cells().stream().anyMatch(ComplexCells::isComplex)
                        || hasUnitsInCells(row)
                        || isAllQuantities(row))
                && !row.isComment()
                && !isSummary(row)) {
            addData(row);
            return;
        }
        belowBreak = true;
        if (row.filledWidth() > 0) {
            placeStrangers();
            if (pending.size() == PREAMBLE_LINES) {
                pending.remove(PREAMBLE_LINES / 2);
            }
            pending.add(row);
        }
    }

    private void addData(Row row) {
        boolean strange = strangers.isEmpty()
                ? belowBreak && !blocks.isEmpty() && blocks.getLast().differsInShape(row)
                : row.cells().size() == strangers.getFirst().cells().size();
        belowBreak = false;
        strangers.add(row);
        if (strange && strangers.size() == STRAY_ROWS) {
            start(TitleRows.find(pending, strangers.getFirst()), row);
        }
        if (!strange || strangers.size() == STRAY_ROWS) {
            placeStrangers();
        }
    }

    private void placeStrangers() {
        for (Row row : strangers) {
            blockFor(row).add(row);
            previous = row;
        }
        strangers.clear();
    }

    /** Whether it is a row such as "0.5 s, 1 mA, 3.7 V", below its titles or its like. */
    private boolean isAllQuantities(Row row) {
        Row above = pending.isEmpty() ? previous : pending.getLast();
        return above != null
                && row.cells().size() > 2
                && row.cells().size() == above.cells().size()
                && row.cells().stream().allMatch(cell -> QUANTITY.matcher(cell).matches())
                && (pending.isEmpty()
                        || TitleRows.known(above.cells().stream().map(Title::of).toList()) > 2);
    }

    /** Whether a cell is a number with an SI prefix and no unit, such as 10k. */
    static boolean hasBarePrefix(String cell) {
        return PREFIXED.matcher(cell).matches();
    }

    /** Whether a table goes on with a row such as "100m, 1.5k, -3", which would otherwise pass for its footer. */
    private boolean hasUnitsInCells(Row row) {
        Row before = previous;
        boolean prefixed = row.numberCount()
                        + row.cells().stream().filter(Blocks::hasBarePrefix).count()
                > 2;
        // Titles such as 1k, 10k, 100k have no decimals.
        if (prefixed && (before != null || row.cells().stream().anyMatch(cell -> cell.matches(".*\\d[.,]\\d.*")))) {
            return true;
        }
        return before != null
                && row.numberCount() > 0
                && row.cells().size() > 2
                && row.cells().size() == before.cells().size()
                && row.cells().stream().allMatch(cell -> QUANTITY.matcher(cell).matches());
    }

    /** Whether it is a row of totals or the like that somebody put under a table of numbers. */
    private boolean isSummary(Row row) {
        Row before = previous;
        return before != null
                && Double.isNaN(row.number(0))
                && !Double.isNaN(before.number(0))
                && SummaryRows.isLabel(row.cell(0));
    }

    private Block blockFor(Row row) {
        Row before = previous;
        if (before == null) {
            return start(TitleRows.find(pending, row), row);
        }
        Block current = blocks.getLast();
        boolean stray = current.titles().isEmpty() && current.size() < STRAY_ROWS;
        if (pending.isEmpty()) {
            return current;
        }
        List<Title> titles = TitleRows.find(pending, row);
        if (TitleRows.known(titles) > 1 || !titles.isEmpty() && TitleRows.known(current.titles()) < 2) {
            return start(titles, row);
        }
        if (stray && row.numericWidth() != before.numericWidth()) {
            return start(titles, row);
        }
        if (!Notes.conditions(pending, new ArrayList<>()).values().isEmpty()) {
            return start(current.titles(), row);
        }
        for (Row text : pending) {
            if (!text.isComment()) {
                current.skip(text);
            }
        }
        pending.clear();
        return current;
    }

    private Block start(List<Title> titles, Row first) {
        InputLimits.check(blocks.size() + 1L, InputLimits.SPECTRA, "tables");
        noteBrokenRows();
        blocks.add(new Block(pending, titles));
        unsplit().forEach(blocks.getLast()::skip);
        // A first row that lacks some of its numbers stands among the text above the others.
        for (Row row : pending.reversed()) {
            if (row.isComment()
                    || row.numberCount() == 0
                    || row.cells().size() != first.cells().size()
                    || TitleRows.known(row.cells().stream().map(Title::of).toList()) > 0) {
                break;
            }
            blocks.getLast().skip(row);
        }
        pending = new ArrayList<>();
        return blocks.getLast();
    }

    /** Text below a table is a footer, unless it starts like a row. */
    private void noteBrokenRows() {
        if (!blocks.isEmpty() && !pending.isEmpty()) {
            Row next = pending.getFirst();
            if (next.line().text().matches("[\\s\"]*[-+.]?\\d[^a-df-zA-DF-Z]*")) {
                blocks.getLast().skip(next);
            }
        }
    }

    /** A table with another separator than the file's, whose rows passed for text. */
    private List<Row> unsplit() {
        if (pending.size() < FEWEST_UNSPLIT) {
            return List.of();
        }
        List<Row> rows = pending.stream()
                .filter(row -> row.separator() != null
                        && NUMBERS.matcher(row.line().text()).matches()
                        && SEPARATORS.split(row.line().text()).length > 2)
                .toList();
        return rows.size() < FEWEST_UNSPLIT ? List.of() : rows;
    }

    public List<Block> finish() {
        placeStrangers();
        List<Row> unsplit = unsplit();
        if (unsplit.isEmpty() || blocks.isEmpty()) {
            noteBrokenRows();
        } else {
            unsplit.forEach(blocks.getLast()::skip);
        }
        return blocks;
    }
}
