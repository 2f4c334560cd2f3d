package org.argand.formats.internal.importers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.BdfColumn;
import org.argand.formats.internal.Head;
import org.argand.formats.internal.InputLimits;
import org.argand.formats.internal.table.Block;
import org.argand.formats.internal.table.Blocks;
import org.argand.formats.internal.table.Column;
import org.argand.formats.internal.table.Tables;
import org.argand.formats.internal.text.Dialect;
import org.argand.formats.internal.text.Lines;

/** The Battery Data Format as text. No spectrum spans two steps, and the rows without a frequency are a time record. */
public final class BatteryDataFormat extends TextImporter {
    @Override
    public Match recognise(Source source) {
        if (!Head.of(source).contains("time")) {
            return Match.NO;
        }
        String titles = Head.of(source).text().lines().findFirst().orElse("");
        return Stream.of(BdfColumn.TIME, BdfColumn.VOLTAGE, BdfColumn.CURRENT)
                        .allMatch(column -> titles.contains(column.label().toLowerCase(Locale.ROOT))
                                || titles.contains(column.machineName()))
                ? Match.LIKELY
                : Match.NO;
    }

    @Override
    List<Measurement> read(Source source, Lines lines, Settings settings) throws IOException {
        Dialect dialect = Dialect.of(lines.first(), settings);
        List<Block> blocks = Blocks.read(lines, dialect);
        // In Argand's own files a step is one whole spectrum or record, however its frequencies run.
        boolean own = !blocks.isEmpty()
                && place(blocks.getFirst(), BdfColumn.STEP) == 0
                && place(blocks.getFirst(), BdfColumn.STEP_TYPE) == 1;
        Tables tables = new Tables(settings, own ? Tables.Style.SINGLE : Tables.Style.SWEEPS);
        List<Notice> notices = new ArrayList<>();
        for (Block block : blocks) {
            Column types = column(block, BdfColumn.STEP_TYPE);
            for (int[] rows : parts(block, own, notices)) {
                tables.simulated(types.text(rows[0]).endsWith(BdfColumn.SIMULATED))
                        .add(known(block, rows), Conditions.NONE);
            }
        }
        return tables.note(notices).note(dialect.notices()).measurements("a file in the Battery Data Format");
    }

    private static int place(Block block, BdfColumn column) {
        return Math.max(block.find(column.label()), block.find(column.machineName()));
    }

    /** Empty if the table lacks it. */
    private static Column column(Block block, BdfColumn column) {
        int place = place(block, column);
        return block.column(place < 0 ? block.width() : place);
    }

    /** The rows of each step with frequencies, and the others. */
    private static List<int[]> parts(Block block, boolean own, List<Notice> notices) {
        Column steps = column(block, BdfColumn.STEP);
        Column frequencies = column(block, BdfColumn.FREQUENCY);
        Map<String, IntStream.Builder> parts = new LinkedHashMap<>();
        for (int row : block.wholeRows(block.width() - 1, notices)) {
            String key = own || frequencies.number(row) > 0 ? "step " + steps.label(row) : "log";
            parts.computeIfAbsent(key, first -> IntStream.builder()).add(row);
            InputLimits.check(parts.size(), InputLimits.SPECTRA, "spectra");
        }
        return parts.values().stream().map(rows -> rows.build().toArray()).toList();
    }

    /** Some rows of the known columns that are filled there, with only the first kind of temperature. */
    private static Block known(Block block, int[] rows) {
        Map<String, Column> columns = new LinkedHashMap<>();
        for (BdfColumn column : BdfColumn.values()) {
            double[] numbers = column(block, column).numbers(rows);
            if (!column.title().isEmpty() && !Arrays.stream(numbers).allMatch(Double::isNaN)) {
                columns.putIfAbsent(column.title(), new Column(numbers));
            }
        }
        return Block.of(List.copyOf(columns.keySet()), List.copyOf(columns.values()), rows.length)
                .onLines(Arrays.stream(rows).map(block::line).toArray());
    }
}
