package org.argand.report.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.report.AxisScale;
import org.argand.report.Palette;
import org.argand.report.Viewport;
import org.argand.report.internal.Canvas.Anchor;
import org.argand.report.internal.Canvas.Box;

/** Draws one plot into a box of any canvas. */
final class PlotPainter {
    private static final int GRID = 0xE6E6E6;
    private static final int FRAME = 0x666666;
    private static final double TITLE_HEIGHT = 24;
    private static final double BOTTOM_MARGIN = 42;
    private static final double RIGHT_MARGIN = 20;
    private static final double LEAST_LEFT_MARGIN = 62;
    /** Far enough outside any drawing, and still small enough for every renderer. */
    private static final double FARTHEST = 1e6;

    private final Canvas canvas;
    private final Plot plot;
    private final Box box;
    private final Legend legend;
    private final Box area;
    private final AxisScale xScale;
    private final AxisScale yScale;

    PlotPainter(Canvas canvas, Plot plot, Viewport wanted, Box box) {
        this.canvas = canvas;
        this.plot = plot;
        this.box = box;
        legend = new Legend(plot, box.width() - LEAST_LEFT_MARGIN - RIGHT_MARGIN);
        double top = TITLE_HEIGHT + legend.height() + 4;
        double height = Math.max(40, box.height() - top - BOTTOM_MARGIN);
        int yTicks = (int) (height / 40);
        double usualWidth = Math.max(40, box.width() - LEAST_LEFT_MARGIN - RIGHT_MARGIN);
        double labels = AxisScale.vertical(plot, shown(wanted, usualWidth, height), yTicks).ticks().stream()
                .mapToDouble(tick -> Canvas.width(tick.label()))
                .max()
                .orElse(0);
        double left = Math.max(LEAST_LEFT_MARGIN, labels + 32);
        area = new Box(box.left() + left, box.top() + top, Math.max(40, box.width() - left - RIGHT_MARGIN), height);
        Viewport view = shown(wanted, area.width(), area.height());
        xScale =
                AxisScale.horizontal(plot, view, (int) (area.width() / (plot.x().logarithmic() ? 44 : 58)));
        yScale = AxisScale.vertical(plot, view, yTicks);
    }

    private Viewport shown(Viewport wanted, double width, double height) {
        return plot.equalScales() ? wanted.atEqualScales(width, height) : wanted;
    }

    void paint() {
        canvas.text(plot.title(), box.left() + LEAST_LEFT_MARGIN, box.top() + 17, Anchor.START, true);
        legend.paint(canvas, box.left() + LEAST_LEFT_MARGIN, box.top() + TITLE_HEIGHT);
        paintAxes();
        canvas.within(area, () -> plot.series().forEach(this::paintSeries));
        canvas.line(
                new double[] {area.left(), area.right(), area.right(), area.left(), area.left()},
                new double[] {area.top(), area.top(), area.bottom(), area.bottom(), area.top()},
                FRAME,
                1);
        int leftOut = Viewport.leftOut(plot);
        if (leftOut > 0) {
            canvas.text(leftOut + " at or below zero not shown", area.right() - 6, area.top() + 15, Anchor.END, false);
        }
    }

    private void paintAxes() {
        for (AxisScale.Tick tick : xScale.ticks()) {
            double x = x(tick.value());
            canvas.line(
                    new double[] {x, x},
                    new double[] {area.top(), area.bottom()},
                    tick.value() == 0 ? 0xAAAAAA : GRID,
                    1);
            canvas.text(tick.label(), x, area.bottom() + 16, Anchor.MIDDLE, false);
        }
        for (AxisScale.Tick tick : yScale.ticks()) {
            double y = y(tick.value());
            canvas.line(
                    new double[] {area.left(), area.right()},
                    new double[] {y, y},
                    tick.value() == 0 ? 0xAAAAAA : GRID,
                    1);
            canvas.text(tick.label(), area.left() - 6, y + 4, Anchor.END, false);
        }
        canvas.text(xScale.title(), area.left() + area.width() / 2, area.bottom() + 34, Anchor.MIDDLE, false);
        canvas.text(yScale.title(), box.left() + 16, area.top() + area.height() / 2, Anchor.UPWARDS, false);
    }

    private void paintSeries(Series series) {
        double[] xs = series.x();
        double[] ys = series.y();
        double[] third = series.z();
        int[] drawn = IntStream.range(0, xs.length)
                .filter(i -> Viewport.isDrawable(plot.x(), xs[i])
                        && Viewport.isDrawable(plot.y(), ys[i])
                        && (series.style() != Series.Style.BAND || Viewport.isDrawable(plot.y(), third[i])))
                .toArray();
        double[] x = Arrays.stream(drawn).mapToDouble(i -> x(xs[i])).toArray();
        double[] y = Arrays.stream(drawn).mapToDouble(i -> y(ys[i])).toArray();
        int colour = legend.colour(series);
        switch (series.style()) {
            case POINTS ->
                canvas.markers(x, y, colour, x.length > 500 || plot.series().size() > 20 ? 1.6 : 2.8);
            case LINE -> canvas.line(x, y, colour, 1.6);
            case BARS ->
                Arrays.stream(Viewport.drawable(plot, series))
                        .forEach(i -> canvas.line(
                                new double[] {x(xs[i]), x(xs[i])},
                                new double[] {Viewport.isDrawable(plot.y(), ys[i]) ? y(ys[i]) : FARTHEST, y(third[i])},
                                colour,
                                1));
            case BAND -> {
                double[] high =
                        Arrays.stream(drawn).mapToDouble(i -> y(third[i])).toArray();
                canvas.shade(thereAndBack(x, x), thereAndBack(y, high), colour);
            }
            case CELLS ->
                paintCells(x, y, Arrays.stream(drawn).mapToDouble(i -> third[i]).toArray(), Legend.cellValues(series));
        }
    }

    private static double[] thereAndBack(double[] there, double[] back) {
        return DoubleStream.concat(
                        Arrays.stream(there),
                        IntStream.range(0, back.length).mapToDouble(i -> back[back.length - 1 - i]))
                .toArray();
    }

    private void paintCells(double[] x, double[] y, double[] values, DoubleSummaryStatistics range) {
        double[] columns = Arrays.stream(x).sorted().distinct().toArray();
        double[] rows = Arrays.stream(y).sorted().distinct().toArray();
        for (int i = 0; i < x.length; i++) {
            if (Double.isFinite(values[i])) {
                double left = edge(columns, x[i], -1);
                double top = edge(rows, y[i], -1);
                canvas.fill(
                        new Box(left, top, edge(columns, x[i], 1) - left, edge(rows, y[i], 1) - top),
                        Palette.ramp((values[i] - range.getMin()) / (range.getMax() - range.getMin())));
            }
        }
    }

    /** Halfway to the neighbouring grid line on one side; at the grid's rim, as far as on the other side. */
    private static double edge(double[] grid, double centre, int side) {
        int index = Arrays.binarySearch(grid, centre);
        if (grid.length == 1) {
            return centre + side * 20;
        }
        boolean rim = index + side < 0 || index + side >= grid.length;
        return rim ? centre + (centre - grid[index - side]) / 2 : (centre + grid[index + side]) / 2;
    }

    private double x(double value) {
        return Math.clamp(area.left() + xScale.fraction(value) * area.width(), -FARTHEST, FARTHEST);
    }

    private double y(double value) {
        return Math.clamp(area.bottom() - yScale.fraction(value) * area.height(), -FARTHEST, FARTHEST);
    }
}
