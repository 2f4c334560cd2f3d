package org.argand.workbench.internal.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.argand.core.DisplayUnit;
import org.argand.core.Unit;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.workbench.internal.session.Latest;
import org.argand.workbench.internal.widgets.FileChooser;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.Page;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** One setting's label, its fields, and a line of help. A bad entry's cause takes the place of the help. */
final class SettingControls {
    private static final int NUMBER_CHARACTERS = 9;

    private final Setting<?> setting;
    private final FormValues values;
    private final Offers offers;
    private final Consumer<Setting<?>> changed;
    private final Composite frame;
    private final Label remark;
    private Runnable refresh = () -> {};

    SettingControls(
            Composite parent, Setting<?> setting, FormValues values, Offers offers, Consumer<Setting<?>> changed) {
        this.setting = setting;
        this.values = values;
        this.offers = offers;
        this.changed = changed;
        frame = Ui.row(parent, 1);
        frame.setData(Setting.class.getName(), setting);
        ((GridLayout) frame.getLayout()).verticalSpacing = 2;
        ((GridLayout) frame.getLayout()).marginBottom = 4;
        addFields();
        remark = Ui.paragraph(frame, "");
        remark.setFont(Fonts.small());
        showRemark(values.problem(setting));
        if (setting.field()
                .offer()
                .filter(offer -> offer == Offer.CONDITIONS || offer == Offer.SAMPLES)
                .isPresent()) {
            Views.follow(frame, Views.session(frame).changes(), this::refresh);
        }
    }

    Setting<?> setting() {
        return setting;
    }

    /** Brings its list up to date. */
    void refresh() {
        refresh.run();
    }

    private void addFields() {
        Setting.Kind kind = setting.kind();
        if (kind == Setting.Kind.FLAG) {
            addCheckBox();
            return;
        } else if (kind == Setting.Kind.NUMBER || kind == Setting.Kind.INTEGER) {
            Text text = numberLine(setting.field().label(), setting.field().unit(), placeholder(), shown());
            text.addListener(SWT.Modify, event -> enter(FieldText.entered(setting, text.getText())));
            return;
        }
        Ui.paragraph(frame, setting.field().label());
        switch (kind) {
            case SWEEP -> addSweep();
            case NUMBERS -> addNumbers();
            case INPUT_FILE, OUTPUT_FILE -> addFile();
            case TEXTS, ASSIGNMENTS -> addRows();
            default -> addText();
        }
    }

    private String shown() {
        return FieldText.shown(setting, values.get(setting));
    }

    private String placeholder() {
        return FieldText.shown(setting, setting.defaultText().orElse(setting.isRequired() ? "required" : ""));
    }

    private static Text text(Composite parent, String placeholder, String initial) {
        Text text = Ui.wide(new Text(parent, SWT.BORDER));
        text.setMessage(placeholder);
        text.setText(initial);
        return text;
    }

    private Text numberLine(String label, DisplayUnit unit, String placeholder, String initial) {
        Composite line = Ui.row(frame, 3);
        Ui.paragraph(line, label);
        Text text = text(line, placeholder, initial);
        GridDataFactory.swtDefaults()
                .hint(Ui.widthOf(line, NUMBER_CHARACTERS), SWT.DEFAULT)
                .applyTo(text);
        new UnitLabel(line, text).show(unit);
        return text;
    }

