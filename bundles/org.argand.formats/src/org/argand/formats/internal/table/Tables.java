package org.argand.formats.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Origin;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.ImportOptions;
import org.argand.formats.internal.InputLimits;
import org.jspecify.annotations.Nullable;

/** Collects the spectra and time records in the tables of one file. */
public final class Tables {
    /** How far a format's tables are trusted. */
    public enum Style {
        /** Anybody's: titles are checked or guessed, and comments and constant columns become conditions. */
        PLAIN,
        /** A vendor's, with any number of sweeps. */
        SWEEPS,
        /** A vendor's, each with one spectrum however its frequencies run. */
        SINGLE
    }

    private static final int TITLES_SHOWN = 8;
    private static final Origin SIMULATED = new Origin("", 0, "", true);

    private final Settings settings;
    private final Style style;
    private final List<Measurement> found = new ArrayList<>();
    private final List<Block> unused = new ArrayList<>();

    private @Nullable Path file;
    private boolean simulated;

    public Tables(Settings settings, Style style) {
        this.settings = settings;
        this.style = style;
    }

    /** Lets a wide table find the list of its frequencies beside this source. */
    public Tables beside(Source source) {
        file = source.path().orElse(null);
        return this;
    }

    /** Says whether the numbers of the tables to come were computed and not measured. */
    public Tables simulated(boolean computed) {
        simulated = computed;
        return this;
    }

    /** The notice for a file that holds fewer rows than it states. */
    public static Notice cutOff(long present, long stated) {
        return Notice.warning("the file is cut off: only " + present + " of its " + stated + " rows are there");
    }

    /** Reads a table, whose own columns win over the given conditions. */
    public Tables add(Block block, Conditions conditions) {
        return add(block, conditions, style);
    }

    /** Reads a table that is trusted otherwise than the rest of its file. */
    public Tables add(Block block, Conditions conditions, Style own) {
        return add(block, conditions, own, false);
    }

    /** Reads the tables of a text or sheet. Untitled ones count only if no other has known titles. */
    public Tables addAll(List<Block> written, Conditions conditions, boolean mayGuess) {
        List<Notice> assumed = new ArrayList<>();
        List<Block> blocks = written.stream()
                .map(block -> style == Style.PLAIN
                        ? CellUnits.read(ConditionNames.settled(Sideways.upright(block, assumed)))
                        : block)
                .toList();
        boolean guess = mayGuess && !haveTitles(blocks);
        if (style == Style.PLAIN && !guess) {
            BorrowedTitles.lend(blocks, assumed);
        }
        int longest = blocks.stream().mapToInt(Block::size).max().orElse(0);
        Conditions stated = conditions;
        for (Block block : blocks) {
            if (style == Style.PLAIN) {
                stated = stated.with(Notes.conditions(block.preamble(), assumed));
                InputLimits.check(stated.values().size(), InputLimits.CONDITIONS, "conditions");
                // A table of Argand's own says for itself whether it is simulated.
                boolean own = block.find("spectrum") == 0 || block.find("record") == 0;
                simulated = simulated && !own || Notes.saySimulated(block.preamble()) || isAllSimulated(block);
            }
            deriveColumns(block, assumed);
            WideTable wide = style == Style.PLAIN ? WideTable.of(block) : null;
            if (wide != null) {
                keep(wide.read(settings, file, stated));
                continue;
            }
            if (style == Style.PLAIN) {
                LabelledPairs.retitle(block, assumed);
            }
            if (block.size() >= Math.min(longest, 3) || Layout.isTitled(block)) {
                add(block, stated, style, guess);
            }
        }
        return note(assumed.stream().distinct().toList());
    }

    private void deriveColumns(Block block, List<Notice> assumed) {
        if (style == Style.PLAIN && !Layout.isTitled(block)) {
            ComplexCells.split(block, assumed);
            if (!settings.isGiven(ImportOptions.COLUMNS)) {
                DerivedColumns.add(block, assumed);
            }
        }
    }

    private static boolean isAllSimulated(Block block) {
        int origin = block.find("origin");
        return origin >= 0
                && IntStream.range(0, block.size())
                        .allMatch(row -> block.column(origin).text(row).equals("simulated"));
    }

    /** Whether the titles of some table name a spectrum or a time record. */
    public static boolean haveTitles(List<Block> blocks) {
        return blocks.stream().anyMatch(Layout::isTitled);
    }

