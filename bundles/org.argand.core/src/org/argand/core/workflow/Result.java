package org.argand.core.workflow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.Plot;
import org.jspecify.annotations.Nullable;

/** What a workflow found, as immutable data that every front end can show, store and export. */
public final class Result {
    /**
     * One named value.
     *
     * @param key its key in JSON, such as {@code inner_resistance}
     * @param label its name for people
     */
    public record Entry(String key, String label, Value value) {}

    /** The key of the value that holds the {@link #answer()}. */
    public static final String ANSWER = "answer";

    private final Map<String, Entry> values;
    private final List<FittedCircuit> fits;
    private final List<Table> tables;
    private final List<Plots> plots;
    private final List<Notice> notices;
    private final boolean partial;
    private final List<Spectrum> spectra;
    private final List<TimeRecord> records;
    private final @Nullable Provenance provenance;

    private Result(Builder builder) {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(builder.values));
        fits = List.copyOf(builder.fits);
        tables = List.copyOf(builder.tables);
        plots = List.copyOf(builder.plots);
        notices = List.copyOf(new LinkedHashSet<>(builder.notices));
        partial = builder.partial;
        spectra = List.copyOf(builder.spectra);
        records = List.copyOf(builder.records);
        provenance = builder.provenance;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The values by key, in the order added. */
    public Map<String, Entry> values() {
        return values;
    }

    /** What the user came for, in a few plain sentences, one a line. Front ends show it before all else. */
    public Optional<String> answer() {
        return values.containsKey(ANSWER) ? Optional.of(text(ANSWER)) : Optional.empty();
    }

    /** The number under a key, which must be there. */
    public Value.Quantity quantity(String key) {
        if (value(key) instanceof Value.Quantity quantity) {
            return quantity;
        }
        throw new IllegalArgumentException(key + " is text");
    }

    /** The plain number under a key, which must be there. */
    public double number(String key) {
        return quantity(key).value();
    }

    /** The value under a key, which must be there, as people read it. */
    public String text(String key) {
        return value(key).display();
    }

    private Value value(String key) {
        Entry entry = values.get(key);
        if (entry == null) {
            throw new IllegalArgumentException("no value " + key + " among " + values.keySet());
        }
        return entry.value();
    }

    /** Fitted circuits. Where they are rivals for the same data, the best comes first. */
    public List<FittedCircuit> fits() {
        return fits;
    }

    public List<Table> tables() {
        return tables;
    }

