package org.argand.workbench.internal.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.argand.core.Conditions;
import org.argand.core.Value;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.Item;
import org.argand.project.Project;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.ExportPrompt;
import org.argand.workbench.internal.widgets.Grid;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/** An editable table of all datasets' conditions. */
public final class ConditionsTable {
    private final Session session;
    private final Label hint;
    private final Grid<Dataset> grid;
    private @Nullable Project shown;

    public ConditionsTable(Composite parent, Session session) {
        this.session = session;
        GridLayoutFactory.fillDefaults().applyTo(parent);
        hint = Ui.hint(parent, "");
        grid = new Grid<>(parent);
        Ui.fill(grid.control())
                .addListener(
                        SWT.Selection,
                        event -> session.select(
                                grid.selection().stream().map(Item::id).toList()));
        Ui.contextMenu(
                grid.control(),
                menu -> Ui.menuItem(
                        menu,
                        "Export Table…",
                        () -> ExportPrompt.ask(
                                parent.getShell(),
                                "conditions",
                                Result.builder()
                                        .table(ProjectReport.datasets(Selection.allData(session.project())))
                                        .build(),
                                Map.of())));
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
                                ConditionEdits.title(name),
                                alignment,
                                dataset -> all.conditions(dataset)
                                        .values()
                                        .getOrDefault(name, Value.of(""))
                                        .display(name))
                        .onClick((row, column) -> edit(row, column, name)));
            }
            grid.show(columns, project.datasets());
        }
        grid.select(Set.copyOf(session.selection().datasets())::contains);
        Ui.setText(
                hint,
                project.datasets().isEmpty()
                        ? "The project has no data yet."
                        : "Click a cell to edit it, such as 25 °C.");
    }

    private void edit(int row, int column, String name) {
        String id = grid.rows().get(row).id();
        if (name.equals(Conditions.SAMPLE) && grid.rows().get(row).sampleId().isPresent()) {
            session.say(
                    "This is the sample that the dataset is in. Change it under Sample in the context menu of the table of spectra.");
            return;
        }
        grid.edit(
                row,
                column,
                ConditionEdits.text(
                        name, grid.rows().get(row).conditions().values().get(name)),
                text -> session.project()
                        .find(Dataset.class, id)
                        .ifPresent(dataset -> ConditionEdits.apply(
                                session,
                                "Edit Condition",
                                () -> ConditionEdits.typed(
                                        dataset, name, text, session.project().datasets()))));
    }
}
