package org.argand.formats.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.argand.core.Notice;
import org.argand.formats.internal.table.Layout.Triple;
import org.argand.formats.internal.text.Row;

/** Looks elsewhere in a file for signs that the three columns of a spectrum are not what their titles seem to say. */
final class CrossChecks {
    private static final Pattern ABOUT_UNITS = Pattern.compile("(?i)\\b(units?|in)\\b");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,;:=()\\[\\]\"]+");
    /** Rounding and corrections stay well within this factor. */
    private static final double ALIKE = 1.25;

    private CrossChecks() {}

    /** A line such as "units: kHz, kOhm" above titles that have none. */
    static Optional<Notice> unitsAbove(Layout layout, Triple triple) {
        List<Title> bare = IntStream.of(triple.frequency(), triple.first(), triple.second())
                .mapToObj(layout.titles()::get)
                .filter(title -> title.stated() == null)
                .toList();
        for (Row row : layout.block().preamble()) {
            String[] words =
                    ABOUT_UNITS.matcher(row.content()).find() ? BETWEEN_WORDS.split(row.content()) : new String[0];
            for (int i = 1; i < words.length; i++) {
                Scale scale = words[i - 1].matches(".*\\d") ? null : Scale.parse(words[i]);
                if (scale != null
                        && scale.factor() != 1
                        && bare.stream().anyMatch(title -> title.role().unit().equals(scale.unit()))) {
                    return Optional.of(Notice.warning("line " + row.line().number() + " names the unit " + words[i]
                            + ", which is in no title and was not applied; if it should be, give it as in"
                            + " --read columns=f:kHz,re:kohm,im:kohm"));
                }
            }
        }
        return Optional.empty();
    }

    /** A column of |Z| that Re Z and Im Z do not give, as where those are an analyser chip's raw counts. */
    static Optional<Notice> otherModulus(Layout layout, Triple triple) {
        List<Title> titles = layout.titles();
        if (triple.form() != Form.CARTESIAN || layout.triples().size() > 1) {
            return Optional.empty();
        }
        double[] real = layout.sample(triple.first());
        double[] imaginary = layout.sample(triple.second());
        for (int place = 0; place < titles.size(); place++) {
            Title title = titles.get(place);
            if (title.role() != Role.MODULUS
                    || !title.scale()
                            .unit()
                            .equals(titles.get(triple.first()).scale().unit())) {
                continue;
            }
            double[] modulus = layout.sample(place);
            double[] errors = IntStream.range(0, modulus.length)
                    .mapToDouble(i -> Math.abs(Math.log(modulus[i] / Math.hypot(real[i], imaginary[i]))))
                    .filter(Double::isFinite)
                    .toArray();
            if (2
                            * Arrays.stream(errors)
                                    .filter(error -> error > Math.log(ALIKE))
                                    .count()
                    > errors.length) {
                return Optional.of(Notice.warning("the columns "
                        + titles.get(triple.first()).text() + " and "
                        + titles.get(triple.second()).text() + " were read as Re Z and Im Z, but the column "
                        + title.text() + " disagrees with them; to use that with a phase, name the columns as in"
                        + " --read columns=f,mod,phase"));
            }
        }
        return Optional.empty();
    }
}