    private Tables add(Block block, Conditions conditions, Style own, boolean guess) {
        int before = found.size();
        List<Notice> others = new ArrayList<>();
        new Electrodes(block, own != Style.PLAIN).read(settings, others, electrode -> {
            Layout layout = Layout.of(block, settings, own == Style.PLAIN, guess);
            read(layout, conditions.with(electrode), own, others, Electrodes.isWorking(electrode));
        });
        if (found.size() == before) {
            unused.add(block);
        }
        return this;
    }

    private void read(Layout layout, Conditions conditions, Style own, List<Notice> aboutSpectra, boolean records) {
        List<Notice> aboutTable = List.copyOf(layout.notices());
        layout.notices().addAll(aboutSpectra);
        for (Layout.Triple triple : layout.triples()) {
            keep(new SpectrumTable(layout, triple, settings, own, conditions).read());
        }
        layout.notices().retainAll(aboutTable);
        if (records && layout.isRecord()) {
            keep(new RecordTable(layout, settings).read(conditions, own == Style.PLAIN));
        }
    }

    private void keep(List<? extends Measurement> measurements) {
        measurements.forEach(measurement -> found.add(simulated ? measurement.withOrigin(SIMULATED) : measurement));
        InputLimits.check(found.size(), InputLimits.SPECTRA, "spectra");
    }

    /** Adds notices to everything read so far. */
    public Tables note(List<Notice> notices) {
        notices.forEach(notice -> found.replaceAll(
                measurement -> measurement.notices().contains(notice) ? measurement : measurement.withNotice(notice)));
        return this;
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    /**
     * Everything read, in file order.
     *
     * @param what the file in words, such as "a Gamry file of the experiment CV"
     * @throws InputException saying what the file holds, if that is nothing to read
     */
    public List<Measurement> measurements(String what) {
        if (!found.isEmpty()) {
            note(
                    style == Style.PLAIN && !settings.isGiven(ImportOptions.COLUMNS)
                            ? Leftovers.tables(unused)
                            : List.of());
            return Unitless.together(found);
        }
        Block block = unused.stream().max(Comparator.comparingInt(Block::size)).orElse(null);
        if (block == null || block.size() == 0) {
            throw new InputException(
                    "it is " + what + " with no table of numbers; check that it is the measurement file, and complete");
        }
        block.titles().stream().filter(Title::hasUnreadFactor).findFirst().ifPresent(title -> {
            throw new InputException("the factor in the title " + title.text() + " can be read in more than one way;"
                    + " name the columns with the unit of their numbers, as in --read columns=f,re:1e3ohm,im:1e3ohm,"
                    + " or write the title like Z' (1e3 ohm)");
        });
        String titles = block.titles().stream()
                .map(Title::text)
                .filter(text -> !text.isEmpty())
                .limit(TITLES_SHOWN)
                .map(text -> text.length() > 30 ? text.substring(0, 30) : text)
                .collect(Collectors.joining(", "));
        String columns = titles.isEmpty()
                ? block.width() + " untitled columns"
                : "the columns " + titles + (block.titles().size() > TITLES_SHOWN ? ", …" : "");
        if (settings.isGiven(ImportOptions.COLUMNS)) {
            throw new InputException(
                    "--read columns=" + String.join(",", settings.get(ImportOptions.COLUMNS))
                            + " finds no spectrum or time record among " + (titles.isEmpty() ? "its " : "") + columns
                            + "; name a frequency and a pair such as re,im or mod,phase, or else t,i,v, in places or by titles that it has");
        }
        throw new InputException(
                "it is " + what + " with no impedance: from line " + block.line(0) + " it has " + block.size()
                        + (block.size() == 1 ? " row" : " rows") + " of " + columns
                        + unfitUnit(block)
                        + "; if they do hold a spectrum or a time record,"
                        + " name them as in --read columns=f,re,im or t,i,v, with any unit as in f:kHz"
                        + (titles.matches(".*[\u00a1-\u00ff]{2}.*")
                                ? ", or give the code page as in --read encoding=windows-1251"
                                : ""));
    }

    /** Names a column of impedance that was passed over for its unit, such as Z' (Ω/cm²). */
    private static String unfitUnit(Block block) {
        return block.titles().stream()
                .filter(title -> title.role() == Role.OTHER
                        && title.text().matches(".+[(\\[].+")
                        && Title.of(title.text().split("[(\\[]")[0].strip()).role() == Role.REAL)
                .findFirst()
                .map(title -> "; the unit of " + title.text() + " is neither Ω nor Ω·cm²")
                .orElse("");
    }
}
