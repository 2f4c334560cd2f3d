package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.Item;
import org.argand.project.Project;
import org.argand.project.ProjectDocument;
import org.argand.tests.Lab;
import org.argand.workbench.internal.table.History;
import org.argand.workbench.internal.table.SpectraRows;
import org.argand.workbench.internal.table.Verdicts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The table of spectra and the history below it, and the choices that the project keeps for each spectrum. */
class SpectraTableTest extends Desktop {
    private SpectraRows rows() {
        return new SpectraRows(session.project(), new Verdicts(() -> {}));
    }

    private Dataset dataset(String id) {
        return session.project().find(Dataset.class, id).orElseThrow();
    }

    private String fitWith(Map<String, String> settings) throws InterruptedException {
        runs.start("fit", settings, false);
        settle();
        return session.project().results().getLast().id();
    }

    @Test
    void namesSortByTheirNumbersAndEmptyCellsComeLastInBothDirections() {
        String hundred = addArc(100);
        String nine = addArc(9);
        String twenty = addArc(20);
        session.edit("Conditions", editor -> {
            editor.setCondition(hundred, "temperature", Value.of(300, Unit.KELVIN));
            editor.setCondition(twenty, "temperature", Value.of(310, Unit.KELVIN));
            Stream.of(hundred, nine, twenty).forEach(id -> editor.setCondition(id, "cycle", Value.of(1, Unit.NONE)));
        });
        assertEquals(
                List.of("Name", "T", "Valid", "Misfit", "!"),
                rows().columns().stream().map(SpectraRows.Column::title).toList());
        assertEquals(
                List.of(nine, twenty, hundred),
                rows().sortedBy("Name", false).stream().map(Item::id).toList());
        assertEquals(
                List.of(hundred, twenty, nine),
                rows().sortedBy("T", false).stream().map(Item::id).toList());
        assertEquals(
                List.of(twenty, hundred, nine),
                rows().sortedBy("T", true).stream().map(Item::id).toList());
    }

    @Test
    void previousAndNextFollowTheTableAndPassOverSpectraWithoutATick() {
        List<String> ids = List.of(addArc(1), addArc(2), addArc(3));
        session.setOrder(ids.reversed());
        session.edit("Untick", editor -> editor.setVisible(ids.get(1), false));
        session.selectNeighbour(1);
        assertEquals(List.of(ids.getFirst()), session.selection().ids());
        session.selectNeighbour(1);
        assertEquals(List.of(ids.getFirst()), session.selection().ids());
    }

    @Test
    void anEarlierFitCanBeMadeCurrentUntilTheNextFit() throws InterruptedException {
        String id = addArc(100);
        String free = fitWith(Map.of("circuit", "R0-p(R1,C1)", "weights", "unit"));
        fitWith(Map.of("circuit", "R0-p(R1,C1)", "fix", "R0=12"));
        assertEquals(
                12,
                session.project()
                        .currentFit(dataset(id))
                        .orElseThrow()
                        .circuit()
                        .estimate("R0")
                        .value());
        assertEquals("R0=12", session.project().setup(dataset(id)).get("fix"));

        Item earlier = session.project().find(free).orElseThrow();
        assertEquals(List.of(dataset(id)), new History(session.project(), List.of(dataset(id))).adopters(earlier));
        session.edit("Make Current", editor -> editor.setCurrentFit(id, free));
        assertEquals(
                10,
                session.project()
                        .currentFit(dataset(id))
                        .orElseThrow()
                        .circuit()
                        .estimate("R0")
                        .value(),
                1e-6);
        assertEquals(
                Map.of("circuit", "R0-p(R1,C1)", "weights", "unit"),
                session.project().setup(dataset(id)));
        assertEquals("current fit", new History(session.project(), List.of(dataset(id))).remark(earlier));

        String next = fitWith(Map.of("circuit", "R0-p(R1,CPE1)"));
        assertEquals(
                next,
                session.project().currentFit(dataset(id)).orElseThrow().result().id());
        session.step(ProjectDocument::undo);
        assertEquals(
                free,
                session.project().currentFit(dataset(id)).orElseThrow().result().id());
    }

    @Test
    void aSetUpThatWasEditedDuringAFitIsKept() throws InterruptedException {
        String id = addArc(100);
        Dataset atStart = dataset(id);
        Result fitted = Job.of(Context.of(Lab.CATALOG), "fit", Map.of("circuit", "R0-p(R1,C1)"))
                .run(List.of(atStart.used()));
        session.edit("Edit", editor -> editor.setSetup(id, Map.of("circuit", "R0")));
        session.edit("Fit", editor -> editor.addResult("Fit", fitted, List.of(atStart)));
        assertEquals(Map.of("circuit", "R0"), session.project().setup(dataset(id)));
        fitWith(Map.of("circuit", "R0-p(R1,CPE1)"));
        assertEquals(Map.of("circuit", "R0-p(R1,CPE1)"), session.project().setup(dataset(id)));
    }

    @Test
    void aMaskThatChangedAfterTheFitIsAWarning() throws InterruptedException {
        String id = addArc(100);
        fitWith(Map.of("circuit", "R0-p(R1,C1)"));
        assertEquals(List.of(), rows().warnings(dataset(id)));
        session.edit("Mask", editor -> editor.setMask(id, BitSet.valueOf(new long[] {1})));
        assertEquals(List.of("The mask has changed since the fit; fit again."), rows().warnings(dataset(id)));
    }

    @Test
    void tickColourCurrentFitAndSetUpAreSaved(@TempDir Path folder) throws InterruptedException {
        String id = addArc(100);
        String first = fitWith(Map.of("circuit", "R0-p(R1,C1)"));
        fitWith(Map.of("circuit", "R0-p(R1,CPE1)"));
        Map<String, String> setup = Map.of("circuit", "R0-p(R1,C1)", "bounds", "R0=1:<20>", "fmin", "");
        session.edit("Choose", editor -> {
            editor.setVisible(id, false);
            editor.setColour(id, OptionalInt.of(0x00a0ff));
            editor.setCurrentFit(id, first);
            editor.setSetup(id, setup);
        });
        Path file = folder.resolve("choices.argand");
        session.document().saveAs(file).orThrow();
        Project opened = ProjectDocument.open(file).orThrow().project();
        Dataset read = opened.datasets().getFirst();
        assertFalse(read.isVisible());
        assertEquals(OptionalInt.of(0x00a0ff), read.colour());
        assertEquals(first, opened.currentFit(read).orElseThrow().result().id());
        assertEquals(setup, opened.setup(read));
    }
}
