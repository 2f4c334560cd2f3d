package org.argand.workbench.internal.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.Notice;
import org.argand.core.Phrases;
import org.argand.core.Table;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.LegendLabels;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.Project;
import org.argand.project.SpectrumFit;
import org.argand.project.StoredResult;
import org.argand.report.Summary;
import org.argand.workbench.internal.session.Selection;

/** The stored overview of one workflow's runs on many datasets: a row for each, failures included, and their first plots overlaid. The newest overview of fits follows a repair. */
public final class RunsOverview {
    private static final String SUMMARY = "summary";
    /** A table with more rows to the run, such as one of residuals, is only kept with its own run. */
    private static final int MOST_JOINED_ROWS = 12;

    private static final int MOST_OVERLAID = 24;

    private RunsOverview() {}

    /** The rows hold no conditions: those are read from the project when they are shown, so they can be filled in later. */
    public static Result overview(List<Outcome> outcomes, int wanted) {
        Map<String, String> labels =
                new HashMap<>(Map.of("warnings", "Warnings", "error", "Error", "circuit", "Circuit"));
        outcomes.forEach(outcome -> {
            if (outcome instanceof Outcome.Done done) {
                done.result().values().forEach((key, entry) -> labels.putIfAbsent(key, entry.label()));
            }
        });
        Result.Builder overview = Result.builder()
                .table(labelled(
                        Summary.table(outcomes.stream().map(RunsOverview::row).toList()), labels));
        Summary.merge(outcomes).tables().stream()
                .skip(1)
                .filter(table -> table.rows().size() <= MOST_JOINED_ROWS * outcomes.size())
                .forEach(overview::table);
        overlay(outcomes).ifPresent(overview::plot);
        if (outcomes.size() < wanted) {
            overview.warning("Stopped after " + outcomes.size() + " of " + wanted + " runs.");
        }
        return overview.notices(
                        troubles(outcomes.stream().map(RunsOverview::row).toList()))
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

    /** With headings for people, where there are some for the columns' keys. */
    private static Table labelled(Table table, Map<String, String> labels) {
        return new Table(
                table.id(),
                table.title(),
                table.columns().stream()
                        .map(column -> new Table.Column(
                                column.key(), labels.getOrDefault(column.key(), column.label()), column.unit()))
                        .toList(),
                table.rows());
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
        count.accept("error", "failed; the column Error says why.");
        count.accept("warnings", "gave warnings; see the column Warnings.");
        return notices;
    }

    private static Map<String, Value> row(Outcome outcome) {
        return outcome instanceof Outcome.Failed failed
                ? Summary.row(new Outcome.Failed(List.of(), failed.failure()))
                : cells(((Outcome.Done) outcome).result());
    }

    /** A result's best fit's parameters and then its values, by key. */
    private static Map<String, Value> cells(Result result) {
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

    /** The later fits that take the place of rows, by the dataset's id; none if a later fit of all has taken over. */
    private static Map<String, SpectrumFit> repairs(StoredResult overview, Project project) {
        List<StoredResult> all = project.results();
        Set<StoredResult> later = new HashSet<>(all.subList(all.indexOf(overview) + 1, all.size()));
        boolean replaced = later.stream()
                .anyMatch(other -> other.inputIds().size() > 1
                        && (isOfFits(other) || SpectrumFit.isPlainFit(other))
                        && new HashSet<>(other.inputIds()).containsAll(overview.inputIds()));
        return overview.inputIds().stream()
                .filter(id -> !replaced)
                .flatMap(id -> project.find(Dataset.class, id).flatMap(project::currentFit).stream())
                .filter(fit -> later.contains(fit.result()))
                .collect(Collectors.toMap(
                        fit -> fit.dataset().id(), fit -> fit, (one, same) -> one, LinkedHashMap::new));
    }

    /** A stored result as it is shown and exported: an overview gets its datasets' present names, conditions and fits. */
    public static Result shown(StoredResult stored, Selection selection) {
        Result.Builder shown = Result.builder();
        Map<String, SpectrumFit> repairs = isOfFits(stored) ? repairs(stored, selection.project()) : Map.of();
        if (repairs.isEmpty()) {
            selection.staleness(stored).ifPresent(shown::warning);
            Repairs.since(stored, selection.project()).ifPresent(shown::warning);
        }
        Result result = stored.result();
        if (!isOverview(stored)) {
            result.provenance().ifPresent(shown::provenance);
            return shown.include(result).build();
        }
        List<Map<String, Value>> rows = rows(stored, repairs, selection);
        long circuits = rows.stream()
                .map(row -> row.get("circuit"))
                .filter(Value.Text.class::isInstance)
                .distinct()
                .count();
        if (isOfFits(stored) && circuits > 1) {
            shown.warning("The fits have " + circuits
                    + " different circuits, so a name such as R1 may not mean the same in all.");
        }
        Map<String, String> labels = new HashMap<>(Map.of("dataset", "Data"));
        result.table(SUMMARY).columns().forEach(column -> labels.put(column.key(), column.label()));
        shown.table(labelled(Summary.table(rows), labels));
        if (repairs.isEmpty()) {
            result.tables().stream().skip(1).forEach(shown::table);
            return shown.plots(result.plots()).notices(result.notices()).build();
        }
        List<String> stale = stored.inputIds().stream()
                .flatMap(id -> selection.project().find(Dataset.class, id).flatMap(selection::currentFit).stream())
                .filter(SpectrumFit::hasOtherMask)
                .map(fit -> fit.dataset().name())
                .toList();
        if (!stale.isEmpty()) {
            shown.warning("The mask of " + Phrases.some(stale) + " was changed after the fit; fit again.");
        }
        // The plot and the joined tables are of the earlier fits.
        return shown.info("The table has the later fit of "
                        + Phrases.some(repairs.values().stream()
                                .map(fit -> fit.dataset().name())
                                .toList()) + ".")
                .notices(troubles(rows))
                .build();
    }

    /** Those of the datasets that are still there. */
    private static List<Map<String, Value>> rows(
            StoredResult overview, Map<String, SpectrumFit> repairs, Selection selection) {
        Table summary = overview.result().table(SUMMARY);
        Iterator<List<Value>> stored = summary.rows().iterator();
        List<Map<String, Value>> rows = new ArrayList<>();
        for (String id : overview.inputIds()) {
            List<Value> cells = stored.next();
            selection.project().find(Dataset.class, id).ifPresent(dataset -> {
                Map<String, Value> row = new LinkedHashMap<>(Map.of("dataset", Value.of(dataset.name())));
                if (repairs.get(id) instanceof SpectrumFit repair) {
                    row.putAll(cells(repair.own()));
                } else {
                    IntStream.range(0, cells.size())
                            .forEach(c -> row.put(summary.columns().get(c).key(), cells.get(c)));
                }
                selection
                        .conditions(dataset)
                        .values()
                        .forEach((name, value) -> row.put(row.containsKey(name) ? "condition_" + name : name, value));
                rows.add(row);
            });
        }
        return rows;
    }
}
