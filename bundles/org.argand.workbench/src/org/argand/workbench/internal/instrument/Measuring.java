package org.argand.workbench.internal.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.UsageException;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Workflow;
import org.argand.project.Item;
import org.argand.project.Project;
import org.argand.project.ProjectDocument;
import org.argand.project.StoredResult;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.session.Task;
import org.argand.workbench.internal.session.View;

/** Runs one measurement at a time, and puts its data and its result into the project as one step of the undo history. */
public final class Measuring {
    /** The category of the workflows that drive an instrument. */
    public static final String CATEGORY = "Measure";

    public static final String SPECTRUM = "measure";
    public static final String TRACK = "track";
    public static final String PLAN = "plan";
    /** The workflows that the Measure page has controls for. */
    public static final List<String> ON_PAGE = List.of(SPECTRUM, TRACK, PLAN);

    static final String JOURNAL = "journal";

    /** A measurement that is going on. */
    public record Running(Task task, LiveProgress live) {}

    private record Stored(String result, List<String> datasets, boolean stopped) {}

    private final Session session;

    private String mode = SPECTRUM;
    private Optional<Running> running = Optional.empty();
    private String lastResult = "";

    public Measuring(Session session) {
        this.session = session;
        // A workflow that waits for the operator must not do so unseen, whatever its category.
        session.activity().add(() -> prompt().ifPresent(asked -> session.front().reveal(View.MEASURE)));
    }

    /** The one of {@link #ON_PAGE} whose controls are shown. */
    public String mode() {
        return mode;
    }

    /** Brings the page forward with the controls of one of {@link #ON_PAGE}. */
    public void choose(String workflowId) {
        session.commitTyping();
        mode = workflowId;
        session.changes().fire();
        session.front().reveal(View.MEASURE);
    }

    public Optional<Running> running() {
        return running.filter(run -> session.tasks().running().contains(run.task));
    }

    /** What any running work has asked of the operator. */
    public Optional<Task.Prompt> prompt() {
        return session.tasks().running().stream()
                .flatMap(task -> task.prompt().stream())
                .findFirst();
    }

    /** The result of the last measurement, if it gave one. */
    public Optional<StoredResult> result() {
        return session.project().find(StoredResult.class, lastResult);
    }

    /**
     * Checks the settings of a workflow that takes no inputs, and starts it.
     *
     * @throws UsageException for a bad setting, or while another measurement is running
     */
    public Running start(String workflowId, Map<String, String> settings) {
        return start(workflowId, settings, "", () -> {});
    }

    /**
     * The same for a plan.
     *
     * @param name names the data that have no sample
     * @param completed is called if it has neither failed nor been stopped
     */
    Running start(String workflowId, Map<String, String> settings, String name, Runnable completed) {
        session.commitTyping();
        Contribution<Workflow> workflow = session.catalog().require(ExtensionPoint.WORKFLOWS, workflowId);
        Context context = Context.of(session.catalog());
        Job.of(context, workflowId, settings);
        ProjectDocument document = session.document();
        return watch(live -> session.tasks()
                .start(
                        workflow.label(),
                        progress -> {
                            Job job = Job.of(context.withProgress(live.alongside(progress)), workflowId, settings);
                            return store(document, workflow.label(), name, run(job), progress.isCancelled());
                        },
                        stored -> {
                            if (!stored.stopped) {
                                completed.run();
                            }
                            lastResult = stored.result;
                            session.say(workflow.label() + (stored.stopped ? ": stopped." : ": done."));
                            session.select(stored.datasets.isEmpty() ? List.of(stored.result) : stored.datasets);
                        }));
    }

    /**
     * Starts a task that drives an instrument, and shows it on the Measure page.
     *
     * @throws UsageException while another measurement is running
     */
    public Running watch(Function<LiveProgress, Task> starter) {
        requireIdle();
        LiveProgress live = new LiveProgress(System::nanoTime);
        Running started = new Running(starter.apply(live), live);
        running = Optional.of(started);
        lastResult = "";
        session.front().reveal(View.MEASURE);
        return started;
    }

    void requireIdle() {
        if (running().isPresent()) {
            throw new UsageException("A measurement is running; wait for it, or stop it first.");
        }
    }

    private static Result run(Job job) {
        List<Outcome> outcomes = new ArrayList<>();
        job.runAll(List.of(), outcomes::add);
        return switch (outcomes.getFirst()) {
            case Outcome.Done done -> done.result();
            case Outcome.Failed failed ->
                throw new InputException(job.workflow().label() + ": " + failed.cause(), failed.failure());
        };
    }

    private static Stored store(ProjectDocument document, String label, String name, Result result, boolean stopped) {
        return document.editAndGet(label, editor -> {
            Project project = document.project();
            List<Measurement> fresh = notYetIn(project, result);
            List<String> names = MeasurementNames.of(
                    fresh, name, project.datasets().stream().map(Item::name).collect(Collectors.toSet()));
            String title = name.isEmpty() ? label : "Plan " + name;
            String id = editor.addResult(
                    title + (result.values().containsKey("verdict") ? ": " + result.text("verdict") : ""),
                    result,
                    List.of());
            List<String> ids = new ArrayList<>();
            for (int i = 0; i < fresh.size(); i++) {
                ids.add(editor.addDataset(names.get(i), fresh.get(i)));
            }
            return new Stored(id, ids, stopped);
        });
    }

    /** The result of a resumed plan holds the whole journal, of which the project got a part when the plan was stopped. */
    private static List<Measurement> notYetIn(Project project, Result result) {
        Set<Object> known = project.results().stream()
                .map(StoredResult::result)
                .filter(earlier ->
                        journal(earlier).isPresent() && journal(earlier).equals(journal(result)))
                .flatMap(Measuring::data)
                .map(Measuring::identity)
                .collect(Collectors.toSet());
        return data(result).filter(made -> !known.contains(identity(made))).toList();
    }

    private static Optional<String> journal(Result result) {
        return result.provenance()
                .flatMap(made -> Optional.ofNullable(made.settings().get(JOURNAL)));
    }

    private static Object identity(Measurement made) {
        return List.of(made.conditions().number("step"), made.conditions().number(Conditions.TIME), made.size());
    }

    private static Stream<Measurement> data(Result result) {
        return Stream.concat(result.spectra().stream(), result.records().stream());
    }
}
