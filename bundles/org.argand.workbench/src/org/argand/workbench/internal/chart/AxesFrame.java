package org.argand.workbench.internal.chart;

import java.util.List;
import java.util.function.IntFunction;
import org.argand.core.plot.Plot;
import org.argand.report.AxisScale;
import org.argand.report.Viewport;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;

/**
 * The margins of a chart at one size: title, legend, ticks and axis titles. The ticks are those of the exporters and not
 * SWTChart's, whose labels can repeat or turn into dots.
 */
final class AxesFrame {
    private static final int GAP = 5;
    private static final int RIGHT_MARGIN = 16;

    private final String title;
    private final LegendPainter legend;
    private final Rectangle area;
    private final Projection projection;
    private final AxisScale horizontal;
    private final AxisScale vertical;
    private final int line;
    private final int legendIndent;

    /**
     * Lays the margins out with the context's font.
     *
     * @param keyed the traces that the legend explains
     */
    AxesFrame(GC gc, Plot plot, String title, List<Trace> keyed, Viewport wanted, Point size) {
        this.title = title;
        line = gc.getFontMetrics().getHeight();
        int usualLeft = line + 3 * GAP + gc.stringExtent("−000").x;
        legend = new LegendPainter(gc, keyed, size.x - usualLeft - RIGHT_MARGIN);
        // A legend of one row stands beside the title if there is room.
        int titleWidth = gc.stringExtent(title).x * 5 / 4 + 3 * GAP;
        boolean beside = !title.isEmpty()
                && legend.height() > 0
                && legend.isOneRowWithin(size.x - usualLeft - 2 * RIGHT_MARGIN - titleWidth);
        legendIndent = beside ? titleWidth : 0;
        int top = (title.isEmpty() || beside ? 0 : line + 1) + legend.height() + GAP + 1;
        int height = Math.max(20, size.y - top - 2 * line - 2 * GAP);
        int rows = height / (2 * line + GAP);
        Viewport rough = new Projection(plot, wanted, size.x - usualLeft - RIGHT_MARGIN, height).view();
        int left = Math.max(
                usualLeft, line + 3 * GAP + widest(gc, scale(rows, ticks -> AxisScale.vertical(plot, rough, ticks))));
        area = new Rectangle(left, top, Math.max(20, size.x - left - RIGHT_MARGIN), height);
        projection = new Projection(plot, wanted, area.width, area.height);
        Viewport view = projection.view();
        vertical = scale(rows, ticks -> AxisScale.vertical(plot, view, ticks));
        int label = widest(gc, AxisScale.horizontal(plot, view, area.width / 60));
        horizontal = scale(area.width / Math.max(48, label + 14), ticks -> AxisScale.horizontal(plot, view, ticks));
    }

    /** However short the axis, it gets two ticks: one alone gives no scale. */
    private static AxisScale scale(int room, IntFunction<AxisScale> withTicks) {
        AxisScale roomy = withTicks.apply(room);
        return roomy.ticks().size() >= 2 ? roomy : withTicks.apply(Math.max(3, room) + 2);
    }

    private static int widest(GC gc, AxisScale scale) {
        return scale.ticks().stream()
                .mapToInt(tick -> gc.stringExtent(tick.label()).x)
                .max()
                .orElse(0);
    }

    Rectangle area() {
        return area;
    }

    Projection projection() {
        return projection;
    }

    /** Paints on the chart, around the plot area. */
    void paintMargins(GC gc, Point size) {
        gc.setAntialias(SWT.ON);
        gc.setFont(Fonts.smallBold());
        gc.setForeground(Theme.current().text());
        gc.drawString(Ui.shortened(gc, title, size.x - area.x), area.x, 3, true);
        gc.setFont(Fonts.small());
        legend.paint(gc, area.x + legendIndent, area.y - legend.height() - 3);
        gc.setForeground(Theme.current().muted());
        int bottom = area.y + area.height;
        // On a logarithmic axis even ticks crowd together, so a label may have to give way.
        int free = 0;
        for (AxisScale.Tick tick : horizontal.ticks()) {
            int x = area.x + (int) projection.x(tick.value());
            int half = gc.stringExtent(tick.label()).x / 2;
            if (x - half >= free && x + half <= size.x) {
                Ui.drawCentred(gc, tick.label(), x, bottom + 3 + line / 2);
                free = x + half + GAP;
            }
        }
        for (AxisScale.Tick tick : vertical.ticks()) {
            gc.drawString(
                    tick.label(),
                    area.x - GAP - gc.stringExtent(tick.label()).x,
                    area.y + (int) projection.y(tick.value()) - line / 2,
                    true);
        }
        gc.setForeground(Theme.current().text());
        Ui.drawCentred(gc, horizontal.title(), area.x + area.width / 2, bottom + GAP + 3 * line / 2);
        paintUpwards(gc, vertical.title(), size.y);
    }

    private void paintUpwards(GC gc, String text, int room) {
        String shown = Ui.shortened(gc, text, room);
        int half = gc.stringExtent(shown).x / 2;
        Transform turned = new Transform(gc.getDevice());
        turned.translate(3 + line / 2, Math.max(half, Math.min(area.y + area.height / 2, room - half)));
        turned.rotate(-90);
        gc.setTransform(turned);
        Ui.drawCentred(gc, shown, 0, 0);
        gc.setTransform(null);
        turned.dispose();
    }

    /** Paints in the plot area, behind the series. */
    void paintGrid(GC gc) {
        for (AxisScale.Tick tick : horizontal.ticks()) {
            gc.setBackground(
                    tick.value() == 0 ? Theme.current().rule() : Theme.current().grid());
            gc.fillRectangle((int) projection.x(tick.value()), 0, 1, area.height);
        }
        for (AxisScale.Tick tick : vertical.ticks()) {
            gc.setBackground(
                    tick.value() == 0 ? Theme.current().rule() : Theme.current().grid());
            gc.fillRectangle(0, (int) projection.y(tick.value()), area.width, 1);
        }
        gc.setForeground(Theme.current().rule());
        gc.drawRectangle(0, 0, area.width - 1, area.height - 1);
    }
}
