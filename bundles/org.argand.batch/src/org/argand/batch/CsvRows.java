package org.argand.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.argand.core.Unit;
import org.argand.core.Value;

/** Rows as CSV. A column's title is its key, with the unit in brackets. */
final class CsvRows implements RowFormat {
    @Override
    public String header(List<String> columns) {
        return CSVFormat.RFC4180.format(columns.toArray());
    }

    @Override
    public List<String> columns(String firstLine) {
        return fields(firstLine);
    }

    @Override
    public String column(String key, Value value) {
        return inert(
                value instanceof Value.Quantity quantity && !quantity.unit().equals(Unit.NONE)
                        ? key + " (" + quantity.unit().id() + ")"
                        : key);
    }

    @Override
    public String line(List<String> columns, Map<String, Value> cells) {
        return CSVFormat.RFC4180.format(columns.stream()
                .map(column -> switch (cells.getOrDefault(column, Value.of(""))) {
                    case Value.Text text -> inert(text.text());
                    case Value.Quantity quantity ->
                        Double.toString(quantity.value())
                                .replaceFirst("\\.0$", "")
                                .replace("Infinity", "inf");
                })
                .toArray());
    }

    /** Text on one line, which no spreadsheet takes for a formula. */
    private static String inert(String text) {
        String flat = BatchTable.oneLine(text);
        return !flat.isBlank() && "=+-@".indexOf(flat.stripLeading().charAt(0)) >= 0 ? "'" + flat : flat;
    }

    @Override
    public Map<String, String> parse(List<String> columns, String line) {
        List<String> fields = fields(line);
        Map<String, String> cells = new HashMap<>();
        for (int i = 0; i < fields.size() && fields.size() == columns.size(); i++) {
            cells.put(columns.get(i), fields.get(i));
        }
        return cells;
    }

    private static List<String> fields(String line) {
        try (CSVParser parser = CSVParser.parse(line, CSVFormat.RFC4180)) {
            return parser.stream().findFirst().map(fields -> fields.toList()).orElse(List.of());
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    @Override
    public String padding() {
        return ",";
    }
}
