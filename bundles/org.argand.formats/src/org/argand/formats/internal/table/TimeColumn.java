package org.argand.formats.internal.table;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.Conditions;
import org.argand.core.Notice;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.table.Timestamps.Order;

/**
 * A column of times in seconds, whether the file has numbers, spans or dates. Dates count from the first.
 *
 * @param seconds one for each row that was asked for; NaN where a cell is no time
 * @param start the first date, if it is known
 */
record TimeColumn(double[] seconds, Conditions start) {
    private static final int DATES_JUDGED = 100;

    static TimeColumn read(Layout layout, int place, int[] rows, Settings settings, List<Notice> notices) {
        Column column = layout.block().column(place);
        if (rows.length == 0 || column.text(rows[0]).indexOf(':') < 0) {
            return new TimeColumn(layout.values(place, rows), Conditions.NONE);
        }
        if (!Double.isNaN(Timestamps.elapsed(column.text(rows[0])))) {
            return new TimeColumn(
                    Arrays.stream(rows)
                            .mapToDouble(row -> Timestamps.elapsed(column.text(row)))
                            .toArray(),
                    Conditions.NONE);
        }
        List<String> stamps = IntStream.rangeClosed(0, DATES_JUDGED)
                .mapToObj(i -> column.text(rows[(int) ((rows.length - 1L) * i / DATES_JUDGED)]))
                .toList();
        notices.addAll(Timestamps.assumption(stamps, settings));
        Conditions start =
                Timestamps.started(Timestamps.parse(stamps.getFirst(), Timestamps.evidentOrder(stamps, settings)));
        return new TimeColumn(seconds(column, rows, Timestamps.likelyOrder(stamps, settings)), start);
    }

    private static double[] seconds(Column column, int[] rows, Order order) {
        LocalDateTime first = Timestamps.parse(column.text(rows[0]), order);
        double[] seconds = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            LocalDateTime stamp = Timestamps.parse(column.text(rows[i]), order);
            seconds[i] = first == null || stamp == null ? Double.NaN : Timestamps.secondsBetween(first, stamp);
        }
        return seconds;
    }
}
