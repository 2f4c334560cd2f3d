package org.argand.workbench;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.argand.tests.Checkout;
import org.argand.tests.Product;

/** An X server of the test's own, and the built product's window on it with the journeys' plug-in installed. */
public final class Screen implements AutoCloseable {
    private static final String BUNDLE = "org.argand.tests.window";

    private final Process server;
    private final String display;
    private final Path userFolder;

    /** Large enough for the window at 200 %. */
    public Screen(Path userFolder) throws IOException {
        this.userFolder = userFolder;
        Files.copy(
                journeysJar(),
                Files.createDirectories(userFolder.resolve("plugins")).resolve(BUNDLE + ".jar"));
        server = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-screen", "0", "2800x1800x24", "-nolisten", "tcp", "-noreset")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        display = ":" + Objects.requireNonNull(server.inputReader().readLine(), "Xvfb did not start");
    }

    /** The tools that are needed and not installed. */
    public static List<String> missingTools() {
        return Stream.of("Xvfb", "xdotool")
                .filter(tool -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .noneMatch(folder -> Files.isExecutable(Path.of(folder, tool))))
                .toList();
    }

    private static Path journeysJar() throws IOException {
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
        // The desktop of whoever runs the tests is neither used nor changed.
        environment.keySet().removeIf(name -> name.matches("(GDK|GTK|DBUS|XDG)_.*"));
        environment.putAll(Map.of(
                "DISPLAY",
                display,
                "HOME",
                userFolder.toString(),
                "NO_AT_BRIDGE",
                "1",
                "GSETTINGS_BACKEND",
                "memory",
                "GIO_USE_VFS",
                "local",
                "DBUS_SESSION_BUS_ADDRESS",
                "disabled:",
                "JAVA_HOME",
                System.getProperty("java.home")));
        return command;
    }

    @Override
    public void close() {
        server.destroy();
    }
}
