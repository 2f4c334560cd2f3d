package org.argand.tests;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** An X server without a screen, on a free display number, with a window manager. Without its tools a test fails in CI, and is skipped elsewhere. */
public final class VirtualDisplay implements AutoCloseable {
    public static final String NEEDS = "this needs Xvfb, Openbox, xdotool and ImageMagick";
    private static final int PATIENCE_STEPS = 600;

    private final Process server;
    private final String name;
    private final Process manager;

    private VirtualDisplay(Process server) throws IOException {
        this.server = server;
        name = ":" + server.inputReader(StandardCharsets.US_ASCII).readLine();
        // The manager says when it is ready. Without a configuration it takes no keys or clicks for itself.
        Path plain = Files.createTempFile("openbox", ".xml");
        Files.writeString(plain, "<openbox_config xmlns=\"http://openbox.org/3.4/rc\"/>");
        manager = show(new ProcessBuilder(
                        "openbox", "--sm-disable", "--config-file", plain.toString(), "--startup", "echo ready"))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        manager.inputReader(StandardCharsets.US_ASCII).lines().anyMatch("ready"::equals);
        Files.delete(plain);
    }

    /** Large enough for the window at 200 %. */
    public static VirtualDisplay start() throws IOException {
        if (!isAvailable()) {
            assertNull(System.getenv("CI"), NEEDS);
            System.err.println("SKIPPED: " + NEEDS);
            abort(NEEDS);
        }
        return new VirtualDisplay(new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "2800x1800x24")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start());
    }

    public static boolean isAvailable() {
        return Stream.of("Xvfb", "openbox", "xdotool", "import")
                .allMatch(tool -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool))));
    }

    /** Puts a process on this display. The desktop of whoever runs the tests is neither used nor changed. */
    public ProcessBuilder show(ProcessBuilder process) {
        Map<String, String> environment = process.environment();
        environment.keySet().removeIf(variable -> variable.matches("(GDK|GTK|DBUS|XDG)_.*"));
        environment.put("DISPLAY", name);
        environment.put("LC_ALL", "C.UTF-8");
        environment.put("NO_AT_BRIDGE", "1");
        environment.put("GSETTINGS_BACKEND", "memory");
        environment.put("GIO_USE_VFS", "local");
        environment.put("DBUS_SESSION_BUS_ADDRESS", "disabled:");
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
        manager.destroy();
        server.destroy();
    }
}
