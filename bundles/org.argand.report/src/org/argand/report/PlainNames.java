package org.argand.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.argand.circuit.Circuit;
import org.argand.core.Table;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.workflow.Provenance;
import org.argand.core.workflow.Result;

/** A result's tables name things as programs need them. This gives people the label for a key, and the name for a path. */
final class PlainNames {
    private static final int MOST_CIRCUITS = 10;

    private final Map<String, String> parameters = new HashMap<>();
    private final Map<String, String> quantities = new HashMap<>();
    private final Map<String, String> files = new HashMap<>();

    PlainNames(Result result, Catalog catalog) {
        Map<String, FittedCircuit> circuits = new HashMap<>();
        result.fits().stream().limit(MOST_CIRCUITS).forEach(fit -> circuits.putIfAbsent(fit.circuit(), fit));
        circuits.values().stream()
                .flatMap(fit -> ResultTables.circuit(fit, catalog).stream())
                .map(Circuit::parameters)
                .flatMap(List::stream)
                .forEach(parameter -> parameters.put(parameter.name(), parameter.label()));
        result.tables().stream()
                .flatMap(table -> table.columns().stream())
                .forEach(column -> quantities.putIfAbsent(column.key(), parameter(column.label())));
        List<Provenance.Input> inputs =
                result.provenance().map(Provenance::inputs).orElse(List.of());
        Map<String, Integer> namesakes = new HashMap<>();
        inputs.stream()
                .map(input -> input.origin().file())
                .distinct()
                .forEach(file -> files.put(file, file.replaceFirst(".*[/\\\\]", "")));
        files.values().forEach(name -> namesakes.merge(name, 1, Integer::sum));
        files.values().removeIf(name -> namesakes.getOrDefault(name, 0) > 1);
    }

    private String parameter(String name) {
        return parameters.getOrDefault(name, name);
    }

    /** The same table, keys and numbers, in plain words. */
    Table of(Table table) {
        List<Table.Column> columns = table.columns();
        Table.Builder plain = Table.builder(table.id(), table.title());
        columns.forEach(column -> plain.column(column.key(), parameter(column.label()), column.unit()));
        for (List<Value> row : table.rows()) {
            Object[] cells = row.toArray();
            for (int i = 0; i < cells.length; i++) {
                if (cells[i] instanceof Value.Text cell) {
                    cells[i] = text(columns.get(i).key(), cell.text());
                }
            }
            plain.row(cells);
        }
        return plain.build();
    }

    /** Only these columns hold keys. A sample may well be called like one. */
    private String text(String column, String text) {
        return switch (column) {
            case "parameter" -> parameter(text);
            case "quantity" -> quantities.getOrDefault(text, parameter(text));
            default -> files.getOrDefault(text, text);
        };
    }
}
