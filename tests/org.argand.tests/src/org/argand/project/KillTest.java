package org.argand.project;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.argand.core.TimeRecord;
import org.argand.tests.Product;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, really killed while they save one version after another. */
class KillTest {
    @TempDir
    Path folder;

    private final ProjectDocument document = Samples.everything();
    private final Random random = new Random(1);
    private Path file;

    @BeforeEach
    void prepare() {
        file = folder.resolve("p.argand");
        double[] noise = random.doubles(15_000).toArray();
        document.edit("Import", editor -> editor.addDataset(TimeRecord.of(noise, noise, noise)));
        for (int number = 0; number < Writer.VERSIONS; number++) {
            String note = Integer.toString(number);
            document.edit("Note", editor -> editor.setProjectNotes(note));
            document.saveAs(Writer.version(file, number)).orThrow();
        }
        document.saveAs(file).orThrow();
    }

    @Test
    void aHundredKillsWhileTheFileIsWrittenLoseNothing() throws Exception {
        kill(Writer.quickToStart("disk", file), 100, Duration.ofMillis(8));
        ProjectDocument.open(file).orThrow().save().orThrow();
        assertEquals(List.of(".p.argand.bak"), hiddenFiles(), "the next save clears up");
    }

    /** Each process loads EMF, which makes this several times dearer; -Dargand.kills=100 asks for more. */
    @Test
    void killsOfAWholeDocumentsSaveLoseNothing() throws Exception {
        kill(Writer.command("document", file), Integer.getInteger("argand.kills", 2), Duration.ofMillis(50));
    }

    /** Only a kill that leaves the save's lock file behind came during a save, and counts. */
    private void kill(ProcessBuilder command, int times, Duration longestDelay) throws Exception {
        int interrupted = 0;
        for (int round = 0; interrupted < times; round++) {
            assertTrue(round < 20 + 5 * times, "the kills keep missing the save");
            Process writer = command.start();
            int confirmed;
            try (BufferedReader output = Writer.output(writer)) {
                confirmed = Integer.parseInt(output.readLine());
                while (writer.isAlive() && !Files.exists(folder.resolve(".p.argand.lock"))) {
                    LockSupport.parkNanos(100_000);
                }
                LockSupport.parkNanos(random.nextLong(longestDelay.toNanos()));
                Writer.kill(writer);
                confirmed += (int) output.lines().count();
            } finally {
                writer.destroyForcibly();
            }
            interrupted += hiddenFiles().stream().anyMatch(name -> name.endsWith(".lock")) ? 1 : 0;
            assertTrue(
                    holds(confirmed) || holds(confirmed + 1), "the file must be the last confirmed save or the next");
        }
    }

    /** A prepared version has the very bytes; a document's own save differs in ZIP's dates. */
    private boolean holds(int number) throws IOException {
        Path version = Writer.version(file, number);
        return Files.mismatch(file, version) < 0 || content(file).equals(content(version));
    }

    private static List<Object> content(Path project) {
        return Samples.describe(ProjectDocument.open(project).orThrow().project());
    }

    /** The system refuses to write past a size limit just as it does on a full disk. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFullDiskLeavesThePreviousFile() throws IOException {
        byte[] before = Files.readAllBytes(file);
        ProcessBuilder writer = Writer.command("once", file);
        writer.command().addAll(0, List.of("sh", "-c", "ulimit -f 100; exec \"$@\"", "sh"));
        String printed = Product.finish(writer).out();
        assertTrue(printed.startsWith("Failed[message=cannot write " + file), printed);
        assertArrayEquals(before, Files.readAllBytes(file));
        assertEquals(List.of(".p.argand.bak"), hiddenFiles());
    }

    private List<String> hiddenFiles() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(path -> path.getFileName().toString())
                    .filter(name -> name.startsWith("."))
                    .toList();
        }
    }
}
