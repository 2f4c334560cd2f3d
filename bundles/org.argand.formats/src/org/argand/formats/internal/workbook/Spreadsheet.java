package org.argand.formats.internal.workbook;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.io.Importer;
import org.argand.core.io.Source;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.Head;
import org.argand.formats.internal.ImportOptions;
import org.argand.formats.internal.table.Block;
import org.argand.formats.internal.table.Blocks;
import org.argand.formats.internal.table.Tables;

/** Workbooks: every sheet that holds spectra or time records. */
public abstract class Spreadsheet implements Importer {
    /** Excel's format since 2007. */
    public static final class Xlsx extends Spreadsheet {
        @Override
        public Match recognise(Source source) {
            Head head = Head.of(source);
            boolean signs = head.hasMagic(Workbook.ZIP)
                    && (head.contains("xl/") || source.name().matches("(?i).*\\.xls[xm]"));
            return signs ? Match.LIKELY : Match.NO;
        }
    }

    /** OpenDocument, as LibreOffice saves it. */
    public static final class Ods extends Spreadsheet {
        @Override
        public Match recognise(Source source) {
            Head head = Head.of(source);
            boolean signs = head.hasMagic(Workbook.ZIP)
                    && (head.contains("opendocument.spreadsheet")
                            || head.contains(OdsWorkbook.CONTENT)
                            || source.name().matches("(?i).*\\.ods"));
            return signs ? Match.LIKELY : Match.NO;
        }
    }

    /** Excel's format from 1997 to 2003. Other programs use its container too, which shows only when it is opened. */
    public static final class Xls extends Spreadsheet {
        @Override
        public Match recognise(Source source) {
            return Head.of(source).hasMagic(Workbook.COMPOUND_FILE) ? Match.FALLBACK : Match.NO;
        }
    }

    @Override
    public List<Setting<?>> settings() {
        return ImportOptions.WORKBOOK;
    }

    @Override
    public List<Measurement> read(Source source, Settings settings) throws IOException {
        try (Workbook workbook = Workbook.open(source)) {
            return read(workbook, source, settings);
        }
    }

    private static List<Measurement> read(Workbook workbook, Source source, Settings settings) throws IOException {
        Map<String, List<Block>> sheets = new LinkedHashMap<>();
        for (String name : workbook.sheets(settings)) {
            Blocks blocks = new Blocks();
            // The other sheets of Argand's own workbooks hold results, such as residuals.
            if (!workbook.isOwn()
                    || name.matches("(spectra|records)(_\\d+)?")
                    || settings.isGiven(ImportOptions.SHEET)) {
                workbook.read(name, blocks::add);
            }
            sheets.put(name, blocks.finish());
        }
        boolean titled = sheets.values().stream().anyMatch(Tables::haveTitles);
        Tables tables = new Tables(settings, Tables.Style.PLAIN).beside(source);
        boolean named = sheets.size() > 1 && !workbook.isOwn();
        sheets.forEach((name, blocks) ->
                tables.addAll(blocks, named ? Conditions.NONE.with("sheet", name) : Conditions.NONE, !titled));
        return tables.note(workbook.notices()).measurements("a workbook");
    }
}
