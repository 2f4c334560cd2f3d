package org.argand.workbench.internal.project;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.ArgandException;
import org.argand.core.Conditions;
import org.argand.core.Value;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Result;
import org.argand.formats.FileConditions;
import org.argand.project.Dataset;
import org.argand.project.Item;
import org.argand.project.Project;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.ExportPrompt;
import org.argand.workbench.internal.widgets.FileChooser;
import org.argand.workbench.internal.widgets.Grid;
import org.argand.workbench.internal.widgets.Prompts;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/** An editable table of all datasets' conditions. Its buttons fill in the selected datasets. */
public final class ConditionsPart {
    private final Session session;
    private final Label hint;
    private final Composite buttons;
    private final Grid<Dataset> grid;
    private @Nullable Project shown;

    @Inject
    public ConditionsPart(Composite parent, Session session) {
        this.session = session;
        Ui.column(parent);
        buttons = Ui.flow(parent);
        Ui.button(buttons, "Set…", this::setValues);
        Ui.button(buttons, "From file names…", this::fromNames);
        Ui.button(buttons, "From a table…", this::fromTable);
        Ui.button(
                buttons,
                "Export…",
                () -> ExportPrompt.ask(
                        parent.getShell(),
                        "conditions",
                        Result.builder()
                                .table(ProjectReport.datasets(Selection.allData(session.project())))
                                .build(),
                        Map.of()));
        hint = Ui.hint(parent, "");
        grid = new Grid<>(parent);
        Ui.fill(grid.control())
                .addListener(
                        SWT.Selection,
                        event -> session.select(
                                grid.selection().stream().map(Item::id).toList()));
        Views.follow(parent, session.changes(), this::refresh);
    }

    private void refresh() {
        Project project = session.project();
        if (project != shown) {
            shown = project;
            Selection all = Selection.allData(project);
            List<Grid.Column<Dataset>> columns =
                    new ArrayList<>(List.of(Grid.Column.of("Dataset", SWT.LEFT, Item::name)));
            for (String name : all.conditionNames()) {
                int alignment =
                        ConditionEdits.unitAmong(project.datasets(), name).isPresent() ? SWT.RIGHT : SWT.LEFT;
                columns.add(Grid.Column.<Dataset>of(
                                name,
                                alignment,
                                dataset -> all.conditions(dataset)
                                        .values()
                                        .getOrDefault(name, Value.of(""))
                                        .display())
                        .onClick((row, column) -> edit(row, column, name)));
            }
            grid.show(columns, project.datasets());
        }
        Set<Dataset> selected = Set.copyOf(session.selection().datasets());
        if (!selected.equals(Set.copyOf(grid.selection()))) {
            grid.control()
                    .setSelection(IntStream.range(0, grid.rows().size())
                            .filter(i -> selected.contains(grid.rows().get(i)))
                            .toArray());
        }
        buttons.setEnabled(!project.datasets().isEmpty());
        Ui.setText(
                hint,
                project.datasets().isEmpty()
                        ? "The project has no data yet."
                        : "Click a cell to edit it, such as 25 °C. The buttons fill in "
                                + (selected.isEmpty()
                                        ? "all rows."
                                        : selected.size() == 1
                                                ? "the selected row."
                                                : "the " + selected.size() + " selected rows."));
    }

    private List<Dataset> targets() {
        session.commitTyping();
        return session.selection().datasets().isEmpty()
                ? session.project().datasets()
                : session.selection().datasets();
    }

    private void edit(int row, int column, String name) {
        String id = grid.rows().get(row).id();
        if (name.equals(Conditions.SAMPLE) && grid.rows().get(row).sampleId().isPresent()) {
            session.say(
                    "This is the sample that the dataset is in; rename it or move the dataset in the project's tree.");
            return;
        }
        grid.edit(
                row,
                column,
                ConditionEdits.text(grid.rows().get(row).conditions().values().get(name)),
                text -> session.project()
                        .find(Dataset.class, id)
                        .ifPresent(dataset -> apply(
                                "Edit Condition",
                                () -> ConditionEdits.typed(
                                        dataset, name, text, session.project().datasets()))));
    }

    private void setValues() {
        Prompts.text(
                        buttons.getShell(),
                        "Set Conditions",
                        "NAME=VALUE, with commas between several: temperature=25 °C, area=1.5 cm²",
                        "")
                .ifPresent(text -> apply(
                        "Set Conditions",
                        () -> ConditionEdits.from(
                                FileConditions.NONE.withValues(
                                        Setting.assignments("conditions", "").parse(text)),
                                targets())));
    }

    private void fromNames() {
        String example = Stream.of(
                        targets().getFirst().measurement().origin().file().split("[/\\\\]"))
                .reduce("", (folder, name) -> name);
        Prompts.text(
                        buttons.getShell(),
                        "Conditions from File Names",
                        "Put {name} where a value stands, with its unit after it, and * for anything else.\nFor example cell{sample}_{temperature}C, or eis-{temperature}C/* for a folder.",
                        example)
                .ifPresent(pattern -> apply(
                        "Conditions from File Names",
                        () -> ConditionEdits.from(FileConditions.NONE.withPattern(pattern), targets())));
    }

    private void fromTable() {
        FileChooser.open(buttons.getShell(), "A table with a column 'file', and one for each condition").stream()
                .findFirst()
                .ifPresent(table -> apply(
                        "Conditions from a Table",
                        () -> ConditionEdits.from(FileConditions.NONE.withTable(table), targets())));
    }

    /** The remarks come later, since this may be called while a cell's editor closes. */
    private void apply(String label, Supplier<ConditionEdits.Outcome> change) {
        List<String> remarks = new ArrayList<>();
        try {
            ConditionEdits.Outcome outcome = change.get();
            outcome.store(session, label);
            remarks.addAll(outcome.remarks());
        } catch (ArgandException e) {
            remarks.add(ArgandException.describe(e));
        }
        if (!remarks.isEmpty()) {
            session.front().execute(() -> session.front().warn(String.join("\n", remarks)));
        }
    }
}
