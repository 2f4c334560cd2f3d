package org.argand.workbench.internal.measure;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.argand.core.ArgandException;
import org.argand.workbench.internal.instrument.Measuring;
import org.argand.workbench.internal.instrument.PlanSummary;
import org.argand.workbench.internal.instrument.ProjectPlan;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.Icons;
import org.argand.workbench.internal.widgets.TaskPage;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** Measures one spectrum, one frequency against time or a whole plan, and shows the points as they arrive. */
public final class MeasurePage {
    private final Session session;
    private final Measuring measuring;
    private final ProjectPlan plan;
    private final Map<String, Button> modes = new LinkedHashMap<>();
    private final Button start;
    private final Button resume;
    private final Button stop;
    private final RunPanel progress;
    private final SashForm halves;
    private final Composite steps;
    private final Composite stepSide;
    private final PlanEditor editor;
    private final StepList runningSteps;
    private final MeasuredPanel measured;
    private final MeasurementForm form;

    private boolean wasRunning = true;

    @Inject
    public MeasurePage(Composite parent, Session session, Measuring measuring, ProjectPlan plan) {
        this.session = session;
        this.measuring = measuring;
        this.plan = plan;
        TaskPage page = new TaskPage(parent, 44);
        Composite head = Ui.row(page.content(), 4);
        Composite choices = Ui.links(head);
        addMode(choices, Measuring.SPECTRUM, "Spectrum");
        addMode(choices, Measuring.TRACK, "One frequency");
        addMode(choices, Measuring.PLAN, "Plan");
        resume =
                Ui.button(head, "Resume", () -> attempt(() -> plan.interrupted().ifPresent(plan::resume)));
        resume.setToolTipText("Go on with the plan that was interrupted");
        start = Ui.button(head, "Start", () -> attempt(this::start));
        start.setImage(Icons.get("run"));
        stop = Ui.button(
                head,
                "Stop",
                () -> measuring.running().ifPresent(run -> run.task().cancel()));
        stop.setToolTipText("Switches the output off, and keeps the points so far");
        resume.setLayoutData(new GridData());

        progress = new RunPanel(page.content(), measuring, plan);
        halves = Ui.fill(new SashForm(page.content(), SWT.VERTICAL));
        steps = new Composite(halves, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(steps);
        measured = new MeasuredPanel(halves, measuring, plan);
        halves.setWeights(42, 58);
        stepSide = Ui.row(page.controls(), 1);
        editor = new PlanEditor(steps, stepSide, session, plan);
        runningSteps = new StepList(page.controls(), true);
        form = new MeasurementForm(Ui.row(page.controls(), 1), session);
        Views.follow(parent, session.changes(), () -> {
            refresh();
            showResume();
        });
        Views.follow(parent, session.activity(), this::refresh);
    }

    private void addMode(Composite parent, String workflowId, String label) {
        Button button = new Button(parent, SWT.RADIO);
        button.setText(label);
        button.addListener(SWT.Selection, event -> {
            if (button.getSelection()) {
                measuring.choose(workflowId);
            }
        });
        modes.put(workflowId, button);
    }

    private void attempt(Runnable action) {
        try {
            action.run();
        } catch (ArgandException e) {
            session.front().warn(ArgandException.describe(e));
        }
    }

    private boolean showsPlan() {
        return measuring.mode().equals(Measuring.PLAN);
    }

    private void start() {
        if (showsPlan()) {
            editor.start();
        } else {
            measuring.start(measuring.mode(), form.settings());
        }
    }

    private void refresh() {
        boolean running = measuring.running().isPresent();
        modes.forEach((workflowId, button) -> button.setSelection(workflowId.equals(measuring.mode())));
        boolean hadFocus = start.isFocusControl();
        start.setEnabled(!running);
        stop.setEnabled(running);
        if (running != wasRunning) {
            wasRunning = running;
            showResume();
            if (hadFocus && running) {
                halves.setFocus();
            }
        }
        progress.refresh();
        measured.refresh();
        // A running plan cannot be changed. It is listed at the side, which leaves the room to the plots.
        Optional<ProjectPlan.Started> started = plan.running();
        boolean editing = showsPlan() && started.isEmpty();
        Ui.setShown(runningSteps.control(), started.isPresent());
        Ui.setShown(stepSide, editing);
        Ui.setShown(form.control(), !showsPlan() && started.isEmpty());
        boolean hasData = !editing || running || measuring.result().isPresent();
        if (steps.getVisible() != editing || measured.control().getVisible() != hasData) {
            steps.setVisible(editing);
            measured.control().setVisible(hasData);
            halves.layout();
        }
        if (started.isPresent()) {
            PlanSummary summary = started.get().plan();
            runningSteps.show(summary.draft(), -1);
            runningSteps.mark(summary, started.get().run().live().position().flatMap(at -> summary.rowOf(at.step())));
        } else if (editing) {
            editor.refresh();
        } else {
            form.show(measuring.mode());
        }
    }

    private void showResume() {
        Ui.setShown(
                resume,
                showsPlan()
                        && measuring.running().isEmpty()
                        && plan.interrupted().isPresent());
    }
}
