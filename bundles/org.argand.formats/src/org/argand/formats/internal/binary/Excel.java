package org.argand.formats.internal.binary;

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
import org.argand.formats.internal.Options;
import org.argand.formats.internal.table.Block;
import org.argand.formats.internal.table.Blocks;
import org.argand.formats.internal.table.Tables;

/** Workbooks in the .xlsx format: every sheet that holds spectra or time records. */
public final class Excel implements Importer {
    @Override
    public Match recognise(Source source) {
        Head head = Head.of(source);
        boolean zip = head.hasMagic("PK\3\4");
        return zip && (head.contains("xl/") || source.name().matches("(?i).*\\.xls[xm]")) ? Match.LIKELY : Match.NO;
    }

    @Override
    public List<Setting<?>> settings() {
        return Options.WORKBOOK;
    }

    @Override
    public List<Measurement> read(Source source, Settings settings) throws IOException {
        try (Workbook workbook = new Workbook(source)) {
            return read(workbook, source, settings);
        }
    }

    private static List<Measurement> read(Workbook workbook, Source source, Settings settings) throws IOException {
        Map<String, List<Block>> sheets = new LinkedHashMap<>();
        for (String name : workbook.sheets(settings)) {
            Blocks blocks = new Blocks();
            // The other sheets of Argand's own workbooks hold results, such as residuals.
            if (!workbook.isOwn() || name.matches("(spectra|records)(_\\d+)?") || settings.isGiven(Options.SHEET)) {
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
