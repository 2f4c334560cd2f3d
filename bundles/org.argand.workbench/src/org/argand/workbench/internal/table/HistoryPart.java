package org.argand.workbench.internal.table;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.project.Dataset;
import org.argand.project.Item;
import org.argand.project.StoredCircuit;
import org.argand.workbench.internal.project.ItemActions;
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
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/** The results of the selected spectra, earlier fits among them. */
public final class HistoryPart {
    private final Session session;
    private final Grid<Item> grid;
    private final Label empty;
    /** The datasets whose results are listed. Choosing one of those results leaves the list as it is. */
    private List<String> scope = List.of();

    private History history;

    @Inject
    public HistoryPart(Composite parent, Session session, ItemActions actions) {
        this.session = session;
        history = new History(session.project(), List.of());
        GridLayoutFactory.fillDefaults().applyTo(parent);
        empty = Ui.hint(parent, "The results of the selected spectra are kept here.");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .indent(8, 8)
                .applyTo(empty);
        grid = new Grid<>(parent, SWT.NONE);
        Table table = Ui.fill(grid.control());
        table.setHeaderVisible(false);
        table.setFont(Fonts.small());
        grid.tint(item -> Optional.of(Theme.current().warning()).filter(colour -> History.hasWarnings(item)));
        table.addListener(SWT.Selection, event -> selected());
        table.addListener(SWT.DefaultSelection, event -> open());
        table.addListener(SWT.KeyDown, event -> {
            // With nothing chosen here, the selection is the spectra, which must not go.
            if (!grid.selection().isEmpty() && event.keyCode == SWT.DEL) {
                actions.delete();
            } else if (!grid.selection().isEmpty() && event.keyCode == SWT.F2) {
                actions.rename();
            }
        });
        Ui.contextMenu(table, menu -> {
            List<Item> chosen = grid.selection();
            List<Dataset> adopters = chosen.size() == 1 ? history.adopters(chosen.getFirst()) : List.of();
            Ui.menuItem(menu, "Open", this::open).setEnabled(!chosen.isEmpty());
            Ui.menuItem(menu, "Make Current Fit", () -> makeCurrent(chosen.getFirst(), adopters))
                    .setEnabled(!adopters.isEmpty());
            Ui.menuItem(menu, "Rename…\tF2", actions::rename).setEnabled(chosen.size() == 1);
            Ui.menuItem(menu, "Delete\tDel", actions::delete).setEnabled(!chosen.isEmpty());
        });
        Views.follow(parent, session.changes(), this::refresh);
    }

    @Focus
    void focus() {
        grid.control().setFocus();
    }

    private void open() {
        session.front().reveal(session.selection().results().isEmpty() ? View.FIT : View.WORKFLOW);
    }

    private void makeCurrent(Item result, List<Dataset> datasets) {
        session.edit(
                "Make Current Fit",
                editor -> datasets.forEach(dataset -> editor.setCurrentFit(dataset.id(), result.id())));
        session.select(scope);
    }

    /** A circuit is selected to be tried on the data, so those stay selected. */
    private void selected() {
        List<Item> chosen = grid.selection();
        boolean withData = chosen.stream().allMatch(StoredCircuit.class::isInstance);
        session.select(Stream.concat(
                        withData ? scope.stream() : Stream.empty(),
                        chosen.stream().map(Item::id))
                .toList());
    }

    private void refresh() {
        Selection selection = session.selection();
        Set<String> listed = grid.rows().stream().map(Item::id).collect(Collectors.toSet());
        if (selection.results().isEmpty() || !listed.containsAll(selection.ids())) {
            scope = selection.datasets().stream().map(Item::id).toList();
        }
        History now = new History(selection.project(), new Selection(selection.project(), scope).datasets());
        if (!now.equals(history) || grid.rows().isEmpty()) {
            history = now;
            List<Item> items = now.items();
            grid.show(
                    List.of(
                            Grid.Column.of("Result", SWT.LEFT, now::title),
                            Grid.Column.of("Of", SWT.LEFT, now::remark)),
                    items);
            TableColumn title = grid.control().getColumn(0);
            title.setWidth(Math.min(
                    title.getWidth(),
                    Math.max(Ui.widthOf(grid.control(), 20), empty.getParent().getSize().x * 2 / 3)));
            Ui.setShown(empty, items.isEmpty());
        }
        Set<String> wanted = Set.copyOf(selection.ids());
        grid.select(item -> wanted.contains(item.id()));
    }
}
