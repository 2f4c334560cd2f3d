package org.argand.formats.internal.importers;

import java.io.IOException;
import java.util.List;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.Head;
import org.argand.formats.internal.table.Block;
import org.argand.formats.internal.table.Blocks;
import org.argand.formats.internal.table.Tables;
import org.argand.formats.internal.table.Timestamps;
import org.argand.formats.internal.text.Dialect;
import org.argand.formats.internal.text.Lines;
import org.argand.formats.internal.text.Row;
import org.argand.formats.internal.text.TextLine;

/** Text from Novocontrol's WinDETA, with whichever columns the user chose. */
public final class Novocontrol extends TextImporter {
    private static final String NUMBER = "[:=\\s]*([-+]?\\d[\\d.,]*(?:e[-+]?\\d+)?)";
    private static final String FIXED = "Fixed value.*?";

    @Override
    public Match recognise(Source source) {
        Head head = Head.of(source);
        return Head.certainIf(
                head.hasLine("fixed value(s)") || head.hasLine("diameter[mm]") && head.contains("freq. [hz]"));
    }

    @Override
    List<Measurement> read(Source source, Lines lines, Settings settings) throws IOException {
        List<TextLine> top = lines.skipTo("(?i)\\W*Fixed value.*|.*Freq\\. \\[Hz\\].*");
        Header header = new Header(lines.first());
        String frequency = header.text(FIXED + "Freq\\.?\\s*\\[Hz\\]" + NUMBER);
        if (!frequency.isEmpty()) {
            throw new InputException("it is a Novocontrol scan at the fixed frequency " + frequency
                    + " Hz, and no spectrum; in WinDETA, export with frequency as the first variable");
        }
        Conditions shared = conditions(new Header(top), settings);
        Dialect dialect = Dialect.of(lines.rest(), settings);
        Tables tables = new Tables(settings, Tables.Style.SWEEPS);
        boolean fromPermittivity = false;
        for (Block block : Blocks.read(lines, dialect)) {
            fromPermittivity |= block.find("Zs'") < 0 && block.find("Eps'") >= 0;
            WinDetaColumns.add(block);
            Header fixed = new Header(block.preamble().stream().map(Row::line).toList())
                    .takeAbove(0, Conditions.AMPLITUDE_RMS, FIXED + "AC Volt\\s*\\[Vrms\\]" + NUMBER, "V", Unit.VOLT)
                    .take(Conditions.POTENTIAL, FIXED + "DC Volt\\s*\\[V\\]" + NUMBER, "V", Unit.VOLT)
                    .take(Conditions.TEMPERATURE, FIXED + "Temp\\.?\\s*\\[.{0,2}C\\]" + NUMBER, "°C", Unit.KELVIN)
                    .take(Conditions.TEMPERATURE, FIXED + "Temp\\.?\\s*\\[K\\]" + NUMBER, "K", Unit.KELVIN);
            tables.add(block, shared.with(fixed.conditions()));
        }
        boolean corrected = !header.text(".*(Edge Correction\\W*On)").isEmpty()
                || header.quantity(".*Spacer Capacity\\s*\\[pF\\]" + NUMBER, "pF", Unit.FARAD)
                        .filter(spacer -> spacer.value() != 0)
                        .isPresent();
        if (fromPermittivity && corrected) {
            tables.note(
                    List.of(
                            Notice.warning(
                                    "Z was computed from the permittivity, to which an edge or spacer correction had been applied; export Zs' and Zs'' for the measured impedance")));
        }
        return tables.note(dialect.notices()).measurements("a Novocontrol export");
    }

    private static Conditions conditions(Header header, Settings settings) {
        header.started(
                        header.text(".*?(\\d+\\.\\d+\\.\\d{4}, *[\\d:]+)"),
                        Timestamps.order(settings, Timestamps.Order.DMY))
                .takeAbove(
                        0, Conditions.THICKNESS, ".*?(?<!Electrode )Thickness\\s*\\[mm\\]" + NUMBER, "mm", Unit.METRE);
        double diameter = header.quantity(".*?Diameter\\s*\\[mm\\]" + NUMBER, "mm", Unit.METRE)
                .map(Value.Quantity::value)
                .orElse(0.0);
        return diameter > 0
                ? header.conditions().with(Conditions.AREA, Math.PI * diameter * diameter / 4, Unit.SQUARE_METRE)
                : header.conditions();
    }
}
