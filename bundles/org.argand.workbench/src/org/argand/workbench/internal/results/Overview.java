package org.argand.workbench.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.Notice;
import org.argand.core.Table;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.LegendLabels;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.StoredResult;
import org.argand.report.Summary;
import org.argand.workbench.internal.session.Selection;

/** The stored overview of one workflow's runs on many datasets: a row for each, failures included, and their first plots overlaid. */
public final class Overview {
    private static final String SUMMARY = "summary";
    /** A table with more rows to the run, such as one of residuals, is only kept with its own run. */
    private static final int MOST_JOINED_ROWS = 12;

    private static final int MOST_OVERLAID = 24;

    private Overview() {}

    /** The rows hold no conditions: those are read from the project when they are shown, so they can be filled in later. */
    public static Result overview(List<Outcome> outcomes, int wanted) {
        Result.Builder overview = Result.builder()
                .table(Summary.table(outcomes.stream().map(Overview::row).toList()));
        Summary.merge(outcomes).tables().stream()
                .skip(1)
                .filter(table -> table.rows().size() <= MOST_JOINED_ROWS * outcomes.size())
                .forEach(overview::table);
        overlay(outcomes).ifPresent(overview::plot);
        if (outcomes.size() < wanted) {
            overview.warning("Stopped after " + outcomes.size() + " of " + wanted + " runs.");
        }
        return overview.notices(troubles(outcomes.stream().map(Overview::row).toList()))
                .build();
    }

    /** The lines and points of each run's first plot, in a colour for each run. Of many runs some are taken, evenly spread. */
    private static Optional<Plot> overlay(List<Outcome> outcomes) {
        List<Outcome.Done> plotted = outcomes.stream()
                .flatMap(outcome -> outcome instanceof Outcome.Done done ? Stream.of(done) : Stream.empty())
                .filter(done -> !done.result().plots().isEmpty())
                .toList();
        if (plotted.isEmpty()) {
            return Optional.empty();
        }
        Plot first = plotted.getFirst().result().plots().getFirst();
        List<String> names = LegendLabels.of(
                plotted.stream().map(done -> done.inputs().getFirst()).toList());
        int count = Math.min(MOST_OVERLAID, plotted.size());
        List<Series> series = IntStream.range(0, count)
                .map(k -> k * (plotted.size() - 1) / Math.max(1, count - 1))
                .boxed()
                .flatMap(run -> plotted.get(run).result().plots().stream()
                        .limit(1)
                        .filter(plot -> plot.x().equals(first.x()) && plot.y().equals(first.y()))
                        .flatMap(plot -> plot.series().stream())
                        .filter(one -> one.style() == Series.Style.LINE || one.style() == Series.Style.POINTS)
                        .map(one -> Series.of(names.get(run), one.style(), one.x(), one.y(), one.z())))
                .toList();
        String title = first.title() + (count < plotted.size() ? ", " + count + " of " + plotted.size() + " runs" : "");
        return Optional.of(new Plot(first.id(), title, first.x(), first.y(), first.equalScales(), series))
                .filter(plot -> !series.isEmpty());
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

    /** A stored result as it is shown and exported: with what has changed since, and an overview with its datasets' present names and conditions. */
    public static Result shown(StoredResult stored, Selection selection) {
        Result.Builder shown = Result.builder();
        selection.staleness(stored).ifPresent(shown::warning);
        Repairs.since(stored, selection.project()).ifPresent(shown::warning);
        Result result = stored.result();
        if (!isOverview(stored)) {
            result.provenance().ifPresent(shown::provenance);
            return shown.include(result).build();
        }
        Table summary = result.table(SUMMARY);
        long circuits = isOfFits(stored)
                ? summary.column("circuit").stream()
                        .filter(Value.Text.class::isInstance)
                        .distinct()
                        .count()
                : 0;
        if (circuits > 1) {
            shown.warning("The fits have " + circuits
                    + " different circuits, so a name such as R1 may not mean the same in all.");
        }
        List<String> inputs = stored.inputIds();
        shown.table(Summary.table(IntStream.range(0, inputs.size())
                .boxed()
                .flatMap(row -> selection.project().find(Dataset.class, inputs.get(row)).stream()
                        .map(dataset -> labelled(summary, row, dataset, selection)))
                .toList()));
        result.tables().stream().skip(1).forEach(shown::table);
        return shown.plots(result.plots()).notices(result.notices()).build();
    }

    private static Map<String, Value> labelled(Table summary, int index, Dataset dataset, Selection selection) {
        Map<String, Value> row = new LinkedHashMap<>(Map.of("dataset", Value.of(dataset.name())));
        for (int c = 0; c < summary.columns().size(); c++) {
            row.put(summary.columns().get(c).key(), summary.rows().get(index).get(c));
        }
        selection
                .conditions(dataset)
                .values()
                .forEach((name, value) -> row.put(row.containsKey(name) ? "condition_" + name : name, value));
        return row;
    }
}
