package org.argand.signal;

import static org.argand.signal.Recordings.even;
import static org.argand.signal.Recordings.sampled;
import static org.argand.signal.Recordings.warnings;
import static org.argand.signal.Recordings.worst;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.TimeRecord;
import org.argand.core.workflow.Result;
import org.argand.signal.internal.Detectors;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SineSpectrumTest {
    private static final double TURN = 2 * Math.PI;

    @Test
    void driftSpoilsAPlainFourierRatioButNotLeastSquares() {
        TimeRecord drifting = sampled(
                even(1000, 1000),
                t -> 0.01 * Math.sin(TURN * 5 * t),
                t -> 3.7 + 2e-4 * Math.sin(TURN * 5 * t) + 1e-3 * t);
        Result plain = Lab.run("sine-spectrum", drifting, "method=goertzel");
        assertEquals(0.0136, plain.spectra().getFirst().modulus(0), 5e-5);
        assertTrue(warnings(plain).contains("differs from least squares"));
        Result fitted = Lab.run("sine-spectrum", drifting);
        assertEquals(0, worst(fitted, f -> Complex.real(0.02)), 1e-8);
        assertEquals(1e-3, fitted.number("voltage_drift"), 1e-10);
        assertEquals("", warnings(fitted));
    }

    @ParameterizedTest
    @CsvSource({"least-squares,1e-8", "goertzel,1e-8", "sign,2e-3"})
    void eachDetectorFindsTonesThatAreNoOddMultiples(String method, double tolerance) {
        TimeRecord tones = Recordings.tones(4096, 9000, new double[] {2, 4, 16, 64}, 0.1, Recordings::cell);
        assertEquals(
                0,
                worst(Lab.run("sine-spectrum", tones, "method=" + method, "frequencies=2,4,16,64"), Recordings::cell),
                tolerance);
    }

    @Test
    void anOddHarmonicLeaksIntoTheSignDetectorByAThird() {
        TimeRecord distorted = sampled(
                even(6000, 6000), t -> Math.sin(TURN * t), t -> Math.sin(TURN * t) + 0.3 * Math.sin(3 * TURN * t));
        assertEquals(1.1, Detectors.sign(distorted, 0, new double[] {1}).real(0), 1e-3);
    }

    @Test
    void findsTheTrueTonesOfAnUnevenNoisyRecord() {
        double[] truth = {0.87, 1.31, 7.03, 19.9};
        double[] amplitudes = {1, 0.5, 0.05, 0.3};
        Random random = new Random(4);
        double[] times = DoubleStream.iterate(1e6, t -> t + random.nextDouble(0.002, 0.008))
                .limit(2000)
                .toArray();
        BiFunction<Double, Boolean, Double> signal = (t, isVoltage) -> IntStream.range(0, 4)
                .mapToDouble(k -> Complex.polar(amplitudes[k], TURN * truth[k] * t)
                        .times(isVoltage ? Recordings.cell(truth[k]) : Complex.ONE)
                        .re())
                .sum();
        TimeRecord data = Recordings.noisy(
                sampled(times, t -> 2 + signal.apply(t, false), t -> signal.apply(t, true)), 1e-3, 1e-3, 1);
        Result result = Lab.run("sine-spectrum", data);
        assertArrayEquals(truth, result.spectra().getFirst().frequenciesHz(), 2e-4);
        double[] errors = result.table("tones").numbers("relative_stderr");
        for (int k = 0; k < truth.length; k++) {
            assertEquals(
                    Math.sqrt(2.0 / 2000)
                            * 1e-3
                            / amplitudes[k]
                            * Math.hypot(1, 1 / Recordings.cell(truth[k]).abs()),
                    errors[k],
                    0.1 * errors[k]);
            assertEquals(0, worst(result.spectra().getFirst(), Recordings::cell, truth[k], truth[k]), 4 * errors[k]);
        }
        assertTrue(warnings(Lab.run("sine-spectrum", data, "frequencies=1,1.5,8"))
                .contains("true frequencies may differ"));
        assertThrows(InputException.class, () -> Lab.run("sine-spectrum", data, "method=goertzel"));
    }

    @Test
    void onePeriodIsEnough() {
        assertEquals(
                0,
                worst(
                        Lab.run("sine-spectrum", Recordings.tones(1, 100, new double[] {0.01}, 1, Recordings::cell)),
                        Recordings::cell),
                1e-5);
    }

    @Test
    void reportsDistortionAndTakesNoHarmonicForATone() {
        TimeRecord data = sampled(
                even(1000, 4000),
                t -> Math.sin(TURN * 5 * t) + 0.06 * Math.cos(TURN * 10 * t) + 0.08 * Math.sin(TURN * 15 * t),
                t -> 2 * Math.sin(TURN * 5 * t));
        Result result = Lab.run("sine-spectrum", data);
        assertEquals(1, result.number("tones"));
        assertEquals(0.1, result.table("tones").numbers("thd_current")[0], 1e-3);
        assertTrue(warnings(result).contains("Harmonic distortion reaches"), warnings(result));
    }

    @Test
    void tonesThatWereNotFoundAreNoDistortion() {
        TimeRecord three = Recordings.tones(1000, 2000, new double[] {5, 10, 40}, 0.1, Recordings::cell);
        String said = warnings(Lab.run("sine-spectrum", three, "frequencies=5,40"));
        assertTrue(said.contains("more tones") && !said.contains("distortion"), said);
        DoubleUnaryOperator current = t -> Math.sin(TURN * 5 * t) + 0.025 * Math.sin(TURN * 10 * t);
        assertEquals(
                "",
                warnings(Lab.run(
                        "sine-spectrum", sampled(even(1000, 2000), current, t -> 2 * current.applyAsDouble(t)))));
    }

    @Test
    void aSampleThatDistortsBothSignalsThroughTheSourcesResistanceIsWarnedOf() {
        DoubleUnaryOperator current = t -> Math.sin(TURN * 5 * t) + 0.025 * Math.cos(TURN * 10 * t);
        TimeRecord data =
                sampled(even(1000, 2000), current, t -> 2 * Math.sin(TURN * 5 * t) - current.applyAsDouble(t));
        assertTrue(warnings(Lab.run("sine-spectrum", data)).contains("distortion reaches 2.5 %"));
    }

    @ParameterizedTest
    @CsvSource({"2000", "2001"})
    void findsEveryToneInOnePeriodOfAMultisine(int samples) {
        double[] truth = {0.5, 1, 1.5, 2, 2.5, 3.5, 5, 8, 13, 21.5, 50};
        TimeRecord period = Recordings.tones(1000, samples, truth, 0.1, Recordings::cell);
        Result result = Lab.run("sine-spectrum", Recordings.noisy(period, 1e-4, 1e-6, 1));
        assertArrayEquals(truth, result.spectra().getFirst().frequenciesHz(), 1e-9);
        assertEquals(0, worst(result, Recordings::cell), 2e-3);
        assertEquals("", warnings(result));
    }

    @Test
    void tonesTooCloseToBeFoundAreWarnedOfAndAreExactWhenGiven() {
        double[] tones = Arrays.stream(new Sweep(0.01, 5, 20).frequenciesHz())
                .map(f -> f + 0.02 * f * f)
                .toArray();
        TimeRecord data = Recordings.tones(50, 15_000, tones, 0.5, Recordings::pouchCell);
        String warnings = warnings(Lab.run("sine-spectrum", data));
        assertTrue(
                warnings.contains("too close to be told apart") && !warnings.contains("sample is not steady"),
                warnings);
        Result given = Lab.run(
                "sine-spectrum", data, "frequencies=" + Arrays.toString(tones).replaceAll("[\\[\\] ]", ""));
        assertEquals(0, Recordings.worst(given, Recordings::pouchCell), 1e-5);
        assertEquals("", warnings(given));
    }

    @Test
    void reportsAnImpedanceThatMoves() {
        Result result = Lab.run(
                "sine-spectrum",
                sampled(
                        even(1000, 4000),
                        t -> Math.sin(TURN * 5 * t),
                        t -> (0.96 + 0.02 * t) * Math.sin(TURN * 5 * t)));
        assertEquals(0.08, result.table("tones").numbers("change")[0], 2e-3);
        assertTrue(warnings(result).contains("not steady"));
    }

    @Test
    void removesEachChannelsDelayToWithinATenthOfAPercent() {
        double[] tones = {1, 10, 100, 1000};
        List<double[]> voltages = Stream.of(1, 2, 3)
                .map(k -> Recordings.tones(
                                5000,
                                15_000,
                                tones,
                                0.5,
                                f -> Recordings.cell(f).times(Complex.polar(k, TURN * f * k * 50e-6)))
                        .voltagesV(0))
                .toList();
        TimeRecord stack = TimeRecord.of(
                even(5000, 15_000),
                Recordings.tones(5000, 15_000, tones, 0.5, Recordings::cell).currentsA(),
                voltages);
        List<Spectrum> cells =
                Lab.run("sine-spectrum", stack, "delay=50u,100u,150u").spectra();
        for (int k = 1; k <= 3; k++) {
            int factor = k;
            assertEquals(0, worst(cells.get(k - 1), f -> Recordings.cell(f).times(factor), 1, 1000), 1e-6);
        }
        assertTrue(worst(Lab.run("sine-spectrum", stack), Recordings::cell) > 0.3);
    }

    @Test
    void refusesWhatHasNoTones() {
        double[] times = even(100, 2000);
        assertThrows(InputException.class, () -> Lab.run("sine-spectrum", sampled(times, t -> 1, t -> t)));
        assertThrows(
                InputException.class,
                () -> Lab.run("sine-spectrum", Recordings.noisy(sampled(times, t -> 0, t -> 0), 1, 1, 1)));
        assertThrows(
                InputException.class,
                () -> Lab.run("sine-spectrum", sampled(times, t -> t > 7 ? 1 : 0, t -> Recordings.cellStep(t - 7))));
    }

    /** The values that the data's description gives, in milliohm. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            battery-multisine/low-band.txt,        10, 0, 4,     35.13, -1.48, 0.01
            battery-multisine/low-band.txt,        10, 9, 40,    32.35, -2.74, 0.01
            battery-multisine/middle-band.txt,     10, 9, 400,   28.18, -2.66, 0.01
            battery-single-sine/nominal-0.1Hz.csv, 1,  0, 0.087, 267,   -3,    0.6
            battery-single-sine/nominal-10Hz.csv,  1,  0, 8.7,   261,   -3,    0.6
            """)
    void matchesMeasuredRecords(
            String file, int tones, int tone, double frequency, double re, double im, double tolerance) {
        Spectrum found =
                Lab.run("sine-spectrum", Recordings.shared(file)).spectra().getFirst();
        assertEquals(tones, found.size());
        assertEquals(frequency, found.frequencyHz(tone), 0.006 * frequency);
        assertEquals(re, 1e3 * found.real(tone), tolerance);
        assertEquals(im, 1e3 * found.imaginary(tone), tolerance);
    }

    @Test
    void aPauseInTheSamplingMakesNoTones() {
        double[] times = Arrays.stream(Recordings.even(100, 6000))
                .filter(t -> t < 20 || t > 35)
                .toArray();
        DoubleUnaryOperator current = t -> Math.cos(2 * Math.PI * 0.11 * t) + Math.cos(2 * Math.PI * 1.3 * t + 1);
        Result result =
                Lab.run("sine-spectrum", Recordings.sampled(times, current, t -> 0.02 * current.applyAsDouble(t)));
        assertArrayEquals(new double[] {0.11, 1.3}, result.spectra().getFirst().frequenciesHz(), 1e-5);
    }

    @Test
    void aRestAroundTheSinesIsNamed() {
        DoubleUnaryOperator current = t -> t > 10 && t < 50 ? Math.cos(2 * Math.PI * 0.11 * t) : 0;
        TimeRecord data = Recordings.sampled(Recordings.even(100, 6000), current, t -> 0.02 * current.applyAsDouble(t));
        assertTrue(warnings(Lab.run("sine-spectrum", data)).contains("from=10.0 and to=50.0"));
        DoubleUnaryOperator square = t -> Math.signum(Math.sin(2 * Math.PI * 0.2 * t + 1e-3));
        TimeRecord steady = Recordings.sampled(Recordings.even(100, 3000), square, square);
        assertFalse(warnings(Lab.run("sine-spectrum", steady)).contains("rests"));
    }

    @Test
    void findsTheCloseTonesOfAGeometricSeries() {
        double[] tones = new Sweep(0.01, 1, 20).frequenciesHz();
        Result result = Lab.run("sine-spectrum", Recordings.tones(10, 3000, tones, 0.5, Recordings::pouchCell));
        assertArrayEquals(
                Arrays.stream(tones).sorted().toArray(),
                result.spectra().getFirst().frequenciesHz(),
                1e-6);
        assertEquals(0, worst(result, Recordings::pouchCell), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"1", "1.05", "1.5", "1.9"})
    void findsHarmonicsWhosePeriodFitsNeitherTheRecordNorTheSampling(double periods) {
        double[] tones = IntStream.rangeClosed(1, 61).asDoubleStream().toArray();
        Result result = Lab.run(
                "sine-spectrum", Recordings.tones(2000.3, (int) (2000.3 * periods), tones, 0.5, Recordings::pouchCell));
        assertArrayEquals(tones, result.spectra().getFirst().frequenciesHz(), 1e-3);
        assertEquals(0, worst(result, Recordings::pouchCell), 1e-3);
    }
}
