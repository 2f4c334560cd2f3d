package org.argand.workbench;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.argand.tests.Checkout;
import org.argand.tests.Product;
import org.argand.tests.VirtualDisplay;

/** An X server of the test's own, and the built product's window on it with the journeys' plug-in installed. */
public final class Screen implements AutoCloseable {
    private static final String BUNDLE = "org.argand.tests.window";

    private final VirtualDisplay display;
    private final Path userFolder;

    public Screen(Path userFolder) throws IOException {
        this.userFolder = userFolder;
        Files.copy(
                journeysJar(),
                Files.createDirectories(userFolder.resolve("plugins")).resolve(BUNDLE + ".jar"));
        display = VirtualDisplay.start();
    }

    /** The plug-in with the journeys. */
    public static Path journeysJar() throws IOException {
        for (Path folder : List.of(Product.home(), Checkout.root().resolve("tests/" + BUNDLE + "/target"))) {
            try (DirectoryStream<Path> jars = Files.newDirectoryStream(folder, BUNDLE + "*.jar")) {
                for (Path jar : jars) {
                    return jar;
                }
            }
        }
        throw new NoSuchFileException(BUNDLE + " has not been built");
    }

    /** The command that opens the window and goes through journeys. */
    public ProcessBuilder command(String journeys, String javaOptions, String... files) {
        ProcessBuilder command = new Product(userFolder)
                .command(Stream.concat(Stream.of("open"), Stream.of(files)).toArray(String[]::new));
        Map<String, String> environment = command.environment();
        environment.put(
                "ARGAND_JAVA_OPTS", "-Dargand.journeys=" + journeys + " -Declipse.consoleLog=true " + javaOptions);
        environment.put("HOME", userFolder.toString());
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        return display.show(command);
    }

    @Override
    public void close() {
        display.close();
    }
}
