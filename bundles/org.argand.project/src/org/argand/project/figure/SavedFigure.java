package org.argand.project.figure;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.argand.report.figure.FigureStyle;

/**
 * A figure as a project keeps it.
 *
 * @param style the settings of {@link FigureStyle#OF_FIGURE} that the user has given, as text
 */
public record SavedFigure(String id, String name, Map<String, String> style, List<SavedPanel> panels) {
    public SavedFigure {
        style = Map.copyOf(style);
        panels = List.copyOf(panels);
    }

    /** A new figure in the default style. */
    public static SavedFigure of(String name, List<SavedPanel> panels) {
        return new SavedFigure(UUID.randomUUID().toString(), name, Map.of(), panels);
    }
}
