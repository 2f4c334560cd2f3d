package org.argand.formats.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.argand.core.Notice;

/** Names the columns and tables of a file that seem to hold impedance, but were not read. */
final class Leftovers {
    private static final Pattern REAL_PART = Pattern.compile("(?i)z_?re.+|re\\(z.+|z'[^'].*");
    private static final Pattern IMAGINARY_PART = Pattern.compile("(?i)-?(z_?im.+|im\\(z.+|z(''|\").+)");
    private static final Pattern NOT_MEASURED =
            Pattern.compile("(?i).*(fit|sim|model|calc|pred|res|err|std|sd|dev|pwr|area|cm).*");
    private static final int NAMES_SHOWN = 4;
    /** Fewer rows may be a header's numbers. */
    static final int FEWEST_ROWS = 6;

    private Leftovers() {}

    /** Further columns of the kind that was read, and pairs such as Gamry's ZrealDrCor and ZimagDrCor. */
    static Optional<Notice> columns(Layout layout) {
        List<Layout.Triple> triples = layout.triples();
        if (triples.isEmpty() || layout.titles().size() <= 3) {
            return Optional.empty();
        }
        Layout.Triple read = triples.getFirst();
        List<Integer> left = new ArrayList<>();
        for (int used : List.of(read.first(), read.second())) {
            layout.find(layout.titles().get(used).role()).stream()
                    .filter(place -> !layout.isUsed(place) && !Arrays.equals(layout.sample(place), layout.sample(used)))
                    .forEach(left::add);
        }
        List<Integer> real = unknown(layout, REAL_PART);
        List<Integer> imaginary = unknown(layout, IMAGINARY_PART);
        if (!real.isEmpty() && !imaginary.isEmpty()) {
            left.addAll(real);
            left.addAll(imaginary);
        }
        LabelledPairs.in(layout.titles()).values().stream()
                .flatMap(List::stream)
                .filter(part -> layout.titles().get(part.place()).role() == Role.OTHER
                        && !NOT_MEASURED.matcher(part.label()).matches())
                .forEach(part -> left.add(part.place()));
        List<String> names = left.stream()
                .distinct()
                .sorted()
                .filter(place -> layout.block().holdsNumbers(place))
                .map(place -> (place + 1) + " (" + layout.titles().get(place).name() + ")")
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Notice.info("impedance in column "
                        + String.join(", ", names.subList(0, Math.min(names.size(), NAMES_SHOWN)))
                        + (names.size() > NAMES_SHOWN ? ", …" : "")
                        + " was not read; to read it instead, give the columns' numbers as in --read columns=f="
                        + (read.frequency() + 1) + ",re=…,im=…"));
    }

    private static List<Integer> unknown(Layout layout, Pattern part) {
        return IntStream.range(0, layout.titles().size())
                .filter(place -> layout.titles().get(place).role() == Role.OTHER)
                .filter(place -> part.matcher(layout.titles().get(place).name()).matches()
                        && !NOT_MEASURED
                                .matcher(layout.titles().get(place).name().substring("zre".length()))
                                .matches())
                .boxed()
                .toList();
    }

    /** Tables that gave nothing, although their numbers run like a spectrum's or one of their titles is a frequency. */
    static List<Notice> tables(List<Block> unused) {
        if (unused.isEmpty()) {
            return List.of();
        }
        List<Notice> notices = new ArrayList<>();
        List<Block> candidates =
                unused.stream().filter(block -> block.size() >= FEWEST_ROWS).toList();
        List<Block> alike =
                candidates.stream().filter(ColumnGuess::runsLikeASpectrum).toList();
        List<Block> swept = candidates.stream()
                .filter(block -> !alike.contains(block)
                        && block.titles().stream().anyMatch(title -> title.role() == Role.FREQUENCY))
                .toList();
        if (!alike.isEmpty()) {
            notices.add(Notice.warning(where(alike) + " not read for lack of known titles, but may hold impedance;"
                    + " if so, add titles such as f, re, im"));
        }
        if (!swept.isEmpty()) {
            notices.add(Notice.info(where(swept)
                    + " not read: the titles name a frequency, but no pair of columns that gives the impedance"));
        }
        return notices;
    }

    /** These tables as the start of a sentence, up to its was or were. */
    static String where(List<Block> blocks) {
        Block first = blocks.getFirst();
        return "the table in lines " + first.line(0) + " to " + first.line(first.size() - 1)
                + (blocks.size() == 1 ? " was" : " and " + (blocks.size() - 1) + " more were");
    }
}
