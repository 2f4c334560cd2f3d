package org.argand.project.internal.figure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.argand.core.InputException;
import org.argand.core.internal.json.JsonNode;
import org.argand.project.Editor;
import org.argand.project.Project;
import org.argand.project.figure.PlotSource;
import org.argand.project.figure.SavedFigure;
import org.argand.project.figure.SavedPanel;
import org.argand.report.Json;

/**
 * Keeps figures among a project's properties, which every release saves unchanged. One property lists them as JSON. Each
 * copied plot has its own, so that a change of style rewrites, and the undo history keeps, only the short list.
 */
public final class FigureStore {
    private static final String FIGURES = "org.argand.project.figures";
    private static final String COPIES = FIGURES + ".plot.";
    private static final int VERSION = 1;

    private FigureStore() {}

    public static List<SavedFigure> read(Project project) {
        Optional<String> text = project.property(FIGURES);
        if (text.isEmpty()) {
            return List.of();
        }
        try {
            JsonNode stored = JsonNode.parse(text.get());
            if (stored.get("version").number() != VERSION) {
                throw new InputException("a later Argand saved them");
            }
            return stored.get("figures").items().stream()
                    .map(figure -> new SavedFigure(
                            figure.get("id").text(),
                            figure.get("name").text(),
                            figure.get("style").texts(),
                            figure.get("panels").items().stream()
                                    .map(panel -> panel(panel, project))
                                    .toList()))
                    .toList();
        } catch (InputException e) {
            throw new InputException(
                    "the project's figures cannot be read, and are kept as they are: " + e.getMessage(), e);
        }
    }

    private static SavedPanel panel(JsonNode panel, Project project) {
        Map<String, String> choices = panel.get("choices").texts();
        Optional.ofNullable(choices.get(CopiedPanel.NAME))
                .flatMap(name -> project.property(COPIES + name))
                .ifPresent(plot -> choices.put(CopiedPanel.PLOT, plot));
        Map<String, Map<String, String>> series = new HashMap<>();
        panel.get("series").members().forEach((label, style) -> series.put(label, style.texts()));
        return new SavedPanel(
                new PlotSource(
                        panel.get("kind").text(),
                        panel.get("ids").items().stream().map(JsonNode::text).toList(),
                        choices),
                panel.get("style").texts(),
                series);
    }

    public static void write(List<SavedFigure> figures, Project project, Editor editor) {
        Map<String, String> before = copies(read(project));
        Map<String, String> after = copies(figures);
        before.keySet().stream().filter(key -> !after.containsKey(key)).forEach(key -> editor.setProperty(key, null));
        after.keySet().removeAll(before.keySet());
        after.forEach(editor::setProperty);
        List<Map<String, Object>> listed = figures.stream()
                .map(figure -> Json.ordered(
                        "id",
                        figure.id(),
                        "name",
                        figure.name(),
                        "style",
                        new TreeMap<>(figure.style()),
                        "panels",
                        figure.panels().stream().map(FigureStore::json).toList()))
                .toList();
        editor.setProperty(
                FIGURES, figures.isEmpty() ? null : Json.line(Json.ordered("version", VERSION, "figures", listed)));
    }

    /** The copied plots by their properties' keys. */
    private static Map<String, String> copies(List<SavedFigure> figures) {
        Map<String, String> copies = new HashMap<>();
        figures.stream()
                .flatMap(figure -> figure.panels().stream())
                .map(SavedPanel::source)
                .filter(source -> source.kind().equals(PlotSource.COPY))
                .map(PlotSource::choices)
                .forEach(choices ->
                        copies.put(COPIES + choices.get(CopiedPanel.NAME), choices.getOrDefault(CopiedPanel.PLOT, "")));
        return copies;
    }

    private static Map<String, Object> json(SavedPanel panel) {
        PlotSource source = panel.source();
        Map<String, String> choices = new TreeMap<>(source.choices());
        if (source.kind().equals(PlotSource.COPY)) {
            choices.remove(CopiedPanel.PLOT);
        }
        Map<String, Object> series = new TreeMap<>();
        panel.series().forEach((label, style) -> series.put(label, new TreeMap<>(style)));
        return Json.ordered(
                "kind",
                source.kind(),
                "ids",
                source.ids(),
                "choices",
                choices,
                "style",
                new TreeMap<>(panel.style()),
                "series",
                series);
    }
}
