package org.argand.bioimpedance.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Unit;
import org.argand.core.plot.RecordPlots;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.formats.NumberTable;

/** An impedance against time at one frequency, in ohm, on evenly spaced samples. */
record ImpedanceSignal(double startS, double stepS, double[] values, List<Notice> notices) {
    static final Setting<Path> FILE = Setting.inputFile("signal", "A table with the columns time and impedance")
            .labelled("Recording");

    private static final int FEWEST_SAMPLES = 50;
    private static final double LONGEST_GAP_STEPS = 10;

    /** Reads a table. Uneven samples are interpolated along straight lines. */
    static ImpedanceSignal read(Path file) {
        return of(file, NumberTable.read(file));
    }

    static ImpedanceSignal of(Path file, NumberTable table) {
        return of(
                file,
                table,
                List.of("impedance", "impedance_low", "modulus", "z", "z_low", "resistance", "r", "z_real"));
    }

    /** The signal at a second, higher frequency, if the table has one. */
    static Optional<ImpedanceSignal> high(Path file, NumberTable table) {
        return table.find("impedance_high", "z_high").map(column -> of(file, table, List.of(column.key())));
    }

    /** The first column with one of these keys, of a table that was read from this file. */
    private static ImpedanceSignal of(Path file, NumberTable table, List<String> keys) {
        double[] times = table.numbers(Unit.SECOND, "time", "t");
        double[] ohms = table.numbers(Unit.OHM, keys.toArray(String[]::new));
        int size = times.length;
        if (size < FEWEST_SAMPLES) {
            throw new InputException(file + " has " + size + " samples; at least " + FEWEST_SAMPLES + " are needed");
        }
        double step = (times[size - 1] - times[0]) / (size - 1);
        for (int i = 1; i < size; i++) {
            if (times[i] <= times[i - 1] || times[i] - times[i - 1] > LONGEST_GAP_STEPS * Math.abs(step)) {
                throw new InputException(
                        file + ": the time " + (times[i] <= times[i - 1] ? "does not rise" : "has a gap") + " at row "
                                + (i + 1) + "; use one unbroken record");
            }
        }
        double[] even = new double[size];
        int from = 0;
        for (int i = 0; i < size; i++) {
            double time = times[0] + i * step;
            while (from < size - 2 && times[from + 1] < time) {
                from++;
            }
            even[i] =
                    ohms[from] + (ohms[from + 1] - ohms[from]) * (time - times[from]) / (times[from + 1] - times[from]);
        }
        return new ImpedanceSignal(times[0], step, even, table.notices());
    }

    double timeS(double sample) {
        return startS + sample * stepS;
    }

    double durationS() {
        return values.length * stepS;
    }

    /** A line of numbers on this signal's samples. A long one is thinned to each stretch's extremes, so no peak is lost. */
    Series line(String label, double[] numbers) {
        return RecordPlots.outline(
                label,
                IntStream.range(0, numbers.length).mapToDouble(this::timeS).toArray(),
                numbers);
    }

    /** The index of the highest number in a stretch, or for the sign −1 of the lowest. */
    static int extreme(double[] numbers, int from, int to, int sign) {
        int best = from;
        for (int i = from; i < to; i++) {
            best = sign * numbers[i] > sign * numbers[best] ? i : best;
        }
        return best;
    }
}
