package org.argand.workbench.internal.measure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.argand.core.ArgandException;
import org.argand.core.UsageException;
import org.argand.workbench.internal.instrument.PlanDraft;
import org.argand.workbench.internal.instrument.PlanDraft.Edit;
import org.argand.workbench.internal.instrument.PlanDraft.Row;
import org.argand.workbench.internal.instrument.PlanSummary;
import org.argand.workbench.internal.instrument.ProjectPlan;
import org.argand.workbench.internal.instrument.StepKind;
import org.argand.workbench.internal.session.Latest;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.FileChooser;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Edits the project's plan: the list of steps with its commands, and beside it the selected step's fields. */
final class PlanEditor {

    /**
     * Something that can be done to a step.
     *
     * @param edit gives nothing where it does not apply
     */
    private record Command(String label, int key, String keyName, BiFunction<PlanDraft, Row, Optional<Edit>> edit) {}

    private static final List<Command> COMMANDS = List.of(
            new Command("Remove", SWT.DEL, "Del", (draft, row) -> Optional.of(draft.remove(row))),
            new Command("Up", SWT.ALT | SWT.ARROW_UP, "Alt+Up", (draft, row) -> draft.move(row, -1)),
            new Command("Down", SWT.ALT | SWT.ARROW_DOWN, "Alt+Down", (draft, row) -> draft.move(row, 1)),
            new Command("Into loop", SWT.ALT | SWT.ARROW_RIGHT, "Alt+Right", PlanDraft::nest),
            new Command("Out of loop", SWT.ALT | SWT.ARROW_LEFT, "Alt+Left", PlanDraft::unnest));

    private final Session session;
    private final ProjectPlan plan;
    private final Latest latest;
    private final Map<Command, Button> buttons = new LinkedHashMap<>();
    private final StepList list;
    private final Label verdict;
    private final Label risks;
    private final StepForm form;
    private final Button rehearse;

    private int selected = -1;
    private List<?> checkedFor = List.of();
    private Optional<PlanSummary> summary = Optional.empty();

    PlanEditor(Composite content, Composite side, Session session, ProjectPlan plan) {
        this.session = session;
        this.plan = plan;
        latest = new Latest(session.front());
        content.addListener(SWT.Dispose, event -> latest.cancel());
        Composite tools = Ui.flow(content);
        Ui.menuButton(tools, "Plan", this::fillFileMenu);
        Ui.menuButton(tools, "Add", this::fillAddMenu);
        for (Command command : COMMANDS) {
            Button button = Ui.button(tools, command.label, () -> perform(command));
            button.setToolTipText(command.keyName);
            buttons.put(command, button);
        }
        list = new StepList(content, false);
        verdict = Ui.paragraph(content, "");
        risks = Ui.tinted(Ui.paragraph(content, ""), Theme::warning);
        rehearse = new Button(side, SWT.CHECK);
        rehearse.setText("Rehearse on the simulator");
        rehearse.setToolTipText("In place of the plan's instrument and devices");
        rehearse.addListener(SWT.Selection, event -> refresh());
        form = new StepForm(side, session, plan);

        list.control().addListener(SWT.Selection, event -> {
            session.commitTyping();
            selected = list.selectedLine();
            refresh();
        });
        list.control().addListener(SWT.DefaultSelection, event -> form.setFocus());
        list.control().addListener(SWT.KeyDown, this::key);
        Ui.contextMenu(list.control(), menu -> {
            fillAddMenu(Ui.submenu(menu, "Add"));
            COMMANDS.forEach(
                    command -> Ui.menuItem(menu, command.label + "\t" + command.keyName, () -> perform(command))
                            .setEnabled(outcome(command).isPresent()));
        });
    }

