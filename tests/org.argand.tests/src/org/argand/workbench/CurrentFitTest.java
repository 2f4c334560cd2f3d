package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.argand.core.Conditions;
import org.argand.core.Origin;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.plot.Immittance;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Workflow;
import org.argand.project.Dataset;
import org.argand.project.ProjectDocument;
import org.argand.project.SpectrumFit;
import org.argand.project.StoredResult;
import org.argand.tests.Lab;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.circuit.ParameterRule;
import org.argand.workbench.internal.results.RunsOverview;
import org.argand.workbench.internal.results.WorkflowForm;
import org.argand.workbench.internal.series.SeriesTable;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.spectra.Masks;
import org.argand.workbench.internal.spectra.Overlay;
import org.argand.workbench.internal.spectra.Remarks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every view and the next fit agree with each spectrum's own fit. The spectra are simulated, so their values are known. */
class CurrentFitTest extends Desktop {
    private static final String ARC = "R0-p(R1,C1)";
    private static final int OUTLIER = 30;

    private String add(String file, Spectrum spectrum) {
        String id = session.document()
                .editAndGet(
                        "Import", editor -> editor.addDataset(spectrum.withOrigin(new Origin(file, 0, "text", true))));
        session.select(List.of(id));
        return id;
    }

    private static Spectrum arc(double resistanceOhm) {
        return Lab.circuit(ARC).simulate(new double[] {10, resistanceOhm, 1e-5}, Lab.grid());
    }

    private static Spectrum withOutlier(double resistanceOhm) {
        Spectrum clean = arc(resistanceOhm);
        double[] real = IntStream.range(0, clean.size())
                .mapToDouble(i -> i == OUTLIER ? 1000 : clean.real(i))
                .toArray();
        return Spectrum.of(
                clean.frequenciesHz(),
                real,
                IntStream.range(0, clean.size()).mapToDouble(clean::imaginary).toArray());
    }

    private void run(String workflow, Map<String, String> settings, String... ids) throws InterruptedException {
        session.select(List.of(ids));
        runs.start(workflow, settings, true);
        settle();
        assertEquals(List.of(), warnings);
    }

    private SpectrumFit refit() throws InterruptedException {
        fits.fit();
        settle();
        assertEquals(List.of(), warnings);
        return circuits.fit().orElseThrow();
    }

    private void repair(String id, String ohms) throws InterruptedException {
        session.select(List.of(id));
        circuits.changeRule("Fix", 1, rule -> rule.fixedAt(Double.parseDouble(ohms)));
        refit();
    }

    private Overlay overlay() {
        Selection selection = session.selection();
        return new Overlay(selection, Immittance.IMPEDANCE, "", Overlay.models(selection), Lab.CATALOG);
    }

    private String noticesOf(StoredResult result) {
        return RunsOverview.shown(result, session.selection()).notices().toString();
    }

    @Test
    void whatTheAnalysisLeavesOutIsShownAndStaysOutOfTheNextFit() throws InterruptedException {
        add("a.csv", withOutlier(100));
        Dataset dataset = refit().dataset();
        assertEquals(
                List.of(OUTLIER),
                session.selection().leftOut(dataset).stream().boxed().toList());
        assertTrue(Remarks.on(session.selection()).getFirst().contains("1 left out"));
        Drawing nyquist = overlay().plots().getFirst();
        assertTrue(nyquist.owners().getFirst().masked().get(OUTLIER));
        assertTrue(nyquist.whole().x().max() > 1000, "the point that is left out can be seen");
        SpectrumFit again = refit();
        assertEquals(100, again.circuit().estimate("R1").value(), 1e-4);
        assertTrue(again.dataset().isMasked(OUTLIER));
        assertTrue(overlay().plots().getFirst().whole().x().max() < 130, "once masked, it does not set the axis");
    }

    @Test
    void maskingByHandKeepsWhatWasLeftOut() throws InterruptedException {
        String id = add("a.csv", withOutlier(100));
        refit();
        Masks.toggle(session, Map.of(id, BitSet.valueOf(new long[] {1})));
        assertEquals(
                List.of(0, OUTLIER),
                session.project().datasets().getFirst().mask().stream().boxed().toList());
    }

