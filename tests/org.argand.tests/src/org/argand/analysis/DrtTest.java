package org.argand.analysis;

import static org.argand.analysis.Synthetic.logUniform;
import static org.argand.analysis.Synthetic.noisy;
import static org.argand.analysis.Synthetic.zarc;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.argand.analysis.drt.Distribution;
import org.argand.analysis.drt.Drt;
import org.argand.analysis.drt.Peak;
import org.argand.analysis.drt.SeedCircuit;
import org.argand.circuit.Circuit;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.workflow.Result;
import org.argand.formats.DataFiles;
import org.argand.tests.Checkout;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;

/** The default DRT on spectra from closed forms. */
class DrtTest {
    private static final Drt DRT = Drt.automatic();

    private final Random random = new Random(6);

    @Test
    void exactArcsAnywhereInTheBandAreRecovered() {
        for (int trial = 0; trial < 60; trial++) {
            double resistance = logUniform(random, 1e-3, 1e9);
            double series = trial % 3 == 0 ? 0 : resistance * logUniform(random, 1e-3, 10);
            double tau = logUniform(random, 1e-5, 3);
            double exponent = trial % 2 == 0 ? 1 : random.nextDouble(0.5, 1);
            List<Peak> peaks = DRT.solve(
                            Textbook.of(w -> zarc(w, resistance, tau, exponent).plus(series)))
                    .peaks();
            assertEquals(1, peaks.size(), peaks + " for n = " + exponent + ", τ = " + tau);
            DrtPitfallsTest.assertPeak(resistance, tau, peaks.getFirst());
        }
    }

    /** A Randles cell is no sum of arcs, and the terms that make up for that must not take the series resistance into the peak. */
    @Test
    void theSeriesResistanceStaysOutOfARandlesPeak() {
        Circuit randles = Lab.circuit("R0-p(R1-W1,CPE1)");
        for (int trial = 0; trial < 100; trial++) {
            double[] values = {
                45, random.nextDouble(100, 600), random.nextDouble(20, 200), random.nextDouble(2e-5, 1e-4), 0.72
            };
            SeedCircuit seed = DRT.solve(noisy(randles.simulate(values, Lab.grid()), 0.005, random))
                    .seed()
                    .orElseThrow();
            assertEquals(45, seed.values().getOrDefault("R0", 0.0), 3, seed.toString());
        }
    }

    @Test
    void noiseMakesNoPeaksAndTheErrorsCoverTheTruth() {
        Spectrum exact = Textbook.of(
                w -> zarc(w, 40, 1e-4, 0.85).plus(zarc(w, 100, 0.05, 0.7)).plus(new Complex(10, w * 1e-5)));
        int covered = 0;
        for (int trial = 0; trial < 40; trial++) {
            List<Peak> peaks = DRT.solve(noisy(exact, trial % 2 == 0 ? 0.002 : 0.02, random))
                    .peaks();
            assertEquals(2, peaks.size(), peaks.toString());
            covered += Math.abs(peaks.get(1).resistanceOhm() - 100)
                            < 2 * peaks.get(1).resistanceStderrOhm()
                    ? 1
                    : 0;
        }
        assertTrue(covered >= 34, covered + " of 40");
        assertEquals(
                List.of(),
                DRT.solve(noisy(Textbook.of(w -> Complex.real(10)), 0.01, random))
                        .peaks());
    }

    @Test
    void aDiffusionTailIsNoPeak() {
        Spectrum randles = Textbook.of(
                w -> Synthetic.parallel(new Complex(0, w).pow(-0.5).times(20).plus(100), new Complex(0, -1e5 / w))
                        .plus(10));
        for (Spectrum spectrum : List.of(randles, noisy(randles, 0.005, random))) {
            Distribution found = DRT.solve(spectrum);
            assertEquals(1, found.peaks().size());
            DrtPitfallsTest.assertPeak(100, 1e-3, found.peaks().getFirst());
            assertEquals(0.5, found.tailExponent().orElseThrow(), 0.02);
            assertTrue(found.capacitanceFarad().isEmpty());
        }
    }

    @Test
    void aRandlesCellHasOnePeakHoweverStrongItsDiffusion() {
        Circuit randles = Lab.circuit("R0-p(R1-W1,C1)");
        int single = 0;
        for (int trial = 0; trial < 60; trial++) {
            Spectrum exact = randles.simulate(new double[] {10, 100, 10 + 2.5 * trial, 1e-5}, Lab.grid());
            single += DRT.solve(noisy(exact, 0.001, random)).peaks().size() == 1 ? 1 : 0;
        }
        assertTrue(single >= 57, single + " of 60");
    }

    @Test
    void theSlowEndOfATailIsNoPeak() {
        Spectrum randles = new DataFiles(Lab.CATALOG)
                .spectra(Checkout.example("randles.csv"))
                .getFirst();
        assertEquals(1, DRT.solve(randles).peaks().size());
        assertEquals(1, DRT.lambda(1.347e-5).solve(randles).peaks().size());
    }

