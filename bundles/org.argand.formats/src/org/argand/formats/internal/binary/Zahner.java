package org.argand.formats.internal.binary;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.Physics;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.Head;
import org.argand.formats.internal.InputLimits;
import org.argand.formats.internal.TableImporter;
import org.argand.formats.internal.table.Block;
import org.argand.formats.internal.table.Column;
import org.argand.formats.internal.table.Notes;
import org.argand.formats.internal.table.Tables;
import org.argand.formats.internal.table.Timestamps;

/**
 * Zahner's .ism files, big-endian: a marker, the count less one, arrays of frequency, modulus, phase in radians, time
 * and significance, and then texts with their letter case swapped. Every stored point is read, the lead-in too.
 */
public final class Zahner implements TableImporter {
    private static final int HEADER_BYTES = 12;
    private static final int POINT_BYTES = 4 * Double.BYTES + Short.BYTES;
    /** Date, system, potential, current and temperature. */
    private static final int TEXTS = 5;

    @Override
    public Match recognise(Source source) {
        Head head = Head.of(source);
        return Head.certainIf(
                head.hasMagic("\0\0\u00ff\u00ff\u00ff\u00fe") || head.hasMagic("\0\0\u00ff\u00ff\u00ff\u00ff"));
    }

    @Override
    public List<Measurement> read(Source source, Settings settings) throws IOException {
        try (InputStream in = source.open()) {
            ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES));
            long count = header.limit() < HEADER_BYTES ? 1 : (header.getLong(4) & 0xffff_ffff_ffffL) + 1;
            if (HEADER_BYTES + 3 * Double.BYTES * count > source.size()) {
                throw new InputException("this Zahner file is too short for its " + count
                        + " points; it is cut off, or is no .ism spectrum");
            }
            InputLimits.check(count, InputLimits.SPECTRUM_POINTS, "points in a spectrum");
            int size = (int) count;
            ByteBuffer data = ByteBuffer.wrap(in.readNBytes(size * POINT_BYTES + TEXTS * Short.MAX_VALUE));
            List<Column> columns = new ArrayList<>();
            for (int i = 0; i < 3; i++) {
                double[] values = new double[size];
                data.asDoubleBuffer().get(i * size, values);
                columns.add(new Column(values));
            }
            return new Tables(settings, Tables.Style.SINGLE)
                    .add(Block.of(List.of("f", "mod", "phase:rad"), columns, size), conditions(data, size))
                    .measurements("a Zahner file");
        }
    }

    private static Conditions conditions(ByteBuffer data, int size) {
        List<String> texts = texts(data, size * POINT_BYTES);
        if (texts.size() < TEXTS) {
            return Conditions.NONE;
        }
        double since1980 = data.getDouble(3 * size * Double.BYTES);
        Conditions conditions = Timestamps.started(
                since1980 > 1e6 && since1980 < 1e10
                        ? LocalDateTime.of(1980, 1, 1, 0, 0).plusSeconds((long) since1980)
                        : null);
        conditions = withLevel(conditions, Conditions.POTENTIAL, texts.get(2), Unit.VOLT);
        conditions = withLevel(conditions, Conditions.CURRENT, texts.get(3), Unit.AMPERE);
        // Without a thermometer the input reads close to 0 °C.
        Optional<Value.Quantity> temperature = Notes.quantity(texts.get(4).replaceFirst("\\+-[\\d.]*", ""), Unit.KELVIN)
                .filter(value -> texts.get(4).endsWith("C") && Math.abs(value.value() - Physics.ZERO_CELSIUS) > 1);
        return with(conditions, Conditions.TEMPERATURE, temperature);
    }

    /** From a text such as "0.9995V, Ampl: 10mV". */
    private static Conditions withLevel(Conditions conditions, String name, String text, Unit unit) {
        String[] parts = text.split(", *Ampl:", 2);
        Conditions level = with(conditions, name, Notes.quantity(parts[0], unit));
        return parts.length < 2 ? level : with(level, Conditions.AMPLITUDE_PEAK, Notes.quantity(parts[1], unit));
    }

    private static Conditions with(Conditions conditions, String name, Optional<Value.Quantity> value) {
        return value.map(quantity -> conditions.with(name, quantity)).orElse(conditions);
    }

    private static List<String> texts(ByteBuffer data, int start) {
        List<String> texts = new ArrayList<>();
        int at = start;
        while (texts.size() < TEXTS && at + Short.BYTES <= data.limit()) {
            int length = Short.toUnsignedInt(data.getShort(at));
            at += Short.BYTES + length;
            if (at <= data.limit()) {
                StringBuilder swapped = new StringBuilder();
                new String(data.array(), at - length, length, StandardCharsets.ISO_8859_1)
                        .chars()
                        .forEach(c -> swapped.append((char) (c < 128 && Character.isLetter(c) ? c ^ ' ' : c)));
                texts.add(swapped.toString());
            }
        }
        return texts;
    }
}
