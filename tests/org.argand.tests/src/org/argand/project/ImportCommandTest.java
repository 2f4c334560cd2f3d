package org.argand.project;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.argand.tests.JsonValue;
import org.argand.tests.Printed;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
    private Path data;
    private Path project;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        data = Files.writeString(
                folder.resolve("cell.csv"), "frequency_hz,z_real_ohm,z_imag_ohm\n1000,10,-1\n100,20,-5\n10,30,-2\n");
        project = folder.resolve("p.argand");
    }

    @Test
    void theProjectKeepsItsDataWhenTheImportedFileIsGone() throws IOException {
        Printed.by("import", data, "--project", project, "--sample", "Cell A").succeeded();
        Files.delete(data);
        JsonValue read = Printed.by("read", project, "--json").line();
        assertEquals(20, read.number("z_real_ohm.1"));
        assertEquals(-5, read.number("z_imag_ohm.1"));
        assertEquals(
                "Cell A",
                ProjectDocument.open(project)
                        .orThrow()
                        .project()
                        .samples()
                        .getFirst()
                        .name());
    }

    @Test
    void importAddsToWhatIsThereAndMentionsRepeats() {
        Samples.everything().saveAs(project).orThrow();
        Printed.by("import", data, "--project", project, "--sample", "Cell A").succeeded();
        Printed again =
                Printed.by("import", data, project, "--project", project).succeeded();

        assertTrue(
                again.out().endsWith("which now holds 3 spectra and 1 time record." + System.lineSeparator()),
                again.out());
        assertTrue(
                again.err().contains("same points already") && again.err().contains("the project itself"), again.err());
        Project saved = ProjectDocument.open(project).orThrow().project();
        assertEquals(1, saved.samples().size());
        assertEquals(
                Samples.describe(Samples.result()),
                Samples.describe(saved.results().getFirst().result()));
    }

    @Test
    void aCommandGetsTheUnmaskedPointsAndSaysSo() {
        Samples.everything().saveAs(project).orThrow();
        assertEquals(
                2,
                Printed.by("read", project, "--json")
                        .line()
                        .at("frequency_hz")
                        .items()
                        .size());
        assertEquals(1, Printed.by("fit", project, "--circuit", "R0-C1").status(), "two points are too few");
        ProjectDocument.update(
                project,
                (saved, editor) -> editor.setMask(saved.datasets().getFirst().id(), Samples.points(0)));
        Printed fit = Printed.by("fit", project, "--circuit", "R0-C1").succeeded();
        assertTrue(fit.out().contains("1 of 5 points is masked"), fit.out());
        assertTrue(fit.out().contains("simulated"), fit.out());
        assertEquals(
                1,
                Printed.by("read", project, "--records", "--json")
                        .succeeded()
                        .lines()
                        .size());
    }

    @Test
    void anotherProjectsDatasetsKeepTheirNamesAndItsMasksAreMentioned() {
        Path other = Samples.everything()
                .saveAs(project.resolveSibling("other.argand"))
                .orThrow();
        String remarks =
                Printed.by("import", other, "--project", project).succeeded().err();
        assertTrue(remarks.contains("3 of 5 points are masked"), remarks);
        assertEquals(
                "Pulse",
                ProjectDocument.open(project)
                        .orThrow()
                        .project()
                        .datasets()
                        .getLast()
                        .name());
    }

    @Test
    void oneBadFileDoesNotStopTheOthersAndOnlyBadOnesMakeNoProject() {
        Path absent = data.resolveSibling("absent.csv");
        assertEquals(1, Printed.by("import", absent, "--project", project).status());
        assertFalse(Files.exists(project));
        Printed printed = Printed.by("import", absent, data, "--project", project, "--json");
        assertEquals(1, printed.status());
        assertEquals(3, printed.lines().getFirst().number("points"));
        assertEquals(2, Printed.by("import", data, "--project", data).status());
        assertEquals(2, Printed.by("import", data).status());
    }

    @Test
    void aDamagedOrNewerProjectIsNamedAndLeftUntouched() throws IOException {
        Samples.everything().saveAs(project).orThrow();
        byte[] cut = Arrays.copyOf(Files.readAllBytes(project), 300);
        Zips.change(project, "format", old -> "Argand project 7\n");
        assertRefused("from a newer Argand");
        Files.write(project, cut);
        assertRefused("is damaged");
    }

    private void assertRefused(String cause) throws IOException {
        byte[] before = Files.readAllBytes(project);
        for (Printed printed :
                new Printed[] {Printed.by("read", project), Printed.by("import", data, "--project", project)}) {
            assertEquals(1, printed.status());
            assertTrue(printed.err().contains(project + ": ") && printed.err().contains(cause), printed.err());
        }
        assertArrayEquals(before, Files.readAllBytes(project));
    }
}
