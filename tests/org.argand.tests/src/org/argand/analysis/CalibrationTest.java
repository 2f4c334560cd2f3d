package org.argand.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.argand.analysis.calibration.Calibration;
import org.argand.analysis.calibration.Calibrator;
import org.argand.analysis.calibration.Groups;
import org.argand.analysis.trend.Variable;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Result;
import org.argand.formats.DataFiles;
import org.argand.tests.Checkout;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrationTest {
    private final SimulatedCells cells = new SimulatedCells();

    private static Calibration calibrate(List<Spectrum> spectra, String target) {
        return new Calibrator(spectra, Variable.condition(spectra, target), Groups.of(spectra, "sample"))
                .run(Context.of(Lab.CATALOG))
                .calibration();
    }

    /** The arc's 3 % scatter is 0.03·(1 + wear) in wear, which no estimator can remove: a mean error near 0.036. */
    @Test
    void errorsAndIntervalsHoldForNewCells(@TempDir Path folder) {
        Path file = folder.resolve("wear.json");
        double claimed = 0;
        double found = 0;
        double coverage = 0;
        // One calibration on five cells can be lucky or unlucky; the claims are about the average.
        int rounds = 6;
        for (int round = 0; round < rounds; round++) {
            Result made = Lab.run("calibrate", cells.worn(5), "target=wear", "level=0.9", "save=" + file);
            assertEquals("usable", made.text("verdict"));
            assertEquals(0.3, made.number("guess_mae"), 1e-9);
            Result applied = Lab.run("estimate", cells.worn(20), "calibration=" + file);
            claimed += made.number("mae") / rounds;
            found += applied.number("mae") / rounds;
            coverage += applied.number("coverage") / rounds;
        }
        // Four cells extrapolate to a fifth worse than five do to a sixth, so the claim errs on the safe side.
        assertTrue(claimed > 0.9 * found && claimed < 2 * found, claimed + " against " + found);
        assertEquals(0.036, found, 0.01);
        assertEquals(0.9, coverage, 0.08);
    }

    @Test
    void aLeftOutCellsLabelsHaveNoSayInItsEstimates() {
        List<Spectrum> spectra = cells.worn(4);
        List<Spectrum> relabelled = new ArrayList<>(spectra);
        for (int i = 0; i < 6; i++) {
            relabelled.set(
                    i, spectra.get(i).withConditions(spectra.get(i).conditions().with("wear", 7 - i, Unit.NONE)));
        }
        assertArrayEquals(firstCell(spectra), firstCell(relabelled));
    }

    private static double[] firstCell(List<Spectrum> spectra) {
        return Arrays.copyOf(
                Lab.run("calibrate", spectra, "target=wear").table("left_out").numbers("estimate"), 6);
    }

    @Test
    void saysSoWhenTheSpectraCannotTell() {
        List<Spectrum> spectra = cells.worn(6);
        Calibration calibration = calibrate(spectra, "luck");
        assertFalse(calibration.accuracy().beatsGuessing());
        assertTrue(calibration.estimate(spectra.getFirst()).cannotTell());
    }

    /** Like an iron phosphate cell, whose spectrum hardly changes above 30 % charge. */
    @Test
    void cannotTellOnlyWhereTheResponseIsFlat() {
        List<Spectrum> spectra = new ArrayList<>();
        for (int i = 0; i < 6 * 11; i++) {
            double soc = i % 11 / 10.0;
            spectra.add(cells.arc(
                    1,
                    2 + 5 * Math.max(0, 0.3 - soc),
                    Conditions.NONE.with("sample", "c" + i / 11).with("soc", soc, Unit.NONE)));
        }
        Calibration calibration = calibrate(spectra, "soc");
        Calibration.Reading low = calibration.estimate(cells.arc(1, 3, Conditions.NONE));
        assertEquals(0.1, low.estimate().value(), 0.03);
        assertFalse(low.cannotTell());
        assertTrue(calibration.estimate(cells.arc(1, 2, Conditions.NONE)).cannotTell());
    }

    @Test
    void warnsOutsideTheCalibratedDomain() {
        Calibration calibration = calibrate(cells.worn(6), "wear");
        assertEquals(
                List.of(),
                calibration.estimate(cells.arc(1.1, 3, Conditions.NONE)).outside());
        assertTrue(calibration
                .estimate(cells.arc(2, 3, Conditions.NONE))
                .outside()
                .contains("spectrum unlike the calibrated ones"));
        assertTrue(calibration
                .estimate(cells.arc(1.1, 4.6, Conditions.NONE))
                .outside()
                .contains("estimate outside the calibrated range"));
        Spectrum cold = cells.arc(1.1, 3, Conditions.NONE.with("temperature", 273, Unit.KELVIN));
        assertEquals(
                List.of("temperature unlike the calibrated ones"),
                calibration.estimate(cold).outside());
        assertThrows(InputException.class, () -> calibration.estimate(cold.select(i -> i < 5)));
    }

    @Test
    void aSpectrumBetweenTwoLevelsIsInsideTheDomain() {
        List<Spectrum> levels = new DataFiles(Lab.CATALOG).spectra(Checkout.example("series/salt.csv"));
        Spectrum between = new DataFiles(Lab.CATALOG)
                .spectra(Checkout.example("series/salt-unknown.csv"))
                .getFirst();
        Calibration.Reading reading = calibrate(levels, "concentration").estimate(between);
        assertEquals(List.of(), reading.outside());
        assertEquals(2.6, reading.estimate().value(), 0.05);
    }

    @Test
    void theFileKeepsEveryDigitAndRefusesDamage(@TempDir Path folder) throws IOException {
        List<Spectrum> spectra = cells.worn(3);
        Calibration calibration = calibrate(spectra, "wear");
        Path file = folder.resolve("c.json");
        calibration.save(file);
        assertEquals(
                calibration.estimate(spectra.get(2)), Calibration.load(file).estimate(spectra.get(2)));
        String text = Files.readString(file);
        for (String damaged : List.of(
                "",
                "[]",
                text.substring(0, text.length() / 2),
                text.replace("\"version\" : 1", "\"version\" : 2"),
                text.replace("\"weights\" : [", "\"weights\" : [ 1,"),
                text.replace("cartesian", "polar"))) {
            Files.writeString(file, damaged);
            assertTrue(assertThrows(InputException.class, () -> Calibration.load(file))
                    .getMessage()
                    .startsWith(file.toString()));
        }
    }

    @Test
    void refusesWhatCannotBeValidated() {
        assertThrows(InputException.class, () -> Lab.run("calibrate", cells.worn(2), "target=wear", "group=sample"));
        assertThrows(InputException.class, () -> Lab.run("calibrate", cells.worn(3), "target=temperature"));
        assertThrows(InputException.class, () -> Lab.run("calibrate", cells.worn(3), "target=absent"));
    }

    @Test
    void nearlyEqualTemperaturesAreOneLevel() {
        Groups levels =
                Groups.levels(Variable.of("t", "T", Unit.KELVIN, new double[] {255.6, 255.9, 275.1, 275.3, 298, 300}));
        assertEquals(3, levels.count());
        assertEquals(levels.names().get(2), levels.names().get(3));
    }

    @Test
    void mistakenLabelsAndOptionsAreNamed() {
        List<Spectrum> decades = new ArrayList<>(Stream.of(0.1, 1.0, 10.0, 100.0)
                .map(c -> Spectrum.of(new double[] {100, 1}, f -> Complex.real(1 / c))
                        .withConditions(Conditions.NONE.with("c", c, Unit.NONE).with("sample", "s" + c)))
                .toList());
        assertTrue(Lab.warns(Lab.run("calibrate", decades, "target=c"), "logarithm"));
        assertThrows(UsageException.class, () -> Lab.run("pca", decades, "group=sample"));
        decades.add(decades.getFirst().withConditions(Conditions.NONE.with("c", "unknown")));
        assertTrue(assertThrows(InputException.class, () -> Lab.run("calibrate", decades, "target=c"))
                .getMessage()
                .contains("as 'unknown'"));
    }
}
