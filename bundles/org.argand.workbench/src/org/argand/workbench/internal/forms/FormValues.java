package org.argand.workbench.internal.forms;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.argand.core.ArgandException;
import org.argand.core.UsageException;
import org.argand.core.settings.Setting;

/** What has been entered for some declared settings. A setting that is left blank keeps its default, and is not passed on. */
public final class FormValues {
    /** Keys that are no words. The others, such as {@code area}, read well as they are. */
    private static final Pattern KEY = Pattern.compile("\\b(?:[a-z][a-z0-9]*_\\w+|[fv]m(?:in|ax))\\b");

    private static final Pattern ABOUT = Pattern.compile("^(?:setting )?([a-z][a-z0-9_]*): ");

    private final List<Setting<?>> settings;
    private final Map<String, String> entered = new HashMap<>();
    private final Map<String, String> flaws = new HashMap<>();

    public FormValues(List<Setting<?>> settings, Map<String, String> initial) {
        this.settings = List.copyOf(settings);
        entered.putAll(initial);
    }

    public List<Setting<?>> settings() {
        return settings;
    }

    /** The settings to fold away: none, if that would leave the form empty and they are few. */
    public List<Setting<?>> advanced() {
        List<Setting<?>> rare = settings.stream()
                .filter(setting -> setting.field().isAdvanced())
                .toList();
        return rare.size() == settings.size() && rare.size() <= 3 ? List.of() : rare;
    }

    public String get(Setting<?> setting) {
        return entered.getOrDefault(setting.key(), "");
    }

    String getOrDefault(Setting<?> setting) {
        return get(setting).isEmpty() ? setting.defaultText().orElse("") : get(setting);
    }

    public void set(Setting<?> setting, String text) {
        entered.put(setting.key(), text.strip());
    }

    /** Sets a choice or a flag, which always shows a value: its default counts as not given. */
    public void choose(Setting<?> setting, String text) {
        set(setting, setting.defaultText().filter(text::equals).isPresent() ? "" : text);
    }

    /** Notes what is wrong with a setting's fields that its text does not show; empty for nothing. */
    void setFlaw(Setting<?> setting, String flaw) {
        flaws.put(setting.key(), flaw);
    }

    /** Why the entry cannot be used; nothing if it can, or if it is blank. */
    public Optional<String> problem(Setting<?> setting) {
        String flaw = flaws.getOrDefault(setting.key(), "");
        try {
            if (flaw.isEmpty() && !get(setting).isEmpty()) {
                setting.parse(get(setting));
            }
            return flaw.isEmpty() ? Optional.empty() : Optional.of(flaw);
        } catch (UsageException e) {
            String cause = inPlainWords(ArgandException.describe(e));
            return Optional.of(cause.replace(
                    "must be " + setting.range(), "must be " + setting.field().range()));
        }
    }

    /** As {@link #problem}, or that a required entry is missing. */
    Optional<String> obstacle(Setting<?> setting) {
        return problem(setting)
                .or(() -> Optional.of("This is needed. "
                                + inPlainWords(setting.field().help()))
                        .filter(text -> setting.isRequired() && get(setting).isEmpty()));
    }

    /** Whether a valid entry is far from the usual. */
    boolean isDoubtful(Setting<?> setting) {
        return !get(setting).isEmpty() && setting.doubt(get(setting)).isPresent();
    }

    /** The line under a field whose entry is valid. Several numbers are read back, since a decimal comma makes two of one. */
    public String remark(Setting<?> setting) {
        if (isDoubtful(setting)) {
            return "This is unusual; check the unit";
        }
        List<String> items = FieldText.items(get(setting));
        if (setting.kind() == Setting.Kind.NUMBERS && !setting.field().holdsRanges() && items.size() > 1) {
            return items.stream()
                    .map(item -> FieldText.inWords(setting, item))
                    .collect(Collectors.joining("; ", items.size() + " values: ", ""));
        }
        String help = inPlainWords(setting.field().help());
        boolean repeats = help.equalsIgnoreCase("The " + setting.field().label());
        return repeats ? "" : help;
    }

    /** The setting that a job's refusal is about, if it names one. */
    Optional<Setting<?>> blamedFor(String message) {
        Matcher about = ABOUT.matcher(message);
        Matcher named = KEY.matcher(message);
        return about.find()
                ? find(about.group(1))
                : named.find() ? find(named.group()) : message.contains("circuit") ? theCircuit() : Optional.empty();
    }

    private Optional<Setting<?>> theCircuit() {
        return find("circuit").filter(setting -> !get(setting).isEmpty());
    }

    private Optional<Setting<?>> find(String key) {
        return settings.stream().filter(setting -> setting.key().equals(key)).findFirst();
    }

    /** A message for the terminal, with the fields' labels in place of the settings' keys. */
    public String inPlainWords(String message) {
        Matcher about = ABOUT.matcher(message);
        String cause = about.find() && find(about.group(1)).isPresent() ? message.substring(about.end()) : message;
        String plain = withLabels(cause);
        return plain.matches("(?s)[a-z]+ .*")
                ? plain.substring(0, 1).toUpperCase(Locale.ROOT) + plain.substring(1)
                : plain;
    }

    /** A text in which the keys that are no words have given way to their labels. */
    public String withLabels(String text) {
        return KEY.matcher(text)
                .replaceAll(key -> Matcher.quoteReplacement(find(key.group())
                        .map(setting -> "“" + setting.field().label() + "”")
                        .orElse(key.group())));
    }

    /** An entry as its field shows it, such as "Thickness: 1 mm". */
    public String describe(String key, String text) {
        return find(key)
                .map(setting -> setting.field().label() + ": " + FieldText.inWords(setting, text))
                .orElse(key + ": " + text);
    }

    /** The entries in declared order, as a job takes them. */
    public Map<String, String> text() {
        Map<String, String> given = new LinkedHashMap<>();
        settings.stream()
                .filter(setting -> !get(setting).isEmpty())
                .forEach(setting -> given.put(setting.key(), get(setting)));
        return given;
    }
}
