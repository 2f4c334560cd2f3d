package org.argand.project;

import static org.argand.project.Samples.assertSameContent;
import static org.argand.project.Samples.describe;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoundTripTest {
    @TempDir
    Path folder;

    private ProjectDocument reopened(ProjectDocument document) {
        return ProjectDocument.open(document.saveAs(folder.resolve("p.argand")).orThrow())
                .orThrow();
    }

    @Test
    void valuesMasksLimitsFlagsResultsAndNotesComeBackBitForBit() {
        ProjectDocument original = Samples.everything();
        ProjectDocument document = reopened(original);
        Project project = document.project();

        Dataset spectrum = project.datasets().getFirst();
        assertEquals(describe(Samples.spectrum(100)), describe(spectrum.measurement()));
        assertEquals(
                describe(Samples.pulse()), describe(project.datasets().getLast().measurement()));
        assertEquals(Samples.points(0, 1, 4), spectrum.mask());
        assertEquals(Samples.AWKWARD, spectrum.notes());
        assertEquals(Samples.PARAMETERS, project.circuits().getFirst().parameters());
        assertEquals(
                describe(Samples.result()),
                describe(project.results().getFirst().result()));
        assertEquals(original.project().datasets().getFirst().id(), spectrum.id());
        assertEquals(
                List.of(spectrum),
                project.datasetsOf(project.samples().getFirst().id()));
        assertSameContent(original.project(), project);
        assertFalse(document.isDirty());
    }
}
