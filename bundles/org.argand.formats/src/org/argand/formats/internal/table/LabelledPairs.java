package org.argand.formats.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.argand.core.Notice;

/** Spectra side by side whose titles carry a label: Z' A and Z'' A, re_25C and im_25C, or CE_Zmod and CE_phase. */
final class LabelledPairs {
    private static final String LABEL = "(?<label>[\\p{L}\\d.%°]+)";
    private static final List<Pattern> LABELLED =
            List.of(Pattern.compile("(?<part>.+)[ _]" + LABEL), Pattern.compile(LABEL + "[ _](?<part>.+)"));
    /** Other complex quantities have parts too. */
    private static final Pattern OTHER_QUANTITY = Pattern.compile("(?i)s[12][12]|[vu]|volt.*|curr.*");

    private static final Set<Set<Role>> PAIRS =
            Set.of(Set.of(Role.REAL, Role.IMAGINARY), Set.of(Role.MODULUS, Role.PHASE));

    /** The frequency and two pairs. */
    private static final int FEWEST_COLUMNS = 5;

    /** A column's place, and its title without the label. */
    record Part(int place, String label, Title title) {}

    private LabelledPairs() {}

    /** Gives such columns their meaning, unless the titles as they stand name a spectrum, as Z' data does beside Z' fit. */
    static void retitle(Block block, List<Notice> notices) {
        List<Title> titles = new ArrayList<>(block.titles());
        Map<String, List<Part>> pairs = titles.size() < FEWEST_COLUMNS ? Map.of() : in(titles);
        if (pairs.size() < 2) {
            return;
        }
        List<Part> parts = pairs.values().stream().flatMap(List::stream).toList();
        boolean plain = pairs.values().stream()
                .anyMatch(pair -> pair.stream().allMatch(part -> isPart(titles.get(part.place))));
        parts.forEach(part -> titles.set(part.place, part.title));
        boolean oneForm =
                parts.stream().map(part -> part.title.role()).distinct().count() == 2;
        if (!plain
                && oneForm
                && titles.stream().anyMatch(title -> title.role() == Role.FREQUENCY)
                && titles.stream().filter(title -> title.role().isImpedance()).count() == parts.size()) {
            block.retitle(titles);
            notices.add(
                    Notice.info("the pairs of columns were read as the spectra " + String.join(", ", pairs.keySet())));
        }
    }

    /** The pairs among these titles, by label. */
    static Map<String, List<Part>> in(List<Title> titles) {
        Map<String, List<Part>> pairs = new LinkedHashMap<>();
        for (int place = 0; place < titles.size(); place++) {
            Optional<Part> part = part(place, titles.get(place));
            if (part.isPresent()) {
                pairs.computeIfAbsent(part.get().label, label -> new ArrayList<>())
                        .add(part.get());
            }
        }
        pairs.values().removeIf(pair -> !isImpedance(pair, titles));
        return pairs;
    }

    private static Optional<Part> part(int place, Title title) {
        for (Pattern pattern : title.hasUnreadFactor() ? List.<Pattern>of() : LABELLED) {
            Matcher labelled = pattern.matcher(title.text());
            if (labelled.matches() && isPart(Title.of(labelled.group("part")))) {
                return Optional.of(new Part(place, labelled.group("label"), Title.of(labelled.group("part"))));
            }
        }
        return Optional.empty();
    }

    /** Only re_A and im_A need no Z or ohm to show it: A_re and mag_A could be parts of anything. */
    private static boolean isImpedance(List<Part> pair, List<Title> titles) {
        Part first = pair.getFirst();
        Role one = first.title.role();
        Role other = pair.getLast().title.role();
        if (pair.size() != 2 || one == other || !PAIRS.contains(Set.of(one, other))) {
            return false;
        }
        boolean customary = (one == Role.REAL || other == Role.REAL)
                && titles.get(first.place).text().endsWith(first.label);
        return !OTHER_QUANTITY.matcher(first.label).matches()
                && (customary
                        || pair.stream()
                                .anyMatch(part -> part.title.role() != Role.PHASE
                                        && (part.title.stated() != null
                                                || titles.get(part.place)
                                                        .text()
                                                        .toLowerCase(Locale.ROOT)
                                                        .contains("z"))));
    }

    private static boolean isPart(Title title) {
        return PAIRS.stream().anyMatch(pair -> pair.contains(title.role()));
    }
}
