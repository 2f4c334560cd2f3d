package org.argand.workbench.internal.widgets;

import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.argand.core.Table;
import org.argand.core.Value;
import org.argand.core.workflow.Result;
import org.argand.report.ResultTables;
import org.argand.workbench.internal.session.Values;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;

/** Shows a table of values, which can be sorted, copied and exported. */
public final class TableView {
    private final Grid<List<Value>> grid;
    private final Map<List<Value>, Integer> places = new IdentityHashMap<>();
    private String sortKey = "";
    private boolean descending;
    private Table table = Table.builder("", "").build();

    public TableView(Composite parent) {
        grid = new Grid<>(parent);
        grid.control().addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                copy();
            }
        });
        Ui.contextMenu(grid.control(), menu -> {
            Ui.menuItem(menu, "Copy", this::copy);
            Ui.menuItem(menu, "Export Table…", this::export);
        });
    }

    public Grid<List<Value>> grid() {
        return grid;
    }

    /** Shows a table. The user's order stays while there is a column with that key. */
    public void show(Table shown) {
        table = shown;
        places.clear();
        shown.rows().forEach(row -> places.put(row, places.size()));
        int sorted = shown.columns().stream().map(Table.Column::key).toList().indexOf(sortKey);
        Comparator<List<Value>> order = Comparator.comparing(row -> row.get(sorted), Values.ORDER);
        showRows(
                sorted < 0
                        ? shown.rows()
                        : shown.rows().stream()
                                .sorted(descending ? order.reversed() : order)
                                .toList());
        grid.control().setSortColumn(sorted < 0 ? null : grid.control().getColumn(sorted));
        grid.control().setSortDirection(descending ? SWT.DOWN : SWT.UP);
        for (int c = 0; c < shown.columns().size(); c++) {
            int column = c;
            TableColumn head = grid.control().getColumn(c);
            if (!head.isListening(SWT.Selection)) {
                head.addListener(SWT.Selection, event -> sortBy(column));
            }
        }
    }

    private void showRows(List<List<Value>> rows) {
        List<Boolean> numeric = ResultTables.numericColumns(table);
        grid.show(
                IntStream.range(0, numeric.size())
                        .mapToObj(c -> Grid.Column.<List<Value>>of(
                                table.columns().get(c).label(),
                                numeric.get(c) ? SWT.RIGHT : SWT.LEFT,
                                row -> ResultTables.text(table, row, c)))
                        .toList(),
                rows);
    }

    private void sortBy(int column) {
        String key = table.columns().get(column).key();
        descending = key.equals(sortKey) && !descending;
        sortKey = key;
        List<Integer> selected = selectedRows().stream().boxed().toList();
        show(table);
        select(selected);
    }

    /** Rows are named by their index in the table as it was given, whatever their order on screen. */
    private int place(List<Value> row) {
        return places.getOrDefault(row, 0);
    }

    public BitSet selectedRows() {
        BitSet indices = new BitSet();
        grid.selection().forEach(row -> indices.set(place(row)));
        return indices;
    }

    public void select(List<Integer> rows) {
        Set<Integer> wanted = Set.copyOf(rows);
        grid.select(row -> wanted.contains(place(row)));
    }

    /** The listener gets the first of the rows that the user has selected. */
    public void onSelect(IntConsumer listener) {
        // GTK selects a row by itself when the table gets the keyboard.
        AtomicBoolean touched = new AtomicBoolean();
        grid.control().addListener(SWT.MouseDown, event -> touched.set(true));
        grid.control().addListener(SWT.KeyDown, event -> touched.set(true));
        grid.control().addListener(SWT.FocusOut, event -> touched.set(false));
        listen(SWT.Selection, row -> {
            if (touched.get()) {
                listener.accept(row);
            }
        });
    }

    /** The listener gets the row that the user has clicked twice, or pressed Enter on. */
    public void onOpen(IntConsumer listener) {
        listen(SWT.DefaultSelection, listener);
    }

    private void listen(int type, IntConsumer listener) {
        grid.control()
                .addListener(
                        type,
                        event -> grid.selection().stream()
                                .limit(1)
                                .mapToInt(this::place)
                                .forEach(listener));
    }

    /** Gives some rows a colour of their own. */
    public void tint(IntFunction<Optional<Color>> colour) {
        grid.tint(row -> colour.apply(place(row)));
    }

    public void copyAll() {
        Ui.copy(grid.control().getDisplay(), TableText.of(table.columns(), grid.rows()));
    }

    /** Copies the selected rows, or else all. */
    public void copy() {
        List<List<Value>> rows = grid.selection().isEmpty() ? grid.rows() : grid.selection();
        Ui.copy(grid.control().getDisplay(), TableText.of(table.columns(), rows));
    }

    public void export() {
        Table sorted = new Table(table.id(), table.title(), table.columns(), grid.rows());
        ExportPrompt.ask(
                grid.control().getShell(),
                table.id(),
                Result.builder().table(sorted).build(),
                Map.of());
    }
}
