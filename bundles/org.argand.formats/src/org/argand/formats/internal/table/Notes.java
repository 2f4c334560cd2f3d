package org.argand.formats.internal.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.argand.core.Conditions;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.formats.internal.text.Numbers;
import org.argand.formats.internal.text.Row;

/** Conditions from what people write: comments such as {@code # temperature = 25 °C}, and cells under a title. */
public final class Notes {
    private static final Pattern STATEMENT =
            Pattern.compile("([\\p{L}][^=:\\t;,]{0,40}?)\\s*([=:\\t;,])\\s*([^=]{1,200})");
    private static final Pattern QUANTITY = Pattern.compile("([-+−]?[.,]?\\d[\\d.,]*(?:[eE][-+]?\\d+)?)\\s*(.{0,20})");
    private static final Pattern UNIT_ID = Pattern.compile(".*[\\[(]([^\\[(]+)[\\])]");
    private static final Map<String, Unit> GEOMETRY =
            Map.of(Conditions.AREA, Unit.SQUARE_METRE, Conditions.THICKNESS, Unit.METRE);
    /** A temperature without a unit is taken as kelvin from here up. */
    private static final double HOTTEST_CELSIUS = 200;

    private Notes() {}

    /** Any name counts in a comment with an equals sign; elsewhere only those that Argand knows. */
    static Conditions conditions(List<Row> lines) {
        Map<String, Value> found = new LinkedHashMap<>();
        for (Row row : lines) {
            Matcher statement = STATEMENT.matcher(row.content());
            if (statement.matches()) {
                Title title = Title.of(statement.group(1));
                boolean explicit = row.isComment()
                        && statement.group(2).equals("=")
                        && title.name().split(" ").length < 4;
                Value value = value(title, statement.group(3).strip());
                boolean known =
                        title.role().isCondition() && title.name().length() > 2 || GEOMETRY.containsKey(key(title));
                boolean suits = value instanceof Value.Quantity || title.role() == Role.SAMPLE && row.filledWidth() < 3;
                if (explicit || known && suits) {
                    found.put(key(title), value);
                }
            }
        }
        return found.isEmpty() ? Conditions.NONE : new Conditions(found);
    }

    static boolean saySimulated(List<Row> lines) {
        for (Row row : lines) {
            if (row.isComment() && row.content().regionMatches(true, 0, "simulated", 0, "simulated".length())) {
                return true;
            }
        }
        return false;
    }

    /** The condition's name: Argand's own for what it knows, and otherwise the title with underscores for blanks. */
    public static String key(Title title) {
        if (title.role().isCondition()) {
            return title.role().label();
        }
        Matcher unit = UNIT_ID.matcher(title.name());
        String name =
                title.stated() == null && unit.matches() ? title.name().substring(0, unit.start(1) - 1) : title.name();
        String key = name.strip().replace(' ', '_');
        // The case of a symbol such as Q or pH carries meaning; that of a word does not.
        return key.length() > 2 ? key.toLowerCase(Locale.ROOT) : key;
    }

    /** Text such as "25 °C" or "A1" under a title: a quantity in SI units if it is one, and otherwise text. */
    public static Value value(Title title, String text) {
        Matcher quantity = QUANTITY.matcher(text);
        double number = quantity.matches() ? Numbers.parse(quantity.group(1)) : Double.NaN;
        if (Double.isNaN(number) || title.role() == Role.SAMPLE) {
            return Value.of(text);
        }
        String unit = Title.bare(quantity.group(2));
        if (unit.isEmpty()) {
            return value(title, number);
        }
        Scale scale =
                title.role().isCondition() ? Scale.parse(unit, title.role().unit()) : Scale.parse(unit);
        return scale == null ? Value.of(text) : scale.quantity(number);
    }

    /** A number under a title. A unit that Argand cannot convert is kept as written. */
    public static Value.Quantity value(Title title, double number) {
        if (title.stated() != null) {
            return title.scale().quantity(title.negated() ? -number : number);
        }
        if (title.role() == Role.TEMPERATURE && number < HOTTEST_CELSIUS) {
            return Scale.CELSIUS.quantity(number);
        }
        Matcher unit = UNIT_ID.matcher(title.name());
        if (title.role() == Role.OTHER && unit.matches()) {
            return Value.of(number, new Unit(unit.group(1)));
        }
        return Value.of(number, title.role().isCondition() ? title.role().unit() : Unit.NONE);
    }

    /** Text such as "113.1 mm²" as a number in this SI unit, if it is one. */
    public static Optional<Value.Quantity> quantity(String text, Unit unit) {
        Matcher quantity = QUANTITY.matcher(text.strip());
        if (!quantity.matches()) {
            return Optional.empty();
        }
        Scale scale = quantity.group(2).isEmpty() ? Scale.of(unit) : Scale.parse(quantity.group(2), unit);
        double number = Numbers.parse(quantity.group(1));
        return scale == null || Double.isNaN(number) ? Optional.empty() : Optional.of(scale.quantity(number));
    }
}
