package org.argand.formats.internal.importers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.BasisNote;
import org.argand.formats.internal.table.Block;
import org.argand.formats.internal.table.Blocks;
import org.argand.formats.internal.table.Column;
import org.argand.formats.internal.table.Tables;
import org.argand.formats.internal.text.Dialect;
import org.argand.formats.internal.text.Lines;
import org.argand.formats.internal.text.Numbers;
import org.argand.formats.internal.text.Row;
import org.argand.formats.internal.text.Separator;
import org.argand.formats.internal.text.TextLine;

/** Reads one Touchstone file. The fields start with the standard's defaults. */
final class TouchstoneData {
    static final Setting<String> CONNECTION = Setting.choice(
                    "connection",
                    List.of("reflection", "series", "shunt"),
                    "How the sample of a Touchstone file was connected: at port 1 (S11), or between two ports (S21)")
            .byDefault("reflection");

    private static final int NOISE_FIELDS = 5;

    private final Settings settings;
    private final String connection;
    private final List<Notice> notices = new ArrayList<>();
    private String frequencyUnit = "GHz";
    private String parameter = "s";
    private String form = "ma";
    private double reference = 50;
    private boolean hasOptions;
    /** In version 1, Z and Y are stored divided by the reference. */
    private boolean normalised = true;

    private boolean referenceFollows;
    private boolean inData = true;
    private boolean simulated;

    TouchstoneData(Settings settings) {
        this.settings = settings;
        connection = settings.get(CONNECTION);
    }

    List<Measurement> read(Lines lines) throws IOException {
        Dialect dialect = Dialect.of(Separator.SPACE, lines.first(), settings);
        Conditions basis = BasisNote.in(lines.first());
        Blocks blocks = new Blocks();
        int width = 0;
        for (TextLine line = lines.next(); line != null; line = lines.next()) {
            simulated |= line.text().startsWith("! Simulated");
            String text = line.text().split("!", 2)[0].strip();
            if (text.isEmpty() || isDirective(text.toLowerCase(Locale.ROOT), line.number())) {
                continue;
            }
            Row row = dialect.row(new TextLine(
                    line.number(), text, line.ended() || line.text().contains("!")));
            int fields = row.cells().size();
            width = width == 0 ? fields : width;
            // From three ports up, a matrix goes on in lines of whole pairs; noise figures follow a two-port's data.
            boolean other = width > 3 && (fields % 2 == 0 || fields == NOISE_FIELDS && width > NOISE_FIELDS);
            if (!other || !line.ended()) {
                blocks.add(row);
            }
        }
        if (!hasOptions) {
            throw new InputException("this Touchstone file has no option line; add one such as # Hz S RI R 50");
        }
        Tables tables = new Tables(settings, Tables.Style.SINGLE).simulated(simulated);
        for (Block block : blocks.finish()) {
            tables.add(impedances(block), basis);
        }
        return tables.note(dialect.notices()).note(notices).measurements("a Touchstone file");
    }

    private boolean isDirective(String text, int line) {
        if (text.startsWith("#")) {
            if (!hasOptions) {
                options(Separator.SPACE.split(text.substring(1)), line);
            }
            return true;
        }
        String rest = text.substring(text.indexOf(']') + 1).strip();
        referenceFollows |= text.startsWith("[reference]");
        if (referenceFollows && !rest.isEmpty()) {
            reference(Separator.SPACE.split(rest).getFirst(), line);
            referenceFollows = false;
        }
        if (text.startsWith("[")) {
            normalised = false;
            inData = text.startsWith("[network data]");
        }
        return text.startsWith("[") || !inData;
    }

    private void options(List<String> words, int line) {
        hasOptions = true;
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            switch (word) {
                case "hz", "khz", "mhz", "ghz" ->
                    frequencyUnit = word.toUpperCase(Locale.ROOT).replace("HZ", "Hz");
                case "s", "y", "z" -> parameter = word;
                case "ri", "ma", "db" -> form = word;
                case "r" -> reference(++i < words.size() ? words.get(i) : "", line);
                default -> {
                    // A reference for each further port may follow the first.
                    if (Double.isNaN(Numbers.parse(word))) {
                        throw new InputException("line " + line + ": the option '" + word
                                + "' is not supported; save S, Z or Y parameters");
                    }
                }
            }
        }
    }

    private void reference(String text, int line) {
        reference = Numbers.parse(text);
        if (!(reference > 0)) {
            throw new InputException(
                    "line " + line + ": the reference '" + text + "' is no positive resistance; write it as in R 50");
        }
    }

    private Block impedances(Block block) {
        boolean through = !connection.equals("reflection");
        if (through && (block.width() < 9 || !parameter.equals("s"))) {
            throw new InputException("it has no S21, which --read connection=" + connection
                    + " needs; give a two-port file of S parameters");
        }
        if (!through && block.width() > 3) {
            notices.add(
                    Notice.info(
                            "the file has several ports, and Z is that at port 1; for a sample between two ports give --read connection=series or shunt"));
        }
        int place = through ? 3 : 1;
        int[] rows = block.wholeRows(place + 1, notices);
        double[] real = block.column(place).numbers(rows);
        double[] imaginary = block.column(place + 1).numbers(rows);
        for (int i = 0; i < rows.length; i++) {
            Complex z = impedance(
                    switch (form) {
                        case "ri" -> new Complex(real[i], imaginary[i]);
                        case "db" -> Complex.polar(Math.pow(10, real[i] / 20), Math.toRadians(imaginary[i]));
                        default -> Complex.polar(real[i], Math.toRadians(imaginary[i]));
                    });
            real[i] = z.re();
            imaginary[i] = z.im();
        }
        List<Column> columns =
                List.of(new Column(block.column(0).numbers(rows)), new Column(real), new Column(imaginary));
        return Block.of(List.of("f:" + frequencyUnit, "re", "im"), columns, rows.length)
                .onLines(Arrays.stream(rows).map(block::line).toArray());
    }

    /** Z = R(1 + S11)/(1 − S11); in series Z = 2R(1 − S21)/S21; as a shunt Z = R·S21/(2(1 − S21)). */
    private Complex impedance(Complex value) {
        if (!parameter.equals("s")) {
            return (parameter.equals("z") ? value : value.reciprocal()).times(normalised ? reference : 1);
        }
        Complex complement = Complex.ONE.minus(value);
        return switch (connection) {
            case "series" -> complement.over(value).times(2 * reference);
            case "shunt" -> value.over(complement).times(reference / 2);
            default -> value.plus(1).over(complement).times(reference);
        };
    }
}
