package org.argand.core.settings;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.argand.core.UsageException;

/** Checked values for declared settings. Their text is kept, so that a run can be recorded and repeated. */
public final class Settings {
    /** No values: every setting has its default. */
    public static final Settings DEFAULTS = new Settings(Map.of());

    private final Map<String, String> given;

    private Settings(Map<String, String> given) {
        this.given = Collections.unmodifiableMap(given);
    }

    /**
     * Checks text against a declaration. A blank value counts as not given.
     *
     * @throws UsageException for an unknown key, a bad value or a missing required setting
     */
    public static Settings of(List<Setting<?>> declared, Map<String, String> text) {
        Map<String, Setting<?>> byKey = new HashMap<>();
        declared.forEach(setting -> byKey.put(setting.key(), setting));
        Map<String, String> given = new LinkedHashMap<>();
        text.forEach((key, value) -> {
            Setting<?> setting = byKey.get(key.replace('-', '_'));
            if (setting == null) {
                given.merge(collector(declared, key).key(), key + "=" + value, (a, b) -> a + "," + b);
            } else if (!value.isBlank()) {
                given.merge(setting.key(), value, (a, b) -> setting.isList() ? a + "," + b : b);
            }
        });
        for (Setting<?> setting : declared) {
            String value = given.get(setting.key());
            if (value != null) {
                setting.parse(value);
            } else if (setting.isRequired()) {
                throw missing(setting);
            }
        }
        return new Settings(given);
    }

    private static Setting<?> collector(List<Setting<?>> declared, String key) {
        for (Setting<?> setting : declared) {
            if (setting.takesOtherKeys()) {
                return setting;
            }
        }
        String known = declared.stream().map(Setting::key).collect(Collectors.joining(", "));
        throw new UsageException(
                "unknown setting '" + key + "'; " + (known.isEmpty() ? "there are none" : "the settings are " + known));
    }

    private static UsageException missing(Setting<?> setting) {
        return new UsageException("setting " + setting.key() + " is needed: " + setting.help());
    }

    /**
     * The given value, or else the default.
     *
     * @throws UsageException if there is neither
     */
    public <T> T get(Setting<T> setting) {
        Optional<T> value = find(setting);
        if (value.isEmpty()) {
            throw missing(setting);
        }
        return value.get();
    }

    /** The given value, or else the default, or else nothing. */
    public <T> Optional<T> find(Setting<T> setting) {
        String text = given.get(setting.key());
        return text == null ? setting.defaultValue() : Optional.of(setting.parse(text));
    }

    /** Whether the user gave the setting, as opposed to leaving its default. */
    public boolean isGiven(Setting<?> setting) {
        return given.containsKey(setting.key());
    }

    /** What the user gave, by key. */
    public Map<String, String> text() {
        return given;
    }

    /** What the user gave for just these settings: for handing on to another contribution. */
    public Map<String, String> text(List<Setting<?>> wanted) {
        Map<String, String> part = new LinkedHashMap<>(given);
        part.keySet().retainAll(wanted.stream().map(Setting::key).toList());
        return part;
    }
}
