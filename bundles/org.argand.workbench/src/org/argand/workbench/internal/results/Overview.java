package org.argand.workbench.internal.results;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.argand.core.Notice;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.SpectrumFit;
import org.argand.project.StoredResult;
import org.argand.report.Summary;
import org.argand.workbench.internal.session.Selection;

/**
 * The stored overview of one workflow's runs on many datasets: a row for each, failures included. The newest
 * overview of fits shows each spectrum's current fit, so that it follows a repair.
 */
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
        if (outcomes.size() < wanted) {
            overview.warning("Stopped after " + outcomes.size() + " of " + wanted + " runs.");
        }
        return overview.notices(troubles(outcomes.stream().map(Overview::row).toList()))
                .build();
    }

    private static List<Notice> troubles(List<Map<String, Value>> rows) {
        List<Notice> notices = new ArrayList<>();
        BiConsumer<String, String> count = (column, words) -> {
            long some = rows.stream()
                    .filter(row -> !Value.of("").equals(row.get(column)))
                    .count();
            if (some > 0) {
                notices.add(Notice.warning(some + " of " + rows.size() + " runs " + words));
            }
        };
        count.accept("error", "failed; the column 'error' says why.");
        count.accept("warnings", "gave warnings; see the column 'warnings'.");
        return notices;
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

    /** Whether it is an overview of circuit fits, and not of a workflow that derives something else from them. */
    static boolean isOfFits(StoredResult stored) {
        return isOverview(stored)
                && stored.result().table(SUMMARY).columns().stream()
                        .map(Table.Column::key)
                        .toList()
                        .containsAll(List.of("circuit", "weighting"));
    }

    /** The later fits that take the place of rows, by the dataset's id; none if a later overview of fits has taken over. */
    private static Map<String, SpectrumFit> repairs(StoredResult overview, Selection selection) {
        List<StoredResult> all = selection.project().results();
        Map<String, SpectrumFit> repairs = new LinkedHashMap<>();
        Set<String> inputs = new HashSet<>(overview.inputIds());
        if (isOfFits(overview)
                && all.stream()
                        .skip(all.indexOf(overview) + 1L)
                        .noneMatch(later -> later.inputIds().size() > 1
                                && (isOfFits(later) || SpectrumFit.isPlainFit(later))
                                && new HashSet<>(later.inputIds()).containsAll(inputs))) {
            overview.inputIds().stream()
                    .flatMap(id -> selection.project().find(Dataset.class, id).stream())
                    .flatMap(
                            dataset -> selection
                                    .currentFit(dataset)
                                    .filter(fit -> all.indexOf(fit.result()) > all.indexOf(overview))
                                    .stream())
                    .forEach(fit -> repairs.put(fit.dataset().id(), fit));
        }
        return repairs;
    }

    /** The runs whose datasets are still there. */
    public static List<Trend.Run> runs(StoredResult overview, Selection selection) {
        Table table = overview.result().table(SUMMARY);
        List<String> inputs = overview.inputIds();
        Map<String, SpectrumFit> repairs = repairs(overview, selection);
        List<Trend.Run> runs = new ArrayList<>();
        for (int r = 0; r < inputs.size(); r++) {
            Map<String, Value> cells = new LinkedHashMap<>();
            if (repairs.get(inputs.get(r)) instanceof SpectrumFit repair) {
                cells.putAll(cells(repair.own()));
            } else {
                for (int c = 0; c < table.columns().size(); c++) {
                    cells.put(table.columns().get(c).key(), table.rows().get(r).get(c));
                }
            }
            selection
                    .project()
                    .find(Dataset.class, inputs.get(r))
                    .ifPresent(dataset -> runs.add(new Trend.Run(dataset, selection.conditions(dataset), cells)));
        }
        return runs;
    }

    /** A stored result as it is shown and exported: an overview gets its datasets' present names, conditions and fits. */
    public static Result shown(StoredResult stored, Selection selection) {
        Result.Builder shown = Result.builder();
        Collection<SpectrumFit> repairs = repairs(stored, selection).values();
        if (repairs.isEmpty()) {
            selection.staleness(stored).ifPresent(shown::warning);
            Repairs.since(stored, selection.project()).ifPresent(shown::warning);
        }
        if (!isOverview(stored)) {
            stored.result().provenance().ifPresent(shown::provenance);
            return shown.include(stored.result()).build();
        }
        List<Trend.Run> runs = runs(stored, selection);
        if (isOfFits(stored)) {
            new Trend(runs).mixture().ifPresent(shown::warning);
        }
        shown.table(Summary.table(runs.stream().map(Overview::labelled).toList()));
        if (repairs.isEmpty()) {
            stored.result().tables().stream().skip(1).forEach(shown::table);
            return shown.notices(stored.result().notices()).build();
        }
        List<Dataset> repaired = repairs.stream().map(SpectrumFit::dataset).toList();
        shown.info("The table has the later fit of "
                + org.argand.core.Phrases.some(
                        repaired.stream().map(Dataset::name).toList()) + ".");
        List<Dataset> stale = runs.stream()
                .map(Trend.Run::dataset)
                .filter(dataset -> selection
                        .currentFit(dataset)
                        .filter(fit -> fit.hasOtherMask())
                        .isPresent())
                .toList();
        if (!stale.isEmpty()) {
            shown.warning("The mask of "
                    + org.argand.core.Phrases.some(
                            stale.stream().map(Dataset::name).toList()) + " was changed after the fit; fit again.");
        }
        stored.result().tables().stream()
                .skip(1)
                .map(table -> without(repaired, table))
                .forEach(shown::table);
        return shown.notices(troubles(runs.stream().map(Trend.Run::cells).toList()))
                .build();
    }

    private static Map<String, Value> labelled(Trend.Run run) {
        Map<String, Value> row =
                new LinkedHashMap<>(Map.of("dataset", Value.of(run.dataset().name())));
        row.putAll(run.cells());
        run.conditions()
                .values()
                .forEach((name, value) -> row.put(row.containsKey(name) ? "condition_" + name : name, value));
        return row;
    }

    /** A joined table's rows start with the file and the index that they are of. */
    private static Table without(List<Dataset> datasets, Table joined) {
        Set<List<Value>> sources = datasets.stream()
                .map(dataset -> dataset.measurement().origin())
                .map(origin -> List.<Value>of(Value.of(origin.file()), Value.of(origin.index(), Unit.NONE)))
                .collect(Collectors.toSet());
        return new Table(
                joined.id(),
                joined.title(),
                joined.columns(),
                joined.rows().stream()
                        .filter(row -> !sources.contains(row.subList(0, 2)))
                        .toList());
    }
}
