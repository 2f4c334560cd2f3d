package org.argand.workbench.internal.widgets;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.DisplayUnit;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;

/** A table as the clipboard takes it: tabs between cells, numbers in full and in the unit that their heading names. */
public final class TableText {
    private TableText() {}

    public static String of(List<Table.Column> columns, List<List<Value>> rows) {
        Stream<String> heading =
                Stream.of(columns.stream().map(TableText::heading).collect(Collectors.joining("\t")));
        Stream<String> body = rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> cell(columns.get(i), row.get(i)))
                        .collect(Collectors.joining("\t")));
        return Stream.concat(heading, body).collect(Collectors.joining(System.lineSeparator()));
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
