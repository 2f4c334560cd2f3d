package org.argand.formats.internal.importers;

import java.io.IOException;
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
import org.argand.formats.internal.table.Tables;
import org.argand.formats.internal.table.Timestamps;
import org.argand.formats.internal.table.Title;
import org.argand.formats.internal.text.Dialect;
import org.argand.formats.internal.text.Lines;
import org.argand.formats.internal.text.TextLine;

/** Princeton Applied Research's .par files: tagged sections, of which the segments hold a table each. */
public final class VersaStudio extends TextImporter {
    private static final List<String> USED =
            List.of("frequency(hz)", "z real", "z imag", "e(v)", "i(a)", "elapsed time(s)");

    @Override
    public Match recognise(Source source) {
        Head head = Head.of(source);
        return Head.certainIf(head.hasLine("<application>") && head.hasLine("name=") || head.hasLine("<segment1>"));
    }

    @Override
    List<Measurement> read(Source source, Lines lines, Settings settings) throws IOException {
        Header header = new Header(lines.first());
        header.started(
                        header.text("DateAcquired=(?:\\p{L}+, )?(.*)") + " " + header.text("TimeAcquired=(.*)"),
                        Timestamps.order(settings, Timestamps.Order.UNKNOWN))
                .takeAbove(0, Conditions.AREA, "Working Electrode Area \\(cm2\\)=(.*)", "cm2", Unit.SQUARE_METRE);
        lines.skipTo("(?i)\\W*Definition=.*");
        Dialect dialect = Dialect.of(
                lines.rest().stream()
                        .takeWhile(line -> !line.text().startsWith("<"))
                        .toList(),
                settings);
        Blocks blocks = new Blocks();
        boolean inTable = false;
        for (TextLine line = lines.next(); line != null; line = lines.next()) {
            inTable = line.text().regionMatches(true, 0, "Definition=", 0, "Definition=".length())
                    || inTable && !line.text().startsWith("<");
            if (inTable) {
                blocks.add(dialect.row(line));
            }
        }
        Tables tables = new Tables(settings, Tables.Style.SWEEPS);
        for (Block block : blocks.finish()) {
            tables.add(block.retitle(VersaStudio::meaning), header.conditions());
        }
        return tables.note(dialect.notices())
                .note(
                        List.of(
                                Notice.info(
                                        "these are the values stored in the .par file; an export from VersaStudio may differ by its calibration")))
                .measurements("a VersaStudio file");
    }

    /** Z2 is the impedance at the second voltage input. */
    private static Title meaning(Title title) {
        String text = title.text().toLowerCase(Locale.ROOT);
        return switch (text) {
            case "z2 real" -> Title.of("Re(Z2)");
            case "z2 imag" -> Title.of("Im(Z2)");
            default -> USED.contains(text) ? title : title.ignored();
        };
    }
}
