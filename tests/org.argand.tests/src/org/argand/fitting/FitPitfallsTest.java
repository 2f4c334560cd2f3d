package org.argand.fitting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.catalog.Catalog;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Result;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What goes wrong in other programs' fits. The expected figures were computed with SciPy or by hand. */
class FitPitfallsTest {
    private static final String RC = "circuit=" + Reference.RC;

    private static FittedCircuit fit(Spectrum spectrum, String... settings) {
        return Lab.run("fit", spectrum, settings).fits().getFirst();
    }

    @Test
    void gigaohmAndPicofaradAreBothRecovered() {
        Spectrum exact = Lab.circuit("p(R1,C1)").simulate(new double[] {1e9, 1e-12}, Reference.sweep());
        for (String fitter : List.of("auto", "levenberg-marquardt")) {
            FittedCircuit fit = fit(exact, "circuit=p(R1,C1)", "start=R1=100M,C1=10pF", "fitter=" + fitter);
            assertEquals(1, fit.estimate("R1").value() / 1e9, 1e-6);
            assertEquals(1, fit.estimate("C1").value() / 1e-12, 1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e6, 1e-6})
    void theReferenceFitHasTheSameRelativeErrorsAtAnyScale(double scale) {
        FittedCircuit fit = fit(Reference.alternating(scale), RC);
        assertEquals(10.0009, fit.estimate("R0").value() / scale, 5e-5);
        assertEquals(100.003, fit.estimate("R1").value() / scale, 5e-4);
        assertEquals(10.0026e-6, fit.estimate("C1").value() * scale, 5e-11);
        assertEquals(0.01695, fit.estimate("R0").stderr() / scale, 5e-6);
        assertEquals(0.1669, fit.estimate("R1").stderr() / scale, 5e-5);
        assertEquals(0.02460e-6, fit.estimate("C1").stderr() * scale, 5e-12);
    }

    @Test
    void bothChiSquaresTheWeightingAndTheMeaningOfTheErrorsAreGiven() {
        Result result = Lab.run("fit", Reference.alternating(1), RC);
        assertEquals(5.09886e-3, result.number("chi2"), 5e-9);
        assertEquals(5.15036e-5, result.number("reduced_chi2"), 5e-11);
        assertEquals(102 * Math.log(5.09886e-3 / 102) + 3 * Math.log(102), result.number("bic"), 1e-3);
        assertEquals(102 * Math.log(5.09886e-3 / 102) + 6, result.number("aic"), 1e-3);
        assertEquals("modulus weights, impedance", result.text("weighting"));
        assertEquals(1.98422, result.number("coverage_factor"), 5e-6);
        assertArrayEquals(
                new double[] {1, -0.0540, 0.1378}, result.table("correlations").numbers("R0"), 1e-4);
        assertEquals(List.of(), Reference.warnings(result));
    }

    @Test
    void twoResistorsInSeriesAreNotDeterminedButTheirSumIs() {
        FitResult fit = CircuitFit.of(Lab.circuit("R0-R2-p(R1,C1)")).fit(Reference.alternating(1));
        for (String name : List.of("R0", "R2")) {
            assertEquals(
                    FittedCircuit.Status.UNDETERMINED,
                    fit.fitted().estimate(name).status());
            assertEquals(Double.POSITIVE_INFINITY, fit.quantity(name).stderr());
        }
        assertEquals(0.1669, fit.quantity("R1").stderr(), 2e-3);
        assertEquals(
                0.01695, fit.estimates().derived(Unit.OHM, p -> p[0] + p[1]).stderr(), 2e-4);
        assertTrue(fit.notices().getFirst().text().contains("R0, R2"));
    }

    @ParameterizedTest
    @CsvSource({"1e-11, 0", "1e-11, 0.005", "1e3, 0", "1e3, 0.005"})
    void anArcFarOutsideTheRangeNeverHasATinyError(double capacitance, double noise) {
        Spectrum exact = Lab.circuit(Reference.RC).simulate(new double[] {10, 100, capacitance}, Reference.sweep());
        FittedCircuit.Estimate arc =
                fit(RandomCell.noisy(exact, noise, new Random(2)), RC).estimate("R1");
        assertEquals(FittedCircuit.Status.UNDETERMINED, arc.status());
        assertTrue(arc.stderr() > arc.value());
    }

    @Test
    void aParameterOnALimitIsFlagged() {
        Result result = Lab.run("fit", Reference.alternating(1), RC, "bounds=R1=:90");
        assertEquals(90, result.fits().getFirst().estimate("R1").value(), 1e-12);
        assertEquals(
                FittedCircuit.Status.AT_BOUND,
                result.fits().getFirst().estimate("R1").status());
        assertTrue(Lab.warns(result, "R1 ended on its limit"));
    }

    @Test
    void aFixedParameterStaysExactAndIsNotCounted() {
        String circuit = "R0-p(R1-Wo1,CPE1)";
        Spectrum exact = Lab.circuit(circuit).simulate(new double[] {10, 100, 300, 3, 1e-5, 0.83}, Lab.grid());
        Spectrum data = RandomCell.noisy(exact, 0.002, new Random(1));
        for (String[] held : new String[][] {{"CPE1_1", "0.83"}, {"Wo1_1", "3"}}) {
            Result result = Lab.run(
                    "fit",
                    data,
                    "circuit=" + circuit,
                    "fix=" + held[0] + "=" + held[1],
                    "start=Wo1_0=1k",
                    "bounds=CPE1_0=1u:100u");
            FittedCircuit fit = result.fits().getFirst();
            assertEquals(Double.parseDouble(held[1]), fit.estimate(held[0]).value());
            assertEquals(0, fit.estimate(held[0]).stderr());
            assertEquals(300, fit.estimate("Wo1_0").value(), 3);
            assertEquals(1e-5, fit.estimate("CPE1_0").value(), 1e-7);
            assertEquals(fit.chi2() / (2 * 71 - 5), result.number("reduced_chi2"), 1e-18);
        }
    }

    @Test
    void everyRunAndThreadCountGivesTheSameAnswer() {
        List<Spectrum> copies = Collections.nCopies(4, Reference.alternating(1));
        Set<FittedCircuit> answers = new HashSet<>();
        for (int threads : new int[] {1, 3}) {
            Job.of(Context.of(Lab.CATALOG).withThreads(threads), "fit", Map.of("circuit", "R0-p(R1,CPE1)-p(R2,C2)"))
                    .runAll(
                            copies,
                            outcome -> answers.addAll(
                                    ((Outcome.Done) outcome).result().fits()));
        }
        assertEquals(1, answers.size());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"auto", "levenberg-marquardt", "nelder-mead", "particle-swarm", "evolution", "evolution-lm"})
    void aStepIntoOverflowIsRejected(String fitter) {
        Catalog catalog = PlugInElements.catalog();
        FittedCircuit fit = Job.of(
                        Context.of(catalog),
                        "fit",
                        Map.of("circuit", "R0-p(Brittle1,C1)", "fitter", fitter, "bounds", "R0=1:20"))
                .run(List.of(Reference.alternating(1)))
                .fits()
                .getFirst();
        assertEquals(100, fit.estimate("Brittle1").value(), 0.5);
        assertEquals(10, fit.estimate("R0").value(), 0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"R0-p(R1,CPE1)-p(R2,CPE2)", "R0-p(R1,CPE1)-p(CPE2,R2)"})
    void arcOneIsTheFastestWhateverTheSeedOrTheStart(String text) {
        Spectrum data = Lab.circuit("R0-p(R1,CPE1)-p(R2,CPE2)")
                .simulate(new double[] {5, 20, 1e-2, 0.9, 300, 1e-6, 0.7}, Lab.grid());
        CircuitFit plan = CircuitFit.of(Lab.circuit(text));
        for (int seed = 0; seed < 6; seed++) {
            assertEquals(
                    300,
                    plan.in(Context.of(Lab.CATALOG).withSeed(seed)).fit(data).value("R1"),
                    1e-4);
        }
        assertEquals(300, plan.start("R1", 20).start("CPE1_0", 1e-2).fit(data).value("R1"), 1e-4);
        assertEquals(
                20,
                plan.fix("CPE1_1", 0.9).fit(data).value("R1"),
                1e-4,
                "arcs that the user told apart keep their names");
    }

