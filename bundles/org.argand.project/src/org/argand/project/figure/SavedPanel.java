package org.argand.project.figure;

import java.util.Map;
import java.util.stream.Collectors;
import org.argand.report.figure.FigureStyle;

/**
 * One panel of a saved figure. Its settings are text, by their keys, and only those that the user has given.
 *
 * @param style of {@link FigureStyle#OF_PANEL}
 * @param series of {@link FigureStyle#OF_SERIES}, by the series' label in the plot. For a spectrum that is its dataset's id
 */
public record SavedPanel(PlotSource source, Map<String, String> style, Map<String, Map<String, String>> series) {
    public SavedPanel {
        style = Map.copyOf(style);
        series = series.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, entry -> Map.copyOf(entry.getValue())));
    }

    public static SavedPanel of(PlotSource source) {
        return new SavedPanel(source, Map.of(), Map.of());
    }
}
