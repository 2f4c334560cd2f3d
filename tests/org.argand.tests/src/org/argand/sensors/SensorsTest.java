package org.argand.sensors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.workflow.Result;
import org.argand.formats.DataFiles;
import org.argand.tests.Checkout;
import org.argand.tests.Lab;
import org.argand.tests.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SensorsTest {
    private static final double[] BAND = new Sweep(3e7, 2e4, 15).frequenciesHz();

    @TempDir
    Path folder;

    private static Complex across(Complex z, double frequencyHz, double farad) {
        return z.reciprocal()
                .plus(Complex.ofFrequency(frequencyHz).times(farad))
                .reciprocal();
    }

    private static Complex layer(double f, double... p) {
        return across(across(Complex.real(p[3]), f, p[1]).plus(p[2]), f, p[0])
                .plus(Complex.ofFrequency(f).pow(-p[5]).times(1 / p[4]));
    }

    /** Weber's tables 1 and 2, in pF, kΩ and 1e-12. */
    @ParameterizedTest
    @CsvSource({
        "7.3,1150,20.6,3.04,6.85,0.996",
        "7.67,1250,17.9,2.08,6.89,0.996",
        "7.97,1340,15.6,1.63,6.92,0.995",
        "8.03,1230,15.3,1.91,6.91,0.995",
        "7.58,915,5.53,1.7,7,0.995",
        "8.07,884,4.57,1.73,7,0.995",
        "8.1,894,4.31,1.65,7.01,0.995",
        "8.2,903,4.16,1.62,7.01,0.995"
    })
    void recoversThePapersTables(double c1, double c2, double r1, double r2, double q, double n) {
        double[] truth = {c1 * 1e-12, c2 * 1e-12, r1 * 1e3, r2 * 1e3, q * 1e-12, n};
        assertLayer(truth, Lab.run("liquid-layer", Spectrum.of(BAND, f -> layer(f, truth))));
    }

    private static void assertLayer(double[] truth, Result result) {
        List<String> keys = List.of("c1", "c2", "r1", "r2", "q", "n");
        for (int i = 0; i < truth.length; i++) {
            assertEquals(1, result.number(keys.get(i)) / truth[i], 1e-4, keys.get(i));
        }
    }

    @Test
    void compensatesAndDropsABadPoint() {
        double[] truth = {7.3e-12, 1150e-12, 20.6e3, 3.04e3, 6.85e-12, 0.996};
        assertEquals(
                0, layer(1e6, truth).minus(new Complex(10966.548, -35026.201)).abs(), 2e-3);
        Path open = Tables.write(folder, "f (Hz),Zre (ohm),Zim (ohm)", BAND.length, i ->
                new double[] {BAND[i], 0, -1 / (2 * Math.PI * BAND[i] * 2e-12)});
        Result result = Lab.run(
                "liquid-layer",
                Spectrum.of(BAND, f -> across(layer(f, truth), f, 2e-12).times(f == BAND[20] ? 1.1 : 1)),
                "open=" + open);
        assertEquals(1, result.number("dropped_points"));
        assertLayer(truth, result);
    }

    private static Spectrum wall(double r0) {
        return Spectrum.of(
                new Sweep(3e6, 1e6, 20).frequenciesHz(),
                f -> new Complex(0.012, -1).times(1 / (2 * Math.PI * f * 7e-12)).plus(r0));
    }

    /** The thickness table is the paper's, at 9.53 mS/cm. */
    @Test
    void theLineTellsAFilmItsThicknessAndItsConductivity() throws IOException {
        String thickness = "calibration="
                + Files.writeString(
                        folder.resolve("d.csv"), "thickness (mm),R0 (ohm)\n0.25,400\n1,287\n3,251\n6,241\n");
        Result film = Lab.run("liquid-line", wall(287), thickness, "full_r0=241");
        assertEquals(287, film.number("r0"), 1e-6);
        assertEquals(0.012, film.number("dissipation"), 1e-12);
        assertEquals(1e-3, film.number("thickness"), 1e-9);
        assertEquals("film", film.text("state"));
        Result full = Lab.run("liquid-line", wall(240), thickness, "full_r0=241");
        assertEquals("full", full.text("state"));
        assertEquals(Double.NaN, full.number("thickness"));
        Path conductivity = Files.writeString(
                folder.resolve("s.csv"), "conductivity (mS/cm),R0 (ohm)\n10,1139\n100,113.9\n1000,11.39\n");
        assertEquals(
                2,
                Lab.run("liquid-line", wall(569.5), "calibration=" + conductivity)
                        .number("conductivity"),
                1e-6);
    }

    private static Spectrum probe(double siemens, double strayF) {
        return Spectrum.of(
                new Sweep(1e8, 1e3, 40).frequenciesHz(),
                f -> across(
                        Complex.ofFrequency(f)
                                .times(1e-12)
                                .reciprocal()
                                .times(2)
                                .plus(1 / siemens),
                        f,
                        strayF));
    }

    @Test
    void theTrackingFrequencyHasTheFlattestPhase() {
        Spectrum spectrum = probe(1e-7, 1e-15);
        int flattest = IntStream.range(0, spectrum.size())
                .reduce((a, b) ->
                        spectrum.impedance(a).arg() > spectrum.impedance(b).arg() ? a : b)
                .orElseThrow();
        for (Result result : List.of(
                Lab.run("contactless", spectrum),
                Lab.run("contactless", List.of(), "resistance=10M", "access_capacitance=1p", "stray_capacitance=1f"))) {
            assertEquals(1e-7 / (Math.PI * 1e-12), result.number("plateau_low"), 0.1);
            assertEquals(1, result.number("tracking_frequency") / spectrum.frequencyHz(flattest), 0.03);
        }
    }

    @Test
    void theLightProbeOnASparseSweep() {
        List<Spectrum> spectra = Stream.of(0.0, 1e-6, 1e-5, 1e-4)
                .map(watt -> probe(2e-9 + 1e-7 * Math.pow(watt, 0.4), 5e-15)
                        .select(i -> i % 20 == 0)
                        .withConditions(Conditions.NONE.with("power", watt, Unit.WATT)))
                .toList();
        Result result = Lab.run("light-probe", spectra);
        assertEquals(0.4, result.number("exponent"), 1e-4);
        assertEquals(1e-7, result.number("alpha"), 1e-10);
    }

    @Test
    void anArcIsNotTakenForTheLine() {
        Spectrum arc = Spectrum.of(new Sweep(1e3, 1, 10).frequenciesHz(), f -> across(Complex.real(100), f, 1e-5));
        assertTrue(Lab.run("liquid-line", arc).notices().stream()
                .anyMatch(notice -> notice.text().startsWith("D is negative")));
    }

    @Test
    void theLightProbesPowerLaw() {
        List<Spectrum> spectra = Stream.of(1e-4, 0.0, 1e-6, 1e-2)
                .map(watt -> probe(1e-8 + 3e-7 * Math.pow(watt, 0.5), 1e-13)
                        .withConditions(Conditions.NONE.with("power", watt, Unit.WATT)))
                .toList();
        Result result = Lab.run("light-probe", spectra);
        assertEquals(0.5, result.number("exponent"), 1e-4);
        assertEquals(3e-7, result.number("alpha"), 1e-10);
    }

    private static Spectrum fuel(double permittivity) {
        return Spectrum.of(
                new Sweep(1e3, 0.1, 5).frequenciesHz(), f -> across(Complex.real(1e10), f, 11.3515e-12 * permittivity));
    }

    @Test
    void thePermittivityInThePapersCell() {
        Result result = Lab.run("permittivity", fuel(2.5), "area=25 cm2", "thickness=1.95 mm");
        assertEquals(11.3515e-12, result.number("empty_capacitance"), 1e-16);
        assertEquals(2.5, result.number("permittivity"), 1e-4);
        assertEquals(1 / (2 * Math.PI * 10 * 11.3515e-12 * 1e10), result.number("loss"), 1e-5);
    }

    @Test
    void waterInFuelKnowsItsLimits() {
        List<Spectrum> spectra = new ArrayList<>();
        double[] contents = {40, 160, 281, 401, 522, 642, 763, 1000, 1500};
        for (int i = 0; i < contents.length; i++) {
            spectra.add(fuel(2 + 0.005 * Math.min(800, contents[i]) + (i % 2 == 0 ? 0.01 : -0.01))
                    .withConditions(Conditions.NONE.with("water", contents[i] * 1e-6, Unit.NONE)));
        }
        List.of(2.5, 3.0, 4.0, 6.01, 1.5).forEach(permittivity -> spectra.add(fuel(permittivity)));
        Result result = Lab.run("water-in-fuel", spectra, "area=25 cm2", "thickness=1.95 mm");
        assertEquals(800, result.number("saturation_limit"), 5);
        assertEquals(3.3 * 0.0117 / 0.005, result.number("detection_limit"), 0.3);
        Table samples = result.table("samples");
        assertEquals(
                List.of("pass", "cannot tell", "fail", "fail", "cannot tell"),
                samples.column("verdict").stream().map(Value::display).toList());
        assertEquals(400, samples.numbers("water")[2], 1);
        assertEquals(Double.NaN, samples.numbers("water")[3]);
    }

    @Test
    void aUnitWithASlashStaysWhole() {
        assertEquals(
                40e-6,
                new DataFiles(Lab.CATALOG)
                        .spectra(Checkout.example("sensors/fuels.csv"))
                        .getFirst()
                        .conditions()
                        .number("water")
                        .orElseThrow(),
                1e-15);
    }

    @Test
    void soilMoistureFollowsItsPowerLaw() {
        List<Spectrum> spectra = Stream.of(0.05, 0.1, 0.3, 0.2)
                .map(moisture -> {
                    double ohm = 50 * Math.pow(moisture, -1.8);
                    Spectrum spectrum = Spectrum.of(
                            new Sweep(1e7, 10, 6).frequenciesHz(),
                            f -> Complex.ofFrequency(f)
                                    .pow(0.7)
                                    .times(1e-7)
                                    .plus(1 / ohm)
                                    .reciprocal()
                                    .plus(across(Complex.real(ohm / 3), f, 1e-10)));
                    return moisture == 0.2
                            ? spectrum
                            : spectrum.withConditions(Conditions.NONE.with("moisture", moisture, Unit.NONE));
                })
                .toList();
        Result result = Lab.run("soil-moisture", spectra);
        assertEquals(-1.8, result.number("exponent"), 1e-5);
        assertEquals(0.2, result.table("estimates").numbers("moisture")[0], 1e-5);
        assertEquals(0.7, result.table("fits").numbers("n")[0], 1e-5);
    }

    @Test
    void aLossyPermittivityOnASparseSweep() {
        Spectrum cell = Spectrum.of(
                new Sweep(1e6, 10, 2).frequenciesHz(), f -> across(Complex.real(1e10), f, 2.5 * 8.8541878e-13));
        Result result = Lab.run("permittivity", cell, "area=1cm2", "thickness=1mm", "frequency=13");
        assertEquals(2.5, result.number("permittivity"), 1e-6);
        assertEquals(1e-10 / (2 * Math.PI * 13 * 8.8541878e-13), result.number("loss"), 1e-6);
    }

    private static Spectrum with(Spectrum spectrum, String condition, double value) {
        return spectrum.withConditions(Conditions.NONE.with(condition, value, Unit.NONE));
    }

    @Test
    void waterInPerCentWithoutTheUnitIsRemarked() {
        List<Spectrum> fuels = Stream.of(0.005, 0.02, 0.05)
                .map(percent -> with(fuel(2.2 + 30 * percent), "water", percent))
                .toList();
        assertTrue(Lab.warns(Lab.run("water-in-fuel", fuels, "area=25cm2", "thickness=2mm"), "per cent"));
    }

    @Test
    void spectraThatDoNotShowTheFeatureGiveNoSilentNumbers() {
        Spectrum soil = Lab.circuit("p(R1,CPE1)-p(R2,C2)").simulate(new double[] {2e3, 2e-8, 0.75, 400, 5e-11}, BAND);
        List<Spectrum> alike = Stream.of(0.1, 0.2, 0.3)
                .map(moisture -> with(soil, "moisture", moisture))
                .toList();
        assertTrue(Lab.warns(Lab.run("soil-moisture", alike), "no estimates"));
        Spectrum bare = Lab.circuit("R0-p(R1,C1)-p(R2,C2)").simulate(new double[] {500, 100, 1e-9, 100, 2e-8}, BAND);
        assertTrue(Lab.warns(Lab.run("liquid-layer", bare), "no capacitive wall"));
    }

    @Test
    void aSaturatingProbeFollowsNoPowerLaw() {
        List<Spectrum> lit = Stream.of(0.0, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2)
                .map(watt -> probe(1e-8 + 1e-8 * watt / (watt + 2e-5), 3e-13)
                        .withConditions(Conditions.NONE.with("power", watt, Unit.WATT)))
                .toList();
        assertTrue(Lab.warns(Lab.run("light-probe", lit), "no power law"));
    }

    /** 25 cm² are a disc of 56.419 mm. */
    @Test
    void thePlatesMayBeRound() {
        assertEquals(
                2.5,
                Lab.run("permittivity", fuel(2.5), "diameter=56.419mm", "thickness=1.95mm")
                        .number("permittivity"),
                1e-4);
    }

    @Test
    void aBandLeavesOutWhatTheModelLacks() {
        Spectrum exact = Lab.circuit("p(C1-R1,C2)").simulate(new double[] {6.5e-12, 47e3, 1.1e-13}, BAND);
        Spectrum spoilt = exact.mapPoints(i -> exact.impedance(i).times(exact.frequencyHz(i) < 1e5 ? 2 : 1));
        assertEquals(47e3, Lab.run("contactless", spoilt, "fmin=200k").number("resistance"), 1);
    }
}
