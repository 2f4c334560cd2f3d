package org.argand.workbench.internal.series;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.argand.workbench.internal.circuit.CircuitDraft;
import org.argand.workbench.internal.circuit.FitRuns;
import org.argand.workbench.internal.circuit.Setups;
import org.argand.workbench.internal.session.Session;

/** Fits the spectra that a series lacks, like its others. */
public final class SeriesFitting {
    private static final String CIRCUIT = "circuit";

    private final Session session;
    private final FitRuns runs;
    private final SeriesTable table;

    public SeriesFitting(Session session, FitRuns runs, SeriesTable table) {
        this.session = session;
        this.runs = runs;
        this.table = table;
    }

    /** Each with its own set-up, if that has a circuit. If no spectrum has one, one circuit is sought for all. */
    public void fitMissing() {
        Map<String, String> usual = usual();
        Setups setups = new Setups(session.project(), session.catalog());
        runs.fitWith(table.unfitted(), dataset -> {
            CircuitDraft own = setups.of(dataset);
            Map<String, String> settings = new HashMap<>(own.text().isEmpty() ? usual : Map.of());
            own.settings().forEach((key, text) -> {
                if (!text.isEmpty()) {
                    settings.put(key, text);
                }
            });
            return settings;
        });
    }

    /** Those that have another circuit than the shown one, with that one. */
    public void fitOthers() {
        Map<String, String> usual = usual();
        runs.fitWith(table.otherwiseFitted(), dataset -> usual);
    }

    /** The shown circuit with the settings that all its fits have in common; without any fit, the first circuit that was set up. */
    private Map<String, String> usual() {
        Setups setups = new Setups(session.project(), session.catalog());
        String circuit = table.circuits().containsKey(table.circuit())
                ? table.circuit()
                : table.circuits().keySet().stream().findFirst().orElse("");
        List<Map<String, String>> alike = Stream.concat(
                        table.shownFits().stream()
                                .filter(fit -> fit.circuit().circuit().equals(circuit))
                                .map(setups::of),
                        table.rows().stream()
                                .filter(row -> circuit.isEmpty())
                                .map(row -> setups.of(row.dataset()))
                                .filter(draft -> !draft.text().isEmpty())
                                .limit(1))
                .map(CircuitDraft::settings)
                .toList();
        Map<String, String> common = new HashMap<>(alike.isEmpty() ? Map.of() : alike.getFirst());
        alike.forEach(other -> common.entrySet()
                .removeIf(setting -> !List.of(CIRCUIT, "element").contains(setting.getKey())
                        && !setting.getValue().equals(other.get(setting.getKey()))));
        common.remove("start");
        return common;
    }
}
