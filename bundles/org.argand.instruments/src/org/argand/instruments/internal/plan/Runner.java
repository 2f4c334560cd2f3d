package org.argand.instruments.internal.plan;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Origin;
import org.argand.core.Progress;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.instrument.Capabilities;
import org.argand.core.instrument.Clock;
import org.argand.core.instrument.DeviceRole;
import org.argand.core.instrument.Point;
import org.argand.core.instrument.Sample;
import org.argand.instruments.internal.journal.Journal;
import org.argand.instruments.internal.journal.Readout;
import org.argand.instruments.internal.journal.Recording;
import org.argand.instruments.internal.journal.StepAttempt;
import org.argand.instruments.internal.session.Commissioned;
import org.argand.instruments.internal.session.DeviceSession;
import org.argand.instruments.internal.session.Drive;
import org.argand.instruments.internal.session.DrivenOutput;
import org.argand.instruments.internal.session.InstrumentSession;

/** Carries out steps on a connected instrument, into a journal. Steps that the journal already has are passed over. */
public final class Runner {
    private static final double ROUNDING_S = 1e-9;

    private final InstrumentSession session;
    private final Journal journal;
    private final Progress progress;
    private final Capabilities capabilities;
    private final Clock clock;
    private final Monitor monitor;
    private final Surroundings surroundings;
    private final Optional<Notice> unconfirmed;
    private final double zeroS;
    private final Map<Integer, List<StepAttempt>> earlier;
    private final Set<String> cautioned = new HashSet<>();
    private int number;

    /** Ends a current step at its cut-off voltage. */
    private static final class CutOff extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    Runner(InstrumentSession session, Journal journal, Progress progress) {
        this.session = session;
        this.journal = journal;
        this.progress = progress;
        capabilities = session.setup().capabilities();
        clock = session.clock();
        Recording recording = journal.recording();
        Recording.Header header = recording.header();
        monitor = new Monitor(progress, new Origin(header.instrument(), 0, header.driver(), header.simulated()));
        unconfirmed = Commissioned.notice(session.setup(), session.instrument().identity());
        surroundings = new Surroundings(session.devices(), monitor::waiting);
        earlier = new HashMap<>(recording.takes().stream().collect(Collectors.groupingBy(StepAttempt::step)));
        // Real time went on while the program was not running; virtual time did not.
        double awayS = earlier.isEmpty() || session.instrument().clock().isPresent()
                ? 0
                : Duration.between(header.started(), Instant.now()).toMillis() * 1e-3;
        zeroS = clock.seconds() - Math.max(awayS, recording.lastS());
    }

    /** Seconds since the experiment began. */
    public double now() {
        return clock.seconds() - zeroS;
    }

    /** The voltage with the cell off; 0 if the instrument cannot measure it. */
    public double openCircuitV() {
        return new DrivenOutput(session).openCircuitV();
    }

    /** Says how long the steps that are still to come will take. */
    public void expect(double seconds) {
        monitor.expect(seconds);
    }

    void run(Plan plan) {
        caution(plan);
        expect(plan.seconds());
        for (PlanStep step : plan.steps()) {
            int count = plan.steps().size();
            execute(
                    step,
                    count == 1 ? "Measuring" : "Step " + (number + 1) + " of " + count,
                    plan.seconds(step.action()));
        }
    }

    /** Does the next step, leaves the output off, and returns what the step gave. */
    public StepAttempt execute(PlanStep step, String activity) {
        caution(new Plan(session.setup(), List.of(step), ""));
        return execute(step, activity, step.action().seconds(capabilities));
    }

