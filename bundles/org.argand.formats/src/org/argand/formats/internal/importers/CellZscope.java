package org.argand.formats.internal.importers;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.Unit;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.Head;
import org.argand.formats.internal.table.Block;
import org.argand.formats.internal.table.Blocks;
import org.argand.formats.internal.table.Tables;
import org.argand.formats.internal.table.Timestamps;
import org.argand.formats.internal.text.Dialect;
import org.argand.formats.internal.text.Lines;
import org.argand.formats.internal.text.Row;

/** Spectra exported by the nanoAnalytics cellZscope: one table for each well and run. Time counts from the first run. */
public final class CellZscope extends TextImporter {
    @Override
    public Match recognise(Source source) {
        Head head = Head.of(source);
        return Head.certainIf(head.hasLine("well:") && head.hasLine("spectrum:"));
    }

    @Override
    List<Measurement> read(Source source, Lines lines, Settings settings) throws IOException {
        Dialect dialect = Dialect.of(lines.first(), settings);
        List<Block> blocks = Blocks.read(lines, dialect);
        List<Header> headers = blocks.stream()
                .map(block ->
                        new Header(block.preamble().stream().map(Row::line).toList()))
                .toList();
        List<String> stamps = headers.stream()
                .map(header -> header.text("Spectrum:.*? at ([^\"]*[\\dM])"))
                .toList();
        Timestamps.Order order = Timestamps.likelyOrder(stamps, settings);
        LocalDateTime first = LocalDateTime.MAX;
        for (String stamp : stamps) {
            LocalDateTime start = Timestamps.parse(stamp, order);
            first = start != null && start.isBefore(first) ? start : first;
        }
        Tables tables = new Tables(settings, Tables.Style.SINGLE);
        for (int i = 0; i < blocks.size(); i++) {
            String[] well = headers.get(i).text("Well:([^\"\\t;]*)").split(" - ", 2);
            Conditions conditions =
                    well[0].isEmpty() ? Conditions.NONE : Conditions.NONE.with(Conditions.SAMPLE, well[0]);
            conditions = well.length < 2 ? conditions : conditions.with("label", well[1]);
            LocalDateTime start = Timestamps.parse(stamps.get(i), order);
            if (start != null) {
                conditions = conditions.with(Conditions.TIME, Timestamps.secondsBetween(first, start), Unit.SECOND);
            }
            LocalDateTime certain = Timestamps.parse(stamps.get(i), Timestamps.evidentOrder(stamps, settings));
            tables.add(blocks.get(i), conditions.with(Timestamps.started(certain)));
        }
        return tables.note(dialect.notices())
                .note(Timestamps.assumption(stamps, settings))
                .measurements("a cellZscope export");
    }
}
