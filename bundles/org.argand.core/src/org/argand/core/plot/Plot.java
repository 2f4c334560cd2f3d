package org.argand.core.plot;

import java.util.List;

/**
 * A plot with two axes.
 *
 * @param id a stable name within its result, such as {@code nyquist}
 * @param equalScales whether one unit is equally long on both axes
 */
public record Plot(String id, String title, Axis x, Axis y, boolean equalScales, List<Series> series) {
    public Plot {
        series = List.copyOf(series);
    }

    public static Plot of(String id, String title, Axis x, Axis y, List<Series> series) {
        return new Plot(id, title, x, y, false, series);
    }

    public static Plot of(String id, String title, Axis x, Axis y, Series... series) {
        return of(id, title, x, y, List.of(series));
    }
}
