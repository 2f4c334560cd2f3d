package org.argand.formats;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.argand.tests.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamageTest {
    @Test
    void noDamagedFileCrashesHangsOrExhaustsASmallHeap(@TempDir Path folder) throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Damage.class.getName(),
                        Shared.path("data/formats").toString(),
                        "1",
                        "1")
                .redirectOutput(log.toFile())
                .redirectError(folder.resolve("errors").toFile())
                .start();
        try {
            assertTrue(child.waitFor(5, TimeUnit.MINUTES), "it hangs");
        } finally {
            child.destroyForcibly();
        }
        assertTrue(
                Files.readString(log).matches("done \\d+\\s*"),
                Files.readString(log) + Files.readString(folder.resolve("errors")));
    }
}
