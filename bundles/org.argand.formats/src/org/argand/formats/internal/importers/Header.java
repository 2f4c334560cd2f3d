package org.argand.formats.internal.importers;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.argand.core.Conditions;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.formats.internal.table.Notes;
import org.argand.formats.internal.table.Timestamps;
import org.argand.formats.internal.text.TextLine;

/** Picks conditions out of the lines of a vendor's header. A pattern's first group is the value. */
final class Header {
    private static final int LONGEST_LINE = 1000;

    private final List<TextLine> lines;
    private Conditions conditions = Conditions.NONE;

    Header(List<TextLine> lines) {
        this.lines = lines;
    }

    /** The value in the first line that starts with the pattern, in any letter case; empty if there is none. */
    String text(String pattern) {
        Matcher matcher =
                Pattern.compile("[\\s\"]*" + pattern, Pattern.CASE_INSENSITIVE).matcher("");
        for (TextLine line : lines) {
            if (line.text().length() < LONGEST_LINE
                    && matcher.reset(line.text()).lookingAt()) {
                return matcher.group(1).strip();
            }
        }
        return "";
    }

    /** A value in an SI unit; {@code written} is the file's unit where the value does not carry it. */
    Optional<Value.Quantity> quantity(String pattern, String written, Unit unit) {
        String text = text(pattern);
        return text.isEmpty() ? Optional.empty() : Notes.quantity(text + written, unit);
    }

    /** Adds a condition, if the header has it. */
    Header take(String name, String pattern, String written, Unit unit) {
        quantity(pattern, written, unit).ifPresent(value -> conditions = conditions.with(name, value));
        return this;
    }

    /** Adds a size or an amplitude, if it lies above the placeholder that the format writes when there is none. */
    Header takeAbove(double placeholder, String name, String pattern, String written, Unit unit) {
        quantity(pattern, written, unit)
                .filter(value -> value.value() > placeholder)
                .ifPresent(value -> conditions = conditions.with(name, value));
        return this;
    }

    Header started(String stamp, Timestamps.Order order) {
        conditions = conditions.with(Timestamps.started(Timestamps.parse(stamp, order)));
        return this;
    }

    Conditions conditions() {
        return conditions;
    }
}
