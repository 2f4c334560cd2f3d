package org.argand.workbench.internal.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.report.Range;
import org.argand.report.Viewport;

/** Where a plot's values lie in a drawing area, in points from its top left corner. Picking looks at all the data. */
public final class Projection {
    private static final double PICK_RADIUS = 9;
    /** A narrower range, relative to its ends, would run out of digits. */
    private static final double FINEST = 1e-9;

    private final Plot plot;
    private final Viewport view;
    private final int width;
    private final int height;
    private final Ruler horizontal;
    private final Ruler vertical;

    /** One axis, as a straight line in the value or in its logarithm. */
    private record Ruler(boolean logarithmic, double start, double length) {
        static Ruler of(Axis axis, Range range) {
            return axis.logarithmic()
                    ? new Ruler(true, Math.log(range.min()), Math.log(range.max()) - Math.log(range.min()))
                    : new Ruler(false, range.min(), range.span());
        }

        double fraction(double value) {
            return ((logarithmic ? Math.log(value) : value) - start) / length;
        }

        double value(double fraction) {
            return logarithmic ? Math.exp(start + fraction * length) : start + fraction * length;
        }

        Optional<Range> between(double from, double to) {
            double low = value(Math.min(from, to));
            double high = value(Math.max(from, to));
            double size = Math.max(Math.abs(low), Math.abs(high));
            boolean usable = high - low > FINEST * size && size < 1e100 && (logarithmic ? low : size) > 1e-100;
            return usable ? Optional.of(new Range(low, high)) : Optional.empty();
        }
    }

    /** Shows at least the wanted part: a plot with equal scales gets more of one axis. */
    public Projection(Plot plot, Viewport wanted, int width, int height) {
        this.plot = plot;
        this.width = Math.max(1, width);
        this.height = Math.max(1, height);
        boolean equal =
                plot.equalScales() && !plot.x().logarithmic() && !plot.y().logarithmic();
        view = equal ? wanted.atEqualScales(this.width, this.height) : wanted;
        horizontal = Ruler.of(plot.x(), view.x());
        vertical = Ruler.of(plot.y(), view.y());
    }

    public Plot plot() {
        return plot;
    }

    public Viewport view() {
        return view;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public double x(double value) {
        return horizontal.fraction(value) * width;
    }

    public double y(double value) {
        return (1 - vertical.fraction(value)) * height;
    }

    /** Whether a marker there would be seen at least in part. */
    public boolean shows(Trace trace, int point) {
        double x = x(trace.x()[point]);
        double y = y(trace.y()[point]);
        return x > -PICK_RADIUS && x < width + PICK_RADIUS && y > -PICK_RADIUS && y < height + PICK_RADIUS;
    }

    /** The part between two corners; the present one if that would be too small or too large. */
    public Viewport box(double x1, double y1, double x2, double y2) {
        Optional<Range> x = horizontal.between(x1 / width, x2 / width);
        Optional<Range> y = vertical.between(1 - y1 / height, 1 - y2 / height);
        return x.isPresent() && y.isPresent() ? new Viewport(x.get(), y.get()) : view;
    }

    /** Scales both ranges around a place that stays where it is. A factor below 1 zooms in. */
    public Viewport zoomed(double x, double y, double factor) {
        return box(x * (1 - factor), y * (1 - factor), x + (width - x) * factor, y + (height - y) * factor);
    }

    public Viewport dragged(double right, double down) {
        return box(-right, -down, width - right, height - down);
    }

    /** The point under the pointer. A marker goes before a curve, and a map has a cell everywhere. */
    public Optional<Pick> pick(List<Trace> traces, double x, double y) {
        return nearest(traces, Series.Style.POINTS, x, y, PICK_RADIUS)
                .or(() -> nearest(traces, Series.Style.LINE, x, y, PICK_RADIUS))
                .or(() -> nearest(traces, Series.Style.CELLS, x, y, width + height));
    }

    private Optional<Pick> nearest(List<Trace> traces, Series.Style style, double x, double y, double radius) {
        Pick best = null;
        double least = radius * radius;
        for (Trace trace : traces) {
            for (int i : trace.is(style) ? trace.drawable() : new int[0]) {
                double dx = x(trace.x()[i]) - x;
                double dy = y(trace.y()[i]) - y;
                if (dx * dx + dy * dy <= least) {
                    least = dx * dx + dy * dy;
                    best = new Pick(trace, i);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The markers between two corners. */
    public List<Pick> within(List<Trace> traces, double x1, double y1, double x2, double y2) {
        return traces.stream()
                .filter(trace -> trace.is(Series.Style.POINTS))
                .flatMap(trace -> Arrays.stream(trace.drawable()).mapToObj(i -> new Pick(trace, i)))
                .filter(pick ->
                        (x(pick.x()) - x1) * (x(pick.x()) - x2) <= 0 && (y(pick.y()) - y1) * (y(pick.y()) - y2) <= 0)
                .toList();
    }

    /** Takes the visible part of a straight piece of a curve. */
    @FunctionalInterface
    public interface Pen {
        void line(double x1, double y1, double x2, double y2);
    }

    /** Draws a curve cut to the area (Liang and Barsky's method), since a deep zoom would overflow any canvas. */
    public void stroke(Trace trace, Pen pen) {
        double lastX = Double.NaN;
        double lastY = Double.NaN;
        for (int i : trace.drawable()) {
            double x = x(trace.x()[i]);
            double y = y(trace.y()[i]);
            double dx = x - lastX;
            double dy = y - lastY;
            double enter = Math.max(0, Math.max(crossing(lastX, dx, width, true), crossing(lastY, dy, height, true)));
            double leave = Math.min(1, Math.min(crossing(lastX, dx, width, false), crossing(lastY, dy, height, false)));
            if (enter <= leave) {
                pen.line(lastX + enter * dx, lastY + enter * dy, lastX + leave * dx, lastY + leave * dy);
            }
            lastX = x;
            lastY = y;
        }
    }

    /** At which multiple of its step a line enters or leaves the strip from 0 to {@code size}; infinite if it is parallel. */
    private static double crossing(double start, double step, int size, boolean entering) {
        double first = (-2 - start) / step;
        double second = (size + 2 - start) / step;
        return entering ? Math.min(first, second) : Math.max(first, second);
    }
}
