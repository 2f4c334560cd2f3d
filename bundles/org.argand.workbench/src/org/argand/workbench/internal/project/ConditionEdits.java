package org.argand.workbench.internal.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.argand.core.ArgandException;
import org.argand.core.Conditions;
import org.argand.core.DisplayUnit;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.formats.FileConditions;
import org.argand.project.Dataset;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.session.Values;
import org.jspecify.annotations.Nullable;

/** Changes the conditions of datasets, by the same rules as the command line's options. */
public final class ConditionEdits {
    /**
     * The conditions that datasets would have after a change.
     *
     * @param remarks what was assumed or not found
     */
    public record Outcome(Map<String, Conditions> byId, List<String> remarks) {
        public void store(Session session, String label) {
            session.edit(label, editor -> byId.forEach(editor::setConditions));
        }
    }

    private ConditionEdits() {}

    /** A condition's name as the title of a column. */
    public static String title(String name) {
        return name.isEmpty()
                ? name
                : name.substring(0, 1).toUpperCase(Locale.ROOT)
                        + name.substring(1).replace('_', ' ');
    }

    /** The unit in which the datasets have a condition. */
    public static Optional<Unit> unitAmong(List<Dataset> datasets, String name) {
        return datasets.stream()
                .flatMap(dataset ->
                        Stream.ofNullable(dataset.conditions().values().get(name)))
                .filter(Value.Quantity.class::isInstance)
                .map(value -> ((Value.Quantity) value).unit())
                .findFirst();
    }

    /** Makes a change, and shows its remarks or its fault. They come later, since a cell's editor may be closing. */
    static void apply(Session session, String label, Supplier<Outcome> change) {
        List<String> remarks = new ArrayList<>();
        try {
            Outcome outcome = change.get();
            outcome.store(session, label);
            remarks.addAll(outcome.remarks());
        } catch (ArgandException e) {
            remarks.add(ArgandException.describe(e));
        }
        if (!remarks.isEmpty()) {
            session.front().execute(() -> session.front().warn(String.join("\n", remarks)));
        }
    }

    /** From file names, a side table, or values for all. */
    public static Outcome from(FileConditions source, List<Dataset> datasets) {
        Map<String, Conditions> byId = new LinkedHashMap<>();
        Set<String> remarks = new LinkedHashSet<>();
        for (Dataset dataset : datasets) {
            Measurement changed = source.apply(dataset.measurement());
            byId.put(dataset.id(), changed.conditions());
            changed.notices().stream()
                    .skip(dataset.measurement().notices().size())
                    .filter(notice -> notice.level() == Notice.Level.WARNING)
                    .forEach(notice -> remarks.add(notice.text()));
        }
        return new Outcome(byId, List.copyOf(remarks));
    }

    /**
     * Sets one cell from text; blank text clears it. A bare number gets the unit that its column shows, and another unit is refused.
     *
     * @throws UsageException with the cause
     */
    public static Outcome typed(Dataset dataset, String name, String text, List<Dataset> all) {
        Map<String, Value> values = new LinkedHashMap<>(dataset.conditions().values());
        List<String> remarks = List.of();
        Optional<Unit> unit = unitAmong(all, name);
        Optional<DisplayUnit> shown = unit.map(stored -> DisplayUnit.of(stored, name))
                .filter(own -> own.converts() || own.unit().equals(Unit.KELVIN));
        if (text.isBlank()) {
            values.remove(name);
        } else if (shown.isPresent()) {
            values.put(name, Value.of(shown.get().parse(text), unit.orElseThrow()));
        } else {
            Measurement blank = Spectrum.of(new double[0], new double[0], new double[0]);
            Measurement read =
                    FileConditions.NONE.withValues(Map.of(name, text)).apply(blank);
            Value value = read.conditions().values().values().iterator().next();
            boolean agrees = unit.isEmpty()
                    || value instanceof Value.Quantity number && number.unit().equals(unit.get());
            values.put(name, agrees ? value : Value.of(Si.parse(text, unit.get()), unit.get()));
            remarks = read.notices().stream().map(Notice::text).toList();
        }
        return new Outcome(Map.of(dataset.id(), new Conditions(values)), remarks);
    }

    /** A cell's text for editing. */
    public static String text(String name, @Nullable Value value) {
        if (value instanceof Value.Quantity number
                && Double.isFinite(number.value())
                && DisplayUnit.of(number.unit(), name).converts()) {
            DisplayUnit shown = DisplayUnit.of(number.unit(), name);
            return shown.complete(shown.number(number.value()));
        }
        return value instanceof Value.Quantity number
                ? Values.typed(number.value(), number.unit())
                : value == null ? "" : value.display();
    }
}
