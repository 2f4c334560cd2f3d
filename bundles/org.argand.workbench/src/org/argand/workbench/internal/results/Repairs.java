package org.argand.workbench.internal.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.core.Phrases;
import org.argand.core.Table;
import org.argand.core.workflow.CurrentFits;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.Project;
import org.argand.project.SpectrumFit;
import org.argand.project.StoredResult;

/** Holds a stored result against its spectra's current fits, which the user may have repaired since. */
public final class Repairs {
    private Repairs() {}

    /** For a result that holds the fits of a series, or rests on fits: that some of them have been replaced. */
    public static Optional<String> since(StoredResult stored, Project project) {
        Result result = stored.result();
        boolean ofFits = SpectrumFit.isPlainFit(stored) || RunsOverview.isOfFits(stored);
        boolean onFits = !result.fits().isEmpty()
                || CurrentFits.table(result).isPresent()
                || stored.inputIds().size() > 1 && result.values().containsKey("circuit");
        if (ofFits ? stored.inputIds().size() == 1 : !onFits) {
            return Optional.empty();
        }
        Map<String, Double> used = ofFits ? Map.of() : usedChi2(stored);
        List<String> names = stored.inputIds().stream()
                .flatMap(id -> project.find(Dataset.class, id).stream())
                .flatMap(dataset -> project.currentFit(dataset).stream())
                .filter(fit -> SpectrumFit.isPlainFit(fit.result()))
                .filter(fit -> isNewer(fit, stored, project)
                        || used.getOrDefault(fit.dataset().id(), fit.circuit().chi2())
                                != fit.circuit().chi2())
                .map(fit -> fit.dataset().name())
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("Out of date: the fit of " + Phrases.some(names) + " has changed since. "
                        + (ofFits ? "The Series page has the current fits." : "Run the workflow again."));
    }

    private static boolean isNewer(SpectrumFit fit, StoredResult stored, Project project) {
        List<StoredResult> history = project.resultsOf(fit.dataset().id());
        return history.indexOf(fit.result()) > history.indexOf(stored);
    }

    /** By the dataset's id, the χ² of each fit that the result took as it was. That tells if an older one was made current. */
    private static Map<String, Double> usedChi2(StoredResult stored) {
        Map<String, Double> used = new HashMap<>();
        for (Table table : CurrentFits.table(stored.result()).stream().toList()) {
            double[] inputs = table.numbers("input");
            double[] chi2 = table.numbers("chi2");
            List<String> uses =
                    table.column("use").stream().map(use -> use.display()).toList();
            for (int row = 0; row < inputs.length; row++) {
                if (uses.get(row).equals("as it is")) {
                    used.put(stored.inputIds().get((int) inputs[row]), chi2[row]);
                }
            }
        }
        return used;
    }
}
