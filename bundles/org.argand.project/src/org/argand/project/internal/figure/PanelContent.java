package org.argand.project.internal.figure;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.argand.circuit.Circuit;
import org.argand.circuit.Node;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.project.figure.SavedPanel;
import org.argand.report.ResultTables;
import org.argand.report.figure.FigureStyle;
import org.argand.report.figure.Panel;

/** What a source gives to a panel: the plot, its series' names and colours, and what the user should know. */
public final class PanelContent {
    private static final Axis BARE = Axis.linear("", Unit.NONE);
    private static final int MOST_NAMED = 4;

    private final Map<String, Map<String, String>> usual = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private Plot plot = Plot.of("empty", "Nothing", BARE, BARE);
    private Optional<Node> circuit = Optional.empty();

    PanelContent() {}

    public static PanelContent empty(String why) {
        return new PanelContent().warn(why);
    }

    PanelContent plot(Plot shown) {
        plot = shown;
        return this;
    }

    /** Draws the circuit of these fits, if they all have the same. */
    PanelContent circuitOf(List<FittedCircuit> fits, Catalog catalog) {
        circuit = fits.stream().map(FittedCircuit::circuit).distinct().count() == 1
                ? ResultTables.circuit(fits.getFirst(), catalog).map(Circuit::root)
                : Optional.empty();
        return this;
    }

    /** Gives the series with this label a text in the legend and a colour, unless the user chooses others. */
    void name(String label, String text, int colour) {
        usual.put(
                label,
                new HashMap<>(Map.of(
                        FigureStyle.LABEL.key(),
                        FigureStyle.literal(text),
                        FigureStyle.COLOUR.key(),
                        String.valueOf(colour))));
    }

    /** That of a series that has been named. */
    int colourOf(String label) {
        return Integer.parseInt(usual.getOrDefault(label, Map.of()).getOrDefault(FigureStyle.COLOUR.key(), "0"));
    }

    /** Gives a series that has been named another setting, unless the user chooses otherwise. */
    void prefer(String label, Setting<?> setting, String text) {
        usual.computeIfAbsent(label, same -> new HashMap<>()).put(setting.key(), text);
    }

    PanelContent warn(String text) {
        warnings.add(text);
        return this;
    }

    /** Warns if there are any names. They take the place of {@code %s}. */
    void warnOf(List<String> names, String text) {
        if (!names.isEmpty()) {
            String first = String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())));
            warn(text.replace(
                    "%s", names.size() > MOST_NAMED ? first + " and " + (names.size() - MOST_NAMED) + " more" : first));
        }
    }

    public Set<String> warnings() {
        return warnings;
    }

    /** With the user's settings over its own. */
    public Panel styled(SavedPanel saved) {
        Map<String, Map<String, String>> merged = new HashMap<>(usual);
        saved.series().forEach((label, own) -> {
            Map<String, String> both = new HashMap<>(usual.getOrDefault(label, Map.of()));
            both.putAll(own);
            merged.put(label, both);
        });
        Map<String, Settings> series = new HashMap<>();
        merged.forEach((label, style) -> series.put(label, settings(FigureStyle.OF_SERIES, style, this::warn)));
        return new Panel(plot, settings(FigureStyle.OF_PANEL, saved.style(), this::warn), series, circuit);
    }

    /** Those of some stored settings that this release understands. Each of the others gives a warning. */
    public static Settings settings(List<Setting<?>> declared, Map<String, String> stored, Consumer<String> warning) {
        Map<String, String> usable = new HashMap<>();
        new TreeMap<>(stored).forEach((key, text) -> {
            try {
                usable.putAll(Settings.of(declared, Map.of(key, text)).text());
            } catch (UsageException e) {
                warning.accept("The setting " + key + "=" + text + " is not used; it may need a later Argand.");
            }
        });
        return Settings.of(declared, usable);
    }
}
