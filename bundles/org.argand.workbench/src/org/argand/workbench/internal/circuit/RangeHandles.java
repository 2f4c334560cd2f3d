package org.argand.workbench.internal.circuit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Series;
import org.argand.workbench.internal.chart.ChartPane;
import org.argand.workbench.internal.chart.PlotOverlay;
import org.argand.workbench.internal.chart.Projection;
import org.argand.workbench.internal.circuit.FitRange.End;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/**
 * The two ends of the frequency range, to be dragged from point to point. Against frequency they are lines; in the complex
 * plane they are rings on the first and the last point, if one spectrum is shown.
 */
final class RangeHandles implements PlotOverlay {
    private static final int REACH = 9;
    private static final int LEAST_DRAG = 3;
    private static final int RING = 7;

    private final ChartPane pane;
    private final Control area;
    private final BiConsumer<FitRange, End> moved;
    private @Nullable Spectrum spectrum;
    private BitSet masked = new BitSet();
    private FitRange stored = new FitRange(0, Double.POSITIVE_INFINITY);
    private FitRange range = stored;
    private Optional<End> dragged = Optional.empty();
    private Point pressed = new Point(0, 0);
    private boolean active = true;

    /** The listener is told when a handle is let go in a new place. */
    RangeHandles(ChartPane pane, BiConsumer<FitRange, End> moved) {
        this.pane = pane;
        this.moved = moved;
        area = pane.setOverlay(this);
        area.addListener(SWT.MouseDown, event -> {
            dragged = event.button == 1 ? endAt(event.x, event.y, pane.projection()) : Optional.empty();
            pressed = new Point(event.x, event.y);
        });
        area.addListener(SWT.MouseMove, this::move);
        area.addListener(SWT.MouseUp, this::release);
    }

    /** The handles stop at this spectrum's points. */
    void show(Spectrum shown, BitSet maskedPoints, FitRange limits) {
        masked = maskedPoints;
        spectrum = shown;
        stored = limits;
        range = dragged.isPresent() ? range : limits;
        area.redraw();
    }

    /** Handles that are not active leave every click to the plot. */
    void setActive(boolean wanted) {
        active = wanted;
        area.redraw();
    }

    @Override
    public boolean takes(int x, int y, Projection where) {
        return endAt(x, y, where).isPresent();
    }

    private Optional<End> endAt(int x, int y, Projection where) {
        return Stream.of(End.values())
                .filter(end -> active && distance(end, x, y, where) <= REACH)
                .min(Comparator.comparingDouble(end -> distance(end, x, y, where)));
    }

