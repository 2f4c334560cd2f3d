package org.argand.signal;

import static org.argand.signal.Recordings.cellStep;
import static org.argand.signal.Recordings.even;
import static org.argand.signal.Recordings.sampled;
import static org.argand.signal.Recordings.warnings;
import static org.argand.signal.Recordings.worst;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.TimeRecord;
import org.argand.core.workflow.Result;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;

class StepSpectrumTest {
    private static final TimeRecord STEP =
            sampled(even(20, 8000), t -> t > 20.01 ? 1 : 0, t -> 3 + cellStep(t - 20.01));

    private static void assertBand(Result result, double lowHz, double highHz, double tolerance) {
        String band = result.text("trusted_from") + " to " + result.text("trusted_to");
        assertTrue(result.number("trusted_from") <= lowHz && result.number("trusted_to") >= highHz, band);
        assertEquals(0, worst(result.spectra().getFirst(), Recordings::cell, lowHz, highHz), tolerance);
        assertEquals(0, worst(result, Recordings::cell), 0.035, band);
    }

    /** The step falls on a sample, after a slowly logged rest: the worst place, half an interval from where it is assumed. */
    @Test
    void thePapersVoltageStepIsWithinOnePercentDespiteNoise() {
        DoubleUnaryOperator current = Recordings.cellCurrent();
        double[] times = DoubleStream.concat(DoubleStream.of(-2, -1), Arrays.stream(Recordings.schedule()))
                .toArray();
        TimeRecord data =
                sampled(times, t -> t < 0 ? 0 : -0.05 * current.applyAsDouble(t), t -> t < 0 ? 4.1882 : 4.1382);
        assertBand(Lab.run("step-spectrum", Recordings.noisy(data, 1e-5, 1e-5, 1)), 1e-4, 10, 0.01);
    }

    @Test
    void aCurrentStepWhoseVoltageNeverSettlesNeedsItsRestVoltage() {
        TimeRecord data = sampled(Recordings.schedule(), t -> -0.001, t -> 4 - 0.001 * cellStep(t));
        assertBand(Lab.run("step-spectrum", data, "rest_voltage=4"), 1e-4, 10, 3e-4);
        assertThrows(InputException.class, () -> Lab.run("step-spectrum", data));
    }

    @Test
    void takesOnlyTheTimesAskedFor() {
        TimeRecord spoilt =
                sampled(even(20, 8000), t -> t > 20.01 ? 1 : 0, t -> t < 5 || t > 300 ? 0 : 3 + cellStep(t - 20.01));
        assertBand(Lab.run("step-spectrum", spoilt, "from=5", "to=300"), 0.02, 0.1, 0.01);
    }

    @Test
    void anUnevenlySampledRandomLoadWorks() {
        Random random = new Random(5);
        double[] switches = random.doubles(60, 5, 600).sorted().toArray();
        double[] levels = random.doubles(60, -1, 1).toArray();
        double[] times = DoubleStream.iterate(0, t -> t < 600, t -> t + random.nextDouble(0.02, 0.08))
                .toArray();
        Function<DoubleUnaryOperator, DoubleUnaryOperator> sum = step -> t -> IntStream.range(0, 60)
                .filter(k -> switches[k] <= t)
                .mapToDouble(k -> (levels[k] - (k == 0 ? 0 : levels[k - 1])) * step.applyAsDouble(t - switches[k]))
                .sum();
        assertBand(
                Lab.run("step-spectrum", sampled(times, sum.apply(t -> 1), sum.apply(Recordings::cellStep))),
                0.03,
                0.3,
                0.02);
    }

    @Test
    void theTrustedBandHoldsItsPromiseUnderNoise() {
        for (int seed = 0; seed < 3; seed++) {
            assertBand(Lab.run("step-spectrum", Recordings.noisy(STEP, 3e-3, 3e-3, seed)), 0.01, 0.1, 0.02);
        }
    }

    /** Ramps of any slowness, with noise: whatever is trusted must be about that good. */
    @Test
    void theTrustedBandHoldsItsPromiseForSlowOnsets() {
        Random random = new Random(7);
        for (int trial = 0; trial < 8; trial++) {
            double onset = random.nextDouble(0.2, 50);
            double spacing = Math.pow(10, random.nextDouble(-3, -0.5));
            Function<DoubleUnaryOperator, DoubleUnaryOperator> stairs = step -> t -> IntStream.range(0, 20)
                    .filter(k -> t > onset + k * spacing)
                    .mapToDouble(k -> step.applyAsDouble(t - onset - k * spacing) / 20)
                    .sum();
            double noise = Math.pow(10, random.nextDouble(-5, -2.5));
            TimeRecord data = Recordings.noisy(
                    sampled(even(20, 4000), stairs.apply(t -> 1), stairs.apply(Recordings::cellStep)),
                    noise,
                    noise,
                    trial);
            assertEquals(
                    0,
                    worst(Lab.run("step-spectrum", data, "tolerance=0.03"), Recordings::cell),
                    0.035,
                    "trial " + trial);
        }
    }

