package org.argand.workbench.internal.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.DisplayUnit;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.settings.Setting;

/** Translates between a setting's text, as a job takes it, and what its fields show. */
public final class FieldText {
    private static final Setting<List<String>> ITEMS = Setting.texts("items", "");

    private FieldText() {}

    /** The items between commas that are not in brackets. */
    static List<String> items(String text) {
        return ITEMS.parse(text);
    }

    /** A number, or several, as they stand beside the field's unit. What is no number stays as it is. */
    public static String shown(Setting<?> setting, String text) {
        return setting.kind() == Setting.Kind.NUMBERS
                ? items(text).stream().map(item -> number(setting, item)).collect(Collectors.joining(", "))
                : setting.kind() == Setting.Kind.NUMBER ? number(setting, text) : text;
    }

    private static String number(Setting<?> setting, String text) {
        DisplayUnit unit = setting.field().unit();
        try {
            double value = Si.parse(text, setting.unit());
            return unit.converts() ? unit.number(value) : withoutUnit(text, unit);
        } catch (UsageException e) {
            return text;
        }
    }

    /** {@code 10 kHz} is {@code 10 k} beside Hz. */
    static String withoutUnit(String text, DisplayUnit unit) {
        String symbol = unit.unit().symbol();
        if (!text.endsWith(symbol)) {
            return text;
        }
        String rest = text.substring(0, text.length() - symbol.length()).strip();
        return isIn(rest, unit) && !rest.isEmpty() && reads(rest, unit) ? rest : text;
    }

    private static boolean reads(String text, DisplayUnit unit) {
        try {
            unit.parse(text);
            return true;
        } catch (UsageException e) {
            return false;
        }
    }

    /** What was typed beside the field's unit, as text that means the same to a job. */
    public static String entered(Setting<?> setting, String typed) {
        DisplayUnit unit = setting.field().unit();
        return switch (setting.kind()) {
            case NUMBER -> unit.complete(typed);
            case NUMBERS -> items(typed).stream().map(unit::complete).collect(Collectors.joining(","));
            default -> typed;
        };
    }

    /** Whether the unit may stand after this text: not if the text has one of its own. */
    public static boolean isIn(String typed, DisplayUnit unit) {
        String last = typed.substring(typed.lastIndexOf(',') + 1);
        if (!reads(last, unit)) {
            return true;
        }
        String joined = last + " " + unit.unit().symbol();
        return reads(joined, unit) && unit.parse(joined) == unit.parse(last);
    }

    /** How many fields each item of a list has. */
    static int cellsOf(Setting<?> setting) {
        return (setting.kind() == Setting.Kind.ASSIGNMENTS ? 2 : 1)
                + (setting.field().holdsRanges() ? 1 : 0);
    }

    /** A list's items, each as its name, if it has one, and its value or the ends of its range. */
    public static List<List<String>> rows(Setting<?> setting, String text) {
        List<List<String>> rows = new ArrayList<>();
        for (String item : items(text)) {
            List<String> cells =
                    new ArrayList<>(setting.kind() == Setting.Kind.ASSIGNMENTS ? parts(item, "=", 2) : List.of(item));
            if (setting.field().holdsRanges()) {
                cells.addAll(parts(cells.removeLast(), ":", 2));
            }
            rows.add(cells);
        }
        return rows;
    }

    /** Just so many parts, of which the last ones may be empty. */
    static List<String> parts(String text, String separator, int count) {
        return Stream.concat(Stream.of(text.split(separator, count)).map(String::strip), Stream.generate(() -> ""))
                .limit(count)
                .toList();
    }

    /** Whether every name has a row from the start, because all need a value. */
    static boolean listsAllNames(Setting<?> setting) {
        return setting.takesOtherKeys() && setting.field().offer().isPresent();
    }

    /** The text of a list's rows. Blank ones do not count. A row that is only half filled in stays so, for the job to refuse. */
    public static String joined(Setting<?> setting, List<List<String>> rows) {
        boolean named = setting.kind() == Setting.Kind.ASSIGNMENTS;
        List<String> items = new ArrayList<>();
        for (List<String> row : filled(setting, rows)) {
            List<String> ends = row.subList(named ? 1 : 0, row.size());
            String value = !named && ends.getLast().isEmpty() ? ends.getFirst() : String.join(":", ends);
            items.add(named ? row.getFirst() + "=" + value : value);
        }
        return String.join(",", items);
    }

    /** Why the rows cannot be used as they look; empty if they can. */
    public static String flaw(Setting<?> setting, List<List<String>> rows) {
        for (List<String> row : filled(setting, rows)) {
            for (String cell : row) {
                if (items(cell).size() > 1) {
                    return "'" + cell
                            + "' has a comma; write decimals with a point, and each entry in a row of its own";
                }
            }
            if (setting.kind() == Setting.Kind.ASSIGNMENTS && row.getFirst().isEmpty()) {
                return "Each value needs a name";
            } else if (setting.kind() == Setting.Kind.ASSIGNMENTS && isBlank(row.subList(1, row.size()))) {
                return row.getFirst() + " needs a value";
            }
        }
        return "";
    }

    private static List<List<String>> filled(Setting<?> setting, List<List<String>> rows) {
        return rows.stream()
                .filter(row -> !isBlank(row.subList(listsAllNames(setting) ? 1 : 0, row.size())))
                .toList();
    }

    static boolean isBlank(List<String> cells) {
        return cells.stream().allMatch(String::isEmpty);
    }

    /** A setting's text in the words and units of its field, for a sentence. */
    public static String inWords(Setting<?> setting, String text) {
        try {
            Object value = setting.parse(text);
            return switch (setting.kind()) {
                case FLAG -> value.equals(true) ? "yes" : "no";
                case CHOICE -> setting.field().choiceLabels().get(indexOfChoice(setting, text));
                case NUMBER, NUMBERS ->
                    withUnit(shown(setting, text), setting.field().unit());
                case SWEEP -> sweepInWords(parts(text, ":", 3));
                case INPUT_FILE, OUTPUT_FILE -> text.replaceFirst(".*[/\\\\]", "");
                case TEXTS, ASSIGNMENTS -> String.join(", ", items(text));
                default -> text;
            };
        } catch (UsageException e) {
            return text;
        }
    }

    private static String sweepInWords(List<String> parts) {
        DisplayUnit hertz = DisplayUnit.of(Unit.HERTZ);
        return withUnit(parts.get(0), hertz) + " to " + withUnit(parts.get(1), hertz) + ", " + parts.get(2)
                + " a decade";
    }

    private static String withUnit(String number, DisplayUnit unit) {
        return isIn(number, unit)
                ? (number + " " + unit.unit().symbol())
                        .replaceFirst("(?<=\\d) ?([fpnµumkMGT]) (?=\\S)", " $1")
                        .strip()
                : number;
    }

    /** Which of its choices a text names, however it is spelt; -1 for none. */
    static int indexOfChoice(Setting<?> setting, String text) {
        return setting.choices().stream().map(FieldText::plain).toList().indexOf(plain(text));
    }

    private static String plain(String choice) {
        return choice.strip().replace('_', '-').toLowerCase(Locale.ROOT);
    }
}
