package org.argand.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.argand.analysis.trend.Variable;
import org.argand.core.Measurement;
import org.argand.core.Si;
import org.argand.core.Unit;

/**
 * Which measurements belong together, and are therefore left out together.
 *
 * @param by what they share, such as {@code sample}
 * @param names each measurement's group
 */
public record Groups(String by, List<String> names) {
    /** A new level starts after a gap of this share of the whole range. */
    private static final double GAP = 0.04;

    /** A level is at most this share of the whole range wide. */
    private static final double WIDEST = 0.1;

    public Groups {
        names = List.copyOf(names);
    }

    /**
     * Groups by a condition: text and whole numbers by equality, and other numbers by {@link #levels}.
     *
     * @throws org.argand.core.InputException if a measurement lacks it
     */
    public static Groups of(List<? extends Measurement> series, String condition) {
        Variable numbers = Variable.conditionWithGaps(series, condition);
        double[] values = numbers.values();
        boolean counted =
                numbers.unit().equals(Unit.NONE) && Arrays.stream(values).allMatch(value -> value == Math.rint(value));
        if (counted || !Arrays.stream(values).allMatch(Double::isFinite)) {
            return new Groups(
                    condition,
                    series.stream().map(one -> Variable.name(one, condition)).toList());
        }
        return levels(numbers);
    }

    /** Groups by levels of a variable, so that 1.9 °C and 2.1 °C are one temperature, and a steady drift is cut into ten. */
    public static Groups levels(Variable variable) {
        NavigableMap<Double, List<Double>> levels = cut(variable.values());
        NavigableMap<Double, String> names = new TreeMap<>();
        levels.forEach((start, members) -> {
            double mean =
                    members.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
            String name = Si.format(mean, variable.unit());
            names.put(start, names.containsValue(name) ? Double.toString(mean) : name);
        });
        return new Groups(
                variable.key(),
                Arrays.stream(variable.values())
                        .mapToObj(value -> names.floorEntry(value).getValue())
                        .toList());
    }

    static int levelCount(double[] values) {
        return cut(values).size();
    }

    private static NavigableMap<Double, List<Double>> cut(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        NavigableMap<Double, List<Double>> levels = new TreeMap<>();
        for (int i = 0; i < sorted.length; i++) {
            double range = sorted[sorted.length - 1] - sorted[0];
            if (i == 0 || sorted[i] - sorted[i - 1] > GAP * range || sorted[i] - levels.lastKey() > WIDEST * range) {
                levels.put(sorted[i], new ArrayList<>());
            }
            levels.lastEntry().getValue().add(sorted[i]);
        }
        return levels;
    }

    public int count() {
        return (int) names.stream().distinct().count();
    }

    /** Each measurement's group as a number from 0, in the order of the names, so that input order has no say. */
    public int[] numbers() {
        List<String> sorted = names.stream().distinct().sorted().toList();
        return IntStream.range(0, names.size())
                .map(i -> Collections.binarySearch(sorted, names.get(i)))
                .toArray();
    }
}
