package org.argand.workbench.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/**
 * A table of any number of rows, which are formatted only when they are seen. A click edits a cell of an editable column;
 * Enter accepts, Tab accepts and moves down, and Escape declines.
 *
 * @param <T> what a row shows
 */
public final class Grid<T> {
    private static final int ROWS_MEASURED = 40;
    private static final int CELL_PADDING = 16;
    private static final int WIDEST_COLUMN = 520;

    /**
     * A column.
     *
     * @param click what a click on one of its cells does, given the row's and the column's index
     */
    public record Column<T>(String title, int alignment, Function<T, String> text, BiConsumer<Integer, Integer> click) {
        public static <T> Column<T> of(String title, int alignment, Function<T, String> text) {
            return new Column<>(title, alignment, text, (row, column) -> {});
        }

        public Column<T> onClick(BiConsumer<Integer, Integer> action) {
            return new Column<>(title, alignment, text, action);
        }
    }

    /** What becomes of the text in a cell's editor. */
    public interface Edit {
        void accept(String text);

        /** Called for each keystroke. */
        default void preview(String text) {}

        /** Called when the editor closes, before any text is accepted. */
        default void closed() {}
    }

    private final Table table;
    private final TableEditor editor;
    private List<Column<T>> columns = List.of();
    private List<T> rows = List.of();
    private boolean widthsOutdated;
    private Function<T, Optional<Color>> tint = row -> Optional.empty();
    private BiConsumer<TableItem, T> decoration = (item, row) -> {};

    public Grid(Composite parent) {
        this(parent, SWT.BORDER);
    }

