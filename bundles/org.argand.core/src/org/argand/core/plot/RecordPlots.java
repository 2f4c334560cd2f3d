package org.argand.core.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;

/** Voltage and current against time. */
public final class RecordPlots {
    private static final Axis TIME = Axis.linear("Time", Unit.SECOND);
    /** More than a drawing has pixels across. */
    private static final int STRETCHES = 2000;

    private RecordPlots() {}

    /** The voltages, and then the currents, {@linkplain #outline thinned} for a page or a file. */
    public static List<Plot> of(List<TimeRecord> records) {
        return of(records, LegendLabels.of(records), STRETCHES);
    }

    /** The same with every sample, for a plot that can be zoomed, and with a name for each record. */
    public static List<Plot> whole(List<TimeRecord> records, List<String> names) {
        return of(
                records,
                LegendLabels.of(names, records.stream().map(TimeRecord::origin).toList()),
                Integer.MAX_VALUE);
    }

    private static List<Plot> of(List<TimeRecord> records, List<String> names, int stretches) {
        List<Series> voltages = new ArrayList<>();
        List<Series> currents = new ArrayList<>();
        for (TimeRecord record : records) {
            String name = names.get(currents.size());
            double[] times = record.timesS();
            for (int channel = 0; channel < record.channels(); channel++) {
                voltages.add(outline(
                        name + (record.channels() > 1 ? ", V" + (channel + 1) : ""),
                        times,
                        record.voltagesV(channel),
                        stretches));
            }
            currents.add(outline(name, times, record.currentsA(), stretches));
        }
        return records.isEmpty()
                ? List.of()
                : List.of(
                        Plot.of("voltage", "Voltage", TIME, Axis.linear("Voltage", Unit.VOLT), voltages),
                        Plot.of("current", "Current", TIME, Axis.linear("Current", Unit.AMPERE), currents));
    }

    /** A line through the first, last, lowest and highest sample of each stretch, which looks like that through all. */
    public static Series outline(String label, double[] x, double[] y) {
        return outline(label, x, y, STRETCHES);
    }

    private static Series outline(String label, double[] x, double[] y, int stretches) {
        if (x.length <= stretches) {
            return Series.line(label, x, y);
        }
        int length = Math.ceilDiv(x.length, stretches);
        int[] kept = IntStream.iterate(0, start -> start < x.length, start -> start + length)
                .flatMap(start -> corners(y, start, Math.min(x.length, start + length)))
                .toArray();
        return Series.line(
                label,
                IntStream.of(kept).mapToDouble(i -> x[i]).toArray(),
                IntStream.of(kept).mapToDouble(i -> y[i]).toArray());
    }

    private static IntStream corners(double[] y, int start, int end) {
        int lowest = start;
        int highest = start;
        for (int i = start; i < end; i++) {
            lowest = y[i] < y[lowest] ? i : lowest;
            highest = y[i] > y[highest] ? i : highest;
        }
        return IntStream.of(start, lowest, highest, end - 1).sorted().distinct();
    }
}
