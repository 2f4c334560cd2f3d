package org.argand.formats.internal.table;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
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
        Order order = Timestamps.order(settings, Order.UNKNOWN);
        if (order == Order.UNKNOWN) {
            order = evidentOrder(column, rows);
        }
        Conditions start = Timestamps.started(Timestamps.parse(column.text(rows[0]), order));
        if (order != Order.UNKNOWN) {
            return new TimeColumn(seconds(column, rows, order), start);
        }
        double[] dayFirst = seconds(column, rows, Order.DMY);
        double[] monthFirst = seconds(column, rows, Order.MDY);
        int last = rows.length - 1;
        boolean dmy = Math.abs(dayFirst[last]) < Math.abs(monthFirst[last]);
        if (Double.compare(dayFirst[last], monthFirst[last]) != 0) {
            notices.add(Notice.warning(
                    "dates such as " + column.text(rows[0]) + " were read with the " + (dmy ? "day" : "month")
                            + " first; if that is wrong, give --read dates=" + (dmy ? "mdy" : "dmy")));
        }
        return new TimeColumn(dmy ? dayFirst : monthFirst, start);
    }

    /** The order that a day past the twelfth shows. */
    private static Order evidentOrder(Column column, int[] rows) {
        for (int i = 0; i < rows.length; i += 1 + rows.length / 200) {
            String text = column.text(rows[i]);
            LocalDateTime stamp = Timestamps.parse(text, Order.UNKNOWN);
            if (stamp != null && stamp.getDayOfMonth() > 12) {
                return text.startsWith(Integer.toString(stamp.getDayOfMonth())) ? Order.DMY : Order.MDY;
            }
        }
        return Order.UNKNOWN;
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
