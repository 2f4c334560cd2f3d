package org.argand.project.internal.figure;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.argand.core.InputException;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.internal.json.JsonNode;
import org.argand.core.plot.Axis;
import org.argand.core.plot.LegendLabels;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.project.Dataset;
import org.argand.project.Item;
import org.argand.project.Project;
import org.argand.project.figure.PlotSource;
import org.argand.report.Json;
import org.argand.report.figure.FigureStyle;

/** A panel whose plot is kept in the figure, as JSON. */
public final class CopiedPanel {
    /** The choice that holds the plot, and the one that names it. */
    static final String PLOT = "plot";

    static final String NAME = "copy";
    private static final String STATE = "state";
    private static final String RESULTS = "results";
    private static final Setting<Series.Style> STYLE = Setting.choice("style", Series.Style.POINTS, "");

    private CopiedPanel() {}

    public static Map<String, String> choices(Plot plot, List<Integer> colours, List<String> from, Project project) {
        List<Dataset> datasets = datasets(from, project);
        List<String> names = LegendLabels.of(
                datasets.stream().map(Dataset::name).toList(),
                datasets.stream().map(dataset -> dataset.measurement().origin()).toList());
        Map<String, String> ids = new HashMap<>();
        IntStream.range(0, names.size())
                .forEach(i -> ids.put(names.get(i), datasets.get(i).id()));
        List<Map<String, Object>> series = IntStream.range(0, colours.size())
                .mapToObj(i -> json(plot.series().get(i), ids, colours.get(i)))
                .toList();
        String text = Json.line(Json.ordered(
                "id",
                plot.id(),
                "title",
                plot.title(),
                "x",
                json(plot.x()),
                "y",
                json(plot.y()),
                "equal_scales",
                plot.equalScales(),
                "series",
                series));
        return Map.of(PLOT, text, NAME, digest(text), STATE, state(from, project), RESULTS, results(from, project));
    }

    private static Map<String, Object> json(Axis axis) {
        return Json.ordered("label", axis.label(), "unit", axis.unit().id(), "logarithmic", axis.logarithmic());
    }

    /** JSON has no infinity, which is how far the bar of an undetermined value reaches. */
    private static Map<String, Object> json(Series series, Map<String, String> ids, int colour) {
        UnaryOperator<double[]> ends = values -> series.style() == Series.Style.BARS
                ? DoubleStream.of(values)
                        .map(end -> Math.clamp(end, -Double.MAX_VALUE, Double.MAX_VALUE))
                        .toArray()
                : values;
        return Json.ordered(
                "label",
                ids.getOrDefault(series.label(), series.label()),
                "style",
                STYLE.choices().get(series.style().ordinal()),
                "colour",
                colour,
                "x",
                series.x(),
                "y",
                ends.apply(series.y()),
                "z",
                ends.apply(series.z()));
    }

    private static List<Dataset> datasets(List<String> ids, Project project) {
        return ids.stream()
                .flatMap(id -> project.find(Dataset.class, id).stream())
                .toList();
    }

    /** A new result seldom matters, so it counts only where the plot can be made again without troubling the user. */
    public static boolean isOutOfDate(PlotSource source, Project project) {
        Map<String, String> kept = source.choices();
        return !state(source.ids(), project).equals(kept.get(STATE))
                || kept.containsKey(PlotSource.MAKER)
                        && !results(source.ids(), project).equals(kept.get(RESULTS));
    }

    private static String results(List<String> ids, Project project) {
        return digest(ids.stream()
                .flatMap(id -> project.resultsOf(id).stream())
                .map(Item::id)
                .collect(Collectors.joining()));
    }

    /** Changes with the masks, samples, conditions and current fits of some datasets. */
    private static String state(List<String> ids, Project project) {
        StringBuilder state = new StringBuilder();
        for (Dataset dataset : datasets(ids, project)) {
            state.append(dataset.mask())
                    .append(dataset.sampleId()
                            .flatMap(project::find)
                            .map(Item::name)
                            .orElse(""));
            new TreeMap<>(dataset.conditions().values())
                    .forEach((name, value) -> state.append(name)
                            .append(
                                    value instanceof Value.Quantity number
                                            ? Double.toHexString(number.value())
                                                    + number.unit().id()
                                            : value.display()));
            state.append(project.currentFit(dataset)
                            .map(fit -> fit.result().id())
                            .orElse(""))
                    .append('\n');
        }
        return digest(state.toString());
    }

    private static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }

    public static PanelContent content(PlotSource source, Project project) {
        JsonNode plot = JsonNode.parse(source.choices().getOrDefault(PLOT, ""));
        PanelContent content = new PanelContent();
        // Series of one label in two colours are two entries of the legend.
        Map<List<Object>, String> labels = new HashMap<>();
        Map<String, Integer> uses = new HashMap<>();
        List<Series> series = new ArrayList<>();
        for (JsonNode one : plot.get("series").items()) {
            String text = one.get("label").text();
            int colour = (int) one.get("colour").number();
            String label = labels.computeIfAbsent(List.of(text, colour), pair -> {
                int use = uses.merge(text, 1, Integer::sum);
                return use == 1 ? text : text + " #" + use;
            });
            content.name(label, text, colour);
            content.prefer(label, FigureStyle.LISTED, String.valueOf(!text.isEmpty()));
            series.add(series(label, one));
        }
        List<Dataset> named = datasets(source.ids(), project).stream()
                .filter(dataset -> uses.containsKey(dataset.id()))
                .toList();
        SpectrumNames.of(named, source.choices().getOrDefault(PlotSource.NAMED_BY, ""))
                .giveTo(content, project);
        source.ids().stream()
                .filter(id -> project.find(id).isEmpty())
                .forEach(id -> content.prefer(id, FigureStyle.LABEL, "deleted spectrum"));
        source.choices().getOrDefault(PlotSource.WARNINGS, "").lines().forEach(content::warn);
        if (isOutOfDate(source, project)) {
            content.warn(
                    "This is a copy of a plot whose spectra or fits have changed since. Replace it from that plot's menu.");
        }
        return content.plot(new Plot(
                plot.get("id").text(),
                plot.get("title").text(),
                axis(plot.get("x")),
                axis(plot.get("y")),
                plot.get("equal_scales").flag(),
                series));
    }

    private static Series series(String label, JsonNode one) {
        try {
            return Series.of(
                    label,
                    STYLE.parse(one.get("style").text()),
                    one.get("x").numbers(),
                    one.get("y").numbers(),
                    one.get("z").numbers());
        } catch (IllegalArgumentException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
    }

    private static Axis axis(JsonNode axis) {
        return new Axis(
                axis.get("label").text(),
                new Unit(axis.get("unit").text()),
                axis.get("logarithmic").flag());
    }
}
