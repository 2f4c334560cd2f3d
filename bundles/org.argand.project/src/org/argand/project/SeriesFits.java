package org.argand.project;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.argand.core.Origin;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.LegendLabels;
import org.argand.core.workflow.Provenance;
import org.argand.core.workflow.Result;

/** Tells which fit of a series' result belongs to which of its inputs. */
final class SeriesFits {
    private static final String TABLE = "series";
    /** Results are immutable, and the views ask once for each spectrum. */
    private static final Map<StoredResult, Map<String, FittedCircuit>> KNOWN =
            Collections.synchronizedMap(new WeakHashMap<>());

    private SeriesFits() {}

    /** By the dataset's id. A fit that cannot be assigned beyond doubt is missing. */
    static Map<String, FittedCircuit> of(StoredResult stored) {
        return SpectrumFit.isPlainFit(stored)
                ? KNOWN.computeIfAbsent(stored, series -> assign(series.result(), series.inputIds()))
                : Map.of();
    }

    /** The fits follow the inputs, unless those were sorted or some failed; then the table's labels tell. */
    static Map<String, FittedCircuit> assign(Result result, List<String> ids) {
        if (result.provenance().isEmpty()) {
            return Map.of();
        }
        Provenance made = result.provenance().orElseThrow();
        List<Origin> origins =
                made.inputs().stream().map(Provenance.Input::origin).toList();
        Map<String, FittedCircuit> fits = new HashMap<>();
        if (origins.size() != ids.size()) {
            return fits;
        }
        if (result.fits().size() == ids.size() && !made.settings().containsKey("against")) {
            IntStream.range(0, ids.size())
                    .forEach(i -> fits.put(ids.get(i), result.fits().get(i)));
        } else if (result.tables().stream().anyMatch(table -> table.id().equals(TABLE))) {
            List<String> labels =
                    LegendLabels.of(origins.stream().map(Origin::name).toList(), origins);
            List<Value> rows = result.table(TABLE).column("spectrum");
            Map<List<?>, Long> namesakes =
                    origins.stream().collect(Collectors.groupingBy(SeriesFits::source, Collectors.counting()));
            for (int i = 0; i < ids.size(); i++) {
                int row = rows.indexOf(Value.of(labels.get(i)));
                if (row >= 0 && namesakes.getOrDefault(source(origins.get(i)), 0L) == 1) {
                    fits.put(ids.get(i), result.fits().get(row));
                }
            }
        }
        return fits;
    }

    private static List<?> source(Origin origin) {
        return List.of(origin.file(), origin.index());
    }
}
