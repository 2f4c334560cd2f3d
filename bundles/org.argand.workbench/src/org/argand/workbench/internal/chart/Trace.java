package org.argand.workbench.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.report.Palette;
import org.argand.report.Viewport;

/**
 * A series that is ready to be drawn many times.
 *
 * @param colour 0xRRGGBB, the same as in an export
 * @param drawable the indices of the points that have a place on both axes
 */
public record Trace(
        Series series, Drawing.Owner owner, int colour, double[] x, double[] y, double[] z, int[] drawable) {
    public static List<Trace> of(Drawing drawing) {
        Plot plot = drawing.plot();
        Map<String, Integer> order = new HashMap<>();
        plot.series().stream()
                .filter(series -> series.style() != Series.Style.CELLS)
                .forEach(series -> order.putIfAbsent(series.label(), order.size()));
        List<Trace> traces = new ArrayList<>();
        for (Series series : plot.series()) {
            double[] x = series.x();
            double[] y = series.y();
            double[] z = series.z();
            int[] drawable = new int[x.length];
            int count = 0;
            for (int i = 0; i < x.length; i++) {
                if (Viewport.isDrawable(plot.x(), x[i])
                        && Viewport.isDrawable(plot.y(), y[i])
                        && (series.style() != Series.Style.BAND || Viewport.isDrawable(plot.y(), z[i]))) {
                    drawable[count++] = i;
                }
            }
            int colour = Palette.series(order.getOrDefault(series.label(), 0), order.size());
            traces.add(new Trace(
                    series, drawing.owners().get(traces.size()), colour, x, y, z, Arrays.copyOf(drawable, count)));
        }
        return traces;
    }

    public boolean is(Series.Style style) {
        return series.style() == style;
    }

    public boolean isMasked(int point) {
        return owner.masked().get(point);
    }

    /** The range of a map's values. */
    public DoubleSummaryStatistics cellValues() {
        return Arrays.stream(z).filter(Double::isFinite).summaryStatistics();
    }
}
