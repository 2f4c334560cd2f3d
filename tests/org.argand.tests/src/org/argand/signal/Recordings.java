package org.argand.signal;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.argand.core.Complex;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.TimeRecord;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.formats.DataFiles;
import org.argand.tests.Lab;
import org.argand.tests.Shared;

/** Time records from closed forms alone, so that they owe nothing to the code under test. */
public final class Recordings {
    /** The cell: 0.2 Ω, these arcs, and 2000 F in series. */
    private static final double[] RESISTANCES = {0.1, 0.3, 0.2, 0.4};

    private static final double[] TAUS = {0.004, 0.15, 8, 400};

    private Recordings() {}

    static Complex cell(double frequencyHz) {
        return cell(Complex.ofFrequency(frequencyHz));
    }

    private static Complex cell(Complex s) {
        Complex z = s.times(2000).reciprocal().plus(0.2);
        for (int k = 0; k < TAUS.length; k++) {
            z = z.plus(s.times(TAUS[k]).plus(1).reciprocal().times(RESISTANCES[k]));
        }
        return z;
    }

    /** The cell's voltage per ampere after a current step. */
    static double cellStep(double t) {
        double sum = 0.2 + t / 2000;
        for (int k = 0; k < TAUS.length; k++) {
            sum += RESISTANCES[k] * (1 - Math.exp(-t / TAUS[k]));
        }
        return t < 0 ? 0 : sum;
    }

    /** The cell's current per volt after a voltage step: Σ e^(pt)/(p·Z′(p)) over the zeros of Z, which lie between its poles. */
    static DoubleUnaryOperator cellCurrent() {
        double[] poles = {-1e5, -1 / TAUS[0], -1 / TAUS[1], -1 / TAUS[2], -1 / TAUS[3], -1e-9};
        double[] zeros = IntStream.range(0, 5)
                .mapToDouble(k -> new BrentSolver(1e-14, 1e-18)
                        .solve(500, s -> cell(Complex.real(s)).re(), poles[k] * (1 - 1e-9), poles[k + 1] * (1 + 1e-9)))
                .toArray();
        double[] sizes = Arrays.stream(zeros)
                .map(p -> 1e-20 / (p * cell(new Complex(p, 1e-20)).im()))
                .toArray();
        return t -> {
            double sum = 0;
            for (int k = 0; k < zeros.length; k++) {
                sum += sizes[k] * Math.exp(zeros[k] * t);
            }
            return sum;
        };
    }

    /** Klotz's sample times, from 0. */
    static double[] schedule() {
        double[] ends = {0, 3, 33, 183, 783, 3783, 33_783, 120_000};
        double[] rates = {2000, 1000, 200, 50, 20, 2, 1};
        return IntStream.range(0, rates.length)
                .boxed()
                .flatMapToDouble(k -> IntStream.range(0, (int) ((ends[k + 1] - ends[k]) * rates[k]))
                        .mapToDouble(i -> ends[k] + i / rates[k]))
                .toArray();
    }

    static double[] even(double rateHz, int count) {
        return IntStream.range(0, count).mapToDouble(i -> i / rateHz).toArray();
    }

    static TimeRecord sampled(double[] times, DoubleUnaryOperator current, DoubleUnaryOperator voltage) {
        return TimeRecord.of(
                times,
                Arrays.stream(times).map(current).toArray(),
                Arrays.stream(times).map(voltage).toArray());
    }

    static TimeRecord noisy(TimeRecord exact, double currentNoise, double voltageNoise, long seed) {
        Random random = new Random(seed);
        return TimeRecord.of(
                exact.timesS(),
                DoubleStream.of(exact.currentsA())
                        .map(i -> i + currentNoise * random.nextGaussian())
                        .toArray(),
                DoubleStream.of(exact.voltagesV(0))
                        .map(u -> u + voltageNoise * random.nextGaussian())
                        .toArray());
    }

    /** Steady tones of this rms current and random phases through an impedance at 3.7 V, evenly sampled. */
    public static TimeRecord tones(
            double rateHz, int count, double[] frequenciesHz, double rmsA, DoubleFunction<Complex> impedance) {
        double[] currents = new double[count];
        double[] voltages = new double[count];
        Arrays.fill(voltages, 3.7);
        Random random = new Random(2);
        for (double frequency : frequenciesHz) {
            Complex z = impedance.apply(frequency);
            Complex turn = Complex.polar(1, 2 * Math.PI * frequency / rateHz);
            Complex first = Complex.polar(rmsA * Math.sqrt(2.0 / frequenciesHz.length), random.nextDouble(2 * Math.PI));
            double re = first.re();
            double im = first.im();
            for (int i = 0; i < count; i++) {
                currents[i] += re;
                voltages[i] += re * z.re() - im * z.im();
                double turned = re * turn.re() - im * turn.im();
                im = re * turn.im() + im * turn.re();
                re = turned;
            }
        }
        return TimeRecord.of(even(rateHz, count), currents, voltages);
    }

    /** A 5 Ah cell: 8 mΩ, depressed arcs of 3 and 6 mΩ at 80 and 4 Hz, and diffusion. */
    public static Complex pouchCell(double frequencyHz) {
        Complex s = Complex.ofFrequency(frequencyHz);
        return s.times(2e-3)
                .pow(0.85)
                .plus(1)
                .reciprocal()
                .times(0.003)
                .plus(s.times(0.04).pow(0.8).plus(1).reciprocal().times(0.006))
                .plus(s.sqrt().reciprocal().times(0.0012))
                .plus(0.008);
    }

    /** Büschel's experiment on {@link #pouchCell}: 101 sines from 10 mHz to 1 kHz, 0.5 A rms, 5 kHz, 300 s, with 0.1 mV of noise. */
    public static TimeRecord bueschel() {
        return noisy(
                tones(5000, 1_500_000, new Sweep(0.01, 1000, 20).frequenciesHz(), 0.5, Recordings::pouchCell),
                0,
                1e-4,
                1);
    }

    /** The largest |ΔZ|/|Z| in a band. */
    public static double worst(Spectrum found, DoubleFunction<Complex> exact, double lowHz, double highHz) {
        return IntStream.range(0, found.size())
                .filter(i -> found.frequencyHz(i) >= lowHz * 0.999 && found.frequencyHz(i) <= highHz * 1.001)
                .mapToDouble(i -> found.impedance(i)
                        .over(exact.apply(found.frequencyHz(i)))
                        .plus(-1)
                        .abs())
                .max()
                .orElseThrow();
    }

    static double worst(Result result, DoubleFunction<Complex> exact) {
        return worst(result.spectra().getFirst(), exact, 0, Double.MAX_VALUE);
    }

    static TimeRecord shared(String relative) {
        return (TimeRecord) new DataFiles(Lab.CATALOG)
                .read(Shared.path("data/series/" + relative), Inputs.Kind.RECORDS)
                .getFirst();
    }

    /** All warnings as one text. */
    static String warnings(Result result) {
        List<String> texts = result.notices().stream()
                .filter(notice -> notice.level() == Notice.Level.WARNING)
                .map(Notice::text)
                .toList();
        return String.join("\n", texts);
    }
}
