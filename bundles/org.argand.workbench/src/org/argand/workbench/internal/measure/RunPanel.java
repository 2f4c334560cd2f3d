package org.argand.workbench.internal.measure;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.argand.instruments.PlanCheck;
import org.argand.workbench.internal.instrument.LiveProgress.Position;
import org.argand.workbench.internal.instrument.Measuring;
import org.argand.workbench.internal.instrument.PlanSummary;
import org.argand.workbench.internal.instrument.ProjectPlan;
import org.argand.workbench.internal.session.Task;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** How far a measurement is and how long it will take, and what it asks of the operator. It counts down each second. */
final class RunPanel {
    private static final int TICK_MS = 1000;
    /** From here on, the time of day at which it ends is worth saying. */
    private static final double LONG_S = 600;

    private final Measuring measuring;
    private final ProjectPlan plan;
    private final Composite progress;
    private final Label status;
    private final ProgressBar bar;
    private final Label risks;
    private final Composite promptRow;
    private final Label request;
    private final Runnable tick = this::refresh;

    private Optional<Task.Prompt> shownPrompt = Optional.empty();

    RunPanel(Composite parent, Measuring measuring, ProjectPlan plan) {
        this.measuring = measuring;
        this.plan = plan;
        progress = Ui.row(parent, 1);
        status = Ui.paragraph(progress, "");
        bar = Ui.wide(new ProgressBar(progress, SWT.SMOOTH));
        bar.setMaximum(1000);
        risks = Ui.tinted(Ui.paragraph(progress, ""), Theme::warning);
        promptRow = Ui.row(parent, 3);
        request = Ui.tinted(Ui.heading(promptRow, ""), Theme::accent);
        Ui.button(promptRow, "Continue", () -> answer(true));
        Ui.button(promptRow, "Decline", () -> answer(false));
    }

    /** Only the request that is shown is answered, even if the worker has gone on to another. */
    private void answer(boolean proceed) {
        shownPrompt.ifPresent(prompt -> prompt.answer().complete(proceed));
    }

    void refresh() {
        if (progress.isDisposed()) {
            return;
        }
        Optional<Measuring.Running> running = measuring.running();
        Ui.setShown(progress, running.isPresent());
        running.ifPresent(run -> {
            Ui.setText(status, status(run));
            bar.setSelection((int) (bar.getMaximum() * run.task().fraction()));
            Ui.setText(risks, String.join(" ", run.live().risks()));
            progress.getDisplay().timerExec(TICK_MS, tick);
        });
        shownPrompt = measuring.prompt();
        Ui.setShown(promptRow, shownPrompt.isPresent());
        shownPrompt.ifPresent(prompt -> Ui.setText(request, prompt.request()));
    }

    /** The task's own words serve where there is more to say than times, as while an oven heats. */
    private String status(Measuring.Running run) {
        Optional<Position> known = run.live()
                .position()
                .filter(position -> !run.task().isCancelled() && !Double.isNaN(position.stepLeftS()));
        Optional<PlanCheck> check = plan.running().map(started -> started.plan().check());
        if (known.isEmpty() || check.isEmpty() && known.get().step() > 1) {
            return run.task().status();
        }
        Position at = known.get();
        String end = at.totalLeftS() < LONG_S ? "" : ", until about " + clock(at.totalLeftS());
        String whole = PlanSummary.duration(at.totalLeftS()) + " left" + end;
        return check.filter(steps -> at.step() <= steps.stepCount())
                .map(steps -> "Step " + at.step() + " of " + steps.stepCount() + ": " + steps.describe(at.step())
                        + (at.stepLeftS() > 0 ? "; " + PlanSummary.duration(at.stepLeftS()) + " to go" : "")
                        + "\nIn all, " + whole)
                .orElse(run.task().title() + ": " + whole);
    }

    private static String clock(double aheadS) {
        LocalDateTime now = LocalDateTime.now();
        LocalDateTime end = now.plusSeconds((long) Math.min(aheadS, Integer.MAX_VALUE));
        return end.format(DateTimeFormatter.ofPattern(
                end.toLocalDate().equals(now.toLocalDate()) ? "HH:mm" : "HH:mm 'on' EEE d MMM", Locale.ENGLISH));
    }
}
