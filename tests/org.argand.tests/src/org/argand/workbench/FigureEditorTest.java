package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.argand.core.Indicator;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.PointQuality;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Immittance;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.Project;
import org.argand.project.ProjectDocument;
import org.argand.project.figure.PlotSource;
import org.argand.project.figure.PlotSource.Aspect;
import org.argand.project.figure.ProjectFigures;
import org.argand.project.figure.SavedPanel;
import org.argand.report.Viewport;
import org.argand.report.figure.Figure;
import org.argand.report.figure.FigureStyle;
import org.argand.report.figure.Panel;
import org.argand.tests.Lab;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.drt.DrtCurves;
import org.argand.workbench.internal.drt.DrtFigure;
import org.argand.workbench.internal.figure.FigureEditor;
import org.argand.workbench.internal.figure.FigureUpdates;
import org.argand.workbench.internal.series.SeriesChoice;
import org.argand.workbench.internal.series.SeriesFigure;
import org.argand.workbench.internal.series.SeriesTable;
import org.argand.workbench.internal.series.SeriesView;
import org.argand.workbench.internal.session.LiveResults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Figures follow the project, and are saved and undone with it. The arcs are simulated: 10 Ω in series with R and 10 µF. */
class FigureEditorTest extends Desktop {
    private static final String ARC = "R0-p(R1,C1)";

    @TempDir
    Path folder;

    private ProjectFigures.Drawn drawn(FigureEditor editor) {
        return FigureUpdates.draw(editor.current().orElseThrow(), session.project(), Lab.CATALOG);
    }

    private Series series(FigureEditor editor, Series.Style style) {
        return drawn(editor).figure().shown(0).series().stream()
                .filter(series -> series.style() == style)
                .findFirst()
                .orElseThrow();
    }

    private static List<String> legend(Panel panel) {
        return panel.plot().series().stream()
                .map(series -> panel.styleOf(series.label()).get(FigureStyle.LABEL))
                .distinct()
                .toList();
    }

    private Dataset dataset(String id) {
        return session.project().find(Dataset.class, id).orElseThrow();
    }

    @Test
    void aDraftChangesNothingUntilItIsEditedAndEveryEditIsUndone() {
        FigureEditor editor = new FigureEditor(session);
        assertEquals(Optional.empty(), editor.current());
        addArc(100);
        assertTrue(editor.isDraft() && editor.current().isPresent());
        editor.setOfFigure(FigureStyle.WIDTH_MM, "120");
        editor.addPanel(Immittance.IMPEDANCE, Aspect.LOWER);
        editor.movePanel(-1);
        assertEquals("Nyquist", drawn(editor).figure().shown(1).title());
        assertThrows(UsageException.class, () -> editor.setOfFigure(FigureStyle.WIDTH_MM, "wide"));
        session.document().undo();
        session.document().undo();
        assertEquals(1, drawn(editor).figure().panels().size());
        assertEquals(120, drawn(editor).figure().widthMm(), 1e-9);
        session.document().undo();
        assertEquals(List.of(), editor.figures());
    }

    @Test
    void aFigureFollowsTheMaskAndTheCurrentFit() {
        FigureEditor editor = new FigureEditor(session);
        String id = addArc(100);
        editor.keep();
        addFit(id);
        assertEquals(110, series(editor, Series.Style.LINE).x()[0], 1e-3);
        assertTrue(drawn(editor).figure().panels().getFirst().circuit().isPresent());

        addFit(id, "fix=R0=10,R1=90");
        assertEquals(100, series(editor, Series.Style.LINE).x()[0], 1e-3);
        assertEquals(List.of(), drawn(editor).notices());

        session.edit("Mask", edit -> edit.setMask(id, BitSet.valueOf(new long[] {0b111})));
        assertEquals(Lab.grid().length - 3, series(editor, Series.Style.POINTS).size());
        assertTrue(drawn(editor).notices().getFirst().text().contains("mask of arc 100 was changed"));

        session.edit("Delete", edit -> edit.delete(List.of(id)));
        assertEquals(
                List.of(Notice.warning("1 of its spectra has been deleted.")),
                drawn(editor).notices());
    }

    @Test
    void spectraAreNamedByWhatTellsThemApartAndNamesakesGetTwoColours() {
        FigureEditor editor = new FigureEditor(session);
        List<String> ids = List.of(addArc(100), addArc(100));
        session.select(ids);
        Panel twins = drawn(editor).figure().panels().getFirst();
        assertEquals(List.of("arc 100", "arc 100 (2)"), legend(twins));
        assertNotEquals(
                twins.styleOf(ids.get(0)).get(FigureStyle.COLOUR),
                twins.styleOf(ids.get(1)).get(FigureStyle.COLOUR));
        session.edit("Conditions", edit -> {
            edit.setCondition(ids.get(0), "temperature", Value.of(298.15, Unit.KELVIN));
            edit.setCondition(ids.get(1), "temperature", Value.of(253.15, Unit.KELVIN));
        });
        assertEquals(
                List.of("−20 °C", "25 °C"),
                legend(drawn(editor).figure().panels().getFirst()));
    }