    @Test
    void aSkewedPeakIsOnePeak() {
        List<Peak> gerischer = DRT.solve(Textbook.of(
                        w -> new Complex(1, w * 0.1).pow(-0.5).times(20).plus(10)))
                .peaks();
        assertEquals(1, gerischer.size());
        assertEquals(20, gerischer.getFirst().resistanceOhm(), 0.2);
        // Its −Im Z is largest at ωτ = √3.
        assertEquals(0.1 / Math.sqrt(3), gerischer.getFirst().tauSeconds(), 0.01);
    }

    @Test
    void theBandMatchesTheSpreadOverRepeatedNoise() {
        Spectrum exact = Textbook.of(w -> zarc(w, 50, 0.01, 0.7).plus(10));
        SummaryStatistics heights = new SummaryStatistics();
        SummaryStatistics errors = new SummaryStatistics();
        for (int trial = 0; trial < 60; trial++) {
            Distribution found = DRT.lambda(1e-3).solve(noisy(exact, 0.005, random));
            int top = (int) Math.round(10 * Math.log10(0.01 / found.tausSeconds()[0]));
            heights.addValue(found.gammaOhm()[top]);
            errors.addValue(found.gammaStderrOhm()[top]);
        }
        assertEquals(1, errors.getMean() / heights.getStandardDeviation(), 0.25);
    }

    @Test
    void theSeedIsACircuitThatGivesTheSpectrumBack() {
        Spectrum cell = Textbook.of(w -> zarc(w, 2, 1e-3, 1)
                .plus(zarc(w, 5, 0.1, 0.8))
                .plus(new Complex(0, w).pow(-0.5))
                .plus(new Complex(1, w * 1e-6)));
        SeedCircuit seed = DRT.solve(cell).seed().orElseThrow();
        assertEquals("R0-L0-p(R1,C1)-p(R2,CPE2)-CPE3", seed.circuit());
        assertRebuilds(cell, seed);
        Result fit = Lab.run("fit", cell, "circuit=" + seed.circuit(), "start=" + seed.startText());
        assertEquals(5, fit.fits().getFirst().estimate("R2").value(), 1e-3);

        Spectrum loop = Textbook.of(
                w -> zarc(w, 100, 1e-3, 1).minus(zarc(w, 30, 1, 0.8)).plus(50));
        assertRebuilds(loop, DRT.signed(true).solve(loop).seed().orElseThrow());
        assertTrue(DRT.signed(true).solve(Textbook.loop()).seed().isEmpty());
    }

    private static void assertRebuilds(Spectrum spectrum, SeedCircuit seed) {
        Circuit circuit = Lab.circuit(seed.circuit());
        Map<String, String> values = seed.values().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().toString()));
        Spectrum rebuilt = circuit.simulate(circuit.parseValues(values), spectrum.frequenciesHz());
        for (int i = 0; i < spectrum.size(); i++) {
            assertEquals(0, rebuilt.impedance(i).minus(spectrum.impedance(i)).abs(), 1e-3 * spectrum.modulus(i));
        }
    }

    @Test
    void theOrderOfThePointsDoesNotMatter() {
        Spectrum shuffled = Synthetic.steady(
                (w, change) -> zarc(w, 50, 0.01, 0.8).plus(10), Synthetic.repeatedAndShuffled(Lab.grid(), random));
        Distribution found = DRT.solve(shuffled);
        DrtPitfallsTest.assertPeak(50, 0.01, found.peaks().getFirst());
        for (int i = 0; i < shuffled.size(); i++) {
            assertEquals(shuffled.real(i), found.rebuilt().real(i), 0.05);
        }
    }

    @Test
    void aMapFollowsAPeakAndSurvivesABadSpectrum() {
        List<Spectrum> series = new ArrayList<>();
        for (int cycle = 1; cycle <= 4; cycle++) {
            double growth = cycle;
            Spectrum spectrum =
                    Textbook.of(w -> zarc(w, 10 * growth, 0.01 * growth, 0.9).plus(5));
            series.add((cycle == 3 ? spectrum.select(i -> i < 2) : spectrum)
                    .withConditions(Conditions.NONE.with("cycle", 100 * cycle, Unit.NONE)));
        }
        Result map = Lab.run("drt-map", series, "against=cycle");
        double[] cycles = map.table("peaks").numbers("position");
        double[] resistances = map.table("peaks").numbers("resistance_ohm");
        assertEquals(3, cycles.length);
        for (int row = 0; row < cycles.length; row++) {
            assertEquals(cycles[row] / 10, resistances[row], 0.01);
        }
        assertTrue(map.notices().getFirst().text().contains("left out"));
        assertEquals("drt-map", map.plots().getFirst().id());
    }
}
