package org.argand.workbench.internal.results;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.batch.Recipe;
import org.argand.core.ArgandException;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.io.AtomicFile;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Workflow;
import org.argand.project.Dataset;
import org.argand.workbench.internal.forms.SettingsForm;
import org.argand.workbench.internal.project.Imports;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.FileChooser;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.Icons;
import org.argand.workbench.internal.widgets.Page;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;

/** The form of the chosen workflow, made from its declaration, under the button that runs it. */
final class FormColumn {
    private final Session session;
    private final Runs runs;
    private final Label title;
    private final Label description;
    private final Button run;
    private final Label status;
    private final Label conditions;
    private final Composite own;
    private final Composite driver;

    private final Link recipe;
    private Optional<WorkflowForm> entries = Optional.empty();
    private Optional<SettingsForm> ownFields = Optional.empty();
    private Optional<SettingsForm> driverFields = Optional.empty();
    private List<ConditionUse> uses = List.of();
    private Inputs inputs = Inputs.NONE;
    private int shownChoice = -1;

    FormColumn(Composite column, Session session, Runs runs, Imports imports) {
        this.session = session;
        this.runs = runs;
        title = Ui.heading(column, "");
        description = Ui.hint(column, "");
        Composite buttons = Ui.row(column, 2);
        run = Ui.wide(Ui.button(buttons, "Run", this::run));
        run.setImage(Icons.get("run"));
        run.setToolTipText("Or press Enter in a field");
        Ui.menuButton(
                buttons,
                "Other workflow",
                menu -> Workflows.fill(
                        session.catalog(),
                        category -> Ui.submenu(menu, category),
                        (group, workflow) -> Ui.menuItem(group, workflow.label(), () -> runs.choose(workflow.id()))));
        status = Ui.hint(column, "");
        conditions = Ui.hint(column, "");
        conditions.setFont(Fonts.small());
        GridDataFactory.fillDefaults().hint(60, 8).applyTo(new Label(column, SWT.SEPARATOR | SWT.HORIZONTAL));
        own = Ui.row(column, 1);
        driver = Ui.row(column, 1);
        Composite links = Ui.links(column);
        Ui.link(links, "Reset", () -> {
            runs.remember(runs.chosen(), Map.of());
            runs.renewForm();
        });
        recipe = Ui.link(
                links, "Save as recipe…", () -> attempt(settings -> saveRecipe(settings, imports.lastOptions())));
        recipe.setToolTipText("For 'argand batch', which runs it over whole folders");
        runOnEnter(column);
        Views.follow(column, session.changes(), this::refresh);
    }