    @Test
    void aSpectrumLooksTheSameInAllPanelsButIsHiddenInOne() {
        FigureEditor editor = new FigureEditor(session);
        List<String> ids = List.of(addArc(100), addArc(200));
        session.select(ids);
        editor.create(FigureEditor.Preset.BODE);
        editor.setOfSeries(ids.subList(0, 1), FigureStyle.LABEL, "fresh");
        editor.setOfSeries(ids.subList(1, 2), FigureStyle.HIDDEN, "true");
        Figure figure = drawn(editor).figure();
        assertEquals(List.of("fresh", "arc 200"), legend(figure.panels().get(1)));
        assertEquals(
                List.of(1, 2),
                List.of(
                        figure.shown(0).series().size(),
                        figure.shown(1).series().size()));
    }

    /** For Z = 3 − 4j with deviations of 0.5 and 0, that of |Z| is 0.5 · 3/5. */
    @Test
    void anInstrumentsDeviationsBecomeErrorBars() {
        Spectrum rated = Spectrum.of(new double[] {1}, new double[] {3}, new double[] {-4})
                .withQuality(PointQuality.NONE
                        .with(Indicator.SD_REAL, new double[] {0.5})
                        .with(Indicator.SD_IMAGINARY, new double[] {0}));
        session.edit("Import", edit -> edit.addDataset("rated", rated));
        FigureEditor editor = new FigureEditor(session);
        editor.create(FigureEditor.Preset.BODE);
        assertEquals(4.7, series(editor, Series.Style.BARS).y()[0], 1e-6);
        assertEquals(5.3, series(editor, Series.Style.BARS).z()[0], 1e-6);
    }

    @Test
    void aResultsPlotFollowsARunWithTheSameSettingsOnly() {
        String id = addArc(100);
        addFit(id, "fmin=1");
        Plot first = session.project().results().getLast().result().plots().getFirst();
        FigureEditor editor = new FigureEditor(session);
        editor.create(SavedPanel.of(Drawing.of(first).sourceIn(session.project())));
        addFit(id, "fmin=10");
        assertEquals(first, drawn(editor).figure().panels().getFirst().plot());
        session.edit("Mask", edit -> edit.setMask(id, BitSet.valueOf(new long[] {1})));
        assertTrue(drawn(editor).notices().getFirst().text().contains("run it again"));
        addFit(id, "fmin=1");
        assertEquals(
                session.project().results().getLast().result().plots().getFirst(),
                drawn(editor).figure().panels().getFirst().plot());
    }

    @Test
    void aCopiedPlotIsSavedWholeAndSaysWhenItIsOutOfDate() throws IOException {
        String id = addArc(100);
        double[] x = {1, 2, 3};
        Plot plot = Plot.of(
                "t",
                "Trend",
                Axis.linear("cycle", Unit.NONE),
                Axis.log("R \"1\"", Unit.OHM),
                Series.points("a*b*", x, new double[] {0.1, Double.NaN, 1e-7 / 3}),
                Series.bars("a*b*", x, new double[] {0, 0, 0}, new double[] {1, 1, Double.POSITIVE_INFINITY}));
        FigureEditor editor = new FigureEditor(session);
        editor.create(
                SavedPanel.of(PlotSource.copy(plot, List.of(0x123456, 0x123456), List.of(id), session.project())));
        editor.setOfPanel(FigureStyle.NOTE, "<\\Omega> & 日本");
        Path file = folder.resolve("saved.argand");
        session.document().saveAs(file);
        Project opened = ProjectDocument.open(file).orThrow().project();
        assertEquals(editor.figures(), ProjectFigures.list(opened));
        ProjectFigures.Drawn again = ProjectFigures.draw(editor.figures().getFirst(), opened, Lab.CATALOG);
        assertEquals(List.of(), again.notices());
        assertArrayEquals(
                plot.series().getFirst().y(),
                again.figure().shown(0).series().getFirst().y());
        assertEquals(3, Viewport.drawable(plot, again.figure().shown(0).series().getLast()).length);
        assertTrue(Files.readString(export(again.figure(), "copy.svg")).contains("#123456"));

        session.edit("Conditions", edit -> edit.setCondition(id, "cycle", Value.of(7, Unit.NONE)));
        assertTrue(drawn(editor).notices().getFirst().text().contains("have changed since"));
    }

    private void addFit(String id, String... more) {
        Result made = Lab.run(
                "fit",
                dataset(id).used(),
                Stream.concat(Stream.of("circuit=" + ARC), Stream.of(more)).toArray(String[]::new));
        session.edit("Fit", edit -> edit.addResult("Fit", made, List.of(dataset(id))));
    }

