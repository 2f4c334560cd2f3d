package org.argand.workbench.internal.measure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.workbench.internal.instrument.PlanDraft;
import org.argand.workbench.internal.instrument.PlanDraft.Row;
import org.argand.workbench.internal.instrument.PlanSummary;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.Icons;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;

/** A plan's steps as a tree, with the time of each. It marks the step that is wrong, and the one that is running. */
final class StepList {
    private static final int TITLE = 0;
    private static final int DETAILS = 1;
    private static final int TIME = 2;

    private final Tree tree;
    private final boolean narrow;
    private final Map<Row, TreeItem> items = new LinkedHashMap<>();

    private String shownText = "";
    private Optional<PlanSummary> summary = Optional.empty();
    private Optional<Row> running = Optional.empty();

    /** A narrow list has one column, and no times. */
    StepList(Composite parent, boolean narrow) {
        this.narrow = narrow;
        tree = Ui.fill(new Tree(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER));
        if (!narrow) {
            tree.setHeaderVisible(true);
            List.of("Step", "Settings", "Takes").forEach(title -> new TreeColumn(tree, SWT.NONE).setText(title));
            tree.addListener(SWT.Resize, event -> sizeColumns());
        }
    }

    Tree control() {
        return tree;
    }

    private void sizeColumns() {
        if (narrow || tree.getClientArea().width == 0) {
            return;
        }
        tree.getColumn(TITLE).pack();
        int title = Math.max(tree.getColumn(TITLE).getWidth(), Ui.widthOf(tree, 26));
        int time = Ui.widthOf(tree, 13);
        tree.getColumn(TITLE).setWidth(title);
        tree.getColumn(TIME).setWidth(time);
        tree.getColumn(DETAILS).setWidth(Math.max(Ui.widthOf(tree, 10), tree.getClientArea().width - title - time - 2));
    }

    /** Lists a plan, and selects the row of a line. */
    void show(PlanDraft draft, int selectedLine) {
        if (!draft.text().equals(shownText)) {
            shownText = draft.text();
            List<Row> rows = new ArrayList<>();
            flatten(draft.rows(), rows);
            if (!rows.equals(List.copyOf(items.keySet()))) {
                items.clear();
                tree.removeAll();
                draft.rows().forEach(row -> add(row, new TreeItem(tree, SWT.NONE)));
            }
            items.forEach((row, item) -> {
                String details = PlanSummary.details(draft, row);
                item.setText(TITLE, PlanSummary.title(row) + (narrow ? ": " + details : ""));
                item.setText(DETAILS, details);
            });
            sizeColumns();
        }
        draft.row(selectedLine)
                .map(items::get)
                .ifPresentOrElse(
                        item -> {
                            if (!List.of(tree.getSelection()).contains(item)) {
                                tree.setSelection(item);
                            }
                        },
                        tree::deselectAll);
    }

    private static void flatten(List<Row> rows, List<Row> into) {
        for (Row row : rows) {
            into.add(row);
            flatten(row.body(), into);
        }
    }

    private void add(Row row, TreeItem item) {
        item.setData(row.line());
        items.put(row, item);
        row.body().forEach(inner -> add(inner, new TreeItem(item, SWT.NONE)));
        item.setExpanded(true);
    }

    /** Adds the times and the marks. */
    void mark(PlanSummary checked, Optional<Row> now) {
        if (summary.filter(checked::equals).isPresent() && now.equals(running)) {
            return;
        }
        summary = Optional.of(checked);
        running = now;
        Optional<Row> faulty = checked.faulty();
        items.forEach((row, item) -> {
            boolean wrong = faulty.filter(row::equals).isPresent();
            boolean runs = now.filter(row::equals).isPresent();
            item.setText(TIME, checked.time(row));
            item.setImage(wrong ? Icons.get("warning") : runs ? Icons.get("run") : null);
            item.setFont(wrong || runs ? Fonts.bold() : null);
            if (runs) {
                tree.showItem(item);
            }
        });
    }

    /** The line of the selected row; -1 if there is none. */
    int selectedLine() {
        return tree.getSelectionCount() == 1 && tree.getSelection()[0].getData() instanceof Integer line ? line : -1;
    }
}
