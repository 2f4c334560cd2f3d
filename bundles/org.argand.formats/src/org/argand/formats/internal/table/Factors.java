package org.argand.formats.internal.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.argand.core.Unit;

/**
 * Powers of ten in a column's title. By quantity calculus, the numbers under Z′/10³ Ω or Z′ (10³ Ω) count kilohms, and
 * those under 10³ Z′/Ω milliohms. Z′ × 10³ is written for both, so such a title is given no meaning.
 */
final class Factors {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final String EXPONENT = "[-+−]?\\d{1,2}(?!\\d)";
    private static final String POWER = "10(?:\\^|\\*\\*)(?:\\(" + EXPONENT + "\\)|\\{" + EXPONENT + "}|" + EXPONENT
            + ")|10[⁻⁺]?[" + SUPERSCRIPTS + "]{1,2}|1(?:\\.0*)?[eE]" + EXPONENT;
    private static final String DECIMAL = "(?:10+|0\\.0*1)(?![\\d.eE^])";
    private static final String FACTOR = "(?<factor>(?<power>" + POWER + ")|" + DECIMAL + ")";
    private static final String TIMES = "[x×*·]";

    private static final Pattern BEFORE_QUANTITY =
            Pattern.compile("(?<minus>[-−]?)" + FACTOR + " *(?<times>" + TIMES + ")? *(?<quantity>[-−|\\p{L}].*)");
    private static final Pattern BEFORE_UNIT =
            Pattern.compile("(?<quantity>.+?) *(?<opening>/ *\\(?|[(\\[:,]| in ) *(?:in )?" + "(?<times>[xX×*])? *"
                    + FACTOR + " *" + TIMES + "?(?<unit>.*)");
    private static final Pattern MINUS_ONE =
            Pattern.compile("^\\(?[-−]1\\)? *" + TIMES + " *| *" + TIMES + " *(?:\\([-−]1\\)|[-−]1(?![\\d.eE]))");
    /** An x counts only between other things, for X2 is a reactance and Aux 1 an input. */
    private static final Pattern ANY = Pattern.compile(POWER + "|10[eE]" + EXPONENT
            + "|(?:(?<=\\P{L})[xX]|[×*/]) *\\(?(?:[-−]1|(?!1(?![\\d.]))\\d)|\\d\\)? *[×*]|^-?[\\d.]+ ?x ");

    private static final Pattern IN_PROSE = Pattern.compile("(?i)(?<![\\d\\p{L}])(?<!\\d )[x×] ?(?:" + POWER
            + "|10{3,}\\b)" + "|\\b(?:multiplied|divided|scaled) by (?:" + POWER
            + "|\\d[\\d.]*)|(?:\\bin |\\bunits of |/)(?:" + POWER + ")");

    private Factors() {}

    /** Whether a title seems to hold a factor, whether or not that can be read. */
    static boolean occurIn(String title) {
        return ANY.matcher(title).find();
    }

    /** The words in a line of text that speak of a factor, such as "multiplied by 1000". */
    static Optional<String> mentionedIn(String line) {
        Matcher words = IN_PROSE.matcher(line);
        return words.find() ? Optional.of(words.group()) : Optional.empty();
    }

    /** The title with its factor in its scale; empty if the factor can be read in two ways, or not at all. */
    static Optional<Title> read(String text) {
        Matcher minusOne = MINUS_ONE.matcher(text);
        if (minusOne.find()) {
            Title title = Title.of(minusOne.replaceFirst(""));
            return title.role().isSigned()
                    ? Optional.of(
                            new Title(text, title.name(), title.role(), title.stated(), !title.negated(), title.weak()))
                    : Optional.empty();
        }
        return beforeQuantity(text).or(() -> beforeUnit(text));
    }

    private static Optional<Title> beforeQuantity(String text) {
        Matcher parts = BEFORE_QUANTITY.matcher(text);
        if (!parts.matches() || parts.group("power") == null && parts.group("times") == null) {
            return Optional.empty();
        }
        Title title = Title.of(parts.group("minus") + parts.group("quantity"));
        // 1e-3 V is a value that labels a column.
        boolean value = title.stated() == null && Scale.parse(parts.group("quantity")) != null;
        return value || title.role() == Role.OTHER
                ? Optional.empty()
                : scaled(text, title, -exponent(parts.group("factor")), true);
    }

    private static Optional<Title> beforeUnit(String text) {
        Matcher parts = BEFORE_UNIT.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String unit = Title.bare(parts.group("unit"));
        boolean times = parts.group("times") != null;
        // Z′ (100 Ω) may be the spectrum of a resistor.
        boolean label = !times
                && parts.group("power") == null
                && !parts.group("opening").startsWith("/");
        Title quantity = Title.of(parts.group("quantity"));
        Title title = Title.of(quantity.text() + (unit.isEmpty() ? "" : " [" + unit + "]"));
        if (label
                || times && unit.isEmpty()
                || !quantity.name().equals(quantity.text())
                || title.role() == Role.OTHER && quantity.role() != Role.OTHER) {
            return Optional.empty();
        }
        return scaled(text, title, exponent(parts.group("factor")), times);
    }

    /** With no unit a title must mean its SI unit, as that of an angle or a temperature need not. */
    private static Optional<Title> scaled(String text, Title title, int exponent, boolean doubtful) {
        Role role = title.role();
        boolean inSi =
                role == Role.FREQUENCY || role.isImpedance() && !role.unit().equals(Unit.DEGREE);
        if (title.stated() == null && !inSi || occurIn(title.text())) {
            return Optional.empty();
        }
        Scale unit = title.scale();
        String doubt = doubtful
                ? "the factor was taken to mean that the numbers are to be multiplied by 1e" + exponent
                : unit.doubt();
        Scale scale = new Scale(unit.unit(), unit.factor() * Double.parseDouble("1e" + exponent), unit.offset(), doubt);
        return Optional.of(new Title(text, title.name(), role, scale, title.negated(), title.weak()));
    }

    private static int exponent(String factor) {
        StringBuilder plain = new StringBuilder();
        for (char c : factor.replaceAll("[(){}]", "")
                .replaceFirst("^10(\\^|\\*\\*|(?=[^\\d]))", "1e")
                .toCharArray()) {
            int digit = SUPERSCRIPTS.indexOf(c);
            plain.append(digit >= 0 ? (char) ('0' + digit) : c == '⁻' || c == '−' ? '-' : c == '⁺' ? '+' : c);
        }
        return (int) Math.round(Math.log10(Double.parseDouble(plain.toString())));
    }
}