    /** With further styles of a table, such as {@code SWT.CHECK}. */
    public Grid(Composite parent, int style) {
        table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | style);
        table.setHeaderVisible(true);
        // GTK complains of a table that gets columns while it has no room for its scroll bars.
        table.setSize(WIDEST_COLUMN, WIDEST_COLUMN);
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
        editor.horizontalAlignment = SWT.LEFT;
        editor.minimumWidth = 100;
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        Views.onOtherProject(table, () -> widthsOutdated = true);
        table.addListener(SWT.MouseUp, this::clicked);
        table.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'a') {
                table.selectAll();
                table.notifyListeners(SWT.Selection, new Event());
            }
        });
    }

    public Table control() {
        return table;
    }

    /** Gives some rows a colour of their own. */
    public void tint(Function<T, Optional<Color>> colour) {
        tint = colour;
    }

    /** Has more done to a row's item whenever it gets its text. */
    public void decorate(BiConsumer<TableItem, T> action) {
        decoration = action;
    }

    /** Selects the rows that pass the test and scrolls to them, unless just those are selected. */
    public void select(Predicate<T> wanted) {
        int[] indices = IntStream.range(0, rows.size())
                .filter(i -> wanted.test(rows.get(i)))
                .toArray();
        if (!Arrays.equals(
                indices, Arrays.stream(table.getSelectionIndices()).sorted().toArray())) {
            if (indices.length == rows.size() && indices.length > 1) {
                table.selectAll();
            } else {
                table.setSelection(indices);
            }
        }
    }

    /** Shows these rows. While the titles stay the same, so does the selection, and within one project columns only grow. */
    public void show(List<Column<T>> shownColumns, List<T> shownRows) {
        boolean sameColumns = titles(columns).equals(titles(shownColumns));
        columns = shownColumns;
        rows = shownRows;
        if (!sameColumns) {
            table.setItemCount(0);
            Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
            columns.forEach(column -> new TableColumn(table, column.alignment).setText(column.title));
            // GTK stretches the last column, which would tear numbers away from their neighbours.
            new TableColumn(table, SWT.NONE).setWidth(CELL_PADDING);
        }
        table.setItemCount(rows.size());
        table.clearAll();
        widenColumns();
    }

    private List<String> titles(List<Column<T>> some) {
        return some.stream().map(Column::title).toList();
    }

    private void widenColumns() {
        GC gc = new GC(table);
        try {
            for (int c = 0; c < columns.size(); c++) {
                Column<T> column = columns.get(c);
                gc.setFont(table.getFont().equals(Fonts.small()) ? Fonts.smallBold() : Fonts.bold());
                int width = gc.stringExtent(column.title).x;
                gc.setFont(table.getFont());
                for (int r = rows.size() - 1; r >= 0; r -= 1 + rows.size() / ROWS_MEASURED) {
                    width = Math.max(width, gc.stringExtent(column.text.apply(rows.get(r))).x);
                }
                TableColumn shown = table.getColumn(c);
                // A column that began without rows did not know that it holds numbers.
                if (shown.getAlignment() != column.alignment) {
                    shown.setAlignment(column.alignment);
                }
                int least = widthsOutdated ? 0 : shown.getWidth();
                shown.setWidth(Math.max(least, Math.min(width + CELL_PADDING, WIDEST_COLUMN)));
            }
            widthsOutdated = false;
        } finally {
            gc.dispose();
        }
    }

    private void fill(TableItem item, int index) {
        if (index >= 0 && index < rows.size()) {
            T row = rows.get(index);
            item.setText(columns.stream()
                    .map(column -> column.text.apply(row).replaceAll("\\R", " "))
                    .toArray(String[]::new));
            item.setForeground(tint.apply(row).orElse(null));
            decoration.accept(item, row);
        }
    }

    public List<T> rows() {
        return rows;
    }

    public List<T> selection() {
        return Arrays.stream(table.getSelectionIndices())
                .sorted()
                .mapToObj(rows::get)
                .toList();
    }

    /** The height that shows so many rows without scrolling. */
    public int heightFor(int rowCount) {
        int line = table.getItemHeight();
        return Math.max(table.getHeaderHeight(), line + 4) + rowCount * (line + 2) + 14;
    }

    private void clicked(Event event) {
        TableItem item = table.getItem(new Point(event.x, event.y));
        if (item != null && event.button == 1 && (event.stateMask & SWT.MODIFIER_MASK) == 0) {
            IntStream.range(0, columns.size())
                    .filter(c -> item.getBounds(c).contains(event.x, event.y))
                    .findFirst()
                    .ifPresent(c -> columns.get(c).click.accept(table.indexOf(item), c));
        }
    }

    /** Accepts what is being typed in a cell. */
    public void closeEditor() {
        if (editor.getEditor() instanceof Text open && !open.isDisposed()) {
            open.notifyListeners(SWT.FocusOut, new Event());
        }
    }

    /** Opens an editor over a cell. Text that was not changed is not passed on, so that no digits are lost by looking. */
    public void edit(int row, int column, String initial, Edit edit) {
        closeEditor();
        Views.session(table).defer(table, this::closeEditor);
        Text text = new Text(table, SWT.SINGLE);
        text.setText(initial);
        text.selectAll();
        AtomicBoolean closed = new AtomicBoolean();
        Consumer<Boolean> close = accepted -> {
            if (!closed.getAndSet(true)) {
                String entered = text.getText();
                text.dispose();
                edit.closed();
                if (accepted && !entered.equals(initial)) {
                    edit.accept(entered);
                }
            }
        };
        text.addListener(SWT.Modify, event -> edit.preview(text.getText()));
        text.addListener(SWT.FocusOut, event -> close.accept(true));
        text.addListener(SWT.Traverse, event -> {
            int key = event.detail;
            if (key == SWT.TRAVERSE_RETURN || key == SWT.TRAVERSE_TAB_NEXT || key == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                close.accept(key != SWT.TRAVERSE_ESCAPE);
                if (key == SWT.TRAVERSE_TAB_NEXT && row + 1 < rows.size()) {
                    table.setSelection(row + 1);
                    columns.get(column).click.accept(row + 1, column);
                }
            }
        });
        editor.setEditor(text, table.getItem(row), column);
        text.setFocus();
    }
}
