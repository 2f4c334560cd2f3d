package org.argand.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.Complex;
import org.argand.core.DotProduct;
import org.argand.core.InputException;
import org.argand.core.Progress;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.signal.internal.SampledSignals;

/**
 * The impedance at each tone of a sine or multisine record, by least squares with a polynomial drift alongside, and the
 * signs that it should be doubted. It needs neither whole periods nor even sampling. Channels are the record's voltages,
 * counted from 0, and tones are counted in the order given.
 */
public final class ToneAnalysis {
    private static final int HIGHEST_HARMONIC = 5;
    private static final int CURRENT = 0;

    private final TimeRecord data;
    private final double[] frequencies;
    private final double duration;
    private final SineBasis.Solution fit;
    private final double[] noises;
    /** What the residuals hold, as [signal][tone][2h and 2h + 1]: h = 0 is the change with time, and the others harmonic h + 1. */
    private final double[][][] leftovers;

    private final int driftOrder;

    private ToneAnalysis(TimeRecord data, double[] frequenciesHz, int driftOrder, Progress progress) {
        this.data = data;
        this.driftOrder = driftOrder;
        frequencies = frequenciesHz.clone();
        duration = SampledSignals.checkedDuration(data);
        SampledSignals.checkExcited(data);
        checkFrequencies();
        List<double[]> signals = new ArrayList<>(List.of(data.currentsA()));
        IntStream.range(0, data.channels()).forEach(channel -> signals.add(data.voltagesV(channel)));
        SineBasis basis = new SineBasis(data.timesS(), frequencies, driftOrder, progress);
        fit = basis.fit(signals);
        double[][] residuals = basis.residuals(signals, fit);
        double freedom = Math.sqrt((double) data.size() / (data.size() - basis.width()));
        noises = Arrays.stream(residuals)
                .mapToDouble(residual -> SampledSignals.rms(residual) * freedom)
                .toArray();
        leftovers = new double[signals.size()][frequencies.length][2 * HIGHEST_HARMONIC];
        project(basis, residuals);
    }

    /**
     * Analyses a record at these frequencies, which {@link Tones#find} can supply.
     *
     * @param driftOrder the degree of the polynomial in time: 0 for a constant, 1 for a straight line
     * @throws InputException if the record is too short or too coarse for them
     */
    public static ToneAnalysis of(TimeRecord data, double[] frequenciesHz, int driftOrder, Progress progress) {
        return new ToneAnalysis(data, frequenciesHz, driftOrder, progress);
    }

    private void checkFrequencies() {
        if (frequencies.length > Tones.MAX_TONES || 2 * frequencies.length + driftOrder + 1 >= data.size()) {
            throw new InputException(frequencies.length + " tones are too many: the limit is " + Tones.MAX_TONES
                    + ", and fewer than half the samples");
        }
        for (double frequency : frequencies) {
            if (!(frequency * duration >= 0.5 && frequency < nyquistHz())) {
                throw new InputException("a tone at " + Si.format(frequency, Unit.HERTZ)
                        + " cannot be measured: this record holds " + Si.format(0.5 / duration, Unit.HERTZ, 3) + " to "
                        + Si.format(nyquistHz(), Unit.HERTZ, 3) + "; record longer or faster");
            }
        }
    }

    private double nyquistHz() {
        return (data.size() - 1) / (2 * duration);
    }

    /** Fills the leftovers, from the products of the residuals with x·e^(−jωt) and with the powers of e^(−jωt). */
    private void project(SineBasis basis, double[][] residuals) {
        double[][] block = new double[residuals.length][SineBasis.BLOCK];
        double[] re = new double[SineBasis.BLOCK];
        double[] im = new double[SineBasis.BLOCK];
        basis.forEach((first, count, columns) -> {
            for (int signal = 0; signal < block.length; signal++) {
                System.arraycopy(residuals[signal], first, block[signal], 0, count);
            }
            double[] x = columns[basis.width()];
            for (int tone = 0; tone < frequencies.length; tone++) {
                double[] cos = columns[2 * tone];
                double[] minusSin = columns[2 * tone + 1];
                for (int i = 0; i < re.length; i++) {
                    // The mean of x² is 1/3.
                    re[i] = 3 * x[i] * cos[i];
                    im[i] = 3 * x[i] * minusSin[i];
                }
                addLeftovers(block, re, im, tone, 0);
                System.arraycopy(cos, 0, re, 0, re.length);
                System.arraycopy(minusSin, 0, im, 0, im.length);
                for (int h = 1; h < HIGHEST_HARMONIC; h++) {
                    SampledSignals.multiply(re, im, cos, minusSin);
                    addLeftovers(block, re, im, tone, h);
                }
            }
        });
    }

