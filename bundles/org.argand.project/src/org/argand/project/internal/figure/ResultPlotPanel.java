package org.argand.project.internal.figure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.core.catalog.Catalog;
import org.argand.core.plot.Plot;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.CurrentFits;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.Project;
import org.argand.project.SpectrumFit;
import org.argand.project.StoredResult;
import org.argand.project.figure.PlotSource;

/** A panel that shows one plot of a stored result. */
public final class ResultPlotPanel {
    private static final String PLOT = "plot";
    /** Tells apart the plots that have one id. */
    private static final String AMONG_NAMESAKES = "nth";

    private ResultPlotPanel() {}

    public static Map<String, String> choices(StoredResult result, int index) {
        List<Plot> plots = result.result().plots();
        String id = plots.get(index).id();
        long earlier = plots.subList(0, index).stream()
                .filter(plot -> plot.id().equals(id))
                .count();
        return Map.of(PLOT, id, AMONG_NAMESAKES, String.valueOf(earlier));
    }

    public static PanelContent content(PlotSource source, Project project, Catalog catalog) {
        Optional<StoredResult> found = source.ids().stream()
                .flatMap(id -> project.find(StoredResult.class, id).stream())
                .findFirst()
                .map(first -> newest(first, project));
        if (found.isEmpty()) {
            return PanelContent.empty("Its result has been deleted.");
        }
        StoredResult stored = found.get();
        int nth = Setting.integer(AMONG_NAMESAKES, "")
                .between(0, Integer.MAX_VALUE)
                .parse(source.choices().getOrDefault(AMONG_NAMESAKES, "0"));
        Optional<Plot> plot = stored.result().plots().stream()
                .filter(one -> one.id().equals(source.choices().get(PLOT)))
                .skip(nth)
                .findFirst();
        if (plot.isEmpty()) {
            return PanelContent.empty("The result " + stored.name() + " no longer has this plot.");
        }
        PanelContent content = new PanelContent().plot(plot.get());
        if (plot.get().equalScales()) {
            content.circuitOf(stored.result().fits(), catalog);
        }
        if (project.freshness(stored) != StoredResult.Freshness.CURRENT) {
            content.warn("The data of " + stored.name() + " have changed since it was made; run it again.");
        }
        content.warnOf(
                repaired(stored, project), "The fit of %s has changed since this result was made; run it again.");
        return content;
    }

    /** The names of the spectra that have been fitted anew, if the result holds a series' fits or rests on the project's. */
    private static List<String> repaired(StoredResult stored, Project project) {
        Result result = stored.result();
        boolean onFits = CurrentFits.table(result).isPresent()
                || stored.inputIds().size() > 1
                        && (!result.fits().isEmpty() || result.values().containsKey("circuit"));
        return stored.inputIds().stream()
                .filter(id -> onFits)
                .flatMap(id -> project.find(Dataset.class, id).flatMap(project::currentFit).stream())
                .filter(fit -> {
                    List<StoredResult> history = project.resultsOf(fit.dataset().id());
                    return SpectrumFit.isPlainFit(fit.result())
                            && history.indexOf(fit.result()) > history.indexOf(stored);
                })
                .map(fit -> fit.dataset().name())
                .toList();
    }

    /** The last run of the same workflow on the same datasets with the same settings. */
    private static StoredResult newest(StoredResult first, Project project) {
        return first.inputIds().stream()
                .limit(1)
                .flatMap(id -> project.resultsOf(id).reversed().stream())
                .filter(other -> recipe(other).isPresent()
                        && recipe(other).equals(recipe(first))
                        && other.inputIds().equals(first.inputIds()))
                .findFirst()
                .orElse(first);
    }

    private static Optional<List<Object>> recipe(StoredResult result) {
        return result.result().provenance().map(made -> List.of(made.workflow(), made.settings()));
    }
}
