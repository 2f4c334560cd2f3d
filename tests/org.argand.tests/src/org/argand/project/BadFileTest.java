package org.argand.project;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.argand.core.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BadFileTest {
    private final ProjectDocument document = Samples.everything();
    private Path file;

    @BeforeEach
    void save(@TempDir Path folder) {
        file = document.saveAs(folder.resolve("p.argand")).orThrow();
    }

    @Test
    void aNewerFileIsNamedAsSuchAndLeftUntouched() throws IOException {
        Zips.change(file, "format", old -> "Argand project 2\n");
        byte[] before = Files.readAllBytes(file);
        String message = assertInstanceOf(OpenOutcome.Newer.class, ProjectDocument.open(file))
                .message();
        assertTrue(message.startsWith(file + ": the project is in format 2, from a newer Argand"), message);
        assertThrows(
                InputException.class, () -> ProjectDocument.update(file, (project, editor) -> editor.addSample("A")));
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    @Test
    void aCutOrAlteredFileIsRefusedOrGivesTheVerySameContent() throws IOException {
        byte[] sound = Files.readAllBytes(file);
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 120; trial++) {
            int at = random.nextInt(sound.length);
            byte[] bad = Arrays.copyOf(sound, trial % 2 == 0 ? at : sound.length);
            if (at < bad.length) {
                bad[at] ^= (byte) (1 << random.nextInt(8));
            }
            Files.write(file, bad);
            OpenOutcome outcome = ProjectDocument.open(file);
            if (outcome instanceof OpenOutcome.Opened opened) {
                Samples.assertSameContent(document.project(), opened.document().project());
            } else {
                assertEquals(
                        1,
                        assertInstanceOf(OpenOutcome.Damaged.class, outcome)
                                .message()
                                .lines()
                                .count());
                refused++;
            }
            assertArrayEquals(bad, Files.readAllBytes(file));
        }
        assertTrue(refused > 100, "only ZIP's dates and its index may change unnoticed, but refused: " + refused);
    }

    @Test
    void soundZipWithImpossibleContentIsDamaged() throws IOException {
        byte[] sound = Files.readAllBytes(file);
        for (List<String> change : List.of(
                List.of("real=\"5+5\"", "real=\"5+4\""),
                List.of("real=\"5+5\"", "real=\"5+2000000000\""),
                List.of("real=\"5+5\"", ""),
                List.of("mask=\"0-1 4\"", "mask=\"0-1 5\""),
                List.of("mask=\"0-1 4\"", "mask=\"2000000000\""),
                List.of("chi2=\"0.0\"", "chi2=\"0,5\""),
                List.of("status=\"FIXED\"", "status=\"GLUED\""),
                List.of(" name=\"Pulse\"", ""),
                List.of("rows=\"3\"", "rows=\"4\""),
                List.of("</dataset>", ""),
                List.of("urn:argand:project", "urn:example:other"),
                List.of("<argand:project", "<!DOCTYPE p [<!ENTITY e \"x\">]><argand:project"))) {
            Files.write(file, sound);
            Zips.change(file, "project.xml", xml -> xml.replace(change.get(0), change.get(1)));
            assertInstanceOf(OpenOutcome.Damaged.class, ProjectDocument.open(file), change.toString());
        }
    }

    @Test
    void aDamagedFilePointsToTheVersionBeforeTheLastSave() throws IOException {
        Project earlier = document.project();
        document.edit("Note", editor -> editor.setProjectNotes("later"));
        document.save().orThrow();
        Files.writeString(file, "overwritten by mistake");
        OpenOutcome.Damaged damaged = assertInstanceOf(OpenOutcome.Damaged.class, ProjectDocument.open(file));
        Path backup = damaged.backup().orElseThrow();
        assertTrue(damaged.message().endsWith(backup.toString()), damaged.message());
        Samples.assertSameContent(
                earlier, ProjectDocument.open(backup).orThrow().project());
    }

    @Test
    void aMissingFileOrFolderIsNamed() {
        Path absent = file.resolveSibling("absent/p.argand");
        assertEquals(
                new OpenOutcome.Unreadable(absent + ": no such file or folder; check the path"),
                ProjectDocument.open(absent));
        assertEquals(
                new SaveOutcome.Failed("cannot write " + absent + ": no such file or folder; check the path"),
                document.saveAs(absent));
        assertEquals(file, document.file().orElseThrow());
    }
}
