package org.argand.report.internal.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.argand.report.Range;
import org.argand.report.Viewport;
import org.argand.report.internal.draw.Box;
import org.argand.report.internal.draw.Canvas;
import org.argand.report.internal.draw.Pen;

/** A small frame that enlarges a part of its panel's plot. */
final class Inset implements Insert {
    /** Half of all points within this share of the plot's size cannot be told apart. */
    private static final double CROWDED = 0.09;

    private final StyledPlot styled;
    private final Design design;
    private final Axes main;
    private final AxisLimits.Fitted fitted;
    private final Axes trial;
    private final boolean titled;

    /** @param share of the width of the panel's frame */
    Inset(StyledPlot styled, Design whole, AxisLimits limits, Axes main, double share) {
        this.styled = styled;
        this.main = main;
        design = whole.smaller();
        double width = share * main.area().width() - 2.2 * design.font();
        double aspect = styled.plot().equalScales() ? Math.clamp(limits.aspect(), 0.6, 1) : 0.7;
        fitted = limits.fit(
                Math.max(10, width),
                Math.max(10, Math.min(aspect * width, 0.4 * main.area().height())),
                1);
        trial = axesAt(0, 0);
        titled = !trial.hasUnitsOf(main);
    }

    /** Whether so many of a complex plane's points lie together that they need an inset. */
    static boolean isNeeded(StyledPlot styled, Viewport whole) {
        return styled.plot().equalScales()
                && !styled.spectra().isEmpty()
                && reach(styled, whole, 0.5)
                        < CROWDED * Math.max(whole.x().span(), whole.y().span());
    }

    /** The part to enlarge if none was given: the start of the horizontal axis, where a complex plane has its high frequencies. */
    static Viewport usualPart(StyledPlot styled, Design design, Viewport whole) {
        Range all = whole.x();
        boolean plane = styled.plot().equalScales() && !styled.spectra().isEmpty();
        double length = plane ? Math.clamp(1.15 * reach(styled, whole, 0.6), all.span() / 1e4, all.span() / 3) : 0;
        Range part = plane
                ? new Range(start(styled) - length / 20, start(styled) + length)
                : new Range(
                        all.min(),
                        styled.plot().x().logarithmic()
                                ? all.min() * Math.pow(all.max() / all.min(), 0.25)
                                : all.min() + all.span() / 4);
        // A steep line at low frequencies would otherwise set the scale.
        double highest = plane ? Math.max(0, whole.y().min()) + length : Double.POSITIVE_INFINITY;
        return AxisLimits.whole(AxisLimits.within(styled.plot(), part, highest), design);
    }

    /** The least real part at any spectrum's highest frequency. Stray points at low frequencies may lie further left. */
    private static double start(StyledPlot styled) {
        return styled.spectra().stream()
                .mapToDouble(curve -> curve.x()[
                        IntStream.of(curve.drawable())
                                .reduce((i, k) -> curve.z()[k] > curve.z()[i] ? k : i)
                                .orElseThrow()])
                .min()
                .orElse(0);
    }

    /** The side of the square from that start which holds this share of the points. */
    private static double reach(StyledPlot styled, Viewport whole, double share) {
        double left = start(styled);
        double floor = Math.clamp(0, whole.y().min(), whole.y().max());
        double[] distances = styled.spectra().stream()
                .flatMapToDouble(curve -> IntStream.of(curve.drawable())
                        .mapToDouble(i -> Math.max(Math.abs(curve.x()[i] - left), Math.abs(curve.y()[i] - floor))))
                .sorted()
                .toArray();
        return distances[(int) (share * distances.length)];
    }

    private Axes axesAt(double left, double top) {
        return new Axes(styled, design, fitted.view(), new Box(left, top, fitted.width(), fitted.height()), true);
    }

    /** With its limits and units, but not at its place. */
    Axes axes() {
        return trial;
    }

    @Override
    public double width() {
        return trial.left(titled) + fitted.width() + trial.right();
    }

    @Override
    public double height() {
        return design.capHeight() / 2 + fitted.height() + Axes.below(design, titled);
    }

    @Override
    public void paint(Canvas canvas, Box place) {
        Axes axes = axesAt(place.left() + trial.left(titled), place.top() + design.capHeight() / 2);
        canvas.fill(axes.area(), Canvas.PAPER);
        axes.paintGrid(canvas);
        new CurvePainter(canvas, axes, design).paint(styled.curves());
        axes.paintFrame(canvas);
        if (titled) {
            axes.paintTitles(canvas, trial.left(true));
        }
        Viewport part = fitted.view();
        double left = main.x(part.x().min());
        double top = main.y(part.y().max());
        Box enlarged = new Box(
                left, top, main.x(part.x().max()) - left, main.y(part.y().min()) - top);
        canvas.within(main.area(), () -> canvas.outline(enlarged, new Pen(0x555555, 0.5, List.of(1.5, 1.0))));
    }
}
