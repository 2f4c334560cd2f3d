package org.argand.circuit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.argand.core.InputException;
import org.argand.core.Progress;
import org.argand.core.TimeRecord;
import org.argand.core.UsageException;
import org.argand.tests.Checkout;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeResponseTest {
    private static final double[] TIMES = {1e-6, 1e-4, 3e-3, 0.02, 0.7, 9, 1e3};

    private static TimeResponse response(String circuit, double... values) {
        return TimeResponse.of(Circuit.parse(circuit, JacobianTest.WITH_PLUG_IN), values);
    }

    private static void assertStep(DoubleUnaryOperator exact, double tolerance, TimeResponse response) {
        double[] found = response.step(TIMES);
        for (int i = 0; i < TIMES.length; i++) {
            assertEquals(exact.applyAsDouble(TIMES[i]), found[i], tolerance, "at " + TIMES[i]);
        }
    }

    @Test
    void mittagLefflerAgreesWithHighPrecisionArithmetic() throws IOException {
        List<String> rows = Files.readAllLines(Checkout.fixture("circuit/mittag-leffler.tsv"));
        for (String row : rows.subList(1, rows.size())) {
            double[] cells = ElementsTest.numbers(row);
            // At α = 0.999999 the value is proportional to 1 − α, which a double holds to ten digits.
            assertEquals(
                    cells[3],
                    MittagLeffler.value(cells[0], cells[1], -cells[2]),
                    (cells[0] == 0.999999 ? 1e-10 : 1e-12) * cells[3],
                    row);
        }
        for (double z : new double[] {0, 0.3, 4, 20}) {
            assertEquals(1, MittagLeffler.value(0.5, 1, z) / (Math.exp(z * z) * Erf.erfc(-z)), 1e-11);
        }
    }

    /** Values computed with mpmath, in millivolt for 1 A. A negligible extra branch forces the numerical route. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p(R1,CPE1)      | 0.01 50 0.8                                 | 0.01 | 0.5221514917
            p(R1,CPE1)      | 0.01 50 0.8                                 | 1    | 8.102033076
            p(CPE1,R1)      | 50 0.8 0.01                                 | 100  | 9.972208193
            p(R1,CPE1)      | 0.01 50 0.5                                 | 1e4  | 9.971790873
            p(R1,CPE1,R2)   | 0.01 50 0.8 1e30                            | 0.01 | 0.5221514917
            p(R1,CPE1,R2)   | 0.01 50 0.5 1e30                            | 1e4  | 9.971790873
            R-RCPE-RCPE-CPE | 0.02 0.005 2 0.9 0.01 20 0.7 400 0.55       | 0.1  | 31.74089152
            R-RCPE-RCPE-CPE | 0.02 0.005 2 0.9 0.01 20 0.7 400 0.55       | 1    | 37.03152656
            R-RCPE-RCPE-CPE | 0.02 0.005 2 0.9 0.01 20 0.7 400 0.55       | 10   | 44.84096815
            """)
    void givesTheKnownStep(String circuit, String values, double time, double millivolt) {
        assertEquals(
                millivolt, 1e3 * response(circuit, ElementsTest.numbers(values)).step(time)[0], 5e-10 * millivolt);
    }

    @Test
    void closedFormsAgreeWithTheInversionOfTheSameCircuit() {
        String chain = "L1-La1-R0-C1-W1-CPE1-K1-Zarc1-p(R1,C2)";
        double[] values = {1e-7, 1e-6, 0.8, 0.02, 3000, 0.004, 400, 0.55, 0.01, 0.1, 0.02, 1e-3, 0.7, 0.03, 5};
        double[] shunted = Arrays.copyOf(values, values.length + 1);
        shunted[values.length] = 1e30;
        assertArrayEquals(
                response(chain, values).step(TIMES),
                response("p(" + chain + ",R9)", shunted).step(TIMES),
                1e-11);
    }

    @Test
    void invertsDistributedElementsAndAPlugIns() {
        assertStep(t -> 3 * Erf.erf(Math.sqrt(t / 0.1)), 1e-12, response("G1", 3, 0.1));
        assertStep(t -> 3 * Gamma.regularizedGammaP(0.6, t / 0.1), 1e-12, response("Cd1", 3, 0.1, 0.6));
        assertEquals(3 * (9 / 0.1 + 1.0 / 3), response("Wo1", 3, 0.1).step(9)[0], 1e-10);
    }

    /** R, L and C in parallel: u = e^(−δt)·sin(ωt)/(Cω) with δ = 1/(2RC), from almost critical damping to hardly any. */
    @ParameterizedTest
    @CsvSource({"0.5001", "0.52", "0.7", "3", "1e3", "1e7"})
    void followsACircuitThatRings(double resistance) {
        double decay = 1 / (2 * resistance * 1e-3);
        double omega = Math.sqrt(1e6 - decay * decay);
        assertStep(
                t -> Math.exp(-decay * t) * Math.sin(omega * t) / (1e-3 * omega),
                1e-7,
                response("p(R1,L1,C1)", resistance, 1e-3, 1e-3));
    }

    /** A crystal: u = t/C + (C₁/C)²·L·ω·sin(ωt), with C = C₀ + C₁; its pole lies close beside a zero. */
    @Test
    void findsAWeakResonance() {
        double total = 1e-9 + 1e-11;
        double omega = Math.sqrt(total / (0.1 * 1e-9 * 1e-11));
        double expected = 3e-6 / total + Math.pow(1e-11 / total, 2) * 0.1 * omega * Math.sin(omega * 3e-6);
        assertEquals(expected, response("p(C0,L1-C1)", 1e-9, 0.1, 1e-11).step(3e-6)[0], 1e-8 * expected);
    }

    @Test
    void refusesALineThatRingsWithoutEnd() {
        assertThrows(
                InputException.class,
                () -> response("Levie1(L1,C1)", 1e-3, 1e-3).step(1e-4, 1));
    }

    /** Unevenly timed steps against the sum of closed-form step responses. */
    @Test
    void aRecordOfStepsIsTheSumOfTheirResponses() {
        TimeResponse cell =
                response("R0-p(R1,CPE1)-W1-C1-p(R2,L2,C2)", 0.02, 0.01, 20, 0.7, 0.003, 900, 0.05, 0.01, 10);
        Random random = new Random(1);
        double[] times = new double[40];
        double[] currents = new double[times.length];
        for (int i = 1; i < times.length; i++) {
            times[i] = times[i - 1] + Math.pow(10, random.nextDouble(-3, 2));
            currents[i] = random.nextGaussian();
        }
        double[] found = cell.voltage(TimeRecord.of(times, currents, currents), Interpolation.STEPS, Progress.NONE);
        for (int i : new int[] {1, 7, 22, 39}) {
            double now = times[i];
            double[] steps =
                    cell.step(Arrays.stream(times, 0, i).map(t -> now - t).toArray());
            double expected = 0;
            for (int k = 0; k < i; k++) {
                expected += (currents[k + 1] - currents[k]) * steps[k];
            }
            assertEquals(expected, found[i], 1e-8);
        }
    }

    /** Under the ramp i = t: L + Rt + t²/2C + t^(n+1)/(Q·Γ(n + 2)), and (1 − cos ωt)·L for L parallel to C. */
    @Test
    void followsARampOverSevenDecades() {
        double[] times = new double[200];
        Arrays.setAll(times, i -> i == 0 ? 0 : 1e-4 * Math.pow(1e7, i / 199.0));
        double[] found = response("L1-R0-C1-CPE1-p(L2,C2)", 1e-3, 0.02, 900, 400, 0.55, 0.5, 2)
                .voltage(TimeRecord.of(times, times, times), Interpolation.LINEAR, Progress.NONE);
        for (int i = 1; i < times.length; i++) {
            double t = times[i];
            double expected = 1e-3
                    + 0.02 * t
                    + t * t / 1800
                    + Math.pow(t, 1.55) / (400 * Gamma.gamma(2.55))
                    + 0.5 * (1 - Math.cos(t));
            assertEquals(expected, found[i], 1e-7 * expected, "at " + t);
        }
    }

    @Test
    void aRepeatedTimeIsAJumpAndABackwardOneIsRefused() {
        double[] currents = {0, 0, 2, 2, 2};
        TimeResponse cell = response("R0-K1", 5, 3, 100);
        double[] found = cell.voltage(
                TimeRecord.of(new double[] {0, 1, 1, 2, 2}, currents, currents), Interpolation.LINEAR, Progress.NONE);
        double later = 10 - 6 * Math.expm1(-0.01);
        assertArrayEquals(new double[] {0, 0, 10, later, later}, found, 1e-4);
        assertEquals(later, found[3], 1e-9);
        TimeRecord backwards = TimeRecord.of(new double[] {0, 1, 3, 2, 4}, currents, currents);
        assertThrows(InputException.class, () -> cell.voltage(backwards, Interpolation.LINEAR, Progress.NONE));
    }

    @Test
    void theWorkflowScalesByTheCurrent() {
        double[] voltages = Lab.run(
                        "step-response", List.of(), "circuit=R0-C1", "R0=2", "C1=10", "current=-3", "times=5")
                .table("response")
                .numbers("voltage_v");
        assertArrayEquals(new double[] {-7.5}, voltages, 1e-12);
    }

    @Test
    void aCapacitanceOfZeroInParallelIsAnOpenBranch() {
        for (String branch : new String[] {"C1", "C1-R2", "p(C1,C2)", "CPE1"}) {
            Circuit circuit = Lab.circuit("R0-p(R1," + branch + ")");
            double[] values = Arrays.copyOf(
                    new double[] {1, 10, 0, branch.startsWith("p") ? 0 : 0.8},
                    circuit.parameters().size());
            assertEquals(
                    0,
                    circuit.simulate(values, new double[] {50})
                            .impedance(0)
                            .plus(-11)
                            .abs(),
                    1e-13,
                    branch);
            assertEquals(11, TimeResponse.of(circuit, values).step(1)[0], 1e-8, branch);
        }
        assertThrows(UsageException.class, () -> Lab.run("simulate", List.of(), "circuit=R0-C1", "values=R0=1,C1=0"));
    }
}