    @Test
    void anAnalysedSeriesIsOneResultThatGivesEachSpectrumItsFit() throws InterruptedException {
        String small = add("a.csv", arc(100));
        String large = add("b.csv", withOutlier(300));
        run("analyze", Map.of("series", "true", "circuit", ARC), small, large);
        assertEquals(
                List.of(List.of(small, large)),
                session.project().results().stream().map(StoredResult::inputIds).toList());
        assertArrayEquals(
                new double[] {100, 300},
                new SeriesTable(session.selection(), "", Lab.CATALOG)
                        .table(Optional.empty())
                        .numbers("R1"),
                1e-4);
        session.select(List.of(large));
        assertEquals(300, shownResistanceOhm(), 1e-4);
        assertTrue(session.selection()
                .leftOut(session.project().datasets().getLast())
                .get(OUTLIER));
    }

    @Test
    void theFitsOfASortedSeriesFindTheirSpectraAndARepairMarksIt() throws InterruptedException {
        String warm = add("warm/a.csv", arc(100).withConditions(Conditions.NONE.with("temperature", 350, Unit.KELVIN)));
        String cold = add("cold/a.csv", arc(300).withConditions(Conditions.NONE.with("temperature", 250, Unit.KELVIN)));
        run("fit-series", Map.of("circuit", ARC, "against", "temperature"), warm, cold);
        StoredResult series = session.project().results().getLast();
        session.select(List.of(warm));
        assertEquals(100, shownResistanceOhm(), 1e-4);
        assertFalse(noticesOf(series).contains("Out of date"));
        repair(warm, "120");
        assertTrue(noticesOf(series).contains("Out of date"), noticesOf(series));
    }

    @Test
    void aFixedValueBelongsToItsSpectrumAndTheTableFollowsTheRepair() throws InterruptedException {
        String small = add("a.csv", arc(100));
        String large = add("b.csv", arc(300));
        run("fit", Map.of("circuit", ARC), small, large);
        StoredResult overview = session.project().results().getLast();
        repair(small, "120");
        session.select(List.of(large));
        assertEquals(300, shownResistanceOhm(), 1e-4);
        assertFalse(circuits.lines().get(1).isFixed());
        session.select(List.of(small));
        assertEquals(ParameterRule.FREE.fixedAt(120), circuits.draft().rules().get(1));
        assertArrayEquals(
                new double[] {120, 300},
                RunsOverview.shown(overview, session.selection())
                        .table("summary")
                        .numbers("R1"),
                1e-4);

        run("fit", Map.of("circuit", ARC, "fix", "R1=50"), small, large);
        assertArrayEquals(
                new double[] {100, 300},
                RunsOverview.shown(overview, session.selection())
                        .table("summary")
                        .numbers("R1"),
                1e-4);
        assertTrue(noticesOf(overview).contains("Out of date"));
    }

    @Test
    void eachSpectrumShowsItsOwnCircuitAndATableOfSeveralCircuitsWarns() throws InterruptedException {
        String small = add("a.csv", arc(100));
        String large = add("b.csv", arc(300));
        run("fit", Map.of("circuit", ARC), small, large);
        StoredResult overview = session.project().results().getLast();
        assertFalse(noticesOf(overview).contains("different circuits"));
        session.select(List.of(small));
        fit("R1-C1");
        assertTrue(noticesOf(overview).contains("2 different circuits"));
        session.select(List.of(large));
        assertEquals(ARC, circuits.draft().text());
        assertEquals(300, shownResistanceOhm(), 1e-4);
    }

