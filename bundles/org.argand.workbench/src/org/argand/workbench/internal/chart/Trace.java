package org.argand.workbench.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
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
        List<Trace> traces = new ArrayList<>();
        for (Series series : plot.series()) {
            int index = traces.size();
            traces.add(new Trace(
                    series,
                    drawing.owners().get(index),
                    drawing.colours().get(index),
                    series.x(),
                    series.y(),
                    series.z(),
                    Viewport.drawable(plot, series)));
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
