package org.argand.report.figure;

import java.util.Map;
import java.util.Optional;
import org.argand.circuit.Node;
import org.argand.core.plot.Plot;
import org.argand.core.settings.Settings;

/**
 * One plot of a figure.
 *
 * @param style with the settings {@link FigureStyle#OF_PANEL}
 * @param series with the settings {@link FigureStyle#OF_SERIES}, by the series' label in the plot
 * @param circuit the circuit to draw in it
 */
public record Panel(Plot plot, Settings style, Map<String, Settings> series, Optional<Node> circuit) {
    public Panel {
        series = Map.copyOf(series);
    }

    public static Panel of(Plot plot) {
        return new Panel(plot, Settings.DEFAULTS, Map.of(), Optional.empty());
    }

    /** The style of the series with this label. */
    public Settings styleOf(String label) {
        return series.getOrDefault(label, Settings.DEFAULTS);
    }
}
