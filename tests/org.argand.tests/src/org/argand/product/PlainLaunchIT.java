package org.argand.product;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.argand.tests.Checkout;
import org.argand.tests.Printed;
import org.argand.tests.Product;
import org.argand.tests.VirtualDisplay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Equinox by itself, from the product's own config.ini, as an IDE starts it. No property of Argand's is given. */
@EnabledOnOs(OS.LINUX)
class PlainLaunchIT {
    @TempDir
    Path folder;

    @Test
    void theWindowOpensAFileAndFindsTheUsersFolder() throws IOException, InterruptedException {
        Path configuration = Files.createDirectory(folder.resolve("configuration"));
        Files.copy(Product.home().resolve("configuration/config.ini"), configuration.resolve("config.ini"));
        Path project = folder.resolve("first.argand");
        Printed.by("import", Checkout.example("randles.csv"), "--project", project)
                .succeeded();
        ProcessBuilder equinox = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dosgi.install.area=" + Product.home(),
                "-jar",
                framework().toString(),
                "-configuration",
                configuration.toString(),
                "-data",
                folder.resolve("workspace").toString(),
                "-consoleLog",
                "open",
                project.toString());
        equinox.environment().keySet().removeIf(variable -> variable.startsWith("ARGAND_"));
        equinox.environment().put("HOME", folder.toString());
        try (VirtualDisplay display = VirtualDisplay.start()) {
            display.assertOpensWindow(equinox, "first.*Argand");
        }
        assertTrue(Files.isDirectory(folder.resolve(".local/share/argand")));
        File log = folder.resolve("workspace/.metadata/.log").toFile();
        String logged = log.exists() ? Files.readString(log.toPath()) : "";
        assertFalse(logged.contains("at org.argand."), logged);
    }

    private static Path framework() throws IOException {
        try (DirectoryStream<Path> jars =
                Files.newDirectoryStream(Product.home().resolve("plugins"), "org.eclipse.osgi_*")) {
            return jars.iterator().next();
        }
    }
}
