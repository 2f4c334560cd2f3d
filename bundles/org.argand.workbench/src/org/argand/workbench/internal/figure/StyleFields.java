package org.argand.workbench.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.argand.core.ArgandException;
import org.argand.core.UsageException;
import org.argand.core.settings.Setting;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** Makes the controls for a figure's settings, in a grid of two columns, and keeps them up to date. */
final class StyleFields {
    /**
     * Where a setting is kept.
     *
     * @param read gives its text, which is empty unless the user has given it
     * @param write takes its text, or empty text for the default
     */
    record Slot(Function<ShownFigure, String> read, Consumer<String> write) {}

    private final FigureEditor editor;
    private final Session session;
    private final Consumer<String> complain;
    private final List<Consumer<ShownFigure>> updates = new ArrayList<>();
    private Optional<ShownFigure> shown = Optional.empty();

    /** @param complain shows why a typed value is not taken; empty text takes that away */
    StyleFields(FigureEditor editor, Session session, Consumer<String> complain) {
        this.editor = editor;
        this.session = session;
        this.complain = complain;
    }

    FigureEditor editor() {
        return editor;
    }

    Optional<ShownFigure> shown() {
        return shown;
    }

    void show(ShownFigure figure) {
        shown = Optional.of(figure);
        updates.forEach(update -> update.accept(figure));
    }

    void onShow(Consumer<ShownFigure> update) {
        updates.add(update);
    }

    Slot ofFigure(Setting<?> setting) {
        return new Slot(
                now -> now.saved().style().getOrDefault(setting.key(), ""), text -> editor.setOfFigure(setting, text));
    }

    Slot ofPanel(Setting<?> setting) {
        return new Slot(
                now -> now.savedPanel().style().getOrDefault(setting.key(), ""),
                text -> editor.setOfPanel(setting, text));
    }

    /** A row of the grid: a label, and room for so many controls. */
    static Composite labelled(Composite grid, String label, int controls) {
        Ui.label(grid, label);
        return controls == 1 ? grid : Ui.row(grid, controls);
    }

    /** A field for a label, which is taken at each pause in the typing. Empty, it shows the default in grey. */
    Text words(Composite parent, String name, Slot slot, Function<ShownFigure, String> usual) {
        Text field = field(parent, name, slot, usual, Views::commitSoon);
        field.setToolTipText(
                "R_{ct} gives a subscript, cm^{2} a superscript, *Z* italics, and \\omega or \\Omega Greek.");
        return field;
    }

    /** A field for a number, which is taken on Enter or on leaving it: half a number is another number. */
    Text number(Composite parent, String name, Slot slot, Function<ShownFigure, String> usual) {
        Text field = field(parent, name, slot, usual, session::defer);
        field.addListener(SWT.FocusOut, event -> session.commitTyping());
        return field;
    }

    private Text field(
            Composite parent,
            String name,
            Slot slot,
            Function<ShownFigure, String> usual,
            BiConsumer<Control, Runnable> later) {
        Text field = Ui.wide(new Text(parent, SWT.BORDER));
        ((GridData) field.getLayoutData()).widthHint = 20;
        boolean[] updating = {false};
        field.addListener(SWT.Modify, event -> {
            if (!updating[0]) {
                String text = field.getText();
                later.accept(field, () -> write(name, slot, text));
            }
        });
        field.addListener(SWT.DefaultSelection, event -> session.commitTyping());
        onShow(now -> {
            String text = slot.read.apply(now);
            field.setMessage(usual.apply(now));
            if (!session.isTypingIn(field) && !field.getText().strip().equals(text)) {
                updating[0] = true;
                field.setText(text);
                updating[0] = false;
            }
        });
        return field;
    }

    private void write(String name, Slot slot, String text) {
        try {
            slot.write.accept(text);
            complain.accept("");
        } catch (UsageException e) {
            complain.accept(name + ": " + ArgandException.describe(e).replaceFirst("^setting \\w+: ", "") + ".");
        }
    }

    /** A list of a setting's choices, with a label for each in their order. Those with an empty label are not offered. */
    Combo choice(Composite parent, Setting<?> setting, Slot slot, String... labels) {
        List<Integer> offered = IntStream.range(0, labels.length)
                .filter(i -> !labels[i].isEmpty())
                .boxed()
                .toList();
        Combo list = list(parent, index -> slot.write.accept(setting.choices().get(offered.get(index))));
        onShow(now -> {
            String given = slot.read.apply(now);
            int index = setting.choices()
                    .indexOf(given.isEmpty() ? setting.defaultText().orElse("") : given);
            Ui.setItems(list, offered.stream().map(i -> labels[i]).toList(), offered.indexOf(index));
        });
        return list;
    }

    /** An empty drop-down list. The wheel scrolls the column past it, and does not change it. */
    static Combo list(Composite parent, IntConsumer action) {
        Combo list = Ui.wide(new Combo(parent, SWT.READ_ONLY));
        list.addListener(SWT.Selection, event -> action.accept(list.getSelectionIndex()));
        list.addListener(SWT.MouseWheel, event -> event.doit = list.isFocusControl());
        return list;
    }

    Button check(Composite parent, String label, Predicate<ShownFigure> isOn, Consumer<Boolean> turn) {
        Button box = new Button(parent, SWT.CHECK);
        box.setText(label);
        box.addListener(SWT.Selection, event -> turn.accept(box.getSelection()));
        onShow(now -> box.setSelection(isOn.test(now)));
        return box;
    }

    /** A box for a flag, across the grid. */
    Button flag(Composite grid, String label, Setting<Boolean> setting, Slot slot) {
        return spanning(check(
                grid,
                label,
                now -> Optional.of(slot.read.apply(now))
                        .filter(text -> !text.isEmpty())
                        .or(setting::defaultText)
                        .orElse("")
                        .equals("true"),
                on -> slot.write.accept(on.toString())));
    }

    static <T extends Control> T spanning(T control) {
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }
}
