package org.argand.workbench.internal.results;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.argand.core.Si;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.project.Dataset;
import org.argand.project.StoredResult;
import org.argand.report.ResultTables;
import org.argand.workbench.internal.session.Selection;

/** Fits side by side: all those of one spectrum, or else the one that is drawn with each of several. */
public record Comparison(List<Comparison.Entry> entries) {
    public static final int MOST_FITS = 24;

    /** One column. */
    public record Entry(Dataset dataset, String title, FittedCircuit fit) {}

    public static Comparison of(Selection selection) {
        List<Dataset> spectra = selection.spectra();
        List<Entry> entries = new ArrayList<>();
        for (Dataset dataset : spectra) {
            if (spectra.size() > 1) {
                selection.fits(dataset).forEach(fit -> entries.add(new Entry(dataset, dataset.name(), fit.circuit())));
                continue;
            }
            List<StoredResult> results =
                    selection.results().size() > 1 ? selection.results() : selection.ownResults(dataset);
            results.forEach(result -> result.result()
                    .fits()
                    .forEach(fit -> entries.add(new Entry(dataset, "Fit " + (entries.size() + 1), fit))));
        }
        return new Comparison(List.copyOf(entries));
    }

    public List<Entry> shown() {
        return entries.subList(0, Math.min(MOST_FITS, entries.size()));
    }

    public Table table() {
        Table.Builder table = Table.builder("comparison", "Fits").column("quantity", "");
        for (int i = 0; i < shown().size(); i++) {
            table.column("fit_" + (i + 1), shown().get(i).title);
        }
        addRow(
                table,
                "Circuit",
                entry -> Value.of(entry.fit.model().isEmpty() ? entry.fit.circuit() : entry.fit.model()));
        addRow(table, "χ²", entry -> Value.of(entry.fit.chi2(), Unit.NONE));
        addRow(table, "Points", entry -> Value.of(entry.fit.frequenciesHz().size(), Unit.NONE));
        addRow(table, "BIC", entry -> Value.of(entry.fit.bic(), Unit.NONE));
        addRow(table, "ΔBIC", this::aboveBest);
        shown().stream()
                .flatMap(entry -> entry.fit.estimates().stream())
                .map(FittedCircuit.Estimate::name)
                .distinct()
                .forEach(name -> addRow(table, name, entry -> cell(entry.fit, name)));
        return table.build();
    }

    private void addRow(Table.Builder table, String name, Function<Entry, Value> cell) {
        table.row(Stream.<Object>concat(Stream.of(name), shown().stream().map(cell))
                .toArray());
    }

    /** An information criterion ranks only fits of the very same points. */
    private Value aboveBest(Entry entry) {
        DoubleSummaryStatistics rivals = entries.stream()
                .filter(other -> other.dataset == entry.dataset
                        && other.fit.frequenciesHz().equals(entry.fit.frequenciesHz()))
                .mapToDouble(other -> other.fit.bic())
                .summaryStatistics();
        return Value.of(
                rivals.getCount() > 1 ? Math.round(100 * (entry.fit.bic() - rivals.getMin())) / 100.0 : Double.NaN,
                Unit.NONE);
    }

    private static Value cell(FittedCircuit fit, String name) {
        return fit.estimates().stream()
                .filter(estimate -> estimate.name().equals(name))
                .findFirst()
                .<Value>map(estimate -> estimate.status() == FittedCircuit.Status.FREE
                        ? Value.of(estimate.value(), estimate.unit(), estimate.stderr())
                        : Value.of(Si.format(estimate.value(), estimate.unit()) + " ("
                                + ResultTables.word(estimate.status()).replace('_', ' ') + ")"))
                .orElse(Value.of(""));
    }
}
