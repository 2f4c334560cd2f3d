package org.argand.formats.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Value;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.text.Encodings;

/** Says when names rest on a guess, as they do in text that is no Unicode: nothing in such a file tells its code page. */
public final class CodePageDoubt {
    /** What Windows-1252 makes of letters, but for the signs that units have. */
    private static final String FOREIGN = "[\u00a1-\u00ff\u0152-\u0192\u02c6\u02dc\u2018-\u203a\u20ac\u2122\ufffd]";

    private static final Pattern LETTER = Pattern.compile("(?![°µ²³·±])" + FOREIGN);
    /** No Western word has three such letters in a row, or a sign in its middle. */
    private static final Pattern GARBLED = Pattern.compile(FOREIGN + "{3}|\\p{L}[£¥¹³¼½¾¿]\\p{L}|\ufffd");

    private CodePageDoubt() {}

    /** A notice if some of these texts from this file may have been decoded wrongly. */
    public static Optional<Notice> of(Source source, Settings options, Stream<String> texts) {
        List<String> guessed = texts.filter(LETTER.asPredicate()).toList();
        if (guessed.isEmpty()
                || options.isGiven(ImportOptions.ENCODING)
                || !Head.of(source).isText()
                || Encodings.isUnicode(source.head())) {
            return Optional.empty();
        }
        Optional<String> garbled =
                guessed.stream().filter(GARBLED.asPredicate()).findFirst();
        return Optional.of(
                new Notice(
                        garbled.isPresent() ? Notice.Level.WARNING : Notice.Level.INFO,
                        "the text is not all Unicode, and '" + garbled.orElse(guessed.getFirst())
                                + "' was read as Western European;"
                                + " if that is wrong, give the code page as in --read encoding=windows-1251, or save it as UTF-8"));
    }

    /** The measurements of a file, with such a notice if their conditions call for it. */
    public static List<Measurement> noted(List<Measurement> found, Source source, Settings options) {
        if (found.stream()
                .allMatch(measurement -> measurement.conditions().values().isEmpty())) {
            return found;
        }
        Stream<String> texts = found.stream()
                .flatMap(measurement -> measurement.conditions().values().entrySet().stream())
                .flatMap(entry ->
                        Stream.of(entry.getKey(), entry.getValue() instanceof Value.Text text ? text.text() : ""));
        return of(source, options, texts)
                .map(notice -> found.stream()
                        .map(measurement -> measurement.withNotice(notice))
                        .toList())
                .orElse(found);
    }
}
