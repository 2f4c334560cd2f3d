package org.argand.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** An X server without a screen, on a free display number. Without Xvfb a test fails in CI, and is skipped elsewhere. */
public final class VirtualDisplay implements AutoCloseable {
    private static final int PATIENCE_STEPS = 600;

    private final Process server;
    private final String name;

    private VirtualDisplay(Process server) throws IOException {
        this.server = server;
        name = ":" + server.inputReader(StandardCharsets.US_ASCII).readLine();
    }

    public static VirtualDisplay start() throws IOException {
        try {
            return new VirtualDisplay(new ProcessBuilder(
                            "Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "1600x1000x24")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start());
        } catch (IOException e) {
            if (System.getenv("CI") != null) {
                throw e;
            }
            System.err.println("SKIPPED: Xvfb is not installed");
            return abort("Xvfb is not installed");
        }
    }

    /** Puts a process on this display. */
    public ProcessBuilder show(ProcessBuilder process) {
        process.environment().put("DISPLAY", name);
        process.environment().put("NO_AT_BRIDGE", "1");
        process.environment().put("LC_ALL", "C.UTF-8");
        return process;
    }

    /** Starts a program, waits for a visible window with this text in its title, and ends the program. */
    public void assertOpensWindow(ProcessBuilder program, String title) throws IOException, InterruptedException {
        Path log = Files.createTempFile("window", ".log");
        Process process = show(program)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            for (int step = 0;
                    Product.finish(show(new ProcessBuilder("xdotool", "search", "--onlyvisible", "--name", title)))
                                    .status()
                            != 0;
                    step++) {
                assertTrue(
                        process.isAlive() && step < PATIENCE_STEPS,
                        "no window '" + title + "':\n" + Files.readString(log));
                Thread.sleep(200);
            }
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
            Files.delete(log);
        }
    }

    @Override
    public void close() {
        server.destroy();
    }
}
