package org.argand.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Result;

/** Many runs of one workflow as one table, with a row for each. */
public final class Summary {
    private Summary() {}

    /**
     * One run's cells by column key: {@code file}, {@code index}, the input's conditions, the values, the first fit's
     * {@code circuit}, {@code chi2} and parameters, {@code warnings} and {@code error}. A condition whose name is taken
     * gets {@code condition_} in front.
     */
    public static Map<String, Value> row(Outcome outcome) {
        Map<String, Value> found = new LinkedHashMap<>();
        String warnings = "";
        if (outcome instanceof Outcome.Done(var inputs, Result result)) {
            result.values().forEach((key, entry) -> found.put(key, entry.value()));
            result.fits().stream().findFirst().ifPresent(fit -> addFit(fit, found));
            warnings = result.notices().stream()
                    .filter(notice -> notice.level() == Notice.Level.WARNING)
                    .map(Notice::text)
                    .collect(Collectors.joining(" "));
        }
        found.put("warnings", Value.of(warnings));
        found.put("error", Value.of(outcome instanceof Outcome.Failed failed ? failed.cause() : ""));
        Map<String, Value> row = new LinkedHashMap<>();
        if (outcome.inputs().size() == 1) {
            Measurement input = outcome.inputs().getFirst();
            row.put("file", Value.of(input.origin().file()));
            row.put("index", Value.of(input.origin().index(), Unit.NONE));
            input.conditions()
                    .values()
                    .forEach((name, value) -> row.put(
                            found.containsKey(name) || row.containsKey(name) ? "condition_" + name : name, value));
        }
        row.putAll(found);
        return row;
    }

    private static void addFit(FittedCircuit fit, Map<String, Value> row) {
        row.put("circuit", Value.of(fit.circuit()));
        row.put("chi2", Value.of(fit.chi2(), Unit.NONE));
        fit.estimates()
                .forEach(estimate ->
                        row.put(estimate.name(), Value.of(estimate.value(), estimate.unit(), estimate.stderr())));
    }

    /** The table {@code summary}, with every column that any of the rows has. */
    public static Table table(List<Map<String, Value>> rows) {
        Map<String, Unit> units = new LinkedHashMap<>();
        rows.forEach(row ->
                row.forEach((key, value) -> units.merge(key, unit(value), (a, b) -> a.equals(b) ? a : Unit.NONE)));
        for (String last : List.of("warnings", "error")) {
            units.remove(last);
            units.put(last, Unit.NONE);
        }
        List<Table.Column> columns = units.entrySet().stream()
                .map(entry -> new Table.Column(entry.getKey(), entry.getKey(), entry.getValue()))
                .toList();
        List<List<Value>> cells = new ArrayList<>();
        rows.forEach(row -> cells.add(columns.stream()
                .map(column -> row.getOrDefault(column.key(), Value.of(Double.NaN, column.unit())))
                .toList()));
        return new Table("summary", "Summary", columns, cells);
    }

    private static Unit unit(Value value) {
        return value instanceof Value.Quantity quantity ? quantity.unit() : Unit.NONE;
    }
}