    /** The table with this id, which must be there. */
    public Table table(String id) {
        return tables.stream()
                .filter(table -> table.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no table " + id));
    }

    public List<Plot> plots() {
        List<Plot> all = new ArrayList<>();
        for (Plots some : plots) {
            all.addAll(some.get());
        }
        return List.copyOf(all);
    }

    public List<Notice> notices() {
        return notices;
    }

    /** The same result with these notices in place of its own. */
    public Result withNotices(List<Notice> replacement) {
        Builder copy = builder().include(this);
        copy.notices.clear();
        provenance().ifPresent(copy::provenance);
        return copy.notices(replacement).build();
    }

    /** Whether some of the inputs failed, and are missing from this result. The warnings name them. */
    public boolean isPartial() {
        return partial;
    }

    /** Spectra that the workflow made: corrected, rebuilt, simulated or measured ones. */
    public List<Spectrum> spectra() {
        return spectra;
    }

    /** Time records that the workflow made. */
    public List<TimeRecord> records() {
        return records;
    }

    /** What made this result; present once a {@link Job} has run it. */
    public Optional<Provenance> provenance() {
        return Optional.ofNullable(provenance);
    }

    /** Some plots, or the source from which they are made once. */
    private static final class Plots {
        private List<Plot> made;
        private @Nullable Supplier<List<Plot>> source;

        Plots(List<Plot> made, @Nullable Supplier<List<Plot>> source) {
            this.made = made;
            this.source = source;
        }

        synchronized List<Plot> get() {
            Supplier<List<Plot>> pending = source;
            if (pending != null) {
                made = pending.get();
                source = null;
            }
            return made;
        }
    }

    /** Collects the parts of a result in the order in which they are to be shown. */
    public static final class Builder {
        /** Notices that differ only in their numbers: the first, its place among all, and how many followed. */
        private record Alike(Notice first, int place, int more) {}

        private final Map<String, Alike> alike = new HashMap<>();
        private final Map<String, Entry> values = new LinkedHashMap<>();
        private final List<FittedCircuit> fits = new ArrayList<>();
        private final List<Table> tables = new ArrayList<>();
        private final List<Plots> plots = new ArrayList<>();
        private final List<Notice> notices = new ArrayList<>();
        private final List<Spectrum> spectra = new ArrayList<>();
        private final List<TimeRecord> records = new ArrayList<>();
        private @Nullable Provenance provenance;

        private boolean partial;

        private Builder() {}

        public Builder value(String key, String label, Value value) {
            values.put(key, new Entry(key, label, value));
            return this;
        }

        public Builder value(String key, String label, double value, Unit unit) {
            return value(key, label, Value.of(value, unit));
        }

        public Builder value(String key, String label, double value, Unit unit, double stderr) {
            return value(key, label, Value.of(value, unit, stderr));
        }

        public Builder text(String key, String label, String text) {
            return value(key, label, Value.of(text));
        }

        /** Sets the {@link Result#answer()}: two or three sentences, in the field's own words and units. */
        public Builder answer(String... sentences) {
            return text(ANSWER, "Answer", String.join("\n", sentences));
        }

        public Builder fit(FittedCircuit fit) {
            fits.add(fit);
            return this;
        }

        public Builder table(Table table) {
            tables.add(table);
            return this;
        }

        public Builder plot(Plot plot) {
            return plots(List.of(plot));
        }

        public Builder plots(Collection<Plot> more) {
            plots.add(new Plots(List.copyOf(more), null));
            return this;
        }

        /** Adds plots that are made only when somebody looks at them. Their source must not fail, nor read anything that changes. */
        public Builder plotsOnDemand(Supplier<List<Plot>> source) {
            plots.add(new Plots(List.of(), source));
            return this;
        }

        public Builder info(String text) {
            return notices(List.of(Notice.info(text)));
        }

        public Builder warning(String text) {
            return notices(List.of(Notice.warning(text)));
        }

        /** Warns that one of several inputs failed. The command line then exits with status 1. */
        public Builder inputFailed(String text) {
            partial = true;
            return warning(text);
        }

        Builder partial(boolean failed) {
            partial |= failed;
            return this;
        }

        public Builder notices(Collection<Notice> more) {
            notices.addAll(more);
            return this;
        }

        /** Adds notices about one input of a series. Those that differ only in their numbers are given once, with a count. */
        public Builder noticesAbout(Measurement input, Collection<Notice> more) {
            for (Notice notice : more) {
                Notice named = new Notice(notice.level(), input.origin().name() + ": " + notice.text());
                Alike kind = alike.merge(
                        notice.level() + notice.text().replaceAll("(?<!\\w)\\d[\\d.e-]*", ""),
                        new Alike(named, notices.size(), 0),
                        (old, next) -> new Alike(old.first, old.place, old.more + 1));
                if (kind.more == 0) {
                    notices.add(named);
                } else {
                    notices.set(
                            kind.place,
                            new Notice(notice.level(), kind.first.text() + " Likewise for " + kind.more + " more."));
                }
            }
            return this;
        }

        /** A warning about one input of a series; see {@link #noticesAbout}. */
        public Builder warningAbout(Measurement input, String text) {
            return noticesAbout(input, List.of(Notice.warning(text)));
        }

        /** Adds a spectrum or a time record. */
        public Builder measurement(Measurement measurement) {
            switch (measurement) {
                case Spectrum spectrum -> spectra.add(spectrum);
                case TimeRecord timeRecord -> records.add(timeRecord);
            }
            return this;
        }

        /** Adds all of another result but its provenance. Its values replace those with the same keys. */
        public Builder include(Result other) {
            values.putAll(other.values);
            partial |= other.partial;
            fits.addAll(other.fits);
            tables.addAll(other.tables);
            spectra.addAll(other.spectra);
            records.addAll(other.records);
            plots.addAll(other.plots);
            return notices(other.notices);
        }

        /** For {@link Job} and for loading a stored result. A workflow does not set it. */
        public Builder provenance(Provenance recorded) {
            provenance = recorded;
            return this;
        }

        public Result build() {
            return new Result(this);
        }
    }
}
