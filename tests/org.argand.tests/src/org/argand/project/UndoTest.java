package org.argand.project;

import static org.argand.project.Samples.assertSameContent;
import static org.argand.project.Samples.points;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.project.StoredResult.Freshness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UndoTest {
    private final ProjectDocument document = Samples.everything();
    private final Dataset spectrum = document.project().datasets().getFirst();
    private final Dataset pulse = document.project().datasets().getLast();
    private final StoredResult result = document.project().results().getFirst();
    private final String circuit = document.project().circuits().getFirst().id();
    private final String sample = document.project().samples().getFirst().id();

    private List<Consumer<Editor>> everyKindOfEdit() {
        Spectrum measured = (Spectrum) spectrum.measurement();
        return List.of(
                editor -> editor.addDataset(Samples.spectrum(200)),
                editor -> editor.setMask(spectrum.id(), points(2)),
                editor -> editor.setMask(spectrum.id(), points()),
                editor -> {
                    editor.addDataset(
                            "Less 10 Ω",
                            measured.mapPoints(i -> measured.impedance(i).minus(Complex.real(10))));
                    editor.addResult("Subtract", Samples.result(), List.of(spectrum));
                },
                editor -> editor.rename(result.id(), "Renamed"),
                editor -> editor.setNotes(spectrum.id(), ""),
                editor -> editor.setProjectNotes("Other"),
                editor -> editor.setProperty("org.example.gone.view", null),
                editor -> editor.setSample(pulse.id(), editor.addSample("Cell B")),
                editor -> editor.setCondition(spectrum.id(), "temperature", Value.of(300, Unit.KELVIN)),
                editor -> editor.setCondition(spectrum.id(), "operator", null),
                editor -> editor.setConditions(pulse.id(), Conditions.NONE.with("soc", 0.5, Unit.NONE)),
                editor -> editor.setParameter(circuit, ParameterRow.of("R1", 5).withFixed(true)),
                editor -> editor.setCircuit(circuit, "R0", List.of(ParameterRow.of("R0", 1))),
                editor -> editor.addCircuit("Second", "C0", List.of()),
                editor -> editor.delete(List.of(result.id(), circuit)),
                editor -> editor.delete(List.of(sample, pulse.id())));
    }

    @Test
    void everyEditIsOneLabelledStepThatIsUndoneRedoneAndAnnounced() {
        List<Change> heard = new ArrayList<>();
        document.addListener(heard::add);
        List<Project> history = new ArrayList<>(List.of(document.project()));
        for (Consumer<Editor> edit : everyKindOfEdit()) {
            document.edit("Step " + history.size(), edit);
            assertNotEquals(Samples.describe(history.getLast()), Samples.describe(document.project()));
            history.add(document.project());
        }
        int steps = history.size() - 1;
        for (int step = steps; step > 0; step--) {
            assertEquals(Optional.of("Step " + step), document.undoLabel());
            document.undo();
            assertSameContent(history.get(step - 1), document.project());
        }
        for (int step = 1; step <= steps; step++) {
            assertEquals(Optional.of("Step " + step), document.redoLabel());
            document.redo();
            assertSameContent(history.get(step), document.project());
        }
        assertEquals(3 * steps, heard.size());
        assertEquals(new Change(Change.Kind.UNDO, "Step 2", Set.of(spectrum.id())), heard.get(2 * steps - 2));
    }

    @Test
    void aDeletedResultVanishesAndUndoBringsItBack() {
        document.edit("Delete", editor -> editor.delete(List.of(result.id())));
        assertEquals(List.of(), document.project().resultsOf(spectrum.id()));
        assertSame(spectrum, document.project().datasets().getFirst());
        document.undo();
        assertEquals(
                result.id(),
                document.project().resultsOf(spectrum.id()).getFirst().id());
    }

    @Test
    void aResultKnowsWhenItsInputsChangeAndGoesWithTheLastOfThem() {
        assertEquals(Freshness.CURRENT, document.project().freshness(result));
        document.edit("Warm", editor -> editor.setCondition(spectrum.id(), "temperature", Value.of(310, Unit.KELVIN)));
        assertEquals(Freshness.CONDITIONS_CHANGED, document.project().freshness(result));
        document.edit("Mask", editor -> editor.setMask(spectrum.id(), points(3)));
        assertEquals(Freshness.POINTS_CHANGED, document.project().freshness(result));
        document.edit("Delete", editor -> editor.delete(List.of(sample)));
        assertEquals(Freshness.INPUT_DELETED, document.project().freshness(result));
        assertEquals(1, document.project().results().size());
        document.edit("Delete", editor -> editor.delete(List.of(pulse.id())));
        assertEquals(List.of(), document.project().results());
    }

    @Test
    void aMaskLeavesPointsOutAndSaysSo() {
        assertArrayEquals(new double[] {100, 10}, ((Spectrum) spectrum.used()).frequenciesHz());
        assertEquals(
                "3 of 5 points are masked in the project and left out.",
                spectrum.used().notices().getLast().text());
        assertEquals(5, spectrum.measurement().size());
        assertThrows(
                UsageException.class, () -> document.edit("Mask", editor -> editor.setMask(spectrum.id(), points(5))));
        assertThrows(
                UsageException.class, () -> document.edit("Mask", editor -> editor.setMask(pulse.id(), points(0))));
    }

    @Test
    void anEditThatFailsOrChangesNothingLeavesNoTrace() {
        Project before = document.project();
        assertThrows(
                UsageException.class,
                () -> document.edit("Fails", editor -> {
                    everyKindOfEdit().forEach(edit -> edit.accept(editor));
                    editor.rename("no such id", "x");
                }));
        document.edit("Nothing", editor -> {
            editor.setMask(spectrum.id(), spectrum.mask());
            editor.setConditions(spectrum.id(), spectrum.conditions());
            editor.setCircuit(circuit, "R0-p(R1,Gone1)", Samples.PARAMETERS);
        });
        assertEquals(Optional.of("Run"), document.undoLabel());
        document.undo();
        document.redo();
        assertSameContent(before, document.project());
    }

    @Test
    void editingOnlyANoteIsAnUnsavedChange(@TempDir Path folder) {
        document.saveAs(folder.resolve("p.argand")).orThrow();
        assertFalse(document.isDirty());
        document.edit("Note", editor -> editor.setNotes(pulse.id(), "Cable was loose"));
        assertTrue(document.isDirty());
        document.undo();
        assertFalse(document.isDirty());
        document.undo();
        assertTrue(document.isDirty());
        document.edit("Another way", editor -> editor.setProjectNotes("x"));
        assertTrue(document.isDirty(), "as many steps as were saved, but other ones");
    }
}
