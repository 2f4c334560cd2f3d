package org.argand.formats.internal.importers;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Unit;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.Head;
import org.argand.formats.internal.table.Block;
import org.argand.formats.internal.table.Blocks;
import org.argand.formats.internal.table.Column;
import org.argand.formats.internal.table.Role;
import org.argand.formats.internal.table.Tables;
import org.argand.formats.internal.table.Timestamps;
import org.argand.formats.internal.table.Title;
import org.argand.formats.internal.text.Dialect;
import org.argand.formats.internal.text.Lines;

/** Exports of Digatron battery testers. The impedance is in milliohm, which the file does not say. */
public final class Digatron extends TextImporter {
    private static final Map<String, String> MEANINGS = Map.of("actfreq", "f", "zreal1", "re:mohm", "zimg1", "im:mohm");
    private static final double COULOMB_PER_AH = 3600;

    @Override
    public Match recognise(Source source) {
        Head head = Head.of(source);
        return Head.certainIf(head.contains("zreal1") && head.contains("actfreq")
                || head.contains("zimg") && head.contains("betrag")
                || head.hasLine("time stamp") && head.contains("prog time"));
    }

    @Override
    List<Measurement> read(Source source, Lines lines, Settings settings) throws IOException {
        Dialect dialect = Dialect.of(lines.first(), settings);
        double nominal = new Header(lines.first())
                .quantity("Nominal Capacity\\W+(\\d+[.,]?\\d*)", "Ah", Unit.COULOMB)
                .map(capacity -> capacity.value())
                .orElse(0.0);
        Tables tables = new Tables(settings, Tables.Style.SINGLE);
        for (Block block : Blocks.read(lines, dialect)) {
            boolean spectrum =
                    block.titles().stream().anyMatch(title -> key(title).equals("actfreq"));
            double charge = spectrum ? charge(block) : Double.NaN;
            String stamp = column(block, "timestamp").text(0);
            Conditions conditions = Timestamps.started(Timestamps.parse(stamp, order(stamp, settings)));
            conditions = Double.isNaN(charge) ? conditions : conditions.with("charge", charge, Unit.COULOMB);
            boolean fromFull = nominal > 0 && charge <= 0 && charge >= -nominal;
            tables.add(
                    block.retitle(Digatron::meaning),
                    fromFull
                            ? conditions.with(Conditions.STATE_OF_CHARGE, 1 + charge / nominal, Unit.NONE)
                            : conditions);
            if (fromFull) {
                tables.note(List.of(Notice.info(
                        "soc is 1 + AhAccu / nominal capacity, which holds if the counter started at full charge")));
            }
        }
        return tables.note(dialect.notices()).measurements("a Digatron export");
    }

    private static Timestamps.Order order(String stamp, Settings settings) {
        return Timestamps.order(settings, stamp.endsWith("M") ? Timestamps.Order.MDY : Timestamps.Order.UNKNOWN);
    }

    /** An empty column if there is none of this name. */
    private static Column column(Block block, String key) {
        int place = block.titles().stream().map(Digatron::key).toList().indexOf(key);
        return block.column(place < 0 ? block.width() : place);
    }

    /** The charge counter at the first point, or NaN. */
    private static double charge(Block block) {
        Column counter = column(block, "ahaccu");
        for (int row = 0; row < block.size(); row++) {
            if (!Double.isNaN(counter.number(row))) {
                return counter.number(row) * COULOMB_PER_AH;
            }
        }
        return Double.NaN;
    }

    private static Title meaning(Title title) {
        String word = key(title);
        String meaning = word.startsWith("temp") ? "temperature:degC" : MEANINGS.get(word);
        if (meaning != null) {
            return Title.of(meaning);
        }
        boolean kept = title.role() == Role.CYCLE
                || List.of("voltage", "current", "progtime").contains(word);
        return kept ? title : title.ignored();
    }

    private static String key(Title title) {
        return title.text().toLowerCase(Locale.ROOT).replaceAll("\\[.*|[ _]", "");
    }
}
