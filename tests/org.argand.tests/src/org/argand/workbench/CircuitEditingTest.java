package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.circuit.Circuit;
import org.argand.circuit.CircuitParameter;
import org.argand.circuit.Node;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.Series;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.report.Schematic;
import org.argand.tests.Lab;
import org.argand.workbench.internal.circuit.CircuitDraft;
import org.argand.workbench.internal.circuit.CircuitEdits;
import org.argand.workbench.internal.circuit.CircuitEdits.Place;
import org.argand.workbench.internal.circuit.CircuitEdits.Placement;
import org.argand.workbench.internal.circuit.DropSite;
import org.argand.workbench.internal.circuit.ElementShares;
import org.argand.workbench.internal.circuit.ParameterLine;
import org.argand.workbench.internal.session.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The palette, the schematic and the parameter table. */
class CircuitEditingTest {
    private final CircuitEdits edits = new CircuitEdits(Lab.CATALOG);

    private static CircuitDraft draft(String text) {
        return CircuitDraft.of(Lab.CATALOG, Map.of("circuit", text));
    }

    private static Node.Element element(Node root, String name) {
        return CircuitEdits.find(root, name).orElseThrow();
    }

    private String add(String circuit, String beside, String symbol, Placement placement) {
        Node root = Lab.circuit(circuit).root();
        return edits.add(root, new Place(beside.isEmpty() ? root : element(root, beside), placement), symbol);
    }

    private static ParameterLine line(CircuitDraft draft, int index) {
        return ParameterLine.of(draft, Optional.empty()).get(index);
    }

