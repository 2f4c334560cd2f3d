package org.argand.workbench.internal.drt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.Project;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.session.View;

/** Makes a spectrum's set-up of its DRT peaks: an arc for each, with start values. */
public final class PeakCircuit {
    /** What a set-up says that holds for any circuit. */
    private static final List<String> KEPT =
            List.of("fmin", "fmax", "mask", "weights", "representation", "loss", "fitter");

    private PeakCircuit() {}

    /** The circuit that a result of {@code drt} proposes; nothing if it would need a negative resistance. */
    public static Optional<String> of(Result result) {
        return result.values().containsKey("circuit") ? Optional.of(result.text("circuit")) : Optional.empty();
    }

    /** Sets it up as one step of the undo history, and shows it on the Fit page. */
    public static void adopt(Session session, Dataset dataset, Result result) {
        Project project = session.project();
        Map<String, String> setup = new LinkedHashMap<>(
                project.find(Dataset.class, dataset.id()).map(project::setup).orElse(Map.of()));
        setup.keySet().retainAll(KEPT);
        setup.put("circuit", of(result).orElseThrow());
        setup.put("start", result.text("start"));
        session.edit("Peaks to Circuit", editor -> editor.setSetup(dataset.id(), setup));
        session.select(List.of(dataset.id()));
        session.front().reveal(View.FIT);
    }
}
