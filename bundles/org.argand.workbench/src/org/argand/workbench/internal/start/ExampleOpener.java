package org.argand.workbench.internal.start;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.argand.core.InputException;
import org.argand.core.Origin;
import org.argand.core.Progress;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Outcome;
import org.argand.project.Dataset;
import org.argand.project.Item;
import org.argand.project.Project;
import org.argand.project.ProjectDocument;
import org.argand.workbench.internal.instrument.Measuring;
import org.argand.workbench.internal.instrument.ProjectPlan;
import org.argand.workbench.internal.project.Reading;
import org.argand.workbench.internal.results.Runs;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.session.View;

/** Opens an example as a project of its own, so that simulated data never mix with the user's. */
public final class ExampleOpener {
    private final Session session;
    private final Runs runs;
    private final ProjectPlan plan;
    private final BooleanSupplier mayLeave;

    /** The last example as it was when it was ready. While it is unchanged, there is nothing to save. */
    private Optional<Project> untouched = Optional.empty();

    /** @param mayLeave asks the user before the present project is given up */
    public ExampleOpener(Session session, Runs runs, ProjectPlan plan, BooleanSupplier mayLeave) {
        this.session = session;
        this.runs = runs;
        this.plan = plan;
        this.mayLeave = mayLeave;
    }

    public void open(StartExample example) {
        session.commitTyping();
        boolean free = session.tasks().running().isEmpty()
                && untouched.filter(last -> last == session.project()).isPresent();
        if (free || mayLeave.getAsBoolean()) {
            ProjectDocument document = ProjectDocument.create();
            session.replace(document);
            session.tasks().start(example.title(), task -> load(example, document, task), data -> show(example, data));
        }
    }

    /** An example never starts an instrument: for that, the user presses Start. */
    private Optional<Job> job(StartExample example, Progress progress) {
        return Optional.of(example.workflow())
                .filter(id -> !id.isEmpty())
                .map(id -> Job.of(Context.of(session.catalog()).withProgress(progress), id, example.settings()))
                .filter(job -> !job.workflow().attribute("category").equals(Measuring.CATEGORY)
                        && !example.settings().containsKey("instrument"));
    }

    private Selection load(StartExample example, ProjectDocument document, Progress progress) {
        List<Path> files = example.files().stream()
                .filter(file -> !ProjectPlan.isPlan(file))
                .toList();
        List<Reading> readings =
                files.isEmpty() ? List.of() : Reading.ofAll(files, Map.of(), session.catalog(), progress);
        readings.stream()
                .map(Reading::failure)
                .filter(cause -> !cause.isEmpty())
                .findFirst()
                .ifPresent(cause -> {
                    throw new InputException(cause);
                });
        document.edit("Import", editor -> readings.forEach(reading -> reading.addTo(editor, Origin::name)));
        Selection all = Selection.allData(document.project());
        job(example, progress).ifPresent(job -> run(job, all, document));
        return all;
    }

    private static void run(Job job, Selection all, ProjectDocument document) {
        List<Dataset> inputs = all.datasets();
        List<Outcome> outcomes = new ArrayList<>();
        job.runAll(inputs.stream().map(all::input).toList(), outcomes::add);
        String label = job.workflow().label();
        document.edit(label, editor -> {
            for (int i = 0; i < outcomes.size(); i++) {
                switch (outcomes.get(i)) {
                    case Outcome.Done done ->
                        editor.addResult(label, done.result(), outcomes.size() > 1 ? List.of(inputs.get(i)) : inputs);
                    case Outcome.Failed failed ->
                        throw new InputException(label + ": " + failed.cause(), failed.failure());
                }
            }
        });
    }

    private void show(StartExample example, Selection data) {
        boolean onlyResult = data.ids().isEmpty();
        session.select(
                onlyResult ? session.project().results().stream().map(Item::id).toList() : data.ids());
        if (example.page() == View.WORKFLOW && !example.workflow().isEmpty()) {
            runs.remember(example.workflow(), example.settings());
            runs.choose(example.workflow());
        } else {
            session.front().reveal(example.page());
        }
        example.files().stream().filter(ProjectPlan::isPlan).forEach(plan::open);
        session.say(example.sentence());
        untouched = Optional.of(session.project());
    }
}
