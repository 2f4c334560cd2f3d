package org.argand.formats.internal;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Origin;
import org.argand.core.Value;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.table.ConditionNames;
import org.argand.formats.internal.table.Dates;
import org.argand.formats.internal.table.Notes;
import org.argand.formats.internal.table.PlainTable;
import org.argand.formats.internal.table.Role;
import org.argand.formats.internal.table.Title;
import org.argand.formats.internal.table.Unitless;
import org.argand.formats.internal.text.Row;

/** Conditions from a table with a row for each file, or for each spectrum of a file. */
public final class SideTable {
    private record Key(String file, String index) {}

    private static final List<String> MISSING = List.of("", "-", "–", "n/a", "#n/a", "na", "nan", "null");
    private static final Pattern FILE_TITLE = Pattern.compile("(?i)file[ _]?(?:name)?");
    private static final Pattern TIME_OF_DAY = Pattern.compile("(?i)\\d\\d?:\\d\\d(?::\\d\\d)?(?: ?[AP]M)?");

    private final String name;
    private final Map<Key, Conditions> listed = new HashMap<>();
    /** The listed names by their lower case, for Windows does not mind which is typed. */
    private final Map<String, String> spellings = new HashMap<>();

    private final List<Notice> assumed;
    private final Unitless reading;

