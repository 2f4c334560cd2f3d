package org.argand.formats.internal.importers;

import java.io.IOException;
import java.util.List;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.Head;
import org.argand.formats.internal.table.Block;
import org.argand.formats.internal.table.Blocks;
import org.argand.formats.internal.table.Role;
import org.argand.formats.internal.table.Tables;
import org.argand.formats.internal.table.Timestamps;
import org.argand.formats.internal.text.Dialect;
import org.argand.formats.internal.text.Lines;
import org.argand.formats.internal.text.Row;

/** CSV from PalmSens' PSTrace. Its column Z'' holds minus Im Z; later versions say so in the title. */
public final class PalmSensText extends TextImporter {
    @Override
    public Match recognise(Source source) {
        Head head = Head.of(source);
        return Head.certainIf(head.contains("freq / hz") && head.contains("neg. phase"));
    }

    @Override
    List<Measurement> read(Source source, Lines lines, Settings settings) throws IOException {
        Dialect dialect = Dialect.of(lines.first(), settings);
        Tables tables = new Tables(settings, Tables.Style.SWEEPS);
        for (Block block : Blocks.read(lines, dialect)) {
            Header header = new Header(
                    block.preamble().reversed().stream().map(Row::line).toList());
            Conditions conditions = header.started(
                            header.text("Date and time[^\\d]*([\\d:/. -]+)"),
                            Timestamps.order(settings, Timestamps.Order.UNKNOWN))
                    .conditions();
            boolean negated = block.likeSigns(Role.IMAGINARY, Role.PHASE) >= 0;
            tables.add(
                    block.retitle(title -> title.role() == Role.IMAGINARY ? title.negated(negated) : title),
                    conditions);
        }
        return tables.note(dialect.notices()).measurements("a PSTrace export");
    }
}
