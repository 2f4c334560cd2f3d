package org.argand.circuit.internal.numerics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.TimeRecord;

/**
 * Carries modes through a recorded current, so that the cost grows with the number of samples and not with its square.
 * After each sample, a mode's state is ∫ e^(rate·(t − t′)) dI(t′), and the voltage is Σ Re(amplitude·state) for the modes
 * of the step response. The current is 0 before the record.
 */
public final class Convolution {
    /** A jump at a repeated time is seen this part of the shortest interval later, since a contour cannot reach t = 0. */
    private static final double INSTANT = 1e-3;
    /** Intervals below this part of the record are repeated times. */
    private static final double RESOLUTION = 1e-11;

    private static final int MAX_CACHED = 2000;
    private static final int FACTORS = 6;

    private final TimeRecord load;
    private final boolean linear;
    private final double duration;
    private final double shortest;
    private final boolean jumps;

    /** Receives the states after a sample. The arrays are overwritten by the next. */
    @FunctionalInterface
    public interface Sink {
        void accept(int sample, double[] stateRe, double[] stateIm);
    }

    /**
     * For a current that is linear between samples, or else has each sample's value since the one before.
     *
     * @throws InputException if time goes backwards or stands still
     */
    public Convolution(TimeRecord load, boolean linear) {
        this.load = load;
        this.linear = linear;
        duration = load.size() < 2 ? 0 : load.timeS(load.size() - 1) - load.timeS(0);
        double least = duration;
        boolean found = load.size() > 0 && load.currentA(0) != 0;
        for (int i = 1; i < load.size(); i++) {
            double interval = load.timeS(i) - load.timeS(i - 1);
            if (interval < 0) {
                throw new InputException("time goes backwards at sample " + (i + 1) + "; split the record there");
            }
            least = interval > RESOLUTION * duration ? Math.min(least, interval) : least;
            found |= interval <= RESOLUTION * duration && load.currentA(i) != load.currentA(i - 1);
        }
        if (!(duration > 1e-15 && duration < 1e15)) {
            throw new InputException(
                    "the record lasts " + duration + " s; it needs at least two different times, in seconds");
        }
        shortest = least;
        jumps = found;
    }

    /** The shortest interval between different times. */
    public double shortestS() {
        return shortest;
    }

    /** The modes must hold from this time on. */
    public double earliestS() {
        return shortest * (jumps ? INSTANT : 0.05);
    }

    /** The modes must hold up to this time. */
    public double latestS() {
        return duration;
    }

    public void run(List<Mode> modes, Sink sink) {
        int count = modes.size();
        double[] carriedRe = new double[count];
        double[] carriedIm = new double[count];
        double[] stateRe = new double[count];
        double[] stateIm = new double[count];
        Map<Float, double[]> cache = new HashMap<>();
        double clock = load.timeS(0);
        for (int i = 0; i < load.size(); i++) {
            double change = load.currentA(i) - (i == 0 ? 0 : load.currentA(i - 1));
            boolean jump = i == 0 || load.timeS(i) - load.timeS(i - 1) <= RESOLUTION * duration;
            if (!jump || change != 0) {
                double interval = Math.max(INSTANT * shortest, jump ? 0 : load.timeS(i) - clock);
                clock += interval;
                if (cache.size() > MAX_CACHED) {
                    cache.clear();
                }
                double[] f = cache.computeIfAbsent(
                        (float) (jump ? -interval : interval), key -> factors(modes, interval, linear && !jump));
                for (int k = 0; k < count; k++) {
                    int at = FACTORS * k;
                    // Adding and taking away flushes a decayed state to 0 before it becomes subnormal, and slow.
                    double re = carriedRe[k] * f[at] - carriedIm[k] * f[at + 1] + change * f[at + 2] + 1e-200 - 1e-200;
                    double im = carriedRe[k] * f[at + 1] + carriedIm[k] * f[at] + change * f[at + 3] + 1e-200 - 1e-200;
                    carriedRe[k] = re;
                    carriedIm[k] = im;
                    stateRe[k] = re + change * f[at + 4];
                    stateIm[k] = im + change * f[at + 5];
                }
            }
            sink.accept(i, stateRe, stateIm);
        }
    }

    /**
     * For each mode, with z = rate·interval: the decay e^z; the gain of a change, e^z for a jump or (e^z − 1)/z for a ramp; and
     * a correction for the ramp that has just ended. Its −1/z falls too slowly for a contour that ends, and is cancelled by
     * (1 − (1 + z)⁻³)/z, whose integral is 0.
     */
    private static double[] factors(List<Mode> modes, double interval, boolean ramp) {
        double[] factors = new double[FACTORS * modes.size()];
        for (int k = 0; k < modes.size(); k++) {
            Complex z = modes.get(k).rate().times(interval);
            Complex growth = z.re() < -45 ? Complex.real(-1) : Mode.expm1(z);
            Complex gain = ramp ? growth.over(z) : growth.plus(1);
            Complex fade = z.plus(1).reciprocal();
            Complex correction = ramp && !modes.get(k).pole()
                    ? fade.plus(1).times(fade).plus(1).times(fade)
                    : Complex.ZERO;
            double[] own = {growth.re() + 1, growth.im(), gain.re(), gain.im(), correction.re(), correction.im()};
            System.arraycopy(own, 0, factors, FACTORS * k, FACTORS);
        }
        return factors;
    }
}
