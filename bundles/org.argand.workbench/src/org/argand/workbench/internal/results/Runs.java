package org.argand.workbench.internal.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.Progress;
import org.argand.core.UsageException;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Workflow;
import org.argand.project.Dataset;
import org.argand.project.Editor;
import org.argand.project.Item;
import org.argand.project.ProjectDocument;
import org.argand.workbench.internal.circuit.CircuitDraft;
import org.argand.workbench.internal.circuit.CircuitEditor;
import org.argand.workbench.internal.instrument.Measuring;
import org.argand.workbench.internal.session.Edition;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.session.Task;
import org.argand.workbench.internal.session.View;

/** Runs workflows on the selection in the background, and stores what they return as one step of the undo history. */
public final class Runs {
    private static final String FIT = "fit";

    /** What these make is the point of running them, so it joins the project's data at once. */
    private static final Set<String> MAKERS = Set.of("Correct", "Time domain", Measuring.CATEGORY);

    /**
     * What a run has added to the project.
     *
     * @param result the id of the result, or of the overview of many
     */
    private record Stored(String result, boolean overview, boolean stopped) {}

    /**
     * A run as it was started.
     *
     * @param many whether it is one run for each of several inputs
     */
    private record Request(Contribution<Workflow> workflow, List<Dataset> inputs, boolean many) {}

    private final Session session;
    private final CircuitEditor circuits;
    private final Measuring measuring;
    private final Map<String, Map<String, String>> entered = new HashMap<>();
    private String chosen;
    private int choices;

    public Runs(Session session, CircuitEditor circuits) {
        this.session = session;
        this.circuits = circuits;
        chosen = Workflows.opening(session.catalog(), Edition.current());
        measuring = new Measuring(session);
    }

    /** What runs the workflows that drive an instrument. */
    public Measuring measuring() {
        return measuring;
    }

    /** The workflow whose form is shown. */
    public String chosen() {
        return chosen;
    }

    /** Counts the calls of {@link #renewForm}, so that the form knows when to start afresh. */
    public int choices() {
        return choices;
    }

    public void choose(String workflowId) {
        if (Measuring.ON_PAGE.contains(workflowId)) {
            measuring.choose(workflowId);
            return;
        }
        chosen = workflowId;
        renewForm();
        session.front().reveal(View.WORKFLOW);
    }

    /** Has the form made again from what was last entered, which may have been in another perspective. */
    public void renewForm() {
        choices++;
        session.changes().fire();
    }

    /** What was last entered in a workflow's form. At first its circuit and values are the editor's, if it needs them. */
    public Map<String, String> entered(String workflowId, List<Setting<?>> declared) {
        Map<String, String> entries = new LinkedHashMap<>(entered.getOrDefault(workflowId, Map.of()));
        CircuitDraft draft = circuits.draft();
        for (Setting<?> setting : declared) {
            if (setting.kind() == Setting.Kind.CIRCUIT && setting.isRequired() && !entries.containsKey(setting.key())) {
                entries.put(setting.key(), draft.text());
                entries.putIfAbsent("values", circuits.valuesSetting());
            }
        }
        return entries;
    }

    public void remember(String workflowId, Map<String, String> settings) {
        entered.put(workflowId, settings);
    }

    /** The selected datasets that a workflow would get. */
    public List<Dataset> inputsFor(Inputs wanted) {
        return wanted.max() == 0
                ? List.of()
                : session.selection().datasets().stream()
                        .filter(dataset -> wanted.kind().accepts(dataset.measurement()))
                        .toList();
    }

    /** Why a workflow cannot run on the selection; empty if it can. */
    public String obstacle(Inputs wanted) {
        int count = inputsFor(wanted).size();
        boolean suits = count >= wanted.min() && (wanted.separately() || count <= wanted.max());
        return suits
                ? ""
                : wanted.separately()
                        ? "Select one or more " + wanted.kind().noun(2) + " in the project."
                        : "Select " + wanted.describe() + " in the project.";
    }

    /**
     * Checks the request, and starts it.
     *
     * @param showResult whether the result comes forward even if it is one fit, which the plots show anyway
     * @throws UsageException for a bad setting, or a selection that does not suit
     */
    public void start(String workflowId, Map<String, String> settings, boolean showResult) {
        session.commitTyping();
        Contribution<Workflow> workflow = session.catalog().require(ExtensionPoint.WORKFLOWS, workflowId);
        Context context = Context.of(session.catalog());
        Inputs wanted = Job.of(context, workflowId, settings).inputs();
        if (!obstacle(wanted).isEmpty()) {
            throw new UsageException(obstacle(wanted));
        }
        List<Dataset> inputs = inputsFor(wanted);
        Request request = new Request(workflow, inputs, wanted.separately() && inputs.size() > 1);
        if (!workflow.attribute("category").equals(Measuring.CATEGORY)) {
            launch(request, settings, showResult, task -> task);
        } else if (inputs.isEmpty()) {
            measuring.start(workflowId, settings);
        } else {
            measuring.watch(live -> launch(request, settings, showResult, live::alongside));
        }
    }

