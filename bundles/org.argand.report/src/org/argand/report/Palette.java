package org.argand.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;

/** Colours as 0xRRGGBB, chosen to stay apart for colour-blind readers. */
public final class Palette {
    /** Okabe and Ito's set, without its yellow and black. */
    private static final int[] DISTINCT = {
        0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x7F7F7F, 0x7B3F9E
    };
    /** Dark violet through teal to yellow, rising evenly in lightness. */
    private static final int[] RAMP = {0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xE8D81E};

    private Palette() {}

    /** The colour of one of several series: distinct colours for a few, and a ramp in their order for many. */
    public static int series(int index, int count) {
        return count <= DISTINCT.length ? DISTINCT[index % DISTINCT.length] : ramp((double) index / (count - 1));
    }

    /** The colour of each of a plot's series. Those with the same label have the same. */
    public static List<Integer> of(Plot plot) {
        Map<String, Integer> order = new HashMap<>();
        plot.series().stream()
                .filter(series -> series.style() != Series.Style.CELLS)
                .forEach(series -> order.putIfAbsent(series.label(), order.size()));
        return plot.series().stream()
                .map(series -> series(order.getOrDefault(series.label(), 0), order.size()))
                .toList();
    }

    /** The colour for a fraction from 0 to 1. */
    public static int ramp(double fraction) {
        double position = Math.clamp(Double.isNaN(fraction) ? 0 : fraction, 0, 1) * (RAMP.length - 1);
        int low = Math.min((int) position, RAMP.length - 2);
        int colour = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = RAMP[low] >> shift & 0xFF;
            int to = RAMP[low + 1] >> shift & 0xFF;
            colour |= (int) Math.round(from + (to - from) * (position - low)) << shift;
        }
        return colour;
    }
}
