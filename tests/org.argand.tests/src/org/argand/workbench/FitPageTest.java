package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.core.Complex;
import org.argand.core.Spectrum;
import org.argand.core.UsageException;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.Immittance;
import org.argand.project.Dataset;
import org.argand.project.ProjectDocument;
import org.argand.project.SpectrumFit;
import org.argand.project.StoredCircuit;
import org.argand.tests.Lab;
import org.argand.tests.Shared;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.circuit.EarlierFits;
import org.argand.workbench.internal.circuit.FitAnswer;
import org.argand.workbench.internal.circuit.FitOption;
import org.argand.workbench.internal.circuit.FitPlots;
import org.argand.workbench.internal.circuit.FitRange;
import org.argand.workbench.internal.circuit.FitRange.End;
import org.argand.workbench.internal.circuit.ParameterLine;
import org.argand.workbench.internal.circuit.Setups;
import org.argand.workbench.internal.circuit.SuggestedCircuits;
import org.argand.workbench.internal.spectra.Masks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Fit page without its widgets. The spectra are exact arcs of 10 Ω in series with R ∥ 10 µF. */
class FitPageTest extends Desktop {
    private static final String ARC = "R0-p(R1,C1)";

    private Setups setups() {
        return new Setups(session.project(), Lab.CATALOG);
    }

    private FitAnswer answer() {
        return FitAnswer.of(
                session.project(),
                session.selection().shown(),
                circuits.spectrum().orElseThrow(),
                setups());
    }

    private FitPlots plots() {
        return new FitPlots(
                new FitPlots.Request(
                        session.selection(),
                        circuits.spectrum().orElseThrow(),
                        circuits.previewed(),
                        Immittance.IMPEDANCE,
                        List.of()),
                Lab.CATALOG);
    }

    private List<FittedCircuit> currentFits() {
        return session.project().datasets().stream()
                .map(dataset ->
                        session.project().currentFit(dataset).orElseThrow().circuit())
                .toList();
    }

    private double[] fitted(String name) {
        return currentFits().stream()
                .mapToDouble(fit -> fit.estimate(name).value())
                .toArray();
    }

    private void refit() throws InterruptedException {
        fits.fit();
        settle();
        assertEquals(List.of(), warnings);
    }

    private void limit(End end, String frequency) {
        circuits.changeOptions(
                "Range", draft -> FitRange.of(draft).typed(end, frequency).applyTo(draft, end));
    }

    @Test
    void onePressFindsOneCircuitForASeriesAndIsUndoneInOneStep() throws InterruptedException {
        session.select(List.of(addArc(100), addArc(300), addArc(500)));
        refit();
        assertArrayEquals(new double[] {100, 300, 500}, fitted("R1"), 1e-3);
        assertEquals(1, session.project().results().size());
        assertEquals(ARC, circuits.draft().circuit().orElseThrow().text());
        assertEquals("", answer().outdated());
        session.step(ProjectDocument::undo);
        assertEquals("", circuits.draft().text());
    }

    @Test
    void aSeriesSearchKeepsEachSpectrumsOwnRange() throws InterruptedException {
        String cut = addArc(100);
        limit(End.LOW, "10 Hz");
        session.select(List.of(cut, addArc(300)));
        refit();
        assertArrayEquals(new double[] {100, 300}, fitted("R1"), 1e-3);
        assertEquals(
                10,
                currentFits().getFirst().frequenciesHz().stream()
                        .mapToDouble(f -> f)
                        .min()
                        .orElseThrow(),
                1e-9);
        assertEquals(Lab.grid().length, currentFits().getLast().frequenciesHz().size());
        session.select(List.of(cut));
        refit();
        assertEquals(10, FitRange.of(circuits.draft()).lowHz());
        assertTrue(circuits.spectrum().orElseThrow().mask().isEmpty(), "a range does not turn into a mask");
    }

    @Test
    void aRepairStaysWithItsSpectrumThroughEditsAndFitsOfTheWholeSeries() throws InterruptedException {
        List<String> all = List.of(addArc(100), addArc(300), addArc(500));
        session.select(all);
        fit(ARC);
        session.select(List.of(all.get(1)));
        assertEquals(300, circuits.medianOfOthers(1).orElseThrow(), 1e-3);
        circuits.changeRule("Fix", 1, rule -> rule.fixedAt(320));
        assertEquals("Changed since this fit: fixed values.", answer().outdated());
        assertEquals(
                "Your values", plots().plane(false).plot().series().getLast().label());
        refit();
        assertEquals("", answer().outdated());
        session.select(List.of(all.getFirst()));
        session.select(all);
        circuits.changeRule("Fix", 0, rule -> rule.fixedAt(10));
        assertTrue(answer().outdated().contains("arc 100 and 2 more"), answer().outdated());
        refit();
        assertArrayEquals(new double[] {100, 320, 500}, fitted("R1"), 1e-3);
        assertArrayEquals(new double[] {10, 10, 10}, fitted("R0"));
        session.select(List.of(all.get(1)));
        circuits.changeRule("Free", 1, rule -> rule.startingAt(Double.NaN));
        fits.fitAll();
        settle();
        assertArrayEquals(new double[] {100, 300, 500}, fitted("R1"), 1e-3);
    }