    /** Reads the table, in the code page that the import options name. */
    public static SideTable read(Source source, Settings options) throws IOException {
        List<Notice> notices = new ArrayList<>();
        Settings own = Settings.of(ImportOptions.TABLE, options.text(List.of(ImportOptions.ENCODING)));
        List<Row> rows = FileRows.readWords(source, own, notices);
        int titles = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).filledWidth() > 1
                        && rows.get(i).cells().stream().anyMatch(FILE_TITLE.asMatchPredicate()))
                .findFirst()
                .orElse(-1);
        PlainTable table = titles < 0
                ? new PlainTable(rows)
                : new PlainTable(rows.get(titles), rows.subList(titles + 1, rows.size()));
        CodePageDoubt.of(source, own, rows.stream().flatMap(row -> row.cells().stream()))
                .ifPresent(notices::add);
        return new SideTable(source.name(), table, notices);
    }

    private SideTable(String name, PlainTable table, List<Notice> notices) {
        this.name = name;
        List<String> names = table.titles().stream()
                .map(title -> FILE_TITLE.matcher(title.text()).matches()
                        ? "file"
                        : title.text().toLowerCase(Locale.ROOT))
                .toList();
        if (names.size() < 2 || names.getLast().isEmpty()) {
            throw new InputException("it has no titles; start it with a line such as file,temperature (°C),sample");
        }
        int file = Math.max(0, names.indexOf("file"));
        int index = names.indexOf("index");
        List<Row> rows =
                table.rows().stream().filter(row -> !row.cell(file).isEmpty()).toList();
        List<Title> titles = ConditionNames.distinct(IntStream.range(0, names.size())
                .mapToObj(i -> i == file
                        ? Title.NONE
                        : settled(table.titles(), i, cells(rows, i).findFirst().orElse("")))
                .toList());
        List<Notice> found = new ArrayList<>();
        // The decimal mark that such a notice offers concerns the measurements alone.
        notices.forEach(notice -> found.add(new Notice(
                notice.level(),
                name + ": "
                        + notice.text()
                                .replaceFirst(
                                        "give --read decimal=.*",
                                        "write its numbers with a decimal point and no thousands separator"))));
        Map<Integer, Function<Row, Value>> columns = new LinkedHashMap<>();
        for (int i = 0; i < titles.size(); i++) {
            if (i != file && i != index && !names.get(i).isEmpty()) {
                columns.put(i, column(titles.get(i), i, cells(rows, i).toList(), found));
            }
        }
        for (Row row : rows) {
            Map<String, Value> values = new LinkedHashMap<>();
            columns.forEach((i, column) -> {
                if (isFilled(row.cell(i)) && values.put(Notes.key(titles.get(i)), column.apply(row)) != null) {
                    throw new InputException("two columns are both " + Notes.key(titles.get(i)) + "; rename one");
                }
            });
            list(row, row.cell(file), index < 0 ? "" : row.cell(index), new Conditions(values));
        }
        assumed = found.stream().distinct().toList();
        reading = new Unitless(listed.values());
    }

    /** Beside a column of dates, 10:15 is no duration. */
    private static Title settled(List<Title> titles, int place, String first) {
        Title title = titles.get(place);
        boolean ofDay = title.role() == Role.TIME
                && TIME_OF_DAY.matcher(first).matches()
                && titles.stream().anyMatch(other -> other != title && Dates.isTitle(other));
        return ofDay ? Title.of("clock") : ConditionNames.settled(title, first);
    }

    private void list(Row row, String file, String index, Conditions conditions) {
        Key key = new Key(plain(file).replaceFirst("^\\./", ""), index.replaceFirst("[.,]0+$", ""));
        spellings.putIfAbsent(key.file.toLowerCase(Locale.ROOT), key.file);
        Conditions earlier = listed.put(key, conditions);
        if (earlier != null && !earlier.equals(conditions)) {
            throw new InputException("line " + row.line().number() + " lists " + key.file
                    + " again; keep one row, or add a column index");
        }
    }

    /** With forward slashes, and with each accent joined to its letter, which macOS keeps apart. */
    private static String plain(String path) {
        return Normalizer.normalize(path.replace('\\', '/'), Normalizer.Form.NFC);
    }

    private static boolean isFilled(String cell) {
        return !MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    private static Stream<String> cells(List<Row> rows, int place) {
        return rows.stream().map(row -> row.cell(place)).filter(SideTable::isFilled);
    }

    /** How a column is read, judged by all its cells: 7 below 007 is text too. */
    private static Function<Row, Value> column(Title title, int place, List<String> cells, List<Notice> notices) {
        Map<String, String> dates = Dates.isTitle(title) && !title.role().isCondition() ? Dates.inIso(cells) : Map.of();
        if (!dates.isEmpty()) {
            return row -> Value.of(dates.getOrDefault(row.cell(place), ""));
        }
        if (cells.stream().anyMatch(cell -> Notes.isIdentifier(title, cell))) {
            return row -> Value.of(row.cell(place));
        }
        return row -> {
            try {
                return Double.isNaN(row.number(place))
                        ? Notes.checkedValue(title, row.cell(place), notices)
                        : Notes.value(title, row.number(place), notices);
            } catch (InputException e) {
                throw new InputException("line " + row.line().number() + ": " + e.getMessage(), e);
            }
        };
    }

    /** A name as it is listed: exactly so, or else in another letter case. */
    private Key key(String file, String index) {
        Key exact = new Key(file, index);
        return listed.containsKey(exact)
                ? exact
                : new Key(spellings.getOrDefault(file.toLowerCase(Locale.ROOT), file), index);
    }

    /** The row that names most of the file's path wins, and one for the spectrum adds to one for the whole file. */
    public Conditions conditions(Origin origin, List<Notice> notices) {
        String path = plain(origin.file());
        int start = 0;
        do {
            String tail = path.substring(start);
            String bare = tail.replaceFirst("\\.[^./]*$", "");
            String index = Integer.toString(origin.index());
            List<Key> keys = Stream.of(key(bare, ""), key(tail, ""), key(bare, index), key(tail, index))
                    .filter(listed::containsKey)
                    .toList();
            if (!keys.isEmpty()) {
                notices.addAll(assumed);
                Conditions written = keys.stream()
                        .map(key -> listed.getOrDefault(key, Conditions.NONE))
                        .reduce(Conditions.NONE, Conditions::with);
                return reading.read(written, notices);
            }
            start = path.indexOf('/', start) + 1;
        } while (start > 0);
        notices.add(Notice.warning(name + " has no row for this file, so it gave no conditions"));
        return Conditions.NONE;
    }
}