    private void addLeftovers(double[][] block, double[] re, double[] im, int tone, int h) {
        for (int signal = 0; signal < block.length; signal++) {
            leftovers[signal][tone][2 * h] += 2 * DotProduct.of(block[signal], re) / data.size();
            leftovers[signal][tone][2 * h + 1] += 2 * DotProduct.of(block[signal], im) / data.size();
        }
    }

    /** Z = U/I at each tone, with the record's conditions and origin. */
    public Spectrum spectrum(int channel) {
        return Spectrum.of(frequencies, frequency -> Complex.ZERO)
                .mapPoints(tone -> fit.phasor(channel + 1, tone).over(fit.phasor(CURRENT, tone)))
                .withConditions(data.conditions())
                .withOrigin(data.origin());
    }

    /** The peak current of a tone, in ampere. */
    public double currentAmplitudeA(int tone) {
        return fit.phasor(CURRENT, tone).abs();
    }

    /** The standard error of each part of Z over |Z|, if what the tones leave is white noise. */
    public double relativeError(int channel, int tone) {
        double variance = (fit.variances()[2 * tone] + fit.variances()[2 * tone + 1]) / 2;
        return Math.sqrt(variance)
                * Math.hypot(
                        noises[channel + 1] / fit.phasor(channel + 1, tone).abs(),
                        noises[CURRENT] / currentAmplitudeA(tone));
    }

    /** Harmonics 2 to 5 of the voltage over their fundamental, as rms. Those that fall on another tone cannot be seen. */
    public double voltageDistortion(int channel, int tone) {
        return distortion(channel + 1, tone);
    }

    /** The same for the current. */
    public double currentDistortion(int tone) {
        return distortion(CURRENT, tone);
    }

    /**
     * The part of the distortion that the sample itself makes. A harmonic h is left out if a linear sample could have
     * answered it so: if it takes up power there, and |Z| is within a factor 1.5·h of that at the tone. Such a harmonic is
     * a tone that was not resolved, or comes from the source.
     */
    public double nonlinearity(int channel, int tone) {
        Complex z = fit.phasor(channel + 1, tone).over(fit.phasor(CURRENT, tone));
        double sum = 0;
        for (int h = 2; h <= HIGHEST_HARMONIC && h * frequencies[tone] < nyquistHz(); h++) {
            Complex voltage = leftover(channel + 1, tone, h - 1);
            Complex current = leftover(CURRENT, tone, h - 1);
            Complex there = voltage.over(current).times(z);
            boolean linear = Math.abs(Math.log(there.abs() / z.abs())) < Math.log(1.5 * h)
                    && there.re() * Math.signum(z.re()) > -0.2 * there.abs();
            sum = linear ? sum : Math.hypot(sum, Math.max(voltage.abs(), current.abs()));
        }
        return sum;
    }

    private double distortion(int signal, int tone) {
        double sum = 0;
        for (int h = 1; h < HIGHEST_HARMONIC && (h + 1) * frequencies[tone] < nyquistHz(); h++) {
            sum = Math.hypot(sum, leftover(signal, tone, h).abs());
        }
        return 2 * frequencies[tone] < nyquistHz() ? sum : Double.NaN;
    }

    /** |ΔZ|/|Z| from the record's start to its end, if Z moved evenly: 0 for a sample that is steady. */
    public double change(int channel, int tone) {
        return 2
                * leftover(channel + 1, tone, 0)
                        .minus(leftover(CURRENT, tone, 0))
                        .abs();
    }

    /**
     * How far a tone's amplitude or phase moves in current and voltage alike, from the record's middle to its end: 0 for one
     * steady sine. Tones that were not told apart beat, and so does one whose frequency is off.
     */
    public double beat(int channel, int tone) {
        return Math.min(
                leftover(channel + 1, tone, 0).abs(), leftover(CURRENT, tone, 0).abs());
    }

    private Complex leftover(int signal, int tone, int h) {
        return new Complex(leftovers[signal][tone][2 * h], leftovers[signal][tone][2 * h + 1])
                .over(fit.phasor(signal, tone));
    }

    /** The slope of the voltage under the tones, in volt a second; NaN if no drift was fitted. */
    public double voltageDrift(int channel) {
        return driftOrder == 0
                ? Double.NaN
                : fit.coefficients()[channel + 1][2 * frequencies.length + 1] * 2 / duration;
    }

    /** The part of the current's variance about its drift that the tones make up, from 0 to 1. */
    public double explained() {
        double power = IntStream.range(0, frequencies.length)
                .mapToDouble(tone -> Math.pow(currentAmplitudeA(tone), 2) / 2)
                .sum();
        return power / (power + noises[CURRENT] * noises[CURRENT]);
    }
}
