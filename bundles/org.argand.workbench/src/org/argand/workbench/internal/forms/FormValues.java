package org.argand.workbench.internal.forms;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.argand.core.ArgandException;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.settings.Setting;

/** What has been entered for some declared settings. A setting that is left blank keeps its default, and is not passed on. */
public final class FormValues {
    private final List<Setting<?>> settings;
    private final Map<String, String> entered = new HashMap<>();

    public FormValues(List<Setting<?>> settings, Map<String, String> initial) {
        this.settings = List.copyOf(settings);
        entered.putAll(initial);
    }

    public List<Setting<?>> settings() {
        return settings;
    }

    public String get(Setting<?> setting) {
        return entered.getOrDefault(setting.key(), "");
    }

    public void set(Setting<?> setting, String text) {
        entered.put(setting.key(), text.strip());
    }

    /** Sets a choice or a flag, which always shows a value: its default counts as not given. */
    public void choose(Setting<?> setting, String text) {
        set(setting, setting.defaultText().filter(text::equals).isPresent() ? "" : text);
    }

    /** Why the entry cannot be used; nothing if it can, or if it is blank. */
    public Optional<String> problem(Setting<?> setting) {
        try {
            if (!get(setting).isEmpty()) {
                setting.parse(get(setting));
            }
            return Optional.empty();
        } catch (UsageException e) {
            return Optional.of(ArgandException.describe(e).replace("setting " + setting.key() + ": ", ""));
        }
    }

    /** The entries in declared order, as a job takes them. */
    public Map<String, String> text() {
        Map<String, String> given = new LinkedHashMap<>();
        settings.stream()
                .filter(setting -> !get(setting).isEmpty())
                .forEach(setting -> given.put(setting.key(), get(setting)));
        return given;
    }

    /** The key in words, with the unit: "Rest time (s)". */
    public static String label(Setting<?> setting) {
        String words = setting.key().substring(0, 1).toUpperCase(Locale.ROOT)
                + setting.key().substring(1).replace('_', ' ');
        return setting.unit().equals(Unit.NONE)
                ? words
                : words + " (" + setting.unit().symbol() + ")";
    }

    /** The line of help, with the allowed range. */
    public static String help(Setting<?> setting) {
        return setting.range().isEmpty() ? setting.help() : setting.help() + " (" + setting.range() + ")";
    }

    /** What an empty field shows. */
    public static String placeholder(Setting<?> setting) {
        return setting.defaultText().filter(text -> !text.isEmpty()).orElse(setting.isRequired() ? "required" : "");
    }
}
