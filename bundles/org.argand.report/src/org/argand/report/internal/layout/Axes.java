package org.argand.report.internal.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.report.AxisScale;
import org.argand.report.AxisScale.Tick;
import org.argand.report.Viewport;
import org.argand.report.figure.FigureStyle;
import org.argand.report.internal.draw.Box;
import org.argand.report.internal.draw.Canvas;
import org.argand.report.internal.draw.Canvas.Anchor;
import org.argand.report.internal.draw.Lettering;
import org.argand.report.internal.draw.Pen;

/** The frame in which a part of a plot is drawn, with its ticks and the axes' titles around it. */
final class Axes {
    /** Far enough outside any drawing, and still small enough for every viewer. */
    private static final double FARTHEST = 1e6;

    private static final Pen GRID = new Pen(0xE3E3E3, 0.6);
    private static final Pen ZERO = new Pen(0xAAAAAA, 0.6);

    private final StyledPlot styled;
    private final Design design;
    private final Viewport view;
    private final Box area;
    private final Ruler across;
    private final Ruler up;

    /** @param inset whether it is an inset, which takes the prefixes that suit it */
    Axes(StyledPlot styled, Design design, Viewport view, Box area, boolean inset) {
        this.styled = styled;
        this.design = design;
        this.view = view;
        this.area = area;
        Plot plot = styled.plot();
        Optional<Integer> xPrefix = styled.style().find((inset ? FigureStyle.INSET_X : FigureStyle.X).prefix);
        Optional<Integer> yPrefix = styled.style().find((inset ? FigureStyle.INSET_Y : FigureStyle.Y).prefix);
        // Sizes that are read against each other need one unit.
        IntFunction<Ruler> horizontal = most -> new Ruler(
                AxisScale.horizontal(plot, view, most),
                plot.x(),
                view.x(),
                area.width(),
                plot.equalScales() ? xPrefix.or(() -> yPrefix) : xPrefix,
                design);
        IntFunction<Ruler> vertical = most -> new Ruler(
                AxisScale.vertical(plot, view, most),
                plot.y(),
                view.y(),
                area.height(),
                plot.equalScales() ? yPrefix.or(() -> xPrefix) : yPrefix,
                design);
        double pitch = Math.max(3.2 * design.font(), widest(horizontal.apply(5)) + 1.3 * design.font());
        across = withTwoTicks((int) (area.width() / pitch), horizontal);
        up = withTwoTicks(plot.equalScales() ? stepsLike(across) : rows(area.height() / design.font()), vertical);
    }

    /** The most ticks on a vertical axis of so many lines of text. A short axis has them closer together. */
    private static int rows(double lines) {
        return (int) Math.max(lines / 2.7, Math.min(5, lines / 1.5));
    }

    /** So many ticks that the vertical axis gets the steps of the horizontal one. */
    private int stepsLike(Ruler other) {
        List<Tick> ticks = other.ticks();
        return ticks.size() < 2
                ? 0
                : (int) Math.ceil(view.y().span()
                                / (ticks.get(1).value() - ticks.getFirst().value())
                        + 1e-6);
    }

    /** However short the axis, it gets two ticks: one alone gives no scale. */
    private static Ruler withTwoTicks(int room, IntFunction<Ruler> withTicks) {
        Ruler roomy = withTicks.apply(room);
        return roomy.ticks().size() >= 2 ? roomy : withTicks.apply(Math.max(3, room) + 2);
    }

    private double widest(Ruler ruler) {
        return ruler.ticks().stream()
                .mapToDouble(tick -> design.text(tick.label()).width())
                .max()
                .orElse(0);
    }

    Box area() {
        return area;
    }

    Viewport view() {
        return view;
    }

    double x(double value) {
        return Math.clamp(area.left() + across.fraction(value) * area.width(), -FARTHEST, FARTHEST);
    }

    /** On a logarithmic axis, zero and less lie far below. */
    double y(double value) {
        double y = area.bottom() - up.fraction(value) * area.height();
        return Double.isNaN(y) ? FARTHEST : Math.clamp(y, -FARTHEST, FARTHEST);
    }

    Ruler ruler(boolean horizontal) {
        return horizontal ? across : up;
    }

    boolean hasUnitsOf(Axes other) {
        return across.unit().equals(other.across.unit()) && up.unit().equals(other.up.unit());
    }

    /** From the frame to the tick labels. */
    private static double gap(Design design) {
        return 0.4 * design.font() + Math.max(0, -design.tickLength());
    }

