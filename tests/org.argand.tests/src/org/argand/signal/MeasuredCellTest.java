package org.argand.signal;

import static org.argand.signal.Recordings.warnings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.Conditions;
import org.argand.core.Spectrum;
import org.argand.core.TimeRecord;
import org.argand.core.workflow.Result;
import org.argand.tests.Lab;
import org.argand.tests.Shared;
import org.junit.jupiter.api.Test;

/** Predictions from measured spectra against pulses, a drive cycle and steps that were measured on the same cells. */
class MeasuredCellTest {
    private static final String CELL = "cell-18650-soc-temperature/";

    private static Spectrum spectrum(String name) {
        return Lab.shared("data/series/" + CELL + name).getFirst();
    }

    /** The samples just before each 0.5 C pulse, from full charge down, as the spectra are numbered. */
    private static int[] pulses(TimeRecord data) {
        return IntStream.range(0, data.size() - 120)
                .filter(i -> data.currentA(i) > -0.1
                        && data.currentA(i + 1) < -0.5
                        && Math.abs(data.currentA(i + 20) + 1.45) < 0.1)
                .toArray();
    }

    private static double pulseResistance(TimeRecord data, int before, double timeS) {
        int at = IntStream.range(before, data.size())
                .filter(i -> data.timeS(i) - data.timeS(before) > timeS - 0.04)
                .findFirst()
                .orElseThrow();
        return (data.voltageV(at) - data.voltageV(before)) / data.currentA(at);
    }

    @Test
    void theInnerResistanceIsWithinTenPercentOfThePulsesFrom80To30PercentCharge() {
        TimeRecord data = Recordings.shared(CELL + "pulses-25C.mat");
        int[] pulses = pulses(data);
        assertEquals(0.0325, pulseResistance(data, pulses[3], 1), 1e-4);
        assertEquals(0.0365, pulseResistance(data, pulses[6], 9.5), 1e-4);
        for (int number = 4; number <= 9; number++) {
            Spectrum swept = spectrum("eis-25C/0" + number + ".csv");
            for (double time : new double[] {1, 9.5}) {
                double measured = pulseResistance(data, pulses[number - 1], time);
                Result result = Lab.run("inner-resistance", swept, "time=" + time);
                assertEquals(measured, result.number("inner_resistance"), 0.1 * measured);
                assertTrue(
                        !warnings(result).contains("linear")
                                && !warnings(result).contains("extrapolated"),
                        warnings(result));
            }
        }
        assertEquals(
                0.0365,
                Lab.run("inner-resistance", spectrum("eis-25C/07.csv"), "time=9.5", "circuit=battery")
                        .number("inner_resistance"),
                0.00365);
    }

    /** The pulse met 103 mΩ; the spectrum says 17 % more. */
    @Test
    void aColdCellIsSaidNotToBeLinearEvenWithoutItsTemperature() {
        Spectrum cold = spectrum("eis-0C/09.csv");
        Result result = Lab.run("inner-resistance", cold, "time=9.5");
        assertEquals(1.17 * 0.103, result.number("inner_resistance"), 0.002);
        assertTrue(warnings(result).contains("not linear"));
        assertTrue(warnings(Lab.run("inner-resistance", cold.withConditions(Conditions.NONE)))
                .contains("not linear"));
    }

    /** The voltage itself varies by 270 mV rms. */
    @Test
    void oneSpectrumAndASlowDischargePredictTheDriveCycle() {
        Result result = Lab.run(
                "voltage-response",
                List.of(Recordings.shared(CELL + "drive-cycle-us06-25C.mat"), spectrum("eis-25C/07.csv")),
                "ocv=" + Shared.path("data/series/" + CELL + "c20-discharge-charge-25C.mat"));
        assertEquals(0, result.number("rms_error"), 0.04);
    }

    /** The swept spectrum is of another cell of the same kind, so only its size can be compared, and the seam must be named. */
    @Test
    void stepsOnASolidStateCellGiveASpectrumLikeItsTwins() {
        TimeRecord steps = Recordings.shared("solid-state-cell-steps/current-steps.mpr");
        Result result = Lab.run(
                "step-spectrum",
                List.of(
                        steps,
                        Lab.shared("data/series/solid-state-cell-steps/eis-similar-cell.mpr")
                                .getFirst()));
        assertTrue(result.number("trusted_to") > 10 * result.number("trusted_from"));
        assertEquals(0, result.number("overlap_mismatch"), 0.25);
        assertTrue(warnings(result).contains("seam"));
    }
}
