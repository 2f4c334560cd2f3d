package org.argand.workbench.internal.forms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.settings.Setting;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** One labelled control and one line of help for each declared setting. A bad entry's cause takes the place of its help. */
public final class SettingsForm {
    private static final int GAP = 8;

    private final FormValues values;
    private final Catalog catalog;
    private final Consumer<Setting<?>> changed;
    private final Map<Setting<?>, Label> remarks = new HashMap<>();

    /** Adds the form to a column. The listener hears of every edit. */
    public SettingsForm(Composite parent, FormValues values, Catalog catalog, Consumer<Setting<?>> changed) {
        this.values = values;
        this.catalog = catalog;
        this.changed = changed;
        Composite grid = Ui.row(parent, 2);
        for (Setting<?> setting : values.settings()) {
            Label label = Ui.label(grid, FormValues.label(setting));
            label.setToolTipText(setting.key());
            GridDataFactory.swtDefaults().indent(0, GAP).applyTo(label);
            Control field = Ui.wide(field(grid, setting));
            ((GridData) field.getLayoutData()).verticalIndent = GAP;
            if (field instanceof Combo) {
                // Scrolling past a list must not change what is chosen in it.
                field.addListener(SWT.MouseWheel, event -> event.doit = false);
            }
            Label remark = Ui.paragraph(grid, "");
            remark.setFont(Fonts.small());
            ((GridData) remark.getLayoutData()).horizontalSpan = 2;
            remarks.put(setting, remark);
            showRemark(setting);
        }
    }

    private Control field(Composite parent, Setting<?> setting) {
        return switch (setting.kind()) {
            case FLAG -> checkBox(parent, setting);
            case CHOICE -> choices(parent, setting);
            case CIRCUIT -> models(parent, setting);
            case INPUT_FILE, OUTPUT_FILE -> file(parent, setting);
            default -> text(parent, setting);
        };
    }

    private Button checkBox(Composite parent, Setting<?> setting) {
        Button box = new Button(parent, SWT.CHECK);
        box.setSelection(Boolean.TRUE.equals(current(setting)));
        box.addListener(SWT.Selection, event -> {
            values.choose(setting, String.valueOf(box.getSelection()));
            edited(setting);
        });
        return box;
    }

    private @Nullable Object current(Setting<?> setting) {
        String text = values.get(setting).isEmpty() ? setting.defaultText().orElse("") : values.get(setting);
        return text.isEmpty() || values.problem(setting).isPresent() ? null : setting.parse(text);
    }

    private Combo choices(Composite parent, Setting<?> setting) {
        List<String> items = new ArrayList<>(setting.choices());
        if (setting.defaultText().isEmpty()) {
            items.addFirst("");
        }
        Object chosen = current(setting);
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        Ui.setItems(
                combo,
                items,
                IntStream.range(0, items.size())
                        .filter(i -> !items.get(i).isEmpty()
                                && setting.parse(items.get(i)).equals(chosen))
                        .findFirst()
                        .orElse(0));
        combo.addListener(SWT.Selection, event -> {
            values.choose(setting, combo.getText());
            edited(setting);
        });
        return combo;
    }

    private Combo models(Composite parent, Setting<?> setting) {
        Combo combo = new Combo(parent, SWT.DROP_DOWN);
        catalog.list(ExtensionPoint.CIRCUITS).forEach(model -> combo.add(model.id()));
        combo.setText(values.get(setting).isEmpty() ? setting.defaultText().orElse("") : values.get(setting));
        combo.addListener(SWT.Modify, event -> {
            values.choose(setting, combo.getText());
            edited(setting);
        });
        return combo;
    }

    private Composite file(Composite parent, Setting<?> setting) {
        Composite row = Ui.row(parent, 2);
        Text name = Ui.wide(text(row, setting));
        Ui.button(row, "…", () -> {
                    FileDialog dialog = new FileDialog(
                            row.getShell(), setting.kind() == Setting.Kind.INPUT_FILE ? SWT.OPEN : SWT.SAVE);
                    dialog.setText(setting.help());
                    dialog.setOverwrite(true);
                    dialog.openDialog().ifPresent(name::setText);
                })
                .setToolTipText("Choose the file");
        return row;
    }

    private Text text(Composite parent, Setting<?> setting) {
        Text text = new Text(parent, SWT.BORDER);
        text.setMessage(FormValues.placeholder(setting));
        text.setText(values.get(setting));
        text.addListener(SWT.Modify, event -> {
            values.set(setting, text.getText());
            edited(setting);
        });
        return text;
    }

    private void edited(Setting<?> setting) {
        showRemark(setting);
        changed.accept(setting);
    }

    private void showRemark(Setting<?> setting) {
        Label remark = remarks.get(setting);
        if (remark != null) {
            Optional<String> problem = values.problem(setting);
            Ui.setText(
                    Ui.tinted(remark, problem.isPresent() ? Theme::warning : Theme::muted),
                    problem.orElse(FormValues.help(setting)));
        }
    }
}
