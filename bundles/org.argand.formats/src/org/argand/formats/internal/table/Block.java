package org.argand.formats.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.formats.internal.InputLimits;
import org.argand.formats.internal.text.Row;

/** One table of a file: its titles, its columns, and the text that stood above it. */
public final class Block {
    private final List<Row> preamble;
    private final List<Column> columns = new ArrayList<>();
    private final List<Integer> skippedLines = new ArrayList<>();
    private final Majority cellCount = new Majority();
    private final Majority numericWidth = new Majority();
    private List<Title> titles;
    /** For each row of a text: its line, its number of cells, and the place of its last number. */
    private int[] shapes = new int[0];

    private int size;
    /** How many more empty cells may be stored. One very wide row would make every column as long as the table. */
    private long spareCells = InputLimits.EMPTY_CELLS;

    private int firstDerived = Integer.MAX_VALUE;
    private boolean free = true;
    private final LastCells lastCells = new LastCells();
    /** The last cell of a line that has no end; empty if there is no such line. */
    private String openCell = "";

    Block(List<Row> preamble, List<Title> titles) {
        this.preamble = preamble;
        this.titles = titles;
    }

    /** A table from a binary file. */
    public static Block of(List<String> titles, List<Column> columns, int rows) {
        Block block = new Block(List.of(), titles.stream().map(Title::of).toList());
        block.columns.addAll(columns);
        block.size = rows;
        return block;
    }

    /** The same table below these lines of text. */
    Block under(List<Row> text) {
        Block block = new Block(text, titles);
        block.columns.addAll(columns);
        block.size = size;
        return block;
    }

    /** Says which line each row of a derived table came from. */
    public Block onLines(int[] lines) {
        shapes = new int[3 * lines.length];
        for (int row = 0; row < lines.length; row++) {
            shapes[3 * row] = lines[row];
        }
        return this;
    }

    void add(Row row) {
        int width = row.filledWidth();

        while (columns.size() < width) {
            columns.add(new Column(columns.size() < titles.size() ? titles.get(columns.size()) : Title.NONE));
        }
        InputLimits.check((size + 1L) * columns.size(), InputLimits.CELLS, "cells");
        for (int i = 0; i < width; i++) {
            spareCells += row.cell(i).isEmpty()
                    ? 0
                    : InputLimits.EMPTY_CELLS_A_CELL - (size - columns.get(i).length());
            if (spareCells < 0) {
                throw new InputException("line " + row.line().number() + " has " + width
                        + " cells, and the table above it far fewer; check that line");
            }
            columns.get(i).set(size, row.numbers()[i], row.cell(i));
        }
        if (3 * size == shapes.length) {
            shapes = Arrays.copyOf(shapes, 3 * (size + size / 2 + 16));
        }
        shapes[3 * size] = row.line().number();
        shapes[3 * size + 1] = cellCount.vote(row.cells().size());
        shapes[3 * size + 2] = numericWidth.vote(row.numericWidth());
        size++;
        free = row.separator() == null;
        String last = row.cell(width - 1);
        if (row.line().ended()
                || !row.line().text().endsWith(last)
                || width < row.cells().size()) {
            lastCells.add(last);
        } else {
            openCell = last;
        }
    }

    /** Adds a column that was derived from the others. */
    public void append(String title, Column column) {
        List<Title> all = new ArrayList<>(titles.subList(0, Math.min(titles.size(), width())));
        all.add(Title.of(title));
        firstDerived = Math.min(firstDerived, all.size() - 1);
        titles = all;
        columns.add(all.size() - 1, column);
    }

    void skip(Row row) {
        skippedLines.add(row.line().number());
    }

    /** The lines of text above the rows, titles included. */
    public List<Row> preamble() {
        return preamble;
    }

    /** Empty if the table has none. */
    public List<Title> titles() {
        return titles;
    }

    /** Gives the columns the meaning that a format prescribes, one title for each. */
    public Block retitle(List<Title> replacement) {
        titles = new ArrayList<>(replacement);
        while (titles.size() < width()) {
            titles.add(Title.NONE);
        }
        return this;
    }

    /** Replaces the titles, and leaves columns without one as they are. */
    void retitleAll(List<Title> replacement) {
        titles = List.copyOf(replacement);
    }

    /** Changes the meaning of the titles that the table has. */
    public Block retitle(UnaryOperator<Title> meaning) {
        titles = titles.stream().map(meaning).toList();
        return this;
    }

    /** From 1, if the cells of these two columns have the same sign in every row, to −1; 0 if a column is missing. */
    public double likeSigns(Role first, Role second) {
        List<Role> roles = titles.stream().map(Title::role).toList();
        if (!roles.contains(first) || !roles.contains(second)) {
            return 0;
        }
        Column a = column(roles.indexOf(first));
        Column b = column(roles.indexOf(second));
        return IntStream.range(0, size)
                .mapToDouble(row -> Math.signum(a.number(row) * b.number(row)))
                .filter(sign -> Math.abs(sign) == 1)
                .average()
                .orElse(0);
    }

