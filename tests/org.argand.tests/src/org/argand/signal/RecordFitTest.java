package org.argand.signal;

import static org.argand.signal.Recordings.even;
import static org.argand.signal.Recordings.sampled;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.argand.core.Complex;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.TimeRecord;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.workflow.Result;
import org.argand.report.ResultTables;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;

class RecordFitTest {
    /** A pulse of −2 A from 1 to 11 s, logged at the end of each interval. */
    private static TimeRecord pulse(DoubleUnaryOperator step, double drift) {
        return sampled(
                even(50, 1500),
                t -> t > 1 && t <= 11 ? -2 : 0,
                t -> 3.6
                        + drift * t
                        - 2 * ((t > 1 ? step.applyAsDouble(t - 1) : 0) - (t > 11 ? step.applyAsDouble(t - 11) : 0)));
    }

    private static void assertValues(Result result, double tolerance, double... expected) {
        double[] found = result.fits().getFirst().values();
        for (int k = 0; k < expected.length; k++) {
            assertEquals(expected[k], found[k], tolerance * expected[k], "parameter " + k);
        }
    }

    @Test
    void findsSlocinskisLumpedModelWithoutStartsDespiteDrift() {
        TimeRecord data = pulse(
                t -> 0.02
                        - 0.005 * Math.expm1(-t / 0.1)
                        - 0.01 * Math.expm1(-t / 2)
                        + 0.002 * Math.sqrt(8 * t / Math.PI),
                1e-4);
        Result result = Lab.run("fit-time", data, "circuit=R-RC-RC-WB", "interpolation=steps", "drift=yes");
        assertValues(result, 1e-5, 0.02, 0.005, 20, 0.01, 200, 0.002);
        assertEquals(3.6, result.number("open_circuit_voltage"), 1e-7);
    }

    /** For n = ½ the arc's step response is R·(1 − e^(x²)·erfc(x)) with x = √t/(RQ). */
    @Test
    void findsADepressedArcAndKeepsAFixedValue() {
        TimeRecord data = pulse(t -> 0.02 + 0.01 * (1 - Math.exp(t) * Erf.erfc(Math.sqrt(t))), 0);
        Result result = Lab.run("fit-time", data, "circuit=rq", "interpolation=steps", "fix=Rs=20m");
        assertValues(result, 1e-5, 0.02, 0.01, 100, 0.5);
        assertEquals(
                FittedCircuit.Status.FIXED,
                result.fits().getFirst().estimate("Rs").status());
    }

    /** A resistor under a current with the sum of squares S about its mean has the standard error σ/√S. */
    @Test
    void standardErrorsCountTheRecordsSamples() {
        Result result = Lab.run("fit-time", Recordings.noisy(pulse(t -> 0.02, 0), 0, 1e-3, 1), "circuit=R0");
        double expected = 1e-3 / Math.sqrt(1500 * 4 * (1 / 3.0) * (2 / 3.0));
        assertEquals(expected, result.fits().getFirst().estimate("R0").stderr(), 0.08 * expected);
    }

    @Test
    void aRecordAndASpectrumTogetherFindWhatNeitherShows() {
        TimeRecord data = Recordings.noisy(pulse(t -> 0.025 - 0.01 * Math.expm1(-t / 5), 0), 0, 5e-5, 1);
        Spectrum swept = Spectrum.of(
                new Sweep(1e4, 20, 8).frequenciesHz(),
                f -> Complex.ofFrequency(f)
                        .times(5e-4)
                        .plus(1)
                        .reciprocal()
                        .times(0.005)
                        .plus(Complex.ofFrequency(f)
                                .times(5)
                                .plus(1)
                                .reciprocal()
                                .times(0.01))
                        .plus(0.02)
                        .times(1 + 1e-3 * Math.sin(f)));
        assertValues(
                Lab.run("fit-time", List.of(data, swept), "circuit=two-rc", "interpolation=steps"),
                0.01,
                0.02,
                0.005,
                0.1,
                0.01,
                500);
        Result alone = Lab.run("fit-time", data, "circuit=two-rc", "interpolation=steps");
        assertTrue(alone.fits().getFirst().estimates().stream()
                .anyMatch(estimate -> estimate.status() != FittedCircuit.Status.FREE));
        assertTrue(Recordings.warnings(alone).contains("Not determined"));
    }

    @Test
    void aRecordOfNoiseAloneIsWarnedOf() {
        TimeRecord rest = Recordings.noisy(sampled(even(10, 500), t -> 0, t -> 3.7), 1e-5, 1e-5, 1);
        assertTrue(Recordings.warnings(Lab.run("fit-time", rest, "circuit=rc")).contains("unexplained"));
    }

    @Test
    void aFitInTimeShowsNoChi2() {
        Result result = Lab.run("fit-time", pulse(t -> 0.02 + 0.01 * (1 - Math.exp(-t)), 0), "circuit=rc");
        assertEquals(
                "rc: R0-p(R1,C1)",
                ResultTables.parameters(result.fits().getFirst()).title());
    }
}
