package org.argand.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.report.Palette;
import org.argand.report.internal.Canvas.Anchor;
import org.argand.report.internal.Canvas.Box;

/** A plot's colours, and the key to them above it. Many series, or a map, get a colour ramp with its two ends named. */
final class Legend {
    private static final int MOST_ENTRIES = 12;
    private static final int LONGEST_LABEL = 44;
    private static final double ROW = 17;
    private static final double SWATCH = 22;
    private static final int RAMP_WIDTH = 80;

    private record Entry(String label, double x, int row) {}

    private final Plot plot;
    private final Map<String, Integer> order = new LinkedHashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<String> rampEnds = new ArrayList<>();

    Legend(Plot plot, double width) {
        this.plot = plot;
        for (Series series : plot.series()) {
            if (series.style() == Series.Style.CELLS) {
                DoubleSummaryStatistics values = cellValues(series);
                rampEnds.addAll(List.of(
                        series.label() + ": " + Si.format(values.getMin(), Unit.NONE, 3),
                        Si.format(values.getMax(), Unit.NONE, 3)));
            } else {
                order.putIfAbsent(series.label(), order.size());
            }
        }
        List<String> labels = List.copyOf(order.keySet());
        if (labels.size() > MOST_ENTRIES) {
            rampEnds.addAll(List.of(shortened(labels.getFirst()), shortened(labels.getLast())));
        } else if (labels.size() > 1) {
            flow(labels, width);
        }
    }

    static DoubleSummaryStatistics cellValues(Series series) {
        return Arrays.stream(series.z()).filter(Double::isFinite).summaryStatistics();
    }

    private void flow(List<String> labels, double width) {
        double x = 0;
        int row = rampEnds.isEmpty() ? 0 : 1;
        for (String label : labels) {
            double length = SWATCH + Canvas.width(shortened(label)) + 8;
            if (x > 0 && x + length > width) {
                x = 0;
                row++;
            }
            if (!label.isEmpty()) {
                entries.add(new Entry(label, x, row));
                x += length;
            }
        }
    }

    private static String shortened(String label) {
        return label.length() <= LONGEST_LABEL ? label : label.substring(0, LONGEST_LABEL - 1) + "…";
    }

    int colour(Series series) {
        return Palette.series(order.getOrDefault(series.label(), 0), order.size());
    }

    double height() {
        return ROW * (entries.isEmpty() ? Math.min(1, rampEnds.size()) : entries.getLast().row + 1);
    }

    void paint(Canvas canvas, double left, double top) {
        if (!rampEnds.isEmpty()) {
            double start = left + Canvas.width(rampEnds.get(0)) + 6;
            canvas.text(rampEnds.get(0), start - 6, top + 12, Anchor.END, false);
            for (int i = 0; i < RAMP_WIDTH; i += 2) {
                canvas.fill(new Box(start + i, top + 3, 2, 10), Palette.ramp((double) i / RAMP_WIDTH));
            }
            canvas.text(rampEnds.get(1), start + RAMP_WIDTH + 6, top + 12, Anchor.START, false);
        }
        for (Entry entry : entries) {
            double x = left + entry.x;
            double y = top + entry.row * ROW + 8;
            plot.series().stream()
                    .filter(series -> series.label().equals(entry.label))
                    .limit(3)
                    .forEach(series -> swatch(canvas, series, x, y));
            canvas.text(shortened(entry.label), x + SWATCH, y + 4, Anchor.START, false);
        }
    }

    private void swatch(Canvas canvas, Series series, double x, double y) {
        switch (series.style()) {
            case POINTS -> canvas.markers(new double[] {x + 8}, new double[] {y}, colour(series), 3);
            case LINE -> canvas.line(new double[] {x, x + 16}, new double[] {y, y}, colour(series), 2);
            default ->
                canvas.shade(
                        new double[] {x, x + 16, x + 16, x}, new double[] {y - 5, y - 5, y + 5, y + 5}, colour(series));
        }
    }
}
