package org.argand.signal;

import static org.argand.signal.Recordings.warnings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.workflow.Result;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InnerResistanceTest {
    private static final Spectrum CELL = Lab.circuit("R-RCPE-RCPE-CPE")
            .simulate(
                    new double[] {0.02, 0.005, 2, 0.9, 0.01, 20, 0.7, 400, 0.55},
                    new Sweep(1e4, 1e-2, 10).frequenciesHz());

    /** The values were computed with mpmath. The leads are a lossy inductor, whose real part rises with frequency. */
    @ParameterizedTest
    @CsvSource({"0.1,31.74089152", "1,37.03152656", "10,44.84096815"})
    void givesTheKnownValueWithAndWithoutACircuit(String time, double milliohm) {
        assertEquals(
                milliohm,
                1e3
                        * Lab.run("inner-resistance", CELL, "time=" + time, "circuit=R-RCPE-RCPE-CPE")
                                .number("inner_resistance"),
                1e-5);
        Result free = Lab.run(
                "inner-resistance",
                CELL.mapPoints(i -> CELL.impedance(i)
                        .plus(new Complex(0, CELL.omega(i)).pow(0.85).times(2e-6))),
                "time=" + time);
        assertEquals(milliohm, 1e3 * free.number("inner_resistance"), 0.002 * milliohm);
        assertEquals("", warnings(free));
    }

    @Test
    void followsASeriesCapacitanceAndAnInductiveLoop() {
        Spectrum blocked = Spectrum.of(new Sweep(1e3, 1e-4, 6).frequenciesHz(), Recordings::cell);
        assertEquals(
                Recordings.cellStep(600),
                Lab.run("inner-resistance", blocked, "time=600").number("inner_resistance"),
                0.003);
        Spectrum loop = Lab.circuit("R0-p(R1,C1)-p(R2,L2)").simulate(new double[] {10, 70, 1e-5, 30, 30}, Lab.grid());
        assertEquals(
                80 + 30 / Math.E, Lab.run("inner-resistance", loop, "time=1").number("inner_resistance"), 0.3);
    }

    @Test
    void saysWhereItCannotBeTrusted() {
        assertTrue(warnings(Lab.run("inner-resistance", CELL, "time=100")).contains("extrapolated"));
        assertTrue(warnings(Lab.run("inner-resistance", CELL, "time=1us")).contains("extrapolated"));
        assertTrue(warnings(Lab.run("inner-resistance", CELL, "current=-10")).contains("not linear"));
        assertTrue(warnings(Lab.run(
                        "inner-resistance",
                        CELL.withConditions(Conditions.NONE.with(Conditions.TEMPERATURE, 273.15, Unit.KELVIN))))
                .contains("cold"));
        assertTrue(warnings(Lab.run(
                        "inner-resistance",
                        CELL.mapPoints(i -> CELL.impedance(i).conjugate())))
                .contains("misses the spectrum"));
        assertThrows(InputException.class, () -> Lab.run("inner-resistance", CELL.select(i -> i < 2)));
    }

    @Test
    void aSpectrumPredictsAPulseAndAnOpenCircuitCurveItsStorage(@org.junit.jupiter.api.io.TempDir Path folder)
            throws IOException {
        Spectrum swept = Spectrum.of(new Sweep(1e3, 1e-5, 8).frequenciesHz(), Recordings::cell);
        TimeRecord load = Recordings.sampled(
                Recordings.even(1, 900),
                t -> t > 10 ? -0.5 : 0,
                t -> 3.9 - (t > 10 ? 0.5 * Recordings.cellStep(t - 10) : 0));
        assertEquals(
                0,
                Lab.run("voltage-response", List.of(load, swept), "interpolation=steps")
                        .number("max_error"),
                1e-3);
        StringBuilder slow = new StringBuilder("time/s,current/A,voltage/V\n0,0,4.2\n");
        for (int t = 1000; t < 200_000; t += 1000) {
            slow.append(t)
                    .append(",-0.01,")
                    .append(4.2 - 0.01 * Recordings.cellStep(t))
                    .append('\n');
        }
        Path file = Files.writeString(folder.resolve("slow.csv"), slow);
        assertEquals(
                0,
                Lab.run("voltage-response", List.of(load, swept), "interpolation=steps", "ocv=" + file)
                        .number("max_error"),
                2e-3);
    }

    /** No chain of positive pairs follows a loop that is larger than the series resistance. After 10 s, R is 7 mΩ + 60 mΩ ‖ 300 mΩ. */
    @Test
    void aMisfitAtTheTimeAskedForIsWarnedOf() {
        Spectrum cell =
                Lab.circuit("R0-p(R1,C1,R2-L2)").simulate(new double[] {0.007, 0.06, 0.1, 0.3, 0.3}, Lab.grid());
        Result result = Lab.run("inner-resistance", cell, "time=10");
        assertTrue(
                result.number("inner_resistance") > 1.03 * 0.057 && Lab.warns(result, "decides the value"),
                result.number("inner_resistance") + " " + result.notices());
        assertFalse(Lab.warns(Lab.run("inner-resistance", cell, "time=10", "circuit=R0-p(R1,C1,R2-L2)"), "misses"));
    }
}
