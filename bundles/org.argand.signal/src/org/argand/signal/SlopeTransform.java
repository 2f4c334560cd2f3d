package org.argand.signal;

import java.util.Arrays;
import org.argand.core.Complex;
import org.argand.signal.internal.SampledSignals;

/**
 * The Fourier transforms of the windowed slopes of current and voltage, at nine frequencies within 12 % of one, and the
 * impedance that they give.
 *
 * <p>The samples are joined by straight lines. A line that rises by Δx over Δt, around the time t, adds exactly
 * Δx·sinc(ωΔt/2)·e^(−jωt). Lines far shorter than a period are first gathered by their moments, which saves the sines.
 */
final class SlopeTransform {
    private static final int PROBES = 9;
    private static final double SPACING = 0.03;
    /** The phase that one gathered block spans; the third moment, which is left out, is then below 1e-4. */
    private static final double BLOCK_PHASE = 0.15;

    private final double omega;
    private final double[][] sums = new double[4][PROBES];
    /** The moments 0 to 2 about the block's centre: of the current, and then of the voltage. */
    private final double[] moments = new double[6];

    private double noiseGain;

    /** A window that rises from the first time to the second, and falls from the third to the fourth. */
    record Window(double start, double risen, double falling, double end) {
        double at(double t) {
            return t < risen
                    ? smoothStep((t - start) / (risen - start))
                    : t > falling ? smoothStep((end - t) / (end - falling)) : 1;
        }

        /** Three derivatives vanish at both ends, so leakage falls as the fourth power of the periods in a flank. */
        private static double smoothStep(double x) {
            return x > 0 ? x * x * x * x * (35 + x * (-84 + x * (70 - 20 * x))) : 0;
        }
    }

    /**
     * What one transform gives.
     *
     * @param scatter the standard error of Z over |Z|, from how the nine frequencies disagree
     * @param current the rms size of the current's transform
     * @param noiseGain by how much white noise on the samples enters a transform
     */
    record Estimate(Complex impedance, double scatter, double current, double noiseGain) {}

    private SlopeTransform(double omega) {
        this.omega = omega;
    }

    /** Uses all samples if the stride is 1. If it is 2, it leaves out the odd ones for offset 0, and the even ones for 1. */
    static Estimate estimate(double[][] samples, double frequencyHz, Window window, int stride, int offset) {
        SlopeTransform transform = new SlopeTransform(2 * Math.PI * frequencyHz);
        transform.add(samples, window, stride, offset);
        return transform.ratio();
    }

    private void add(double[][] samples, Window window, int stride, int offset) {
        double[] times = samples[0];
        double reach = BLOCK_PHASE / omega;
        int a = Math.max(0, SampledSignals.firstAtLeast(times, window.start) - 1);
        double centre = times[a];
        double lastWeight = 0;
        while (a < times.length - 1 && times[a] < window.end) {
            int b = (a + 1) % stride != offset && isDispensable(times, a + 1) ? a + 2 : a + 1;
            double span = times[b] - times[a];
            double weight = window.at(times[a] + span / 2);
            if (times[b] > centre + reach / 2) {
                flush(centre - window.risen, 0);
                centre = times[a] + Math.max(span, reach) / 2;
            }
            double distance = times[a] + span / 2 - centre;
            for (int signal = 0; signal < 2; signal++) {
                double rise = weight * (samples[signal + 1][b] - samples[signal + 1][a]);
                moments[3 * signal] += rise;
                moments[3 * signal + 1] += rise * distance;
                moments[3 * signal + 2] += span > reach ? 0 : rise * (distance * distance + span * span / 12);
            }
            if (span > reach) {
                flush(centre - window.risen, span);
                centre = times[b] + reach / 2;
            }
            noiseGain += Math.pow(weight * Math.min(1, omega * span), 2) + Math.pow(weight - lastWeight, 2);
            lastWeight = weight;
            a = b;
        }
        flush(centre - window.risen, 0);
    }

    /** A sample where the rate changes, or the time repeats, marks a corner that was meant. */
    private static boolean isDispensable(double[] times, int i) {
        double before = times[i] - times[i - 1];
        double after = i + 1 < times.length ? times[i + 1] - times[i] : 0;
        return before < 4 * after && after < 4 * before;
    }

    private void flush(double centre, double span) {
        if (moments[0] == 0 && moments[1] == 0 && moments[3] == 0 && moments[4] == 0) {
            return;
        }
        double re = Math.cos(probe(0) * centre);
        double im = -Math.sin(probe(0) * centre);
        double turnRe = Math.cos(SPACING * omega * centre);
        double turnIm = -Math.sin(SPACING * omega * centre);
        for (int p = 0; p < PROBES; p++) {
            double w = probe(p);
            double x = w * span / 2;
            double sinc = x < 1 ? 1 - x * x / 6 * (1 - x * x / 20 * (1 - x * x / 42)) : Math.sin(x) / x;
            for (int signal = 0; signal < 2; signal++) {
                double even = sinc * (moments[3 * signal] - w * w * moments[3 * signal + 2] / 2);
                double odd = -w * moments[3 * signal + 1];
                sums[2 * signal][p] += even * re - odd * im;
                sums[2 * signal + 1][p] += even * im + odd * re;
            }
            double turned = re * turnRe - im * turnIm;
            im = re * turnIm + im * turnRe;
            re = turned;
        }
        Arrays.fill(moments, 0);
    }

    private double probe(int p) {
        return omega * (1 + SPACING * (p - (PROBES - 1) / 2.0));
    }

    /**
     * Fits U = (Z + Z₁·d + Z₂·d²)·I over the offsets d of the frequencies. Each counts by its current, so a gap in the
     * excitation does no harm. The parabola is built from polynomials that are orthogonal under those weights.
     */
    private Estimate ratio() {
        Complex[] left = new Complex[PROBES];
        Arrays.setAll(left, p -> new Complex(sums[2][p], sums[3][p]));
        Complex impedance = Complex.ZERO;
        double variance = 0;
        double power = 0;
        double[] previous = new double[PROBES];
        double[] polynomial = new double[PROBES];
        Arrays.fill(polynomial, 1);
        double previousNorm = 1;
        for (int degree = 0; degree <= 2; degree++) {
            double norm = 0;
            double mean = 0;
            Complex product = Complex.ZERO;
            for (int p = 0; p < PROBES; p++) {
                Complex column = current(p).times(polynomial[p]);
                norm += Math.pow(column.abs(), 2);
                mean += Math.pow(column.abs(), 2) * p;
                product = product.plus(left[p].times(column.conjugate()));
            }
            power = degree == 0 ? norm / PROBES : power;
            impedance = impedance.plus(product.times(polynomial[PROBES / 2] / norm));
            variance += polynomial[PROBES / 2] * polynomial[PROBES / 2] / norm;
            for (int p = 0; p < PROBES; p++) {
                left[p] = left[p].minus(current(p).times(product).times(polynomial[p] / norm));
                double next = (p - mean / norm) * polynomial[p] - norm / previousNorm * previous[p];
                previous[p] = polynomial[p];
                polynomial[p] = next;
            }
            previousNorm = norm;
        }
        double squares = Arrays.stream(left)
                .mapToDouble(residual -> Math.pow(residual.abs(), 2))
                .sum();
        return new Estimate(
                impedance,
                Math.sqrt(squares / (PROBES - 3) * variance) / impedance.abs(),
                Math.sqrt(power),
                Math.sqrt(noiseGain));
    }

    private Complex current(int p) {
        return new Complex(sums[0][p], sums[1][p]);
    }
}
