package org.argand.instruments.internal.journal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Origin;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.instrument.DeviceRole;
import org.argand.core.instrument.Point;
import org.argand.core.instrument.Sample;
import org.argand.instruments.internal.journal.StepAttempt.Reading;

/** Turns a recording into spectra and time records. */
public final class Readout {
    /** The condition that holds the number of the step. */
    public static final String STEP = "step";

    /** Which data to give. */
    public enum Part {
        /** The sample, corrected by the last calibration before it. */
        CORRECTED,
        /** The sample as measured. */
        RAW,
        /** The open, short and load. */
        STANDARDS
    }

    /** A spectrum or time record, and the take that it came from. A tracked point is a spectrum by itself. */
    public record Item(StepAttempt take, Measurement measurement) {}

    private final Recording recording;
    private final List<Item> items = new ArrayList<>();
    private final List<Notice> orphans = new ArrayList<>();
    private int spectra;
    private int records;

    public Readout(Recording recording, Part part) {
        this.recording = recording;
        // Each channel of a multiplexer has cables of its own. One that was not calibrated gets the latest calibration.
        Map<Value, Fixture> byChannel = new HashMap<>();
        Fixture fixture = new Fixture();
        for (StepAttempt take : recording.takes()) {
            Optional<Value> channel =
                    Optional.ofNullable(take.conditions.values().get(DeviceRole.CHANNEL));
            switch (take.kind()) {
                case OPEN, SHORT, LOAD -> {
                    Spectrum standard = sweep(take);
                    if (part == Part.STANDARDS) {
                        add(take, standard);
                    } else if (part == Part.CORRECTED && take.complete) {
                        fixture = take.kind() == StepAttempt.Kind.OPEN ? new Fixture() : fixture;
                        fixture.learn(take.kind(), standard);
                        if (channel.isPresent()) {
                            byChannel.put(channel.get(), fixture);
                        } else {
                            byChannel.clear();
                        }
                    }
                }
                default -> {
                    if (part != Part.STANDARDS) {
                        addSample(take, channel.map(byChannel::get).orElse(fixture));
                    }
                }
            }
        }
    }

    private void addSample(StepAttempt take, Fixture fixture) {
        switch (take.kind()) {
            case SWEEP -> add(take, fixture.correct(sweep(take)));
            case CURRENT -> add(take, timeRecord(take));
            case TRACK -> {
                orphans.addAll(flags(take.readings));
                for (Reading reading : take.readings) {
                    if (reading.point().quality() != Point.Quality.INVALID) {
                        add(take, fixture.correct(spectrum(take, List.of(reading))));
                    }
                }
            }
            default -> {}
        }
    }

    private void add(StepAttempt take, Measurement measurement) {
        if (measurement.size() == 0) {
            orphans.addAll(measurement.notices());
            return;
        }
        Recording.Header header = recording.header();
        int index = measurement instanceof Spectrum ? spectra++ : records++;
        items.add(new Item(
                take,
                measurement.withOrigin(new Origin(header.instrument(), index, header.driver(), header.simulated()))));
    }

    public List<Item> items() {
        return List.copyOf(items);
    }

    /** Notices about data of which nothing usable is left. */
    public List<Notice> orphans() {
        return List.copyOf(orphans);
    }

    /** The usable points, and nothing else. */
    public static Spectrum points(List<Reading> readings) {
        List<Point> usable = readings.stream()
                .map(Reading::point)
                .filter(point -> point.quality() != Point.Quality.INVALID)
                .toList();
        return Spectrum.of(
                usable.stream().mapToDouble(Point::frequencyHz).toArray(),
                usable.stream().mapToDouble(point -> point.impedance().re()).toArray(),
                usable.stream().mapToDouble(point -> point.impedance().im()).toArray());
    }

    /** The samples so far, and nothing else. */
    public static TimeRecord samples(StepAttempt take) {
        return TimeRecord.of(
                take.samples.stream().mapToDouble(Sample::timeS).toArray(),
                take.samples.stream().mapToDouble(Sample::currentA).toArray(),
                take.samples.stream().mapToDouble(Sample::voltageV).toArray());
    }

    private static Spectrum sweep(StepAttempt take) {
        Optional<String> fault = take.readings.stream()
                .map(reading -> reading.point().remark())
                .filter(remark -> remark.startsWith(Recording.WHOLE_SWEEP))
                .findFirst();
        return spectrum(
                take,
                take.readings.stream()
                        .map(reading -> fault.map(why -> new Reading(
                                        reading.timeS(), reading.point().invalid(why)))
                                .orElse(reading))
                        .toList());
    }

    private static Spectrum spectrum(StepAttempt take, List<Reading> readings) {
        Conditions conditions = conditions(
                take,
                take.kind() == StepAttempt.Kind.TRACK ? readings.getFirst().timeS() : take.startS());
        String ranges = readings.stream()
                .map(reading -> reading.point().range())
                .filter(range -> !range.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
        Spectrum spectrum =
                points(readings).withConditions(ranges.isEmpty() ? conditions : conditions.with("range", ranges));
        for (Notice notice : notices(take, readings)) {
            spectrum = spectrum.withNotice(notice);
        }
        return spectrum;
    }

    private static TimeRecord timeRecord(StepAttempt take) {
        TimeRecord timeRecord = samples(take).withConditions(conditions(take, take.startS()));
        for (Notice notice : notices(take, List.of())) {
            timeRecord = timeRecord.withNotice(notice);
        }
        return timeRecord;
    }

    private static Conditions conditions(StepAttempt take, double timeS) {
        return take.conditions.with(Conditions.TIME, timeS, Unit.SECOND).with(STEP, take.step(), Unit.NONE);
    }

    private static List<Notice> notices(StepAttempt take, List<Reading> readings) {
        List<Notice> notices = new ArrayList<>(take.notices);
        notices.addAll(flags(readings));
        if (!take.complete && take.kind() != StepAttempt.Kind.TRACK) {
            notices.add(Notice.warning("Step " + take.step() + " is incomplete: it ended after " + take.size()
                    + (take.size() == 1 ? " point." : " points.")));
        }
        return notices;
    }

    /** One warning for each thing that the instrument said about points. */
    private static List<Notice> flags(List<Reading> readings) {
        Map<String, List<Double>> frequencies = new LinkedHashMap<>();
        for (Reading reading : readings) {
            Point point = reading.point();
            if (point.quality() != Point.Quality.GOOD) {
                String verb = point.quality() == Point.Quality.INVALID ? "Left out" : "Kept, but doubtful";
                frequencies
                        .computeIfAbsent(verb + " (" + point.remark() + "): ", key -> new ArrayList<>())
                        .add(point.frequencyHz());
            }
        }
        List<Notice> notices = new ArrayList<>();
        frequencies.forEach((what, where) -> notices.add(Notice.warning(what
                + (where.size() == 1
                        ? "1 point at "
                        : where.size() + " points from " + Si.format(where.getFirst(), Unit.HERTZ) + " to ")
                + Si.format(where.getLast(), Unit.HERTZ) + ".")));
        return notices;
    }
}