    @Test
    void aTrendFollowsARepairedFitAndSavingHandsItToTheTerminal() {
        List<String> ids = List.of(addArc(400), addArc(200), addArc(100));
        for (String id : ids) {
            session.edit(
                    "Conditions",
                    edit -> edit.setCondition(id, "temperature", Value.of(300 + 20 * ids.indexOf(id), Unit.KELVIN)));
            addFit(id);
        }
        SeriesTable table = new SeriesTable(session.selection(), "", Lab.CATALOG);
        FigureEditor editor = new FigureEditor(session);
        editor.create(SavedPanel.of(
                SeriesFigure.of(SeriesView.of(table, SeriesChoice.AUTOMATIC).orElseThrow(), session.project())));
        assertArrayEquals(
                new double[] {400, 200, 100},
                series(editor, Series.Style.POINTS).y(),
                1e-3);

        addFit(ids.getLast(), "fix=R1=90");
        addFit(addArc(50));
        assertArrayEquals(
                new double[] {400, 200, 90}, series(editor, Series.Style.POINTS).y(), 1e-3);
        assertEquals(List.of(), drawn(editor).notices());
        Supplier<ProjectFigures.Drawn> inTerminal =
                () -> ProjectFigures.draw(editor.figures().getFirst(), session.project(), Lab.CATALOG);
        assertTrue(inTerminal.get().notices().getFirst().text().contains("have changed since"));
        FigureUpdates.store(session.document(), Lab.CATALOG);
        assertEquals(List.of(), inTerminal.get().notices());
        assertEquals(90, inTerminal.get().figure().shown(0).series().getFirst().y()[2], 1e-9);

        ids.forEach(id -> session.edit("Conditions", edit -> edit.setCondition(id, "temperature", null)));
        assertTrue(
                drawn(editor).notices().getFirst().text().contains("have changed since"),
                "no other axis is put in its place");
    }

    @Test
    void distributionsAreNamedLikeTheirSpectraAndFollowAMask() {
        List<String> ids = List.of(addArc(100), addArc(200));
        List<LiveResults.Entry> runs = ids.stream()
                .map(this::dataset)
                .map(one -> new LiveResults.Entry(
                        one,
                        Map.of("lambda", "0.01"),
                        new Outcome.Done(List.of(one.used()), Lab.run("drt", one.used(), "lambda=0.01"))))
                .toList();
        FigureEditor editor = new FigureEditor(session);
        editor.create(SavedPanel.of(new DrtFigure(DrtCurves.Height.LINEAR, false, true).of(runs, session.project())));
        double shortest = drawn(editor).figure().view(0).x().min();
        for (String id : ids) {
            session.edit("Edit", edit -> {
                edit.setMask(id, BitSet.valueOf(new long[] {(1 << 10) - 1}));
                edit.setCondition(id, "cycle", Value.of(ids.indexOf(id) + 1, Unit.NONE));
            });
        }
        assertEquals(List.of(), drawn(editor).notices());
        assertTrue(drawn(editor).figure().view(0).x().min() > 5 * shortest, "a decade of high frequencies is gone");
        assertEquals(
                List.of("cycle 1", "cycle 2"),
                legend(drawn(editor).figure().panels().getFirst()));
    }

    private Path export(Figure figure, String name) {
        figure.export(folder.resolve(name), Lab.CATALOG);
        return folder.resolve(name);
    }

    @Test
    void theFirstVersionIsReadAndALaterOneIsKept() {
        String key = "org.argand.project.figures";
        String stored = """
                {"version":1,"figures":[{"id":"f","name":"Arcs","style":{"width_mm":"100","glow":"true"},"panels":[
                {"kind":"spectra","ids":["ID"],"choices":{"aspect":"upper","representation":"admittance"},"style":{},"series":{}},
                {"kind":"hologram","ids":[],"choices":{},"style":{},"series":{}}]}]}""".replace("ID", addArc(100));
        session.edit("Store", edit -> edit.setProperty(key, stored));
        FigureEditor editor = new FigureEditor(session);
        editor.rename("Renamed");
        assertEquals(0.1, series(editor, Series.Style.POINTS).y()[0], 1e-4);
        assertEquals(
                2,
                drawn(editor).notices().stream()
                        .filter(notice -> notice.text().contains("later Argand"))
                        .count());
        assertTrue(session.project().property(key).orElseThrow().matches(".*glow.*hologram.*"));

        for (String unreadable : List.of("{\"version\":2}", stored.substring(0, 90), "", "[]")) {
            session.edit("Store", edit -> edit.setProperty(key, unreadable));
            assertTrue(editor.problem().contains("kept as they are"), unreadable);
            assertThrows(InputException.class, editor::keep);
            assertEquals(unreadable, session.project().property(key).orElseThrow());
        }
    }
}