    @Test
    void anApplicationReadsARepairAndASeriesFitKeepsIt() throws InterruptedException {
        String small = add("a.csv", arc(100));
        String large = add("b.csv", arc(300));
        Map<String, String> pellet = Map.of("circuit", ARC, "thickness", "1mm", "area", "1cm2");
        run("fit", Map.of("circuit", ARC), small, large);
        run("conductivity", pellet, small, large);
        StoredResult before = session.project().results().getLast();
        assertFalse(noticesOf(before).contains("Out of date"));
        repair(small, "120");
        run("conductivity", pellet, small, large);
        assertTrue(noticesOf(before).contains("Out of date"));
        assertEquals(
                10.0 / 120,
                session.project()
                        .results()
                        .getLast()
                        .result()
                        .table("conductivities")
                        .numbers("bulk")[0],
                1e-12);
        for (int again = 0; again < 2; again++) {
            run("fit-series", Map.of("circuit", ARC), small, large);
            Dataset repaired = session.project().datasets().getFirst();
            assertEquals(
                    120,
                    session.project()
                            .currentFit(repaired)
                            .orElseThrow()
                            .circuit()
                            .values()[1],
                    1e-9);
            assertTrue(session.project().setup(repaired).get("fix").startsWith("R1=120"));
        }
        run("drt", Map.of(), small);
        assertFalse(
                noticesOf(session.project().results().getLast()).contains("current fit"),
                "a DRT only proposes a circuit");
    }

    @Test
    void theFitButtonKeepsWeightsTiesAndLimits() throws InterruptedException {
        String id = add("a.csv", arc(100));
        run("fit", Map.of("circuit", ARC, "weights", "unit", "tie", "R1=5*R0", "bounds", "C1=1u:1mF"), id);
        SpectrumFit again = refit();
        assertEquals("unit", again.settings().get("weights"));
        assertEquals(5, again.circuit().values()[1] / again.circuit().values()[0], 1e-9);
        assertEquals(1e-3, circuits.draft().rules().get(2).max(), 1e-15);

        circuits.setText("Edit Circuit", "R0-C1");
        assertEquals(
                Map.of("circuit", "R0-C1", "weights", "unit", "bounds", "C1=1.0E-6:0.001"),
                circuits.draft().settings());
    }

    @Test
    void aNegativeValueAndATypedElementAreRefittedAfterReopening(@TempDir Path folder) throws InterruptedException {
        String id = add("loop.csv", Lab.circuit("R0-HN1").simulate(new double[] {50, -20, 0.01, 1, 0.6}, Lab.grid()));
        run("fit", Map.of("circuit", "R0-Skew1", "element", "Skew = R/(1+s*tau)^b", "start", "Skew1_R=-1"), id);
        session.document().saveAs(folder.resolve("loop.argand"));
        session.replace(ProjectDocument.open(folder.resolve("loop.argand")).orThrow());
        assertEquals("Skew1 tau", circuits.lines().get(2).name());
        assertArrayEquals(new double[] {50, -20, 0.01, 0.6}, refit().circuit().values(), 1e-6);
    }

    @Test
    void aCircuitThatIsBuiltDuringASearchIsKept() throws InterruptedException {
        String id = add("a.csv", arc(100));
        // The search cannot store its result while this edit is open.
        session.edit("Add L", editor -> {
            fits.fit();
            editor.setSetup(id, Map.of("circuit", "L0"));
        });
        settle();
        assertEquals(1, session.project().results().size());
        assertEquals("L0", circuits.draft().text());
    }

    @Test
    void measurementsHaveNamesOfTheirOwn() throws InterruptedException {
        for (int i = 0; i < 2; i++) {
            run("measure", Map.of("instrument", "simulator", "sweep", "10k:10:3"));
        }
        assertEquals(
                List.of("Spectrum", "Spectrum (2)"),
                session.project().datasets().stream().map(Dataset::name).toList());
    }

    @Test
    void theFormKnowsThatASeriesRunsTogether() {
        Workflow analyze =
                Lab.CATALOG.require(ExtensionPoint.WORKFLOWS, "analyze").get();
        WorkflowForm form = new WorkflowForm(Job.settingsOf(analyze), Map.of("series", "true"), Lab.CATALOG);
        assertFalse(form.inputsOf(analyze).separately());
    }
}
