package org.argand.workbench.internal.circuit;

import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.argand.circuit.Circuit;
import org.argand.circuit.Node;
import org.argand.core.ArgandException;
import org.argand.core.UsageException;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.circuit.CircuitElement;
import org.argand.core.circuit.NamedCircuit;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.session.View;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.Icons;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;

/** The circuit editor: text and schematic in step, the palette, the parameters and the Fit button. */
public final class CircuitPart {
    private final Session session;
    private final CircuitEditor editor;
    private final FitRuns runs;
    private final Text text;
    private final Label problem;
    private final SchematicCanvas schematic;
    private final ParameterTable parameters;
    private final Label verdict;
    private final Label options;
    private final Link details;
    private final Button fit;
    private CircuitEdits.Placement placement = CircuitEdits.Placement.IN_SERIES;
    /** The stored text that the field was last brought in step with. */
    private String synced = "";

    private boolean syncing;

    @Inject
    public CircuitPart(Composite parent, Session session, CircuitEditor editor, FitRuns runs) {
        this.session = session;
        this.editor = editor;
        this.runs = runs;
        Ui.column(parent);
        Composite top = Ui.row(parent, 2);
        text = Ui.wide(new Text(top, SWT.BORDER));
        text.setMessage("R0-p(R1,CPE1)  or  R(RQ)");
        Ui.menuButton(top, "Models", this::addModels);
        problem = Ui.tinted(Ui.paragraph(parent, ""), Theme::warning);
        Ui.setText(problem, "");
        schematic = new SchematicCanvas(
                parent,
                symbol -> session.catalog()
                        .find(ExtensionPoint.ELEMENTS, symbol)
                        .map(CircuitPart::explain)
                        .orElse(""));

        addPalette(parent);
        parameters = new ParameterTable(parent, editor, cause -> Ui.setText(problem, cause));
        Ui.fill(parameters.grid().control());
        verdict = Ui.paragraph(parent, "");
        options = Ui.hint(parent, "");
        options.setToolTipText("Change these in the form of Analyse > Model > Fit a circuit");
        Composite bottom = Ui.row(parent, 3);
        Button start = Ui.wide(new Button(bottom, SWT.CHECK));
        start.setText("Start from these values");
        start.setToolTipText("Otherwise start values are found from the data");
        start.setSelection(editor.startsFromValues());
        start.addListener(SWT.Selection, event -> editor.setStartFromValues(start.getSelection()));
        details = Ui.link(bottom, "Details", this::showDetails);
        details.setLayoutData(new GridData());
        fit = Ui.button(bottom, "Fit", () -> attempt(runs::fit));
        fit.setImage(Icons.get("fit"));
        text.addListener(SWT.Modify, event -> typed());
        text.addListener(SWT.DefaultSelection, event -> {
            if (!text.getText().isBlank()) {
                attempt(runs::fit);
            }
        });
        schematic.control().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL || event.keyCode == SWT.BS) {
                removeElement();
            }
        });
        parameters
                .grid()
                .control()
                .addListener(
                        SWT.Selection,
                        event -> parameters
                                .grid()
                                .selection()
                                .forEach(row -> schematic.select(
                                        row.parameter().element().name())));
        Views.follow(parent, session.changes(), this::refresh);
    }

    @Focus
    void focus() {
        schematic.control().forceFocus();
    }

    private void showDetails() {
        editor.shownFit()
                .ifPresent(shown -> session.select(List.of(shown.result().id())));
        session.front().reveal(View.WORKFLOW);
    }

    private void addModels(Menu menu) {
        Map<String, Menu> groups = new HashMap<>();
        for (Contribution<NamedCircuit> model : session.catalog().list(ExtensionPoint.CIRCUITS)) {
            String category = model.attribute("category");
            Menu group = category.isEmpty() ? menu : groups.computeIfAbsent(category, name -> Ui.submenu(menu, name));
            Ui.menuItem(
                            group,
                            model.label(),
                            () -> editor.commit(
                                    "Choose Model", CircuitDraft.of(session.catalog(), model.id(), List.of())))
                    .setToolTipText(model.attribute("text"));
        }
        new MenuItem(menu, SWT.SEPARATOR);
        Ui.menuItem(menu, "Keep This Circuit and Edit a Copy", editor::duplicate);
    }

    private void addPalette(Composite parent) {
        Composite row = Ui.row(parent, 2);
        Ui.wide(Ui.choice(
                        row,
                        "Add",
                        List.of("in series", "in parallel", "instead"),
                        index -> placement = CircuitEdits.Placement.values()[index])
                .getParent());
        Ui.button(row, "Remove", this::removeElement)
                .setToolTipText("Remove the element that is selected in the drawing");
        Composite palette = Ui.flow(parent);
        for (Contribution<CircuitElement> element : session.catalog().list(ExtensionPoint.ELEMENTS)) {
            CLabel chip = new CLabel(palette, SWT.CENTER);
            chip.setText(element.id());
            chip.setFont(Fonts.small());
            chip.setMargins(7, 3, 7, 3);
            chip.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
            chip.setToolTipText(explain(element));
            chip.addListener(SWT.MouseUp, event -> addElement(element.id()));
            Theme.follow(chip, () -> {
                chip.setBackground(Theme.current().highlight());
                chip.setForeground(Theme.current().text());
            });
        }
        ((RowLayout) palette.getLayout()).spacing = 4;
    }

    private static String explain(Contribution<CircuitElement> element) {
        return Ui.literal((element.label() + "\n" + element.attribute("formula")).strip());
    }

    private void addElement(String symbol) {
        CircuitEdits edits = new CircuitEdits(session.catalog());
        restructure(
                "Add " + symbol,
                root -> root.map(known -> edits.add(known, schematic.selected(), symbol, placement))
                        .orElseGet(() -> edits.start(symbol)));
    }

    private void removeElement() {
        if (!schematic.selected().isEmpty()) {
            restructure(
                    "Remove " + schematic.selected(),
                    root -> new CircuitEdits(session.catalog()).remove(root.orElseThrow(), schematic.selected()));
        }
    }

    private void restructure(String label, Function<Optional<Node>, String> newText) {
        session.commitTyping();
        attempt(() -> {
            CircuitDraft changed =
                    editor.withText(newText.apply(editor.draft().circuit().map(Circuit::root)));
            if (!changed.problem().isEmpty()) {
                throw new UsageException(changed.problem());
            }
            editor.commit(label, changed);
        });
    }

    private void attempt(Runnable action) {
        try {
            action.run();
        } catch (ArgandException e) {
            Ui.setText(problem, ArgandException.describe(e));
        }
    }

    /** Text that is no circuit yet is stored too, so that Fit refuses it and does not fit an earlier one. */
    private void typed() {
        if (!syncing) {
            String entered = text.getText().strip();
            editor.withText(entered).circuit().ifPresent(circuit -> schematic.show(Optional.of(circuit)));
            Views.commitSoon(text, () -> {
                synced = entered;
                editor.commit("Edit Circuit", editor.withText(entered));
            });
        }
    }

    private void refresh() {
        CircuitDraft draft = editor.draft();
        if (!session.isTypingIn(text)) {
            if (!draft.text().equals(synced)) {
                syncing = true;
                text.setText(draft.text());
                syncing = false;
                synced = draft.text();
            }
            schematic.show(draft.circuit());
        }
        if (!draft.problem().isEmpty()
                || !draft.entries()
                        .equals(parameters.grid().rows().stream()
                                .map(CircuitDraft.Row::entry)
                                .toList())) {
            Ui.setText(problem, draft.problem());
        }
        parameters.show(draft);
        String said = String.join(" ", editor.verdict()).replace("⚠ ", "⚠\u00a0");
        Ui.setText(Ui.tinted(verdict, said.contains("⚠") ? Theme::warning : Theme::muted), said);
        Ui.setShown(details, !said.isEmpty());
        String kept = runs.options().entrySet().stream()
                .map(option -> option.getKey() + " " + option.getValue())
                .collect(Collectors.joining("; "));
        Ui.setText(options, kept.isEmpty() ? "" : "Fits with " + kept + ".");
        int count = session.selection().spectra().size();
        fit.setText((draft.text().isEmpty() ? "Find a model" : "Fit") + (count > 1 ? " (" + count + " spectra)" : ""));
        fit.setEnabled(count > 0);
        fit.requestLayout();
    }
}
