package org.argand.formats.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.Conditions;
import org.argand.core.Notice;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.ImportOptions;

/** Makes time records of the rows that have time, current and voltage, but no frequency. */
final class RecordTable {
    private final Layout layout;
    private final Block block;
    private final Settings settings;
    private final int time;
    /** The current, and then the voltages. */
    private final List<Integer> signals = new ArrayList<>();

    private final List<Notice> notices;

    RecordTable(Layout layout, Settings settings) {
        this.layout = layout;
        this.settings = settings;
        block = layout.block();
        notices = new ArrayList<>(layout.notices());
        List<Integer> clocks = layout.find(Role.TIME);
        time = clocks.stream()
                .filter(place -> clocks.size() == 1 || neverFalls(place))
                .findFirst()
                .orElse(clocks.getFirst());
        signals.add(layout.find(Role.CURRENT).getFirst());
        for (int place : layout.find(Role.POTENTIAL)) {
            if (signals.size() == 1 || !Double.isNaN(block.column(place).number(0))) {
                signals.add(place);
            }
        }
    }

    /** A tester logs the time in the step beside the total time, and only the latter runs on. */
    private boolean neverFalls(int place) {
        int[] rows = IntStream.range(0, block.size()).toArray();
        double[] seconds = TimeColumn.read(layout, place, rows, settings, new ArrayList<>())
                .seconds();
        return Arrays.stream(seconds).anyMatch(Double::isFinite)
                && IntStream.range(1, rows.length).noneMatch(i -> seconds[i] < seconds[i - 1]);
    }

    List<TimeRecord> read(Conditions shared, boolean plain) {
        int[] rows = block.wholeRows(Math.max(time, Math.max(signals.getFirst(), signals.getLast())), notices);
        List<Integer> frequency = layout.find(Role.FREQUENCY);
        if (!frequency.isEmpty() && !layout.triples().isEmpty()) {
            Column frequencies = block.column(frequency.getFirst());
            rows = Arrays.stream(rows)
                    .filter(row -> !(frequencies.number(row) > 0))
                    .toArray();
        }
        if (plain) {
            List<Integer> read = new ArrayList<>(signals);
            read.addFirst(time);
            rows = SummaryRows.dropped(block, rows, read, notices);
            noteOtherCurrents();
        }
        List<Integer> numbered = dividers();
        List<TimeRecord> records = new ArrayList<>();
        for (int[] group :
                numbered.isEmpty() ? List.of(rows) : RowGroups.byValue(block.column(numbered.getFirst()), rows)) {
            TimeColumn times = TimeColumn.read(layout, time, group, settings, notices);
            double[] seconds = times.seconds();
            // Whole numbers may as well count milliseconds or samples.
            if (plain && Arrays.stream(seconds).noneMatch(one -> Math.abs(one % 1) > 0)) {
                notices.addAll(TimeColumn.assumedUnit(layout, time, group));
            }
            int[] samples = complete(group, seconds);
            if (samples.length > 1) {
                Conditions conditions = shared.with(times.start())
                        .with(ColumnConditions.known(
                                layout, samples, place -> varies(place, !numbered.isEmpty()), notices));
                records.addAll(stretches(
                        samples,
                        seconds,
                        plain ? conditions.with(ColumnConditions.constant(layout, samples)) : conditions));
            }
        }
        notices.stream().distinct().forEach(notice -> records.replaceAll(record -> record.withNotice(notice)));
        return records;
    }

    /** A second channel's voltage must not pass in silence for an answer to the first one's current. */
    private void noteOtherCurrents() {
        int read = signals.getFirst();
        layout.find(Role.CURRENT).stream()
                .filter(place -> signals.size() > 2
                        && block.holdsNumbers(place)
                        && !Arrays.equals(layout.sample(place), layout.sample(read)))
                .findFirst()
                .ifPresent(place -> notices.add(Notice.warning("all voltages were paired with the current "
                        + layout.titles().get(read).text() + ", and "
                        + layout.titles().get(place).text()
                        + " was not read; for that channel, give --read columns=t=" + (time + 1) + ",i="
                        + (place + 1) + ",v=…")));
    }

    /** The columns that tell one record from the next: its number, or else the sample if the clock starts anew. */
    private List<Integer> dividers() {
        List<Integer> numbered = layout.find(Role.NUMBER);
        List<Integer> samples = layout.find(Role.SAMPLE);
        boolean several = numbered.isEmpty()
                && !samples.isEmpty()
                && !block.column(samples.getFirst()).isSame(0, block.size() - 1);
        return several && !neverFalls(time) ? samples : numbered;
    }

    /** Whether a column's mean would mislead as a condition of the whole record. */
    private boolean varies(int place, boolean divided) {
        Role role = layout.titles().get(place).role();
        Column column = block.column(place);
        return signals.contains(place)
                || role == Role.AMPLITUDE
                || role != Role.TEMPERATURE && !column.isSame(0, block.size() - 1) && !divided;
    }

    /** The rows in which every number is there. Their times are moved to the front of {@code seconds}. */
    private int[] complete(int[] rows, double[] seconds) {
        List<Integer> faulty = new ArrayList<>();
        List<Integer> overloaded = new ArrayList<>();
        int count = 0;
        for (int i = 0; i < rows.length; i++) {
            boolean whole = Double.isFinite(seconds[i]);
            boolean overload = false;
            for (int place : signals) {
                overload |= block.column(place).isOverload(rows[i]);
                whole &= Double.isFinite(block.column(place).number(rows[i]));
            }
            if (overload) {
                overloaded.add(block.line(rows[i]));
            } else if (whole) {
                seconds[count] = seconds[i];
                rows[count++] = rows[i];
            } else {
                faulty.add(block.line(rows[i]));
            }
        }
        Block.leftOut(faulty, "it lacks a number for the time, current or voltage", notices);
        Block.leftOut(overloaded, Column.OVERLOADED, notices);
        return count == rows.length ? rows : Arrays.copyOf(rows, count);
    }

    /** One record, or on request one for each stretch between the gaps in a tester's log. */
    private List<TimeRecord> stretches(int[] rows, double[] seconds, Conditions conditions) {
        ChargeCounter counter = new ChargeCounter(block);
        if (Double.isNaN(counter.charge(rows[0]))) {
            return List.of(record(rows, seconds).withConditions(conditions));
        }
        List<Integer> ends = counter.gaps(rows, seconds, layout.values(signals.getFirst(), rows));
        if (!ends.isEmpty() && !settings.get(ImportOptions.SPLIT).equals("gaps")) {
            notices.add(
                    Notice.warning(
                            "charge passed in " + ends.size()
                                    + " gaps of the log, so the integral of the current is not the charge; --read split=gaps gives each stretch with its charge"));
            ends.clear();
        }
        ends.add(rows.length);
        List<TimeRecord> records = new ArrayList<>();
        int start = 0;
        for (int end : ends) {
            records.add(record(Arrays.copyOfRange(rows, start, end), Arrays.copyOfRange(seconds, start, end))
                    .withConditions(conditions.with("charge", counter.charge(rows[start]), Unit.COULOMB)));
            start = end;
        }
        return records;
    }

    private TimeRecord record(int[] rows, double[] seconds) {
        List<double[]> values =
                signals.stream().map(place -> layout.values(place, rows)).toList();
        return TimeRecord.of(
                seconds.length == rows.length ? seconds : Arrays.copyOf(seconds, rows.length),
                values.getFirst(),
                values.subList(1, values.size()));
    }
}
