package org.argand.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;

/** The part of a plot that is shown. */
public record Viewport(Range x, Range y) {
    private static final double MARGIN = 0.05;

    /** All drawable points, with a small margin. */
    public static Viewport of(Plot plot) {
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        for (Series series : plot.series()) {
            double[] x = series.x();
            double[] y = series.y();
            double[] top = series.style() == Series.Style.BAND ? series.z() : y;
            for (int i = 0; i < x.length && series.style() != Series.Style.BARS; i++) {
                if (isDrawable(plot.x(), x[i]) && isDrawable(plot.y(), y[i])) {
                    xs.accept(x[i]);
                    ys.accept(y[i]);
                    ys.accept(isDrawable(plot.y(), top[i]) ? top[i] : y[i]);
                }
            }
        }
        includeBars(plot, ys);
        return new Viewport(padded(plot.x(), xs), padded(plot.y(), ys));
    }

    /** One value that the data hardly determine must not flatten all the others, so its bar may run off the plot. */
    private static void includeBars(Plot plot, DoubleSummaryStatistics ys) {
        double min = ys.getMin();
        double max = ys.getMax();
        double reach = Math.max(max - min, Math.abs(max) / 4);
        double factor = Math.max(3, Math.sqrt(max / min));
        double lowest = plot.y().logarithmic() ? min / factor : min - reach;
        double highest = plot.y().logarithmic() ? max * factor : max + reach;
        plot.series().stream()
                .filter(series -> series.style() == Series.Style.BARS)
                .flatMapToDouble(
                        series -> DoubleStream.concat(DoubleStream.of(series.y()), DoubleStream.of(series.z())))
                .filter(end -> end >= lowest && end <= highest)
                .forEach(ys);
    }

    /** The indices of those points of a series that have a place on both axes. An error bar needs none for its ends. */
    public static int[] drawable(Plot plot, Series series) {
        double[] x = series.x();
        double[] y = series.y();
        double[] top = series.style() == Series.Style.BAND ? series.z() : y;
        double[] barTop = series.style() == Series.Style.BARS ? series.z() : new double[0];
        int[] found = new int[x.length];
        int count = 0;
        for (int i = 0; i < x.length; i++) {
            boolean upright =
                    barTop.length > 0 ? y[i] < barTop[i] : isDrawable(plot.y(), y[i]) && isDrawable(plot.y(), top[i]);
            if (upright && isDrawable(plot.x(), x[i])) {
                found[count++] = i;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** Whether a value has a place on an axis: it is finite, and on a logarithmic one above zero. */
    public static boolean isDrawable(Axis axis, double value) {
        return Math.abs(value) < 1e300 && (!axis.logarithmic() || value > 1e-300);
    }

    /** How many finite points a logarithmic axis cannot show. The user is to be told of them. */
    public static int leftOut(Plot plot) {
        int count = 0;
        for (Series series : plot.series()) {
            double[] x = series.x();
            double[] y = series.y();
            for (int i = 0; i < x.length && series.style() != Series.Style.BARS; i++) {
                boolean finite = Double.isFinite(x[i]) && Double.isFinite(y[i]);
                count += finite && !(isDrawable(plot.x(), x[i]) && isDrawable(plot.y(), y[i])) ? 1 : 0;
            }
        }
        return count;
    }

    private static Range padded(Axis axis, DoubleSummaryStatistics values) {
        if (values.getCount() == 0) {
            return axis.logarithmic() ? new Range(1, 10) : new Range(0, 1);
        }
        double low = axis.logarithmic() ? Math.log10(values.getMin()) : values.getMin();
        double high = axis.logarithmic() ? Math.log10(values.getMax()) : values.getMax();
        double size = axis.logarithmic() ? 1 : Math.max(Math.abs(low), Math.abs(high));
        double margin = high - low > 1e-9 * size ? MARGIN * (high - low) : size > 0 ? size / 10 : 1;
        return axis.logarithmic()
                ? new Range(Math.pow(10, Math.max(-305, low - margin)), Math.pow(10, Math.min(305, high + margin)))
                : new Range(low - margin, high + margin);
    }

    /** Widens one range, so that a unit is equally long on both axes of a drawing area of this size. */
    public Viewport atEqualScales(double width, double height) {
        double perPixel = Math.max(x.span() / width, y.span() / height);
        return new Viewport(widened(x, perPixel * width), widened(y, perPixel * height));
    }

    /** A range that starts near zero grows away from it, since the other side would stay empty. */
    private static Range widened(Range range, double span) {
        boolean fromZero = Math.abs(range.min()) <= range.max() / 2 && span > range.span();
        return fromZero ? new Range(range.min(), range.min() + span) : range.withSpan(span);
    }
}
