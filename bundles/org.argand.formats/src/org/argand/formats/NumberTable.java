package org.argand.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;

/** A table that a workflow reads from a file, with its columns checked against what the workflow expects. */
public final class NumberTable {
    private final Path file;
    private final Table table;
    private final List<Notice> notices = new ArrayList<>();

    private NumberTable(Path file) {
        this.file = file;
        table = TableFiles.read(file, Map.of(), notices::add);
    }

    /**
     * Reads delimited text or a workbook, as {@link TableFiles} does.
     *
     * @throws InputException starting with the file's name
     */
    public static NumberTable read(Path file) {
        return new NumberTable(file);
    }

    /** The first column that has one of these keys. */
    public Optional<Table.Column> find(String... keys) {
        return List.of(keys).stream()
                .flatMap(key ->
                        table.columns().stream().filter(column -> column.key().equalsIgnoreCase(key)))
                .findFirst();
    }

    /** The numbers of the first column with one of these keys, in whatever unit it has. */
    public double[] numbers(String... keys) {
        Table.Column column = require(keys);
        double[] numbers = table.numbers(column.key());
        for (int row = 0; row < numbers.length; row++) {
            if (!Double.isFinite(numbers[row])) {
                Value cell = table.column(column.key()).get(row);
                throw new InputException(file + ": row " + (row + 1) + " of the column '" + column.label() + "' holds '"
                        + cell.display() + "'; it must be a number");
            }
        }
        return numbers;
    }

    /**
     * The numbers of a column that must be in a unit. One whose title names no unit is taken to be in it, with a warning.
     *
     * @throws InputException if there is no such column, it has another unit, or a cell is no number
     */
    public double[] numbers(Unit unit, String... keys) {
        Table.Column column = require(keys);
        if (column.unit().equals(Unit.NONE) && !unit.equals(Unit.NONE)) {
            notices.add(Notice.warning(file + ": the column '" + column.label()
                    + "' names no unit, and is taken to be in " + unit.symbol() + "."));
        } else if (!column.unit().equals(unit)) {
            throw new InputException(file + ": the column '" + column.label() + "' is in "
                    + column.unit().symbol() + ", but must be "
                    + (unit.equals(Unit.NONE) ? "a plain number" : "in " + unit.symbol() + " or a multiple of it"));
        }
        return numbers(keys);
    }

    private Table.Column require(String... keys) {
        return find(keys)
                .orElseThrow(() -> new InputException(file + ": a column '" + String.join("' or '", keys)
                        + "' is needed; there are "
                        + table.columns().stream().map(Table.Column::key).collect(Collectors.joining(", "))));
    }

    /** What was assumed in reading the columns so far. Pass it on to the result. */
    public List<Notice> notices() {
        return List.copyOf(notices);
    }
}
