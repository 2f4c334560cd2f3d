package org.argand.workbench.internal.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.argand.core.plot.Series;
import org.argand.report.Palette;
import org.argand.workbench.internal.widgets.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ISeriesSet;
import org.eclipse.swtchart.LineStyle;
import org.jspecify.annotations.Nullable;

/**
 * Puts the series into SWTChart's plot area. Markers are SWTChart's own series. Curves, bands and maps are painted behind
 * them, since it rounds curves to whole points and has neither of the others. A dense plot is one cached picture.
 */
final class SeriesPainter {
    private static final int MOST_SERIES = 24;
    private static final int MOST_MARKERS = 800;
    private static final int MOST_CURVE_POINTS = 8000;
    private static final int MASKED = 0x9aa0a8;
    private static final double FARTHEST = 1e5;

    private final Chart chart;
    private List<Trace> traces = List.of();
    private @Nullable Projection projection;
    private @Nullable Image picture;
    private boolean dense;

    SeriesPainter(Chart chart) {
        this.chart = chart;
        chart.addListener(SWT.Dispose, event -> dropPicture());
    }

    /** To be called while the chart's updates are suspended. */
    void show(List<Trace> shown, Projection where) {
        traces = shown;
        projection = where;
        dense = shown.size() > MOST_SERIES && count(Series.Style.POINTS) + count(Series.Style.LINE) > MOST_MARKERS
                || count(Series.Style.POINTS) > MOST_MARKERS
                || count(Series.Style.LINE) > MOST_CURVE_POINTS;
        dropPicture();
        ISeriesSet set = chart.getSeriesSet();
        Arrays.stream(set.getSeries()).forEach(series -> set.deleteSeries(series.getId()));
        follow(chart.getAxisSet().getXAxis(0), where.view().x());
        follow(chart.getAxisSet().getYAxis(0), where.view().y());
        for (int i = 0; i < shown.size() && !dense; i++) {
            if (shown.get(i).is(Series.Style.POINTS)) {
                addMarkers("points " + i, shown.get(i), where, false);
                addMarkers("masked " + i, shown.get(i), where, true);
            }
        }
        // Only now: a series that is still being filled silently makes a logarithmic axis linear.
        chart.getAxisSet().getXAxis(0).enableLogScale(where.plot().x().logarithmic());
        chart.getAxisSet().getYAxis(0).enableLogScale(where.plot().y().logarithmic());
    }

    private int count(Series.Style style) {
        return traces.stream()
                .filter(trace -> trace.is(style))
                .mapToInt(trace -> trace.drawable().length)
                .sum();
    }

    private static void follow(IAxis shown, org.argand.report.Range range) {
        shown.enableLogScale(false);
        shown.setRange(new org.eclipse.swtchart.Range(range.min(), range.max()));
    }

    /** SWTChart gets drawable points only: it refuses a logarithmic axis over any other. */
    private void addMarkers(String id, Trace trace, Projection where, boolean masked) {
        int[] points = Arrays.stream(trace.drawable())
                .filter(i -> trace.isMasked(i) == masked && where.shows(trace, i))
                .toArray();
        if (points.length > 0) {
            ILineSeries<?> series = (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, id);
            series.setXSeries(
                    Arrays.stream(points).mapToDouble(i -> trace.x()[i]).toArray());
            series.setYSeries(
                    Arrays.stream(points).mapToDouble(i -> trace.y()[i]).toArray());
            series.setLineStyle(LineStyle.NONE);
            series.setSymbolType(masked ? ILineSeries.PlotSymbolType.CROSS : ILineSeries.PlotSymbolType.CIRCLE);
            series.setSymbolSize(3);
            series.setSymbolColor(Theme.colour(masked ? MASKED : Theme.current().legible(trace.colour())));
        }
    }

    private void dropPicture() {
        if (picture != null) {
            picture.dispose();
        }
        picture = null;
    }

    void paint(GC gc) {
        Projection where = projection;
        if (where == null) {
            return;
        }
        for (Trace trace : traces) {
            if (trace.is(Series.Style.CELLS)) {
                paintCells(gc, trace, where);
            } else if (trace.is(Series.Style.BAND)) {
                paintBand(gc, trace, where);
            } else if (trace.is(Series.Style.BARS)) {
                paintBars(gc, trace, where);
            } else if (trace.is(Series.Style.LINE) && !dense) {
                paintCurve(gc, trace, where);
            }
        }
        if (dense) {
            if (picture == null) {
                picture = new Image(chart.getDisplay(), (ImageDataProvider) zoom -> rasterise(where, zoom / 100.0));
            }
            gc.drawImage(picture, 0, 0);
        }
    }

