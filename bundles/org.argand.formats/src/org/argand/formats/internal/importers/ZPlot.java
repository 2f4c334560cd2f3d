package org.argand.formats.internal.importers;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.BasisNote;
import org.argand.formats.internal.Head;
import org.argand.formats.internal.table.Block;
import org.argand.formats.internal.table.Blocks;
import org.argand.formats.internal.table.Tables;
import org.argand.formats.internal.table.Timestamps;
import org.argand.formats.internal.table.Title;
import org.argand.formats.internal.text.Dialect;
import org.argand.formats.internal.text.Lines;
import org.argand.formats.internal.text.TextLine;

/** Scribner's ZPlot and ZView files, which Autolab also writes. The columns are fixed, whatever their titles. */
public final class ZPlot extends TextImporter {
    private static final int FIELDS = 6;

    @Override
    public Match recognise(Source source) {
        Head head = Head.of(source);
        boolean named = head.hasLine("zplot") || head.hasLine("z60w") || head.hasLine("zview");
        return Head.certainIf(head.hasLine("zplot2 ascii")
                || named && (head.contains(" data file") || head.contains(" file: version") || head.contains("z'(a)")));
    }

    @Override
    List<Measurement> read(Source source, Lines lines, Settings settings) throws IOException {
        int start = headerLength(lines.first());
        Header header = new Header(lines.first().subList(0, start));
        Conditions basis = BasisNote.in(lines.first().subList(0, start));
        lines.skip(start);
        String stamp = header.text("Date:\\s*([\\d./-]+)") + " " + header.text("(?:Date:.*)?Time:\\s*([\\d:]+)");
        header.started(stamp, Timestamps.order(settings, Timestamps.Order.MDY));
        boolean own = !header.text("(Written by Argand)").isEmpty();
        Tables tables = new Tables(settings, own ? Tables.Style.SINGLE : Tables.Style.SWEEPS)
                .simulated(!header.text("(Simulated)").isEmpty());
        Dialect dialect = Dialect.of(lines.rest(), settings);
        List<Title> titles = Stream.of("f", "", "", own ? "" : "time", "re", "im", "", "overload", "")
                .map(Title::of)
                .toList();
        for (Block block : Blocks.read(lines, dialect)) {
            if (block.width() < FIELDS) {
                throw new InputException("line " + block.line(0)
                        + " has fewer than the six fields of a ZPlot row; check that the file is complete");
            }
            // A decimal comma between commas splits 3,000000E+05 into 3 and 0.
            if (block.width() > 2 * FIELDS
                    && block.column(0).number(0) == Math.rint(block.column(0).number(0))
                    && block.column(0).number(0) < 10) {
                throw new InputException(
                        "line " + block.line(0)
                                + " seems to have commas both as decimal marks and between fields; save the file with decimal points");
            }
            tables.add(block.retitle(titles), header.conditions().with(basis));
        }
        return tables.note(dialect.notices()).measurements("a ZPlot file");
    }

    /** The header ends with End Comments, with the titles, or with a line of settings and the planned count. */
    private static int headerLength(List<TextLine> lines) {
        for (String end : List.of("(?i)\\W*End Comments.*", "(?i)\\W*Freq.*(\\(a\\)|Z').*")) {
            for (TextLine line : lines) {
                if (line.text().matches(end)) {
                    return line.number();
                }
            }
        }
        for (int i = 1; i < lines.size() - 1; i++) {
            if (lines.get(i).text().matches("\\s*\\d+\\s*")
                    && lines.get(i - 1).text().matches("\\s*\\d+\\s*,.*")) {
                return i + 1;
            }
        }
        throw new InputException("the header of this ZPlot file has no end; check that the file is complete");
    }
}
