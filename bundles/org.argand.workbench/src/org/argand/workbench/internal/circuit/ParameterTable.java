package org.argand.workbench.internal.circuit;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.argand.core.Conditions;
import org.argand.core.Normalisation;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.circuit.Parameter;
import org.argand.project.Dataset;
import org.argand.workbench.internal.session.Values;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.Grid;
import org.argand.workbench.internal.widgets.Page;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** A circuit's parameters. A tick fixes one. Typing a value redraws the curve at once, and Enter makes it a step of the undo history. */
final class ParameterTable {
    private static final int VALUE = 2;
    private static final int MIN = 3;
    private static final int MAX = 4;
    private static final int MOST_ROWS = 14;
    private static final int PADDING = 10;

    private final Grid<ParameterLine> grid;
    private final Table table;
    private final CircuitEditor editor;
    private final Consumer<Runnable> attempt;
    private final List<Grid.Column<ParameterLine>> columns;
    private Conditions conditions = Conditions.NONE;
    private boolean typing;

    /**
     * Makes it.
     *
     * @param attempt runs an action, and shows why it was refused
     * @param selected is told the element of a selected row
     */
    ParameterTable(Composite parent, CircuitEditor editor, Consumer<Runnable> attempt, Consumer<String> selected) {
        this.editor = editor;
        this.attempt = attempt;
        grid = new Grid<>(parent, SWT.CHECK | SWT.BORDER);
        table = grid.control();
        table.setFont(Fonts.small());
        GridDataFactory.fillDefaults().grab(true, false).hint(60, 60).applyTo(table);
        grid.tint(line -> !line.isDoubtful()
                ? Optional.empty()
                : Optional.of(Theme.current().warning()));
        columns = List.of(
                Grid.Column.of("Fix", SWT.LEFT, line -> ""),
                Grid.Column.of("Name", SWT.LEFT, ParameterLine::title),
                Grid.Column.<ParameterLine>of("Value", SWT.LEFT, line -> line.display(unit(line)))
                        .onClick(this::edit),
                Grid.Column.<ParameterLine>of("Min", SWT.RIGHT, line -> cellText(line, MIN))
                        .onClick(this::edit),
                Grid.Column.<ParameterLine>of("Max", SWT.RIGHT, line -> cellText(line, MAX))
                        .onClick(this::edit));
        grid.decorate((item, line) -> item.setChecked(line.isFixed()));
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                toggleFixed(table.indexOf((TableItem) event.item));
            } else {
                grid.selection()
                        .forEach(line ->
                                selected.accept(line.parameter().element().name()));
            }
        });
        table.addListener(SWT.KeyDown, this::key);
        Ui.contextMenu(table, menu -> grid.selection().stream().findFirst().ifPresent(line -> addMenu(menu, line)));
    }

    void show() {
        if (typing) {
            return;
        }
        List<ParameterLine> lines = editor.lines();
        conditions = editor.spectrum().map(Dataset::conditions).orElse(Conditions.NONE);
        grid.show(columns, lines);
        narrowColumns(lines);
        Ui.setShown(table, !lines.isEmpty());
        int height = Math.max(table.getHeaderHeight(), table.getItemHeight())
                + Math.min(lines.size(), MOST_ROWS) * table.getItemHeight()
                + PADDING
                - table.computeTrim(0, 0, 0, 0).height;
        if (table.getLayoutData() instanceof GridData data && data.heightHint != height) {
            data.heightHint = height;
            Page.relayout(table);
        }
    }

    /** No column is wider than its text, so that the limits stay in view. */
    private void narrowColumns(List<ParameterLine> lines) {
        GC gc = new GC(table);
        try {
            for (int c = 0; c < columns.size(); c++) {
                Grid.Column<ParameterLine> column = columns.get(c);
                int widest = lines.stream()
                        .mapToInt(line -> gc.stringExtent(column.text().apply(line)).x)
                        .max()
                        .orElse(0);
                int least = Math.max(gc.stringExtent(column.title()).x + PADDING + 4, table.getItemHeight() + PADDING);
                table.getColumn(c).setWidth(Math.max(widest + PADDING, least));
            }
            table.getColumn(columns.size()).setWidth(PADDING);
        } finally {
            gc.dispose();
        }
    }

    private Unit unit(ParameterLine line) {
        return Normalisation.unit(conditions, line.parameter().unit());
    }

    /** What a cell's editor starts with. A value per area is a bare number, since it is typed as one. */
    private String cellText(ParameterLine line, int column) {
        Unit unit = unit(line).equals(line.parameter().unit()) ? unit(line) : Unit.NONE;
        return switch (column) {
            case MIN -> ParameterLine.limitText(line.rule().min(), unit);
            case MAX -> ParameterLine.limitText(line.rule().max(), unit);
            default -> line.rule().tie().isPresent() ? line.tieText() : Values.typed(line.value(), unit);
        };
    }

    private void key(Event event) {
        int row = table.getSelectionIndex();
        if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            copy();
        } else if (row >= 0 && (event.keyCode == SWT.F2 || event.keyCode == SWT.CR)) {
            edit(row, VALUE);
        }
    }

    /** A parameter that has no value yet is fixed at the one that is then typed. */
    private void toggleFixed(int row) {
        grid.closeEditor();
        ParameterLine line = editor.lines().get(row);
        if (!line.isFixed() && Double.isNaN(line.value())) {
            edit(
                    row,
                    VALUE,
                    text -> line.typedValue(text)
                            .andThen(rule -> Double.isNaN(rule.value()) ? rule : rule.fixedAt(rule.value()))::apply);
            return;
        }
        attempt.accept(() -> {
            if (line.isFixed() && !line.rule().fixed()) {
                throw new UsageException(line.name() + " is fixed by the model; type the circuit itself to free it");
            }
            editor.changeRule(
                    (line.isFixed() ? "Free " : "Fix ") + line.name(),
                    row,
                    rule -> line.isFixed() ? rule.startingAt(Double.NaN) : rule.fixedAt(line.value()));
        });
        show();
    }

    private void edit(int row, int column) {
        grid.closeEditor();
        ParameterLine line = editor.lines().get(row);
        edit(row, column, text -> column == VALUE ? line.typedValue(text) : line.typedLimit(column == MAX, text));
    }

    private void edit(int row, int column, Function<String, UnaryOperator<ParameterRule>> meaning) {
        show();
        CircuitDraft before = editor.draft();
        ParameterLine line = grid.rows().get(row);
        typing = true;
        grid.edit(row, column, cellText(line, column), new Grid.Edit() {
            @Override
            public void preview(String text) {
                try {
                    editor.preview(Optional.of(before.with(row, meaning.apply(text))));
                } catch (UsageException unfinished) {
                    editor.preview(Optional.empty());
                }
            }

            @Override
            public void closed() {
                typing = false;
                editor.preview(Optional.empty());
                table.getDisplay().asyncExec(() -> {
                    if (!table.isDisposed()) {
                        show();
                    }
                });
            }

            @Override
            public void accept(String text) {
                attempt.accept(() -> editor.changeRule("Edit " + line.name(), row, meaning.apply(text)));
            }
        });
    }

    private void addMenu(Menu menu, ParameterLine line) {
        int row = line.index();
        Ui.menuItem(menu, "Edit Value\tF2", () -> edit(row, VALUE));
        Ui.menuItem(menu, "Edit Min", () -> edit(row, MIN));
        Ui.menuItem(menu, "Edit Max", () -> edit(row, MAX));
        new MenuItem(menu, SWT.SEPARATOR);
        Ui.menuItem(menu, (line.isFixed() ? "Free" : "Fix") + "\tSpace", () -> toggleFixed(row));
        Parameter declared = line.parameter().declared();
        if (declared.scale() == Parameter.Scale.LINEAR && declared.max() == 1) {
            addChange(menu, "Fix at 1", line, rule -> rule.fixedAt(1));
        }
        editor.medianOfOthers(row)
                .ifPresent(median -> addChange(
                        menu,
                        "Fix at the Median of the Other Spectra, "
                                + Value.of(median, unit(line)).display(),
                        line,
                        rule -> rule.fixedAt(median)));
        List<ParameterLine> alike = grid.rows().stream()
                .filter(other -> other.index() != row
                        && other.rule().tie().isEmpty()
                        && other.parameter().unit().equals(declared.unit()))
                .toList();
        if (!alike.isEmpty()) {
            Menu ties = Ui.submenu(menu, "Tie to");
            alike.forEach(other ->
                    addChange(ties, other.title(), line, rule -> rule.tiedBy(new ParameterRule.Tie(1, other.index()))));
        }
        if (line.circuit().lowestValue(row) < 0 && declared.min() >= 0) {
            addChange(
                    menu,
                    "Only Negative Values",
                    line,
                    rule -> rule.startingAt(Double.NaN).within(Double.NEGATIVE_INFINITY, 0));
            addChange(
                    menu,
                    "Values of Either Sign",
                    line,
                    rule -> rule.within(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        }
        addChange(menu, "Clear Value, Tie and Limits", line, rule -> ParameterRule.FREE)
                .setEnabled(!line.rule().equals(ParameterRule.FREE));
        new MenuItem(menu, SWT.SEPARATOR);
        Ui.menuItem(menu, "Copy All", this::copy);
    }

    private MenuItem addChange(Menu menu, String text, ParameterLine line, UnaryOperator<ParameterRule> change) {
        return Ui.menuItem(
                menu, text, () -> attempt.accept(() -> editor.changeRule("Edit " + line.name(), line.index(), change)));
    }

    /** With every digit, for a spreadsheet. */
    private void copy() {
        Ui.copy(
                table.getDisplay(),
                grid.rows().stream()
                        .map(line -> String.join(
                                "\t",
                                line.name(),
                                number(line.value()),
                                number(line.estimate()
                                        .map(FittedCircuit.Estimate::stderr)
                                        .orElse(Double.NaN)),
                                unit(line).id()))
                        .collect(Collectors.joining("\n", "Parameter\tValue\tStandard error\tUnit\n", "\n")));
    }

    private static String number(double value) {
        return Double.isFinite(value) ? String.valueOf(value) : "";
    }
}
