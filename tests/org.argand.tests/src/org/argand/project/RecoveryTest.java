package org.argand.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoveryTest {
    private final ProjectDocument document = Samples.everything();
    private Path file;
    private Path folder;
    private Recovery recovery;

    @BeforeEach
    void save(@TempDir Path temporary) {
        file = document.saveAs(temporary.resolve("p.argand")).orThrow();
        folder = temporary.resolve("recovery");
        recovery = new Recovery(folder);
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    @Test
    void aKilledProgramsWorkIsOfferedAndANewerDamagedProjectNeverOutranksIt() throws Exception {
        Process window = Writer.command("autosave", file).start();
        try {
            assertEquals("autosaved", Writer.output(window).readLine());
            assertEquals(List.of(), recovery.copies(), "its program still runs");
        } finally {
            Writer.kill(window);
        }
        document.edit("Note", editor -> editor.setProjectNotes("unsaved work"));
        byte[] sound = Files.readAllBytes(file);
        Files.writeString(file, "PK");
        Files.setLastModifiedTime(file, FileTime.from(Instant.now().plusSeconds(3600)));

        Recovery.Copy copy = recovery.copyOf(file).orElseThrow();
        ProjectDocument restored = copy.restore();
        Samples.assertSameContent(document.project(), restored.project());
        assertTrue(restored.isDirty());
        assertInstanceOf(SaveOutcome.Conflict.class, restored.save(), "the file is not as the killed program knew it");

        Files.write(file, sound);
        assertEquals(new SaveOutcome.Saved(file), restored.save());
        copy.discard();
        assertEquals(List.of(), files());
    }

    @Test
    void theTimerKeepsACopyOnlyWhileThereAreUnsavedChanges() throws IOException {
        Files.createDirectories(folder);
        try (Autosave autosave = recovery.watch(document, Duration.ofMillis(5), Assertions::fail)) {
            document.edit("Note", editor -> editor.setProjectNotes("first"));
            assertTimeoutPreemptively(Duration.ofMinutes(1), () -> {
                while (files().stream().noneMatch(path -> path.toString().endsWith(".argand"))) {
                    Thread.sleep(5);
                }
            });
            assertEquals(List.of(), recovery.copies(), "it is this program's own");
            document.save().orThrow();
            assertEquals(List.of(), files());
            document.undo();
            assertTrue(autosave.saveNow());
        }
        assertEquals(List.of(), files());
    }

    @Test
    void damagedAndForeignFilesInTheFolderDoNotStopStartUp() throws IOException {
        assertEquals(List.of(), recovery.copies());
        Files.createDirectories(folder.resolve("folder.argand"));
        Files.writeString(folder.resolve("cut.argand"), "PK");
        Files.copy(file, folder.resolve("old.argand"));
        Files.writeString(folder.resolve("old.argand.properties"), "from an older version \\u12");

        assertEquals(1, recovery.copies().size());
        Samples.assertSameContent(
                document.project(), recovery.copies().getFirst().restore().project());
    }

    @Test
    void aCopyThatCannotBeWrittenIsReported() throws IOException {
        Files.writeString(folder, "a file in the folder's place");
        List<String> failures = new ArrayList<>();
        document.undo();
        try (Autosave autosave = recovery.watch(document, Duration.ofHours(1), failures::add)) {
            assertEquals(false, autosave.saveNow());
        }
        assertTrue(failures.getFirst().startsWith("cannot autosave"), failures.toString());
    }
}
