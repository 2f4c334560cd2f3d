package org.argand.workbench.internal.chart;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/** What the mouse does in a plot area: hover, zoom, drag and mask, and the marks that go with those. */
final class Pointer {
    private static final int LEAST_DRAG = 4;
    private static final double WHEEL_FACTOR = 0.8;

    private final ChartPane pane;
    private final Control area;
    private Optional<Pick> hovered = Optional.empty();
    private List<Pick> ringed = List.of();
    private @Nullable Point pressed;
    private Point position = new Point(0, 0);
    private boolean panning;
    private Optional<PlotOverlay> overlay = Optional.empty();

    Pointer(ChartPane pane, Control area) {
        this.pane = pane;
        this.area = area;
        area.addListener(SWT.MouseDown, this::press);
        area.addListener(SWT.MouseMove, this::move);
        area.addListener(SWT.MouseUp, this::release);
        area.addListener(SWT.MouseExit, event -> hover(Optional.empty()));
        area.addListener(SWT.MouseWheel, this::wheel);
        area.addListener(SWT.MouseDoubleClick, event -> {
            if (!pane.isMasking()) {
                pane.resetZoom();
            }
        });
    }

    void setOverlay(PlotOverlay shown) {
        overlay = Optional.of(shown);
    }

    /** Forgets points of a plot that is no longer shown. */
    void clear() {
        hovered = Optional.empty();
        ringed = List.of();
    }

    void ring(List<Pick> picks) {
        if (!picks.equals(ringed)) {
            ringed = picks;
            area.redraw();
        }
    }

    private void press(Event event) {
        if (event.button <= 2
                && overlay.filter(over -> over.takes(event.x, event.y, pane.projection()))
                        .isEmpty()) {
            position = new Point(event.x, event.y);
            pressed = position;
            panning = event.button == 2 || (event.stateMask & SWT.SHIFT) != 0;
        }
    }

    private void move(Event event) {
        Point last = position;
        position = new Point(event.x, event.y);
        if (pressed == null) {
            hover(pane.projection().pick(pane.traces(), event.x, event.y));
        } else if (panning) {
            pane.zoomTo(pane.projection().dragged(event.x - last.x, event.y - last.y));
        } else {
            area.redraw();
        }
    }

    private void hover(Optional<Pick> pick) {
        if (!pick.equals(hovered)) {
            hovered = pick;
            ring(pick.stream().toList());
            pane.hovered(pick);
        }
    }

    private void release(Event event) {
        Point start = pressed;
        pressed = null;
        area.redraw();
        if (start == null || panning) {
            return;
        }
        Projection where = pane.projection();
        int across = Math.abs(event.x - start.x);
        int down = Math.abs(event.y - start.y);
        if (pane.isMasking()) {
            pane.mask(
                    Math.max(across, down) < LEAST_DRAG
                            ? where.pick(pane.traces(), event.x, event.y).stream()
                                    .toList()
                            : where.within(pane.traces(), start.x, start.y, event.x, event.y));
        } else if (Math.min(across, down) >= LEAST_DRAG) {
            pane.zoomTo(where.box(start.x, start.y, event.x, event.y));
        }
    }

    /** On a page that scrolls, the plain wheel belongs to the page. */
    private void wheel(Event event) {
        boolean onPage = Stream.iterate(area.getParent(), Objects::nonNull, Composite::getParent)
                .anyMatch(ScrolledComposite.class::isInstance);
        if (event.count != 0 && (!onPage || (event.stateMask & SWT.MOD1) != 0)) {
            event.doit = false;
            pane.zoomTo(pane.projection().zoomed(event.x, event.y, event.count > 0 ? WHEEL_FACTOR : 1 / WHEEL_FACTOR));
        }
    }

    void paint(GC gc) {
        Projection where = pane.projection();
        gc.setAntialias(SWT.ON);
        overlay.ifPresent(over -> over.paint(gc, where));
        gc.setForeground(Theme.current().text());
        for (Pick pick : ringed) {
            if (where.shows(pick.trace(), pick.point())) {
                gc.drawOval((int) where.x(pick.x()) - 6, (int) where.y(pick.y()) - 6, 11, 11);
            }
        }
        Point start = pressed;
        if (start != null && !panning) {
            Rectangle box = new Rectangle(
                    Math.min(start.x, position.x),
                    Math.min(start.y, position.y),
                    Math.abs(position.x - start.x),
                    Math.abs(position.y - start.y));
            gc.setBackground(
                    pane.isMasking()
                            ? Theme.current().warning()
                            : Theme.current().accent());
            gc.setAlpha(48);
            gc.fillRectangle(box);
            gc.setAlpha(255);
        } else {
            hovered.ifPresent(pick -> paintLabel(gc, pick.describe(where.plot()), where));
        }
    }

    private void paintLabel(GC gc, String text, Projection where) {
        gc.setFont(Fonts.small());
        Point extent = gc.textExtent(text);
        int width = extent.x + 12;
        int height = extent.y + 8;
        int x = Math.max(0, position.x + 14 + width < where.width() ? position.x + 14 : position.x - 14 - width);
        int y = Math.max(0, Math.min(position.y + 10, where.height() - height - 1));
        gc.setBackground(Theme.current().frame());
        gc.fillRoundRectangle(x, y, width, height, 6, 6);
        gc.drawText(text, x + 6, y + 4, true);
        gc.setForeground(Theme.current().rule());
        gc.drawRoundRectangle(x, y, width, height, 6, 6);
    }
}
