package org.argand.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Unit;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.ImportOptions;
import org.jspecify.annotations.Nullable;

/**
 * The impedances that a table holds for different electrodes, which EC-Lab calls Z (working), Zce (counter) and Zwe-ce
 * (the whole cell). A vendor's numbered ones, such as the cells Z1 and Z2 of a stack, are further channels.
 */
final class Electrodes {
    private static final String CONDITION = "electrode";
    private static final String WORKING = "working";
    private static final String COUNTER = "counter";
    private static final String CELL = "cell";
    private static final String ALL = "all";
    private static final String CELL_POTENTIAL = "<Ewe-Ece>/V";
    private static final Pattern TAGGED = Pattern.compile("(?i)(.*[(|][ZY])(ce|we-ce|stack|\\d{1,2})([)|].*)");
    private static final Pattern OF_WORKING = Pattern.compile("(?i).*\\bEwe\\b.*");
    private static final Pattern OF_COUNTER = Pattern.compile("(?i)([<|]?|\\w+ )Ece([>|]?/.*)");

    private final Block block;
    private final boolean numbered;
    private final List<Title> written;
    /** The electrodes whose columns are filled. Those of a lead that was not connected are zero. */
    private final List<String> present = new ArrayList<>();

    /** With {@code numbered}, Z1 and Z2 are channels, and not spectra that somebody put side by side. */
    Electrodes(Block block, boolean numbered) {
        this.block = block;
        this.numbered = numbered;
        addCellPotential(block);
        written = block.titles();
        for (int place = 0; place < written.size(); place++) {
            String electrode = electrode(written.get(place));
            if (!electrode.isEmpty() && !present.contains(electrode) && hasImpedance(place)) {
                present.add(electrode);
            }
        }
        if (present.remove(WORKING)) {
            present.addFirst(WORKING);
        }
    }

    /** Binary files hold only the potentials of the two electrodes. */
    private static void addCellPotential(Block block) {
        int working = Math.max(block.find("<Ewe>/V"), block.find("Ewe/V"));
        int counter = Math.max(block.find("<Ece>/V"), block.find("Ece/V"));
        if (working >= 0 && counter >= 0 && block.find("|Zwe-ce|/Ohm") >= 0 && block.find(CELL_POTENTIAL) < 0) {
            block.append(
                    CELL_POTENTIAL,
                    new Column(IntStream.range(0, block.size())
                            .mapToDouble(row -> block.column(working).number(row)
                                    - block.column(counter).number(row))
                            .toArray()));
        }
    }

    /** EC-Lab gives a phase even to an impedance of zero. */
    private boolean hasImpedance(int place) {
        Role role = untagged(written.get(place)).role();
        return !role.unit().equals(Unit.DEGREE) && block.holdsNumbers(place);
    }

    /** Empty for a title that is no impedance. */
    private String electrode(Title title) {
        Matcher tagged = tag(title);
        if (tagged == null || !numbered && Character.isDigit(tagged.group(2).charAt(0))) {
            return title.role().isImpedance() ? WORKING : "";
        }
        return switch (tagged.group(2).toLowerCase(Locale.ROOT)) {
            case "ce" -> COUNTER;
            case "we-ce" -> CELL;
            default -> "Z" + tagged.group(2);
        };
    }

    private static Title untagged(Title title) {
        Matcher tagged = tag(title);
        return tagged == null ? title : Title.of(tagged.group(1) + tagged.group(3));
    }

    private static @Nullable Matcher tag(Title title) {
        if (title.text().indexOf('(') < 0 && title.text().indexOf('|') < 0) {
            return null;
        }
        Matcher tagged = TAGGED.matcher(title.text());
        return tagged.matches() ? tagged : null;
    }

    /** Reads the table once for each electrode that was asked for, under that electrode's titles and with its condition. */
    void read(Settings settings, List<Notice> notices, Consumer<Conditions> reader) {
        String asked = settings.get(ImportOptions.ELECTRODE);
        boolean tagged = written.stream().map(this::electrode).anyMatch(one -> !one.isEmpty() && !one.equals(WORKING));
        if (!present.isEmpty()
                && !present.contains(asked)
                && List.of(COUNTER, CELL).contains(asked)) {
            throw new InputException("it has no impedance of " + words(asked) + ", only of " + words(present)
                    + "; leave out --read electrode");
        }
        if (!tagged || settings.isGiven(ImportOptions.COLUMNS)) {
            reader.accept(Conditions.NONE);
            return;
        }
        List<String> chosen = present.isEmpty() ? List.of(WORKING) : present.contains(asked) ? List.of(asked) : present;
        List<String> others =
                present.stream().filter(one -> !chosen.contains(one)).toList();
        if (!others.isEmpty() && !settings.isGiven(ImportOptions.ELECTRODE)) {
            notices.add(Notice.info(
                    "this is the working electrode; the file also holds " + words(others) + ", which --read electrode="
                            + (others.contains(COUNTER) ? "counter, cell or all" : ALL) + " reads"));
        }
        for (String electrode : chosen) {
            block.retitleAll(
                    written.stream().map(title -> seenBy(electrode, title)).toList());
            reader.accept(chosen.equals(List.of(WORKING)) ? Conditions.NONE : described(electrode));
        }
        block.retitleAll(written);
    }

    private static Conditions described(String electrode) {
        return Conditions.NONE.with(CONDITION, electrode);
    }

    /** Whether a table read with these conditions is the working electrode's, which alone gives time records. */
    static boolean isWorking(Conditions described) {
        return described.values().isEmpty() || described.equals(described(WORKING));
    }

    /** An electrode's own columns take the working electrode's titles, and those of the others lose their meaning. */
    private Title seenBy(String electrode, Title title) {
        String owner = electrode(title);
        if (!owner.isEmpty()) {
            return owner.equals(electrode) ? untagged(title) : Title.NONE;
        }
        Matcher counter = OF_COUNTER.matcher(title.text());
        if (counter.matches() && electrode.equals(COUNTER)) {
            return Title.of(counter.group(1) + "Ewe" + counter.group(2));
        }
        if (electrode.equals(CELL) && title.text().equalsIgnoreCase(CELL_POTENTIAL)) {
            return Title.of("<Ewe>/V");
        }
        return !electrode.equals(WORKING) && OF_WORKING.matcher(title.text()).matches() ? Title.NONE : title;
    }

    private static String words(List<String> electrodes) {
        return electrodes.stream().map(Electrodes::words).collect(Collectors.joining(" and "));
    }

    private static String words(String electrode) {
        return switch (electrode) {
            case WORKING, COUNTER -> "the " + electrode + " electrode";
            case CELL -> "the whole cell";
            default -> electrode;
        };
    }
}
