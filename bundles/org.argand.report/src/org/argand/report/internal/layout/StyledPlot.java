package org.argand.report.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.circuit.Node;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Settings;
import org.argand.report.Palette;
import org.argand.report.Viewport;
import org.argand.report.figure.FigureStyle;
import org.argand.report.figure.FigureStyle.Dash;
import org.argand.report.figure.FigureStyle.Marker;
import org.argand.report.figure.FigureStyle.When;
import org.argand.report.figure.Panel;
import org.argand.report.internal.draw.Canvas;
import org.argand.report.internal.draw.Mark;
import org.argand.report.internal.draw.Pen;
import org.argand.report.internal.draw.RichText;

/** A panel's plot as its style has it: the axes that were chosen, and the series that are shown, each with its look. */
final class StyledPlot {
    /** More series than this cannot be told apart by shape. */
    private static final int MOST_SHAPES = 12;
    /** More markers than this overlap, and are drawn open. */
    private static final int FEW_MARKERS = 20;

    private static final int MANY_MARKERS = 500;

    private final Panel panel;
    private final Design design;
    private final Plot plot;
    private final List<Curve> curves = new ArrayList<>();
    /** The labels of the series with markers, and of those with only a line, each with its place among them. */
    private final Map<String, Integer> marked = new HashMap<>();

    private final Map<String, Integer> lined = new HashMap<>();
    private final Set<String> withLine = new HashSet<>();
    private final int mostPoints;

    StyledPlot(Panel panel, Design design) {
        this.panel = panel;
        this.design = design;
        Plot given = panel.plot();
        List<Series> all = given.series();
        int[] shown =
                IntStream.range(0, all.size()).filter(i -> isShown(all.get(i))).toArray();
        Axis x = chosen(given.x(), FigureStyle.X);
        Axis y = chosen(given.y(), FigureStyle.Y);
        boolean equal = holds(panel.style().get(FigureStyle.EQUAL_SCALES), given.equalScales())
                && !x.logarithmic()
                && !y.logarithmic();
        plot = new Plot(
                given.id(),
                given.title(),
                x,
                y,
                equal,
                IntStream.of(shown).mapToObj(all::get).toList());
        // Hidden series count too, so that hiding one changes no other.
        only(Series.Style.POINTS).forEach(series -> marked.putIfAbsent(series.label(), marked.size()));
        only(Series.Style.LINE).map(Series::label).forEach(label -> {
            withLine.add(label);
            if (!marked.containsKey(label)) {
                lined.putIfAbsent(label, lined.size());
            }
        });
        mostPoints = only(Series.Style.POINTS).mapToInt(Series::size).max().orElse(0);
        List<Integer> colours = Palette.of(given);
        IntStream.of(shown).forEach(i -> curves.add(curve(all.get(i), colours.get(i))));
    }

    static boolean holds(When choice, boolean byItself) {
        return choice == When.AUTO ? byItself : choice == When.YES;
    }

    private Stream<Series> only(Series.Style style) {
        return panel.plot().series().stream().filter(series -> series.style() == style);
    }

    private boolean isShown(Series series) {
        return !panel.styleOf(series.label()).get(FigureStyle.HIDDEN)
                && (series.style() != Series.Style.BARS || panel.style().get(FigureStyle.ERROR_BARS));
    }

    private Axis chosen(Axis axis, FigureStyle.OfAxis settings) {
        return new Axis(axis.label(), axis.unit(), holds(panel.style().get(settings.logarithmic), axis.logarithmic()));
    }

    private Curve curve(Series series, int usualColour) {
        Settings style = panel.styleOf(series.label());
        int colour = design.style().get(FigureStyle.BLACK)
                ? Canvas.INK
                : style.find(FigureStyle.COLOUR).orElse(usualColour);
        return new Curve(
                series,
                label(style.find(FigureStyle.LABEL).orElseGet(() -> RichText.escape(series.label()))),
                style.get(FigureStyle.LISTED),
                colour,
                mark(series, style, colour),
                pen(series, style.get(FigureStyle.LINE), colour),
                series.x(),
                series.y(),
                series.z(),
                Viewport.drawable(plot, series));
    }

