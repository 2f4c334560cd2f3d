package org.argand.instruments.internal.plan;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.argand.core.Notice;
import org.argand.core.UsageException;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Run;
import org.argand.instruments.internal.journal.Journal;
import org.argand.instruments.internal.journal.Recording;
import org.argand.instruments.internal.session.Homes;
import org.argand.instruments.internal.session.InstrumentSession;
import org.argand.instruments.internal.session.Setup;

/**
 * A measurement that is over, finished or stopped by the user. Its methods are the one frame around all measuring:
 * journal, connection, work, safe state.
 *
 * @param notices how it ended
 */
public record Experiment(Recording recording, Optional<Path> journal, boolean stopped, List<Notice> notices) {
    public static final Setting<Path> JOURNAL = Setting.outputFile(
                    "journal",
                    "The file that gets each point as it arrives. Default: a new one in your own Argand folder")
            .optional()
            .advanced();

    /** Runs a plan from its start. */
    public static Experiment start(Plan plan, Run run) {
        return conduct(plan.setup(), plan.checksum(), newJournal(plan.setup(), run), run, runner -> runner.run(plan));
    }

    /** Runs steps that depend on what the earlier ones gave. */
    public static Experiment start(Setup setup, Run run, Consumer<Runner> work) {
        return conduct(setup, "", newJournal(setup, run), run, work);
    }

    /** Runs what a journal does not yet have of a plan. */
    public static Experiment resume(Plan plan, Run run) {
        Path file = run.find(JOURNAL)
                .orElseThrow(() -> new UsageException("to resume, give the journal of the interrupted run"));
        Journal journal = Journal.resume(file);
        Recording recording = journal.recording();
        if (!recording.isEmpty() && !recording.header().plan().equals(plan.checksum())) {
            journal.close();
            throw new UsageException(
                    file + " was started with other steps or another driver; resume it with the plan as it was");
        }
        return conduct(plan.setup(), plan.checksum(), journal, run, runner -> runner.run(plan));
    }

    private static Experiment conduct(Setup setup, String checksum, Journal journal, Run run, Consumer<Runner> work) {
        try (journal) {
            InstrumentSession session = new InstrumentSession(setup, run.context());
            boolean stopped = false;
            try (session) {
                session.connect();
                String identity = session.instrument().identity();
                journal.start(new Recording.Header(
                        Instant.now(), setup.name(), setup.driver().id(), identity, setup.isSimulated(), checksum));
                work.accept(new Runner(session, journal, run.progress()));
            } catch (CancellationException e) {
                if (journal.recording().isEmpty() && !session.hasAlarm()) {
                    throw e;
                }
                stopped = true;
            } catch (RuntimeException | LinkageError | VirtualMachineError e) {
                if (e instanceof UsageException wrongCall
                        && !session.hasAlarm()
                        && journal.recording().size() == 0) {
                    throw wrongCall;
                }
                throw session.failure(e, kept(journal, session));
            }
            List<Notice> notices = new ArrayList<>(session.notices());
            if (stopped) {
                notices.add(Notice.warning("Stopped before the end" + kept(journal, session)));
            }
            boolean hasFile = !journal.recording().takes().isEmpty();
            return new Experiment(journal.recording(), journal.path().filter(path -> hasFile), stopped, notices);
        }
    }

    private static String kept(Journal journal, InstrumentSession session) {
        Recording recording = journal.recording();
        if (recording.isEmpty()) {
            return "";
        }
        int size = recording.size();
        return "." + (session.isSafe() ? " The output is off." : "")
                + journal.path()
                        .filter(path -> !recording.takes().isEmpty())
                        .map(path -> " The journal " + path + " has " + (size == 1 ? "1 point." : size + " points.")
                                + (recording.header().plan().isEmpty()
                                        ? ""
                                        : " Run the plan with this journal and resume to go on."))
                        .orElse("");
    }

    /** A simulation can be run again, so it leaves a file only when asked to. */
    private static Journal newJournal(Setup setup, Run run) {
        return run.find(JOURNAL)
                .map(Journal::create)
                .orElseGet(() -> setup.isSimulated()
                        ? Journal.inMemory()
                        : Journal.create(Homes.freshFile("journals", setup.name(), "journal")));
    }
}
