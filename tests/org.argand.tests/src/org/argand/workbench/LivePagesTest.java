package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.argand.core.Complex;
import org.argand.core.Spectrum;
import org.argand.core.Value;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.project.Dataset;
import org.argand.tests.Lab;
import org.argand.workbench.internal.drt.DrtCurves;
import org.argand.workbench.internal.drt.PeakCircuit;
import org.argand.workbench.internal.results.RunsOverview;
import org.argand.workbench.internal.session.LiveResults;
import org.argand.workbench.internal.validate.SpectrumChecks;
import org.junit.jupiter.api.Test;

/** The logic of the Validate and DRT pages, on simulated spectra. */
class LivePagesTest extends Desktop {
    private static final int OUTLIER = 30;

    private String add(String name, Spectrum spectrum) {
        return session.document().editAndGet("Import", editor -> editor.addDataset(name, spectrum));
    }

    private static Spectrum twoArcs(double scale) {
        return Lab.noisy(
                Lab.circuit("R0-p(R1,C1)-p(R2,C2)")
                        .simulate(new double[] {10, 100 * scale, 1e-6, 300 * scale, 1e-3}, Lab.grid()),
                0.001,
                1);
    }

    private static Spectrum withOutlier(Spectrum clean) {
        return clean.mapPoints(i -> clean.impedance(i).times(i == OUTLIER ? 1.2 : 1));
    }

    private void await(LiveResults live) throws InterruptedException {
        while (live.pending() > 0) {
            events.take().run();
        }
    }

    private List<List<Integer>> masks() {
        return session.project().datasets().stream()
                .map(dataset -> dataset.mask().stream().boxed().toList())
                .toList();
    }

    @Test
    void whatFailsIsMaskedInOneStepAndTestedAgain() throws InterruptedException {
        List<String> ids = List.of(
                add("clean", twoArcs(1)),
                add("spiked", withOutlier(twoArcs(2))),
                add("masked", withOutlier(twoArcs(3))),
                add("lone", Spectrum.of(new double[] {1}, frequency -> Complex.ONE)));
        session.edit("Mask", editor -> editor.setMask(ids.get(2), BitSet.valueOf(new long[] {0b110})));
        session.select(ids);
        SpectrumChecks checks = new SpectrumChecks(session, () -> {});
        checks.request(Map.of());
        await(checks.live());
        assertEquals("1 of 4 spectra pass", checks.summary());
        assertEquals(Value.of("Untested"), checks.table().column("verdict").getLast());
        Series failed = checks.all().get(2).residuals().plot().series().get(2);
        assertEquals(1, Arrays.stream(failed.y()).filter(Double::isFinite).count());
        Complex z = twoArcs(3).impedance(OUTLIER);
        assertEquals(100 * 0.2 / 1.2 * z.re() / z.abs(), failed.y()[OUTLIER], 0.5);

        checks.mask(checks.all());
        assertEquals(List.of(List.of(), List.of(OUTLIER), List.of(1, 2, OUTLIER), List.of()), masks());
        checks.request(Map.of());
        assertEquals(2, checks.live().pending(), "only what has changed is tested again");
        await(checks.live());
        assertEquals("3 of 4 spectra pass", checks.summary());
        session.document().undo();
        assertEquals(List.of(List.of(), List.of(), List.of(1, 2), List.of()), masks());
    }

    @Test
    void theCurvesHaveTheirSpectraColoursAndThePeaksBecomeASetUp() throws InterruptedException {
        session.select(List.of(add("cell", twoArcs(1)), add("cell", twoArcs(2))));
        Dataset second = session.project().datasets().getLast();
        session.edit(
                "Set up",
                editor -> editor.setSetup(second.id(), Map.of("circuit", "R7", "fix", "R7=1", "weights", "unit")));
        LiveResults live = new LiveResults(session, "drt", () -> {});
        live.request(session.selection().shown(), Map.of("lambda", "1"));
        live.request(session.selection().shown(), Map.of());
        await(live);
        DrtCurves curves = new DrtCurves(live.entries());
        assertTrue(curves.lambda() < 1, "the newer request has replaced the older");
        assertArrayEquals(new double[] {100, 300, 200, 600}, curves.peaks().numbers("resistance_ohm"), 2);
        assertEquals(
                session.selection().shown().stream()
                        .map(session.selection()::colour)
                        .toList(),
                curves.drawing(DrtCurves.Height.LINEAR, false, false, session.selection()::colour).colours().stream()
                        .distinct()
                        .toList());
        Series tops = curves.drawing(DrtCurves.Height.RELATIVE, true, false, id -> 0)
                .plot()
                .series()
                .getLast();
        assertEquals(1 / (2 * Math.PI * 0.6), tops.x()[1], 0.01);

        PeakCircuit.adopt(session, second, live.entries().getLast().result().orElseThrow());
        assertEquals(List.of(second.id()), session.selection().ids());
        Map<String, String> setup =
                session.project().setup(session.project().datasets().getLast());
        assertEquals(Set.of("circuit", "start", "weights"), setup.keySet());
        assertEquals(
                600,
                Job.of(Context.of(Lab.CATALOG), "fit", setup)
                        .run(List.of(second.used()))
                        .fits()
                        .getFirst()
                        .estimate("R2")
                        .value(),
                1);
    }

    @Test
    void theDrtOfSeveralSpectraShowsTheirCurves() throws InterruptedException {
        session.select(List.of(add("a", twoArcs(1)), add("b", twoArcs(2))));
        for (String workflow : List.of("drt", "drt-map")) {
            runs.start(workflow, Map.of(), true);
            settle();
            Plot curves = RunsOverview.shown(session.project().results().getLast(), session.selection())
                    .plots()
                    .getLast();
            assertEquals(
                    2,
                    curves.series().stream()
                            .filter(one -> one.style() == Series.Style.LINE)
                            .map(Series::label)
                            .distinct()
                            .count(),
                    workflow);
        }
    }
}
