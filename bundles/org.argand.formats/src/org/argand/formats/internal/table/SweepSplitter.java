package org.argand.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.argand.core.Notice;

/** Divides a run of frequencies into sweeps: one ends where the frequency jumps back against its direction. */
final class SweepSplitter {
    /** A step back by less than this share of the sweep so far, after which the sweep goes on, is a misplaced point. */
    private static final double SLIP = 0.25;

    private static final Notice DISORDER = Notice.warning("the frequencies jump about, which a Nyquist plot hides;"
            + " check that the right column is the frequency (--read columns=…)");

    private static final Pattern SWEEP_NUMBER = Pattern.compile("(?i)sweep[ _]?(number|no\\.?|nr\\.?|index|id|#)?");

    private SweepSplitter() {}

    /** The index after each sweep's last point. Frequencies in no order are one spectrum, with a warning. */
    static List<Integer> ends(double[] frequencies, List<Notice> notices) {
        List<Integer> ends = new ArrayList<>();
        int start = 0;
        double direction = 0;
        boolean slipped = false;
        for (int i = 1; i < frequencies.length; i++) {
            double step = Math.signum(frequencies[i] - frequencies[i - 1]);
            if (direction == 0) {
                direction = step;
            } else if (step == -direction && isSlip(frequencies, start, i)) {
                slipped = true;
            } else if (step == -direction) {
                start = turnsOnARepeat(frequencies, start, i) ? i - 1 : i;
                ends.add(start);
                direction = 0;
            }
        }
        ends.add(frequencies.length);
        boolean disorder =
                ends.size() > 1 && frequencies.length < 4 * ends.size() && !repeats(frequencies, ends.getFirst());
        if (disorder || slipped) {
            notices.add(DISORDER);
        }
        return disorder ? List.of(frequencies.length) : ends;
    }

    /** The positions at which a column such as Solartron's Sweep Number changes, unless it rather counts the points. */
    static List<Integer> numbered(Block block, int[] points) {
        for (int place = 0; place < block.titles().size(); place++) {
            if (SWEEP_NUMBER.matcher(block.titles().get(place).name()).matches()) {
                Column column = block.column(place);
                List<Integer> changes = IntStream.range(1, points.length)
                        .filter(i -> !column.isSame(points[i], points[i - 1]))
                        .boxed()
                        .toList();
                return 2 * changes.size() < points.length ? changes : List.of();
            }
        }
        return List.of();
    }

    /** Whether a sweep back begins by measuring the last frequency again, so that this point is its first. */
    private static boolean turnsOnARepeat(double[] f, int start, int at) {
        return at - start > 3 && f[at - 1] == f[at - 2] && f[at] == f[at - 3] && f[at - 3] != f[at - 4];
    }

    private static boolean isSlip(double[] f, int start, int at) {
        double back = Math.log(f[at] / f[at - 1]);
        boolean goesOn = at + 1 < f.length && (f[at + 1] - f[at - 1]) * back < 0;
        return goesOn
                && (Math.abs(back) < SLIP * Math.abs(Math.log(f[at - 1] / f[start]))
                        || f[at] != f[start] && at - start < 8);
    }

    /** Whether the first sweep's frequencies come again and again, as in short sweeps for monitoring. */
    private static boolean repeats(double[] frequencies, int period) {
        for (int i = period; i < frequencies.length; i++) {
            if (Math.abs(frequencies[i] / frequencies[i - period] - 1) > 0.01) {
                return false;
            }
        }
        return true;
    }
}
