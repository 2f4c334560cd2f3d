package org.argand.workbench.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.argand.core.Table;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.StoredResult;
import org.argand.report.Summary;
import org.argand.workbench.internal.session.Selection;

/** The stored overview of one workflow's runs on many datasets: a row for each, failures included. */
public final class Overview {
    private static final String SUMMARY = "summary";
    /** A table with more rows to the run, such as one of residuals, is only kept with its own run. */
    private static final int MOST_JOINED_ROWS = 12;

    private Overview() {}

    /** The rows hold no conditions: those are read from the project when they are shown, so they can be filled in later. */
    public static Result overview(List<Outcome> outcomes, int wanted) {
        Result.Builder overview = Result.builder()
                .table(Summary.table(outcomes.stream().map(Overview::row).toList()));
        Summary.merge(outcomes).tables().stream()
                .skip(1)
                .filter(table -> table.rows().size() <= MOST_JOINED_ROWS * outcomes.size())
                .forEach(overview::table);
        long failures =
                outcomes.stream().filter(Outcome.Failed.class::isInstance).count();
        long doubts = outcomes.stream()
                .map(outcome -> Summary.row(outcome).get("warnings"))
                .filter(cell -> !Value.of("").equals(cell))
                .count();
        if (failures > 0) {
            overview.warning(failures + " of " + outcomes.size() + " runs failed; the column 'error' says why.");
        }
        if (doubts > 0) {
            overview.warning(doubts + " of " + outcomes.size() + " runs gave warnings; see the column 'warnings'.");
        }
        if (outcomes.size() < wanted) {
            overview.warning("Stopped after " + outcomes.size() + " of " + wanted + " runs.");
        }
        return overview.build();
    }

    private static Map<String, Value> row(Outcome outcome) {
        return outcome instanceof Outcome.Failed failed
                ? Summary.row(new Outcome.Failed(List.of(), failed.failure()))
                : cells(((Outcome.Done) outcome).result());
    }

    /** A result's best fit's parameters and then its values, by key. */
    public static Map<String, Value> cells(Result result) {
        Map<String, Value> row = Summary.row(new Outcome.Done(List.of(), result));
        Map<String, Value> cells = new LinkedHashMap<>();
        result.fits().stream()
                .limit(1)
                .flatMap(fit -> fit.estimates().stream())
                .map(FittedCircuit.Estimate::name)
                .filter(row::containsKey)
                .forEach(name -> cells.put(name, row.get(name)));
        cells.putAll(row);
        return cells;
    }

    public static boolean isOverview(StoredResult stored) {
        List<Table> tables = stored.result().tables();
        return stored.result().provenance().isEmpty()
                && !tables.isEmpty()
                && tables.getFirst().id().equals(SUMMARY)
                && tables.getFirst().rows().size() == stored.inputIds().size();
    }

    /** The runs whose datasets are still there. */
    public static List<Trend.Run> runs(StoredResult overview, Selection selection) {
        Table table = overview.result().table(SUMMARY);
        List<String> inputs = overview.inputIds();
        List<Trend.Run> runs = new ArrayList<>();
        for (int r = 0; r < inputs.size(); r++) {
            Map<String, Value> cells = new LinkedHashMap<>();
            for (int c = 0; c < table.columns().size(); c++) {
                cells.put(table.columns().get(c).key(), table.rows().get(r).get(c));
            }
            selection
                    .project()
                    .find(Dataset.class, inputs.get(r))
                    .ifPresent(dataset -> runs.add(new Trend.Run(dataset, selection.conditions(dataset), cells)));
        }
        return runs;
    }

    /** A stored result as it is shown and exported: an overview gets its datasets' present names and conditions. */
    public static Result shown(StoredResult stored, Selection selection) {
        Result.Builder shown = Result.builder();
        selection.staleness(stored).ifPresent(shown::warning);
        if (!isOverview(stored)) {
            stored.result().provenance().ifPresent(shown::provenance);
            return shown.include(stored.result()).build();
        }
        List<Map<String, Value>> rows = new ArrayList<>();
        for (Trend.Run run : runs(stored, selection)) {
            Map<String, Value> row =
                    new LinkedHashMap<>(Map.of("dataset", Value.of(run.dataset().name())));
            row.putAll(run.cells());
            run.conditions()
                    .values()
                    .forEach((name, value) -> row.put(row.containsKey(name) ? "condition_" + name : name, value));
            rows.add(row);
        }
        shown.notices(stored.result().notices()).table(Summary.table(rows));
        stored.result().tables().stream().skip(1).forEach(shown::table);
        return shown.build();
    }
}