    private StepAttempt execute(PlanStep step, String activity, double expectedS) {
        number++;
        session.checkCancelled();
        monitor.begin(activity, expectedS);
        List<StepAttempt> before = earlier.getOrDefault(number, List.of());
        if (!before.isEmpty() && before.getLast().isComplete()) {
            if (step.action() instanceof Action.Establish change && !surroundings.aim(change)) {
                session.instrument().establish(change.condition(), change.value());
            }
            return before.getLast();
        }
        double doneS = before.stream().mapToDouble(StepAttempt::durationS).sum();
        Conditions conditions = step.conditions();
        boolean strayed = !(step.action() instanceof Action.Establish) && surroundings.restore();
        switch (step.action()) {
            case Action.Measure measure -> sweep(StepAttempt.Kind.SWEEP, measure, conditions);
            case Action.Standard standard -> {
                Action.Establish connect = standard.connect();
                establish(connect);
                sweep(standard.kind(), standard.measure(), conditions.with(connect.condition(), connect.value()));
            }
            case Action.Track track -> track(track, track.durationS() - doneS, conditions);
            case Action.Current current -> current(current, current.durationS() - doneS, conditions);
            case Action.Rest rest -> {
                StepAttempt take = journal.begin(number, StepAttempt.Kind.WAIT, now(), Conditions.NONE);
                waitUntil((before.isEmpty() || strayed ? take : before.getFirst()).startS(), rest.durationS());
            }
            case Action.Prompt prompt -> {
                journal.begin(number, StepAttempt.Kind.WAIT, now(), Conditions.NONE);
                ask(prompt.text());
            }
            case Action.Establish change -> {
                journal.begin(number, StepAttempt.Kind.WAIT, now(), Conditions.NONE);
                establish(change);
            }
        }
        return finish();
    }

    /** The step's data are whole by now, whatever happens in switching off or in reading the devices. */
    private StepAttempt finish() {
        StepAttempt take = journal.recording().takes().getLast();
        double endS = now();
        try {
            session.switchOff();
            journal.label(surroundings.after());
        } finally {
            if (take.kind() != StepAttempt.Kind.WAIT) {
                surroundings.takeNotices().forEach(journal::note);
            }
            journal.end(endS);
        }
        return take;
    }

    private void caution(Plan ahead) {
        ahead.risks().stream().filter(cautioned::add).forEach(progress::caution);
    }

    private void establish(Action.Establish change) {
        if (!surroundings.establish(change) && !session.instrument().establish(change.condition(), change.value())) {
            ask(change.request());
        }
    }

    private void ask(String request) {
        if (!progress.confirm(request)) {
            session.checkCancelled();
            throw new InputException("the request '" + request + "' was declined, or nobody was there to confirm it");
        }
    }

    private void waitUntil(double startS, double durationS) {
        double slice = session.instrument().clock().isPresent() ? Math.max(1, durationS / 100) : 1;
        for (double left = startS + durationS - now(); left > ROUNDING_S; left = startS + durationS - now()) {
            double beforeS = now();
            clock.sleep(Math.min(slice, left));
            monitor.advance(now() - startS);
            if (now() == beforeS) {
                return; // what is left is below the clock's resolution
            }
        }
    }

    /** Starts the record of a step whose first reading is so far ahead. */
    private StepAttempt begin(StepAttempt.Kind kind, Conditions conditions, double aheadS) {
        Conditions stamped = session.instrument().clock().isPresent()
                ? conditions
                : conditions.with(
                        Conditions.STARTED,
                        Value.of(Instant.now()
                                .plusSeconds((long) aheadS)
                                .truncatedTo(ChronoUnit.SECONDS)
                                .toString()));
        Conditions measured = stamped.with(surroundings.before());
        StepAttempt take = journal.begin(number, kind, now() + aheadS, measured);
        for (DeviceSession device : session.devices()) {
            DeviceRole role = device.setup().role();
            if (!role.isSimulated()) {
                journal.note(device.identity());
            } else if (!session.setup().isSimulated()) {
                journal.note(Notice.warning("The " + role.condition() + " is simulated, though the sample is real."));
            }
        }
        capabilities.notices().forEach(journal::note);
        unconfirmed.ifPresent(journal::note);
        return take;
    }

    /** Switches on, lets the sample settle or leaves that to the instrument, and starts the record. */
    private StepAttempt switchOn(DrivenOutput output, Drive drive, StepAttempt.Kind kind, Conditions conditions) {
        output.switchOn(drive);
        boolean delegated = output.hold(drive.settleS());
        waitUntil(now(), delegated ? 0 : drive.settleS());
        return begin(kind, output.conditions(drive).with(conditions), delegated ? drive.settleS() : 0);
    }

