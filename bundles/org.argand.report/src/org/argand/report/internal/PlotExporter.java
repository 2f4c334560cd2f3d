package org.argand.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.circuit.Circuit;
import org.argand.circuit.Node;
import org.argand.core.Notice;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.io.Exporter;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;
import org.argand.report.ResultTables;
import org.argand.report.Viewport;
import org.argand.report.figure.Figure;
import org.argand.report.figure.FigureStyle;
import org.argand.report.figure.Panel;
import org.argand.report.internal.draw.BitmapCanvas;
import org.argand.report.internal.layout.PanelSheet;

/**
 * Writes a result's plots as one picture. A PDF, and any picture whose width is given in mm, is a figure for a paper; the
 * others look as on screen.
 */
public abstract class PlotExporter implements Exporter {
    private static final int MOST_PLOTS = 24;
    /** Twice that of a screen. */
    private static final int SCREEN_DPI = 192;

    private static final Setting<String> PLOT = Setting.text(
                    "plot", "The id of the one plot to draw, such as nyquist, or of several with commas between")
            .optional();
    private static final Setting<Integer> WIDTH = Setting.integer("width", "The width of a plot in pixels")
            .between(120, 4000)
            .byDefault("560");
    private static final Setting<Integer> HEIGHT = Setting.integer("height", "The height of a plot in pixels")
            .between(100, 4000)
            .byDefault("400");
    private static final Setting<List<Double>> X_RANGE = Setting.numbers(
                    "x_range", Unit.NONE, "LOW,HIGH of the horizontal axis")
            .optional();
    private static final Setting<List<Double>> Y_RANGE = Setting.numbers(
                    "y_range", Unit.NONE, "LOW,HIGH of the vertical axis")
            .optional();
    private static final List<Setting<?>> OF_PAPER = List.of(
            FigureStyle.WIDTH_MM,
            FigureStyle.HEIGHT_MM,
            FigureStyle.FONT,
            FigureStyle.FONT_SIZE,
            FigureStyle.LEGEND,
            FigureStyle.CIRCUIT,
            FigureStyle.INSET,
            FigureStyle.FREQUENCY_LABELS);

    private final Figure.Format format;

    PlotExporter(Figure.Format format) {
        this.format = format;
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> all = new ArrayList<>(List.of(PLOT, X_RANGE, Y_RANGE));
        all.addAll(format == Figure.Format.PDF ? List.of() : List.of(WIDTH, HEIGHT));
        all.addAll(OF_PAPER);
        all.addAll(format == Figure.Format.PNG ? List.of(FigureStyle.DPI) : List.of());
        return all;
    }

    @Override
    public boolean accepts(Result content) {
        return !content.plots().isEmpty();
    }

    @Override
    public List<Notice> write(Result content, Settings settings, Catalog catalog, OutputStream out) throws IOException {
        List<Plot> plots = chosen(content, settings);
        List<Notice> notices = new ArrayList<>();
        if (plots.size() > MOST_PLOTS) {
            notices.add(Notice.warning("Only the first " + MOST_PLOTS + " of " + plots.size() + " plots are drawn."));
        }
        boolean paper = format == Figure.Format.PDF || OF_PAPER.stream().anyMatch(settings::isGiven);
        List<Panel> panels = plots.stream()
                .limit(MOST_PLOTS)
                .map(plot -> new Panel(
                        plot,
                        style(plot, settings, hasTwin(plot, plots)),
                        Map.of(),
                        paper && plot.equalScales() ? circuit(content, catalog) : Optional.empty()))
                .toList();
        String title = plots.getFirst().title();
        if (paper) {
            Figure figure = new Figure(title, settings, panels);
            notices.addAll(figure.notices());
            notices.addAll(figure.write(format, out));
        } else if (format == Figure.Format.SVG) {
            out.write(onScreen(panels, settings).svg(title).getBytes(StandardCharsets.UTF_8));
        } else {
            BitmapCanvas bitmap = onScreen(panels, settings)
                    .bitmap(settings.isGiven(FigureStyle.DPI) ? settings.get(FigureStyle.DPI) : SCREEN_DPI);
            bitmap.writePng(out);
            notices.addAll(bitmap.notices());
        }
        return notices;
    }

    private static PanelSheet onScreen(List<Panel> panels, Settings settings) {
        return PanelSheet.forScreen(panels, settings.get(WIDTH), settings.get(HEIGHT));
    }

    private static List<Plot> chosen(Result content, Settings settings) {
        List<String> known = content.plots().stream().map(Plot::id).distinct().toList();
        Optional<String> wanted = settings.find(PLOT);
        if (wanted.isEmpty()) {
            return content.plots();
        }
        List<String> ids = known.contains(wanted.get())
                ? List.of(wanted.get())
                : List.of(wanted.get().split("\\s*,\\s*", -1));
        if (!known.containsAll(ids)) {
            throw new UsageException("no such plot; there are " + String.join(", ", known));
        }
        return ids.stream()
                .flatMap(id -> content.plots().stream().filter(plot -> plot.id().equals(id)))
                .toList();
    }

    /** The circuit of a result's fits, if they all have one. */
    private static Optional<Node> circuit(Result content, Catalog catalog) {
        return content.fits().stream().map(FittedCircuit::circuit).distinct().count() == 1
                ? ResultTables.circuit(content.fits().getFirst(), catalog).map(Circuit::root)
                : Optional.empty();
    }

    /** A figure's panels have no titles, unless their axes do not tell them apart. */
    private static boolean hasTwin(Plot plot, List<Plot> all) {
        return all.stream()
                .anyMatch(other ->
                        other != plot && other.x().equals(plot.x()) && other.y().equals(plot.y()));
    }

    private static Settings style(Plot plot, Settings settings, boolean titled) {
        Map<String, String> style = new HashMap<>(settings.text(FigureStyle.OF_PANEL));
        style.put(FigureStyle.TITLE.key(), titled ? FigureStyle.literal(plot.title()) : "");
        settings.find(X_RANGE).ifPresent(ends -> style.putAll(limits(X_RANGE, ends, plot.x(), FigureStyle.X)));
        settings.find(Y_RANGE).ifPresent(ends -> style.putAll(limits(Y_RANGE, ends, plot.y(), FigureStyle.Y)));
        return Settings.of(FigureStyle.OF_PANEL, style);
    }

    private static Map<String, String> limits(Setting<?> given, List<Double> ends, Axis axis, FigureStyle.OfAxis keys) {
        if (ends.size() != 2
                || ends.get(0) >= ends.get(1)
                || !ends.stream().allMatch(end -> Viewport.isDrawable(axis, end))) {
            throw new UsageException("setting " + given + ": give LOW,HIGH, and above zero for a logarithmic axis");
        }
        return Map.of(
                keys.min.key(),
                ends.get(0).toString(),
                keys.max.key(),
                ends.get(1).toString());
    }

    /** Scalable vector graphics. */
    public static final class Svg extends PlotExporter {
        public Svg() {
            super(Figure.Format.SVG);
        }
    }

    /** A bitmap. */
    public static final class Png extends PlotExporter {
        public Png() {
            super(Figure.Format.PNG);
        }
    }

    /** A vector PDF with its fonts. */
    public static final class Pdf extends PlotExporter {
        public Pdf() {
            super(Figure.Format.PDF);
        }
    }
}
