package org.argand.formats.internal.importers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Measurement;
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
import org.argand.formats.internal.text.Numbers;
import org.argand.formats.internal.text.Separator;
import org.argand.formats.internal.text.TextLine;
import org.jspecify.annotations.Nullable;

/** IviumSoft's .idf and .ids files: for each scan, settings as key=value and then its primary data. */
public final class Ivium extends TextImporter {
    private static final int SETTINGS_KEPT = 5000;

    @Override
    public Match recognise(Source source) {
        Head head = Head.of(source);
        return Head.certainIf(head.contains("peaks=") && head.contains("corrosion=")
                || head.contains("primary_data") && head.contains("method="));
    }

    @Override
    List<Measurement> read(Source source, Lines lines, Settings settings) throws IOException {
        Tables tables = new Tables(settings, Tables.Style.SWEEPS);
        List<TextLine> above = new ArrayList<>();
        String method = "";
        for (TextLine line = next(lines); line != null; line = next(lines)) {
            String text = line.text().toLowerCase(Locale.ROOT);
            if (text.startsWith("method=")) {
                method = line.text().substring("method=".length());
            }
            if (text.equals("primary_data")) {
                if (method.equalsIgnoreCase("Impedance")) {
                    readScan(lines, conditions(new Header(above), settings), tables, settings);
                }
                above = new ArrayList<>();
            } else if (text.contains("=") && above.size() < SETTINGS_KEPT) {
                above.add(line);
            }
        }
        if (tables.isEmpty() && !method.isEmpty() && !method.equalsIgnoreCase("Impedance")) {
            throw new InputException("it is an Ivium file of the method " + method
                    + ", with no impedance; give an impedance measurement");
        }
        return tables.measurements("an Ivium file");
    }

    private static Conditions conditions(Header header, Settings settings) {
        if (header.text("Technique=(.*)").equalsIgnoreCase("Constant E")
                && !header.text("Apply wrt OCP=(.*)").equalsIgnoreCase("true")) {
            header.take(Conditions.POTENTIAL, "E start=(.*)", "V", Unit.VOLT);
        }
        return header.started(header.text("starttime=(.*)"), Timestamps.order(settings, Timestamps.Order.UNKNOWN))
                .takeAbove(0, Conditions.AREA, "Data Options.Area=(.*)", "cm2", Unit.SQUARE_METRE)
                .conditions();
    }

    private static void readScan(Lines lines, Conditions conditions, Tables tables, Settings settings)
            throws IOException {
        TextLine columns = next(lines);
        TextLine stated = next(lines);
        double count = stated == null ? Double.NaN : Numbers.parse(stated.text());
        if (columns == null || !columns.text().equals("3") || !(count >= 0)) {
            throw new InputException(
                    "its primary_data do not start with 3 columns and a count of rows; check that the file is complete, or export it as text");
        }
        List<TextLine> rows = new ArrayList<>();
        while (rows.size() < count) {
            TextLine line = next(lines);
            if (line == null || Character.isLetter(line.text().charAt(0))) {
                break;
            }
            rows.add(line);
        }
        Dialect dialect = Dialect.of(Separator.SPACE, rows, settings);
        Blocks blocks = new Blocks();
        rows.forEach(line -> blocks.add(dialect.row(line)));
        for (Block block : blocks.finish()) {
            tables.add(block.retitle(Stream.of("re", "im", "f").map(Title::of).toList()), conditions);
        }
        tables.note(dialect.notices())
                .note(rows.size() < count ? List.of(Tables.cutOff(rows.size(), (long) count)) : List.of());
    }

    /** The next line that is not empty, without the control bytes around it. */
    private static @Nullable TextLine next(Lines lines) throws IOException {
        for (TextLine line = lines.next(); line != null; line = lines.next()) {
            String text = line.text().trim();
            if (!text.isEmpty()) {
                return new TextLine(line.number(), text, line.ended());
            }
        }
        return null;
    }
}
