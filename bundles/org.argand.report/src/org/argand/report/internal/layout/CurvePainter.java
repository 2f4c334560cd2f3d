package org.argand.report.internal.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.argand.core.plot.Series;
import org.argand.report.Palette;
import org.argand.report.internal.draw.Box;
import org.argand.report.internal.draw.Canvas;
import org.argand.report.internal.draw.Mark;
import org.argand.report.internal.draw.Pen;

/** Draws curves into a frame. */
final class CurvePainter {
    /** From the bottom to the top, so that a fit's line shows over its points. */
    private static final List<Series.Style> ORDER =
            List.of(Series.Style.CELLS, Series.Style.BAND, Series.Style.BARS, Series.Style.POINTS, Series.Style.LINE);
    /** Half the side of a map's cell that has no neighbour. */
    private static final double LONE_CELL = 15;

    private final Canvas canvas;
    private final Axes axes;
    private final Design design;

    CurvePainter(Canvas canvas, Axes axes, Design design) {
        this.canvas = canvas;
        this.axes = axes;
        this.design = design;
    }

    void paint(List<Curve> curves) {
        canvas.within(
                axes.area(),
                () -> curves.stream()
                        .sorted(Comparator.comparing(
                                curve -> ORDER.indexOf(curve.series().style())))
                        .forEach(this::paint));
    }

    private void paint(Curve curve) {
        double[] x = IntStream.of(curve.drawable())
                .mapToDouble(i -> axes.x(curve.x()[i]))
                .toArray();
        double[] y = heights(curve, curve.y());
        switch (curve.series().style()) {
            case POINTS, LINE -> {
                curve.pen().ifPresent(pen -> canvas.line(x, y, pen));
                curve.mark().ifPresent(mark -> paintMarkers(x, y, mark));
            }
            case BAND -> canvas.shade(thereAndBack(x, x), thereAndBack(y, heights(curve, curve.z())), curve.colour());
            case BARS -> paintBars(x, y, heights(curve, curve.z()), curve.colour());
            case CELLS -> paintCells(x, y, curve);
        }
    }

    private double[] heights(Curve curve, double[] values) {
        return IntStream.of(curve.drawable())
                .mapToDouble(i -> axes.y(values[i]))
                .toArray();
    }

    private void paintMarkers(double[] x, double[] y, Mark mark) {
        Box near = axes.area().grown(2 * mark.radius());
        int[] seen = IntStream.range(0, x.length)
                .filter(i -> near.contains(x[i], y[i]))
                .toArray();
        canvas.markers(
                IntStream.of(seen).mapToDouble(i -> x[i]).toArray(),
                IntStream.of(seen).mapToDouble(i -> y[i]).toArray(),
                mark);
    }

    private void paintBars(double[] x, double[] low, double[] high, int colour) {
        Pen pen = new Pen(colour, design.rule().width());
        double cap = design.markerSize() / 2;
        Box near = axes.area().grown(cap);
        for (int i = 0; i < x.length; i++) {
            double bottom = Math.clamp(low[i], near.top(), near.bottom());
            double top = Math.clamp(high[i], near.top(), near.bottom());
            canvas.line(x[i], bottom, x[i], top, pen);
            canvas.line(x[i] - cap, bottom, x[i] + cap, bottom, pen);
            canvas.line(x[i] - cap, top, x[i] + cap, top, pen);
        }
    }

    private static double[] thereAndBack(double[] there, double[] back) {
        return DoubleStream.concat(
                        Arrays.stream(there),
                        IntStream.range(0, back.length).mapToDouble(i -> back[back.length - 1 - i]))
                .toArray();
    }

    private void paintCells(double[] x, double[] y, Curve map) {
        DoubleSummaryStatistics range =
                Arrays.stream(map.z()).filter(Double::isFinite).summaryStatistics();
        double[] columns = Arrays.stream(x).sorted().distinct().toArray();
        double[] rows = Arrays.stream(y).sorted().distinct().toArray();
        for (int i = 0; i < x.length; i++) {
            double value = map.z()[map.drawable()[i]];
            if (Double.isFinite(value)) {
                double left = edge(columns, x[i], -1);
                double top = edge(rows, y[i], -1);
                canvas.fill(
                        new Box(left, top, edge(columns, x[i], 1) - left, edge(rows, y[i], 1) - top),
                        Palette.ramp((value - range.getMin()) / (range.getMax() - range.getMin())));
            }
        }
    }

    /** Halfway to the neighbouring grid line on one side; at the grid's rim, as far as on the other side. */
    private static double edge(double[] grid, double centre, int side) {
        int index = Arrays.binarySearch(grid, centre);
        if (grid.length == 1) {
            return centre + side * LONE_CELL;
        }
        boolean rim = index + side < 0 || index + side >= grid.length;
        return rim ? centre + (centre - grid[index - side]) / 2 : (centre + grid[index + side]) / 2;
    }
}
