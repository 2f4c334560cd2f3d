package org.argand.report;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Origin;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.UnreadableFileException;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.LegendLabels;
import org.argand.core.plot.Plot;
import org.argand.core.plot.RecordPlots;
import org.argand.core.plot.SpectrumPlots;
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
            found.putAll(values(result));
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
        } else if (outcome instanceof Outcome.Failed failed
                && failed.failure() instanceof UnreadableFileException unread) {
            row.put("file", Value.of(unread.file()));
            row.put("index", Value.of(Double.NaN, Unit.NONE));
        }
        row.putAll(found);
        return row;
    }

    /** A result's values and its first fit, by column key. The answer's sentences are no cell. */
    public static Map<String, Value> values(Result result) {
        Map<String, Value> cells = new LinkedHashMap<>();
        result.values().forEach((key, entry) -> cells.put(key, entry.value()));
        cells.remove(Result.ANSWER);
        result.fits().stream().findFirst().ifPresent(fit -> addFit(fit, cells));
        return cells;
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

    /**
     * The outcomes as one result, to export. A lone result stays as it is. Of several, the summary comes first, and tables
     * with the same id and columns are joined under {@code file} and {@code index}.
     */
    public static Result merge(List<Outcome> outcomes) {
        if (outcomes.size() == 1 && outcomes.getFirst() instanceof Outcome.Done done) {
            return done.result();
        }
        Result.Builder merged =
                Result.builder().table(table(outcomes.stream().map(Summary::row).toList()));
        Map<Table, List<List<Value>>> joined = new LinkedHashMap<>();
        for (Outcome outcome : outcomes) {
            if (outcome instanceof Outcome.Done(List<Measurement> inputs, Result result)) {
                Origin origin =
                        inputs.isEmpty() ? Origin.UNKNOWN : inputs.getFirst().origin();
                result.tables().forEach(table -> join(table, origin, joined));
                result.spectra().forEach(merged::measurement);
                result.records().forEach(merged::measurement);
                result.fits().stream().limit(1).forEach(merged::fit);
                result.plots()
                        .forEach(plot -> merged.plot(new Plot(
                                plot.id(),
                                plot.title() + ": " + origin.name(),
                                plot.x(),
                                plot.y(),
                                plot.equalScales(),
                                plot.series())));
            }
        }
        joined.forEach((head, rows) -> merged.table(new Table(head.id(), head.title(), head.columns(), rows)));
        return merged.build();
    }

    private static void join(Table table, Origin origin, Map<Table, List<List<Value>>> joined) {
        List<Table.Column> columns = new ArrayList<>(
                List.of(new Table.Column("file", "File", Unit.NONE), new Table.Column("index", "Index", Unit.NONE)));
        columns.addAll(table.columns());
        List<List<Value>> rows = joined.computeIfAbsent(
                new Table(table.id(), table.id(), columns, List.of()), head -> new ArrayList<>());
        for (List<Value> cells : table.rows()) {
            List<Value> row = new ArrayList<>(List.of(Value.of(origin.file()), Value.of(origin.index(), Unit.NONE)));
            row.addAll(cells);
            rows.add(row);
        }
    }

    /** Measurements as a result, with their notices and plots, to show or to export. */
    public static Result of(List<? extends Measurement> measurements) {
        Result.Builder result = Result.builder();
        SpectrumPlots plots = new SpectrumPlots();
        List<TimeRecord> records = new ArrayList<>();
        FileNotices fileNotices = new FileNotices();
        Iterator<String> names = LegendLabels.of(measurements).iterator();
        for (Measurement measurement : measurements) {
            String name = names.next();
            result.measurement(measurement)
                    .notices(fileNotices.untold(List.of(measurement), measurement.notices()).stream()
                            .map(notice -> new Notice(notice.level(), name + ": " + notice.text()))
                            .toList());
            switch (measurement) {
                case Spectrum spectrum -> plots.points(name, spectrum);
                case TimeRecord record -> records.add(record);
            }
        }
        return result.plots(records.size() < measurements.size() ? plots.all() : List.of())
                .plots(RecordPlots.of(records))
                .build();
    }

    private static Unit unit(Value value) {
        return value instanceof Value.Quantity quantity ? quantity.unit() : Unit.NONE;
    }
}
