package org.argand.formats.internal.importers;

import java.io.IOException;
import java.util.List;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.Head;
import org.argand.formats.internal.table.Tables;
import org.argand.formats.internal.table.Timestamps;
import org.argand.formats.internal.text.Lines;

/** CSV from the Keysight E4990A and its relatives: a table for each channel, whose titles tell the measured pair. */
public final class KeysightCsv extends TextImporter {
    @Override
    public Match recognise(Source source) {
        Head head = Head.of(source);
        return Head.certainIf(head.hasLine("begin ch") && head.contains("_data"));
    }

    @Override
    List<Measurement> read(Source source, Lines lines, Settings settings) throws IOException {
        Header header = new Header(lines.first());
        String date = "!Date: \\w+ ";
        String stamp = header.text(date + "(\\w+ +\\d+)") + " " + header.text(date + ".* (\\d{4})") + " "
                + header.text(date + ".* (\\d+:\\d+:\\d+)");
        Conditions conditions = header.started(stamp, Timestamps.Order.MDY).conditions();
        return table(lines, settings, Tables.Style.SINGLE, conditions).measurements("a Keysight export");
    }
}
