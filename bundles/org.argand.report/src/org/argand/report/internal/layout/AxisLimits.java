package org.argand.report.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Settings;
import org.argand.report.Range;
import org.argand.report.Viewport;
import org.argand.report.figure.FigureStyle;

/** Chooses the part of a plot that a frame shows: the limits that were given, and for the others those that suit the data. */
final class AxisLimits {
    /** Data that start within this share of their size from zero get an axis from zero. */
    private static final double NEAR_ZERO = 0.2;

    /**
     * The part to show.
     *
     * @param width that of the frame. It is less than the room only where equal scales and the given limits demand it
     */
    record Fitted(Viewport view, double width, double height) {}

    /** An axis's range, and which of its ends were given. */
    private record Side(Range range, boolean logarithmic, boolean fixedMin, boolean fixedMax) {
        boolean isFixed() {
            return fixedMin && fixedMax;
        }

        /** Longer by a factor, at the upper end if that is free. */
        Range stretched(double factor) {
            if (isFixed()) {
                return range;
            }
            double ratio = Math.pow(range.max() / range.min(), factor - 1);
            double more = range.span() * (factor - 1);
            return fixedMax
                    ? new Range(logarithmic ? Math.max(1e-305, range.min() / ratio) : range.min() - more, range.max())
                    : new Range(range.min(), logarithmic ? Math.min(1e305, range.max() * ratio) : range.max() + more);
        }
    }

    private final List<String> remarks = new ArrayList<>();
    private final boolean equalScales;
    private final boolean paper;
    private final Side x;
    private final Side y;

    /** @param usual the part to show where no limits are given */
    AxisLimits(StyledPlot styled, Design design, Viewport usual, FigureStyle.OfAxis ofX, FigureStyle.OfAxis ofY) {
        Plot plot = styled.plot();
        equalScales = plot.equalScales();
        paper = design.paper();
        x = side(plot.x(), usual.x(), styled.style(), ofX);
        boolean narrowed = x.fixedMin || x.fixedMax;
        y = side(
                plot.y(),
                narrowed
                        ? whole(within(plot, x.range, Double.POSITIVE_INFINITY), design)
                                .y()
                        : usual.y(),
                styled.style(),
                ofY);
    }

    /** All of a plot. On paper, a complex plane stands on the real axis, and starts at zero, if its data nearly do, and a map fills its frame. */
    static Viewport whole(Plot plot, Design design) {
        Viewport all = Viewport.of(plot);
        if (design.paper()
                && plot.series().size() == 1
                && plot.series().getFirst().style() == Series.Style.CELLS) {
            Series map = plot.series().getFirst();
            return new Viewport(
                    toRim(plot.x(), map.x()).orElse(all.x()),
                    toRim(plot.y(), map.y()).orElse(all.y()));
        }
        return design.paper() && plot.equalScales()
                ? new Viewport(
                        fromZero(all.x(), NEAR_ZERO * all.x().max()),
                        fromZero(all.y(), all.x().span()))
                : all;
    }

    /** From the outer edge of the first cell to that of the last. */
    private static Optional<Range> toRim(Axis axis, double[] centres) {
        double[] grid = DoubleStream.of(centres)
                .filter(centre -> Viewport.isDrawable(axis, centre))
                .map(centre -> axis.logarithmic() ? Math.log(centre) : centre)
                .sorted()
                .distinct()
                .toArray();
        int last = grid.length - 1;
        if (last < 1) {
            return Optional.empty();
        }
        DoubleUnaryOperator back = axis.logarithmic() ? Math::exp : DoubleUnaryOperator.identity();
        double low = back.applyAsDouble(1.5 * grid[0] - grid[1] / 2);
        double high = back.applyAsDouble(1.5 * grid[last] - grid[last - 1] / 2);
        boolean usable =
                Viewport.isDrawable(axis, low) && Viewport.isDrawable(axis, high) && high - low > 1e-9 * Math.abs(high);
        return usable ? Optional.of(new Range(low, high)) : Optional.empty();
    }

    /** The range has a margin of a twentieth of the data's on either side. */
    private static Range fromZero(Range padded, double near) {
        double least = padded.min() + padded.span() / 22;
        return least >= -1e-9 * padded.span() && least < near ? new Range(0, padded.max()) : padded;
    }

    /** The plot without the points beside a range of x, and those above a height. */
    static Plot within(Plot plot, Range range, double highest) {
        List<Series> kept = new ArrayList<>();
        for (Series series : plot.series()) {
            double[] x = series.x();
            double[] y = series.y();
            Arrays.setAll(x, i -> x[i] >= range.min() && x[i] <= range.max() && y[i] <= highest ? x[i] : Double.NaN);
            kept.add(Series.of(series.label(), series.style(), x, y, series.z()));
        }
        return new Plot(plot.id(), plot.title(), plot.x(), plot.y(), plot.equalScales(), kept);
    }

    private Side side(Axis axis, Range usual, Settings style, FigureStyle.OfAxis settings) {
        Optional<Double> min = style.find(settings.min);
        Optional<Double> max = style.find(settings.max);
        double low = min.orElse(usual.min());
        double high = max.orElse(usual.max());
        if (Viewport.isDrawable(axis, low)
                && Viewport.isDrawable(axis, high)
                && high - low > 1e-10 * Math.max(Math.abs(low), Math.abs(high))) {
            return new Side(new Range(low, high), axis.logarithmic(), min.isPresent(), max.isPresent());
        }
        if (min.isPresent() || max.isPresent()) {
            remarks.add("The limits of " + axis.label() + " are not used: the axis must start below its end"
                    + (axis.logarithmic() ? ", and a logarithmic one above zero." : "."));
        }
        return new Side(usual, axis.logarithmic(), false, false);
    }

    List<String> remarks() {
        return remarks;
    }

    /** The height of a frame of width 1 that the data would fill at equal scales. */
    double aspect() {
        return y.range.span() / x.range.span();
    }

    /** Whether the range can be made larger, to find room for a legend. */
    boolean canGrow() {
        return !y.isFixed() && !(equalScales && x.isFixed());
    }

    /** @param growth how much longer than needed the vertical range is to be, and at equal scales both */
    Fitted fit(double width, double height, double growth) {
        if (!equalScales) {
            return new Fitted(new Viewport(x.range, y.stretched(growth)), width, height);
        }
        double forX = x.range.span() / width;
        double forY = y.range.span() / height;
        // One axis that was given sets the scale, even if that cuts the data off on the other.
        double perPoint = x.isFixed() == y.isFixed() ? growth * Math.max(forX, forY) : x.isFixed() ? forX : forY;
        Range across = withSpan(x, perPoint * width);
        Range up = withSpan(y, perPoint * height);
        return new Fitted(new Viewport(across, up), across.span() / perPoint, up.span() / perPoint);
    }

    private Range withSpan(Side side, double span) {
        boolean centred = !paper && !side.fixedMin && !side.fixedMax;
        return centred ? side.range.withSpan(span) : side.stretched(span / side.range.span());
    }
}
