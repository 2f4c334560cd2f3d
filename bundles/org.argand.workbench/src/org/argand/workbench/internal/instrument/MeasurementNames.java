package org.argand.workbench.internal.instrument;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.Phrases;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;

/** Names what an instrument has measured by its sample and by what was set for it, as in "Pellet A, 50 °C, channel 2". */
public final class MeasurementNames {
    private static final String SET = "set_";
    /** What the instrument notes by itself, and what follows from the steps. */
    private static final Set<String> RECORDED =
            Set.of(Conditions.SAMPLE, Conditions.TIME, Conditions.STARTED, Conditions.AMPLITUDE_PEAK, "step", "range");
    /** These are part of a name only where nothing else tells the data apart. */
    private static final Set<String> OUTPUT =
            Set.of(Conditions.POTENTIAL, Conditions.CURRENT, Conditions.AMPLITUDE_RMS);

    private MeasurementNames() {}

    /**
     * One name for each, all different.
     *
     * @param plan the plan's name, which stands for a sample that has none; may be empty
     * @param taken the names that the project has
     */
    public static List<String> of(List<Measurement> data, String plan, Set<String> taken) {
        Map<String, Set<String>> telling = data.stream()
                .collect(Collectors.groupingBy(
                        one -> name(one, plan, Set.of()),
                        Collectors.collectingAndThen(Collectors.toList(), MeasurementNames::varying)));
        return numbered(
                data.stream()
                        .map(one -> name(one, plan, telling.getOrDefault(name(one, plan, Set.of()), Set.of())))
                        .toList(),
                taken);
    }

    private static Set<String> varying(List<Measurement> alike) {
        return OUTPUT.stream()
                .filter(name -> alike.stream()
                                .map(one -> one.conditions().number(name))
                                .distinct()
                                .count()
                        > 1)
                .collect(Collectors.toSet());
    }

    private static String name(Measurement data, String plan, Set<String> output) {
        Map<String, Value> values = data.conditions().values();
        String kind = data instanceof Spectrum ? "Spectrum" : "Current step";
        String sample = values.getOrDefault(Conditions.SAMPLE, Value.of(plan)).display();
        Stream<String> first = sample.isEmpty()
                ? Stream.of(kind)
                : data instanceof Spectrum ? Stream.of(sample) : Stream.of(sample, "current step");
        Stream<String> labels = values.entrySet().stream()
                .filter(entry -> !RECORDED.contains(entry.getKey())
                        && !values.containsKey(SET + entry.getKey())
                        && (!OUTPUT.contains(entry.getKey()) || output.contains(entry.getKey())))
                .map(entry -> label(entry.getKey().replaceFirst("^" + SET, ""), entry.getValue()));
        return Stream.concat(first, labels).collect(Collectors.joining(", "));
    }

    /** A unit says what a number is. */
    private static String label(String name, Value value) {
        boolean hasUnit =
                value instanceof Value.Quantity quantity && !quantity.unit().equals(Unit.NONE);
        String shown = value instanceof Value.Quantity ? Phrases.withoutPadding(value.display(name)) : value.display();
        return (hasUnit ? "" : name.replace('_', ' ') + " ") + shown;
    }

    private static List<String> numbered(List<String> names, Set<String> taken) {
        Set<String> used = new HashSet<>(taken);
        List<String> numbered = new ArrayList<>();
        for (String name : names) {
            String free = name;
            for (int number = 2; !used.add(free); number++) {
                free = name + " (" + number + ")";
            }
            numbered.add(free);
        }
        return numbered;
    }
}
