package org.argand.workbench.internal.series;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.Conditions;
import org.argand.core.Phrases;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.project.Dataset;
import org.argand.project.SpectrumFit;
import org.argand.workbench.internal.session.FitWarnings;
import org.argand.workbench.internal.session.Selection;

/**
 * The ticked spectra with their conditions and current fits. The parameters are those of one circuit, since a name such as
 * R1 may mean something else in another, unless the user asks for all.
 */
public final class SeriesTable {
    /** In place of a circuit: the parameters of all, matched by name. */
    public static final String ALL_CIRCUITS = "*";

    private static final int MOST_TOLD = 2;

    /** One spectrum. */
    public record Row(Dataset dataset, Conditions conditions, Optional<SpectrumFit> fit) {}

    private final List<Row> rows;
    private final Map<String, Long> circuits = new LinkedHashMap<>();
    private final String circuit;
    private final List<SeriesColumn> conditions;
    private final List<SeriesColumn> axes;
    private final List<Dataset> unfitted;
    private final OtherColumns others;
    private final List<SeriesColumn> quantities = new ArrayList<>();

    /** With the wanted circuit, or if no spectrum has that, with the one that most have. */
    public SeriesTable(Selection selection, String wantedCircuit, Catalog catalog) {
        this(selection, selection.series(), wantedCircuit, catalog);
    }

