package org.argand.workbench.internal.project;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.argand.core.Phrases;
import org.argand.project.Dataset;
import org.argand.project.Item;
import org.argand.project.StoredCircuit;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.Prompts;
import org.argand.workbench.internal.widgets.Theme;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.ColorDialog;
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

    /** Deleting a result leaves its data selected, and deleting one spectrum selects its neighbour. */
    public void delete() {
        Selection selection = session.selection();
        boolean withCircuit = selection.items().stream().anyMatch(StoredCircuit.class::isInstance);
        // Data are selected along with a circuit only to show it, and must not go with it.
        List<String> doomed = selection.items().stream()
                .filter(item -> !withCircuit || item instanceof StoredCircuit)
                .map(Item::id)
                .toList();
        session.select(selection.datasets().stream().map(Item::id).toList());
        if (doomed.size() == 1
                && doomed.equals(selection.spectra().stream().map(Item::id).toList())) {
            session.selectNeighbour(1);
            if (session.selection().ids().equals(doomed)) {
                session.selectNeighbour(-1);
            }
        }
        session.edit("Delete", editor -> editor.delete(doomed));
        doomed.stream()
                .flatMap(id -> selection.project().find(id).stream())
                .findFirst()
                .ifPresent(first -> session.say("Deleted " + Phrases.firstOf(first.name(), doomed.size()) + "."));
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

    /** Selects the samples of the selected data, and so all their datasets. They can then be renamed or given notes. */
    public void selectSamples() {
        session.select(session.selection().datasets().stream()
                .flatMap(dataset -> dataset.sampleId().stream())
                .distinct()
                .toList());
    }

    /** Ticks the selected datasets; or unticks them, if all are ticked. */
    public void toggleTicks() {
        List<Dataset> data = session.selection().datasets();
        boolean tick = !data.stream().allMatch(Dataset::isVisible);
        session.edit(
                tick ? "Tick" : "Untick", editor -> data.forEach(dataset -> editor.setVisible(dataset.id(), tick)));
    }

    public void tickOnlySelected() {
        tick(Set.copyOf(session.selection().datasets())::contains);
    }

    public void tickAll() {
        tick(dataset -> true);
    }

    private void tick(Predicate<Dataset> wanted) {
        session.edit(
                "Tick",
                editor -> session.project()
                        .datasets()
                        .forEach(dataset -> editor.setVisible(dataset.id(), wanted.test(dataset))));
    }

    public void chooseColour() {
        Selection selection = session.selection();
        ColorDialog dialog = new ColorDialog(shell.get());
        dialog.setText("Colour");
        dialog.setRGB(
                Theme.colour(selection.colour(selection.datasets().getFirst())).getRGB());
        if (dialog.open() instanceof RGB chosen) {
            setColour(OptionalInt.of(chosen.red << 16 | chosen.green << 8 | chosen.blue));
        }
    }

    public void setColour(OptionalInt rgb) {
        session.edit(
                "Colour",
                editor -> session.selection().datasets().forEach(dataset -> editor.setColour(dataset.id(), rgb)));
    }

    public void leaveSample() {
        session.edit(
                "Take Out of Sample",
                editor -> session.selection().datasets().forEach(dataset -> editor.setSample(dataset.id(), null)));
    }
}