    /** An equation such as "Eₐ = 0.35 eV" starts with a symbol. */
    private String label(String markup) {
        return markup.matches("\\p{L}[ₐ₀-₉]? = [^*\\\\{]*") ? design.ofQuantity(markup) : markup;
    }

    private Optional<Mark> mark(Series series, Settings style, int colour) {
        Marker shape = style.get(FigureStyle.MARKER);
        boolean wanted = series.style() == Series.Style.POINTS
                || series.style() == Series.Style.LINE && shape != Marker.AUTO && !marked.containsKey(series.label());
        if (!wanted || shape == Marker.NONE) {
            return Optional.empty();
        }
        boolean crowded = series.size() > MANY_MARKERS || marked.size() > MOST_SHAPES && mostPoints > FEW_MARKERS;
        boolean varied = design.paper() && !crowded && marked.size() <= MOST_SHAPES;
        int place = varied ? marked.getOrDefault(series.label(), 0) : 0;
        int shapes = Marker.NONE.ordinal() - Marker.CIRCLE.ordinal();
        boolean open = varied && mostPoints > FEW_MARKERS != place >= shapes;
        return Optional.of(mark(
                shape == Marker.AUTO ? Marker.values()[Marker.CIRCLE.ordinal() + place % shapes] : shape,
                design.markerSize() * (crowded ? 0.29 : 0.5),
                colour,
                holds(style.get(FigureStyle.FILLED), !open)));
    }

    private static Mark mark(Marker shape, double radius, int colour, boolean filled) {
        return switch (shape) {
            case SQUARE -> new Mark(4, 45, radius, colour, filled);
            case TRIANGLE -> new Mark(3, 0, radius, colour, filled);
            case DIAMOND -> new Mark(4, 0, radius, colour, filled);
            case TRIANGLE_DOWN -> new Mark(3, 180, radius, colour, filled);
            case TRIANGLE_LEFT -> new Mark(3, 270, radius, colour, filled);
            case TRIANGLE_RIGHT -> new Mark(3, 90, radius, colour, filled);
            case HEXAGON -> new Mark(6, 0, radius, colour, filled);
            case AUTO, CIRCLE, NONE -> new Mark(0, 0, radius, colour, filled);
        };
    }

    private Optional<Pen> pen(Series series, Dash chosen, int colour) {
        boolean wanted = series.style() == Series.Style.LINE
                || series.style() == Series.Style.POINTS && chosen != Dash.AUTO && !withLine.contains(series.label());
        if (!wanted || chosen == Dash.NONE) {
            return Optional.empty();
        }
        int place = design.style().get(FigureStyle.BLACK) ? lined.getOrDefault(series.label(), 0) : 0;
        int patterns = Dash.NONE.ordinal() - Dash.SOLID.ordinal();
        double width = design.lineWidth() * (marked.size() > MOST_SHAPES && mostPoints > FEW_MARKERS ? 0.6 : 1);
        List<Double> dashes =
                switch (chosen == Dash.AUTO ? Dash.values()[Dash.SOLID.ordinal() + place % patterns] : chosen) {
                    case DASHED -> List.of(4 * width, 2 * width);
                    case DOTTED -> List.of(width, 1.6 * width);
                    case DASH_DOT -> List.of(5 * width, 1.6 * width, width, 1.6 * width);
                    case AUTO, SOLID, NONE -> List.of();
                };
        return Optional.of(new Pen(colour, width, dashes));
    }

    Plot plot() {
        return plot;
    }

    Settings style() {
        return panel.style();
    }

    Optional<Node> circuit() {
        return panel.circuit();
    }

    List<Curve> curves() {
        return curves;
    }

    /** The measured spectra, if this is a complex plane. */
    List<Curve> spectra() {
        return panel.plot().equalScales()
                ? curves.stream().filter(Curve::isSpectrum).toList()
                : List.of();
    }
}
