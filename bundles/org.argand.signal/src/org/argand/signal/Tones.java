package org.argand.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.argand.core.InputException;
import org.argand.core.Progress;
import org.argand.core.TimeRecord;
import org.argand.signal.internal.SampledSignals;

/**
 * Finds the frequencies that a sine or multisine record really has, which a source with a loose clock does not keep to.
 * Peaks of the current's Hann-windowed spectrum are refined together by least squares on the recorded times. What they leave
 * is searched again, so that a weak tone beside a strong one is found too.
 */
public final class Tones {
    /** The most tones that one record may have. */
    public static final int MAX_TONES = 300;
    /** A tone below this part of the strongest is taken for distortion. */
    private static final double WEAKEST = 0.03;
    /** Well above the Hann window's side lobes, which reach 2.7 %. */
    private static final double ONE_ROUND = 0.15;

    private static final double ABOVE_NOISE = 6;
    private static final String NO_TONES =
            "the current is not a sum of steady sines that can be told apart; give the frequencies, select the part with sines,"
                    + " or use step-spectrum for steps, chirps and other loads";
    /** In cycles per record. */
    private static final double RESOLUTION = 0.7;

    private static final int ROUNDS = 4;
    private static final int REFINING_SAMPLES = 10_000;

    private final double[] times;
    private final double[] currents;
    /** The times, currents and voltages of both ends and a random part of the rest: unlike a stride, that makes no aliases. */
    private final List<double[]> some;

    private final double duration;
    private final Progress progress;
    private double strongest;

    private Tones(TimeRecord data, Progress progress) {
        duration = SampledSignals.checkedDuration(data);
        SampledSignals.checkExcited(data);
        times = data.timesS();
        currents = data.currentsA();
        this.progress = progress;
        Random random = new Random(1);
        int[] kept = IntStream.range(0, times.length)
                .filter(i -> i == 0 || i == times.length - 1 || random.nextInt(times.length) < REFINING_SAMPLES)
                .toArray();
        some = Stream.of(times, currents, data.voltagesV(0))
                .map(column -> Arrays.stream(kept).mapToDouble(i -> column[i]).toArray())
                .toList();
    }

    /**
     * The frequencies in hertz, rising. Tones must lie at least about two cycles per record apart, unless they form a
     * geometric series, or the record is evenly sampled and holds at least one period of them all.
     *
     * @throws InputException if the current is no sum of tones
     */
    public static double[] find(TimeRecord data, Progress progress) {
        Tones search = new Tones(data, progress);
        double[] comb = Comb.find(search.times, search.currents, WEAKEST);
        if (comb.length == 0) {
            comb = Period.tones(search.times, search.currents, WEAKEST);
        }
        ToneSeries series = new ToneSeries(search.some.get(0), search.some.get(1), progress);
        if (comb.length > 0 && comb.length <= Math.min(MAX_TONES, data.size() / 4)) {
            return search.withoutFalseTones(series.harmonics(comb));
        }
        double[] frequencies = {};
        double[] left = search.residual(frequencies);
        double whole = SampledSignals.rms(left);
        for (int round = 0; round < ROUNDS; round++) {
            double[] more = search.peaks(left, frequencies);
            if (more.length == 0) {
                break;
            }
            if (frequencies.length + more.length > Math.min(MAX_TONES, data.size() / 4)) {
                throw new InputException(NO_TONES);
            }
            double[] geometric = round == 0 ? series.geometric(more) : new double[0];
            if (geometric.length > 0) {
                return search.withoutFalseTones(geometric);
            }
            frequencies = search.refined(DoubleStream.concat(Arrays.stream(frequencies), Arrays.stream(more))
                    .toArray());
            left = search.residual(frequencies);
        }
        // A few slow sines follow any shape roughly, a step included, so they must follow it closely.
        if (frequencies.length == 0
                || SampledSignals.rms(left) > (frequencies[0] * search.duration < 2.5 ? 0.1 : 0.5) * whole) {
            throw new InputException(NO_TONES);
        }
        return search.withoutFalseTones(frequencies);
    }

    private double[] residual(double[] frequencies) {
        return new SineBasis(times, frequencies, 1, progress).residuals(List.of(currents), fitSome(frequencies))[0];
    }

    private SineBasis.Solution fitSome(double[] frequencies) {
        return new SineBasis(some.get(0), frequencies, 1, progress).fit(some.subList(1, 3));
    }

