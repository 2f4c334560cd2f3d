package org.argand.workbench.internal.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.plot.Series;
import org.argand.report.Palette;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.swt.graphics.GC;

/** The key to a plot's colours. Many series, or a map, get a colour ramp with its two ends named. */
final class Legend {
    private static final int MOST_ENTRIES = 12;
    private static final int SWATCH = 20;
    private static final int RAMP_WIDTH = 90;
    private static final int LONGEST_LABEL = 220;

    private record Entry(String label, List<Trace> traces, int x, int row) {}

    private final List<Entry> entries = new ArrayList<>();
    private final List<String> rampEnds = new ArrayList<>();
    private final int rowHeight;
    private int rowWidth;

    Legend(GC gc, List<Trace> traces, int width) {
        rowHeight = gc.getFontMetrics().getHeight() + 1;
        Map<String, List<Trace>> byLabel = new LinkedHashMap<>();
        for (Trace trace : traces) {
            if (trace.is(Series.Style.CELLS)) {
                rampEnds.add(trace.series().label() + ": "
                        + Si.format(trace.cellValues().getMin(), Unit.NONE, 3));
                rampEnds.add(Si.format(trace.cellValues().getMax(), Unit.NONE, 3));
            } else {
                byLabel.computeIfAbsent(trace.series().label(), label -> new ArrayList<>())
                        .add(trace);
            }
        }
        List<String> labels = List.copyOf(byLabel.keySet());
        if (labels.size() > MOST_ENTRIES) {
            rampEnds.addAll(List.of(labels.getFirst(), labels.getLast()));
        } else if (labels.size() > 1) {
            byLabel.remove("");
            flow(gc, byLabel, width);
        }
        if (!rampEnds.isEmpty()) {
            int room = width - RAMP_WIDTH;
            rampEnds.set(1, Ui.shortened(gc, rampEnds.get(1), room / 2));
            rampEnds.set(0, Ui.shortened(gc, rampEnds.get(0), room - gc.stringExtent(rampEnds.get(1)).x));
        }
    }

    private void flow(GC gc, Map<String, List<Trace>> byLabel, int width) {
        int x = 0;
        int row = rampEnds.isEmpty() ? 0 : 1;
        for (Map.Entry<String, List<Trace>> group : byLabel.entrySet()) {
            String label = Ui.shortened(
                    gc,
                    group.getKey(),
                    Math.min(width - SWATCH, Math.max(LONGEST_LABEL, 2 * width / (byLabel.size() + 1))));
            int length = SWATCH + gc.stringExtent(label).x;
            if (x > 0 && x + length > width) {
                x = 0;
                row++;
            }
            entries.add(new Entry(label, group.getValue(), x, row));
            x += length + 12;
            rowWidth = x - 12;
        }
    }

    boolean isOneRowWithin(int width) {
        return rampEnds.isEmpty() && height() <= rowHeight && rowWidth <= width;
    }

    int height() {
        return rowHeight * (entries.isEmpty() ? Math.min(1, rampEnds.size()) : entries.getLast().row + 1);
    }

    void paint(GC gc, int left, int top) {
        gc.setForeground(Theme.current().text());
        if (!rampEnds.isEmpty()) {
            int start = left + gc.stringExtent(rampEnds.get(0)).x + 6;
            gc.drawString(rampEnds.get(0), left, top, true);
            gc.drawString(rampEnds.get(1), start + RAMP_WIDTH + 6, top, true);
            for (int i = 0; i < RAMP_WIDTH; i += 2) {
                gc.setBackground(Theme.colour(Theme.current().legible(Palette.ramp((double) i / RAMP_WIDTH))));
                gc.fillRectangle(start + i, top + rowHeight / 2 - 5, 2, 10);
            }
        }
        for (Entry entry : entries) {
            int y = top + entry.row * rowHeight;
            gc.drawString(entry.label, left + entry.x + SWATCH, y, true);
            entry.traces.stream().limit(3).forEach(trace -> swatch(gc, trace, left + entry.x, y + rowHeight / 2));
        }
    }

    private static void swatch(GC gc, Trace trace, int x, int y) {
        gc.setBackground(Theme.colour(Theme.current().legible(trace.colour())));
        switch (trace.series().style()) {
            case POINTS -> gc.fillOval(x + 5, y - 3, 6, 6);
            case LINE -> gc.fillRectangle(x, y - 1, 16, 2);
            default -> {
                gc.setAlpha(56);
                gc.fillRectangle(x, y - 5, 16, 10);
                gc.setAlpha(255);
            }
        }
    }
}
