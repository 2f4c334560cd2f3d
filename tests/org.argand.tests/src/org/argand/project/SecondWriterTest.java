package org.argand.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecondWriterTest {
    private Path file;

    @BeforeEach
    void name(@TempDir Path folder) {
        file = folder.resolve("p.argand");
    }

    private static String notesIn(Path project) {
        return ProjectDocument.open(project).orThrow().project().notes();
    }

    @Test
    void isDetectedEvenWithTheSameFileTimeAndOverwrittenOnlyOnRequest() throws IOException {
        ProjectDocument mine = ProjectDocument.create();
        mine.saveAs(file).orThrow();
        FileTime time = Files.getLastModifiedTime(file);
        ProjectDocument.update(file, (project, editor) -> editor.setProjectNotes("theirs"));
        Files.setLastModifiedTime(file, time);
        mine.edit("Note", editor -> editor.setProjectNotes("mine"));

        assertInstanceOf(SaveOutcome.Conflict.class, mine.save());
        assertInstanceOf(SaveOutcome.Conflict.class, mine.saveAs(file.resolveSibling("./p.argand")));
        assertEquals("theirs", notesIn(file));
        assertTrue(mine.isDirty());

        mine.overwrite().orThrow();
        assertEquals("mine", notesIn(file));
        assertEquals("theirs", notesIn(file.resolveSibling(".p.argand.bak")));
        assertInstanceOf(SaveOutcome.Saved.class, mine.save());
    }

    @Test
    void processesAndThreadsThatAddAtOnceLoseNothing() throws Exception {
        List<Process> others = List.of(
                Writer.command("add", file).start(), Writer.command("add", file).start());
        while (!Files.exists(file) && others.getFirst().isAlive()) {
            Thread.sleep(5);
        }
        CompletableFuture<Void> thread = CompletableFuture.runAsync(() -> Writer.add(file));
        Writer.add(file);
        thread.join();
        for (Process other : others) {
            assertEquals(List.of(), Writer.output(other).lines().toList());
            assertEquals(0, other.waitFor());
        }
        assertEquals(
                IntStream.range(0, 100).mapToObj(Integer::toString).toList(),
                ProjectDocument.open(file).orThrow().project().samples().stream()
                        .map(Item::name)
                        .toList());
    }

    @Test
    void anEditDuringABackgroundSaveIsSavedOrStaysUnsaved() {
        ProjectDocument document = Samples.everything();
        document.saveAs(file).orThrow();
        for (int round = 0; round < 30; round++) {
            String note = "round " + round;
            CompletableFuture<SaveOutcome> saving = CompletableFuture.supplyAsync(document::save);
            LockSupport.parkNanos(round * 100_000L);
            document.edit("Note", editor -> editor.setProjectNotes(note));
            saving.join().orThrow();
            assertEquals(!notesIn(file).equals(note), document.isDirty());
        }
        document.save().orThrow();
        assertFalse(document.isDirty());
    }
}
