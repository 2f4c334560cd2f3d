package org.argand.formats.internal.importers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Unit;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.Head;
import org.argand.formats.internal.ImportOptions;
import org.argand.formats.internal.table.Block;
import org.argand.formats.internal.table.Blocks;
import org.argand.formats.internal.table.Column;
import org.argand.formats.internal.table.MeterTitles;
import org.argand.formats.internal.table.Tables;
import org.argand.formats.internal.text.Dialect;
import org.argand.formats.internal.text.Lines;

/** Text from the Keysight (Agilent) 4294A: traces A and B, whose column called Real holds the trace's value. */
public final class Keysight4294 extends TextImporter {
    private static final String TRACE = "Data Trace Real";

    @Override
    public Match recognise(Source source) {
        Head head = Head.of(source);
        return Head.certainIf(head.hasLine("measure parameter:") && (head.hasLine("4294a") || head.hasLine("trace:")));
    }

    @Override
    List<Measurement> read(Source source, Lines lines, Settings settings) throws IOException {
        Header header = new Header(lines.first())
                .takeAbove(0, Conditions.AMPLITUDE_RMS, "OSC LEVEL:([^\"]*)", "", Unit.VOLT)
                .takeAbove(0, Conditions.AMPLITUDE_RMS, "OSC LEVEL:([^\"]*)", "", Unit.AMPERE);
        String sweep = header.text("SWEEP TYPE:([^\"]*)");
        if (sweep.matches("(?i).*(OSC|BIAS|LEVEL).*")) {
            throw new InputException("it is a 4294A sweep of " + sweep + ", and no spectrum; give a frequency sweep");
        }
        String parameter = header.text("MEASURE PARAMETER:([^\"]*)");
        Dialect dialect = Dialect.of(lines.first(), settings);
        List<Block> traces = Blocks.read(lines, dialect).stream()
                .filter(block -> block.find(TRACE) >= 0)
                .toList();
        boolean complex = MeterTitles.isComplex(parameter);
        if (traces.size() < (complex ? 1 : 2)) {
            throw new InputException(
                    "this 4294A file lacks trace A or B, and the impedance needs both; check that it is complete");
        }
        List<Notice> notices = new ArrayList<>(dialect.notices());
        Block a = traces.get(0);
        Block b = traces.get(complex ? 0 : 1);
        int second = b.find(TRACE) + (complex ? 1 : 0);
        int[] rowsA = a.wholeRows(a.find(TRACE), notices);
        int[] rowsB = b.wholeRows(second, notices);
        int count = Math.min(rowsA.length, rowsB.length);
        double[] frequencies = a.column(0).numbers(Arrays.copyOf(rowsA, count));
        int differing = Arrays.mismatch(frequencies, b.column(0).numbers(Arrays.copyOf(rowsB, count)));
        if (differing >= 0) {
            throw new InputException("line " + b.line(rowsB[differing])
                    + ": traces A and B have different frequencies; save the file again");
        }
        if (count < rowsA.length) {
            notices.add(Tables.cutOff(count, rowsA.length));
        }
        List<Column> columns = List.of(
                new Column(frequencies),
                new Column(a.column(a.find(TRACE)).numbers(rowsA)),
                new Column(b.column(second).numbers(rowsB)));
        List<String> titles = Stream.concat(Stream.of("f"), MeterTitles.traces(parameter).stream())
                .toList();
        Tables tables =
                new Tables(settings, Tables.Style.SINGLE).add(Block.of(titles, columns, count), header.conditions());
        if (tables.isEmpty() && !settings.isGiven(ImportOptions.COLUMNS)) {
            throw new InputException("the 4294A parameter '" + parameter
                    + "' is not known to give Z; name the two traces as in --read columns=f,cp,d");
        }
        return tables.note(notices).measurements("a 4294A file");
    }
}
