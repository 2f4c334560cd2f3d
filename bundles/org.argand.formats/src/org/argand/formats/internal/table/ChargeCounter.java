package org.argand.formats.internal.table;

import java.util.ArrayList;
import java.util.List;

/** A battery tester's column of ampere-hours, which shows where charge passed while nothing was logged. */
final class ChargeCounter {
    private static final double COULOMB_PER_AH = 3600;
    /** A pause in the log is at least this many times the step before it. */
    private static final double PAUSE = 10;
    /** Less charge than this share of the counter's range is taken as rounding. */
    private static final double NEGLIGIBLE = 1e-3;

    private final Column column;

    ChargeCounter(Block block) {
        int place = Math.max(block.find("Ah"), block.find("AhAccu"));
        column = place < 0 ? new Column() : block.column(place);
    }

    /** In coulomb; NaN if the table has no counter. */
    double charge(int row) {
        return column.number(row) * COULOMB_PER_AH;
    }

    /** The positions that follow a pause in which the counter moved more than twice what the current at its ends explains. */
    List<Integer> gaps(int[] rows, double[] seconds, double[] currents) {
        double range = 0;
        for (int row : rows) {
            range = Math.max(range, Math.abs(charge(row) - charge(rows[0])));
        }
        List<Integer> gaps = new ArrayList<>();
        for (int i = 2; i < rows.length; i++) {
            double step = seconds[i] - seconds[i - 1];
            double explained = 2 * step * Math.max(Math.abs(currents[i]), Math.abs(currents[i - 1]));
            if (step > PAUSE * (seconds[i - 1] - seconds[i - 2])
                    && Math.abs(charge(rows[i]) - charge(rows[i - 1])) > explained + NEGLIGIBLE * range) {
                gaps.add(i);
            }
        }
        return gaps;
    }
}
