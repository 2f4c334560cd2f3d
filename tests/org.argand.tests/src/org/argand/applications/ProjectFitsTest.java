package org.argand.applications;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.argand.analysis.correction.Corrections;
import org.argand.core.Conditions;
import org.argand.core.Notice;
import org.argand.core.Origin;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.circuit.CurrentFit;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.ProjectDocument;
import org.argand.tests.Lab;
import org.argand.tests.Printed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workflows work from the fits that their inputs have in a project, and say so. */
class ProjectFitsTest {
    private static final String PELLET = "p(R1,CPE1)-p(R2,CPE2)-CPE3";
    private static final String[] SIZE = {"thickness=1mm", "area=1cm2"};
    /** Thickness over area, in 1/m. */
    private static final double CELL_CONSTANT = 10;

    private static Spectrum simulated(String circuit, int index, double... values) {
        return Lab.noisy(Lab.circuit(circuit).simulate(values, new Sweep(0.1, 1e7, 5).frequenciesHz()), 0.005, index)
                .withOrigin(new Origin("s" + index, 0, "", false))
                .withConditions(Conditions.NONE.with(Conditions.TEMPERATURE, 300 + 20 * index, Unit.KELVIN));
    }

    private static List<Spectrum> pellets() {
        return IntStream.range(0, 4)
                .mapToObj(
                        i -> simulated(PELLET, i, 1e4 / (1 + i), 1e-10, 0.9, 5e4 / (1 + 2 * i), 1e-8, 0.85, 1e-5, 0.8))
                .toList();
    }

    private static Spectrum fitted(Spectrum spectrum, String... settings) {
        Result fit = Lab.run("fit", spectrum, settings);
        Map<String, String> given = fit.provenance().orElseThrow().settings();
        return spectrum.withCurrentFit(
                new CurrentFit(spectrum.origin().name(), fit.fits().getFirst(), given, given));
    }

    private static List<Spectrum> withRepair(String... repair) {
        List<Spectrum> series = new ArrayList<>(pellets());
        series.replaceAll(one -> fitted(one, "circuit=" + PELLET));
        series.set(1, fitted(series.get(1), with(repair, "circuit=" + PELLET)));
        return series;
    }

    private static String[] with(String[] some, String... more) {
        List<String> all = new ArrayList<>(List.of(some));
        all.addAll(List.of(more));
        return all.toArray(String[]::new);
    }

    private static FittedCircuit current(Spectrum spectrum) {
        return spectrum.currentFit().orElseThrow().fit();
    }

