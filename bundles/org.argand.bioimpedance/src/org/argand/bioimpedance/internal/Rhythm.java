package org.argand.bioimpedance.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * One periodic part of an impedance signal, and its cycles.
 *
 * @param strongest the number of its strongest harmonic, which is 1 for the fundamental
 */
record Rhythm(double[] wave, List<Cycle> cycles, int strongest) {
    /** From one maximum over a minimum to the next, with the swing in ohm. */
    record Cycle(double periodS, double fallS, double swing) {
        double riseS() {
            return periodS - fallS;
        }
    }

    /** A half cycle must pass this share of the rms, so that ripples are not counted. */
    private static final double HYSTERESIS = 0.5;

    /** A far larger rhythm below the band rings at both ends of the record, for about so many periods of the band's edge. */
    private static final double RINGING = 1;

    private static final int HIGHEST_OVERTONE = 3;

    /** Two tones belong to one rhythm if their phases keep step this well. */
    private static final double LOCKED = 0.7;

    /** A fundamental counts from this share of the strongest tone, and an overtone adds peaks from that one. */
    private static final double WEAKEST_FUNDAMENTAL = 0.1;

    private static final double NOTABLE_OVERTONE = 0.35;

    /** The part between two frequencies, with one peak a cycle, however irregular. */
    static Rhythm plain(ImpedanceSignal signal, double lowHz, double highHz) {
        Band whole = Band.of(signal.values(), lowHz * signal.stepS(), highHz * signal.stepS());
        return new Rhythm(whole.wave(), cycles(whole.wave(), extremes(whole, 0), signal.stepS()), 1);
    }

    /** The same, but where overtones give a cycle several peaks, its fundamental alone counts the cycles. */
    static Rhythm withOvertones(ImpedanceSignal signal, double lowHz, double highHz) {
        double low = lowHz * signal.stepS();
        Band whole = Band.of(signal.values(), low, highHz * signal.stepS());
        double frequency = whole.strongest();
        // The ends of a record ring at every frequency, so they are faded out.
        double[] faded = new double[whole.wave().length];
        Arrays.setAll(faded, i -> whole.wave()[i] * Math.sin(Math.PI * i / faded.length));
        Band tone = Band.around(faded, frequency);
        Band guide = whole;
        int strongest = 1;
        for (int k = 2; k <= HIGHEST_OVERTONE; k++) {
            Band below = Band.around(faded, frequency / k);
            Band above = Band.around(faded, frequency * k);
            if (frequency / k > low
                    && below.rms() > WEAKEST_FUNDAMENTAL * tone.rms()
                    && below.lockOf(tone, k) > LOCKED) {
                strongest = k;
            } else if (above.rms() > NOTABLE_OVERTONE * tone.rms() && tone.lockOf(above, k) > LOCKED) {
                guide = Band.of(signal.values(), low, 1.4 * frequency);
            }
        }
        if (strongest > 1) {
            guide = Band.around(whole.wave(), frequency / strongest);
        }
        return new Rhythm(
                whole.wave(), cycles(whole.wave(), extremes(guide, (int) (RINGING / low)), signal.stepS()), strongest);
    }

    /** The samples of the maxima and minima in turn, from a maximum, and so many samples clear of both ends. */
    private static List<Integer> extremes(Band guide, int margin) {
        double[] wave = guide.wave();
        double threshold = HYSTERESIS * guide.rms();
        List<Integer> extremes = new ArrayList<>();
        int side = 0;
        int start = -1;
        for (int i = margin; i < wave.length - margin; i++) {
            if (Math.abs(wave[i]) > threshold && Math.signum(wave[i]) != side) {
                if (start >= 0 && (side > 0 || !extremes.isEmpty())) {
                    extremes.add(ImpedanceSignal.extreme(wave, start, i, side));
                }
                start = side == 0 ? -1 : i; // the first half cycle may be cut off
                side = (int) Math.signum(wave[i]);
            }
        }
        return extremes;
    }

    /** The guide's maxima give the period, and the wave's own extremes near them give the shape. */
    private static List<Cycle> cycles(double[] wave, List<Integer> guide, double stepS) {
        List<Cycle> cycles = new ArrayList<>();
        for (int k = 0; k + 2 < guide.size(); k += 2) {
            int from = k > 0 ? guide.get(k - 1) : Math.max(0, guide.get(1) - guide.get(2) + guide.get(0));
            int to = k + 3 < guide.size()
                    ? guide.get(k + 3)
                    : Math.min(wave.length, guide.get(k + 1) + guide.get(k + 2) - guide.get(k));
            int top = ImpedanceSignal.extreme(wave, from, guide.get(k + 1), 1);
            int next = ImpedanceSignal.extreme(wave, guide.get(k + 1), to, 1);
            int bottom = ImpedanceSignal.extreme(wave, top, next, -1);
            cycles.add(new Cycle(
                    (guide.get(k + 2) - guide.get(k)) * stepS,
                    (bottom - top) * stepS,
                    (wave[top] + wave[next]) / 2 - wave[bottom]));
        }
        return cycles;
    }

    DescriptiveStatistics of(ToDoubleFunction<Cycle> quantity) {
        return new DescriptiveStatistics(cycles.stream().mapToDouble(quantity).toArray());
    }
}
