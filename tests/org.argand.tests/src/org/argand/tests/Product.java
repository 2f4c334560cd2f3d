package org.argand.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Starts the built product by its launcher, with a user folder of the test's own. */
public final class Product {
    private final Path launcher;
    private final Path userFolder;

    public Product(Path userFolder) {
        this(home().resolve("argand"), userFolder);
    }

    public Product(Path launcher, Path userFolder) {
        this.launcher = launcher;
        this.userFolder = userFolder;
    }

    /** The installation that the build made. */
    public static Path home() {
        return Path.of(System.getProperty(
                "argand.product", Checkout.root().resolve(".build/product").toString()));
    }

    /** A process without a display, and without the class archive, which would take longer to make than it saves here. */
    public ProcessBuilder command(String... args) {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(List.of(args));
        ProcessBuilder process =
                new ProcessBuilder(command).directory(Checkout.root().toFile());
        process.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        process.environment().put("ARGAND_USER_DIR", userFolder.toString());
        process.environment().put("ARGAND_CLASS_ARCHIVE", "off");
        process.environment().put("ARGAND_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        return process;
    }

    public Printed run(String... args) {
        return finish(command(args));
    }

    /** Runs any process to its end. */
    public static Printed finish(ProcessBuilder command) {
        try {
            Path out = Files.createTempFile("argand", ".out");
            Path err = Files.createTempFile("argand", ".err");
            Process process = command.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                process.getOutputStream().close();
                assertTrue(process.waitFor(10, TimeUnit.MINUTES), () -> command.command() + " did not end");
                return new Printed(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
