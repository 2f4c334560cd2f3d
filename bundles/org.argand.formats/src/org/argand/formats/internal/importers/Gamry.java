package org.argand.formats.internal.importers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Unit;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.Head;
import org.argand.formats.internal.table.Block;
import org.argand.formats.internal.table.Blocks;
import org.argand.formats.internal.table.MissingCurrent;
import org.argand.formats.internal.table.Tables;
import org.argand.formats.internal.table.Timestamps;
import org.argand.formats.internal.text.Dialect;
import org.argand.formats.internal.text.Lines;
import org.argand.formats.internal.text.Row;
import org.argand.formats.internal.text.TextLine;

/** Gamry's EXPLAIN files: lines of key, type and value, among which each TABLE is followed by its indented rows. */
public final class Gamry extends TextImporter {
    private static final String NUMBER = "\\W+?QUANT\\W+?(\\d+[.,]?\\d*(?:E[-+]\\d+)?)";

    @Override
    public Match recognise(Source source) {
        Head head = Head.of(source);
        return Head.certainIf(head.hasLine("explain") && head.hasLine("tag") || head.hasLine("zcurve"));
    }

    @Override
    List<Measurement> read(Source source, Lines lines, Settings settings) throws IOException {
        Dialect dialect = Dialect.of(lines.first(), settings);
        List<Notice> notices = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        Blocks table = new Blocks();
        boolean inTable = false;
        for (TextLine line = lines.next(); line != null; line = lines.next()) {
            Row row = dialect.row(line);
            String key = row.cell(0).toUpperCase(Locale.ROOT);
            if (key.length() > 2 && Character.isLetter(key.charAt(0))) {
                blocks.addAll(table.finish());
                table = new Blocks();
                // FRACURVE holds the raw samples of a single frequency, left over from an aborted run.
                inTable = row.cell(1).equalsIgnoreCase("TABLE") && !key.equals("FRACURVE");
                if (key.equals("EXPERIMENTABORTED") && !row.cell(2).startsWith("F")) {
                    notices.add(Notice.warning("the experiment was aborted; these are the points measured until then"));
                }
            } else if (inTable) {
                table.add(row);
            }
        }
        blocks.addAll(table.finish());
        Header header = new Header(lines.first());
        if (header.text("TAG\\W+(\\w+)").equalsIgnoreCase("CORPOT")) {
            blocks.forEach(block -> MissingCurrent.supply(block, notices));
        }
        return new Tables(settings, Tables.Style.SWEEPS)
                .addAll(blocks, conditions(header, settings), false)
                .note(dialect.notices())
                .note(notices)
                .measurements("a Gamry file of the experiment '" + header.text("TAG\\W+(\\w+)") + "'");
    }

    private static Conditions conditions(Header header, Settings settings) {
        String stamp = header.text("DATE\\W+LABEL\\W+([\\d./-]+)") + " " + header.text("TIME\\W+LABEL\\W+([\\d:]+)");
        return header.started(stamp, Timestamps.order(settings, Timestamps.Order.UNKNOWN))
                .takeAbove(0, Conditions.AMPLITUDE_RMS, "VAC" + NUMBER, "mV", Unit.VOLT)
                .takeAbove(0, Conditions.AMPLITUDE_RMS, "IACREQ" + NUMBER, "A", Unit.AMPERE)
                .takeAbove(0, Conditions.AREA, "AREA" + NUMBER, "cm2", Unit.SQUARE_METRE)
                .conditions();
    }
}
