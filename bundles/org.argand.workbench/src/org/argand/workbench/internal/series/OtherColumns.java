package org.argand.workbench.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.argand.core.Normalisation;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.workflow.Provenance;
import org.argand.project.Dataset;
import org.argand.project.SpectrumFit;
import org.argand.project.StoredResult;
import org.argand.workbench.internal.results.Repairs;
import org.argand.workbench.internal.session.Selection;

/** What a series offers besides its parameters: |Z| at each decade, and the values of each spectrum's other results. */
final class OtherColumns {
    private final int rows;
    private final Map<Integer, Value[]> moduli = new TreeMap<>();
    private final Map<String, Value[]> values = new LinkedHashMap<>();
    private final Map<String, String> labels = new LinkedHashMap<>();
    private final Map<String, BitSet> outdated = new LinkedHashMap<>();

    OtherColumns(List<Dataset> spectra, Selection selection, Catalog catalog) {
        rows = spectra.size();
        for (int row = 0; row < spectra.size(); row++) {
            addModuli(((Spectrum) spectra.get(row).used()).sorted(), row);
            addResults(spectra.get(row), selection, catalog, row);
        }
    }

    /** The rows of a column whose result was made with other conditions, or from another fit. */
    BitSet outdated(String key) {
        return outdated.getOrDefault(key, new BitSet());
    }

    List<SeriesColumn> columns() {
        List<SeriesColumn> columns = new ArrayList<>();
        moduli.forEach((decade, cells) -> columns.add(column(
                "modulus_1e" + decade + "hz",
                "|Z| at " + Si.format(Math.pow(10, decade), Unit.HERTZ, 1),
                SeriesColumn.Kind.MODULUS,
                cells)));
        values.forEach((key, cells) ->
                columns.add(column(key, labels.getOrDefault(key, key), SeriesColumn.Kind.OTHER, cells)));
        return columns.stream().filter(SeriesColumn::hasNumbers).toList();
    }

    private static SeriesColumn column(String key, String label, SeriesColumn.Kind kind, Value[] cells) {
        return SeriesColumn.of(key, label, kind, List.of(cells));
    }

    private Value[] blank() {
        Value[] cells = new Value[rows];
        Arrays.fill(cells, SeriesColumn.NOTHING);
        return cells;
    }

    /** Interpolates log |Z| in log f, and never extrapolates. */
    private void addModuli(Spectrum sorted, int row) {
        Unit unit = Normalisation.unit(sorted.conditions(), Unit.OHM);
        for (int i = 0; i + 1 < sorted.size(); i++) {
            double low = Math.log10(sorted.frequencyHz(i));
            double high = Math.log10(sorted.frequencyHz(i + 1));
            for (double decade = Math.ceil(low); decade <= high && high > low; decade++) {
                double share = (decade - low) / (high - low);
                double modulus = Math.pow(sorted.modulus(i), 1 - share) * Math.pow(sorted.modulus(i + 1), share);
                moduli.computeIfAbsent((int) decade, key -> blank())[row] = Value.of(modulus, unit);
            }
        }
    }

    /** Of the fits only the current one counts, and of each other workflow the newest result that still has the spectrum's points. */
    private void addResults(Dataset dataset, Selection selection, Catalog catalog, int row) {
        Stream<StoredResult> others = selection.ownResults(dataset).stream()
                .filter(stored -> !SpectrumFit.isPlainFit(stored)
                        && selection.project().freshness(stored) != StoredResult.Freshness.POINTS_CHANGED);
        Stream<StoredResult> fit = selection.currentFit(dataset).stream()
                .map(SpectrumFit::result)
                .filter(stored ->
                        SpectrumFit.isPlainFit(stored) && stored.inputIds().size() == 1);
        Stream.concat(fit, others).forEach(stored -> {
            String workflow = SpectrumFit.isPlainFit(stored)
                    ? "fit"
                    : stored.result().provenance().map(Provenance::workflow).orElse("import");
            boolean old = !SpectrumFit.isPlainFit(stored)
                    && (selection.staleness(stored).isPresent()
                            || Repairs.since(stored, selection.project()).isPresent());
            stored.result().values().forEach((key, entry) -> {
                if (entry.value() instanceof Value.Quantity) {
                    values.computeIfAbsent(workflow + "_" + key, name -> blank())[row] = entry.value();
                    outdated.computeIfAbsent(workflow + "_" + key, name -> new BitSet())
                            .set(row, old);
                    labels.computeIfAbsent(
                            workflow + "_" + key, name -> entry.label() + " (" + label(workflow, catalog) + ")");
                }
            });
        });
    }

    private static String label(String workflow, Catalog catalog) {
        return workflow.equals("fit")
                ? "fit"
                : catalog.find(ExtensionPoint.WORKFLOWS, workflow)
                        .map(found -> found.label())
                        .orElse(workflow);
    }
}