    private static boolean notes(Result result, String words) {
        return result.notices().stream()
                .anyMatch(notice ->
                        notice.level() == Notice.Level.INFO && notice.text().contains(words));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"fix=CPE1_1=1", "weights=unit", "tie=CPE1_1=CPE2_1", "fmax=100k", "loss=huber", "bounds=R1=6k:9k"
            })
    void conductivityReadsARepairedFit(String repair) {
        List<Spectrum> series = withRepair(repair);
        Result result = Lab.run("conductivity", series, SIZE);
        assertArrayEquals(
                series.stream()
                        .mapToDouble(one ->
                                CELL_CONSTANT / current(one).estimate("R1").value())
                        .toArray(),
                result.table("conductivities").numbers("bulk"),
                1e-12);
        assertTrue(
                notes(result, "current fit of s0, s1, s2, s3"), result.notices().toString());
        assertEquals(current(series.get(1)).chi2(), result.table("current_fits").numbers("chi2")[1]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fix=CPE1_1=1", "weights=unit", "tie=CPE1_1=CPE2_1", "fmax=100k", "loss=cauchy"})
    void aFitKeepsItsErrors(String repair) {
        Spectrum one = withRepair(repair).get(1);
        FittedCircuit restored = Lab.run("conductivity", one, SIZE).fits().getFirst();
        assertEquals(current(one).frequenciesHz(), restored.frequenciesHz());
        for (FittedCircuit.Estimate stored : current(one).estimates()) {
            assertEquals(stored.status(), restored.estimate(stored.name()).status());
            assertEquals(stored.stderr(), restored.estimate(stored.name()).stderr(), 0.01 * stored.stderr());
        }
    }

    @Test
    void theTerminalReadsTheFitFromAProjectFileButNotAnApplicationsOwn(@TempDir Path folder) {
        ProjectDocument document = ProjectDocument.create();
        document.edit("Import", editor -> editor.addDataset("pellet", pellets().getFirst()));
        List<Dataset> data = document.project().datasets();
        Result own = Lab.run("conductivity", data.getFirst().used(), SIZE);
        document.edit("Run", editor -> editor.addResult("Conductivity", own, data));
        assertTrue(((Spectrum) document.project().input(data.getFirst()))
                .currentFit()
                .isEmpty());

        Result repair = Lab.run("fit", data.getFirst().used(), "circuit=" + PELLET, "fix=R1=8k");
        document.edit("Fit", editor -> editor.addResult("Fit", repair, data));
        Path file = folder.resolve("pellet.argand");
        document.saveAs(file);
        String printed = Printed.by("conductivity", file, "--thickness", "1mm", "--area", "1cm2")
                .succeeded()
                .out();
        assertTrue(printed.contains("12.5 µS/cm for the bulk") && printed.contains("current fit of pellet."), printed);
    }

    @Test
    void aBatteryStudyTakesARepairInItsOwnModel() {
        List<Spectrum> cells = new ArrayList<>(IntStream.range(0, 3)
                .mapToObj(i -> Lab.noisy(
                                Lab.circuit("R0-p(R1,CPE1)")
                                        .simulate(
                                                new double[] {0.02, 0.03 + 0.01 * i, 1, 0.85},
                                                new Sweep(0.1, 1e4, 5).frequenciesHz()),
                                0.002,
                                i)
                        .withConditions(Conditions.NONE.with(Conditions.CYCLE, i, Unit.NONE)))
                .toList());
        String[] study = {"against=cycle", "arcs=1", "diffusion=none"};
        String circuit = Lab.run("battery-study", cells, study).text("circuit");
        cells.set(1, fitted(cells.get(1), "circuit=" + circuit, "fix=R0=20.1m"));
        assertEquals(
                0.0201, Lab.run("battery-study", cells, study).table("points").numbers("r_ohmic")[1], 1e-12);
    }

    @Test
    void theFitsCanBeTurnedOff() {
        Result off = Lab.run("conductivity", withRepair("fix=CPE1_1=1"), with(SIZE, "current_fits=false"));
        Result plain = Lab.run("conductivity", pellets(), SIZE);
        assertEquals(plain.tables(), off.tables());
        assertEquals(plain.notices(), off.notices());
    }

    @Test
    void aFitOfPointsThatAreMaskedSinceIsMadeAgainWithItsSettings() {
        Spectrum repaired = withRepair("fix=CPE1_1=1").get(1);
        Result result = Lab.run("conductivity", repaired.select(i -> i != 7), SIZE);
        FittedCircuit again = result.fits().getFirst();
        assertEquals(repaired.size() - 1, again.frequenciesHz().size());
        assertEquals(FittedCircuit.Status.FIXED, again.estimate("CPE1_1").status());
        assertTrue(notes(result, "set-up of s1, in a new fit"));
    }

    @Test
    void changedImpedancesLoseTheFit() {
        assertTrue(withRepair().getFirst().times(2).currentFit().isEmpty());
    }

    @Test
    void aCircuitWithoutAPlainBulkServesOnlyOnceThatIsNamed() {
        Spectrum one = fitted(pellets().getFirst(), "circuit=R0-p(R1,CPE1)-CPE2", "fmax=10k");
        Result unnamed = Lab.run("conductivity", one, SIZE);
        assertTrue(
                Lab.warns(unnamed, "not plain which resistance"),
                unnamed.notices().toString());
        assertEquals(CELL_CONSTANT / 1e4, unnamed.number("conductivity_bulk"), 2e-5);
        Result named = Lab.run("conductivity", one, with(SIZE, "bulk=R0", "boundary=R1"));
        assertEquals(CELL_CONSTANT / current(one).estimate("R0").value(), named.number("conductivity_bulk"), 1e-12);
    }

    @Test
    void trendFollowsTheCurrentFitsUnasked() {
        List<Spectrum> series = withRepair("fix=CPE1_1=1");
        Result result = Lab.run("trend", series, "against=temperature");
        assertArrayEquals(
                series.stream()
                        .mapToDouble(one -> current(one).estimate("R1").value())
                        .toArray(),
                result.table("points").numbers("R1"));
        String answer =
                Lab.run("trend", withRepair(), "against=temperature").answer().orElseThrow();
        assertTrue(
                answer.matches("(?s)With temperature from 26.9 °C to 86.9 °C: R2 falls by a factor of (6.9|7.0).*"),
                answer);
        assertTrue(Lab.warns(Lab.run("trend", series, "against=temperature", "circuit=rq"), "the circuit here is"));
    }

    @Test
    void aSeriesFitKeepsARepairButReplacesWhatAllHadAlike() {
        Result result = Lab.run("fit-series", withRepair("fix=CPE1_1=1"), "circuit=" + PELLET, "fix=CPE3_1=0.8");
        assertEquals(
                List.of(false, true, false, false),
                result.fits().stream()
                        .map(fit -> fit.estimate("CPE1_1").value() == 1)
                        .toList());
        result.fits().forEach(fit -> assertEquals(0.8, fit.estimate("CPE3_1").value()));
        assertEquals(List.of(Value.of("s1")), result.table("current_fits").column("spectrum"));

        List<Spectrum> allHeld = pellets().stream()
                .map(one -> fitted(one, "circuit=" + PELLET, "fix=CPE1_1=1"))
                .toList();
        Lab.run("fit-series", allHeld, "circuit=" + PELLET)
                .fits()
                .forEach(fit -> assertNotEquals(1, fit.estimate("CPE1_1").value()));

        assertTrue(Lab.warns(
                Lab.run("fit-series", withRepair("fix=CPE1_1=1"), "circuit=" + PELLET, "shared=CPE3_1"),
                "The current fit of s1 is not used: shared parameters"));
    }

    @Test
    void otherApplicationsUseTheFitOrSayThatTheyDoNot() {
        Spectrum arc =
                fitted(simulated("R0-p(R1,CPE1)", 0, 20, 800, 2e-5, 0.85), "circuit=R0-p(R1,CPE1)", "fix=CPE1_1=1");
        double repaired = current(arc).estimate("R1").value();
        assertEquals(repaired, Lab.run("corrosion-rate", arc).number("polarisation_resistance"), 1e-9);
        assertEquals(repaired, Lab.run("nanocomposite", arc).number("r_tunnel"), 1e-9);
        assertEquals(
                current(arc),
                Lab.run("effective-capacitance", arc, "circuit=rq").fits().getFirst());
        assertTrue(
                Lab.warns(Lab.run("fuel-cell", arc), "The current fit of s0 is not used: this workflow fits a model"));
        assertFalse(Lab.warns(Lab.run("fit", arc, "circuit=rc"), "current fit"));
    }

    @Test
    void conductivityWarnsOfAFitWhoseArcsAreSwapped() {
        Spectrum swapped = fitted(pellets().getFirst(), "circuit=" + PELLET, "fix=R1=50k");
        Result result = Lab.run("conductivity", swapped, SIZE);
        assertTrue(Lab.warns(result, "R1 has the slower arc"));
        assertFalse(notes(result, "The faster arc is taken"));
        assertFalse(Lab.warns(Lab.run("conductivity", withRepair(), SIZE), "slower"));
        assertTrue(Lab.warns(
                Lab.run("conductivity", swapped, with(SIZE, "circuit=solid-electrolyte")), "R1 has the slower arc"));
    }

    @Test
    void namingTheBulkDoesNotMakeAnyR2TheGrainBoundaries() {
        String nested = "p(R1,CPE1)-p(CPE2,R2-CPE3)";
        Spectrum one = fitted(simulated(nested, 0, 1e4, 1e-6, 0.9, 1e-9, 0.9, 5e3, 1e-4, 0.8), "circuit=" + nested);
        Result result = Lab.run("conductivity", one, with(SIZE, "bulk=R1"));
        assertEquals(result.number("conductivity_bulk"), result.number("conductivity_total"));
        assertTrue(Lab.warns(result, "The total leaves out R2"));
    }

    @Test
    void aFitInMeasuredOhmsIsNoFitOfASpectrumPerArea() {
        Spectrum raw = simulated("R0-p(R1,CPE1)", 0, 20, 800, 2e-5, 0.85);
        Spectrum perArea = Corrections.toArea(raw, 0.25e-4, 1e-4);
        ProjectDocument document = ProjectDocument.create();
        document.edit("Import", editor -> List.of(raw, perArea).forEach(one -> editor.addDataset("arc", one)));
        List<Dataset> data = document.project().datasets();
        Result series = Lab.run("fit-series", List.of(raw, perArea), "circuit=rq");
        document.edit("Fit", editor -> editor.addResult("Fit", series, data));
        assertTrue(document.project().currentFit(data.getFirst()).isPresent());
        Spectrum input = (Spectrum) document.project().input(data.getLast());
        assertEquals(200, Lab.run("corrosion-rate", input).number("polarisation_resistance"), 2);

        assertTrue(Lab.warns(
                Lab.run("fit-series", List.of(raw, fitted(perArea, "circuit=rq", "fix=CPE1_1=1")), "circuit=rq"),
                "is not used: it is per area"));
    }

    /** At 170 °C an ideal capacitor suits the grain boundaries better than the bulk, and at 140 °C it does not. */
    @ParameterizedTest
    @ValueSource(ints = {140, 170})
    void aFitWarnsIfAHeldExponentHasMovedToTheOtherArc(int celsius) {
        Spectrum pellet = Lab.shared("data/series/solid-electrolyte-temperature/" + celsius + "C.txt")
                .getFirst();
        Result held = Lab.run("fit", pellet, "circuit=" + PELLET, "fix=CPE1_1=1");
        assertEquals(celsius == 170, Lab.warns(held, "p(R1,CPE1) is slower than p(R2,CPE2)"), held.notices()::toString);
    }

    @Test
    void oneFitWithSwappedArcsDoesNotPutASeriesFitsOutOfUse() {
        String circuit = "circuit=R0-" + PELLET;
        List<Spectrum> series = new ArrayList<>(pellets());
        series.replaceAll(one -> fitted(one, circuit, "fix=R0=1"));
        series.set(0, fitted(series.getFirst(), circuit, "fix=R0=1,R1=50k"));
        Result result = Lab.run("conductivity", series, SIZE);
        assertTrue(notes(result, "current fit of s0, s1, s2, s3"));
        assertTrue(Lab.warns(result, "s0: R1 has the slower arc"));
    }
}
