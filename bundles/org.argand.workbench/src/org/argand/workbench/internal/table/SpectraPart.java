package org.argand.workbench.internal.table;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.argand.analysis.validation.Verdict;
import org.argand.core.UnitChoice;
import org.argand.project.Dataset;
import org.argand.project.Item;
import org.argand.project.Project;
import org.argand.workbench.internal.project.ItemActions;
import org.argand.workbench.internal.results.Runs;
import org.argand.workbench.internal.results.Workflows;
import org.argand.workbench.internal.session.Notifier;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.session.View;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.Grid;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;

/** The one table of spectra. What is selected in it is what the pages show and workflows get. */
public final class SpectraPart {
    private static final int NAME_MARGIN = 8;
    private static final int LEAST_NAME_CHARACTERS = 14;

    private final Session session;
    private final Grid<Dataset> grid;
    private final Verdicts verdicts;
    private final Label empty;
    private final Notifier judged = new Notifier();
    private final Notifier nameResized = new Notifier();
    private SpectraRows rows;
    private @Nullable Project shown;
    private List<String> units = List.of();
    private String sortedBy = "";
    private boolean descending;

    @Inject
    public SpectraPart(Composite parent, Session session, Runs runs, ItemActions actions) {
        this.session = session;
        verdicts = new Verdicts(() -> session.front().execute(judged::fire));
        rows = new SpectraRows(session.project(), verdicts);
        GridLayoutFactory.fillDefaults().applyTo(parent);
        empty = Ui.hint(parent, "No spectra yet. Drop files or folders here, or open them with Ctrl+O.");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .indent(8, 8)
                .applyTo(empty);
        grid = new Grid<>(parent, SWT.CHECK);
        Table table = Ui.fill(grid.control());
        table.setFont(Fonts.small());
        grid.decorate(this::decorate);
        table.addListener(SWT.PaintItem, this::paintColour);
        table.addListener(SWT.Selection, this::selected);
        table.addListener(
                SWT.DefaultSelection,
                event -> session.front().reveal(session.selection().spectra().isEmpty() ? View.DATA : View.FIT));
        table.addListener(
                SWT.MouseHover,
                event -> table.setToolTipText(
                        table.getItem(new Point(event.x, event.y)) instanceof TableItem item
                                ? Ui.literal(String.join(
                                        "\n", rows.describe(grid.rows().get(table.indexOf(item)))))
                                : "Click a title to sort. A spectrum without a tick stays out of overlays and series."));
        table.addListener(SWT.KeyDown, event -> {
            switch (event.keyCode) {
                case SWT.DEL -> actions.delete();
                case SWT.F2 -> actions.rename();
                case SWT.SPACE -> {
                    event.doit = false;
                    actions.toggleTicks();
                }
                default -> {}
            }
        });
        Ui.contextMenu(table, menu -> fillMenu(menu, runs, actions));
        parent.addListener(SWT.Dispose, event -> verdicts.request(List.of()));
        Views.follow(parent, session.changes(), this::refresh);
        Views.follow(parent, judged, this::showRows);
        Views.follow(parent, nameResized, table::clearAll);
        Theme.follow(empty, () -> {
            empty.setForeground(Theme.current().muted());
            table.clearAll();
        });
    }

    @Focus
    void focus() {
        grid.control().setFocus();
    }

    private void fillMenu(Menu menu, Runs runs, ItemActions actions) {
        List<Dataset> data = session.selection().datasets();
        boolean inSample = data.stream().anyMatch(dataset -> dataset.sampleId().isPresent());
        Ui.menuItem(menu, "Tick or Untick\tSpace", actions::toggleTicks).setEnabled(!data.isEmpty());
        Ui.menuItem(menu, "Tick Only These", actions::tickOnlySelected).setEnabled(!data.isEmpty());
        Ui.menuItem(menu, "Tick All", actions::tickAll);
        Ui.menuItem(menu, "Colour…", actions::chooseColour).setEnabled(!data.isEmpty());
        Ui.menuItem(menu, "Automatic Colour", () -> actions.setColour(OptionalInt.empty()))
                .setEnabled(data.stream().anyMatch(dataset -> dataset.colour().isPresent()));
        Menu sorts = Ui.submenu(menu, "Sort By");
        rows.columns()
                .forEach(column -> Ui.menuItem(
                        sorts,
                        column.title().equals(SpectraRows.WARNINGS) ? "Warnings" : column.title(),
                        () -> sortBy(column.title())));
        new MenuItem(menu, SWT.SEPARATOR);
        Menu analyse = Ui.submenu(menu, "Analyse");
        Workflows.fill(
                session.catalog(),
                category -> Ui.submenu(analyse, category),
                (group, workflow) -> Ui.menuItem(group, workflow.label() + "…", () -> runs.choose(workflow.id())));
        Menu sample = Ui.submenu(menu, "Sample");
        Ui.menuItem(sample, "Move to Sample…", actions::moveToSample).setEnabled(!data.isEmpty());
        Ui.menuItem(sample, "Take Out of Sample", actions::leaveSample).setEnabled(inSample);
        Ui.menuItem(sample, "Select Whole Sample", actions::selectSamples).setEnabled(inSample);
        new MenuItem(menu, SWT.SEPARATOR);
        boolean any = !session.selection().items().isEmpty();
        Ui.menuItem(menu, "Rename…\tF2", actions::rename).setEnabled(any);
        Ui.menuItem(menu, "Delete\tDel", actions::delete).setEnabled(any);
    }

