package org.argand.workbench.internal.widgets;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.argand.core.Table;
import org.argand.core.Value;
import org.argand.core.workflow.Result;
import org.argand.report.ResultTables;
import org.argand.workbench.internal.session.Values;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;

/** Shows a table of values, which can be sorted, copied and exported. */
public final class TableView {
    private final Grid<List<Value>> grid;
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

    public void show(Table shown) {
        table = shown;
        grid.control().setSortColumn(null);
        showRows(shown.rows());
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
        TableColumn head = grid.control().getColumn(column);
        boolean descending =
                grid.control().getSortColumn() == head && grid.control().getSortDirection() == SWT.UP;
        Comparator<List<Value>> order = Comparator.comparing(row -> row.get(column), Values.ORDER);
        grid.control().deselectAll();
        showRows(table.rows().stream()
                .sorted(descending ? order.reversed() : order)
                .toList());
        grid.control().setSortColumn(head);
        grid.control().setSortDirection(descending ? SWT.DOWN : SWT.UP);
    }

    /** The selected rows, by their index in the table as it was given. */
    public BitSet selectedRows() {
        Set<List<Value>> selected = Collections.newSetFromMap(new IdentityHashMap<>());
        selected.addAll(grid.selection());
        BitSet indices = new BitSet();
        IntStream.range(0, table.rows().size())
                .filter(i -> selected.contains(table.rows().get(i)))
                .forEach(indices::set);
        return indices;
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
