package org.argand.signal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.argand.core.Complex;
import org.argand.core.TimeRecord;
import org.argand.signal.SlopeTransform.Estimate;
import org.argand.signal.SlopeTransform.Window;
import org.argand.signal.internal.SampledSignals;

/** One channel of a record, with the times between which something excites it, and from those a window for each frequency. */
final class Transient {
    /** The periods in a window's flank, where the record has them. More would only add noise. */
    private static final double FLANK_PERIODS = 40;
    /** A flank that must overlap the excitation takes this part of the record. */
    private static final double OVERLAP = 0.25;

    private final double[][] samples;
    private final double[] times;
    private final double[] noises;
    /** The steps to which current and voltage were rounded, where no noise averages that out. */
    private final double[] steps;

    private final double currentRange;
    private final double firstEvent;
    private final double lastEvent;
    /** Whether the load was already going on, so that the record has no state before it and the window must rise slowly. */
    private final boolean startsBusy;

    /** An impedance, and the size of its likely error over |Z|. */
    record Point(Complex impedance, double uncertainty) {}

    Transient(TimeRecord data, int channel) {
        double duration = SampledSignals.checkedDuration(data);
        SampledSignals.checkExcited(data);
        noises = new double[] {SampledSignals.noise(data.currentsA()), SampledSignals.noise(data.voltagesV(channel))};
        samples = sharpened(data.timesS(), data.currentsA(), data.voltagesV(channel));
        times = samples[0];
        int end = times.length - 1;
        firstEvent = times[Math.min(stillUntil(0, 0, 1), stillUntil(1, 0, 1))];
        // The signal that is controlled comes to rest first; the other goes on answering it.
        int currentRests = stillUntil(0, end, -1);
        int voltageRests = stillUntil(1, end, -1);
        lastEvent = Math.max(firstEvent, times[Math.min(currentRests, voltageRests)]);
        steps = new double[] {
            currentRests < voltageRests ? 0 : QuantisationStep.step(samples[1], samples[2]),
            voltageRests < currentRests ? 0 : QuantisationStep.step(samples[2], samples[1])
        };
        currentRange = SampledSignals.range(samples[1]);
        double peak = SampledSignals.peak(samples[1]);
        boolean flowing = Math.abs(samples[1][0]) > Math.clamp(4 * noises[0], 0.02 * peak, 0.1 * peak);
        boolean neverStill = firstEvent < times[0] + 0.01 * duration && lastEvent > times[0] + 0.5 * duration;
        startsBusy = flowing && neverStill || firstEvent == times[end];
    }

    /**
     * Testers log a rest slowly, and speed up at the step. A straight line across that last long interval would make a ramp of
     * the step, so the rest is continued to just before the first fast sample.
     */
    private static double[][] sharpened(double[] times, double[] currents, double[] voltages) {
        double large = 0.1 * SampledSignals.range(currents);
        int[] jumps = IntStream.range(1, times.length - 2)
                .filter(i -> Math.abs(currents[i] - currents[i - 1]) > large
                        && times[i] - times[i - 1] > 3 * (times[i + 2] - times[i]))
                .toArray();
        double[][] all = new double[3][times.length + jumps.length];
        int added = 0;
        for (int i = 0; i < times.length; i++) {
            if (added < jumps.length && jumps[added] == i) {
                all[0][i + added] = times[i] - (times[i + 2] - times[i]) / 2;
                all[1][i + added] = currents[i - 1];
                all[2][i + added] = voltages[i - 1];
                added++;
            }
            all[0][i + added] = times[i];
            all[1][i + added] = currents[i];
            all[2][i + added] = voltages[i];
        }
        return all;
    }

