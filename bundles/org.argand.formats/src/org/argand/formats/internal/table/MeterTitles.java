package org.argand.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.Notice;
import org.argand.core.Unit;
import org.argand.formats.internal.text.Row;

/** Titles of impedance meters whose meaning shows only beside the rest of their table. */
public final class MeterTitles {
    private static final Pattern PARAMETER = Pattern.compile("(?i)meas\\w*\\.? parameter[:\\s,;\"]*(.+)");
    /** The AD5933 stores the parts of its Fourier transform in 16 bits. */
    private static final double LARGEST_COUNT = 1 << 15;

    private static final int FEWEST_COUNTS = 6;

    private MeterTitles() {}

    /** Gives such titles their meaning. */
    static void mend(Block block, List<Title> titles, List<Notice> notices) {
        hiokiPhase(titles);
        keysightTraces(block, titles);
        rawCounts(block, titles, notices);
    }

    /** Hioki calls the phase PH. The acidity is spelled pH. */
    private static void hiokiPhase(List<Title> titles) {
        if (places(titles, Role.PHASE).isEmpty()
                && !places(titles, Role.MODULUS).isEmpty()) {
            titles.replaceAll(title -> title.name().matches("P[Hh]|ph")
                            && (title.stated() == null || title.scale().measures(Unit.DEGREE))
                    ? title.as(Role.PHASE)
                    : title);
        }
    }

    /** The 4294A's workbook names the measured pair above columns that are only called trace A and trace B. */
    private static void keysightTraces(Block block, List<Title> titles) {
        int a = block.find("Data Trace A Real");
        for (Row row : a < 0 ? List.<Row>of() : block.preamble()) {
            Matcher parameter = PARAMETER.matcher(row.content().strip());
            if (parameter.matches()) {
                List<String> pair = traces(parameter.group(1));
                int b = block.find(isComplex(parameter.group(1)) ? "Data Trace A Imag" : "Data Trace B Real");
                if (b >= 0 && !pair.isEmpty()) {
                    titles.set(a, Title.of(pair.getFirst()));
                    titles.set(b, Title.of(pair.getLast()));
                }
            }
        }
    }

    /** Whether a 4294A that measures this parameter puts both parts of Z into trace A. */
    public static boolean isComplex(String parameter) {
        return parameter.toUpperCase(Locale.ROOT).contains("COMPLEX");
    }

    /** The titles of the two numbers that a 4294A measures for a parameter such as Cp-D; empty if it names no pair. */
    public static List<String> traces(String parameter) {
        String name = parameter.toUpperCase(Locale.ROOT);
        boolean admittance = name.contains("ADMITTANCE") || name.contains("|Y|");
        if (name.contains("PHASE") || name.contains("THETA")) {
            return List.of(admittance ? "|Y|" : "|Z|", name.contains("RAD") ? "phase:rad" : "phase:deg");
        }
        if (isComplex(name) || name.contains("REAL")) {
            return admittance && !isComplex(name) ? List.of("yre", "yim") : List.of("re", "im");
        }
        List<String> words = List.of(name.split("[-\\s]+"));
        return words.size() < 2 ? List.of() : words.subList(words.size() - 2, words.size());
    }

    /** An AD5933's Real and Imaginary are its converter's counts, and Magnitude is theirs. Only Impedance is in ohm. */
    private static void rawCounts(Block block, List<Title> titles, List<Notice> notices) {
        List<Integer> parts = places(titles, Role.REAL);
        parts.addAll(places(titles, Role.IMAGINARY));
        parts.removeIf(place -> titles.get(place).stated() != null
                || !holdsCounts(block, place)
                || !titles.get(place).text().matches("(?i)[^z]{2,}"));
        if (parts.size() != 2) {
            return;
        }
        double counted = Math.hypot(
                block.column(parts.getFirst()).number(0),
                block.column(parts.getLast()).number(0));
        Map<Boolean, List<Integer>> moduli = places(titles, Role.MODULUS).stream()
                .collect(Collectors.partitioningBy(
                        place -> Math.abs(block.column(place).number(0) - counted) < 2 + 0.01 * counted));
        String names = titles.get(parts.getFirst()).text() + " and "
                + titles.get(parts.getLast()).text();
        if (!moduli.get(false).isEmpty() && !places(titles, Role.PHASE).isEmpty()) {
            Stream.concat(parts.stream(), moduli.get(true).stream()).forEach(place -> titles.set(place, Title.NONE));
            notices.add(Notice.info(names + " are a converter's raw counts, so Z was taken from "
                    + titles.get(moduli.get(false).getFirst()).text() + " and the phase"));
        } else if (moduli.get(false).isEmpty() && block.size() >= FEWEST_COUNTS) {
            notices.add(Notice.warning(names + " were read as ohms, but hold only whole numbers; if they are the raw"
                    + " counts of a converter such as the AD5933, they need its calibration first"));
        }
    }

    private static boolean holdsCounts(Block block, int place) {
        return block.size() > 0
                && IntStream.range(0, block.size())
                        .mapToDouble(block.column(place)::number)
                        .noneMatch(value -> Math.abs(value % 1) > 0 || Math.abs(value) > LARGEST_COUNT)
                && Double.isFinite(block.column(place).number(0));
    }

    private static List<Integer> places(List<Title> titles, Role role) {
        List<Integer> places = new ArrayList<>();
        for (int place = 0; place < titles.size(); place++) {
            if (titles.get(place).role() == role) {
                places.add(place);
            }
        }
        return places;
    }
}
