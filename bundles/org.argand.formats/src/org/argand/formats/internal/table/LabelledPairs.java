package org.argand.formats.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.argand.core.Notice;

/** Spectra side by side whose titles end in a label: Z' A, Z'' A, Z' B, Z'' B, or re_25C, im_25C, re_40C, im_40C. */
final class LabelledPairs {
    private static final Pattern LABELLED = Pattern.compile("(.+)[ _]([\\p{L}\\d.%°]+)");

    private LabelledPairs() {}

    /** Gives such columns their meaning, unless the titles as they stand name a spectrum, as Z' data does beside Z' fit. */
    static void retitle(Block block, List<Notice> notices) {
        List<Title> titles = new ArrayList<>(block.titles());
        Map<String, List<Integer>> pairs = new LinkedHashMap<>();
        for (int place = 0; place < titles.size(); place++) {
            Matcher labelled = LABELLED.matcher(titles.get(place).text());
            if (labelled.matches() && !titles.get(place).hasUnreadFactor() && isPart(Title.of(labelled.group(1)))) {
                pairs.computeIfAbsent(labelled.group(2), label -> new ArrayList<>())
                        .add(place);
                titles.set(place, Title.of(labelled.group(1)));
            } else if (titles.get(place).role().isImpedance()) {
                return;
            }
        }
        boolean paired = pairs.values().stream()
                .allMatch(pair -> pair.size() == 2
                        && titles.get(pair.getFirst()).role()
                                != titles.get(pair.getLast()).role()
                        && !pair.stream()
                                .allMatch(place -> isPart(block.titles().get(place))));
        if (pairs.size() > 1 && paired) {
            block.retitle(titles);
            notices.add(
                    Notice.info("the pairs of columns were read as the spectra " + String.join(", ", pairs.keySet())));
        }
    }

    private static boolean isPart(Title title) {
        return title.role() == Role.REAL || title.role() == Role.IMAGINARY;
    }
}
