package org.argand.workbench.internal.project;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.argand.project.Item;
import org.argand.project.Project;
import org.argand.project.StoredCircuit;
import org.argand.workbench.internal.results.Runs;
import org.argand.workbench.internal.results.Workflows;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.session.View;
import org.argand.workbench.internal.widgets.Icons;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.MenuItem;
import org.jspecify.annotations.Nullable;

/** The project's tree. What is selected in it is what the other views show and workflows get. */
public final class ProjectPart {
    private final Session session;
    private final TreeViewer viewer;
    private Project shown;
    private Outline outline;
    private boolean updating;

    @Inject
    public ProjectPart(Composite parent, Session session, Runs runs, ItemActions actions) {
        this.session = session;
        shown = session.project();
        outline = new Outline(shown);
        viewer = new TreeViewer(parent, SWT.MULTI);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new Entries());
        viewer.setLabelProvider(LabelProvider.createTextImageProvider(
                id -> outline.look((String) id).text(),
                id -> Icons.get(outline.look((String) id).icon())));
        viewer.setInput(Outline.ROOT);
        viewer.addSelectionChangedListener(event -> selected());
        viewer.addDoubleClickListener(
                event -> session.front().reveal(session.selection().results().isEmpty() ? View.DATA : View.WORKFLOW));
        viewer.getTree().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                actions.delete();
            } else if (event.keyCode == SWT.F2) {
                actions.rename();
            } else if (event.keyCode == 'a' && event.stateMask == SWT.MOD1) {
                actions.selectAllData();
            }
        });
        Ui.contextMenu(viewer.getTree(), menu -> {
            boolean any = !session.selection().items().isEmpty();
            boolean data = !session.selection().datasets().isEmpty();
            Workflows.fill(
                    session.catalog(),
                    category -> Ui.submenu(menu, category),
                    (group, workflow) -> Ui.menuItem(group, workflow.label() + "…", () -> runs.choose(workflow.id())));
            new MenuItem(menu, SWT.SEPARATOR);
            Ui.menuItem(menu, "Rename…", actions::rename).setEnabled(any);
            Ui.menuItem(menu, "Move to Sample…", actions::moveToSample).setEnabled(data);
            Ui.menuItem(menu, "Take Out of Sample", actions::leaveSample)
                    .setEnabled(session.selection().datasets().stream()
                            .anyMatch(dataset -> dataset.sampleId().isPresent()));
            Ui.menuItem(menu, "Delete", actions::delete).setEnabled(any);
        });
        Views.follow(parent, session.changes(), this::refresh);
    }

    @Focus
    void focus() {
        viewer.getTree().setFocus();
    }

    private List<String> selectedIds() {
        return Arrays.stream(viewer.getStructuredSelection().toArray())
                .map(String.class::cast)
                .toList();
    }

    /** A circuit is selected to be tried on the data, so those stay selected. */
    private void selected() {
        if (!updating) {
            Selection now = new Selection(session.project(), selectedIds());
            boolean onlyCircuit = now.items().size() == 1 && now.items().getFirst() instanceof StoredCircuit;
            session.select(
                    onlyCircuit
                            ? Stream.concat(
                                            session.selection().datasets().stream()
                                                    .map(Item::id),
                                            now.ids().stream())
                                    .toList()
                            : now.ids());
        }
    }

    private void refresh() {
        updating = true;
        try {
            if (shown != session.project()) {
                Outline earlier = outline;
                shown = session.project();
                outline = new Outline(shown);
                List<String> changed = outline.changedSince(earlier);
                if (changed.contains(Outline.ROOT)) {
                    viewer.refresh();
                } else {
                    changed.forEach(viewer::refresh);
                }
            }
            List<String> wanted = session.selection().ids();
            if (!Set.copyOf(wanted).equals(Set.copyOf(selectedIds()))) {
                viewer.setSelection(new StructuredSelection(wanted), true);
            }
        } finally {
            updating = false;
        }
    }

    private final class Entries implements ITreeContentProvider {
        @Override
        public Object[] getElements(@Nullable Object input) {
            return getChildren(input);
        }

        @Override
        public Object[] getChildren(@Nullable Object id) {
            return outline.children(String.valueOf(id)).toArray();
        }

        @Override
        public Object getParent(@Nullable Object id) {
            return outline.parent(String.valueOf(id));
        }

        @Override
        public boolean hasChildren(@Nullable Object id) {
            return !outline.children(String.valueOf(id)).isEmpty();
        }
    }
}
