package org.argand.workbench.internal.series;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.argand.workbench.internal.series.SeriesChoice.Axes;
import org.argand.workbench.internal.series.SeriesChoice.Form;
import org.argand.workbench.internal.widgets.Picker;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The lists with which the user chooses what to see of a series. A list that leaves no choice is hidden. */
final class SeriesControls {
    private final Runnable changed;
    private final Composite grid;
    private final Picker<String> circuit;
    private final Picker<SeriesColumn> quantity;
    private final Picker<Form> form;
    private final Picker<SeriesColumn> against;
    private final Picker<Axes> axes;
    private final Picker<Optional<SeriesColumn>> group;
    private final Button line;
    private SeriesChoice choice = SeriesChoice.AUTOMATIC;

    SeriesControls(Composite side, Runnable changed) {
        this.changed = changed;
        grid = Ui.row(side, 1);
        circuit = new Picker<>(grid, "Circuit", text -> choose(choice.withCircuit(text)));
        quantity = new Picker<>(grid, "Plot", column -> choose(choice.withQuantity(column.key())));
        form = new Picker<>(grid, "As", picked -> choose(choice.withForm(picked)));
        against = new Picker<>(grid, "Against", column -> choose(choice.withAgainst(column.key())));
        axes = new Picker<>(grid, "Axes", picked -> choose(choice.withAxes(picked)));
        group = new Picker<>(
                grid,
                "Group by",
                column -> choose(choice.withGroup(column.map(SeriesColumn::key).orElse(SeriesChoice.NO_GROUPS))));
        line = new Button(grid, SWT.CHECK);
        line.setText("Fit a straight line");
        line.addListener(SWT.Selection, event -> choose(choice.withLine(line.getSelection())));
        Ui.setShown(grid, false);
    }

    private void choose(SeriesChoice chosen) {
        choice = chosen;
        changed.run();
    }

    void reset() {
        choice = SeriesChoice.AUTOMATIC;
    }

    SeriesChoice choice() {
        return choice;
    }

    void show(Optional<SeriesView> shown) {
        Ui.setShown(grid, shown.isPresent());
        shown.ifPresent(view -> {
            SeriesTable table = view.table();
            Map<String, Long> circuits = table.circuits();
            circuit.offer(
                            Stream.concat(circuits.keySet().stream(), Stream.of(SeriesTable.ALL_CIRCUITS))
                                    .toList(),
                            text -> circuits.containsKey(text)
                                    ? circuits.get(text) + " × " + text
                                    : "All, matched by name",
                            table.circuit())
                    .setShown(circuits.size() > 1);
            quantity.offer(table.quantities(), SeriesColumn::label, view.quantity());
            form.offer(view.formChoices(), one -> one.label(view.hasSize()), view.form())
                    .setShown(view.formChoices().size() > 1);
            against.offer(table.axes(), SeriesColumn::label, view.against());
            axes.offer(view.axesChoices(), one -> one.label, view.axes());
            group.offer(
                            Stream.concat(
                                            Stream.of(Optional.<SeriesColumn>empty()),
                                            view.groupChoices().stream().map(Optional::of))
                                    .toList(),
                            column -> column.map(SeriesColumn::label).orElse("Nothing"),
                            view.group())
                    .setShown(!view.groupChoices().isEmpty());
            line.setSelection(view.hasLine());
        });
    }
}