    private Task launch(
            Request request, Map<String, String> settings, boolean showResult, Function<Task, Progress> reporter) {
        Selection selection = session.selection();
        ProjectDocument document = session.document();
        Context context = Context.of(session.catalog());
        return session.tasks()
                .start(
                        request.workflow.label(),
                        task -> {
                            Job job =
                                    Job.of(context.withProgress(reporter.apply(task)), request.workflow.id(), settings);
                            return store(document, request, run(job, request.inputs, selection), task);
                        },
                        stored -> show(request.workflow, stored, showResult, selection));
    }

    /** A stop keeps the runs that are finished. */
    private static List<Outcome> run(Job job, List<Dataset> inputs, Selection selection) {
        List<Outcome> outcomes = new ArrayList<>();
        try {
            job.runAll(inputs.stream().map(selection::input).toList(), outcomes::add);
        } catch (CancellationException e) {
            if (outcomes.isEmpty()) {
                throw e;
            }
        }
        if (outcomes.getFirst() instanceof Outcome.Failed failed
                && !(job.inputs().separately() && inputs.size() > 1)) {
            throw new InputException(
                    (inputs.size() == 1
                                    ? inputs.getFirst().name()
                                    : job.workflow().label()) + ": " + failed.cause(),
                    failed.failure());
        }
        return outcomes;
    }

    private Stored store(ProjectDocument document, Request request, List<Outcome> outcomes, Progress progress) {
        Contribution<Workflow> workflow = request.workflow;
        List<Dataset> inputs = request.inputs;
        boolean many = request.many;
        boolean makes = inputs.isEmpty() || MAKERS.contains(workflow.attribute("category"));
        return document.editAndGet(workflow.label(), editor -> {
            String last = "";
            for (int i = 0; i < outcomes.size(); i++) {
                if (outcomes.get(i) instanceof Outcome.Done done) {
                    List<Dataset> own = many ? List.of(inputs.get(i)) : inputs;
                    last = editor.addResult(name(workflow, done.result()), done.result(), own);
                    if (makes) {
                        addData(editor, done.result(), own.isEmpty() ? "" : workflow.id());
                    }
                }
            }
            if (many) {
                last = editor.addResult(
                        workflow.label() + ", " + outcomes.size() + " runs",
                        RunsOverview.overview(outcomes, inputs.size()),
                        inputs.subList(0, outcomes.size()));
            }
            return new Stored(last, many, progress.isCancelled());
        });
    }

    private static String name(Contribution<Workflow> workflow, Result result) {
        if (!result.fits().isEmpty()) {
            FittedCircuit best = result.fits().getFirst();
            return (workflow.id().equals(FIT) ? "Fit" : workflow.label()) + ": "
                    + (best.model().isEmpty() ? best.circuit() : best.model());
        }
        return workflow.label() + (result.values().containsKey("verdict") ? ": " + result.text("verdict") : "");
    }

    /** The spectra and time records that a result holds. */
    static Stream<Measurement> data(Result result) {
        return Stream.concat(result.spectra().stream(), result.records().stream());
    }

    /**
     * Adds a result's {@link #data} to the project, and returns their ids.
     *
     * @param maker follows each name in brackets, unless it is empty or that name itself
     */
    static List<String> addData(Editor editor, Result result, String maker) {
        return data(result)
                .map(made -> {
                    String name = made.origin().name();
                    return editor.addDataset(
                            maker.isEmpty() || maker.equals(name) ? name : name + " (" + maker + ")", made);
                })
                .toList();
    }

    private void show(Contribution<Workflow> workflow, Stored stored, boolean showResult, Selection atStart) {
        session.say(workflow.label() + (stored.stopped ? ": stopped." : ": done."));
        if (session.selection().ids().equals(atStart.ids())) {
            // Otherwise the user has moved on, and is left in peace.
            List<String> data = atStart.datasets().stream().map(Item::id).toList();
            boolean found = new Selection(session.project(), data)
                    .result()
                    .map(Item::id)
                    .equals(Optional.of(stored.result));
            session.select(found ? data : List.of(stored.result));
            session.front().reveal(showResult || stored.overview ? View.WORKFLOW : View.FIT);
        }
    }
}
