package org.argand.analysis.calibration;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.analysis.trend.Variable;
import org.argand.core.Measurement;
import org.argand.core.Unit;

/**
 * Which measurements belong together, and are therefore left out together.
 *
 * @param by what they share, such as {@code sample}
 * @param names each measurement's group
 */
public record Groups(String by, List<String> names) {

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

    /** Groups by {@link Variable#levels()}. */
    public static Groups levels(Variable variable) {
        return new Groups(variable.key(), variable.levels());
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