    @Test
    void aSetupIsCopiedFromTheSpectrumThatWasSelectedFirst() throws InterruptedException {
        String first = addArc(100);
        String other = addArc(200);
        String source = addArc(300);
        circuits.setText("Edit", ARC);
        circuits.changeOptions("Weights", draft -> draft.with(FitOption.WEIGHTS, "unit"));
        session.select(List.of(first, source));
        circuits.copyTo(session.selection().shown());
        session.select(List.of(other));
        assertEquals("", circuits.draft().text());
        session.select(List.of(first));
        assertEquals(Map.of("circuit", ARC, "weights", "unit"), circuits.draft().settings());
        fits.fitAll();
        settle();
        assertArrayEquals(new double[] {100, 200, 300}, fitted("R1"), 1e-3);
    }

    @Test
    void fitAllFromANewSpectrumTakesTheUsualSetupAndKeepsARepair() throws InterruptedException {
        List<String> all = List.of(addArc(100), addArc(200), addArc(300));
        session.select(all);
        fit(ARC);
        session.select(List.of(all.getFirst()));
        circuits.changeRule("Fix", 1, rule -> rule.fixedAt(120));
        refit();
        addArc(400);
        fits.fitAll();
        settle();
        assertArrayEquals(new double[] {120, 200, 300, 400}, fitted("R1"), 1e-3);
    }

    @Test
    void aSeriesCountsItsDoubtfulValuesAndEachSpectrumKnowsItsOwn() throws InterruptedException {
        List<String> all = List.of(addArc(100), addArc(200), addArc(300));
        session.select(all);
        circuits.setText("Edit", ARC);
        circuits.changeRule("Edit", 1, rule -> rule.within(Double.NaN, 150));
        refit();
        assertTrue(answer().warnings().getFirst().contains("R1 in 2 spectra"), answer().toString());
        session.select(List.of(all.getLast()));
        assertTrue(answer().warnings().getFirst().startsWith("R1 ended on a limit"), answer().toString());
    }

    @Test
    void aPointThatTheSearchLeavesOutSetsNoAxis() throws InterruptedException {
        Spectrum exact = Lab.circuit(ARC).simulate(new double[] {10, 100, 1e-5}, Lab.grid());
        session.edit(
                "Import",
                editor -> editor.addDataset(
                        "a", exact.mapPoints(i -> i == 30 ? new Complex(1000, 0) : exact.impedance(i))));
        session.select(List.of(session.project().datasets().getFirst().id()));
        refit();
        assertTrue(plots().plane(false).whole().x().max() < 130);
        assertEquals(
                Double.NaN,
                plots().residuals().orElseThrow().unmasked().series().getFirst().y()[30]);
        circuits.setText("Edit", "R0-C1");
        assertTrue(answer().sentences().toString().contains("The last fit describes"), answer().toString());
    }

    @Test
    void aStartValueCanBeTypedAgainAfterTheFitHasUsedIt() throws InterruptedException {
        addArc(100);
        circuits.setText("Edit", ARC);
        for (int again = 0; again < 2; again++) {
            circuits.changeRule("Edit", 1, circuits.lines().get(1).typedValue("120"));
            assertEquals(120, shownResistanceOhm());
            refit();
            assertEquals(100, shownResistanceOhm(), 1e-4);
        }
    }

    @Test
    void whatAFitWouldRefuseIsRefusedWhenItIsTyped() {
        addArc(100);
        circuits.setText("Edit", ARC);
        circuits.changeRule("Edit", 0, circuits.lines().getFirst().typedLimit(false, "5"));
        limit(End.HIGH, "1 kHz");
        Map<String, String> before = circuits.draft().settings();
        ParameterLine line = circuits.lines().getFirst();
        assertThrows(UsageException.class, () -> circuits.changeRule("Edit", 0, line.typedLimit(true, "4")));
        assertThrows(UsageException.class, () -> circuits.changeRule("Edit", 0, line.typedValue("=R0")));
        assertThrows(UsageException.class, () -> circuits.changeRule("Edit", 0, rule -> rule.fixedAt(1)));
        assertThrows(UsageException.class, () -> limit(End.LOW, "2 kHz"));
        assertThrows(UsageException.class, () -> limit(End.LOW, "2 kΩ"));
        assertEquals(before, circuits.draft().settings());
    }

    @Test
    void aHandleStopsAtPointsAndOpensAtTheEnd() {
        Spectrum data = Spectrum.of(new double[] {1000, 100, 10, 1}, frequency -> Complex.ONE);
        FitRange all = new FitRange(0, Double.POSITIVE_INFINITY);
        assertEquals(10, all.movedTo(End.LOW, 25, data).lowHz());
        assertEquals(100, all.movedTo(End.LOW, 5000, data).lowHz(), "short of the other end");
        assertEquals(all, all.movedTo(End.LOW, 25, data).movedTo(End.LOW, 0.1, data));
        assertEquals(100, all.stepped(End.HIGH, -1, data).highHz());
        assertEquals(
                all, all.stepped(End.HIGH, -1, data).stepped(End.HIGH, 1, data).stepped(End.HIGH, 1, data));
        assertEquals(
                1,
                new FitRange(0, 50)
                        .stepped(End.LOW, 1, data)
                        .stepped(End.LOW, 1, data)
                        .outside(data)
                        .nextSetBit(1));
    }

