package org.argand.core.settings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.argand.core.DisplayUnit;
import org.argand.core.Si;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * One declared setting. It is given as text, and is required unless it has a default or is {@link #optional()}.
 *
 * <pre>{@code
 * static final Setting<Double> TIME = Setting.number("time", Unit.SECOND, "Time after the step").positive().byDefault("1");
 * }</pre>
 *
 * @param <T> the type of its value
 */
public final class Setting<T> {
    /** What sort of value it is, so that a form can offer the right control. More kinds may come. */
    public enum Kind {
        NUMBER,
        INTEGER,
        NUMBERS,
        FLAG,
        CHOICE,
        TEXT,
        TEXTS,
        ASSIGNMENTS,
        CIRCUIT,
        SWEEP,
        INPUT_FILE,
        OUTPUT_FILE
    }

    private record Type<T>(Kind kind, Unit unit, List<String> choices, Function<String, T> parser) {}

    private record Range(double min, double max) {
        static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

        boolean holds(Number number) {
            return number.doubleValue() >= min && number.doubleValue() <= max;
        }
    }

    private record Rules(
            Range allowed, Range usual, @Nullable String defaultText, boolean required, boolean takesOtherKeys) {}

    private final String key;
    private final String help;
    private final Type<T> type;
    private final Rules rules;
    private final Caption caption;
    private volatile @Nullable T parsedDefault;

    private Setting(String key, String help, Type<T> type, Rules rules, Caption caption) {
        this.key = key;
        this.help = help;
        this.type = type;
        this.rules = rules;
        this.caption = caption;
    }

    private static <T> Setting<T> of(String key, String help, Type<T> type) {
        if (!key.matches("[a-z][a-z0-9_]*")) {
            throw new IllegalArgumentException("a setting's key is lower case with underscores, not '" + key + "'");
        }
        return new Setting<>(key, help, type, new Rules(Range.ANY, Range.ANY, null, true, false), Caption.NONE);
    }

    private static <T> Setting<T> of(String key, String help, Kind kind, Function<String, T> parser) {
        return of(key, help, new Type<>(kind, Unit.NONE, List.of(), parser));
    }

    /** A number, typed with any SI prefix. */
    public static Setting<Double> number(String key, Unit unit, String help) {
        return of(key, help, new Type<>(Kind.NUMBER, unit, List.of(), text -> Si.parse(text, unit)));
    }

    public static Setting<Integer> integer(String key, String help) {
        return of(key, help, Kind.INTEGER, SettingText::integer);
    }

    /** Numbers with commas between them. */
    public static Setting<List<Double>> numbers(String key, Unit unit, String help) {
        return of(
                key,
                help,
                new Type<>(
                        Kind.NUMBERS,
                        unit,
                        List.of(),
                        text -> SettingText.items(text).stream()
                                .map(item -> Si.parse(item, unit))
                                .toList()));
    }

    /** Yes or no; off by default. */
    public static Setting<Boolean> flag(String key, String help) {
        return of(key, help, Kind.FLAG, SettingText::flag).byDefault("false");
    }

    /** One of an enum's constants, typed in lower case with hyphens. */
    public static <E extends Enum<E>> Setting<E> choice(String key, E byDefault, String help) {
        List<E> constants = Arrays.asList(byDefault.getDeclaringClass().getEnumConstants());
        List<String> names = constants.stream()
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        Type<E> type =
                new Type<>(Kind.CHOICE, Unit.NONE, names, text -> constants.get(SettingText.choice(text, names)));
        return of(key, help, type).byDefault(names.get(byDefault.ordinal()));
    }

    /** One of some names. */
    public static Setting<String> choice(String key, List<String> names, String help) {
        List<String> copy = List.copyOf(names);
        return of(
                key, help, new Type<>(Kind.CHOICE, Unit.NONE, copy, text -> copy.get(SettingText.choice(text, copy))));
    }

    public static Setting<String> text(String key, String help) {
        return of(key, help, Kind.TEXT, text -> text);
    }

    /** Words with commas between them; none by default. */
    public static Setting<List<String>> texts(String key, String help) {
        return of(key, help, Kind.TEXTS, SettingText::items).byDefault("");
    }

    /** {@code NAME=VALUE} pairs with commas between them; none by default. The owner interprets the values. */
    public static Setting<Map<String, String>> assignments(String key, String help) {
        return of(key, help, Kind.ASSIGNMENTS, SettingText::assignments).byDefault("");
    }

    /** Circuit text or a model's name. A form offers the named models. */
    public static Setting<String> circuit(String key, String help) {
        return of(key, help, Kind.CIRCUIT, text -> text);
    }

    public static Setting<Sweep> sweep(String key, String help) {
        return of(key, help, Kind.SWEEP, Sweep::parse);
    }

    public static Setting<Path> inputFile(String key, String help) {
        return of(key, help, Kind.INPUT_FILE, SettingText::path);
    }

    /** A file that the owner writes, with {@link org.argand.core.io.AtomicFile}. */
    public static Setting<Path> outputFile(String key, String help) {
        return of(key, help, Kind.OUTPUT_FILE, SettingText::path);
    }

    /** Gives the setting a default, written as a user would type it. */
    public Setting<T> byDefault(String text) {
        return with(new Rules(rules.allowed, rules.usual, text, false, rules.takesOtherKeys));
    }

    /** Lets the setting be left out, with no value. */
    public Setting<T> optional() {
        return with(new Rules(rules.allowed, rules.usual, null, false, rules.takesOtherKeys));
    }

    /** Limits a number, or each of several, to a closed range. Either end may be infinite. */
    public Setting<T> between(double min, double max) {
        return with(
                new Rules(new Range(min, max), rules.usual, rules.defaultText, rules.required, rules.takesOtherKeys));
    }

    public Setting<T> positive() {
        return between(Double.MIN_VALUE, rules.allowed.max);
    }

    /** Lets a number outside this range pass with a warning, since a thickness of 1 m was most likely meant in mm. */
    public Setting<T> usually(double min, double max) {
        return with(
                new Rules(rules.allowed, new Range(min, max), rules.defaultText, rules.required, rules.takesOtherKeys));
    }

    /** Lets assignments collect every key that no other setting has, so that {@code --set R0=10} works. */
    public Setting<T> takingOtherKeys() {
        if (type.kind != Kind.ASSIGNMENTS) {
            throw new IllegalStateException("only assignments can take other keys");
        }
        return with(new Rules(rules.allowed, rules.usual, rules.defaultText, rules.required, true));
    }

    /** Names the setting in a form, in a few plain words and without its unit. Otherwise its key is spelt out. */
    public Setting<T> labelled(String label) {
        return labelled(label, caption.help());
    }

    /** The same, with other help for a form, where the first tells how to write the option. */
    public Setting<T> labelled(String label, String formHelp) {
        return with(caption.withWords(label, formHelp));
    }

    /** Names each choice in a form, in their order. */
    public Setting<T> choicesLabelled(String... labels) {
        if (labels.length != type.choices.size()) {
            throw new IllegalArgumentException(key + " needs a label for each of " + type.choices);
        }
        return with(caption.withLists(List.of(labels), caption.suggestions(), caption.offer()));
    }

    /** Puts a handy unit beside the field, such as {@code mm} or {@code %}. In the terminal a bare number stays in the setting's own. */
    public Setting<T> shownIn(String unit) {
        return with(caption.withUnit(unit));
    }

    /** Lets a form list what the setting can name. */
    public Setting<T> offering(Offer offer) {
        return with(caption.withLists(caption.choiceLabels(), caption.suggestions(), offer));
    }

    /** Lets a form list usual entries. The first of a sweep fills the fields that are left blank. */
    public Setting<T> suggesting(String... entries) {
        return with(caption.withLists(caption.choiceLabels(), List.of(entries), caption.offer()));
    }

    /** Gives each end of a range a field: of two numbers, or of each {@code LOW:HIGH} among texts or assignments. */
    public Setting<T> inRanges() {
        return with(caption.withRanges());
    }

    /** Lets a form fold the setting away, since few users need it. */
    public Setting<T> advanced() {
        return with(caption.asAdvanced());
    }

    private Setting<T> with(Rules changed) {
        return new Setting<>(key, help, type, changed, caption);
    }

    private Setting<T> with(Caption changed) {
        return new Setting<>(key, help, type, rules, changed);
    }

    /** How a form shows it. */
    public SettingField field() {
        return new SettingField(this, caption);
    }

    public String key() {
        return key;
    }

    /** One line of help. */
    public String help() {
        return help;
    }

    public Kind kind() {
        return type.kind;
    }

    public Unit unit() {
        return type.unit;
    }

    /** The allowed names of a choice; otherwise empty. */
    public List<String> choices() {
        return type.choices;
    }

    public Optional<String> defaultText() {
        return Optional.ofNullable(rules.defaultText);
    }

    Optional<T> defaultValue() {
        String text = rules.defaultText;
        if (parsedDefault == null && text != null) {
            parsedDefault = parse(text);
        }
        return Optional.ofNullable(parsedDefault);
    }

    public boolean isRequired() {
        return rules.required;
    }

    public boolean takesOtherKeys() {
        return rules.takesOtherKeys;
    }

    /** Whether it holds several items, so that giving it twice adds to it. */
    public boolean isList() {
        return type.kind == Kind.NUMBERS || type.kind == Kind.TEXTS || type.kind == Kind.ASSIGNMENTS;
    }

    /** The allowed range in words, such as "above 0"; empty if any value will do. */
    public String range() {
        return range(DisplayUnit.fixed(type.unit, type.unit));
    }

    String range(DisplayUnit unit) {
        boolean low = Double.isFinite(rules.allowed.min);
        String from = rules.allowed.min == Double.MIN_VALUE ? "above 0" : "at least " + limit(rules.allowed.min, unit);
        if (!Double.isFinite(rules.allowed.max)) {
            return low ? from : "";
        }
        return (low ? from + " and " : "") + "at most " + limit(rules.allowed.max, unit);
    }

    /** A limit is exact, so it has no padding zeros. */
    private static String limit(double value, DisplayUnit unit) {
        return unit.format(value, 4).replaceFirst("\\.0+(?!\\d)|(\\.\\d*[1-9])0+(?!\\d)", "$1");
    }

    /**
     * Reads and checks a value.
     *
     * @throws UsageException naming this setting and the cause
     */
    public T parse(String text) {
        try {
            T value = type.parser.apply(text.strip());
            for (Object item : value instanceof List<?> list ? list : List.of(value)) {
                if (item instanceof Number number && !rules.allowed.holds(number)) {
                    throw new UsageException("'" + text + "' is out of range; it must be " + range());
                }
            }
            return value;
        } catch (UsageException e) {
            throw new UsageException("setting " + key + ": " + e.getMessage(), e);
        }
    }

    /** The warning for a value outside the {@linkplain #usually usual range}. */
    public Optional<String> doubt(String text) {
        return rules.usual != Range.ANY && parse(text) instanceof Number number && !rules.usual.holds(number)
                ? Optional.of("The setting " + key + " was read as " + Si.format(number.doubleValue(), type.unit)
                        + ", but is usually " + Si.format(rules.usual.min, type.unit, 2) + " to "
                        + Si.format(rules.usual.max, type.unit, 2) + "; if that is wrong, write it with its unit.")
                : Optional.empty();
    }

    @Override
    public String toString() {
        return key;
    }
}
