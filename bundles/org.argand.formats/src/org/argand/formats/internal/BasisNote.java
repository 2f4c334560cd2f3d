package org.argand.formats.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.argand.core.Conditions;
import org.argand.core.Normalisation;
import org.argand.core.Unit;
import org.argand.formats.internal.text.TextLine;

/** The comment by which a format with no place for conditions says that its numbers are not ohms as measured. */
public final class BasisNote {
    /** The words before one condition's number, and the unit after it. */
    private record Phrase(String words, String condition, Unit unit) {
        Optional<String> written(Conditions conditions) {
            Optional<Double> size = condition.equals(Normalisation.FROM)
                    ? Normalisation.reference(conditions).flatMap(any -> Normalisation.electrodeArea(conditions))
                    : conditions.size(condition, unit);
            return size.map(number -> words + " " + number + " " + symbol());
        }

        Matcher in(String text) {
            return Pattern.compile(words + " (\\d+\\.\\d+(?:E-?\\d{1,3})?) " + symbol())
                    .matcher(text);
        }

        private String symbol() {
            return unit.id().replace("^", "");
        }
    }

    private static final List<Phrase> PHRASES = List.of(
            new Phrase("Normalised to", Normalisation.TO, Unit.SQUARE_METRE),
            new Phrase("from an electrode of", Normalisation.FROM, Unit.SQUARE_METRE),
            new Phrase("Nominal cell of", Conditions.NOMINAL_CELL, Unit.FARAD));

    private BasisNote() {}

    /** One line of ASCII; empty unless the spectrum is normalised or rests on a nominal cell. */
    public static String of(Conditions conditions) {
        return PHRASES.stream()
                .flatMap(phrase -> phrase.written(conditions).stream())
                .collect(Collectors.joining(" "));
    }

    /** The conditions that such a comment among these lines gives. */
    public static Conditions in(List<TextLine> lines) {
        String text = lines.stream().map(TextLine::text).collect(Collectors.joining("\n"));
        Conditions conditions = Conditions.NONE;
        for (Phrase phrase : PHRASES) {
            Matcher found = phrase.in(text);
            if (found.find()) {
                conditions = conditions.with(phrase.condition, Double.parseDouble(found.group(1)), phrase.unit);
            }
        }
        return conditions;
    }
}
