package org.argand.workbench.internal.chart;

import java.util.List;
import org.argand.report.LegendLayout;
import org.argand.workbench.internal.widgets.Theme;
import org.eclipse.swt.graphics.GC;

/** Paints the key to a plot's colours, which is laid out as for a file. */
final class LegendPainter {
    private final List<Trace> traces;
    private final LegendLayout layout;
    private final int rowHeight;

    /** The context is needed only during this call. */
    LegendPainter(GC gc, List<Trace> traces, int width) {
        this.traces = traces;
        rowHeight = gc.getFontMetrics().getHeight() + 1;
        layout = new LegendLayout(
                traces.stream().map(Trace::series).toList(),
                traces.stream().map(Trace::colour).toList(),
                text -> gc.stringExtent(text).x,
                width,
                0);
    }

    boolean isOneRowWithin(int width) {
        return layout.rows() <= 1 && layout.width() <= width;
    }

    int height() {
        return rowHeight * layout.rows();
    }

    void paint(GC gc, int left, int top) {
        gc.setForeground(Theme.current().text());
        layout.ramp().ifPresent(ramp -> {
            gc.drawString(ramp.from(), left, top, true);
            gc.drawString(ramp.to(), left + (int) (ramp.x() + ramp.width() + layout.gap()), top, true);
            for (int x = 0; x < ramp.width(); x++) {
                int colour = ramp.colours().get((int) (x * ramp.colours().size() / ramp.width()));
                gc.setBackground(Theme.colour(Theme.current().legible(colour)));
                gc.fillRectangle(left + (int) ramp.x() + x, top + rowHeight / 2 - 5, 1, 10);
            }
        });
        for (LegendLayout.Entry entry : layout.entries()) {
            int x = left + (int) entry.x();
            int y = top + entry.row() * rowHeight;
            gc.drawString(entry.text(), x + (int) layout.swatchWidth(), y, true);
            entry.series().stream().limit(3).forEach(index -> swatch(gc, traces.get(index), x, y + rowHeight / 2));
        }
    }

    private void swatch(GC gc, Trace trace, int x, int y) {
        int width = (int) (layout.swatchWidth() - layout.gap());
        gc.setBackground(Theme.colour(Theme.current().legible(trace.colour())));
        switch (trace.series().style()) {
            case POINTS -> gc.fillOval(x + width / 2 - 3, y - 3, 6, 6);
            case LINE -> gc.fillRectangle(x, y - 1, width, 2);
            case BARS -> gc.fillRectangle(x + width / 2, y - 5, 1, 10);
            case BAND, CELLS -> {
                gc.setAlpha(56);
                gc.fillRectangle(x, y - 5, width, 10);
                gc.setAlpha(255);
            }
        }
    }
}