    @Test
    void theLargePlotIsScaledToThePointsThatAreFitted() {
        addArc(100);
        limit(End.LOW, "1 kHz");
        // Above 1 kHz, Re Z = 10 Ω + 100 Ω/(1 + (2π)²) is at most 12.5 Ω.
        assertTrue(plots().plane(false).whole().x().max() < 14);
        Drawing modulus = plots().bode().getFirst();
        assertTrue(modulus.whole().x().min() <= 0.011, "a handle can be dragged back");
    }

    @Test
    void aChangedMaskOutdatesTheFitAndAnEarlierFitComesBackWithItsSetup() throws InterruptedException {
        String id = addArc(100);
        fit("R0-C1");
        assertTrue(answer().warnings().toString().contains("suggested circuits"), answer().toString());
        fit(ARC);
        assertEquals(List.of(), answer().warnings());
        Masks.toggle(session, Map.of(id, BitSet.valueOf(new long[] {1})));
        assertTrue(answer().outdated().contains("masked points"));
        refit();
        EarlierFits earlier =
                new EarlierFits(session.project(), circuits.spectrum().orElseThrow(), setups());
        double[] ranks = earlier.table().numbers("delta_bic");
        assertEquals(Double.NaN, ranks[0], "it has other points");
        assertTrue(ranks[1] == 0 && ranks[2] > 100);
        circuits.makeCurrent(earlier.fits().getLast());
        assertEquals("R0-C1", circuits.draft().text());
        assertEquals("R0-C1", currentFits().getFirst().circuit());
    }

    @Test
    void askingForSuggestionsKeepsTheFitAndAClickFitsOne() throws InterruptedException {
        addArc(100);
        fit("R0-C1");
        SuggestedCircuits suggested = new SuggestedCircuits(session, circuits, fits);
        assertEquals(List.of(), suggested.list());
        suggested.ask();
        settle();
        assertEquals(1, session.project().results().size());
        suggested.use(suggested.list().getFirst());
        settle();
        assertArrayEquals(new double[] {10, 100, 1e-5}, currentFits().getFirst().values(), 1e-6);
    }

    @Test
    void aSpectrumThatCannotBeFittedIsNamedAndTheOthersAreFitted() throws InterruptedException {
        String good = addArc(100);
        String masked = addArc(200);
        BitSet nearlyAll = new BitSet();
        nearlyAll.set(1, Lab.grid().length);
        Masks.toggle(session, Map.of(masked, nearlyAll));
        session.select(List.of(good, masked));
        fit(ARC);
        assertEquals(1, warnings.size());
        assertEquals("Fit: 1 of 2 spectra fitted.", session.message());
        session.select(List.of(good));
        assertEquals(100, shownResistanceOhm(), 1e-4);
        assertTrue(circuits.fit().isPresent());
    }

    @Test
    void theAdviceOnANegativeValueNamesTheMenuAndNoOption() throws InterruptedException {
        Spectrum passive = Lab.noisy(Lab.circuit(ARC).simulate(new double[] {10, -100, 1e-5}, Lab.grid()), 0.002, 1);
        session.edit("Import", editor -> editor.addDataset("passive", passive));
        session.select(List.of(session.project().datasets().getFirst().id()));
        fit(ARC);
        String said = answer().warnings().toString();
        assertTrue(said.contains("Only Negative Values in the menu of R1") && !said.contains("--"), said);
    }

    @Test
    void theCircuitsAndFitsOfAReleasedProjectCanBeUsed(@TempDir Path folder) throws IOException, InterruptedException {
        Path copy = Files.copy(Shared.path("stored/window-fit.argand"), folder.resolve("old.argand"));
        session.replace(ProjectDocument.open(copy).orThrow());
        Dataset dataset = session.selection().series().stream()
                .filter(each -> session.project().currentFit(each).isPresent())
                .findFirst()
                .orElseThrow();
        session.select(List.of(dataset.id()));
        FittedCircuit stored = circuits.fit().orElseThrow().circuit();
        assertArrayEquals(
                stored.values(),
                circuits.lines().stream().mapToDouble(ParameterLine::value).toArray());
        assertFalse(session.project().circuits().isEmpty());
        for (StoredCircuit kept : session.project().circuits()) {
            circuits.choose(kept);
            assertEquals(kept.text(), circuits.draft().text());
            circuits.lines()
                    .forEach(line -> assertEquals(
                            kept.parameter(line.parameter().name()).map(row -> List.of(row.value(), row.fixed())),
                            Optional.of(List.of(line.value(), line.isFixed()))));
            refit();
            assertTrue(circuits.fit()
                    .map(SpectrumFit::circuit)
                    .filter(circuits.draft()::isOf)
                    .isPresent());
        }
    }
}
