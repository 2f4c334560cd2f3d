package org.argand.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.argand.core.Notice;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Result;

/**
 * The table at the top of a page of many runs, for people to compare them: each run's main value and fit, and whichever
 * other values and conditions differ. Sentences stay in the runs' own sections.
 */
public final class RunsTable {
    private static final int LONGEST_TEXT = 24;

    private final List<Outcome.Done> runs;
    private final List<Table.Column> columns = new ArrayList<>();
    private final List<List<Value>> rows = new ArrayList<>();

    private RunsTable(List<Outcome.Done> runs) {
        this.runs = runs;
        runs.forEach(run -> rows.add(new ArrayList<>()));
    }

    public static Table of(List<Outcome.Done> runs, Function<Outcome, String> name) {
        RunsTable overview = new RunsTable(runs);
        overview.add(run -> Map.of("Input", Value.of(name.apply(run))), true);
        overview.add(
                run -> run.inputs().size() == 1
                        ? run.inputs().getFirst().conditions().values()
                        : Map.of(),
                false);
        overview.add(run -> values(run, 0, 1), true);
        overview.add(RunsTable::warnings, true);
        // R1 of one circuit is not R1 of another.
        boolean alike = runs.stream()
                        .flatMap(run -> run.result().fits().stream().limit(1))
                        .map(FittedCircuit::circuit)
                        .distinct()
                        .count()
                == 1;
        overview.add(run -> fit(run, alike), true);
        overview.add(run -> values(run, 1, Integer.MAX_VALUE), false);
        return new Table("summary", "Summary", overview.columns, overview.rows);
    }

    private static Map<String, Value> values(Outcome.Done run, int skipped, int most) {
        Map<String, Value> cells = new LinkedHashMap<>();
        run.result().values().entrySet().stream()
                .filter(entry -> !entry.getKey().equals(Result.ANSWER))
                .skip(skipped)
                .limit(most)
                .filter(entry ->
                        !entry.getKey().equals("chi2") || run.result().fits().isEmpty())
                .map(Map.Entry::getValue)
                .filter(entry -> !(entry.value() instanceof Value.Text(String text)) || text.length() <= LONGEST_TEXT)
                .forEach(entry -> cells.put(entry.label(), entry.value()));
        return cells;
    }

    private static Map<String, Value> warnings(Outcome.Done run) {
        long count = run.result().notices().stream()
                .filter(notice -> notice.level() == Notice.Level.WARNING)
                .count();
        return count == 0 ? Map.of() : Map.of("Warnings", Value.of(count, Unit.NONE));
    }

    private static Map<String, Value> fit(Outcome.Done run, boolean withParameters) {
        Map<String, Value> cells = new LinkedHashMap<>();
        for (FittedCircuit fit : run.result().fits().stream().limit(1).toList()) {
            cells.put("Circuit", Value.of(fit.circuit()));
            cells.put("χ²", Value.of(fit.chi2(), Unit.NONE));
            for (FittedCircuit.Estimate estimate :
                    withParameters ? fit.estimates() : List.<FittedCircuit.Estimate>of()) {
                double stderr = estimate.status() == FittedCircuit.Status.FIXED ? Double.NaN : estimate.stderr();
                cells.put(estimate.name(), Value.of(estimate.value(), estimate.unit(), stderr));
            }
        }
        return cells;
    }

    /** Adds a column for each label that any run has; unless {@code always}, only where the runs differ. */
    private void add(Function<Outcome.Done, Map<String, Value>> cellsOf, boolean always) {
        List<Map<String, Value>> cells = runs.stream().map(cellsOf).toList();
        for (String label :
                cells.stream().flatMap(row -> row.keySet().stream()).distinct().toList()) {
            if (always
                    || cells.stream()
                            .anyMatch(row -> !Objects.equals(
                                    row.get(label), cells.getFirst().get(label)))) {
                columns.add(new Table.Column("column" + columns.size(), label, Unit.NONE));
                for (int i = 0; i < rows.size(); i++) {
                    rows.get(i).add(cells.get(i).getOrDefault(label, Value.of("")));
                }
            }
        }
    }
}