    private double[] peaks(double[] signal, double[] known) {
        int count = signal.length;
        int padded = Integer.highestOneBit(count - 1) * (count < 1 << 18 ? 8 : 2);
        double[][] bins = {Arrays.copyOf(SampledSignals.resampled(times, signal, count), padded), new double[padded]};
        for (int i = 0; i < count; i++) {
            bins[0][i] *= 1 - Math.cos(2 * Math.PI * i / (count - 1));
        }
        FastFourierTransformer.transformInPlace(bins, DftNormalization.STANDARD, TransformType.FORWARD);
        double[] sizes = IntStream.range(0, padded / 2)
                .mapToDouble(k -> Math.sqrt(bins[0][k] * bins[0][k] + bins[1][k] * bins[1][k]))
                .toArray();
        double highest = SampledSignals.peak(sizes);
        strongest = Math.max(strongest, highest);
        // Where tones fill most of the band, the median is no measure of the noise.
        double noise = Math.min(
                ABOVE_NOISE * SampledSignals.median(sizes),
                known.length == 0 ? 0.5 * highest : Double.POSITIVE_INFINITY);
        double threshold = Math.max(Math.max(WEAKEST * strongest, ONE_ROUND * highest), noise);
        List<Double> found = new ArrayList<>();
        for (int k = 1; k < sizes.length - 1; k++) {
            if (sizes[k] > threshold && sizes[k] > sizes[k - 1] && sizes[k] >= sizes[k + 1]) {
                double shift = Math.log(sizes[k + 1] / sizes[k - 1])
                        / (2 * Math.log(sizes[k] * sizes[k] / (sizes[k - 1] * sizes[k + 1])));
                double frequency = (k + (Double.isFinite(shift) ? shift : 0)) * (count - 1) / (padded * duration);
                if (frequency * duration > RESOLUTION
                        && Arrays.stream(known)
                                .allMatch(other -> Math.abs(other - frequency) * duration > RESOLUTION)) {
                    found.add(frequency);
                }
            }
        }
        return found.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private double[] refined(double[] start) {
        double[] frequencies = distinct(start);
        try {
            for (int iteration = 0; iteration < (start.length > 30 ? 3 : 10); iteration++) {
                double[] before = frequencies;
                double[] steps = new SineBasis(some.get(0), before, 1, progress).frequencySteps(some.get(1));
                frequencies = distinct(IntStream.range(0, before.length)
                        .mapToDouble(k -> before[k] + Math.clamp(steps[k], -0.3 / duration, 0.3 / duration))
                        .toArray());
                if (SampledSignals.peak(steps) * duration < 1e-4) {
                    break;
                }
            }
        } catch (InputException e) {
            throw new InputException(NO_TONES, e);
        }
        return frequencies;
    }

    /** Sorts the tones, and drops each that the record cannot tell from the one below it, from 0 or from half the rate. */
    private double[] distinct(double[] frequencies) {
        DoubleStream.Builder kept = DoubleStream.builder();
        double last = 0;
        for (double frequency : Arrays.stream(frequencies).sorted().toArray()) {
            if ((frequency - last) * duration > RESOLUTION
                    && frequency * duration < (times.length - 1) / 2.0 - RESOLUTION) {
                kept.add(frequency);
                last = frequency;
            }
        }
        return kept.build().toArray();
    }

    /**
     * Under a voltage sine it is the current that is distorted. Its harmonics have no voltage, and so a far smaller |Z| than
     * even a capacitor would give. A pause in the sampling makes peaks too, which the fit leaves without amplitude.
     */
    private double[] withoutFalseTones(double[] frequencies) {
        SineBasis.Solution fit = fitSome(frequencies);
        double largest = IntStream.range(0, frequencies.length)
                .mapToDouble(k -> fit.phasor(0, k).abs())
                .max()
                .orElse(0);
        IntToDoubleFunction modulus =
                k -> fit.phasor(1, k).abs() / fit.phasor(0, k).abs();
        return IntStream.range(0, frequencies.length)
                .filter(k -> fit.phasor(0, k).abs() > WEAKEST / 3 * largest)
                .filter(k -> IntStream.range(0, k).noneMatch(base -> {
                    double multiple = Math.rint(frequencies[k] / frequencies[base]);
                    return Math.abs(frequencies[k] - multiple * frequencies[base]) * duration < 0.2
                            && fit.phasor(0, k).abs()
                                    < 0.5 * fit.phasor(0, base).abs()
                            && modulus.applyAsDouble(k) * multiple < 0.2 * modulus.applyAsDouble(base);
                }))
                .mapToDouble(k -> frequencies[k])
                .toArray();
    }
}
