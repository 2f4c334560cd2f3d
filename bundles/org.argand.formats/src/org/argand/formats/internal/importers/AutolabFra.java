package org.argand.formats.internal.importers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.Head;
import org.argand.formats.internal.InputLimits;
import org.argand.formats.internal.table.Block;
import org.argand.formats.internal.table.Column;
import org.argand.formats.internal.table.Tables;
import org.argand.formats.internal.text.Lines;
import org.argand.formats.internal.text.Numbers;
import org.argand.formats.internal.text.TextLine;

/** The .dfr files of Autolab's FRA program: a count, and then one value a line, nine for each point. */
public final class AutolabFra extends TextImporter {
    private static final List<String> TITLES = List.of("f", "re", "-im", "potential", "current", "time");
    private static final int VALUES = 9;

    @Override
    public Match recognise(Source source) {
        Head head = Head.of(source);
        return Head.certainIf(head.hasLine("version8.")
                || head.hasMagic("VERSION") && source.name().matches("(?i).*\\.dfr"));
    }

    @Override
    List<Measurement> read(Source source, Lines lines, Settings settings) throws IOException {
        lines.skip(lines.skipTo("(?i)\\W*VERSION.*").size() + 1);
        double count = next(lines);
        if (!(count >= 1) || Double.isNaN(next(lines))) {
            throw new InputException("this Autolab FRA file has no points; check that it is complete");
        }
        InputLimits.check((long) count, InputLimits.SPECTRUM_POINTS, "points in a spectrum");
        List<double[]> points = new ArrayList<>();
        while (points.size() < count) {
            double[] point = new double[VALUES];
            for (int i = 0; i < VALUES; i++) {
                point[i] = next(lines);
            }
            if (Double.isNaN(point[VALUES - 1])) {
                break;
            }
            if (!(point[0] > 0)) {
                throw new InputException("point " + (points.size() + 1)
                        + " has no frequency, so a line is missing or extra; export the file again");
            }
            points.add(point);
        }
        List<Column> columns = IntStream.range(0, TITLES.size())
                .mapToObj(i -> new Column(
                        points.stream().mapToDouble(point -> point[i]).toArray()))
                .toList();
        return new Tables(settings, Tables.Style.SWEEPS)
                .add(Block.of(TITLES, columns, points.size()), Conditions.NONE)
                .note(points.size() < count ? List.of(Tables.cutOff(points.size(), (long) count)) : List.<Notice>of())
                .measurements("an Autolab FRA file");
    }

    /** The next value, or NaN at the end. */
    private static double next(Lines lines) throws IOException {
        TextLine line = lines.next();
        while (line != null && line.text().isBlank()) {
            line = lines.next();
        }
        if (line == null) {
            return Double.NaN;
        }
        double value = Numbers.parse(line.text().strip());
        if (Double.isNaN(value) && line.ended()) {
            throw new InputException(
                    "line " + line.number() + " is not a number; the file is damaged, so export it again");
        }
        return value;
    }
}
