package org.argand.core.settings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.argand.core.Conditions;
import org.argand.core.DisplayUnit;
import org.argand.core.Unit;

/** How a form shows a setting: as its declaration says, and where that says nothing, as its key, kind and default suggest. */
public final class SettingField {
    /** A number and then more than a prefix. */
    private static final Pattern WITH_UNIT = Pattern.compile("[-+]?[\\d.]+\\s*(%|[hd]|[^\\d\\s.,eE][^,]+)");

    private final Setting<?> setting;
    private final Caption caption;

    SettingField(Setting<?> setting, Caption caption) {
        this.setting = setting;
        this.caption = caption;
    }

    /** A few plain words, without the unit. */
    public String label() {
        return caption.label().isEmpty() ? inWords(setting.key()) : caption.label();
    }

    /** A line of help that does not tell how to write an option. */
    public String help() {
        return caption.help().isEmpty() ? setting.help() : caption.help();
    }

    /** The plain words for each of the {@linkplain Setting#choices() choices}. */
    public List<String> choiceLabels() {
        return caption.choiceLabels().isEmpty()
                ? setting.choices().stream().map(SettingField::choiceInWords).toList()
                : caption.choiceLabels();
    }

    /** A name with a digit or a capital is a model's or a unit's, and stays. */
    private static String choiceInWords(String name) {
        return name.equals("auto") ? "Automatic" : name.matches("[a-z_-]{3,}|no") ? inWords(name) : name;
    }

    private static String inWords(String key) {
        return key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1).replaceAll("[_-]", " ");
    }

    /** The unit beside the field, in which a bare number is read: the declared one, that of the default, or that for display. */
    public DisplayUnit unit() {
        Unit stored = setting.unit();
        boolean numeric = setting.kind() == Setting.Kind.NUMBER || setting.kind() == Setting.Kind.NUMBERS;
        if (!caption.unit().isEmpty()) {
            Unit named = new Unit(caption.unit());
            return DisplayUnit.fixed(numeric ? stored : named, named);
        }
        Matcher own = WITH_UNIT.matcher(setting.defaultText().orElse(""));
        if (stored.equals(Unit.KELVIN) && setting.defaultText().orElse("").endsWith("C")) {
            return DisplayUnit.of(stored, Conditions.TEMPERATURE);
        }
        boolean chosen = stored.equals(Unit.KELVIN) || DisplayUnit.of(stored).converts();
        return numeric && !chosen && own.matches()
                ? DisplayUnit.fixed(stored, new Unit(own.group(1)))
                : DisplayUnit.of(stored, setting.key(), label());
    }

    /** As {@link Setting#range()}, in the field's unit. */
    public String range() {
        return setting.range(unit());
    }

    /** What the setting names; for assignments, what their names are. */
    public Optional<Offer> offer() {
        return setting.kind() == Setting.Kind.CIRCUIT
                ? Optional.of(Offer.MODELS)
                : Optional.ofNullable(caption.offer());
    }

    /** Usual entries, as a user would type them. */
    public List<String> suggestions() {
        return caption.suggestions();
    }

    /** See {@link Setting#inRanges()}. */
    public boolean holdsRanges() {
        return caption.ranges();
    }

    /** Whether it may be folded away. A required setting never is. */
    public boolean isAdvanced() {
        return caption.advanced() && !setting.isRequired();
    }
}
