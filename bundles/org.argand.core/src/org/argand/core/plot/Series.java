package org.argand.core.plot;

/** One set of numbers in a plot, in its axes' units. A point with NaN is skipped. The array accessors return copies. */
public final class Series {
    /** How a series is drawn, and what its third column means. */
    public enum Style {
        /** Markers. The third column, if there is one, is each point's frequency in hertz. */
        POINTS,
        /** A line through the points in their order. The third column is as for markers. */
        LINE,
        /** A shaded area from y up to the third column. */
        BAND,
        /** A map: a rectangle around each point of a grid, coloured by the third column. */
        CELLS,
        /** Error bars, each from y up to the third column. They go with the markers of the same label, and do not widen the axes much. */
        BARS
    }

    private final String label;
    private final Style style;
    private final double[] x;
    private final double[] y;
    private final double[] z;

    private Series(String label, Style style, double[] x, double[] y, double[] z) {
        boolean needsThird = style != Style.POINTS && style != Style.LINE;
        if (x.length != y.length || z.length != x.length && (needsThird || z.length > 0)) {
            throw new IllegalArgumentException("the columns of series '" + label + "' differ in length");
        }
        this.label = label;
        this.style = style;
        this.x = x.clone();
        this.y = y.clone();
        this.z = z.clone();
    }

    /** Any series. Those of one plot that have the same label share a colour and a legend entry. */
    public static Series of(String label, Style style, double[] x, double[] y, double[] z) {
        return new Series(label, style, x, y, z);
    }

    public static Series points(String label, double[] x, double[] y) {
        return of(label, Style.POINTS, x, y, new double[0]);
    }

    public static Series line(String label, double[] x, double[] y) {
        return of(label, Style.LINE, x, y, new double[0]);
    }

    public static Series band(String label, double[] x, double[] low, double[] high) {
        return of(label, Style.BAND, x, low, high);
    }

    /** Error bars. On a logarithmic axis, one that reaches zero runs off the plot. */
    public static Series bars(String label, double[] x, double[] low, double[] high) {
        return of(label, Style.BARS, x, low, high);
    }

    /** A map. The label names the coloured quantity, with its unit. */
    public static Series cells(String label, double[] x, double[] y, double[] values) {
        return of(label, Style.CELLS, x, y, values);
    }

    public String label() {
        return label;
    }

    public Style style() {
        return style;
    }

    public int size() {
        return x.length;
    }

    public double[] x() {
        return x.clone();
    }

    public double[] y() {
        return y.clone();
    }

    /** The third column, as {@link Style} describes it; empty if there is none. */
    public double[] z() {
        return z.clone();
    }
}
