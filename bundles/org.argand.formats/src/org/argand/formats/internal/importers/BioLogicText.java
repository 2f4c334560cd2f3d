package org.argand.formats.internal.importers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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
import org.argand.formats.internal.text.TextLine;

/** The text export of EC-Lab and BT-Lab, with or without its header. */
public final class BioLogicText extends TextImporter {
    /** EC-Lab writes an area of 0.001 cm² when none was entered. */
    private static final double NO_AREA = 1.0001e-7;

    @Override
    public Match recognise(Source source) {
        Head head = Head.of(source);
        if (head.hasLine("ec-lab ascii file") || head.hasLine("bt-lab ascii file")) {
            return Match.CERTAIN;
        }
        return head.hasLine("freq/hz\tre(z)/ohm") && head.contains("<ewe>/v") || head.hasLine("mode\tox/red")
                ? Match.LIKELY
                : Match.NO;
    }

    @Override
    List<Measurement> read(Source source, Lines lines, Settings settings) throws IOException {
        // The stated number of header lines is wrong in edited files, so the titles are found by their content.
        List<TextLine> top = lines.skipTo("(?i).*(freq/Hz|\\btime/s).*");
        Dialect dialect = Dialect.of(lines.rest(), settings);
        List<Block> blocks = Blocks.read(lines, dialect);
        List<Notice> notices = new ArrayList<>(dialect.notices());
        // In an export of chosen columns, the current may just have been left out.
        if (blocks.stream().allMatch(block -> block.find("mode") >= 0 || block.find("dq/mA.h") >= 0)) {
            blocks.forEach(block -> MissingCurrent.supply(block, notices));
        }
        Header header = new Header(top);
        header.started(
                        header.text("Acquisition started on\\s*:\\s*([\\d/.: -]+)"),
                        Timestamps.order(settings, Timestamps.Order.MDY))
                .takeAbove(
                        NO_AREA,
                        Conditions.AREA,
                        "Electrode surface area\\s*:\\s*([-+\\d.,E]+ ?[cm]?m)",
                        "2",
                        Unit.SQUARE_METRE);
        String technique = top.size() > 3 ? top.get(3).text().strip() : "";
        return new Tables(settings, Tables.Style.SWEEPS)
                .addAll(blocks, header.conditions(), false)
                .note(notices)
                .measurements("an EC-Lab export" + (technique.isEmpty() ? "" : " of " + technique));
    }
}
