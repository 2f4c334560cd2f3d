package org.argand.formats.internal.importers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Unit;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.Head;
import org.argand.formats.internal.table.Block;
import org.argand.formats.internal.table.Column;
import org.argand.formats.internal.table.Tables;
import org.argand.formats.internal.table.Timestamps;
import org.argand.formats.internal.text.Lines;
import org.argand.formats.internal.text.Numbers;
import org.argand.formats.internal.text.Separator;
import org.argand.formats.internal.text.TextLine;

/**
 * The .abp files of Applied BioPhysics' ECIS. A row such as {@code T2W13 = 1.5, R, X, R, X, …} is the second spectrum of
 * well 13: its time in hours, and Re Z and Im Z at each frequency of the headings.
 */
public final class Ecis extends TextImporter {
    private static final Pattern ROW = Pattern.compile("\\s*T\\d+W(\\d{1,4})\\s*=(.*)", Pattern.CASE_INSENSITIVE);
    private static final Pattern RESISTANCE = Pattern.compile("(?i)R ([\\d.]+)");
    private static final int WELLS_IN_A_ROW = 8;
    private static final double HOUR = 3600;

    @Override
    public Match recognise(Source source) {
        return Head.certainIf(Head.of(source).hasLine("[ecis_parameters]"));
    }

    @Override
    List<Measurement> read(Source source, Lines lines, Settings settings) throws IOException {
        Header header = new Header(lines.first());
        List<String> headings = Separator.COMMA.split(header.text("Index\\s*,(.*)"));
        double[] frequencies = frequencies(headings);
        if (frequencies.length == 0) {
            throw new InputException("this ECIS file of the type '" + header.text("FileType\\W+(\\w+)")
                    + "' has no impedance, in columns such as R 4000 and X 4000; give the run's .abp file");
        }
        Conditions shared = header.started(header.text("Date\\s*=(.*)"), Timestamps.Order.UNKNOWN)
                .conditions();
        String plate = header.text("WellNum\\W+(\\d+)");
        Tables tables = new Tables(settings, Tables.Style.SINGLE);
        List<Integer> damaged = new ArrayList<>();
        for (TextLine line = lines.next(); line != null; line = lines.next()) {
            Matcher row = ROW.matcher(line.text());
            if (!row.matches()) {
                continue;
            }
            double[] numbers = Separator.COMMA.split(row.group(2)).stream()
                    .filter(cell -> !cell.isEmpty())
                    .mapToDouble(Numbers::parse)
                    .toArray();
            if (numbers.length != 1 + 2 * frequencies.length
                    || Arrays.stream(numbers).anyMatch(Double::isNaN)) {
                damaged.add(line.number());
                continue;
            }
            tables.add(
                    spectrum(frequencies, numbers),
                    shared.with(Conditions.SAMPLE, well(Integer.parseInt(row.group(1)), plate))
                            .with(Conditions.TIME, numbers[0] * HOUR, Unit.SECOND));
        }
        List<Notice> notices = new ArrayList<>();
        Block.leftOut(damaged, "it lacks some of its numbers (the file may be cut off or damaged)", notices);
        return tables.note(notices).measurements("an ECIS file");
    }

    /** Empty unless the headings after the time are pairs of R and X. */
    private static double[] frequencies(List<String> headings) {
        DoubleStream.Builder frequencies = DoubleStream.builder();
        for (int i = 1; i + 1 < headings.size(); i += 2) {
            Matcher resistance = RESISTANCE.matcher(headings.get(i));
            if (!resistance.matches() || !headings.get(i + 1).equalsIgnoreCase("X " + resistance.group(1))) {
                return new double[0];
            }
            frequencies.add(Numbers.parse(resistance.group(1)));
        }
        return frequencies.build().toArray();
    }

    private static Block spectrum(double[] frequencies, double[] numbers) {
        IntFunction<Column> part = first -> new Column(IntStream.range(0, frequencies.length)
                .mapToDouble(point -> numbers[first + 2 * point])
                .toArray());
        return Block.of(
                List.of("f", "re", "im"),
                List.of(new Column(frequencies), part.apply(1), part.apply(2)),
                frequencies.length);
    }

    /** A plate of 96 is counted down its columns, and two arrays of 8 along each. Other wells keep their number. */
    private static String well(int number, String plate) {
        int group = (number - 1) / WELLS_IN_A_ROW;
        int within = (number - 1) % WELLS_IN_A_ROW;
        return switch (plate) {
            case "96" -> Character.toString('A' + within) + (group + 1);
            case "16" -> Character.toString('A' + group) + (within + 1);
            default -> Integer.toString(number);
        };
    }
}
