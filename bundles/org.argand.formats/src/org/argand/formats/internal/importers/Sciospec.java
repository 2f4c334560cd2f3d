package org.argand.formats.internal.importers;

import java.io.IOException;
import java.util.List;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.Unit;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.Head;
import org.argand.formats.internal.table.Tables;
import org.argand.formats.internal.table.Timestamps;
import org.argand.formats.internal.text.Lines;

/** Sciospec's .spec files: one spectrum, which may be made of several blocks of frequencies. */
public final class Sciospec extends TextImporter {
    @Override
    public Match recognise(Source source) {
        Head head = Head.of(source);
        boolean counted = head.startsWithNumber()
                && (head.hasLine("channel:") || head.hasLine("offset:") || head.hasLine("range:"));
        return Head.certainIf(
                counted || head.startsWithNumber() && head.hasLine("frequency[hz]") && head.contains("re[ohm]"));
    }

    @Override
    List<Measurement> read(Source source, Lines lines, Settings settings) throws IOException {
        Header header = new Header(lines.skipTo("(?i)\\W*frequency\\s*\\[.*"));
        Conditions conditions = header.started(header.text("(\\d+-\\w+\\.?-\\d{4} [^\"\\t;,]*)"), Timestamps.Order.DMY)
                .take(Conditions.POTENTIAL, "Offset:([^\"\\t;]*)", "", Unit.VOLT)
                .conditions();
        String channel = header.text("Channel:([^\"\\t;,]*)");
        return table(
                        lines,
                        settings,
                        Tables.Style.SINGLE,
                        channel.isEmpty() ? conditions : conditions.with(Conditions.SAMPLE, channel))
                .measurements("a Sciospec file");
    }
}
