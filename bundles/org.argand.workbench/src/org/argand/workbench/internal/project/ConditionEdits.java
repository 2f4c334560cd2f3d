package org.argand.workbench.internal.project;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.project.Dataset;

/** Turns what is typed in the table of conditions into values. */
public final class ConditionEdits {
    private ConditionEdits() {}

    /** The unit in which the datasets have a condition. */
    public static Optional<Unit> unitAmong(List<Dataset> datasets, String name) {
        return datasets.stream()
                .flatMap(dataset ->
                        Stream.ofNullable(dataset.conditions().values().get(name)))
                .filter(Value.Quantity.class::isInstance)
                .map(value -> ((Value.Quantity) value).unit())
                .findFirst();
    }
}
