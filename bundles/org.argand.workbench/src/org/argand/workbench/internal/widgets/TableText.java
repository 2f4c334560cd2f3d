package org.argand.workbench.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.DisplayUnit;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;

/** A table as the clipboard takes it: tabs between cells, numbers in full and in the unit that their heading names. */
public final class TableText {
    private TableText() {}

    /** A column whose numbers have standard errors is followed by one of those, and by one of units if its cells have their own. */
    public static String of(List<Table.Column> columns, List<List<Value>> rows) {
        List<String> headings = new ArrayList<>();
        List<Function<List<Value>, String>> cells = new ArrayList<>();
        for (int c = 0; c < columns.size(); c++) {
            int place = c;
            Table.Column column = columns.get(c);
            headings.add(heading(column));
            cells.add(row -> cell(column, row.get(place)));
            if (rows.stream().anyMatch(row -> !error(column, row.get(place)).isEmpty())) {
                headings.add("± " + heading(column));
                cells.add(row -> error(column, row.get(place)));
            }
            if (rows.stream().anyMatch(row -> hasOwnUnit(column, row.get(place)))) {
                headings.add(inert("Unit of " + column.label()));
                cells.add(row -> unit(column, row.get(place)));
            }
        }
        Stream<String> body = rows.stream()
                .map(row -> cells.stream().map(cell -> cell.apply(row)).collect(Collectors.joining("\t")));
        return Stream.concat(Stream.of(String.join("\t", headings)), body)
                .collect(Collectors.joining(System.lineSeparator()));
    }

    private static String error(Table.Column column, Value value) {
        return value instanceof Value.Quantity number && !Double.isNaN(number.stderr())
                ? String.valueOf(
                        number.unit().equals(column.unit())
                                ? shown(column).differenceFromStored(number.stderr())
                                : number.stderr())
                : "";
    }

    private static boolean hasOwnUnit(Table.Column column, Value value) {
        return value instanceof Value.Quantity number
                && !Double.isNaN(number.value())
                && !number.unit().equals(column.unit());
    }

    private static String unit(Table.Column column, Value value) {
        return value instanceof Value.Quantity number && !Double.isNaN(number.value())
                ? inert((hasOwnUnit(column, value)
                                ? number.unit()
                                : shown(column).unit())
                        .symbol())
                : "";
    }

    private static String heading(Table.Column column) {
        return inert(
                column.unit().equals(Unit.NONE)
                        ? column.label()
                        : column.label() + " (" + shown(column).unit().symbol() + ")");
    }

    private static DisplayUnit shown(Table.Column column) {
        return DisplayUnit.of(column.unit(), column.key(), column.label());
    }

    private static String cell(Table.Column column, Value value) {
        return switch (value) {
            case Value.Quantity quantity
            when shown(column).converts() && quantity.unit().equals(column.unit()) ->
                shown(column).number(quantity.value());
            case Value.Quantity quantity -> Double.isNaN(quantity.value()) ? "" : String.valueOf(quantity.value());
            case Value.Text text -> inert(text.text());
        };
    }

    /** Text stays in its cell, and a spreadsheet does not take it for a formula. */
    private static String inert(String text) {
        String line = text.replaceAll("\\t|\\R", " ");
        return line.matches("\\s*[=+@\"-].*") ? "'" + line : line;
    }
}
