package org.argand.workbench.internal.measure;

import java.util.Optional;
import java.util.function.Consumer;
import org.argand.core.ArgandException;
import org.argand.core.UsageException;
import org.argand.instruments.PlanLine;
import org.argand.workbench.internal.forms.FormValues;
import org.argand.workbench.internal.forms.SettingsForm;
import org.argand.workbench.internal.instrument.PlanDraft;
import org.argand.workbench.internal.instrument.PlanDraft.Row;
import org.argand.workbench.internal.instrument.PlanSummary;
import org.argand.workbench.internal.instrument.ProjectPlan;
import org.argand.workbench.internal.instrument.StepFields;
import org.argand.workbench.internal.instrument.StepKind;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.Page;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The fields of the selected step. What is typed goes into the plan at the next pause. */
final class StepForm {
    private final Session session;
    private final ProjectPlan plan;
    private final Label title;
    private final Label purpose;
    private final Label problem;
    private final Composite fields;

    /** The plan that the fields agree with. They are made anew when it changes by any other way than typing. */
    private String agreed = "";

    private int line = -1;
    private String refused = "";

    StepForm(Composite parent, Session session, ProjectPlan plan) {
        this.session = session;
        this.plan = plan;
        title = Ui.heading(parent, "");
        purpose = Ui.hint(parent, "");
        problem = Ui.tinted(Ui.paragraph(parent, ""), Theme::warning);
        fields = Ui.row(parent, 1);
    }

    /** Why the entries are not in the plan; empty if they are. */
    String refused() {
        return refused;
    }

    void setFocus() {
        fields.setFocus();
    }

    void show(PlanDraft draft, int selectedLine) {
        if (draft.text().equals(agreed) && selectedLine == line) {
            return;
        }
        agreed = draft.text();
        line = selectedLine;
        refused = "";
        Ui.clear(fields);
        Optional<Row> row = draft.row(line);
        Optional<StepKind> kind = row.map(Row::word).flatMap(StepKind::of);
        Ui.setText(title, row.map(PlanSummary::title).orElse("No step is selected"));
        Ui.setText(
                purpose,
                kind.map(StepKind::purpose).orElse(row.isEmpty() ? "Select one in the list to see its settings." : ""));
        Ui.setText(problem, "");
        if (row.isPresent()) {
            Optional<PlanLine> content = draft.content(row.get());
            if (kind.isPresent() && content.isPresent()) {
                addFields(new StepFields(kind.get(), content.get(), session.catalog()));
            } else {
                addLineAsTyped(draft.raw(row.get().line()));
            }
        }
        Page.relayout(fields);
    }

    void showProblem(PlanSummary checked) {
        boolean own = checked.faulty().filter(row -> row.line() == line).isPresent();
        Ui.setText(problem, refused.isEmpty() && own ? checked.check().problem().orElse("") : refused);
    }

    private void addFields(StepFields step) {
        FormValues values = new FormValues(step.settings(), step.entries());
        Consumer<Row> change = row -> {
            PlanLine typed = step.line(values.text());
            PlanDraft changed = plan.draft().change(row, typed).draft();
            agreed = step.isOtherEquipment(typed.argument()) ? "" : changed.text();
            plan.edit("Change Step", changed);
        };
        SettingsForm.withAdvanced(fields, values, session.catalog(), setting -> commitSoon(change));
    }

    /** For a line that is not understood, and so has no fields. */
    private void addLineAsTyped(String raw) {
        Ui.label(fields, "Line");
        Text text = Ui.wide(new Text(fields, SWT.BORDER));
        text.setText(raw);
        text.addListener(SWT.Modify, event -> {
            String typed = text.getText();
            commitSoon(row -> {
                PlanDraft changed = plan.draft().retype(row, typed).draft();
                agreed = changed.text();
                plan.edit("Change Step", changed);
            });
        });
    }

    private void commitSoon(Consumer<Row> change) {
        int edited = line;
        Views.commitSoon(fields, () -> {
            try {
                refused = "";
                plan.draft().row(edited).ifPresent(change);
            } catch (UsageException e) {
                refused = "This entry is not in the plan: " + ArgandException.describe(e) + ".";
            }
            session.changes().fire();
        });
    }
}
