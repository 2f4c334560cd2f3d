package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.Origin;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Plot;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.figure.PlotSource;
import org.argand.project.figure.ProjectFigures;
import org.argand.project.figure.SavedFigure;
import org.argand.project.figure.SavedPanel;
import org.argand.tests.Lab;
import org.argand.workbench.internal.series.LineFit;
import org.argand.workbench.internal.series.SeriesChoice;
import org.argand.workbench.internal.series.SeriesChoice.Axes;
import org.argand.workbench.internal.series.SeriesChoice.Form;
import org.argand.workbench.internal.series.SeriesFitting;
import org.argand.workbench.internal.series.SeriesPlot;
import org.argand.workbench.internal.series.SeriesTable;
import org.argand.workbench.internal.series.SeriesView;
import org.argand.workbench.internal.widgets.TableText;
import org.junit.jupiter.api.Test;

/** What the Series page shows. The simulated arcs follow Arrhenius' law exactly. */
class SeriesPageTest extends Desktop {
    private static final String ARC = "R0-p(R1,C1)";
    private static final double BOLTZMANN_EV = 8.617333262e-5;

    private String add(String name, Spectrum spectrum) {
        return session.document()
                .editAndGet(
                        "Import",
                        editor -> editor.addDataset(name, spectrum.withOrigin(new Origin(name, 0, "text", true))));
    }

    private static double ohms(double kelvin, double energyEv) {
        return 1000 * Math.exp(energyEv / BOLTZMANN_EV * (1 / kelvin - 1 / 300.0));
    }

    private List<String> addSeries(String sample, double energyEv) {
        return IntStream.of(300, 310, 320, 330)
                .mapToObj(kelvin -> add(
                        sample + kelvin,
                        Lab.circuit(ARC)
                                .simulate(new double[] {10, ohms(kelvin, energyEv), 1e-6}, Lab.grid())
                                .withConditions(Conditions.NONE
                                        .with("time", 1000 - kelvin, Unit.SECOND)
                                        .with("temperature", kelvin, Unit.KELVIN)
                                        .with("sample", sample))))
                .toList();
    }

    private void fit(List<String> ids, String... settings) {
        for (String id : ids) {
            Dataset dataset = session.project().find(Dataset.class, id).orElseThrow();
            Result result = Lab.run("fit", dataset.used(), settings);
            session.edit("Fit", editor -> editor.addResult("Fit", result, List.of(dataset)));
        }
    }

    private SeriesTable table(SeriesChoice choice) {
        return new SeriesTable(session.selection(), choice.circuit(), Lab.CATALOG);
    }

    private SeriesPlot plot(SeriesChoice choice) {
        return new SeriesPlot(SeriesView.of(table(choice), choice).orElseThrow());
    }

    private double number(SeriesChoice choice) {
        return plot(choice).line().orElseThrow().number().value();
    }

    @Test
    void aTemperatureSeriesOpensAsAnArrheniusPlotAndFollowsARepair() {
        List<String> ids = addSeries("a", 0.4);
        fit(ids, "circuit=" + ARC);
        SeriesPlot plot = plot(SeriesChoice.AUTOMATIC);
        assertEquals(
                "The activation energy of R1 is 0.400 eV.",
                plot.line().orElseThrow().answer());
        assertEquals(List.of(), plot.warnings());
        Plot drawn = plot.drawing(id -> 0).plot();
        assertEquals(1000 / 300.0, drawn.series().getFirst().x()[0], 1e-12);
        assertArrayEquals(
                new double[] {1000, ohms(330, 0.4)}, drawn.series().getLast().y(), 1e-3);

        fit(ids.subList(0, 1), "circuit=" + ARC, "fix=R1=1200");
        assertEquals(1200, table(SeriesChoice.AUTOMATIC).table(Optional.empty()).numbers("R1")[0]);
        assertTrue(number(SeriesChoice.AUTOMATIC) > 0.44);
        session.edit("Hide", editor -> editor.setVisible(ids.getFirst(), false));
        assertEquals(0.4, number(SeriesChoice.AUTOMATIC), 1e-6);
    }

