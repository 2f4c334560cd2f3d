package org.argand.workbench.internal.project;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.argand.core.Conditions;
import org.argand.formats.FileConditions;
import org.argand.project.Dataset;
import org.argand.workbench.internal.session.Latest;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.FileChooser;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.Grid;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Fills in conditions: from the files' names with a live preview, by hand, or from a side table. */
public final class ConditionControls {
    private static final int PREVIEW_ROWS = 3;
    /** The conditions on offer, each with an example of its value. */
    private static final List<Map.Entry<String, String>> USUAL = List.of(
            Map.entry(Conditions.TEMPERATURE, "25 °C"),
            Map.entry(Conditions.AREA, "1.5 cm²"),
            Map.entry(Conditions.DIAMETER, "10 mm"),
            Map.entry(Conditions.THICKNESS, "0.8 mm"),
            Map.entry(Conditions.SAMPLE, "Cell A"),
            Map.entry(Conditions.STATE_OF_CHARGE, "50 %"),
            Map.entry(Conditions.POTENTIAL, "0.25 V"),
            Map.entry(Conditions.TIME, "2 h"),
            Map.entry(Conditions.CYCLE, "100"));

    private final Session session;
    private final Latest previews;
    private final Text pattern;
    private final Label summary;
    private final Grid<PatternPreview.Row> preview;
    private final Button use;
    private final Label target;
    /** The last pattern that was proposed. A new proposal replaces it, but never what the user has typed. */
    private String proposed = "";

    public ConditionControls(Composite parent, Session session) {
        this.session = session;
        previews = new Latest(session.front());
        Ui.section(parent, "Conditions from names");
        Composite row = Ui.row(parent, 2);
        pattern = Ui.wide(new Text(row, SWT.BORDER));
        pattern.setMessage("cell{sample}_{temperature}C");
        pattern.addListener(SWT.Modify, event -> showPreview());
        pattern.addListener(SWT.DefaultSelection, event -> usePattern());
        use = Ui.button(row, "Apply", this::usePattern);
        summary = Ui.hint(parent, "");
        preview = new Grid<>(parent);
        preview.control().setHeaderVisible(false);
        preview.control().setFont(Fonts.small());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(60, PREVIEW_ROWS * (preview.control().getItemHeight() + 4))
                .applyTo(preview.control());
        preview.tint(line -> Optional.of(Theme.current().warning())
                .filter(colour -> line.found().values().isEmpty()));
        Ui.section(parent, "Set a condition");
        addManualEntry(parent);
        target = Ui.hint(parent, "");
        Ui.link(parent, "From a side table…", this::fromTable);
        parent.addListener(SWT.Dispose, event -> previews.cancel());
        Views.follow(parent, session.changes(), this::refresh);
    }

    private void addManualEntry(Composite parent) {
        Combo name = Ui.wide(new Combo(parent, SWT.DROP_DOWN));
        name.setItems(USUAL.stream().map(Map.Entry::getKey).toArray(String[]::new));
        Composite row = Ui.row(parent, 2);
        Text value = Ui.wide(new Text(row, SWT.BORDER));
        name.addListener(
                SWT.Modify,
                event -> value.setMessage(USUAL.stream()
                        .filter(usual -> usual.getKey().equals(name.getText()))
                        .map(usual -> "such as " + usual.getValue())
                        .findFirst()
                        .orElse("a value with its unit")));
        name.setText(Conditions.TEMPERATURE);
        Runnable set = () -> {
            if (!name.getText().isBlank() && !value.getText().isBlank()) {
                fill(
                        "Set Conditions",
                        () -> FileConditions.NONE.withValues(
                                Map.of(name.getText().strip(), value.getText())));
            }
        };
        value.addListener(SWT.DefaultSelection, event -> set.run());
        Ui.button(row, "Set", set);
    }

    private List<Dataset> targets() {
        List<Dataset> selected = session.selection().datasets();
        return selected.isEmpty() ? session.project().datasets() : selected;
    }

    private void refresh() {
        List<Dataset> targets = targets();
        if (pattern.getText().equals(proposed)) {
            proposed = PatternGuess.from(targets.stream()
                            .map(dataset -> dataset.measurement().origin().file())
                            .toList())
                    .orElse("");
            if (!pattern.getText().equals(proposed)) {
                pattern.setText(proposed);
            }
        }
        Ui.setText(
                target,
                targets.isEmpty()
                        ? ""
                        : "For " + (targets.size() == 1 ? targets.getFirst().name() : targets.size() + " spectra")
                                + ".");
        showPreview();
    }

    private void showPreview() {
        String text = pattern.getText();
        List<Dataset> targets = targets();
        previews.compute(() -> PatternPreview.of(text, targets), shown -> {
            Ui.setText(Ui.tinted(summary, shown.doubtful() ? Theme::warning : Theme::muted), shown.summary());
            use.setEnabled(shown.changes());
            Ui.setShown(preview.control(), !shown.rows().isEmpty());
            preview.show(
                    List.of(
                            Grid.Column.of("Gives", SWT.LEFT, PatternPreview.Row::text),
                            Grid.Column.of("File", SWT.LEFT, PatternPreview.Row::name)),
                    shown.rows());
        });
    }

    private void usePattern() {
        fill(
                "Conditions from File Names",
                () -> FileConditions.NONE.withPattern(pattern.getText().strip()));
    }

    private void fromTable() {
        FileChooser.open(pattern.getShell(), "A table with a column 'file', and one for each condition").stream()
                .findFirst()
                .ifPresent(table -> fill("Conditions from a Table", () -> FileConditions.NONE.withTable(table)));
    }

    private void fill(String label, Supplier<FileConditions> source) {
        session.commitTyping();
        ConditionEdits.apply(session, label, () -> ConditionEdits.from(source.get(), targets()));
    }
}
