package org.argand.formats.internal.importers;

import java.io.IOException;
import java.util.List;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.Unit;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.Head;
import org.argand.formats.internal.table.Tables;
import org.argand.formats.internal.table.Timestamps;
import org.argand.formats.internal.text.Lines;

/** Text from CH Instruments' potentiostats. */
public final class ChInstruments extends TextImporter {
    private static final String VOLT = " \\(V\\)\\s*=\\s*([-+]?[\\d.]+(?:,\\d+)?(?:e[-+]?\\d+)?)";

    @Override
    public Match recognise(Source source) {
        Head head = Head.of(source);
        return Head.certainIf(
                head.hasLine("a.c. impedance") || head.hasLine("instrument model:") && head.hasLine("data source:"));
    }

    @Override
    List<Measurement> read(Source source, Lines lines, Settings settings) throws IOException {
        Header header = new Header(lines.first());
        header.started(header.text("(\\p{L}+\\.? +\\d+, *\\d{4} +[\\d:]+)"), Timestamps.Order.MDY)
                .take(Conditions.POTENTIAL, "Init E" + VOLT, "V", Unit.VOLT)
                .takeAbove(0, Conditions.AMPLITUDE_PEAK, "Amplitude" + VOLT, "V", Unit.VOLT);
        String technique =
                lines.first().size() > 1 ? lines.first().get(1).text().strip() : "";
        lines.skipTo("(?i)\\W*Freq/Hz.*");
        return table(lines, settings, Tables.Style.SWEEPS, header.conditions())
                .measurements("a CH Instruments file of '" + technique + "'");
    }
}
