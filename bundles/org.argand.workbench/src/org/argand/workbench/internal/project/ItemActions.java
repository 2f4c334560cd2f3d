package org.argand.workbench.internal.project;

import java.util.List;
import java.util.function.Supplier;
import org.argand.project.Item;
import org.argand.project.StoredCircuit;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.Prompts;
import org.eclipse.swt.widgets.Shell;

/** What the user can do to the selected items. */
public final class ItemActions {
    private final Session session;
    private final Supplier<Shell> shell;

    public ItemActions(Session session, Supplier<Shell> shell) {
        this.session = session;
        this.shell = shell;
    }

    public void selectAllData() {
        session.select(Selection.allData(session.project()).ids());
    }

    /** Deleting a result leaves its data selected. */
    public void delete() {
        Selection selection = session.selection();
        boolean withCircuit = selection.items().stream().anyMatch(StoredCircuit.class::isInstance);
        // Data are selected along with a circuit only to show it, and must not go with it.
        List<String> doomed = selection.items().stream()
                .filter(item -> !withCircuit || item instanceof StoredCircuit)
                .map(Item::id)
                .toList();
        session.edit("Delete", editor -> editor.delete(doomed));
        session.select(selection.datasets().stream().map(Item::id).toList());
    }

    public void rename() {
        session.selection().items().reversed().stream()
                .findFirst()
                .ifPresent(item -> Prompts.text(shell.get(), "Rename", "New name:", item.name())
                        .ifPresent(name -> session.edit("Rename", editor -> editor.rename(item.id(), name))));
    }

    public void moveToSample() {
        Prompts.text(
                        shell.get(),
                        "Move to Sample",
                        "The name of a new or an existing sample:",
                        "Sample " + (session.project().samples().size() + 1))
                .ifPresent(name -> session.edit("Move to Sample", editor -> {
                    String sample = session.project().samples().stream()
                            .filter(known -> known.name().equals(name))
                            .findFirst()
                            .map(Item::id)
                            .orElseGet(() -> editor.addSample(name));
                    session.selection().datasets().forEach(dataset -> editor.setSample(dataset.id(), sample));
                }));
    }

    public void leaveSample() {
        session.edit(
                "Take Out of Sample",
                editor -> session.selection().datasets().forEach(dataset -> editor.setSample(dataset.id(), null)));
    }
}