    private void keep(StepAttempt take, Point point, DrivenOutput output, Drive drive) {
        journal.point(now(), point);
        journal.label(output.largerAmplitude(point, drive));
        if (output.isUnwatched(point, drive)) {
            journal.note(Notice.warning(
                    "The instrument does not report the sample's DC response, so the limit covered only the AC part."));
        }
        monitor.show(take.size(), () -> Readout.points(take.readings()));
    }

    private void sweep(StepAttempt.Kind kind, Action.Measure measure, Conditions conditions) {
        Drive drive = measure.drive();
        DrivenOutput output = new DrivenOutput(session);
        StepAttempt take = switchOn(output, drive, kind, conditions);
        double[] doneS = {drive.settleS()};
        output.measure(measure.sweep(), drive, point -> {
            keep(take, point, output, drive);
            doneS[0] += point.frequencyHz() > 0 ? capabilities.seconds(point.frequencyHz()) : 0;
            monitor.advance(doneS[0]);
        });
        noteDropped(take.size(), measure.sweep().frequenciesHz().length);
        long repeated = take.size()
                - take.readings().stream()
                        .mapToDouble(reading -> reading.point().frequencyHz())
                        .distinct()
                        .count();
        if (repeated > 0) {
            journal.note(
                    Notice.warning(
                            repeated + " of " + take.size()
                                    + " points repeat a frequency, because the instrument's steps are coarser than the sweep's; use fewer points a decade."));
        }
    }

    private void noteDropped(int arrived, int asked) {
        if (arrived < asked) {
            journal.note(Notice.warning("The instrument dropped " + (asked - arrived) + " of " + asked + " readings."));
        }
    }

    private void track(Action.Track track, double durationS, Conditions conditions) {
        Drive drive = track.drive();
        DrivenOutput output = new DrivenOutput(session);
        StepAttempt take = switchOn(output, drive, StepAttempt.Kind.TRACK, conditions);
        int asked = 0;
        double dueS = 0;
        do {
            if (!output.hold(take.startS() + dueS - now())) {
                clock.sleep(take.startS() + dueS - now());
            }
            output.measure(track.sweep(), drive, point -> keep(take, point, output, drive));
            asked++;
            double elapsedS = now() - take.startS();
            monitor.advance(drive.settleS() + track.durationS() - durationS + elapsedS);
            dueS += track.intervalS();
            if (elapsedS > dueS + ROUNDING_S) {
                journal.note(
                        Notice.warning("Points took longer than the interval, so there are fewer than asked for."));
                dueS = elapsedS;
            }
        } while (dueS <= durationS * (1 + ROUNDING_S));
        noteDropped(take.size(), asked);
    }

    private void current(Action.Current step, double durationS, Conditions conditions) {
        DrivenOutput output = new DrivenOutput(session);
        StepAttempt take = begin(StepAttempt.Kind.CURRENT, conditions, 0);
        if (durationS < step.durationS()) {
            journal.note(
                    Notice.warning("This is the remainder of an interrupted current step. If the instrument went on"
                            + " by itself in between, the charge is more than was planned."));
        }
        int asked = (int) Math.floor(durationS / step.intervalS() * (1 + ROUNDING_S));
        int baseline = capabilities.has(Capabilities.Feature.OPEN_CIRCUIT_VOLTAGE) ? 1 : 0;
        try {
            if (baseline > 0) {
                keep(take, step, new Sample(0, 0, output.openCircuitV()));
            }
            if (asked > 0) {
                output.holdCurrent(step.currentA(), durationS, step.intervalS(), sample -> keep(take, step, sample));
            }
            noteDropped(take.size() - baseline, asked);
        } catch (CutOff e) {
            journal.note(Notice.info("The step ended at its cut-off of " + Si.format(step.untilV(), Unit.VOLT) + "."));
        }
    }

    private void keep(StepAttempt take, Action.Current step, Sample sample) {
        journal.sample(sample);
        monitor.advance(sample.timeS());
        monitor.show(take.size(), () -> Readout.samples(take));
        if (step.isCutOffAt(sample.voltageV())) {
            throw new CutOff();
        }
    }
}