    /** Of these spectra, ticked or not. */
    SeriesTable(Selection selection, List<Dataset> spectra, String wantedCircuit, Catalog catalog) {
        rows = spectra.stream()
                .map(dataset -> new Row(dataset, selection.conditions(dataset), selection.currentFit(dataset)))
                .toList();
        rows.stream()
                .flatMap(row -> row.fit.stream())
                .collect(Collectors.groupingBy(
                        fit -> fit.circuit().circuit(), LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .forEach(entry -> circuits.put(entry.getKey(), entry.getValue()));
        circuit = circuits.containsKey(wantedCircuit) || wantedCircuit.equals(ALL_CIRCUITS) && circuits.size() > 1
                ? wantedCircuit
                : circuits.keySet().stream().findFirst().orElse("");
        conditions = ConditionColumns.of(rows.stream().map(Row::conditions).toList());
        axes = ConditionColumns.axes(conditions, rows.size());
        unfitted = where(row -> row.fit.map(SpectrumFit::hasOtherMask).orElse(true));
        quantities.addAll(ParameterColumns.of(
                rows.stream()
                        .map(row -> row.fit.filter(this::isShown).map(SpectrumFit::circuit))
                        .toList(),
                catalog));
        if (!circuits.isEmpty()) {
            quantities.add(SeriesColumn.of(
                    "misfit_percent",
                    "Misfit",
                    SeriesColumn.Kind.MISFIT,
                    cells(row -> Value.of(
                            100 * row.fit.map(fit -> fit.circuit().misfit()).orElse(Double.NaN), Unit.PERCENT))));
        }
        others = new OtherColumns(spectra, selection, catalog);
        quantities.addAll(others.columns());
    }

    /** The rows in which a value of another workflow is out of date. */
    BitSet outdated(SeriesColumn column) {
        return others.outdated(column.key());
    }

    private boolean isShown(SpectrumFit fit) {
        return circuit.equals(ALL_CIRCUITS) || fit.circuit().circuit().equals(circuit);
    }

    private List<Value> cells(Function<Row, Value> cell) {
        return rows.stream().map(cell).toList();
    }

    public List<Row> rows() {
        return rows;
    }

    /** How many spectra have each circuit, the commonest first. */
    public Map<String, Long> circuits() {
        return circuits;
    }

    /** The circuit whose parameters are shown; empty without any fit. */
    public String circuit() {
        return circuit;
    }

    /** All conditions, also those that are text. */
    public List<SeriesColumn> conditions() {
        return conditions;
    }

    /** What can be plotted against, the likeliest first. */
    public List<SeriesColumn> axes() {
        return axes;
    }

    /** What can be plotted. */
    public List<SeriesColumn> quantities() {
        return quantities;
    }

    /** The spectra without a fit, or whose mask has changed since. */
    public List<Dataset> unfitted() {
        return unfitted;
    }

    /** The spectra whose fit has another circuit than the shown one. */
    public List<Dataset> otherwiseFitted() {
        return where(row -> row.fit.filter(fit -> !isShown(fit)).isPresent());
    }

    /** The fits whose parameters are shown. */
    public List<SpectrumFit> shownFits() {
        return rows.stream()
                .flatMap(row -> row.fit.filter(this::isShown).stream())
                .toList();
    }

    private List<Dataset> where(Predicate<Row> test) {
        return rows.stream().filter(test).map(Row::dataset).toList();
    }

    /** What the reader of the parameters must know. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (circuit.equals(ALL_CIRCUITS)) {
            warnings.add("The fits have " + circuits.size()
                    + " different circuits, so a name such as R1 may not mean the same in all.");
        } else if (!otherwiseFitted().isEmpty()) {
            warnings.add("Left out, as fitted with another circuit: " + names(otherwiseFitted()) + ".");
        }
        List<Dataset> stale =
                where(row -> row.fit.filter(SpectrumFit::hasOtherMask).isPresent());
        if (!stale.isEmpty()) {
            warnings.add("The mask of " + names(stale) + " was changed after the fit.");
        }
        return warnings;
    }

    /** The circuit, if there is just one, and the first spectra whose fits have warnings. */
    public List<String> details() {
        List<String> details = new ArrayList<>();
        if (circuits.size() == 1) {
            details.add("Circuit: " + circuit);
        }
        List<Row> doubtful = rows.stream()
                .filter(row -> row.fit.filter(this::isShown).isPresent()
                        && !warnings(row).isEmpty())
                .toList();
        if (doubtful.size() > MOST_TOLD) {
            details.add(doubtful.size() + " fits have warnings; see the table's column Warnings.");
        } else {
            doubtful.forEach(row -> details.add(row.dataset.name() + ": " + String.join(" ", warnings(row))));
        }
        return details;
    }

    static String names(List<Dataset> datasets) {
        return Phrases.some(datasets.stream().map(Dataset::name).toList());
    }

    /** The table as it is shown and exported. Conditions that are the same in all come last. */
    public Table table(Optional<SeriesColumn> plotted) {
        List<SeriesColumn> columns = new ArrayList<>(List.of(text("spectrum", "Spectrum", row -> row.dataset.name())));
        List<SeriesColumn> leading =
                conditions.stream().filter(SeriesColumn::varies).limit(2).toList();
        columns.addAll(leading);
        plotted.filter(column ->
                        column.kind() != SeriesColumn.Kind.PARAMETER && column.kind() != SeriesColumn.Kind.MISFIT)
                .ifPresent(columns::add);
        Stream.of(SeriesColumn.Kind.MISFIT, SeriesColumn.Kind.PARAMETER)
                .forEach(kind -> quantities.stream()
                        .filter(column -> column.kind() == kind)
                        .forEach(columns::add));
        columns.add(text("warnings", "Warnings", row -> String.join(" ", warnings(row))));
        columns.add(text(
                "circuit",
                "Circuit",
                row -> row.fit.map(fit -> fit.circuit().circuit()).orElse("")));
        conditions.stream().filter(column -> !leading.contains(column)).forEach(columns::add);
        Map<String, Long> uses =
                columns.stream().collect(Collectors.groupingBy(SeriesColumn::key, Collectors.counting()));
        return new Table(
                "series",
                "Parameters of each spectrum",
                columns.stream()
                        .map(column -> new Table.Column(
                                column.kind() == SeriesColumn.Kind.CONDITION && uses.getOrDefault(column.key(), 1L) > 1
                                        ? "condition_" + column.key()
                                        : column.key(),
                                column.label(),
                                column.unit()))
                        .toList(),
                IntStream.range(0, rows.size())
                        .mapToObj(row -> columns.stream()
                                .map(column -> column.cells().get(row))
                                .toList())
                        .toList());
    }

    private SeriesColumn text(String key, String label, Function<Row, String> text) {
        return SeriesColumn.of(key, label, SeriesColumn.Kind.OTHER, cells(row -> Value.of(text.apply(row))));
    }

    /** What is wrong with one spectrum's fit. */
    public List<String> warnings(Row row) {
        return row.fit
                .map(fit -> Stream.concat(
                                Stream.of("Another circuit.").filter(text -> !isShown(fit)),
                                FitWarnings.of(fit).stream())
                        .toList())
                .orElse(List.of());
    }
}
