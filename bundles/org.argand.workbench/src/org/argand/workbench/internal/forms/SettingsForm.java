package org.argand.workbench.internal.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.argand.core.Conditions;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.Setting;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.Fold;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** The fields of some declared settings, one below the other. */
public final class SettingsForm {
    private final List<SettingControls> fields = new ArrayList<>();
    private final FormValues values;
    private @Nullable Fold advanced;

    /** Adds all the fields to a column. The listener hears of every edit. */
    public SettingsForm(Composite parent, FormValues values, Catalog catalog, Consumer<Setting<?>> changed) {
        this(parent, values, catalog, changed, false);
    }

    private SettingsForm(
            Composite parent, FormValues values, Catalog catalog, Consumer<Setting<?>> changed, boolean folds) {
        this.values = values;
        Session session = Views.session(parent);
        Offers offers = new Offers(catalog, values, () -> conditions(session.selection()));
        Consumer<Setting<?>> edited = setting -> {
            if (setting.kind() == Setting.Kind.CIRCUIT || setting.key().equals("element")) {
                fields.forEach(SettingControls::refresh);
            }
            changed.accept(setting);
        };
        List<Setting<?>> folded = folds ? values.advanced() : List.of();
        values.settings().stream()
                .filter(setting -> !folded.contains(setting))
                .forEach(setting -> fields.add(new SettingControls(parent, setting, values, offers, edited)));
        if (!folded.isEmpty()) {
            Fold fold = new Fold(parent, "Advanced");
            folded.forEach(setting -> fields.add(new SettingControls(fold.body(), setting, values, offers, edited)));
            fold.setOpen(
                    folded.stream().anyMatch(setting -> !values.get(setting).isEmpty()));
            advanced = fold;
        }
    }

    /** As the constructor, with the rarely needed fields under Advanced. That is open if any of them has an entry. */
    public static SettingsForm withAdvanced(
            Composite parent, FormValues values, Catalog catalog, Consumer<Setting<?>> changed) {
        return new SettingsForm(parent, values, catalog, changed, true);
    }

    private static List<Conditions> conditions(Selection selection) {
        return selection.datasets().stream().map(selection::conditions).toList();
    }

    /** Goes to the first field whose entry is bad or missing, and says why there. Tells whether there is one. */
    public boolean showFirstProblem() {
        for (SettingControls field : fields) {
            Optional<String> problem = values.obstacle(field.setting());
            if (problem.isPresent()) {
                show(field, problem.get());
                return true;
            }
        }
        return false;
    }

    /** Puts a job's refusal beside the field that it is about. Tells whether there is one. */
    public boolean showRefusal(String message) {
        Optional<Setting<?>> blamed = values.blamedFor(message);
        fields.stream()
                .filter(field -> blamed.equals(Optional.of(field.setting())))
                .forEach(field -> show(field, values.inPlainWords(message)));
        return blamed.isPresent();
    }

    private void show(SettingControls field, String problem) {
        if (advanced instanceof Fold fold && values.advanced().contains(field.setting())) {
            fold.setOpen(true);
        }
        field.showProblem(problem);
    }
}