    /** The room that is needed below the frame. */
    static double below(Design design, boolean titled) {
        return gap(design) + (titled ? 2.75 : 1.05) * design.font();
    }

    /** The room that is needed at the left of the frame. */
    double left(boolean titled) {
        return gap(design) + widest(up) + (titled ? 1.8 : 0.1) * design.font();
    }

    /** The room that the last label needs at the right of the frame. */
    double right() {
        return across.ticks().stream()
                        .mapToDouble(tick ->
                                x(tick.value()) + design.text(tick.label()).width() / 2 - area.right())
                        .reduce(0.2 * design.font(), Math::max)
                + 0.15 * design.font();
    }

    /** Whether a line marks the zero of the vertical axis. */
    boolean hasZeroLine() {
        return Math.abs(up.fraction(0) - 0.5) < 0.49 && up.ticks().stream().anyMatch(tick -> tick.value() == 0);
    }

    void paintGrid(Canvas canvas) {
        for (Tick tick : design.hasGrid() ? across.ticks() : List.<Tick>of()) {
            canvas.line(x(tick.value()), area.top(), x(tick.value()), area.bottom(), tick.value() == 0 ? ZERO : GRID);
        }
        for (Tick tick : up.ticks()) {
            double y = y(tick.value());
            boolean zero = tick.value() == 0 && hasZeroLine();
            if (design.hasGrid() || zero) {
                canvas.line(area.left(), y, area.right(), y, zero ? ZERO : GRID);
            }
        }
    }

    void paintFrame(Canvas canvas) {
        canvas.outline(area, design.rule());
        double length = design.tickLength();
        double free = Double.NEGATIVE_INFINITY;
        for (Tick tick : across.ticks()) {
            Lettering label = design.text(tick.label());
            double x = x(tick.value());
            markAcross(canvas, x, length);
            // On a logarithmic axis even ticks crowd together, so a label may have to give way.
            if (x - label.width() / 2 >= free) {
                canvas.text(label, x, area.bottom() + gap(design) + 0.85 * design.font(), Anchor.MIDDLE);
                free = x + label.width() / 2 + design.font() / 4;
            }
        }
        for (Tick tick : up.ticks()) {
            double y = y(tick.value());
            markUp(canvas, y, length);
            canvas.text(design.text(tick.label()), area.left() - gap(design), y + design.capHeight() / 2, Anchor.END);
        }
        across.minorTicks().forEach(value -> markAcross(canvas, x(value), length / 2));
        up.minorTicks().forEach(value -> markUp(canvas, y(value), length / 2));
    }

    /** Ticks that point inwards stand on the far side too. */
    private void markAcross(Canvas canvas, double x, double length) {
        if (length != 0) {
            canvas.line(x, area.bottom(), x, area.bottom() - length, design.rule());
        }
        if (length > 0) {
            canvas.line(x, area.top(), x, area.top() + length, design.rule());
        }
    }

    private void markUp(Canvas canvas, double y, double length) {
        if (length != 0) {
            canvas.line(area.left(), y, area.left() + length, y, design.rule());
        }
        if (length > 0) {
            canvas.line(area.right(), y, area.right() - length, y, design.rule());
        }
    }

    /** @param margin the room at the left of the frame, at whose edge the vertical title stands */
    void paintTitles(Canvas canvas, double margin) {
        canvas.text(
                title(styled.plot().x(), FigureStyle.X, across, area.width()),
                area.left() + area.width() / 2,
                area.bottom() + below(design, true) - 0.4 * design.font(),
                Anchor.MIDDLE);
        canvas.text(
                title(styled.plot().y(), FigureStyle.Y, up, area.height()),
                area.left() - margin + 1.05 * design.font(),
                area.top() + area.height() / 2,
                Anchor.UPWARDS);
    }

    /** A title that is longer than its axis gets smaller letters. */
    private Lettering title(Axis axis, FigureStyle.OfAxis settings, Ruler ruler, double room) {
        String name = styled.style().find(settings.label).orElseGet(() -> design.ofQuantity(axis.label()));
        String unit = ruler.unit();
        String text = unit.isEmpty()
                ? name
                : design.style().get(FigureStyle.SLASH)
                        ? name + " / " + (unit.contains("/") ? "(" + unit + ")" : unit)
                        : name + " (" + unit + ")";
        double share = Math.clamp((room + design.font()) / design.text(text).width(), 0.6, 1);
        return Lettering.of(text, design.face(), share * design.font());
    }
}
