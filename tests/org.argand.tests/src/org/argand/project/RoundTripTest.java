package org.argand.project;

import static org.argand.project.Samples.assertSameContent;
import static org.argand.project.Samples.describe;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Provenance;
import org.argand.core.workflow.Result;
import org.argand.tests.Checkout;
import org.argand.tests.Lab;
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

    /** The fixture was written by Argand 1.0.0 and is never made again: every later release must read it. */
    @Test
    void theVersionOneFileOpens() {
        ProjectDocument document = ProjectDocument.open(Checkout.fixture("project/version-1.argand"))
                .orThrow();
        assertSameContent(Samples.everything().project(), document.project());
        assertSameContent(document.project(), reopened(document).project());
    }

    @Test
    void anEmptyProjectComesBack() {
        assertEquals(List.of(), reopened(ProjectDocument.create()).project().datasets());
    }

    @Test
    void aResultWithSettingsThatNoLongerExistOpensAndOnlyRunningItAgainIsRefused() {
        Provenance old = new Provenance("simulate", Map.of("retired", "1"), 1, List.of(), Map.of("argand", "0.1.0"));
        ProjectDocument document = ProjectDocument.create();
        document.edit(
                "Run",
                editor ->
                        editor.addResult("Old", Result.builder().provenance(old).build(), List.of()));

        Provenance stored = reopened(document)
                .project()
                .results()
                .getFirst()
                .result()
                .provenance()
                .orElseThrow();
        assertEquals(old, stored);
        assertThrows(UsageException.class, () -> Job.of(Context.of(Lab.CATALOG), stored));
    }

    @Test
    void unknownElementsAttributesAndEntriesSurviveEditsUndoAndSaving() throws IOException {
        Path file = Samples.everything().saveAs(folder.resolve("p.argand")).orThrow();
        Zips.change(
                file,
                "project.xml",
                xml -> xml.replace(
                                "<sample ",
                                "<lab:rack xmlns:lab=\"urn:example:lab\" shelf=\"3\"><lab:slot n=\"7\">a &amp; b</lab:slot></lab:rack><sample colour=\"teal\" ")
                        .replace(
                                "name=\"Pulse\">",
                                "name=\"Pulse\" xmlns:x=\"urn:example:x\" x:probe=\"P4\"><later kind=\"map\"><deep/></later>")
                        .replace("key=\"temperature\"", "key=\"temperature\" sensor=\"Pt100\""));
        Zips.change(file, "org.example.lab/photo.txt", none -> "a picture");

        ProjectDocument document = ProjectDocument.open(file).orThrow();
        List<String> ids = document.project().datasets().stream().map(Item::id).toList();
        document.edit("Delete", editor -> editor.delete(ids));
        document.save().orThrow();
        document.undo();
        document.edit("Condition", editor -> editor.setCondition(ids.getFirst(), "operator", Value.of("B")));
        reopened(reopened(document));

        String xml = Zips.text(file, "project.xml");
        for (String kept : List.of(
                "urn:example:lab",
                "shelf=\"3\"",
                "n=\"7\">a &amp; b<",
                "colour=\"teal\"",
                "urn:example:x",
                "probe=\"P4\"",
                "<later kind=\"map\">",
                "<deep/>")) {
            assertTrue(xml.contains(kept), () -> kept + " is missing from " + xml);
        }
        assertEquals(2, xml.split("sensor=\"Pt100\"").length - 1, "in the dataset and in the result's spectrum");
        assertEquals("a picture", Zips.text(file, "org.example.lab/photo.txt"));
    }
}