    /** Lines for the parts of one entry, which the listener gets whenever one changes. */
    private void addParts(
            List<String> labels,
            List<DisplayUnit> units,
            List<String> blank,
            List<String> initial,
            Consumer<List<String>> edited) {
        List<Text> texts = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            Text text = numberLine(labels.get(i), units.get(i), blank.get(i), initial.get(i));
            ((GridData) text.getParent().getLayoutData()).horizontalIndent = Ui.widthOf(frame, 2);
            texts.add(text);
            text.addListener(SWT.Modify, event -> {
                List<String> typed =
                        texts.stream().map(one -> one.getText().strip()).toList();
                edited.accept(
                        FieldText.isBlank(typed)
                                ? List.of()
                                : IntStream.range(0, typed.size())
                                        .mapToObj(k -> typed.get(k).isEmpty() ? blank.get(k) : typed.get(k))
                                        .toList());
            });
        }
    }

    private void addSweep() {
        DisplayUnit hertz = DisplayUnit.of(Unit.HERTZ);
        String usual = setting.defaultText()
                .or(() -> setting.field().suggestions().stream().findFirst())
                .orElse("");
        addParts(
                List.of("From", "To", "Points a decade"),
                List.of(hertz, hertz, DisplayUnit.of(Unit.NONE)),
                FieldText.parts(usual, ":", 3),
                FieldText.parts(values.get(setting), ":", 3),
                parts -> enter(String.join(":", parts), parts.contains("") ? "Fill in all three" : ""));
    }

    private void addNumbers() {
        DisplayUnit unit = setting.field().unit();
        if (setting.field().holdsRanges()) {
            addParts(
                    List.of("From", "To"),
                    List.of(unit, unit),
                    FieldText.parts(placeholder(), ",", 2),
                    FieldText.parts(shown(), ",", 2),
                    ends -> enter(
                            FieldText.entered(setting, String.join(",", ends)),
                            ends.contains("") ? "Fill in both ends" : ""));
            return;
        }
        Composite line = Ui.row(frame, 2);
        Text text = text(line, placeholder(), shown());
        new UnitLabel(line, text).show(unit);
        text.addListener(SWT.Modify, event -> enter(FieldText.entered(setting, text.getText())));
    }

    private void addCheckBox() {
        Button box = Ui.wide(new Button(frame, SWT.CHECK | SWT.WRAP));
        box.setText(Ui.literal(setting.field().label()));
        box.setSelection(values.problem(setting).isEmpty()
                && setting.parse(values.getOrDefault(setting)).equals(true));
        box.addListener(SWT.Selection, event -> choose(String.valueOf(box.getSelection())));
    }

    private void addText() {
        if (!Offers.hasList(setting)) {
            Text text = text(frame, placeholder(), values.get(setting));
            text.addListener(SWT.Modify, event -> enter(text.getText()));
            return;
        }
        String name = values.getOrDefault(setting);
        boolean ports = setting.field().offer().equals(Optional.of(Offer.PORTS));
        int choice = FieldText.indexOfChoice(setting, name);
        NameList list = new NameList(
                frame,
                Offers.isComplete(setting),
                ports ? Map.of() : offers.of(setting),
                choice < 0 ? name : setting.choices().get(choice),
                this::choose);
        if (ports) {
            Latest listing = new Latest(Views.session(frame).front());
            frame.addListener(SWT.Dispose, event -> listing.cancel());
            listing.compute(() -> offers.of(setting), list::offer);
        } else {
            refresh = () -> list.offer(offers.of(setting));
        }
    }

    private void addRows() {
        RowsField table = new RowsField(frame, setting, values.getOrDefault(setting), offers, rows -> {
            values.choose(setting, FieldText.joined(setting, rows));
            edited(FieldText.flaw(setting, rows));
        });
        refresh = table::refresh;
    }

    /** The end of a path is what tells files apart, so that is what the field shows. */
    private void addFile() {
        Composite line = Ui.row(frame, 2);
        Text name = text(line, placeholder(), values.get(setting));
        name.addListener(SWT.Resize, event -> name.setSelection(name.getCharCount()));
        name.addListener(SWT.Modify, event -> enter(name.getText()));
        Ui.button(
                line,
                "Browse…",
                () -> FileChooser.one(
                                line.getShell(), setting.field().label(), setting.kind() == Setting.Kind.OUTPUT_FILE)
                        .ifPresent(file -> {
                            name.setText(file.toString());
                            name.setSelection(name.getCharCount());
                        }));
    }

    private void choose(String name) {
        values.choose(setting, name);
        edited("");
    }

    private void enter(String text) {
        enter(text, "");
    }

    private void enter(String text, String flaw) {
        values.set(setting, text);
        edited(flaw);
    }

    private void edited(String flaw) {
        values.setFlaw(setting, flaw);
        showRemark(values.problem(setting));
        changed.accept(setting);
    }

    void showProblem(String problem) {
        showRemark(Optional.of(problem));
        frame.setFocus();
    }

    private void showRemark(Optional<String> problem) {
        String text = problem.orElseGet(() -> values.remark(setting));
        boolean differs = !remark.getText().equals(Ui.literal(text));
        Ui.setText(
                Ui.tinted(remark, problem.isPresent() || values.isDoubtful(setting) ? Theme::warning : Theme::muted),
                text);
        if (differs) {
            Page.relayout(remark);
        }
    }
}