    /** The source of the data gives 0.587, 0.892 and 0.856 eV for σT, and 2.08e-7 S/cm for the grain boundaries at 140 °C. */
    @Test
    void aMeasuredPelletGivesItsPublishedEnergies() {
        List<String> ids = IntStream.rangeClosed(14, 20)
                .mapToObj(tens -> add(
                        tens + "0C",
                        Lab.shared("data/series/solid-electrolyte-temperature/" + tens + "0C.txt")
                                .getFirst()
                                .withConditions(Conditions.NONE
                                        .with("temperature", 273.15 + 10 * tens, Unit.KELVIN)
                                        .with("thickness", 2.1e-3, Unit.METRE)
                                        .with("diameter", 8e-3, Unit.METRE))))
                .toList();
        fit(ids, "circuit=solid-electrolyte");
        assertEquals(0.892, number(SeriesChoice.AUTOMATIC), 0.001);
        assertEquals(0.587, number(SeriesChoice.AUTOMATIC.withQuantity("R1")), 0.001);
        assertEquals(0.856, number(SeriesChoice.AUTOMATIC.withQuantity("R1+R2")), 0.001);
        SeriesTable series = table(SeriesChoice.AUTOMATIC);
        Table all = series.table(Optional.empty());
        List<String> copied = TableText.of(all.columns(), all.rows()).lines().toList();
        assertTrue(
                copied.getFirst().startsWith("Spectrum\tTemperature (°C)\tMisfit (%)\tR1 (Rb) (Ω)\t± R1"),
                copied::getFirst);
        assertEquals(
                series.shownFits().getFirst().circuit().estimate("R1").stderr(),
                Double.parseDouble(copied.get(1).split("\t")[4]));
        assertEquals(
                2.08e-5,
                plot(SeriesChoice.AUTOMATIC.withForm(Form.CONDUCTIVITY))
                        .view()
                        .plotted()
                        .numbers()[0],
                1e-7);
    }

    @Test
    void anotherCircuitIsLeftOutUnlessAskedForAndCanBeFittedLikeTheRest() throws InterruptedException {
        List<String> ids = addSeries("a", 0.4);
        fit(ids.subList(0, 2), "circuit=" + ARC, "weights=unit");
        fit(ids.subList(2, 3), "circuit=R1-C1");
        SeriesTable table = table(SeriesChoice.AUTOMATIC);
        assertEquals(Double.NaN, table.table(Optional.empty()).numbers("R1")[2]);
        assertEquals(List.of("Left out, as fitted with another circuit: a320."), table.warnings());
        SeriesTable mixed = table(SeriesChoice.AUTOMATIC.withCircuit(SeriesTable.ALL_CIRCUITS));
        assertTrue(mixed.table(Optional.empty()).numbers("R1")[2] > 0);
        assertTrue(mixed.warnings().getFirst().contains("2 different circuits"));

        new SeriesFitting(session, fits, table).fitMissing();
        settle();
        new SeriesFitting(session, fits, table).fitOthers();
        settle();
        assertEquals(List.of(), warnings);
        assertEquals(Map.of(ARC, 4L), table(SeriesChoice.AUTOMATIC).circuits());
        assertEquals(0.4, number(SeriesChoice.AUTOMATIC), 1e-6);
        assertEquals(
                "unit",
                session.project().setup(session.project().datasets().getLast()).get("weights"));
    }

    @Test
    void oneClickFitsAWholeSeriesAsOneStepAndNamesWhatFails() throws InterruptedException {
        addSeries("a", 0.4);
        add("lone", Spectrum.of(new double[] {1}, frequency -> Complex.ONE));
        new SeriesFitting(session, fits, table(SeriesChoice.AUTOMATIC)).fitMissing();
        settle();
        assertEquals(0.4, number(SeriesChoice.AUTOMATIC), 1e-4);
        assertTrue(warnings.getFirst().startsWith("lone: "), warnings::toString);
        session.document().undo();
        assertEquals(5, table(SeriesChoice.AUTOMATIC).unfitted().size());
    }

    @Test
    void eachSampleHasALineOfItsOwn() {
        fit(addSeries("a", 0.3), "circuit=" + ARC);
        fit(addSeries("b", 0.5), "circuit=" + ARC);
        LineFit line = plot(SeriesChoice.AUTOMATIC).line().orElseThrow();
        assertEquals("The mean activation energy of R1 is 0.40 ± 0.10 eV.", line.answer());
        assertTrue(line.details().getFirst().endsWith("a: 0.300 eV\nb: 0.500 eV"), line.details()::toString);
    }

    @Test
    void otherAxesGiveASlopeOrAnExponent() {
        for (int c = 1; c <= 4; c++) {
            add(
                    "c" + c,
                    Spectrum.of(new double[] {300, 30}, new double[] {8.0 / c, 8.0 / c}, new double[2])
                            .withConditions(Conditions.NONE
                                    .with("salt", c, Unit.NONE)
                                    .with("load", 2 / (double) c, Unit.VOLT)));
        }
        SeriesChoice lined = SeriesChoice.AUTOMATIC.withLine(true);
        assertEquals(-1, number(lined.withAxes(Axes.LOG_LOG)), 1e-9);
        assertEquals(
                "The slope of |Z| at 100 Hz is 4.00 Ω/V.",
                plot(lined.withAgainst("load").withLine(true))
                        .line()
                        .orElseThrow()
                        .answer());
    }

