package org.argand.battery;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.Conditions;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.workflow.Result;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;

class StudyTest {
    @Test
    void followsEachTermOverReplicateCells() {
        List<Spectrum> spectra = Cells.example("ageing.csv");
        Result result = Lab.run("battery-study", spectra, "frequencies=1.1");
        assertEquals("cycle", result.text("against"));
        assertEquals(0, result.number("flagged"));
        double[] loss = spectra.stream()
                .mapToDouble(one -> 1 - one.conditions().number("soh").orElseThrow())
                .toArray();
        Table changes = result.table("changes");
        assertArrayEquals(times(loss, 4), changes.numbers("r_sei"), 0.05);
        assertArrayEquals(times(loss, 2.5), changes.numbers("r_ct"), 0.03);
        assertEquals(0.02, Cells.number(result.table("replicates"), "r_ohmic", "mean"), 5e-4);
        assertEquals(6, Cells.number(result.table("replicates"), "z_imag_1.1hz", "count"));
        assertTrue(Cells.number(result.table("correlations"), "r_sei", "pearson") < -0.95);
    }

    private static double[] times(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    @Test
    void termsAndPeaksGiveTheActivationEnergies() {
        List<Spectrum> half = Cells.example("charge-temperature.csv").stream()
                .filter(one -> one.conditions().number("soc").orElseThrow() == 0.55)
                .toList();
        Table energies = Lab.run("battery-study", half, "peaks=true").table("arrhenius");
        assertEquals(0.05, Cells.number(energies, "r_ohmic", "energy_ev"), 0.002);
        assertEquals(0.3, Cells.number(energies, "r_sei", "energy_ev"), 0.01);
        assertEquals(0.55, Cells.number(energies, "r_ct", "energy_ev"), 0.01);
        assertEquals(0.3, Cells.number(energies, "peak1_r", "energy_ev"), 0.05);
        assertEquals(0.55, Cells.number(energies, "peak2_tau", "energy_ev"), 0.05);
    }

    @Test
    void aLongSeriesKeepsEverySpectrumsOwnValues() {
        double[] growing = IntStream.range(0, 203)
                .mapToDouble(i -> (i == 51 ? 0.3 : 0.01) * (1 + i / 100.0))
                .toArray();
        List<Spectrum> spectra = IntStream.range(0, growing.length)
                .mapToObj(i -> Cells.exact("rc", 0.02, growing[i], 1)
                        .select(k -> k % 4 == 0)
                        .withConditions(Conditions.NONE.with("cycle", i, Unit.NONE)))
                .toList();
        assertArrayEquals(
                growing,
                Lab.run("battery-study", spectra, "arcs=1", "diffusion=none")
                        .table("points")
                        .numbers("r_ct"),
                1e-7);
    }

    @Test
    void warnsOfATemperatureThatIsMixedIn() {
        List<Spectrum> two = Cells.example("charge-temperature.csv").subList(0, 14);
        assertTrue(Lab.warns(Lab.run("trend", two, "against=soc"), "temperature varies"));
        assertTrue(Lab.run("trend", two, "against=soc", "sample=temperature").notices().stream()
                .noneMatch(notice -> notice.text().contains("varies")));
    }

    @Test
    void aBadSpectrumIsFlaggedAndKeptOutOfTheTrends() {
        List<Spectrum> spectra = new ArrayList<>(Cells.example("ageing.csv").subList(0, 10));
        Spectrum second = spectra.get(1);
        spectra.set(1, second.mapPoints(i -> second.impedance(i).times(i % 2 == 0 ? 1.1 : 0.9)));
        spectra.set(3, spectra.get(3).select(i -> i < 4));
        Result result = Lab.run("battery-study", spectra);
        assertEquals(
                List.of("ok", "poor", "ok", "not fitted"),
                result.table("quality").column("status").stream()
                        .limit(4)
                        .map(Value::display)
                        .toList());
        assertEquals(Double.NaN, result.table("points").numbers("r_ct")[1]);
        assertEquals(8, Cells.number(result.table("trends"), "r_ct", "count"));
    }
}
