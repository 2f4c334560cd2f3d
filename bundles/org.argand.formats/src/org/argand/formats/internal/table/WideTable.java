package org.argand.formats.internal.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.ImportOptions;
import org.argand.formats.internal.InputLimits;
import org.argand.formats.internal.text.Lines;
import org.argand.formats.internal.text.Numbers;
import org.argand.formats.internal.text.TextLine;
import org.jspecify.annotations.Nullable;

/** A table with one spectrum a row, under titles such as {@code ZReal_2e+04Hz}. Its other columns are conditions. */
public final class WideTable {
    /** The file beside a wide table that lists its exact frequencies. */
    public static final String SIDE_FILE = "frequencies.csv";

    private static final int FEWEST_COLUMNS = 6;
    private static final Pattern TITLE = Pattern.compile(
            "(.{1,30}?)[_ @(\\[]+(\\d{1,12}(?:\\.\\d{0,20})?(?:e[-+]?\\d\\d?)?)[ _]?([mkµu]?Hz)?[)\\]]?",
            Pattern.CASE_INSENSITIVE);

    private final Block block;
    /** For each quantity's name, its columns. */
    private final Map<String, List<Integer>> quantities = new LinkedHashMap<>();
    /** The frequency in each column's title, and how far its rounding may be off. */
    private final double[] titled;

    private final double[] rounding;
    private final List<Notice> notices = new ArrayList<>();
    private boolean inHertz = true;

    private WideTable(Block block) {
        this.block = block;
        titled = new double[block.titles().size()];
        rounding = new double[titled.length];
        for (int i = 0; i < titled.length; i++) {
            Matcher title = TITLE.matcher(block.titles().get(i).text());
            if (title.matches() && Title.of(title.group(1)).role().isImpedance()) {
                quantities
                        .computeIfAbsent(title.group(1), name -> new ArrayList<>())
                        .add(i);
                Scale scale = title.group(3) == null ? null : Scale.parse(title.group(3));
                inHertz &= scale != null;
                BigDecimal number = new BigDecimal(title.group(2));
                titled[i] = number.doubleValue() * (scale == null ? 1 : scale.factor());
                rounding[i] = 0.51 * number.ulp().doubleValue() * (scale == null ? 1 : scale.factor());
            }
        }
    }

    /** The table as a wide one, or null if it is none. */
    static @Nullable WideTable of(Block block) {
        if (block.titles().size() < FEWEST_COLUMNS
                || block.titles().stream().anyMatch(title -> title.role() == Role.FREQUENCY)) {
            return null;
        }
        WideTable table = new WideTable(block);
        return table.quantities.size() > 1
                        && table.quantities.values().iterator().next().size() > 2
                ? table
                : null;
    }

    /** One spectrum for each row; {@code file} is the table's own, if it is on disk. */
    List<Spectrum> read(Settings settings, @Nullable Path file, Conditions shared) {
        List<Integer> first = quantities.values().iterator().next();
        for (List<Integer> places : quantities.values()) {
            if (!places.stream()
                    .map(i -> titled[i])
                    .toList()
                    .equals(first.stream().map(i -> titled[i]).toList())) {
                throw new InputException(
                        "the titles of this wide table do not list the same frequencies for each quantity; mend them");
            }
        }
        if (block.isMisaligned()
                || block.width()
                        < quantities.values().stream()
                                .mapToInt(List::getLast)
                                .max()
                                .orElse(0)) {
            throw new InputException(
                    "line " + block.line(0) + ": the cells do not match the titles; check that the file is complete");
        }
        double[] frequencies = frequencies(first, settings, file);
        int[] rows = block.wholeRows(block.width() - 1, notices);
        InputLimits.check(rows.length, InputLimits.SPECTRA, "spectra");
        Layout tall = Layout.of(tall(rows, frequencies), settings, true, false);
        tall.notices().addAll(notices);
        Layout others = Layout.titled(block, conditionTitles());
        List<Spectrum> spectra = new ArrayList<>();
        for (Layout.Triple triple : tall.triples()) {
            for (Spectrum spectrum : new SpectrumTable(tall, triple, settings, Tables.Style.PLAIN, shared).read()) {
                int[] row = {(int) spectrum.conditions().number("row").orElse(0)};
                List<Notice> assumed = new ArrayList<>();
                Conditions conditions = shared.with(ColumnConditions.known(others, row, place -> false, assumed))
                        .with(ColumnConditions.constant(others, row));
                for (int place : others.find(Role.TIME)) {
                    double time = others.values(place, row)[0];
                    assumed.addAll(TimeColumn.assumedUnit(others, place, row));
                    conditions = Double.isNaN(time) ? conditions : conditions.with(Conditions.TIME, time, Unit.SECOND);
                }
                spectra.add(assumed.stream()
                        .reduce(spectrum.withConditions(conditions), Spectrum::withNotice, (a, b) -> b));
            }
        }
        return spectra;
    }

