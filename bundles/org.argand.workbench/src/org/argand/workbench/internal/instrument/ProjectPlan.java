package org.argand.workbench.internal.instrument;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.argand.core.ArgandException;
import org.argand.core.InputException;
import org.argand.core.UsageException;
import org.argand.core.io.AtomicFile;
import org.argand.formats.TextFiles;
import org.argand.instruments.PlanCheck;
import org.argand.workbench.internal.session.Session;

/**
 * The plan that the Measure page edits. The project keeps it, so each edit can be undone and is recovered after a crash. Each
 * run gets a journal, and beside that a copy of the plan, so that it can be resumed whatever has become of the project.
 */
public final class ProjectPlan {
    public static final String EXTENSION = ".plan";

    private static final String TEXT = "org.argand.workbench.plan";
    private static final String NAME = "org.argand.workbench.plan.name";
    private static final String INTERRUPTED = "plan.interrupted";
    private static final String REHEARSAL = "rehearsal-";
    private static final String SIMULATOR = "simulator";
    private static final String STAMP = "yyyy-MM-dd-HHmmss-SSS-";
    private static final long MAX_BYTES = 1 << 20;

    /** The plan as it was started, and its run. */
    public record Started(PlanSummary plan, Measuring.Running run) {}

    private final Session session;
    private final Measuring measuring;
    private final Path journals;

    private PlanDraft draft = PlanDraft.NEW;
    private Optional<Started> started = Optional.empty();

    public ProjectPlan(Session session, Measuring measuring, Path userFolder) {
        this.session = session;
        this.measuring = measuring;
        journals = userFolder.toAbsolutePath().resolve("journals");
    }

    public PlanDraft draft() {
        String text = session.project().property(TEXT).orElse(PlanDraft.NEW.text());
        if (!text.equals(draft.text())) {
            draft = new PlanDraft(text);
        }
        return draft;
    }

    /** That of its file; empty if it has none. */
    public String name() {
        return session.project().property(NAME).orElse("");
    }

    /** One step of the undo history. */
    public void edit(String label, PlanDraft edited) {
        replace(label, edited, name());
    }

    public void startNew() {
        replace("New Plan", PlanDraft.NEW, "");
    }

    private void replace(String label, PlanDraft edited, String name) {
        if (!edited.text().equals(draft().text()) || !name.equals(name())) {
            session.edit(label, editor -> {
                editor.setProperty(TEXT, edited.text());
                editor.setProperty(NAME, name);
            });
        }
    }

    /** Whether a file is named as a plan. */
    public static boolean isPlan(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION) && !Files.isDirectory(file);
    }

    /** Takes a file's plan, even one with faults, and shows it. It warns of a file that is no plan. */
    public void open(Path file) {
        try {
            session.commitTyping();
            replace("Open Plan", read(file), stem(file));
            measuring.choose(Measuring.PLAN);
        } catch (InputException e) {
            session.front().warn(ArgandException.describe(e));
        }
    }

    private static PlanDraft read(Path file) {
        try {
            PlanDraft read =
                    new PlanDraft(Files.size(file) > MAX_BYTES ? "" : TextFiles.decode(Files.readAllBytes(file)));
            if (!read.isPlan()) {
                throw new InputException(file.getFileName()
                        + " is not a plan, which is a text file of at most 1 MiB that starts with 'argand-plan 1'");
            }
            return read;
        } catch (IOException e) {
            throw InputException.of("cannot read " + file, e);
        }
    }

    private static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("\\.\\w+$", "");
    }

    public void save(Path file) {
        session.commitTyping();
        AtomicFile.write(file, draft().text());
        replace("Name Plan", draft(), stem(file));
        session.say("Saved " + file + ".");
    }

    /** A dry run. A rehearsal has the simulator in place of the instrument and the devices. */
    public PlanCheck check(PlanDraft plan, boolean rehearsal) {
        return PlanCheck.of(plan.text(), rehearsal ? SIMULATOR : "", session.catalog());
    }

    /** The plan's run, while it goes on. */
    public Optional<Started> running() {
        return started.filter(plan -> measuring.running().equals(Optional.of(plan.run)));
    }

    /**
     * Runs the plan from its first step.
     *
     * @throws UsageException with the plan's first problem
     */
    public void start(boolean rehearsal) {
        session.commitTyping();
        String stamp = LocalDateTime.now().format(DateTimeFormatter.ofPattern(STAMP, Locale.ROOT));
        String name = name().replaceAll("[^\\p{L}\\p{N} _-]", "_");
        run(journals.resolve((rehearsal ? REHEARSAL : "") + stamp + name + ".journal"), false);
    }

    /** The journal of the last plan that was started, if that did not come to its end. */
    public Optional<Path> interrupted() {
        return Optional.of(session.preferences().get(INTERRUPTED))
                .filter(file -> !file.isEmpty())
                .map(Path::of)
                .filter(Files::isRegularFile);
    }

    /** Goes on with a journal. If the page has other steps than the journal's copy of the plan, it gets that copy. */
    public void resume(Path journal) {
        session.commitTyping();
        measuring.requireIdle();
        if (Files.isRegularFile(copyFor(journal))) {
            PlanDraft copy = read(copyFor(journal));
            if (!copy.hasStepsOf(draft()) || session.project().property(TEXT).isEmpty()) {
                replace(
                        "Open Plan",
                        copy,
                        stem(journal).replaceFirst("^(" + REHEARSAL + ")?[\\d-]{" + STAMP.length() + "}", ""));
            }
        }
        run(journal, true);
    }

    private Path copyFor(Path journal) {
        return journals.resolve(stem(journal) + EXTENSION);
    }

    private void run(Path journal, boolean resume) {
        measuring.requireIdle();
        boolean rehearsal = stem(journal).startsWith(REHEARSAL);
        PlanDraft plan = draft();
        PlanCheck check = check(plan, rehearsal);
        check.problem().ifPresent(problem -> {
            throw new UsageException("The plan cannot run: " + problem);
        });
        try {
            Files.createDirectories(journals);
        } catch (IOException e) {
            throw InputException.of("cannot make " + journals, e);
        }
        Path copy = resume ? journals.resolve(stem(journal) + "-resumed" + EXTENSION) : copyFor(journal);
        AtomicFile.write(copy, plan.text());
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("file", copy.toString());
        settings.put(Measuring.JOURNAL, journal.toString());
        if (resume) {
            settings.put("resume", "true");
        }
        if (rehearsal) {
            settings.put("instrument", SIMULATOR);
        }
        // A rehearsal must not make a real run's journal forgotten.
        boolean remembered = !rehearsal
                || interrupted()
                        .filter(last -> !stem(last).startsWith(REHEARSAL))
                        .isEmpty();
        Measuring.Running run = measuring.start(Measuring.PLAN, settings, name(), () -> {
            if (remembered) {
                session.preferences().put(INTERRUPTED, "");
            }
        });
        if (remembered) {
            session.preferences().put(INTERRUPTED, journal.toString());
        }
        started = Optional.of(new Started(new PlanSummary(plan, check), run));
    }
}
