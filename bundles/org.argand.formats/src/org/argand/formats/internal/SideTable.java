package org.argand.formats.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Origin;
import org.argand.core.Value;
import org.argand.formats.internal.table.Notes;
import org.argand.formats.internal.table.PlainTable;
import org.argand.formats.internal.table.Role;
import org.argand.formats.internal.table.Title;
import org.argand.formats.internal.table.Unitless;
import org.argand.formats.internal.text.Row;

/** Conditions from a table with a row for each file, or for each spectrum of a file. */
public final class SideTable {
    private record Key(String file, String index) {}

    private static final List<String> MISSING = List.of("", "-", "–", "n/a", "#n/a", "nan");

    private final String name;
    private final Map<Key, Conditions> listed = new HashMap<>();
    private final List<Notice> assumed;
    private final Unitless reading;

    public SideTable(String name, PlainTable table, List<Notice> notices) {
        this.name = name;
        List<Title> titles = table.titles();
        List<String> names = titles.stream()
                .map(title -> title.text().toLowerCase(Locale.ROOT).replaceFirst("^file[ _]?name$", "file"))
                .toList();
        if (names.size() < 2 || names.getLast().isEmpty()) {
            throw new InputException("it has no titles; start it with a line such as file,temperature (°C),sample");
        }
        int file = Math.max(0, names.indexOf("file"));
        int index = names.indexOf("index");
        List<Notice> found = new ArrayList<>();
        // The import options that such a notice offers concern the measurements alone.
        notices.forEach(notice -> found.add(new Notice(
                notice.level(),
                name + ": "
                        + notice.text()
                                .replaceFirst(
                                        "give --read decimal=.*",
                                        "write its numbers with a decimal point and no thousands separator"))));
        for (Row row : table.rows()) {
            Conditions conditions = Conditions.NONE;
            for (int i = 0; i < titles.size(); i++) {
                if (i != file
                        && i != index
                        && !MISSING.contains(row.cell(i).toLowerCase(Locale.ROOT))
                        && !names.get(i).isEmpty()) {
                    conditions = conditions.with(Notes.key(titles.get(i)), value(row, i, titles.get(i), found));
                }
            }
            Key key = new Key(
                    row.cell(file).replace('\\', '/').replaceFirst("^\\./", ""), index < 0 ? "" : row.cell(index));
            if (listed.put(key, conditions) != null) {
                throw new InputException("line " + row.line().number() + " lists " + key.file
                        + " again; keep one row, or add a column index");
            }
        }
        assumed = found.stream().distinct().toList();
        reading = new Unitless(listed.values());
    }

    private static Value value(Row row, int place, Title title, List<Notice> notices) {
        try {
            return Double.isNaN(row.number(place)) || title.role() == Role.SAMPLE
                    ? Notes.checkedValue(title, row.cell(place), notices)
                    : Notes.value(title, row.number(place), notices);
        } catch (InputException e) {
            throw new InputException("line " + row.line().number() + ": " + e.getMessage(), e);
        }
    }

    /** The row that names most of the file's path wins, and one for the spectrum adds to one for the whole file. */
    public Conditions conditions(Origin origin, List<Notice> notices) {
        String path = origin.file().replace('\\', '/');
        int start = 0;
        do {
            String tail = path.substring(start);
            String bare = tail.replaceFirst("\\.[^./]*$", "");
            String index = Integer.toString(origin.index());
            List<Key> keys = Stream.of(new Key(bare, ""), new Key(tail, ""), new Key(bare, index), new Key(tail, index))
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