    /** In a table of cycles, Q is the capacity. It keeps the unit of the file. */
    private List<Title> conditionTitles() {
        List<Title> titles = new ArrayList<>(block.titles());
        boolean cycled = titles.stream().anyMatch(title -> title.role() == Role.CYCLE);
        titles.replaceAll(title -> cycled && title.text().equals("Q") ? Title.of("capacity") : title);
        quantities.values().forEach(places -> places.forEach(place -> titles.set(place, Title.NONE)));
        return titles;
    }

    /** The same numbers with one point a row. */
    private Block tall(int[] rows, double[] frequencies) {
        int points = frequencies.length;
        int size = rows.length * points;
        Column row = new Column(
                IntStream.range(0, size).mapToDouble(i -> rows[i / points]).toArray());
        List<String> titles = new ArrayList<>(List.of("spectrum", "row", "f"));
        List<Column> columns = new ArrayList<>(Collections.nCopies(2, row));
        columns.add(new Column(IntStream.range(0, size)
                .mapToDouble(i -> frequencies[i % points])
                .toArray()));
        quantities.forEach((name, places) -> {
            titles.add(name);
            columns.add(new Column(IntStream.range(0, size)
                    .mapToDouble(i -> block.column(places.get(i % points)).number(rows[i / points]))
                    .toArray()));
        });
        return Block.of(titles, columns, size)
                .onLines(IntStream.range(0, size)
                        .map(i -> block.line(rows[i / points]))
                        .toArray());
    }

    private double[] frequencies(List<Integer> places, Settings settings, @Nullable Path file) {
        Path given = settings.find(ImportOptions.FREQUENCIES).orElse(null);
        Path side = given != null || file == null ? given : file.resolveSibling(SIDE_FILE);
        if (side != null && (given != null || Files.isRegularFile(side))) {
            double[] exact = list(side, settings);
            boolean agree = exact.length == places.size()
                    && IntStream.range(0, exact.length)
                            .allMatch(i ->
                                    !inHertz || Math.abs(exact[i] - titled[places.get(i)]) <= rounding[places.get(i)]);
            if (agree) {
                notices.add(Notice.info("the frequencies are those of " + side.getFileName()));
                return exact;
            }
            if (given != null) {
                throw new InputException(side + " does not list the " + places.size()
                        + " frequencies of the titles; give one a line, in their order");
            }
        }
        if (!inHertz) {
            throw new InputException(
                    "the titles of this wide table have no frequencies in Hz; list them, one a line, in --read frequencies=FILE");
        }
        double worst =
                places.stream().mapToDouble(i -> rounding[i] / titled[i]).max().orElse(0);
        String text = String.format(
                Locale.ROOT,
                "the frequencies are those of the titles, whose rounding may be off by up to %.2g %%; list exact ones in --read frequencies=FILE",
                100 * worst);
        notices.add(worst > 0.01 ? Notice.warning(text) : Notice.info(text));
        return places.stream().mapToDouble(i -> titled[i]).toArray();
    }

    /** Whether a file is a list of frequencies, and so no measurement. */
    public static boolean isList(Path file) {
        try {
            return list(file, Settings.DEFAULTS).length > 2;
        } catch (InputException e) {
            return false;
        }
    }

    private static double[] list(Path file, Settings settings) {
        try (Lines lines = Lines.of(Source.of(file), settings)) {
            return lines.first().stream()
                    .map(TextLine::text)
                    .mapToDouble(text -> Numbers.parse(text.strip()))
                    .filter(value -> value > 0)
                    .toArray();
        } catch (IOException e) {
            throw InputException.of(file.toString(), e);
        }
    }
}