    /**
     * The last index, going from one end, up to which a signal stays at its value there. A gentle onset begins before it
     * passes any threshold, so it is traced back from the times at which it passes two.
     */
    private int stillUntil(int signal, int from, int direction) {
        double[] values = samples[signal + 1];
        double range = SampledSignals.range(values);
        double tolerance = Math.clamp(9 * noises[signal], 0.02 * range, 0.3 * range);
        int first = SampledSignals.stillUntil(values, from, direction, tolerance);
        int second = SampledSignals.stillUntil(values, from, direction, 1.5 * tolerance);
        return Math.clamp(first - 6L * (second - first), 0, values.length - 1);
    }

    /** Two periods in the time from the first event on. */
    double lowestHz() {
        return 2 / (times[times.length - 1] - (startsBusy ? times[0] : firstEvent));
    }

    /** A fifth of the sampling rate just after the first event. */
    double highestHz() {
        int from = Math.min(SampledSignals.firstAtLeast(times, firstEvent), times.length - 2);
        double[] intervals = IntStream.range(from + 1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .filter(interval -> interval > 0)
                .limit(21)
                .toArray();
        return 0.2 / (intervals.length == 0 ? SampledSignals.meanInterval(times) : SampledSignals.median(intervals));
    }

    /**
     * The uncertainty adds up five things: the scatter between neighbouring frequencies; the change under another window;
     * the change when every second sample is left out; white noise, where the window is too short for scatter to show it;
     * and rounding, by which the levels before and after a change may each be half a step off, however often it is repeated.
     */
    Point at(double frequencyHz) {
        Window window = window(frequencyHz, false);
        Estimate best = SlopeTransform.estimate(samples, frequencyHz, window, 1, 0);
        Estimate other = SlopeTransform.estimate(samples, frequencyHz, window(frequencyHz, true), 1, 0);
        Complex z = best.impedance();
        // A current that changes with the window has leaked in from another frequency, and tells nothing of this one.
        if (!(z.abs() > 0
                && z.isFinite()
                && best.current() < 2 * other.current()
                && other.current() < 2 * best.current())) {
            return new Point(z.isFinite() ? z : Complex.ZERO, Double.POSITIVE_INFINITY);
        }
        double sampling = IntStream.range(0, 2)
                .mapToDouble(offset -> SlopeTransform.estimate(samples, frequencyHz, window, 2, offset)
                        .impedance()
                        .minus(z)
                        .abs())
                .max()
                .orElse(0);
        double noise = (window.end() - window.start()) * frequencyHz > 1.5 * FLANK_PERIODS
                        && lastEvent - firstEvent > FLANK_PERIODS / frequencyHz
                ? 0
                : best.noiseGain() * Math.hypot(noises[0], noises[1] / z.abs()) / best.current();
        double rounding = Math.hypot(steps[0], steps[1] / z.abs()) / Math.min(best.current(), currentRange);
        double uncertainty = Math.sqrt(Arrays.stream(new double[] {
                    2 * best.scatter(),
                    other.impedance().minus(z).abs() / z.abs(),
                    sampling / z.abs(),
                    1.5 * noise,
                    rounding
                })
                .map(part -> part * part)
                .sum());
        return new Point(z, Double.isNaN(uncertainty) ? Double.POSITIVE_INFINITY : uncertainty);
    }

    /** The second window rises and ends sooner where the record has rest to spare, and otherwise has longer flanks. */
    private Window window(double frequencyHz, boolean second) {
        double start = times[0];
        double end = times[times.length - 1];
        double flank = FLANK_PERIODS / frequencyHz;
        double overlap = Math.min(flank, OVERLAP * (end - (startsBusy ? start : firstEvent)));
        double longer = second ? 1.8 * overlap : overlap;
        double from = startsBusy ? start : Math.max(start, firstEvent - flank);
        double risen = startsBusy ? start + longer : second ? (from + firstEvent) / 2 : firstEvent;
        return end - lastEvent < overlap
                ? new Window(from, risen, end - longer, end)
                : new Window(from, risen, lastEvent, lastEvent + Math.min(flank, end - lastEvent) * (second ? 0.6 : 1));
    }
}
