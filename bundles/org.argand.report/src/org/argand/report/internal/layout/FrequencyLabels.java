package org.argand.report.internal.layout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.argand.core.Si;
import org.argand.report.figure.FigureStyle;
import org.argand.report.internal.draw.Box;
import org.argand.report.internal.draw.Canvas;
import org.argand.report.internal.draw.Lettering;
import org.argand.report.internal.draw.Pen;

/**
 * Names the frequencies of some points of a complex plane, where there is room. A label gives the frequency that was
 * measured, to two digits, and not the round one that was asked for.
 */
final class FrequencyLabels {
    /** Decades by which a measured frequency may miss a round one. */
    private static final double NEAR = 0.17;

    private static final int DIRECTIONS = 16;
    private static final int MOST_SPECTRA = 12;

    /** A point, the end of the line that leads from it, and the text's box. */
    private record Placed(Curve curve, double x, double y, double toX, double toY, Lettering text, Box box) {}

    private final Axes axes;
    private final FreeSpace free;
    private final Design design;
    private final List<Placed> placed = new ArrayList<>();
    private final List<String> crowdedOut = new ArrayList<>();

    FrequencyLabels(StyledPlot styled, Axes axes, FreeSpace free, Design whole) {
        this.axes = axes;
        this.free = free;
        design = whole.smaller();
        int most = switch (styled.style().get(FigureStyle.FREQUENCY_LABELS)) {
            case LARGEST -> 1;
            case ALL -> MOST_SPECTRA;
            case NONE -> 0;
        };
        Optional<List<Double>> wanted = styled.style().find(FigureStyle.FREQUENCIES);
        styled.spectra().stream()
                .sorted(Comparator.comparing(Curve::extent).reversed())
                .limit(most)
                .forEach(curve -> wanted.orElseGet(() -> decades(curve))
                        .forEach(frequency -> label(curve, frequency, wanted.isPresent())));
    }

    private static List<Double> decades(Curve curve) {
        return IntStream.of(curve.drawable())
                .mapToDouble(i -> Math.log10(curve.z()[i]))
                .filter(power -> Math.abs(power - Math.rint(power)) < NEAR)
                .mapToObj(power -> Math.pow(10, Math.round(power)))
                .distinct()
                .sorted()
                .toList();
    }

    private void label(Curve curve, double frequency, boolean askedFor) {
        int[] points = curve.drawable();
        int nearest = IntStream.range(0, points.length)
                .boxed()
                .min(Comparator.comparing(k -> Math.abs(Math.log(curve.z()[points[k]] / frequency))))
                .orElseThrow();
        double x = axes.x(curve.x()[points[nearest]]);
        double y = axes.y(curve.y()[points[nearest]]);
        double apart = askedFor ? 0.01 : 2 * design.font();
        if (!axes.area().contains(x, y)
                || placed.stream().anyMatch(other -> Math.hypot(other.x - x, other.y - y) < apart)) {
            return;
        }
        int before = points[Math.max(0, nearest - 2)];
        int after = points[Math.min(points.length - 1, nearest + 2)];
        double along = Math.atan2(
                axes.y(curve.y()[after]) - axes.y(curve.y()[before]),
                axes.x(curve.x()[after]) - axes.x(curve.x()[before]));
        double outwards = Math.cos(along) >= 0 ? along - Math.PI / 2 : along + Math.PI / 2;
        String text = written(curve.z()[points[nearest]]);
        place(curve, x, y, outwards, design.text(text)).ifPresentOrElse(this::keep, () -> {
            if (askedFor) {
                crowdedOut.add(text);
            }
        });
    }

    private static String written(double hertz) {
        BigDecimal rounded = new BigDecimal(hertz, new MathContext(2));
        int prefix = Math.clamp(3L * Math.floorDiv(rounded.precision() - rounded.scale() - 1, 3), -12, 12);
        return rounded.scaleByPowerOfTen(-prefix).stripTrailingZeros().toPlainString() + " " + Si.prefix(prefix) + "Hz";
    }

    /** Tries the direction across the curve first, and then ever more aslant; short lines before long ones. */
    private Optional<Placed> place(Curve curve, double x, double y, double outwards, Lettering text) {
        double height = design.capHeight();
        Box withinTicks = axes.area().grown(-0.6 * design.font());
        for (double length = 1.1 * design.font(); length < 3 * design.font(); length += 0.8 * design.font()) {
            for (int turn = 0; turn < DIRECTIONS; turn++) {
                double angle = outwards + (turn + 1) / 2 * (turn % 2 == 0 ? 2 : -2) * Math.PI / DIRECTIONS;
                double dx = Math.cos(angle);
                double dy = Math.sin(angle);
                double toX = x + length * dx;
                double toY = y + length * dy;
                double left = toX + dx - text.width() * (1 - Math.clamp(1.6 * dx, -1, 1)) / 2;
                double top = toY + 1.5 * dy - height * (1 - Math.clamp(1.6 * dy, -1, 1)) / 2;
                Box box = new Box(left, top, text.width(), height);
                if (free.isFree(box.grown(1))
                        && withinTicks.contains(box.left(), box.top())
                        && withinTicks.contains(box.right(), box.bottom())
                        && isClear(x, y, dx, dy, length)) {
                    return Optional.of(new Placed(curve, x, y, toX, toY, text, box));
                }
            }
        }
        return Optional.empty();
    }

    /** A line that crossed another spectrum would leave in doubt which one it means. */
    private boolean isClear(double x, double y, double dx, double dy, double length) {
        return DoubleStream.iterate(design.font(), step -> step <= length, step -> step + 1)
                .allMatch(step -> free.covered(new Box(x + step * dx, y + step * dy, 0, 0)) == 0);
    }

    private void keep(Placed label) {
        placed.add(label);
        free.take(label.box.grown(1));
        free.takeLine(label.x, label.y, label.toX, label.toY);
    }

    /** Those that were asked for, and found no room. */
    List<String> crowdedOut() {
        return crowdedOut;
    }

    void paint(Canvas canvas) {
        for (Placed label : placed) {
            canvas.line(label.x, label.y, label.toX, label.toY, new Pen(Canvas.INK, 0.5));
            label.curve
                    .mark()
                    .ifPresent(mark -> canvas.markers(new double[] {label.x}, new double[] {label.y}, mark.asFilled()));
            canvas.text(label.text, label.box.left(), label.box.bottom(), Canvas.Anchor.START);
        }
    }
}