    private void runOnEnter(Composite column) {
        Listener entered = event -> {
            Control outer = event.widget instanceof Text text ? text : null;
            while (outer != null && outer != column) {
                outer = outer.getParent();
            }
            if (outer != null && run.isEnabled()) {
                run();
            }
        };
        column.getDisplay().addFilter(SWT.DefaultSelection, entered);
        column.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.DefaultSelection, entered));
    }

    void setFocus() {
        if (!own.setFocus()) {
            run.setFocus();
        }
    }

    private void run() {
        attempt(settings -> runs.start(runs.chosen(), settings, true));
    }

    /** A refusal stands beside the field that it is about, or else under the button. */
    private void attempt(Consumer<Map<String, String>> action) {
        showInputs();
        if (entries.isEmpty()
                || ownFields.filter(SettingsForm::showFirstProblem).isPresent()
                || driverFields.filter(SettingsForm::showFirstProblem).isPresent()) {
            return;
        }
        try {
            action.accept(entries.get().text());
        } catch (ArgandException e) {
            String cause = ArgandException.describe(e);
            if (ownFields.filter(fields -> fields.showRefusal(cause)).isEmpty()) {
                Ui.setText(
                        Ui.tinted(status, Theme::warning), entries.get().own().inPlainWords(cause));
                Page.relayout(status);
            }
        }
    }

    private void saveRecipe(Map<String, String> settings, Map<String, String> importOptions) {
        RecipeDraft draft = new RecipeDraft(session.project(), session.catalog(), importOptions);
        Recipe whole = draft.finish(runs.inputsFor(inputs).stream().findFirst(), runs.chosen(), settings);
        whole.check(Context.of(session.catalog()));
        FileChooser.save(run.getShell(), "Save Recipe", runs.chosen() + ".recipe", Map.of("Batch recipe", "recipe"))
                .ifPresent(file -> {
                    AtomicFile.write(file, whole.text());
                    session.say("Wrote " + file + " with " + String.join(", ", draft.steps())
                            + "; 'argand batch' runs it over folders.");
                    if (!draft.omissions().isEmpty()) {
                        session.front().warn(String.join("\n", draft.omissions()));
                    }
                });
    }

    private void refresh() {
        if (shownChoice != runs.choices()) {
            shownChoice = runs.choices();
            build();
        }
        showInputs();
    }

    private void showInputs() {
        String obstacle = runs.obstacle(inputs);
        List<Dataset> given = runs.inputsFor(inputs);
        String target = given.size() == 1
                ? "On " + given.getFirst().name() + "."
                : "On " + given.size() + " " + inputs.kind().noun(given.size())
                        + (inputs.separately() ? ", each by itself." : " together.");
        String before = status.getText() + conditions.getText();
        Ui.setText(Ui.tinted(status, Theme::muted), given.isEmpty() || !obstacle.isEmpty() ? obstacle : target);
        showConditions(given);
        run.setEnabled(entries.isPresent() && obstacle.isEmpty());
        recipe.setVisible(entries.isPresent() && inputs.separately());
        if (!before.equals(status.getText() + conditions.getText())) {
            Page.relayout(status);
        }
    }

    /** Only those that the data lack, and that no field can stand in for, are worth the room. */
    private void showConditions(List<Dataset> given) {
        Set<String> known =
                new HashSet<>(given.isEmpty() ? List.of() : session.selection().conditionNames());
        entries.ifPresent(form -> form.own().settings().stream()
                .filter(setting -> setting.kind() == Setting.Kind.NUMBER)
                .forEach(setting -> known.add(setting.key())));
        List<ConditionUse> lacking = uses.stream()
                .filter(use -> Stream.of(use.name().split("\\W+")).noneMatch(known::contains))
                .toList();
        String needed = lacking.stream()
                .filter(ConditionUse::required)
                .map(use -> "It needs the condition " + use.name() + ": " + use.purpose() + ". ")
                .collect(Collectors.joining());
        String useful = lacking.stream()
                .filter(use -> !use.required())
                .map(ConditionUse::name)
                .collect(Collectors.joining(", "));
        Ui.setText(
                Ui.tinted(conditions, needed.isEmpty() || given.isEmpty() ? Theme::muted : Theme::warning),
                needed
                        + (useful.isEmpty() ? "" : "It can also use: " + useful + ". ")
                        + (lacking.isEmpty() ? "" : "Conditions are set on the Data page."));
        conditions.setToolTipText(
                Ui.literal(uses.stream().map(ConditionUse::describe).collect(Collectors.joining("\n"))));
    }

    /** A broken plug-in's workflow shows its fault in place of a form. */
    private void build() {
        entries = Optional.empty();
        ownFields = Optional.empty();
        driverFields = Optional.empty();
        inputs = Inputs.NONE;
        uses = List.of();
        List.of(own, driver).forEach(Ui::clear);
        Ui.setShown(driver, false);
        try {
            Contribution<Workflow> workflow = session.catalog().require(ExtensionPoint.WORKFLOWS, runs.chosen());
            Ui.setText(title, workflow.label());
            Ui.setText(description, workflow.description());
            List<Setting<?>> declared = Job.settingsOf(workflow.get());
            WorkflowForm form = new WorkflowForm(declared, runs.entered(workflow.id(), declared), session.catalog());
            addFields(workflow, form);
            uses = workflow.get().conditions();
            inputs = form.inputsOf(workflow.get());
            entries = Optional.of(form);
        } catch (RuntimeException | LinkageError e) {
            Ui.tinted(Ui.paragraph(own, ArgandException.describe(e)), Theme::warning);
        }
        Ui.setShown(own, own.getChildren().length > 0);
        Page.relayout(own);
    }

    private void addFields(Contribution<Workflow> workflow, WorkflowForm form) {
        Runnable edited = () -> {
            inputs = form.inputsOf(workflow.get());
            runs.remember(workflow.id(), form.text());
            showInputs();
        };
        ownFields = Optional.of(SettingsForm.withAdvanced(own, form.own(), session.catalog(), setting -> {
            if (form.edited(setting)) {
                addDriversFields(form, edited);
            }
            edited.run();
        }));
        addDriversFields(form, edited);
    }

    private void addDriversFields(WorkflowForm form, Runnable edited) {
        Ui.clear(driver);
        driverFields = form.chosenInstrument()
                .filter(choice -> !form.driver().settings().isEmpty())
                .map(choice -> {
                    Ui.heading(driver, choice.label());
                    return new SettingsForm(driver, form.driver(), session.catalog(), setting -> edited.run());
                });
        Ui.setShown(driver, driverFields.isPresent());
        Page.relayout(driver);
    }
}
