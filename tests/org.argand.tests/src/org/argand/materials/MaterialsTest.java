package org.argand.materials;

import static org.argand.tests.Lab.warns;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.workflow.Result;
import org.argand.tests.Lab;
import org.argand.tests.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MaterialsTest {
    private static final double BOLTZMANN_EV = 8.617333e-5;

    @TempDir
    Path folder;

    private static Spectrum arc(double series, double ohm, double farad) {
        return Spectrum.of(
                new Sweep(1e7, 1e-2, 5).frequenciesHz(),
                f -> Complex.ofFrequency(f)
                        .times(farad)
                        .plus(1 / ohm)
                        .reciprocal()
                        .plus(series));
    }

    private static Spectrum at(Spectrum spectrum, String condition, double value, Unit unit) {
        return spectrum.withConditions(Conditions.NONE.with(condition, value, unit));
    }

    @Test
    void theMeasuredPelletHasThePublishedEnergies() {
        List<Spectrum> series = IntStream.iterate(140, celsius -> celsius <= 200, celsius -> celsius + 10)
                .mapToObj(celsius -> at(
                        Lab.shared("data/series/solid-electrolyte-temperature/" + celsius + "C.txt")
                                .getFirst(),
                        "temperature",
                        celsius + 273.15,
                        Unit.KELVIN))
                .toList();
        Result result = Lab.run("conductivity", series, "thickness=2.1mm", "diameter=8mm");
        assertEquals(0.587, result.number("activation_energy_bulk"), 0.005);
        assertEquals(0.892, result.number("activation_energy_boundary"), 0.005);
        assertEquals(0.856, result.number("activation_energy_total"), 0.005);
        assertEquals(2.86e-4, result.table("conductivities").numbers("bulk")[0], 0.01e-4);
        assertEquals(2.08e-5, result.table("conductivities").numbers("boundary")[0], 0.01e-5);
    }

    @Test
    void oneArcIsNotSplitInTwo() {
        Spectrum glass = arc(0, 1e5, 1e-11);
        Spectrum blocked = Lab.noisy(
                glass.mapPoints(i -> glass.impedance(i).plus(new Complex(0, -1e6 / glass.omega(i)))), 0.002, 1);
        Result result = Lab.run("conductivity", blocked, "thickness=1mm", "area=1cm2");
        assertEquals("p(R1,CPE1)-CPE2", result.text("circuit"));
        assertEquals(1e-4, result.number("conductivity_total"), 5e-7);
    }

    @Test
    void simmonsBothWays() {
        assertEquals(1.420209e6, Lab.run("tunnel-gap", List.of(), "gap=1nm").number("resistance"), 2);
        assertEquals(
                1e-9, Lab.run("tunnel-gap", List.of(), "resistance=1.420209M").number("gap"), 1e-15);
    }

    @Test
    void percolationAndProcessTime() {
        Result filled = Lab.run(
                "nanocomposite",
                Stream.of(0.05, 0.012, 0.02, 0.1, 0.03)
                        .map(p -> at(arc(0, 10 * Math.pow(p - 0.01, -2), 1e-10), "filler", p, Unit.NONE))
                        .toList());
        assertEquals(0.01, filled.number("threshold"), 1e-6);
        assertEquals(2, filled.number("exponent"), 1e-4);
        Result timed = Lab.run(
                "nanocomposite",
                Stream.of(900, 1800, 2700)
                        .map(s -> at(arc(0, 1e4 + Math.abs(s - 1800), 1e-10), "sonication", s, Unit.SECOND))
                        .toList(),
                "against=sonication");
        assertEquals(1800, timed.number("lowest_at"));
    }

    /** Roling's C(t) with Cv = 2 aF, Cn = 6 aF, Rn = 1e16 Ω and Cs = 5 aF, so τ = 0.08 s. */
    @Test
    void aCapacitanceCurveGivesItsCircuit() {
        Path curve = Tables.write(folder, "time (s),capacitance (F)", 50, i ->
                new double[] {i * 0.01, 2e-18 * (1 - 0.25 * Math.exp(-i * 0.01 / 0.08)) + 5e-18});
        Result result = Lab.run("force-relaxation", List.of(), "curves=" + curve, "stray_capacitance=5e-18");
        assertEquals(2e-18, result.number("c_v"), 1e-23);
        assertEquals(6e-18, result.number("c_nano"), 1e-22);
        assertEquals(1e16, result.number("r_nano"), 1e12);
    }

    @Test
    void stretchedCurvesOverTemperatureAndOnAGrid() {
        Path heated = Tables.write(folder, "temperature (°C),time (s),shift (Hz)", 90, i -> {
            double celsius = 10 * (i / 30);
            double time = Math.pow(10, i % 30 / 7.0 - 3);
            return new double[] {
                celsius,
                time,
                -5 + 3 * Math.exp(-Math.pow(time / (2e-12 * Math.exp(0.6 / BOLTZMANN_EV / (celsius + 273.15))), 0.7))
            };
        });
        assertEquals(
                0.6,
                Lab.run("force-relaxation", List.of(), "curves=" + heated, "stretched=true")
                        .number("activation_energy"),
                1e-4);
        Path grid = Tables.write(folder, "x (nm),y (nm),time (s),signal", 40, i ->
                new double[] {i / 20 * 25, i / 10 % 2 * 25, i % 10, (1 + i / 10) * -Math.expm1(-(i % 10) / 3.0)});
        assertEquals(
                4,
                Lab.run("force-relaxation", List.of(), "curves=" + grid)
                        .plots()
                        .getLast()
                        .series()
                        .getFirst()
                        .z()[3],
                1e-6);
    }

    @Test
    void spreadingResistanceWithTheCorrectedCapacitance() {
        Result predicted = Lab.run("spreading-resistance", List.of(), "radius=50nm", "conductivity=1e-6 S/cm");
        assertEquals(5e10, predicted.number("resistance"), 1);
        assertEquals(7.9e-16, predicted.number("double_layer_capacitance"), 0.05e-16);
        assertEquals(
                1e-4,
                Lab.run("spreading-resistance", arc(0, 5e10, 1e-13), "radius=50nm")
                        .number("conductivity"),
                1e-8);
    }

    @Test
    void mottSchottkyOfBothTypes() {
        for (int sign : new int[] {1, -1}) {
            List<Spectrum> series = Stream.of(0.3, 0.6, 0.9, 1.2)
                    .map(bend -> at(
                            arc(
                                    10,
                                    1e5,
                                    1e-4
                                            * Math.sqrt(1.602177e-19
                                                    * 12
                                                    * 8.854188e-12
                                                    * 1e22
                                                    / 2
                                                    / (bend - BOLTZMANN_EV * 298.15))),
                            "potential",
                            0.1 + sign * bend,
                            Unit.VOLT))
                    .toList();
            Result result = Lab.run("mott-schottky", series, "area=1cm2", "permittivity=12");
            assertEquals(sign > 0 ? "n" : "p", result.text("type"));
            assertEquals(0.1, result.number("flat_band_potential"), 1e-5);
            assertEquals(1e22, result.number("doping"), 1e18);
        }
    }

    /** The diode is biased forwards, where there is no depletion line to find. */
    @Test
    void theMeasuredDiodeIsFlagged() {
        List<Spectrum> series = IntStream.range(0, 13)
                .mapToObj(i -> Lab.shared(String.format(Locale.ROOT, "data/series/diode-bias/%03d_mvdc.ism", 25 * i))
                        .getFirst())
                .toList();
        assertTrue(warns(Lab.run("mott-schottky", series), "not straight"));
    }

    /** B is 26.06 mV, and for iron 1 µA/cm² is 0.0116 mm a year. */
    @Test
    void corrosionRate() {
        Result result = Lab.run("corrosion-rate", arc(10, 26_058, 1e-5), "area=1cm2");
        assertEquals(1e-6, result.number("corrosion_current"), 1e-10);
        assertEquals(0.0116, result.number("corrosion_rate_mm_per_year"), 1e-5);
    }

    @Test
    void coatingWater() {
        Result result = Lab.run(
                "coating-water",
                List.of(
                        at(arc(0, 1e8, 1e-9 * Math.pow(80, 0.04)), "time", 100, Unit.SECOND),
                        at(arc(0, 1e9, 1e-9), "time", 0, Unit.SECOND)));
        assertEquals(0.04, result.number("water_fraction"), 1e-6);
    }

    @Test
    void aResistanceThatIsLeftOutIsNamed() {
        Spectrum slow = arc(0, 5000, 1e-5);
        Spectrum both =
                slow.mapPoints(i -> slow.impedance(i).plus(arc(10, 100, 1e-7).impedance(i)));
        String circuit = "circuit=R0-p(R1,C1)-p(R2,C2)";
        assertTrue(warns(Lab.run("corrosion-rate", both, circuit), "leaves out R2,"));
        assertTrue(warns(Lab.run("conductivity", both, circuit, "thickness=1mm", "area=1cm2"), "leaves out R2."));
        assertEquals(
                5100,
                Lab.run("corrosion-rate", both, circuit, "resistances=R1,R2").number("polarisation_resistance"),
                1e-3);
        assertThrows(UsageException.class, () -> Lab.run("corrosion-rate", both, "resistances=R1,R1"));
        assertThrows(
                UsageException.class,
                () -> Lab.run("conductivity", both, circuit, "thickness=1mm", "area=1cm2", "boundary=R1"));
    }

    @Test
    void theFlatBandUsesTheFilesTemperature() {
        List<Spectrum> hot = Stream.of(0.0, 0.2, 0.4)
                .map(volt -> arc(20, 1e6, 1e-8 / Math.sqrt(volt + 0.5 - BOLTZMANN_EV * 600))
                        .withConditions(Conditions.NONE
                                .with("potential", volt, Unit.VOLT)
                                .with("temperature", 600, Unit.KELVIN)))
                .toList();
        assertEquals(-0.5, Lab.run("mott-schottky", hot).number("flat_band_potential"), 1e-6);
    }

    @Test
    void aStretchedCurveIsNotFittedPlainInSilence() {
        for (double beta : new double[] {0.5, 1}) {
            Path curves = Tables.write(folder, "time (s),shift (Hz)", 30, i -> {
                double time = 1e-3 * Math.pow(1.35, i);
                return new double[] {time, 3 * Math.exp(-Math.pow(time / 0.1, beta)) - 5};
            });
            assertEquals(
                    0.1,
                    Lab.run("force-relaxation", List.of(), "curves=" + curves).number("tau"),
                    1e-6);
            assertEquals(
                    beta < 1,
                    warns(Lab.run("force-relaxation", List.of(), "curves=" + curves, "stretched=false"), "stretched"));
        }
    }

    @Test
    void anImpossibleUptakeIsFlagged() {
        List<Spectrum> drying = List.of(
                at(arc(0, 1e9, 1e-9), "time", 0, Unit.SECOND), at(arc(0, 1e9, 0.9e-9), "time", 60, Unit.SECOND));
        assertTrue(warns(Lab.run("coating-water", drying), "below 0"));
    }

    @Test
    void anEmptyRangeIsAWrongCall() {
        assertThrows(UsageException.class, () -> Lab.run("corrosion-rate", arc(1, 100, 1e-6), "fmin=1k", "fmax=1"));
    }

    private static Spectrum noisy(String circuit, double... values) {
        Spectrum exact = Lab.circuit(circuit).simulate(values, new Sweep(1e6, 1, 5).frequenciesHz());
        return Lab.noisy(exact, 0.003, 1);
    }

    private static Result pellet(String circuit, double... values) {
        Result result = Lab.run("conductivity", noisy(circuit, values), "thickness=1mm", "area=1cm2");
        assertEquals(circuit, result.text("circuit"));
        return result;
    }

    /** The cell constant is 10/m. */
    @Test
    void aPelletNeedNotShowEveryPart() {
        assertEquals(10.0 / 83, pellet("R1-CPE2", 83, 3e-6, 0.83).number("conductivity_total"), 1e-3);
        assertEquals(10.0 / 13, pellet("L0-R1-CPE2", 1.5e-6, 13, 3e-5, 0.83).number("conductivity_total"), 5e-3);
        Result offset = pellet("R1-p(R2,CPE2)-CPE3", 310, 1900, 8e-9, 0.87, 3e-6, 0.83);
        assertEquals(10.0 / 310, offset.number("conductivity_bulk"), 5e-4);
        assertEquals(10.0 / 1900, offset.number("conductivity_boundary"), 5e-5);
        assertFalse(warns(offset, ""));
        assertFalse(warns(pellet("p(R1,CPE1)", 3e5, 2e-11, 1), ""));
    }

    @Test
    void theArcOfTheElectrodesOrTheBulkIsNoGrainBoundary() {
        assertTrue(warns(pellet("p(R1,CPE1)-p(R2,CPE2)", 3e4, 2e-11, 1, 6e3, 8e-6, 0.85), "too large for grain"));
        assertTrue(warns(pellet("R1-p(R2,CPE2)-CPE3", 300, 2e4, 3e-11, 1, 1e-6, 0.8), "small enough for the bulk"));
        assertTrue(warns(pellet("p(R1,CPE1)-CPE2", 4e6, 2e-11, 1, 5e-9, 0.9), "small for electrodes"));
    }

    /** A polymer's resistance follows exp(B/(T − T0)). */
    @Test
    void aBentArrheniusPlotGivesWayToTheVftLaw() {
        for (double vogelK : new double[] {0, 215}) {
            List<Spectrum> series = Stream.of(293.0, 313.0, 333.0, 353.0, 373.0)
                    .map(kelvin -> at(
                            arc(0, 3e3 * Math.exp(900 / (kelvin - vogelK)), 1e-10), "temperature", kelvin, Unit.KELVIN))
                    .toList();
            Result result =
                    Lab.run("conductivity", series, "circuit=p(R1,C1)", "law=sigma", "thickness=1mm", "area=1cm2");
            assertEquals(vogelK > 0, result.values().containsKey("vft_t0_total"));
            if (vogelK > 0) {
                assertEquals(vogelK, result.number("vft_t0_total"), 0.01);
                assertEquals(900, result.number("vft_b_total"), 0.1);
                assertEquals(10 / 3e3, result.number("vft_prefactor_total"), 1e-6);
            }
        }
    }

    @Test
    void insulatingSamplesStayOutOfThePercolationFit() {
        List<Spectrum> series = Stream.of(0.001, 0.005, 0.007, 0.01, 0.02)
                .map(p -> at(
                        noisy("p(R1,CPE1)", p > 0.0037 ? 0.06 * Math.pow(p - 0.0037, -2.1) : 1e15, 1e-10, 0.95),
                        "filler",
                        p,
                        Unit.NONE))
                .toList();
        Result result = Lab.run("nanocomposite", series);
        assertEquals(0.0037, result.number("threshold"), 2e-5);
        assertEquals(Double.NaN, result.table("points").numbers("r_tunnel")[0]);
        assertTrue(warns(Lab.run("nanocomposite", series, "percolation_from=0.4"), "from 40.00 % up"));
    }

    @Test
    void dataWithoutTheFeatureAreRefusedOrFlagged() {
        List<Spectrum> flat = Stream.of(0, 1, 2, 3)
                .map(volt -> at(arc(10, 1e6, 1e-8 + volt % 2 * 1e-11), "potential", volt, Unit.VOLT))
                .toList();
        assertThrows(InputException.class, () -> Lab.run("mott-schottky", flat));
        Spectrum dry = at(arc(0, 1e9, 1e-9), "time", 0, Unit.SECOND);
        assertThrows(InputException.class, () -> Lab.run("coating-water", List.of(dry, dry)));
        assertTrue(warns(Lab.run("corrosion-rate", noisy("rq", 22, 5e9, 3e-5, 0.9)), "does not close"));
        Path still = Tables.write(folder, "time (s),shift (Hz)", 30, i -> new double[] {i + 1, -5 + 0.01 * (i % 2)});
        assertTrue(warns(Lab.run("force-relaxation", List.of(), "curves=" + still), "shows no relaxation"));
    }

    @Test
    void aForgottenUnitIsRemarked() {
        Spectrum steel = arc(10, 26_058, 1e-5);
        assertTrue(warns(Lab.run("corrosion-rate", steel, "anodic_slope=60"), "read as 60.00 V"));
        assertTrue(warns(Lab.run("corrosion-rate", steel, "area=1"), "read as 1.000 m²"));
        assertFalse(warns(Lab.run("corrosion-rate", steel, "area=1cm2", "anodic_slope=60mV"), "read as"));
    }

    @Test
    void aWanderingTemperatureGivesNoEnergy() {
        List<Spectrum> drifting = Stream.of(0, 1, 2)
                .map(i -> at(arc(0, 1e5 - 2e3 * i, 1e-10), "temperature", 298 + 0.05 * i, Unit.KELVIN))
                .toList();
        assertFalse(Lab.run("conductivity", drifting, "circuit=p(R1,C1)", "thickness=1mm", "area=1cm2")
                .values()
                .containsKey("activation_energy_bulk"));
        assertTrue(warns(Lab.run("trend", drifting, "against=temperature"), "hardly varies"));
    }

    /** 1 mm over 1 cm² is 0.1 per cm, so 1 kΩ is 100 µS/cm. */
    @Test
    void aRangeOfConductivitiesHasItsUnit() {
        List<Spectrum> pellets = Stream.of(1e3, 1e4)
                .map(ohms -> Lab.circuit("p(R1,C1)").simulate(new double[] {ohms, 1e-8}, Lab.grid()))
                .toList();
        Result result = Lab.run("conductivity", pellets, "circuit=p(R1,C1)", "thickness=1mm", "area=1cm2");
        assertEquals(
                "The total conductivity runs from 10.0 µS/cm to 100 µS/cm.",
                result.answer().orElseThrow());
    }
}