    @Test
    void theModulusIsInterpolatedAndOtherResultsAreOnOffer() {
        String id = add(
                "capacitor",
                Spectrum.of(new Sweep(300, 30, 9.5).frequenciesHz(), frequency -> new Complex(0, -1e4 / frequency)));
        add("higher", Spectrum.of(new double[] {3000, 300}, frequency -> Complex.ONE));
        Dataset first = session.project().find(Dataset.class, id).orElseThrow();
        session.edit("Validate", editor -> editor.addResult("Test", Lab.run("validate", first.used()), List.of(first)));
        assertArrayEquals(
                new double[] {100, Double.NaN},
                plot(SeriesChoice.AUTOMATIC).view().plotted().numbers(),
                1e-9);
        assertEquals(
                300,
                plot(SeriesChoice.AUTOMATIC.withQuantity("validate_valid_fmax"))
                        .view()
                        .plotted()
                        .numbers()[0],
                1e-9);
    }

    @Test
    void aValueThatIsNotDeterminedOrHasNoTemperatureStaysOutOfTheLine() {
        List<String> ids = addSeries("a", 0.4);
        fit(ids, "circuit=" + ARC);
        fit(
                List.of(add(
                        "cold",
                        Lab.noisy(Lab.circuit("R0-C1").simulate(new double[] {10, 1e-6}, Lab.grid()), 0.01, 3)
                                .withConditions(Conditions.NONE.with("temperature", 200, Unit.KELVIN)))),
                "circuit=" + ARC,
                "fmin=100");
        session.edit("Clear", editor -> editor.setConditions(ids.getFirst(), Conditions.NONE));
        SeriesChoice together =
                SeriesChoice.AUTOMATIC.withGroup(SeriesChoice.NO_GROUPS).withQuantity("R1");
        assertEquals(0.4, number(together), 1e-6);
        assertEquals(
                List.of(
                        "Left out, for want of the condition Temperature: a300.",
                        "Left out, as the data do not determine R1: cold."),
                plot(together).warnings());
    }

    @Test
    void anotherWorkflowsValueWarnsOnceItsFitOrConditionsHaveChanged() {
        List<String> ids = addSeries("a", 0.4);
        fit(ids, "circuit=" + ARC);
        for (Dataset dataset : session.project().datasets()) {
            Result result = Lab.run("corrosion-rate", session.project().input(dataset), "circuit=" + ARC);
            session.edit("Run", editor -> editor.addResult("Rate", result, List.of(dataset)));
        }
        SeriesChoice choice = SeriesChoice.AUTOMATIC
                .withQuantity("corrosion-rate_polarisation_resistance")
                .withLine(false);
        assertEquals(List.of(), plot(choice).warnings());
        fit(ids.subList(0, 1), "circuit=" + ARC, "fix=R1=1200");
        Conditions edited = session.project().datasets().getLast().conditions().with("area", 1e-4, Unit.SQUARE_METRE);
        session.edit("Area", editor -> editor.setConditions(ids.getLast(), edited));
        assertEquals(
                List.of("Out of date, as the fit or the conditions have changed since the workflow ran: a300, a330."),
                plot(choice).warnings());
        assertEquals(List.of(), plot(choice.withQuantity("R1")).warnings());
    }

    @Test
    void aFigureOfAResultWarnsOnceOneOfItsFitsIsRepaired() {
        List<String> ids = addSeries("a", 0.4);
        fit(ids, "circuit=" + ARC);
        List<Dataset> data = session.project().datasets();
        Result trend =
                Lab.run("trend", data.stream().map(session.project()::input).toList(), "against=temperature");
        session.edit("Run", editor -> editor.addResult("Trend", trend, data));
        PlotSource source = PlotSource.result(session.project().results().getLast(), 0);
        SavedFigure figure =
                new SavedFigure("f", "Trend", Map.of(), List.of(new SavedPanel(source, Map.of(), Map.of())));
        Supplier<String> notices = () -> ProjectFigures.draw(figure, session.project(), Lab.CATALOG)
                .notices()
                .toString();
        assertFalse(notices.get().contains("changed"), notices);
        fit(ids.subList(0, 1), "circuit=" + ARC, "fix=R1=1200");
        assertTrue(notices.get().contains("The fit of a300 has changed"), notices);
    }

    @Test
    void aCopiedCellInAnotherUnitThanItsColumnsNamesIt() {
        assertEquals(
                List.of("R1 (Ω)\t± R1 (Ω)\tUnit of R1", "800.0\t\tΩ", "200.0\t2.0\tΩ·cm²"),
                TableText.of(
                                List.of(new Table.Column("R1", "R1", Unit.OHM)),
                                List.of(
                                        List.of(Value.of(800, Unit.OHM)),
                                        List.of(Value.of(200, new Unit("ohm*cm^2"), 2))))
                        .lines()
                        .toList());
    }
}
