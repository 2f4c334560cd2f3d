package org.argand.workbench.internal.circuit;

import java.util.Map;
import org.argand.core.UsageException;
import org.argand.workbench.internal.results.Runs;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.spectra.Masks;

/** What the Fit button does. */
public final class FitRuns {
    private final Session session;
    private final CircuitEditor circuits;
    private final Runs runs;

    public FitRuns(Session session, CircuitEditor circuits, Runs runs) {
        this.session = session;
        this.circuits = circuits;
        this.runs = runs;
    }

    /** The weights, ties and range of the selected spectrum's fit. */
    public Map<String, String> options() {
        CircuitDraft draft = circuits.draft();
        Map<String, String> kept = circuits.shownFit().map(FitOptions::of).orElse(Map.of());
        return draft.circuit().isEmpty() ? Map.of() : FitOptions.applicable(kept, draft, session.catalog());
    }

    /** Fits the editor's circuit to the selected spectra; without a circuit, finds the best model. */
    public void fit() {
        session.commitTyping();
        CircuitDraft draft = circuits.draft();
        if (!draft.problem().isEmpty()) {
            throw new UsageException(draft.problem());
        }
        if (draft.circuit().isEmpty()) {
            runs.start("analyze", Map.of(), false);
            return;
        }
        Map<String, String> settings = draft.fitSettings(circuits.startsFromValues());
        settings.putAll(options());
        Masks.keepLeftOut(session);
        runs.start("fit", settings, false);
    }
}
