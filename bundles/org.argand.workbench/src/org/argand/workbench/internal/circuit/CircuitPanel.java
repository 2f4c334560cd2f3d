package org.argand.workbench.internal.circuit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.argand.circuit.Circuit;
import org.argand.circuit.Node;
import org.argand.core.UsageException;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.circuit.NamedCircuit;
import org.argand.project.StoredCircuit;
import org.argand.workbench.internal.circuit.CircuitEdits.Place;
import org.argand.workbench.internal.circuit.CircuitEdits.Placement;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.Prompts;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;

/** The circuit as text and as a drawing, in step, with the palette of elements and the menus that edit it. */
final class CircuitPanel {
    private static final List<String> COMMON = List.of("R", "C", "CPE", "W", "L");

    private final Session session;
    private final CircuitEditor editor;
    private final Consumer<Runnable> attempt;
    private final Text text;
    private final SchematicCanvas schematic;
    /** The stored text that the field was last brought in step with. */
    private String synced = "";

    private boolean syncing;

    /**
     * Makes it.
     *
     * @param attempt runs an action, and shows why it was refused
     * @param fit is for Enter in the text
     */
    CircuitPanel(Composite parent, Session session, CircuitEditor editor, Consumer<Runnable> attempt, Runnable fit) {
        this.session = session;
        this.editor = editor;
        this.attempt = attempt;
        Composite top = Ui.row(parent, 2);
        text = Ui.wide(new Text(top, SWT.BORDER));
        text.setMessage("R0-p(R1,CPE1)  or  R(RQ)");
        text.addListener(SWT.Modify, event -> typed());
        text.addListener(SWT.DefaultSelection, event -> {
            if (!text.getText().isBlank()) {
                fit.run();
            }
        });
        Ui.menuButton(top, "Circuits", this::addCircuits);
        schematic = new SchematicCanvas(
                parent,
                this::explain,
                (element, place) -> restructure(
                        "Move " + element.name(), root -> CircuitEdits.move(root.orElseThrow(), element, place)));
        schematic.control().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL || event.keyCode == SWT.BS) {
                remove();
            }
        });
        Ui.contextMenu(schematic.control(), this::addEdits);
        addPalette(parent);
    }

    void select(String element) {
        schematic.select(element);
    }

    void show(CircuitDraft draft) {
        if (!session.isTypingIn(text)) {
            if (!draft.text().equals(synced)) {
                syncing = true;
                text.setText(draft.text());
                syncing = false;
                synced = draft.text();
            }
            schematic.show(draft.circuit());
        }
    }

    private void typed() {
        if (!syncing) {
            String entered = text.getText().strip();
            CircuitDraft.of(session.catalog(), Map.of(CircuitDraft.CIRCUIT, entered))
                    .circuit()
                    .ifPresent(circuit -> schematic.show(Optional.of(circuit)));
            Views.commitSoon(text, () -> {
                synced = entered;
                attempt.accept(() -> editor.setText("Edit Circuit", entered));
            });
        }
    }

    private void addCircuits(Menu menu) {
        Map<String, Menu> groups = new HashMap<>();
        for (Contribution<NamedCircuit> model : session.catalog().list(ExtensionPoint.CIRCUITS)) {
            String category = model.attribute("category");
            Menu group = category.isEmpty() ? menu : groups.computeIfAbsent(category, name -> Ui.submenu(menu, name));
            Ui.menuItem(group, model.label(), () -> editor.choose(model.id())).setToolTipText(model.attribute("text"));
        }
        new MenuItem(menu, SWT.SEPARATOR);
        List<StoredCircuit> kept = session.project().circuits();
        if (!kept.isEmpty()) {
            Menu use = Ui.submenu(menu, "Kept in This Project");
            Menu delete = Ui.submenu(menu, "Delete a Kept Circuit");
            for (StoredCircuit circuit : kept) {
                String title = circuit.name() + ": " + circuit.text();
                Ui.menuItem(use, title, () -> editor.choose(circuit)).setToolTipText(circuit.notes());
                Ui.menuItem(
                        delete,
                        title,
                        () -> session.edit("Delete Circuit", edits -> edits.delete(List.of(circuit.id()))));
            }
        }
        boolean any = editor.draft().circuit().isPresent();
        Ui.menuItem(
                        menu,
                        "Keep This Circuit…",
                        () -> Prompts.text(
                                        text.getShell(), "Keep This Circuit", "Name:", "Circuit " + (kept.size() + 1))
                                .ifPresent(editor::keep))
                .setEnabled(any);
        Ui.menuItem(menu, "No Circuit, So That Fit Finds One", () -> editor.choose(""))
                .setEnabled(!text.getText().isEmpty());
    }

    private void addPalette(Composite parent) {
        Composite palette = Ui.flow(parent);
        ((RowLayout) palette.getLayout()).spacing = 3;
        for (String symbol : COMMON) {
            Button button = new Button(palette, SWT.PUSH);
            button.setText(symbol);
            button.setFont(Fonts.small());
            button.setToolTipText(explain(symbol)
                    + "\nDrag it into the drawing. A click adds it in series, and with Shift in parallel.");
            button.addListener(
                    SWT.Selection,
                    event -> add(
                            symbol,
                            place((event.stateMask & SWT.SHIFT) != 0 ? Placement.IN_PARALLEL : Placement.AFTER)));
            button.addListener(SWT.MouseMove, event -> {
                if ((event.stateMask & SWT.BUTTON1) != 0) {
                    schematic.offer(button.toDisplay(event.x, event.y));
                }
            });
            button.addListener(SWT.MouseUp, event -> {
                boolean onDrawing = event.button == 1 && schematic.offer(button.toDisplay(event.x, event.y));
                Optional<Place> place = schematic.drop();
                if (onDrawing) {
                    add(symbol, root -> place.orElseThrow());
                }
            });
        }
        Ui.menuButton(palette, "More", menu -> addRare(menu, Placement.AFTER)).setFont(Fonts.small());
        Ui.menuButton(palette, "Edit", this::addEdits).setFont(Fonts.small());
    }

    private void addEdits(Menu menu) {
        Optional<Node.Element> selected = schematic.selected();
        String beside = selected.map(element -> " with " + element.name()).orElse(" with All");
        addElements(Ui.submenu(menu, "Add in Series" + beside), Placement.AFTER);
        addElements(Ui.submenu(menu, "Add in Parallel" + beside), Placement.IN_PARALLEL);
        selected.ifPresent(element -> {
            addElements(Ui.submenu(menu, "Replace " + element.name() + " by"), Placement.INSTEAD);
            Ui.menuItem(menu, "Remove " + element.name() + "\tDelete", this::remove);
        });
    }

    private void addElements(Menu menu, Placement placement) {
        COMMON.forEach(symbol -> addEntry(menu, symbol, placement));
        addRare(Ui.submenu(menu, "More"), placement);
    }

    private void addRare(Menu menu, Placement placement) {
        Ui.menuItem(menu, "An arc: R and CPE in parallel", () -> add(CircuitEdits.ARC, place(placement)));
        new MenuItem(menu, SWT.SEPARATOR);
        session.catalog().list(ExtensionPoint.ELEMENTS).stream()
                .map(Contribution::id)
                .filter(symbol -> !COMMON.contains(symbol))
                .forEach(symbol -> addEntry(menu, symbol, placement));
    }

    private void addEntry(Menu menu, String symbol, Placement placement) {
        String label =
                session.catalog().require(ExtensionPoint.ELEMENTS, symbol).label();
        Ui.menuItem(menu, symbol + ": " + label, () -> add(symbol, place(placement)))
                .setToolTipText(explain(symbol));
    }

    private String explain(String symbol) {
        return session.catalog()
                .find(ExtensionPoint.ELEMENTS, symbol)
                .map(element -> Ui.literal((element.label() + "\n" + element.attribute("formula")).strip()))
                .orElse("");
    }

    /** Beside the selected element, or else the whole circuit. */
    private Function<Node, Place> place(Placement placement) {
        String name = schematic.selected().map(Node.Element::name).orElse("");
        return root ->
                new Place(CircuitEdits.find(root, name).map(Node.class::cast).orElse(root), placement);
    }

    private void add(String symbol, Function<Node, Place> place) {
        CircuitEdits edits = new CircuitEdits(session.catalog());
        restructure(
                "Add " + symbol,
                root -> root.map(known -> edits.add(known, place.apply(known), symbol))
                        .orElseGet(() -> edits.start(symbol)));
    }

    private void remove() {
        schematic
                .selected()
                .ifPresent(element -> restructure(
                        "Remove " + element.name(), root -> CircuitEdits.remove(root.orElseThrow(), element)));
    }

    private void restructure(String label, Function<Optional<Node>, String> newText) {
        session.commitTyping();
        attempt.accept(() -> {
            CircuitDraft draft = editor.draft();
            String edited =
                    draft.problem().isEmpty() ? newText.apply(draft.circuit().map(Circuit::root)) : draft.text();
            String problem = draft.withText(edited).problem();
            if (!problem.isEmpty()) {
                throw new UsageException(problem);
            }
            editor.setText(label, edited);
        });
    }
}