    @Test
    void aSineGivesNoSpectrumAtFrequenciesThatItDoesNotExcite() {
        assertThrows(
                InputException.class,
                () -> Lab.run(
                        "step-spectrum", Recordings.tones(100, 10_000, new double[] {1.03}, 1, Recordings::cell)));
    }

    @Test
    void joinsASweptSpectrumAndNoticesASeam() {
        Spectrum swept = Spectrum.of(new Sweep(1e4, 0.09, 7).frequenciesHz(), Recordings::cell);
        Result result = Lab.run("step-spectrum", List.of(STEP, swept));
        Spectrum joined = result.spectra().getFirst();
        assertEquals(1e4, joined.frequencyHz(0));
        assertTrue(joined.minFrequencyHz() < 0.01);
        assertEquals(
                swept.size(), joined.select(i -> joined.frequencyHz(i) >= 0.09).size());
        assertEquals(0, worst(result, Recordings::cell), 0.01);
        assertEquals("", warnings(result));
        assertTrue(warnings(Lab.run(
                        "step-spectrum",
                        List.of(STEP, swept.mapPoints(i -> swept.impedance(i).times(1.2)))))
                .contains("seam"));
    }

    @Test
    void designedStepsAndChirpsGiveTheirBandBack() {
        TimeRecord step = Lab.run("excitation", List.of(), "shape=step", "fmin=1m", "fmax=10", "peak_current=-0.1")
                .records()
                .getFirst();
        assertTrue(step.size() < 30_000);
        TimeRecord chirp = Lab.run(
                        "excitation", List.of(), "shape=chirp", "fmin=0.1", "fmax=5", "rate=200", "peak_current=0.1")
                .records()
                .getFirst();
        String[] cell = {
            "circuit=R0-K1-K2-K3-K4-C1",
            "values=R0=0.2,K1_0=0.1,K1_1=4m,K2_0=0.3,K2_1=0.15,K3_0=0.2,K3_1=8,K4_0=0.4,K4_1=400,C1=2000"
        };
        assertBand(
                Lab.run("step-spectrum", Lab.run("voltage-response", step, cell).records()), 1e-3, 10, 0.003);
        assertBand(
                Lab.run(
                        "step-spectrum",
                        Lab.run("voltage-response", chirp, cell).records()),
                0.03,
                5,
                0.002);
    }

    @Test
    void roundingWithoutNoiseNarrowsTheBand() {
        for (double rest : new double[] {3.0001, 3.0004, 3.0006, 3.0009}) {
            TimeRecord data = sampled(
                    even(20, 8000),
                    t -> t > 20.01 ? 0.02 : 0,
                    t -> Math.rint(1e3 * (rest + 0.02 * cellStep(t - 20.01))) / 1e3);
            assertThrows(InputException.class, () -> Lab.run("step-spectrum", data, "tolerance=0.03"));
            assertEquals(0, worst(Lab.run("step-spectrum", data), Recordings::cell), 0.1);
        }
    }

    @Test
    void theLevelsOfAnExactStaircaseAreNoRounding() {
        Function<DoubleUnaryOperator, DoubleUnaryOperator> stairs = step -> t -> IntStream.range(0, 5)
                .mapToDouble(k -> step.applyAsDouble(t - 20.01 - k))
                .sum();
        DoubleUnaryOperator current = stairs.apply(t -> t > 0 ? 1 : 0);
        assertBand(
                Lab.run("step-spectrum", sampled(even(20, 8000), current, stairs.apply(Recordings::cellStep))),
                0.01,
                0.1,
                0.01);
        assertEquals("", warnings(Lab.run("step-spectrum", sampled(even(20, 8000), current, current))));
    }

    @Test
    void aLagIsNamedAndCountedUntilItIsGiven() {
        for (double lag : new double[] {0.05, -0.05}) {
            TimeRecord data = sampled(even(200, 40_000), t -> t > 20.002 ? 1 : 0, t -> 3 + cellStep(t - 20.002 - lag));
            Result result = Lab.run("step-spectrum", data, "tolerance=0.03");
            assertTrue(Lab.warns(result, lag > 0 ? "lag the current by 5" : "lead the current by 5"), warnings(result));
            assertEquals(0, worst(result, Recordings::cell), 0.03);
            Result corrected = Lab.run("step-spectrum", data, "delay=" + -lag);
            assertEquals("", warnings(corrected));
            assertBand(corrected, 0.02, 0.5, 0.02);
        }
    }
}
