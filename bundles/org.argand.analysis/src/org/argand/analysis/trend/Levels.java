package org.argand.analysis.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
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

    /** Two samples were meant to be at one value if they differ by less than this share of their own steps. */
    private static final double NEAR = 0.25;

    private Levels() {}

    /** All samples' values in rising order, in groups of those that were meant to be the same. One sample's stay apart. */
    static List<List<Double>> meant(List<NavigableSet<Double>> samples, Unit unit) {
        NavigableMap<Double, Double> steps = new TreeMap<>();
        samples.forEach(own -> own.forEach(value -> steps.merge(value, step(own, value), Math::min)));
        if (samples.size() > 1 && unit.equals(Unit.KELVIN)) {
            List<List<Double>> plateaus = grouped(steps.keySet(), (group, next) -> next - group.getLast() <= CHAMBER_K);
            if (plateaus.size() > 1
                    && plateaus.stream().allMatch(group -> group.getLast() - group.getFirst() < CHAMBER_K)) {
                return plateaus;
            }
        }
        return grouped(steps.keySet(), (group, next) -> {
            double step = Math.min(steps.getOrDefault(next, 0.0), steps.getOrDefault(group.getFirst(), 0.0));
            return Double.isFinite(step) && next - group.getFirst() < NEAR * step;
        });
    }

    /** The distance to a sample's nearest other value; infinite if it has none. */
    private static double step(NavigableSet<Double> own, double value) {
        return Stream.concat(Stream.ofNullable(own.lower(value)), Stream.ofNullable(own.higher(value)))
                .mapToDouble(other -> Math.abs(other - value))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static List<List<Double>> grouped(Collection<Double> rising, BiPredicate<List<Double>, Double> joins) {
        List<List<Double>> groups = new ArrayList<>();
        for (Double value : rising) {
            if (groups.isEmpty() || !joins.test(groups.getLast(), value)) {
                groups.add(new ArrayList<>());
            }
            groups.getLast().add(value);
        }
        return groups;
    }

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
