package org.argand.core;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** The {@link Indicator indicators} that were recorded for the points of a spectrum. NaN stands where a point has none. */
public final class PointQuality {
    public static final PointQuality NONE = new PointQuality(Map.of());

    private final Map<Indicator, double[]> columns;

    private PointQuality(Map<Indicator, double[]> columns) {
        this.columns = columns;
    }

    /**
     * These indicators and one more, with a value for each point. Negative and infinite values count as missing, as
     * instruments write −1 for what they did not compute. An indicator that no point has is left out.
     */
    public PointQuality with(Indicator indicator, double[] values) {
        double[] kept = new double[values.length];
        boolean any = false;
        for (int i = 0; i < kept.length; i++) {
            boolean present = values[i] >= 0 && Double.isFinite(values[i]);
            kept[i] = present ? values[i] : Double.NaN;
            any |= present;
        }
        if (!any && !has(indicator)) {
            return this;
        }
        Map<Indicator, double[]> all = new EnumMap<>(Indicator.class);
        all.putAll(columns);
        if (any) {
            all.put(indicator, kept);
        } else {
            all.remove(indicator);
        }
        return new PointQuality(all);
    }

    /** Those that some point has, in the order of their declaration. */
    public List<Indicator> indicators() {
        return List.copyOf(columns.keySet());
    }

    public boolean has(Indicator indicator) {
        return columns.containsKey(indicator);
    }

    /** NaN if it was not recorded for this point. */
    public double value(Indicator indicator, int point) {
        double[] column = columns.get(indicator);
        return column == null ? Double.NaN : column[point];
    }

    /** A copy of the values of all points; empty if none has this indicator. */
    public double[] values(Indicator indicator) {
        return columns.getOrDefault(indicator, new double[0]).clone();
    }

    /**
     * The standard deviations of the real and the imaginary part of anything that changes by {@code slope} times the
     * change of a point's Z, if the errors of Re Z and Im Z are independent. NaN if the point has none.
     */
    public Complex deviations(int point, Complex slope) {
        double real = value(Indicator.SD_REAL, point);
        double imaginary = value(Indicator.SD_IMAGINARY, point);
        return new Complex(
                Math.hypot(slope.re() * real, slope.im() * imaginary),
                Math.hypot(slope.im() * real, slope.re() * imaginary));
    }

    /** The quality of so many points, from a function of the indicator and the point that is NaN where there is none. */
    public static PointQuality of(int points, ToDoubleBiFunction<Indicator, Integer> value) {
        PointQuality quality = NONE;
        for (Indicator indicator : Indicator.values()) {
            quality = quality.with(
                    indicator,
                    IntStream.range(0, points)
                            .mapToDouble(point -> value.applyAsDouble(indicator, point))
                            .toArray());
        }
        return quality;
    }

    boolean fits(int points) {
        for (double[] column : columns.values()) {
            if (column.length != points) {
                return false;
            }
        }
        return true;
    }

    /** The values of these points, in this order. */
    PointQuality at(int[] points) {
        PointQuality picked = NONE;
        for (Map.Entry<Indicator, double[]> column : columns.entrySet()) {
            double[] values = new double[points.length];
            Arrays.setAll(values, i -> column.getValue()[points[i]]);
            picked = picked.with(column.getKey(), values);
        }
        return picked;
    }

    /** Those that describe the signals, and so hold whatever is done to the impedance. */
    PointQuality ofSignals() {
        return columns.isEmpty()
                ? this
                : with(Indicator.SD_REAL, new double[0]).with(Indicator.SD_IMAGINARY, new double[0]);
    }
}