    @Test
    void arcsInSeriesAndTheirLadderTie() {
        Spectrum exact = Lab.circuit("p(R1,C1)-p(R2,C2)").simulate(new double[] {100, 1e-6, 200, 1e-4}, Lab.grid());
        FittedCircuit ladder = fit(exact, "circuit=p(C1,R1-p(R2,C2))");
        assertArrayEquals(
                new double[] {0.990099, 102.0049, 197.9951, 100.0175},
                new double[] {ladder.values()[0] * 1e6, ladder.values()[1], ladder.values()[2], ladder.values()[3] * 1e6
                },
                1e-4);
        for (Spectrum data : List.of(exact, RandomCell.noisy(exact, 0.003, new Random(1)))) {
            assertEquals(
                    fit(data, "circuit=p(R1,C1)-p(R2,C2)").bic(),
                    fit(data, "circuit=p(C1,R1-p(R2,C2))").bic(),
                    1e-6);
            Result suggested = Lab.run("suggest", data);
            assertEquals("p(R1,C1)-p(R2,C2)", suggested.fits().getFirst().circuit());
            assertTrue(suggested.notices().stream()
                    .anyMatch(notice -> notice.text().contains("ties with")));
            assertTrue(suggested.fits().stream()
                    .skip(1)
                    .allMatch(other -> other.bic() > suggested.fits().getFirst().bic() + 1e-3));
        }
    }