    public int size() {
        return size;
    }

    public int width() {
        return columns.size();
    }

    /** The place after the last number, in most rows. */
    int usualWidth() {
        return numericWidth.candidate;
    }

    /** A column's numbers in all rows. */
    double[] numbers(int place) {
        return column(place).numbers(IntStream.range(0, size).toArray());
    }

    public Column column(int index) {
        return index < columns.size() ? columns.get(index) : new Column();
    }

    /** Whether a column has a number other than 0, which programs write for what was not measured. */
    public boolean holdsNumbers(int place) {
        Column column = column(place);
        for (int row = 0; row < size; row++) {
            if (Math.abs(column.number(row)) > 0) {
                return true;
            }
        }
        return false;
    }

    /** The first column with this title, in any letter case and without its unit; -1 if there is none. */
    public int find(String name) {
        for (int i = 0; i < titles.size(); i++) {
            if (titles.get(i).name().equalsIgnoreCase(name)
                    || titles.get(i).text().equalsIgnoreCase(name)) {
                return i;
            }
        }
        return -1;
    }

    /** The line of a row, or its number in a binary table. */
    public int line(int row) {
        return shapes.length == 0 ? row + 1 : shapes[3 * row];
    }

    /** Whether a row of text has its cells in other places than most of this table's. */
    boolean differsInShape(Row row) {
        return !free && row.cells().size() != cellCount.candidate && row.numericWidth() != numericWidth.candidate;
    }

    /** Whether the titles cannot be matched with the cells, so that going by them could take the wrong column. */
    boolean isMisaligned() {
        if (free) {
            return false;
        }
        for (int i = cellCount.candidate; i < titles.size(); i++) {
            if (titles.get(i).role() != Role.OTHER && i < firstDerived) {
                return true;
            }
        }
        return numericWidth.candidate > titles.size();
    }

    /**
     * The rows whose cells are in their places, with a notice for the others.
     *
     * @param lastUsed the last column that will be read
     */
    public int[] wholeRows(int lastUsed, List<Notice> notices) {
        int[] rows = new int[size];
        int count = 0;
        List<Integer> damaged = new ArrayList<>(skippedLines);
        for (int row = 0; row < size; row++) {
            boolean regular =
                    free || shapes[3 * row + 1] == cellCount.candidate || shapes[3 * row + 2] == numericWidth.candidate;
            if ((regular || row == 0 && endsAtEmptyTitle(row)) && !(row == size - 1 && isCut(lastUsed, notices))) {
                rows[count++] = row;
            } else {
                damaged.add(line(row));
            }
        }
        damaged.sort(null);
        leftOut(damaged, "it is no whole row of the table (the file may be cut off or damaged)", notices);
        return Arrays.copyOf(rows, count);
    }

    /** EC-Lab puts a column behind an empty title, and leaves it out of the first row. */
    private boolean endsAtEmptyTitle(int row) {
        int cells = shapes[3 * row + 1];
        return cells + 2 == titles.size()
                && titles.get(cells).text().isEmpty()
                && !titles.getLast().text().isEmpty();
    }

    /** Whether a row is the last, and has no line end. */
    boolean isOpen(int row) {
        return row == size - 1 && !openCell.isEmpty();
    }

    /** Whether the file stops in the middle of a number that matters, judging by how the others are written. */
    private boolean isCut(int lastUsed, List<Notice> notices) {
        if (openCell.isEmpty() || lastUsed < shapes[3 * size - 2] - 1) {
            return false;
        }
        LastCells.Verdict verdict = lastCells.judge(openCell);
        String doubt =
                "line " + line(size - 1) + " has no line end; if the file was cut off, its last number is incomplete";
        switch (verdict) {
            case DOUBTFUL -> notices.add(Notice.warning(doubt));
            case LIKELY_WHOLE -> notices.add(Notice.info(doubt));
            case WHOLE, CUT -> {}
        }
        return verdict == LastCells.Verdict.CUT;
    }

    /** Adds one warning for all these lines, if there are any. */
    public static void leftOut(List<Integer> lines, String reason, List<Notice> notices) {
        if (!lines.isEmpty()) {
            String more = lines.size() == 1
                    ? ""
                    : "; likewise " + (lines.size() - 1) + " more, up to line " + lines.getLast();
            notices.add(Notice.warning("line " + lines.getFirst() + " was left out: " + reason + more));
        }
    }

    /** The value that most rows have, by the majority vote of Boyer and Moore; the earlier one in a tie. */
    private static final class Majority {
        private int candidate;
        private int lead;

        int vote(int value) {
            if (lead == 0) {
                candidate = value;
            }
            lead += value == candidate ? 1 : -1;
            return value;
        }
    }
}
