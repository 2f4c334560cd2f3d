package org.argand.report.internal.layout;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.argand.core.plot.Series;
import org.argand.report.internal.draw.Mark;
import org.argand.report.internal.draw.Pen;

/**
 * A series with the way in which it is drawn.
 *
 * @param label its name, as markup
 * @param listed whether the legend has it
 * @param drawable the indices of the points that have a place on both axes
 */
record Curve(
        Series series,
        String label,
        boolean listed,
        int colour,
        Optional<Mark> mark,
        Optional<Pen> pen,
        double[] x,
        double[] y,
        double[] z,
        int[] drawable) {

    boolean is(Series.Style style) {
        return series.style() == style;
    }

    /** Whether it is a measured spectrum, whose third column holds frequencies. */
    boolean isSpectrum() {
        return is(Series.Style.POINTS) && z.length > 0 && drawable.length > 0;
    }

    /** The larger side of the rectangle around its points. */
    double extent() {
        return Math.max(span(x), span(y));
    }

    private double span(double[] values) {
        DoubleSummaryStatistics all =
                Arrays.stream(drawable).mapToDouble(i -> values[i]).summaryStatistics();
        return all.getMax() - all.getMin();
    }
}
