package org.argand.analysis.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.argand.core.Si;
import org.argand.core.Unit;

/** Cuts measured values into the levels that were meant. */
final class Levels {
    /** A new level starts after a gap of this share of the whole range. */
    private static final double GAP = 0.04;

    /** A level is at most this share of the whole range wide. */
    private static final double WIDEST = 0.1;

    /** A chamber holds its temperature to about this, in kelvin, so a smaller gap is none, unless the range is as small. */
    private static final double CHAMBER_K = 2.5;

    private Levels() {}

    /** The name of each value's level, which is that level's mean. */
    static List<String> names(double[] values, Unit unit) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        NavigableMap<Double, List<Double>> levels = new TreeMap<>();
        for (int i = 0; i < sorted.length; i++) {
            double range = sorted[sorted.length - 1] - sorted[0];
            double gap = unit.equals(Unit.KELVIN) ? Math.clamp(CHAMBER_K, GAP * range, WIDEST * range) : GAP * range;
            if (i == 0 || sorted[i] - sorted[i - 1] > gap || sorted[i] - levels.lastKey() > WIDEST * range) {
                levels.put(sorted[i], new ArrayList<>());
            }
            levels.lastEntry().getValue().add(sorted[i]);
        }
        NavigableMap<Double, String> names = new TreeMap<>();
        levels.forEach((start, members) -> {
            double mean =
                    members.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
            String name = Si.format(mean, unit);
            names.put(start, names.containsValue(name) ? Double.toString(mean) : name);
        });
        return Arrays.stream(values)
                .mapToObj(value -> names.floorEntry(value).getValue())
                .toList();
    }
}
