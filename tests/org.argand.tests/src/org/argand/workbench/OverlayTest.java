package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.Normalisation;
import org.argand.core.Origin;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.plot.Immittance;
import org.argand.core.plot.Series;
import org.argand.project.ProjectDocument;
import org.argand.tests.Lab;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.chart.Trace;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.spectra.Overlay;
import org.junit.jupiter.api.Test;

/** What the linked plots show. */
class OverlayTest {
    private final ProjectDocument document = ProjectDocument.create();

    private String add(String name, Spectrum spectrum) {
        return document.editAndGet("Import", editor -> editor.addDataset(name, spectrum));
    }

    private Overlay overlay(Immittance representation, String colourBy) {
        return new Overlay(Selection.allData(document.project()), representation, colourBy, List.of(), Lab.CATALOG);
    }

    private static Spectrum at(double frequencyHz, double realOhm, double imaginaryOhm) {
        return Spectrum.of(new double[] {frequencyHz}, new double[] {realOhm}, new double[] {imaginaryOhm});
    }

    private static Series first(Drawing drawing) {
        return drawing.plot().series().getFirst();
    }

    @Test
    void thePhaseKeepsItsQuadrantAndTheAxesNameTheSign() {
        add("a", at(1, -50, -50));
        List<Drawing> plots = overlay(Immittance.IMPEDANCE, "").plots();
        assertEquals(-135, first(plots.get(2)).y()[0], 1e-12);
        assertEquals(50, first(plots.get(0)).y()[0]);
        assertEquals(
                List.of("−Z″", "|Z|", "Phase, arg Z"),
                plots.stream().map(drawing -> drawing.plot().y().label()).toList());
    }

    /** 1 cm² and 1 mm of a dielectric with ε′ = 5 and σ = 1 nS/m, so ε″ = σ/(ωε₀) = 1.79751 at 10 Hz. */
    @Test
    void aLossyDielectricShowsItsPermittivityAndModulus() {
        Complex z = new Complex(1e-9 * 0.1, 2 * Math.PI * 10 * 5 * 8.854188e-12 * 0.1).reciprocal();
        String id = add("a", at(10, z.re(), z.im()));
        Overlay bare = overlay(Immittance.PERMITTIVITY, "");
        assertEquals(Unit.FARAD, bare.plots().getFirst().plot().x().unit());
        assertEquals(4.427094e-12, first(bare.plots().getFirst()).x()[0], 1e-17);
        assertTrue(bare.remarks().getFirst().contains("thickness"));
        document.edit(
                "Set",
                editor -> editor.setConditions(
                        id,
                        Conditions.NONE.with("area", 1e-4, Unit.SQUARE_METRE).with("thickness", 1e-3, Unit.METRE)));
        Series permittivity = first(overlay(Immittance.PERMITTIVITY, "").plots().getFirst());
        assertArrayEquals(
                new double[] {5, 1.79751},
                new double[] {permittivity.x()[0], permittivity.y()[0]},
                1e-5);
        assertEquals(
                1.79751 / (25 + 1.79751 * 1.79751),
                first(overlay(Immittance.MODULUS, "").plots().getFirst()).y()[0],
                1e-6);
    }

    @Test
    void coloursFollowTheConditionsOrder() {
        for (double kelvin : new double[] {300, 90, 300}) {
            add("a", at(1, 1, 1).withConditions(Conditions.NONE.with("temperature", kelvin, Unit.KELVIN)));
        }
        add("b", at(1, 1, 1));
        List<Trace> traces =
                Trace.of(overlay(Immittance.IMPEDANCE, "temperature").plots().getFirst());
        assertEquals(
                List.of("temperature 90.00 K", "temperature 300.0 K", "temperature 300.0 K", "no temperature"),
                traces.stream().map(trace -> trace.series().label()).toList());
        assertEquals(3, traces.stream().map(Trace::colour).distinct().count());
    }

    @Test
    void maskedPointsKeepTheirPlaceOnScreenAndLeaveTheExport() {
        String id = add("a", Spectrum.of(new double[] {3, 1, 2}, new double[] {30, 10, 20}, new double[] {-3, -1, -2}));
        document.edit("Mask", editor -> editor.setMask(id, BitSet.valueOf(new long[] {0b010})));
        Drawing nyquist = overlay(Immittance.IMPEDANCE, "").plots().getFirst();
        assertArrayEquals(new double[] {3, 1, 2}, first(nyquist).y());
        assertArrayEquals(
                new double[] {3, Double.NaN, 2},
                nyquist.unmasked().series().getFirst().y());
    }

    @Test
    void spectraOfOneNameGetTheirOwnLegendEntries() {
        for (String file : List.of("runs/a/cell.csv", "runs/b/cell.csv", "runs/b/cell.csv")) {
            add("cell.csv", at(1, 1, 1).withOrigin(new Origin(file, 0, "csv", false)));
        }
        assertEquals(
                List.of("a/cell.csv", "b/cell.csv", "b/cell.csv (3)"),
                overlay(Immittance.IMPEDANCE, "").plots().getFirst().plot().series().stream()
                        .map(series -> series.label())
                        .toList());
    }

    @Test
    void aModelWithAMissingElementIsNamedAndTheDataAreStillDrawn() {
        add("a", at(1, 1, 1));
        Selection all = Selection.allData(document.project());
        Overlay.Model model =
                new Overlay.Model(all.datasets().getFirst(), "Fit", "R0-Gone1", new double[] {1, 2}, 1, 10);
        Overlay overlay = new Overlay(all, Immittance.IMPEDANCE, "", List.of(model), Lab.CATALOG);
        assertEquals(1, overlay.plots().getFirst().plot().series().size());
        assertTrue(overlay.remarks().getFirst().startsWith("R0-Gone1 is not drawn"));
    }

    @Test
    void normalisedSpectraAreDrawnPerAreaUnlessOthersAreAmongThem() {
        add("a", at(1, 50, -50).withConditions(Conditions.NONE.with(Normalisation.TO, 1e-4, Unit.SQUARE_METRE)));
        assertEquals(
                "Ω·cm²",
                overlay(Immittance.IMPEDANCE, "")
                        .plots()
                        .getFirst()
                        .plot()
                        .x()
                        .unit()
                        .symbol());
        assertEquals(
                "S/cm²",
                overlay(Immittance.ADMITTANCE, "")
                        .plots()
                        .getFirst()
                        .plot()
                        .x()
                        .unit()
                        .symbol());
        add("b", at(1, 50, -50));
        assertTrue(overlay(Immittance.IMPEDANCE, "").remarks().getFirst().contains("normalised"));
    }
}
