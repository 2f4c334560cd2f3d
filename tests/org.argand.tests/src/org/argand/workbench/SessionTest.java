package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.argand.batch.Recipe;
import org.argand.batch.RecipeRun;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.Origin;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Context;
import org.argand.project.Dataset;
import org.argand.project.ProjectDocument;
import org.argand.tests.Lab;
import org.argand.tests.Printed;
import org.argand.workbench.internal.project.ConditionEdits;
import org.argand.workbench.internal.project.ProjectReport;
import org.argand.workbench.internal.project.Reading;
import org.argand.workbench.internal.results.RecipeDraft;
import org.argand.workbench.internal.results.RunsOverview;
import org.argand.workbench.internal.results.WorkflowForm;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Task;
import org.argand.workbench.internal.spectra.Masks;
import org.argand.workbench.internal.spectra.Overlay;
import org.argand.workbench.internal.table.SpectraRows;
import org.argand.workbench.internal.widgets.TableText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionTest extends Desktop {
    private Dataset subtract(String ohms) throws InterruptedException {
        runs.start("subtract", Map.of("circuit", "R0", "values", "R0=" + ohms), true);
        settle();
        Dataset made = session.project().datasets().getLast();
        session.select(List.of(made.id()));
        return made;
    }

    @Test
    void aRecipeRepeatsTheCorrectionsAndValidationOfTheSelection(@TempDir Path folder) throws Exception {
        addArc(100);
        subtract("1");
        subtract("0");
        Dataset corrected = subtract("2");
        runs.start("validate", Map.of("terms", "20"), true);
        settle();
        RecipeDraft draft = new RecipeDraft(session.project(), Lab.CATALOG, Map.of());
        Recipe recipe = draft.finish(Optional.of(corrected), "fit", Map.of("circuit", "R0-p(R1,C1)"));
        assertEquals(List.of("subtract", "subtract", "subtract", "validate", "fit"), draft.steps());
        assertEquals(List.of(), draft.omissions());
        assertTrue(recipe.text().contains("[run validate]\nterms = 20\n"), recipe.text());
        Path file = folder.resolve("raw.csv");
        Printed.by(
                        "simulate",
                        "--circuit",
                        "R(RC)",
                        "--set",
                        "R0=20",
                        "R1=50",
                        "C1=1m",
                        "--sweep",
                        "1k:0.1:5",
                        "--export",
                        file)
                .succeeded();
        Value series = new RecipeRun(recipe, Context.of(Lab.CATALOG))
                .rows(file)
                .getFirst()
                .get("R0");
        assertEquals(17, ((Value.Quantity) series).value(), 1e-6);
    }

    @Test
    void aRecipeSaysWhatItLeavesOut() throws InterruptedException {
        session.select(List.of(addArc(100), addArc(101)));
        runs.start("average", Map.of(), true);
        settle();
        RecipeDraft draft = new RecipeDraft(session.project(), Lab.CATALOG, Map.of());
        draft.finish(Optional.of(session.project().datasets().getLast()), "drt", Map.of());
        assertEquals(List.of("drt"), draft.steps());
        assertTrue(draft.omissions().getFirst().contains("average"));
    }

    @Test
    void aBatchIsOneStepAndItsTableFollowsLaterConditions() throws InterruptedException {
        String good = addArc(100);
        String masked = addArc(200);
        BitSet all = new BitSet();
        all.set(0, Lab.grid().length - 1);
        Masks.toggle(session, Map.of(masked, all));
        session.select(List.of(good, masked));
        runs.start("fit", Map.of("circuit", "R0-p(R1,C1)"), true);
        settle();
        session.edit("Set", editor -> editor.setCondition(good, "cycle", Value.of(7, Unit.NONE)));
        Table table = RunsOverview.shown(session.selection().result().orElseThrow(), session.selection())
                .table("summary");
        assertEquals(7, table.numbers("cycle")[0]);
        assertArrayEquals(new double[] {100, Double.NaN}, table.numbers("R1"), 1e-4);
        assertFalse(table.column("error").getLast().display().isEmpty());
        session.step(ProjectDocument::undo);
        session.step(ProjectDocument::undo);
        assertEquals(List.of(), session.project().results());
    }

    @Test
    void aSingleFailureIsShownAndStoresNothing() throws InterruptedException {
        session.edit(
                "Import", editor -> editor.addDataset("lone", Spectrum.of(new double[] {1}, frequency -> Complex.ONE)));
        session.select(Selection.allData(session.project()).ids());
        fit("R0-p(R1,C1)");
        assertTrue(warnings.getFirst().startsWith("lone: "), warnings::toString);
        assertEquals(List.of(), session.project().results());
    }

    @Test
    void aFitSaysWhenItsMaskHasChanged() throws InterruptedException {
        String id = addArc(100);
        fit("R0-C1");
        Masks.toggle(session, Map.of(id, BitSet.valueOf(new long[] {1})));
        assertTrue(Overlay.models(session.selection()).getFirst().label().endsWith("(other mask)"));
    }

    @Test
    void aTypedConditionKeepsItsColumnsUnit() {
        String id = addArc(100);
        session.edit("Set", editor -> editor.setCondition(id, "load", Value.of(2, Unit.OHM)));
        List<Dataset> all = session.project().datasets();
        assertEquals(
                Value.of(5, Unit.OHM),
                ConditionEdits.typed(all.getFirst(), "load", "5", all)
                        .byId()
                        .get(id)
                        .values()
                        .get("load"));
        assertEquals(
                298.15,
                ConditionEdits.typed(all.getFirst(), "temperature", "25 °C", all)
                        .byId()
                        .get(id)
                        .number("temperature")
                        .orElseThrow(),
                1e-9);
        assertEquals(
                Conditions.NONE,
                ConditionEdits.typed(all.getFirst(), "load", " ", all).byId().get(id));
        assertThrows(UsageException.class, () -> ConditionEdits.typed(all.getFirst(), "load", "5 V", all));
    }

    @Test
    void usersTextStaysTextInTheReportAndOnTheClipboard() throws InterruptedException {
        String id = addArc(100);
        fit("R0-p(R1,C1)");
        session.edit("Rename", editor -> {
            editor.rename(id, "=1+1\t<i>");
            editor.setProjectNotes("<i>dry</i>");
        });
        String html = ProjectReport.html("<i>", session.project(), Lab.CATALOG);
        assertTrue(html.contains("&lt;i&gt;dry") && html.contains("100.0 Ω") && !html.contains("<i>"));
        Table table = ProjectReport.datasets(session.selection());
        assertEquals(
                "'=1+1 <i>\t71.0\t0.0\tsimulated\t",
                TableText.of(table.columns(), table.rows()).lines().toList().getLast());
    }

    @Test
    void aDriversFieldsBecomeOptionsAndComeBack() {
        List<Setting<?>> declared =
                Lab.CATALOG.require(ExtensionPoint.WORKFLOWS, "measure").get().settings();
        Map<String, String> settings =
                Map.of("instrument", "simulator", "options", "circuit=R0-p(R1,C1),R0=1,R1=2,C1=3m,noise=0.01");
        WorkflowForm form = new WorkflowForm(declared, settings, Lab.CATALOG);
        assertEquals(
                Map.of("circuit", "R0-p(R1,C1)", "values", "R0=1,R1=2,C1=3m", "noise", "0.01"),
                form.driver().text());
        assertEquals(settings, form.text());
    }

    @Test
    void aShortenedNameKeepsWhatTellsItFromItsNeighbours() {
        assertEquals(
                List.of("0.23V.txt", "channel1/01", "gei…v1150 #2", "Cop…1.EPS_11"),
                Stream.of("0.23V.txt", "channel1/01.spec", "geis-four-loops-v1150.mpr #2", "Copy of 5-1.EPS_11")
                        .map(name -> SpectraRows.shortened(name, text -> text.length() <= 12))
                        .toList());
    }

    @Test
    void filesOfOneNameAreToldApartByTheirFolders() {
        List<Origin> origins = Stream.of("/d/cold/01.csv", "/d/warm/01.csv", "/d/warm/02.csv")
                .map(file -> new Origin(file, 0, "text", false))
                .toList();
        assertEquals(
                List.of("cold/01.csv", "warm/01.csv", "warm/02.csv"),
                origins.stream().map(Reading.names(origins)).toList());
    }

    @Test
    void timeLeftFollowsThePace() {
        AtomicLong nanos = new AtomicLong();
        Task task = new Task("Fit", () -> {}, nanos::get);
        nanos.set(TimeUnit.MINUTES.toNanos(2));
        task.report(0.25, "25 of 100");
        assertEquals("Fit: 25 of 100, about 6 min left", task.status());
    }

    @Test
    void stoppingDeclinesAnOpenPrompt() throws InterruptedException {
        List<Boolean> answers = new ArrayList<>();
        Task task = session.tasks().start("Ask", progress -> progress.confirm("Connect the short"), answers::add);
        while (task.prompt().isEmpty()) {
            events.take().run();
        }
        task.cancel();
        settle();
        assertEquals(List.of(false), answers);
    }
}
