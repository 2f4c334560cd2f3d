package org.argand.project.internal.figure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.core.catalog.Catalog;
import org.argand.core.plot.Plot;
import org.argand.core.settings.Setting;
import org.argand.project.Project;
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
        return content;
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