    private static CircuitDraft typed(CircuitDraft draft, int index, String text) {
        return draft.with(index, line(draft, index).typedValue(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            R0-R1       | R1 | C         | IN_PARALLEL | R0-p(R1,C1)
            R0-p(R1,C1) | R1 | W         | AFTER       | R0-p(R1-W1,C1)
            R0-p(R1,C1) | R0 | L         | BEFORE      | L1-R0-p(R1,C1)
            R0-p(R1,C1) | '' | R         | AFTER       | R0-p(R1,C1)-R2
            R0-p(R1,C1) | '' | R and CPE | AFTER       | R0-p(R1,C1)-p(R2,CPE2)
            R0-p(R1,C1) | C1 | L         | IN_PARALLEL | R0-p(R1,C1,L1)
            R0-p(R2,C2) | C2 | CPE       | INSTEAD     | R0-p(R2,CPE2)
            R0-R1       | '' | C         | IN_PARALLEL | p(R0-R1,C1)
            """)
    void addsAnElement(String before, String selected, String symbol, Placement placement, String after) {
        assertEquals(after, add(before, selected, symbol, placement));
    }

    @Test
    void thePaletteKeepsATypedElement() {
        String edited = add("R0-Skew1; Skew = R/(1+s*tau)^b", "", "W", Placement.AFTER);
        assertEquals(
                List.of("R0", "Skew1 R", "Skew1 tau", "Skew1 b", "W1"),
                ParameterLine.of(draft(edited), Optional.empty()).stream()
                        .map(ParameterLine::name)
                        .toList());
    }

    @Test
    void aGroupOfOneDissolves() {
        Node randles = Lab.circuit("R0-p(R1-W1,C1)").root();
        assertEquals("R0-R1-W1", CircuitEdits.remove(randles, element(randles, "C1")));
        Node lone = Lab.circuit("R0").root();
        assertEquals("", CircuitEdits.remove(lone, element(lone, "R0")));
    }

    /** The offsets are from the middle of an element's wire. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            R1 |  24 |   0 | R0-p(R1-W1,C1)
            R1 | -24 |   0 | R0-p(W1-R1,C1)
            R0 |   0 |  20 | p(R0,W0)-p(R1,C1)
            R0 |   0 | -20 | p(R0,W0)-p(R1,C1)
            C1 |   0 |   0 | R0-p(R1,W1)
            R1 |  60 |  23 | R0-p(R1,C1)-W1
            R1 | -34 |  85 | p(R0-p(R1,C1),W1)
            """)
    void aDropGoesToTheNearestSite(String near, int right, int down, String after) {
        Node root = Lab.circuit("R0-p(R1,C1)").root();
        Schematic drawing = new Schematic(root);
        Schematic.Placed at = drawing.elements().stream()
                .filter(placed -> placed.element().name().equals(near))
                .findFirst()
                .orElseThrow();
        DropSite site = DropSite.nearest(
                        DropSite.of(root, drawing, Optional.empty()),
                        at.x() + Schematic.CELL_WIDTH / 2.0 + right,
                        at.y() + Schematic.WIRE_Y + down)
                .orElseThrow();
        assertEquals(after, edits.add(root, site.place(), "W"));
    }

    @Test
    void anElementKeepsItsNameWhereverItIsDragged() {
        Node root = Lab.circuit("R0-p(R1-W1,C1)-Levie1(R2,C2)").root();
        Node.Element warburg = element(root, "W1");
        assertEquals(
                "R0-p(R1,C1)-W1-Levie1(R2,C2)",
                CircuitEdits.move(root, warburg, new Place(root.children().get(1), Placement.AFTER)));
        for (String name : List.of("R0", "W1", "C1", "Levie1")) {
            Node.Element moved = element(root, name);
            for (DropSite site : DropSite.of(root, new Schematic(root), Optional.of(moved))) {
                assertEquals(
                        List.of("C1", "C2", "R0", "R1", "R2", "W1"),
                        Lab.circuit(CircuitEdits.move(root, moved, site.place())).parameters().stream()
                                .map(CircuitParameter::name)
                                .sorted()
                                .toList(),
                        name + " " + site.words());
            }
        }
    }

    @Test
    void everyElementOfThePaletteGivesACircuitWhoseCellsDoNotOverlap() {
        Lab.CATALOG.list(ExtensionPoint.ELEMENTS).forEach(element -> {
            Circuit circuit = Lab.circuit(add("R0-p(R1-W1,C1)", "R1", element.id(), Placement.IN_PARALLEL));
            Schematic schematic = new Schematic(circuit.root());
            assertEquals(
                    circuit.parameters().stream()
                            .map(CircuitParameter::element)
                            .distinct()
                            .count(),
                    schematic.elements().stream()
                            .filter(at -> !at.element().type().parameters().isEmpty())
                            .count());
            for (Schematic.Placed at : schematic.elements()) {
                Optional<Node.Element> own = Optional.of(at.element());
                assertEquals(own, schematic.elementAt(at.x(), at.y()));
                assertEquals(
                        own,
                        schematic.elementAt(at.x() + Schematic.CELL_WIDTH - 1, at.y() + Schematic.CELL_HEIGHT - 1));
                assertTrue(at.x() + Schematic.CELL_WIDTH <= schematic.width()
                        && at.y() + Schematic.CELL_HEIGHT <= schematic.height());
            }
        });
    }

    @Test
    void theTableBecomesTheFitsSettings() {
        CircuitDraft plain = draft("R0-p(R1,C1)");
        CircuitDraft draft = typed(plain, 2, "4.7uF")
                .with(0, rule -> rule.fixedAt(12.3456789))
                .with(1, line(plain, 1).typedLimit(true, "1k"));
        assertEquals(
                Map.of("circuit", "R0-p(R1,C1)", "fix", "R0=12.3456789", "bounds", "R1=:1000.0", "start", "C1=4.7E-6"),
                draft.settings());
        Spectrum data = Lab.circuit("R0-p(R1,C1)").simulate(new double[] {12.3456789, 5000, 1e-6}, Lab.grid());
        FittedCircuit fit = Job.of(Context.of(Lab.CATALOG), "fit", draft.settings())
                .run(List.of(data))
                .fits()
                .getFirst();
        CircuitDraft fitted = draft.after(fit);
        assertEquals(
                List.of(false, true, false),
                ParameterLine.of(fitted, Optional.of(fit)).stream()
                        .map(ParameterLine::isDoubtful)
                        .toList());
        assertEquals(
                "1.000 µF (start)",
                ParameterLine.of(typed(fitted, 2, "1u"), Optional.of(fit))
                        .get(2)
                        .display(Unit.FARAD),
                "errors go with the values they belong to");
    }

    @Test
    void aTieIsTypedAsTheTableNamesItAndOutlivesAModelsAliases() {
        CircuitDraft arcs = typed(draft("p(R1,CPE1)-p(R2,CPE2)"), 5, "= CPE1 n");
        assertEquals("CPE2_1=CPE1_1", arcs.settings().get("tie"));
        CircuitDraft half = typed(typed(arcs, 0, "10"), 3, "=R1/2");
        assertEquals(5, line(half, 3).value());
        assertEquals("5.000 Ω = 0.5 × R1", line(half, 3).display(Unit.OHM));
        assertEquals(half.settings(), typed(half, 3, "= 0.5 × R1").settings());
        CircuitDraft named = CircuitDraft.of(Lab.CATALOG, Map.of("circuit", "randles", "tie", "Rct=3*Rs"));
        assertEquals("R1=3.0*R0", named.withText("R0-p(R1,C1)").settings().get("tie"));
    }

    @Test
    void unfinishedTextLosesNoRule() {
        CircuitDraft unfinished = draft("R0").with(0, rule -> rule.fixedAt(5)).withText("R0-p(");
        assertFalse(unfinished.problem().isEmpty());
        assertEquals("R0=5.0", unfinished.withText("R0-p(R1,C1)").settings().get("fix"));
    }

    @Test
    void contradictionsAreRefusedByName() {
        CircuitDraft draft = draft("R0-CPE1").with(0, rule -> rule.within(5, Double.NaN));
        assertTrue(assertThrows(UsageException.class, () -> typed(draft, 2, "10"))
                .getMessage()
                .contains("CPE1_1"));
        for (String text : List.of("4", "6 F", "=", "=R7", "=2/R0", "=2")) {
            assertThrows(UsageException.class, () -> typed(draft, 0, text), text);
        }
    }

    /** For R ∥ C the currents are as 1 : ωRC, and so the shares. The series resistor's is R0/|Z|. */
    @Test
    void sharesFollowTheCurrents() {
        double peakHz = 1 / (2 * Math.PI * 100 * 1e-5);
        ElementShares shares = new ElementShares(
                Lab.circuit("R0-p(R1,C1)-p(R2,C2)"), new double[] {10, 1e-9, 1, 100, 1e-5}, new double[] {peakHz});
        // Zₑ·(Iₑ/I)² is 100 Ω · ½ for either element of the arc, and 10 Ω for R0.
        assertArrayEquals(
                new double[] {1000.0 / 110, 0, 0, 5000.0 / 110, 5000.0 / 110},
                shares.plot().series().stream()
                        .mapToDouble(series -> series.y()[0])
                        .toArray(),
                1e-6);
    }

    @Test
    void partsLieSideBySideFromTheFastestToTheSlowest() {
        List<Series> parts = new ElementShares(
                        Lab.circuit("p(R2,C2)-R0-p(R1,C1)"), new double[] {300, 1e-3, 10, 100, 1e-6}, Lab.grid())
                .parts();
        assertEquals(
                List.of("R0", "R1 C1", "R2 C2"),
                parts.stream().map(Series::label).toList());
        assertArrayEquals(
                new double[] {0, 10, 110},
                parts.stream()
                        .mapToDouble(part -> Arrays.stream(part.x()).min().orElseThrow())
                        .toArray(),
                0.1);
        assertEquals(150, Arrays.stream(parts.getLast().y()).max().orElseThrow(), 1);
    }

    @Test
    void whatAnEditorShowsReadsBack() {
        for (Unit unit : List.of(
                Unit.NONE, Unit.OHM, Unit.FARAD, Unit.KELVIN, Unit.METRE, Unit.SQUARE_METRE, new Unit("S*s^n"))) {
            for (double value : new double[] {100, 4.7e-6, 1.5e20, 1e-20, 0.8, -120.05, 0}) {
                assertEquals(
                        value,
                        Si.parse(Values.typed(value, unit), unit),
                        Math.abs(value) * 1e-12,
                        Values.typed(value, unit));
            }
        }
    }

    @Test
    void aParameterIsTypedInTheUnitThatItsRowShows() {
        CircuitDraft draft = CircuitDraft.of(
                Lab.CATALOG, Map.of("circuit", "R0-Film1; Film = 1/(D*s); D [m^2/s] = 1e-20:1", "fix", "R0=0.005"));
        ParameterLine diffusion = ParameterLine.of(draft, Optional.empty()).getLast();
        String shown = Values.typed(1e-10, diffusion.parameter().unit());
        assertEquals(1e-10, diffusion.typedValue(shown).apply(diffusion.rule()).value(), 1e-20, shown);
        assertEquals(
                "5.000 mΩ·m² (fixed)",
                ParameterLine.of(draft, Optional.empty()).getFirst().display(new Unit("ohm*m^2")));
    }
}
