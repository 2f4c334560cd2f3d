package org.argand.battery;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.workflow.Result;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;

class SeiTest {
    private static final double[] TIMES = {0, 10, 30, 100, 100, 150, 180, 180, 260};

    /** Reinke's anode: 14 m²/g, 5.3 mg/cm² and 21.15 cm² make 15 693 cm². */
    @Test
    void theFilmIsNormalisedByTheBetSurface() {
        Result result = Lab.run(
                "battery-sei",
                Cells.example("formation-spectra.csv"),
                "specific_area=14m^2/g",
                "loading=5.3mg/cm^2",
                "area=21.15cm^2");
        assertEquals(1.5693, result.number("bet_area"), 1e-4);
        assertArrayEquals(
                new double[] {2, 4.5, 4, 2.5, 1.5}, result.table("sei").numbers("r_sei_ohm"), 0.05);
        assertEquals(4.5 * 1.5693, result.number("r_sei_area_max"), 0.05);
        assertEquals(0.4, result.number("potential_at_max"));
        assertThrows(UsageException.class, () -> Lab.run("battery-sei", Cells.example("formation-spectra.csv")));
    }

    private static Result cycle(double current, double... volts) {
        double[] currents = {current, current, current, current, -current, -current, -current, current, current};
        return Lab.run("battery-sei", TimeRecord.of(TIMES, currents, volts));
    }

    /** 100 C go in, 15 of them before 0.2 V, and 80 come back; the second lithiation does not count. */
    @Test
    void theLostChargeIsSplitAtTheThreshold() {
        for (double current : new double[] {-1, 1}) {
            Result result = cycle(current, 1.5, 0.24, 0.08, 0.01, 0.05, 0.2, 1.2, 1.1, 0.01);
            assertEquals(20, result.number("q_irreversible"), 1e-9);
            assertEquals(15, result.number("q_above"), 1e-9);
            assertEquals(5, result.number("q_below"), 1e-9);
            assertEquals(0.8, result.number("efficiency"), 1e-9);
            assertTrue(result.notices().isEmpty());
        }
    }

    @Test
    void refusesAFullCellsVoltageAndWarnsOfAnUnfinishedCycle() {
        assertThrows(InputException.class, () -> cycle(1, 3, 3.4, 3.7, 4.2, 4.1, 3.6, 3, 3.1, 4.2));
        assertTrue(cycle(1, 1.5, 0.24, 0.08, 0.01, 0.05, 0.1, 0.3, 0.2, 0.01)
                .notices()
                .getFirst()
                .text()
                .contains("still stored"));
    }

    @Test
    void aFullCellAndForgottenUnitsAreRemarked() {
        Spectrum cell = Cells.example("formation-spectra.csv")
                .getFirst()
                .withConditions(Conditions.NONE.with("potential", 3.7, Unit.VOLT));
        Result result =
                Lab.run("battery-sei", cell, "specific_area=14", "loading=5.3", "area=21.15", "diffusion=warburg");
        for (String words : List.of("full cell", "read as 14.00 m²/kg", "read as 5.300 kg/m²", "read as 21.15 m²")) {
            assertTrue(Lab.warns(result, words), words);
        }
    }
}