    private void fillFileMenu(Menu menu) {
        Ui.menuItem(menu, "New", () -> attempt(plan::startNew));
        Ui.menuItem(
                menu,
                "Open…",
                () -> FileChooser.open(list.control().getShell(), "Open Plan").stream()
                        .findFirst()
                        .ifPresent(plan::open));
        Ui.menuItem(
                menu,
                "Save As…",
                () -> FileChooser.save(
                                list.control().getShell(),
                                "Save Plan",
                                (plan.name().isEmpty() ? "Untitled" : plan.name()) + ProjectPlan.EXTENSION,
                                Map.of("Measurement plan", ProjectPlan.EXTENSION.substring(1)))
                        .ifPresent(file -> attempt(() -> plan.save(file))));
        new MenuItem(menu, SWT.SEPARATOR);
        Ui.menuItem(
                menu,
                "Resume from a Journal…",
                () -> FileChooser.open(list.control().getShell(), "Resume from a Journal").stream()
                        .findFirst()
                        .ifPresent(journal -> attempt(() -> plan.resume(journal))));
    }

    private void attempt(Runnable action) {
        try {
            session.commitTyping();
            action.run();
        } catch (ArgandException e) {
            session.front().warn(ArgandException.describe(e));
        }
    }

    private void fillAddMenu(Menu menu) {
        for (StepKind kind : StepKind.values()) {
            if (kind == StepKind.INSTRUMENT) {
                new MenuItem(menu, SWT.SEPARATOR);
            }
            boolean present = kind == StepKind.INSTRUMENT
                    && plan.draft().rows().stream().anyMatch(row -> row.word().equals("instrument"));
            if (!present) {
                Ui.menuItem(menu, kind.title(), () -> {
                    session.commitTyping();
                    apply(
                            "Add Step",
                            plan.draft().add(kind.example(), plan.draft().row(selected)));
                });
            }
        }
    }

    private void key(Event event) {
        for (Command command : COMMANDS) {
            if (command.key == (event.stateMask | event.keyCode)) {
                event.doit = false;
                perform(command);
            }
        }
    }

    private Optional<Edit> outcome(Command command) {
        PlanDraft draft = plan.draft();
        return draft.row(selected).flatMap(row -> command.edit.apply(draft, row));
    }

    private void perform(Command command) {
        session.commitTyping();
        outcome(command).ifPresent(edit -> apply(command.key == SWT.DEL ? "Remove Step" : "Move Step", edit));
    }

    private void apply(String label, Edit edit) {
        selected = edit.line();
        plan.edit(label, edit.draft());
        refresh();
        list.control().setFocus();
    }

    /**
     * Runs the plan as it is shown.
     *
     * @throws UsageException if it cannot run
     */
    void start() {
        session.commitTyping();
        if (!form.refused().isEmpty()) {
            throw new UsageException(form.refused());
        }
        plan.start(rehearse.getSelection());
    }

    void refresh() {
        PlanDraft draft = plan.draft();
        selected = draft.row(selected).map(Row::line).orElse(-1);
        list.show(draft, selected);
        form.show(draft, selected);
        buttons.forEach((command, button) -> button.setEnabled(outcome(command).isPresent()));
        boolean rehearsal = rehearse.getSelection();
        List<?> wanted = List.of(draft.text(), rehearsal);
        if (!wanted.equals(checkedFor)) {
            checkedFor = wanted;
            summary = Optional.empty();
            latest.compute(() -> new PlanSummary(draft, plan.check(draft, rehearsal)), checked -> {
                summary = Optional.of(checked);
                show(checked);
            });
        }
        summary.ifPresent(this::show);
    }

    private void show(PlanSummary checked) {
        list.mark(checked, Optional.empty());
        form.showProblem(checked);
        boolean wrong = checked.check().problem().isPresent();
        Ui.setText(
                Ui.tinted(verdict, wrong ? Theme::warning : Theme::muted),
                (plan.name().isEmpty() || wrong ? "" : plan.name() + ": ") + checked.verdict());
        Ui.setText(risks, String.join(" ", checked.check().risks()));
    }
}
