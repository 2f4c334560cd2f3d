package org.argand.core;

import java.util.ArrayList;
import java.util.List;

/**
 * Rows of values under named columns.
 *
 * @param id the table's key in JSON, such as {@code peaks}
 * @param title its heading for people
 */
public record Table(String id, String title, List<Column> columns, List<List<Value>> rows) {
    /**
     * A column.
     *
     * @param key its key in JSON and CSV, such as {@code tau_s}
     * @param unit the unit of its numbers; {@link Unit#NONE} for text, or where each cell has its own
     */
    public record Column(String key, String label, Unit unit) {}

    public Table {
        columns = List.copyOf(columns);
        List<List<Value>> copies = new ArrayList<>(rows);
        copies.replaceAll(List::copyOf);
        rows = List.copyOf(copies);
        for (List<Value> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException(
                        "table " + id + " has " + columns.size() + " columns, but a row of " + row.size());
            }
        }
    }

    public static Builder builder(String id, String title) {
        return new Builder(id, title);
    }

    /** The cells of the column with this key. */
    public List<Value> column(String key) {
        int index = columns.stream().map(Column::key).toList().indexOf(key);
        if (index < 0) {
            throw new IllegalArgumentException("table " + id + " has no column " + key);
        }
        return rows.stream().map(row -> row.get(index)).toList();
    }

    /** The numbers of a column, with NaN for text. */
    public double[] numbers(String key) {
        return column(key).stream()
                .mapToDouble(cell -> cell instanceof Value.Quantity q ? q.value() : Double.NaN)
                .toArray();
    }

    /** Collects the columns, and then the rows. */
    public static final class Builder {
        private final String id;
        private final String title;
        private final List<Column> columns = new ArrayList<>();
        private final List<List<Value>> rows = new ArrayList<>();

        private Builder(String id, String title) {
            this.id = id;
            this.title = title;
        }

        public Builder column(String key, String label, Unit unit) {
            columns.add(new Column(key, label, unit));
            return this;
        }

        /** A column of text or of pure numbers. */
        public Builder column(String key, String label) {
            return column(key, label, Unit.NONE);
        }

        /** Adds a row. A cell is a {@link Value}, a number in its column's unit (NaN for none), or text. */
        public Builder row(Object... cells) {
            List<Value> row = new ArrayList<>();
            for (int i = 0; i < cells.length; i++) {
                if (cells[i] instanceof Value value) {
                    row.add(value);
                } else if (cells[i] instanceof Number number) {
                    row.add(Value.of(number.doubleValue(), columns.get(i).unit()));
                } else {
                    row.add(Value.of(cells[i].toString()));
                }
            }
            rows.add(row);
            return this;
        }

        public Table build() {
            return new Table(id, title, columns, rows);
        }
    }
}
