package org.argand.formats.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.text.Dialect;
import org.argand.formats.internal.text.Lines;
import org.argand.formats.internal.text.Row;
import org.argand.formats.internal.text.TextLine;
import org.argand.formats.internal.workbook.Workbook;

/** The filled rows of a delimited text, or of the first sheet of a workbook that has any. */
public final class FileRows {
    private FileRows() {}

    /** All rows, or for a text just the first few thousand. What had to be assumed is added to the notices. */
    public static List<Row> read(Source source, Settings settings, boolean all, List<Notice> notices)
            throws IOException {
        return read(source, settings, all, Dialect::of, notices);
    }

    /** All rows of a table that may have few numbers or none. */
    static List<Row> readWords(Source source, Settings settings, List<Notice> notices) throws IOException {
        return read(source, settings, true, Dialect::ofWords, notices);
    }

    private static List<Row> read(
            Source source,
            Settings settings,
            boolean all,
            BiFunction<List<TextLine>, Settings, Dialect> judge,
            List<Notice> notices)
            throws IOException {
        List<Row> rows = new ArrayList<>();
        Head head = Head.of(source);
        if (Workbook.mayBeIn(head)) {
            try (Workbook workbook = Workbook.open(source)) {
                for (String sheet : workbook.sheets(settings)) {
                    if (rows.isEmpty()) {
                        workbook.read(sheet, row -> add(row, rows));
                    }
                }
                notices.addAll(workbook.notices());
            }
            return rows;
        }
        if (source.size() == 0) {
            throw new InputException("the file is empty; check that it was saved or copied completely");
        }
        if (!head.isText() || ForeignFiles.isKnown(head)) {
            throw new InputException(
                    "it is neither delimited text nor a workbook (.xlsx, .ods or .xls); save the table as one of these");
        }
        try (Lines lines = Lines.ofTable(source, settings)) {
            Dialect dialect = judge.apply(lines.first(), settings);
            for (TextLine line = lines.next();
                    line != null && (all || line.number() <= lines.first().size());
                    line = lines.next()) {
                add(dialect.row(line), rows);
            }
            notices.addAll(dialect.notices());
        }
        return rows;
    }

    private static void add(Row row, List<Row> rows) {
        if (row.filledWidth() > 0) {
            InputLimits.check(rows.size() + 1L, InputLimits.PLAIN_ROWS, "rows");
            rows.add(row);
        }
    }
}