    private static void paintCurve(GC gc, Trace trace, Projection where) {
        Path path = new Path(gc.getDevice());
        double[] pen = {Double.NaN, Double.NaN};
        where.stroke(trace, (x1, y1, x2, y2) -> {
            if (!(Math.abs(x1 - pen[0]) + Math.abs(y1 - pen[1]) < 0.01)) {
                path.moveTo((float) x1 - 0.5f, (float) y1 - 0.5f);
            }
            path.lineTo((float) x2 - 0.5f, (float) y2 - 0.5f);
            pen[0] = x2;
            pen[1] = y2;
        });
        gc.setAntialias(SWT.ON);
        gc.setForeground(Theme.colour(Theme.current().legible(trace.colour())));
        gc.setLineAttributes(new LineAttributes(1.7f, SWT.CAP_ROUND, SWT.JOIN_ROUND));
        gc.drawPath(path);
        gc.setLineAttributes(new LineAttributes(1));
        path.dispose();
    }

    private static void paintBars(GC gc, Trace trace, Projection where) {
        gc.setForeground(Theme.colour(Theme.current().legible(trace.colour())));
        for (int i : trace.drawable()) {
            int x = near(where.x(trace.x()[i]));
            double bottom = where.y(trace.y()[i]);
            int low = near(Double.isNaN(bottom) ? FARTHEST : bottom);
            int high = near(where.y(trace.z()[i]));
            gc.drawLine(x, low, x, high);
            gc.drawLine(x - 3, low, x + 3, low);
            gc.drawLine(x - 3, high, x + 3, high);
        }
    }

    private static void paintBand(GC gc, Trace trace, Projection where) {
        int[] points = trace.drawable();
        int[] outline = new int[4 * points.length];
        for (int k = 0; k < points.length; k++) {
            int back = outline.length - 2 - 2 * k;
            outline[2 * k] = near(where.x(trace.x()[points[k]]));
            outline[2 * k + 1] = near(where.y(trace.y()[points[k]]));
            outline[back] = outline[2 * k];
            outline[back + 1] = near(where.y(trace.z()[points[k]]));
        }
        gc.setAntialias(SWT.ON);
        gc.setBackground(Theme.colour(Theme.current().legible(trace.colour())));
        gc.setAlpha(56);
        gc.fillPolygon(outline);
        gc.setAlpha(255);
    }

    private static void paintCells(GC gc, Trace trace, Projection where) {
        double[] columns = Arrays.stream(trace.drawable())
                .mapToDouble(i -> where.x(trace.x()[i]))
                .sorted()
                .distinct()
                .toArray();
        double[] rows = Arrays.stream(trace.drawable())
                .mapToDouble(i -> where.y(trace.y()[i]))
                .sorted()
                .distinct()
                .toArray();
        DoubleSummaryStatistics values = trace.cellValues();
        for (int i : trace.drawable()) {
            if (Double.isFinite(trace.z()[i])) {
                int[] across = extent(columns, where.x(trace.x()[i]));
                int[] down = extent(rows, where.y(trace.y()[i]));
                gc.setBackground(Theme.colour(
                        Palette.ramp((trace.z()[i] - values.getMin()) / (values.getMax() - values.getMin()))));
                gc.fillRectangle(across[0], down[0], across[1] - across[0], down[1] - down[0]);
            }
        }
    }

    /** A cell reaches halfway to its neighbours, and at the rim as far outwards as inwards. */
    private static int[] extent(double[] grid, double centre) {
        int index = Arrays.binarySearch(grid, centre);
        double after = index + 1 < grid.length ? grid[index + 1] - centre : index > 0 ? centre - grid[index - 1] : 40;
        double before = index > 0 ? centre - grid[index - 1] : after;
        return new int[] {near(centre - before / 2), near(centre + after / 2)};
    }

    private static int near(double coordinate) {
        return (int) Math.round(Math.clamp(coordinate, -FARTHEST, FARTHEST));
    }

    private ImageData rasterise(Projection where, double scale) {
        Raster raster = new Raster(where.width(), where.height(), scale);
        double radius = traces.size() > 100 ? 1.6 : 2.2;
        for (Trace trace : traces) {
            int colour = Theme.current().legible(trace.colour());
            if (trace.is(Series.Style.LINE)) {
                where.stroke(trace, (x1, y1, x2, y2) -> raster.line(x1, y1, x2, y2, colour));
            } else if (trace.is(Series.Style.POINTS)) {
                for (int i : trace.drawable()) {
                    raster.disc(
                            where.x(trace.x()[i]), where.y(trace.y()[i]), radius, trace.isMasked(i) ? MASKED : colour);
                }
            }
        }
        int[] pixels = raster.pixels();
        ImageData data = new ImageData(raster.width(), raster.height(), 32, new PaletteData(0xff0000, 0xff00, 0xff));
        java.nio.ByteBuffer.wrap(data.data).asIntBuffer().put(pixels);
        data.alphaData = new byte[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            data.alphaData[i] = (byte) (pixels[i] >>> 24);
        }
        return data;
    }
}