    private double distance(End end, int x, int y, Projection where) {
        return place(end, where)
                .map(at -> Math.hypot(at.x - x, isAgainstFrequency(where) ? 0 : at.y - y))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static boolean isAgainstFrequency(Projection where) {
        return where.plot().x().equals(Axis.FREQUENCY);
    }

    /** The measured points in the complex plane, with their frequencies, if they are of one spectrum. */
    private static Optional<Series> points(Projection where) {
        return where.plot().series().stream()
                                .filter(series -> series.style() == Series.Style.POINTS)
                                .count()
                        == 1
                ? Optional.of(where.plot().series().getFirst())
                : Optional.empty();
    }

    private Optional<Point> place(End end, Projection where) {
        Spectrum data = spectrum;
        if (data == null || data.size() == 0) {
            return Optional.empty();
        }
        if (isAgainstFrequency(where)) {
            double limitHz = Math.clamp(range.limitHz(end), data.minFrequencyHz(), data.maxFrequencyHz());
            return Optional.of(new Point(pixel(where.x(limitHz)), where.height() / 2));
        }
        return points(where).flatMap(series -> {
            double[] frequenciesHz = series.z();
            return IntStream.range(0, frequenciesHz.length)
                    .filter(i -> !masked.get(i) && range.contains(frequenciesHz[i]))
                    .boxed()
                    .min(Comparator.comparingDouble(i -> end == End.LOW ? frequenciesHz[i] : -frequenciesHz[i]))
                    .map(i -> new Point(pixel(where.x(series.x()[i])), pixel(where.y(series.y()[i]))));
        });
    }

    /** A deep zoom would overflow the canvas. */
    private static int pixel(double place) {
        return Math.clamp(Math.round(place), -10_000, 10_000);
    }

    private void move(Event event) {
        Projection where = pane.projection();
        Spectrum data = spectrum;
        if (dragged.isPresent() && data != null) {
            End end = dragged.get();
            // Where points crowd, a mere click must not move the handle to another of them.
            boolean away = Math.hypot(event.x - pressed.x, event.y - pressed.y) >= LEAST_DRAG;
            range = stored;
            nearestHz(event, where, data)
                    .filter(any -> away)
                    .ifPresent(frequencyHz -> range = stored.movedTo(end, frequencyHz, data));
            area.redraw();
        } else if (active) {
            Cursor grip =
                    area.getDisplay().getSystemCursor(isAgainstFrequency(where) ? SWT.CURSOR_SIZEWE : SWT.CURSOR_HAND);
            area.setCursor(takes(event.x, event.y, where) ? grip : null);
        }
    }

    private static Optional<Double> nearestHz(Event event, Projection where, Spectrum data) {
        if (isAgainstFrequency(where)) {
            return Arrays.stream(data.frequenciesHz())
                    .boxed()
                    .min(Comparator.comparingDouble(frequencyHz -> Math.abs(where.x(frequencyHz) - event.x)));
        }
        return points(where).flatMap(series -> {
            double[] x = series.x();
            double[] y = series.y();
            return IntStream.range(0, x.length)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> Math.hypot(where.x(x[i]) - event.x, where.y(y[i]) - event.y)))
                    .map(i -> series.z()[i]);
        });
    }

    private void release(Event event) {
        move(event);
        Optional<End> end = dragged;
        dragged = Optional.empty();
        area.redraw();
        end.filter(any -> !range.equals(stored)).ifPresent(own -> moved.accept(range, own));
    }

    @Override
    public void paint(GC gc, Projection where) {
        for (End end : End.values()) {
            place(end, where).ifPresent(at -> {
                if (isAgainstFrequency(where)) {
                    paintLine(gc, end, at, where);
                } else if (active) {
                    gc.setForeground(Theme.current().accent());
                    gc.setLineWidth(2);
                    gc.drawOval(at.x - RING, at.y - RING, 2 * RING, 2 * RING);
                    gc.setLineWidth(1);
                }
                if (dragged.equals(Optional.of(end))) {
                    paintFrequency(gc, end, at, where);
                }
            });
        }
        gc.setForeground(Theme.current().text());
    }

    private void paintLine(GC gc, End end, Point at, Projection where) {
        if (!range.isOpen(end)) {
            gc.setBackground(Theme.current().muted());
            gc.setAlpha(36);
            gc.fillRectangle(
                    end == End.LOW ? 0 : at.x,
                    0,
                    Math.max(0, end == End.LOW ? at.x : where.width() - at.x),
                    where.height());
            gc.setAlpha(255);
        }
        if (active) {
            gc.setBackground(Theme.current().accent());
            gc.fillRectangle(at.x, 0, 1, where.height());
            gc.fillRoundRectangle(at.x - 3, where.height() - 19, 7, 18, 5, 5);
        }
    }

    private void paintFrequency(GC gc, End end, Point at, Projection where) {
        String text = range.isOpen(end)
                ? " no limit "
                : (end == End.LOW ? " from " : " up to ") + Si.format(range.limitHz(end), Unit.HERTZ) + " ";
        gc.setFont(Fonts.smallBold());
        gc.setForeground(Theme.current().paper());
        gc.setBackground(Theme.current().accent());
        Point size = gc.stringExtent(text);
        gc.drawString(
                text,
                Math.max(0, Math.min(at.x - size.x / 2, where.width() - size.x)),
                Math.max(0, at.y - 2 * size.y),
                false);
    }
}
