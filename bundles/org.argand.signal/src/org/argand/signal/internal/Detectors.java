package org.argand.signal.internal;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.TimeRecord;
import org.argand.signal.ToneAnalysis;

/**
 * The two detectors that a small processor can run, for comparison with {@link ToneAnalysis}. Both take the mean away but no
 * drift, and use as many whole periods of the lowest tone as the record has. Both need even sampling.
 */
public final class Detectors {
    private final double[] currents;
    private final double[] voltages;
    private final double interval;
    private final TimeRecord data;
    private final double[] frequencies;

    private Detectors(TimeRecord data, int channel, double[] frequenciesHz) {
        SampledSignals.checkedDuration(data);
        this.data = data;
        frequencies = frequenciesHz;
        double[] times = data.timesS();
        if (SampledSignals.unevenness(times) > 0.25) {
            throw new InputException(
                    "the samples are unevenly spaced, which this detector cannot allow for; use least squares");
        }
        interval = SampledSignals.meanInterval(times);
        double period = 1 / (Arrays.stream(frequenciesHz).min().orElse(0) * interval);
        int count = (int) Math.min(times.length, Math.round(Math.floor((times.length + 0.5) / period) * period));
        if (count < 2) {
            throw new InputException(
                    "the record is shorter than one period of its lowest tone; use least squares, or record longer");
        }
        currents = centred(data.currentsA(), count);
        voltages = centred(data.voltagesV(channel), count);
    }

    /** Z from one Goertzel filter a tone and signal: the Fourier coefficient, for one multiplication a sample. */
    public static Spectrum goertzel(TimeRecord data, int channel, double[] frequenciesHz) {
        return new Detectors(data, channel, frequenciesHz).spectrum(Detectors::goertzel);
    }

    /**
     * Z from sums with the signs of a cosine and a sine: no multiplication at all. Anything at k times a tone's frequency, for
     * odd k, leaks in with the weight 1/k.
     */
    public static Spectrum sign(TimeRecord data, int channel, double[] frequenciesHz) {
        return new Detectors(data, channel, frequenciesHz).spectrum(Detectors::sign);
    }

    private Spectrum spectrum(BiFunction<double[], Double, Complex> detector) {
        return Spectrum.of(frequencies, frequency -> {
                    double angle = 2 * Math.PI * frequency * interval;
                    return detector.apply(voltages, angle).over(detector.apply(currents, angle));
                })
                .withConditions(data.conditions())
                .withOrigin(data.origin());
    }

    private static double[] centred(double[] values, int count) {
        double mean = Arrays.stream(values, 0, count).average().orElse(0);
        return Arrays.stream(values, 0, count).map(value -> value - mean).toArray();
    }

    /** The recurrence on its differences, which keeps its digits when a period has very many samples. */
    private static Complex goertzel(double[] signal, double angle) {
        double gain = 4 * Math.pow(Math.sin(angle / 2), 2);
        double state = 0;
        double difference = 0;
        for (double sample : signal) {
            state += difference;
            difference += sample - gain * state;
        }
        return new Complex(difference + gain / 2 * state, Math.sin(angle) * state);
    }

    /** Sampled square waves are not quite in quadrature, so their answers to a true cosine and sine are divided out. */
    private static Complex sign(double[] signal, double angle) {
        Complex sum = Complex.ZERO;
        Complex toCos = Complex.ZERO;
        Complex toSin = Complex.ZERO;
        for (int i = 0; i < signal.length; i++) {
            // The odd offset keeps the samples off the square waves' edges.
            double cos = Math.cos(angle * (i + 0.37));
            double sin = Math.sin(angle * (i + 0.37));
            Complex signs = new Complex(Math.signum(cos), Math.signum(sin));
            sum = sum.plus(signs.times(signal[i]));
            toCos = toCos.plus(signs.times(cos));
            toSin = toSin.plus(signs.times(sin));
        }
        return new Complex(
                sum.re() * toSin.im() - sum.im() * toSin.re(), sum.re() * toCos.im() - sum.im() * toCos.re());
    }
}