    private void decorate(TableItem item, Dataset dataset) {
        item.setChecked(dataset.isVisible());
        item.setText(1, fitted(item.getText(1)));
        item.setData(new Selection(session.project(), List.of()).colour(dataset));
        item.setForeground(dataset.isVisible() ? null : Theme.current().muted());
        List<String> titles =
                rows.columns().stream().map(SpectraRows.Column::title).toList();
        boolean doubtful =
                rows.verdict(dataset).filter(verdict -> verdict != Verdict.PASS).isPresent();
        item.setForeground(
                1 + titles.indexOf(SpectraRows.VALID),
                doubtful ? Theme.current().warning() : null);
        item.setForeground(
                1 + titles.indexOf(SpectraRows.WARNINGS), Theme.current().warning());
    }

    private String fitted(String name) {
        Table table = grid.control();
        int room = Math.max(table.getColumn(1).getWidth(), Ui.widthOf(table, LEAST_NAME_CHARACTERS)) - NAME_MARGIN;
        GC gc = new GC(table);
        try {
            return SpectraRows.shortened(name, text -> gc.stringExtent(text).x <= room);
        } finally {
            gc.dispose();
        }
    }

    /** A disc at the right of the first column, beside the tick. */
    private void paintColour(Event event) {
        if (event.index == 0 && event.item.getData() instanceof Integer rgb) {
            Rectangle cell = ((TableItem) event.item).getBounds(0);
            int size = event.gc.getFontMetrics().getHeight() * 2 / 3;
            int top = cell.y + (cell.height - size) / 2;
            event.gc.setAntialias(SWT.ON);
            event.gc.setBackground(Theme.current().paper());
            event.gc.fillOval(event.x + 2, top - 1, size + 2, size + 2);
            event.gc.setBackground(Theme.colour(Theme.current().legible(rgb)));
            event.gc.fillOval(event.x + 3, top, size, size);
        }
    }

    private void selected(Event event) {
        if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
            String id = grid.rows().get(grid.control().indexOf(item)).id();
            boolean ticked = item.getChecked();
            session.edit(ticked ? "Tick" : "Untick", editor -> editor.setVisible(id, ticked));
        } else {
            session.select(grid.selection().stream().map(Item::id).toList());
        }
    }

    private void sortBy(String title) {
        descending = title.equals(sortedBy) && !descending;
        sortedBy = title;
        showRows();
    }

    private void refresh() {
        Project project = session.project();
        if (project != shown || !units.equals(UnitChoice.allChosen())) {
            shown = project;
            units = UnitChoice.allChosen();
            rows = new SpectraRows(project, verdicts);
            verdicts.request(project.datasets());
            Ui.setShown(empty, project.datasets().isEmpty());
            grid.control().setHeaderVisible(!project.datasets().isEmpty());
            showRows();
        } else {
            showSelection();
        }
    }

    private void showRows() {
        Table table = grid.control();
        List<Grid.Column<Dataset>> columns = new ArrayList<>(List.of(Grid.Column.of("", SWT.LEFT, dataset -> "")));
        rows.columns()
                .forEach(column -> columns.add(
                        Grid.Column.of(column.title(), column.numeric() ? SWT.RIGHT : SWT.LEFT, column.text())));
        grid.show(columns, rows.sortedBy(sortedBy, descending));
        table.getColumn(0).setWidth(Ui.widthOf(table, 2) + 30);
        table.setSortColumn(null);
        for (int c = 1; c < columns.size(); c++) {
            TableColumn head = table.getColumn(c);
            String title = columns.get(c).title();
            if (!head.isListening(SWT.Selection)) {
                head.addListener(SWT.Selection, event -> sortBy(title));
                head.setToolTipText(explain(title));
                if (title.equals(SpectraRows.NAME)) {
                    head.addListener(SWT.Resize, event -> nameResized.fire());
                }
            }
            if (title.equals(sortedBy)) {
                table.setSortColumn(head);
                table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
            }
        }
        keepVerdictInView();
        table.clearAll(); // rows that were filled before the names had their width
        session.setOrder(grid.rows().stream().map(Item::id).toList());
        showSelection();
    }

    /** Long names give way, so that the columns up to the warnings need no scrolling. */
    private void keepVerdictInView() {
        Table table = grid.control();
        int last = 1
                + rows.columns().stream()
                        .map(SpectraRows.Column::title)
                        .toList()
                        .indexOf(SpectraRows.WARNINGS);
        int excess = IntStream.rangeClosed(0, last)
                        .map(c -> table.getColumn(c).getWidth())
                        .sum()
                - table.getParent().getSize().x;
        TableColumn name = table.getColumn(1);
        if (excess > 0 && table.getParent().getSize().x > 0) {
            name.setWidth(Math.max(
                    name.getWidth() - excess, Math.min(name.getWidth(), Ui.widthOf(table, LEAST_NAME_CHARACTERS))));
        }
    }

    private static @Nullable String explain(String title) {
        return switch (title) {
            case SpectraRows.VALID -> "The Kramers-Kronig test of the unmasked points";
            case SpectraRows.MISFIT -> "The current fit's rms residual, as a share of |Z|";
            case SpectraRows.WARNINGS -> "The number of warnings; rest the pointer on a row to read them";
            default -> null;
        };
    }

    private void showSelection() {
        Set<String> wanted =
                session.selection().datasets().stream().map(Item::id).collect(Collectors.toSet());
        grid.select(dataset -> wanted.contains(dataset.id()));
    }
}
