package org.argand.workbench.internal.spectra;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.argand.core.Measurement;
import org.argand.core.plot.Plot;
import org.argand.project.Item;
import org.argand.project.StoredResult;
import org.argand.workbench.internal.chart.ChartPane;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.results.ResultPanel;
import org.argand.workbench.internal.results.Runs;
import org.argand.workbench.internal.results.Workflows;
import org.argand.workbench.internal.session.Edition;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.session.Task;
import org.argand.workbench.internal.widgets.Page;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** A running measurement: its points as they arrive, the time left and the operator's prompts. Then its validated result. */
public final class MeasurePart {
    private final Session session;
    private final Runs runs;
    private final StackLayout stack = new StackLayout();
    private final Composite running;
    private final Page finished;
    private final Label status;
    private final ProgressBar bar;
    private final Composite promptRow;
    private final Label request;
    private final SashForm plots;
    private final List<ChartPane> panes;
    private Optional<Measurement> drawn = Optional.empty();
    private Optional<?> shownResult = Optional.of("nothing yet");

    @Inject
    public MeasurePart(Composite parent, Session session, Runs runs) {
        this.session = session;
        this.runs = runs;
        parent.setLayout(stack);
        finished = new Page(parent, 12);
        running = new Composite(parent, SWT.NONE);
        Ui.column(running);
        Composite head = Ui.row(running, 2);
        status = Ui.paragraph(head, "");
        Ui.button(head, "Stop measuring", () -> runs.measurement().ifPresent(Task::cancel));
        bar = Ui.wide(new ProgressBar(running, SWT.SMOOTH));
        promptRow = Ui.row(running, 3);
        request = Ui.tinted(Ui.heading(promptRow, ""), Theme::accent);
        Ui.button(promptRow, "Continue", () -> answer(true));
        Ui.button(promptRow, "Decline", () -> answer(false));
        plots = Ui.fill(new SashForm(running, SWT.VERTICAL));
        ChartPane upper = new ChartPane(plots);
        SashForm lower = new SashForm(plots, SWT.HORIZONTAL);
        panes = List.of(upper, new ChartPane(lower), new ChartPane(lower));
        plots.setWeights(58, 42);
        Views.follow(parent, session.activity(), this::refresh);
        Views.follow(parent, session.changes(), this::refresh);
    }

    private void answer(boolean proceed) {
        runs.measurement()
                .flatMap(Task::prompt)
                .ifPresent(prompt -> prompt.answer().complete(proceed));
    }

    private void refresh() {
        runs.measurement().ifPresentOrElse(this::showRunning, this::showFinished);
        Control top = runs.measurement().isPresent() ? running : finished.control();
        if (stack.topControl != top) {
            stack.topControl = top;
            running.getParent().layout();
        }
    }

    private void showRunning(Task task) {
        Ui.setText(status, task.status());
        bar.setSelection((int) (100 * task.fraction()));
        Ui.setShown(promptRow, task.prompt().isPresent());
        task.prompt().ifPresent(prompt -> Ui.setText(request, prompt.request()));
        plots.setVisible(task.soFar().isPresent());
        if (!task.soFar().equals(drawn)) {
            drawn = task.soFar();
            List<Plot> live = drawn.map(LivePlots::of).orElse(List.of());
            for (int i = 0; i < live.size(); i++) {
                panes.get(i).show(Drawing.of(live.get(i)));
            }
        }
    }

    private void showFinished() {
        Optional<StoredResult> result = runs.measured();
        if (!result.equals(shownResult)) {
            shownResult = result;
            finished.rebuild(body -> {
                Ui.heading(body, result.map(Item::name).orElse("No measurement is running"));
                Composite row = Ui.links(body);
                Workflows.byCategory(session.catalog(), Edition.current())
                        .getOrDefault(Runs.MEASURE_CATEGORY, List.of())
                        .forEach(workflow -> Ui.link(row, workflow.label() + "…", () -> runs.choose(workflow.id())));
                result.ifPresent(stored -> new ResultPanel(body, stored.result()).addAll(fit -> {}));
            });
        }
    }
}