    @Test
    void onlyThePointsUsedAreStoredAndCounted() {
        Spectrum whole = Reference.alternating(1);
        Spectrum spoilt = whole.mapPoints(k -> whole.impedance(k).times(k < 10 || k == 30 ? 2 : 1));
        Spectrum rest = whole.select(k -> k >= 10 && k != 30);
        Result result = Lab.run("fit", spoilt, RC, "fmax=10kHz", "mask=100Hz");
        assertEquals(40, result.number("points"));
        assertEquals(fit(rest, RC), result.fits().getFirst());
        assertEquals(
                Arrays.stream(rest.frequenciesHz()).boxed().toList(),
                result.fits().getFirst().frequenciesHz());
        assertTrue(Lab.warns(Lab.run("fit", whole, RC, "mask=111"), "matches no point"));
    }

    @Test
    void theThreeResistancesOfACellHaveThreeNames() {
        Spectrum cell = Lab.circuit("L0-R0-p(R1,C1)").simulate(new double[] {0.5e-6, 0.02, 0.01, 0.1}, Lab.grid());
        Result result = Lab.run("fit", cell, "circuit=L0-R0-p(R1,C1)");
        assertEquals(0.02, result.number("ohmic_resistance"), 1e-9);
        assertEquals(0.0205, result.number("crossing_resistance"), 1e-8);
        assertEquals(693.74, result.number("crossing_frequency"), 0.005);
        assertEquals(0.020247, result.number("resistance_1khz"), 5e-7);
    }

    @ParameterizedTest
    @CsvSource({"fit, 0", "fit, 2", "suggest, 0", "suggest, 2"})
    void tooFewPointsGetAPlainMessage(String workflow, int points) {
        Spectrum few = Reference.alternating(1).select(k -> k < points);
        String[] settings = "fit".equals(workflow) ? new String[] {RC} : new String[0];
        assertTrue(assertThrows(InputException.class, () -> Lab.run(workflow, few, settings))
                .getMessage()
                .contains("at least 3 points"));
    }

    /** The same form stands for a slow loop, which is a resistance at the crossing, and for lossy leads, which are not. */
    @Test
    void theOhmicResistanceIncludesASlowLoopButNotLossyLeads() {
        String circuit = "L0-R0-p(R1,C1)-p(R2,L2)";
        Spectrum loop = Lab.circuit(circuit).simulate(new double[] {5e-8, 0.002, 0.05, 0.1, 0.008, 0.01}, Lab.grid());
        assertEquals(0.01, Lab.run("fit", loop, "circuit=" + circuit).number("ohmic_resistance"), 1e-7);
        Spectrum leads = Lab.circuit(circuit).simulate(new double[] {5e-8, 0.01, 0.05, 0.1, 0.03, 2e-7}, Lab.grid());
        assertEquals(0.01, Lab.run("fit", leads, "circuit=" + circuit).number("ohmic_resistance"), 1e-7);
    }
}
