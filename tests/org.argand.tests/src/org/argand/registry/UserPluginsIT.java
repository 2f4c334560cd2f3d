package org.argand.registry;

import static org.argand.registry.PluginJars.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.argand.tests.Printed;
import org.argand.tests.Product;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installing, replacing and removing, with plug-ins that are broken in the usual ways. */
class UserPluginsIT {
    @TempDir
    Path folder;

    private Product product;
    private Path plugins;

    @BeforeEach
    void start() {
        product = new Product(folder.resolve("user"));
        plugins = folder.resolve("user/plugins");
    }

    private String jar(String name, String version, String headers, String extension) throws IOException {
        return PluginJars.write(folder, name, version, headers, extension).toString();
    }

    @Test
    void whatWouldNotWorkIsExplainedAndNotInstalled() throws IOException {
        Printed printed = product.run(
                "plugins",
                "install",
                jar("lab.future", "1.0.0", "Import-Package: org.argand.core;version=\"[2.0,3)\"\n", ""),
                jar("lab.needy", "1.0.0", "Require-Bundle: lab.absent\n", ""),
                jar(
                        "lab.hollow",
                        "1.0.0",
                        "",
                        "<extension point='org.argand.registry.workflows'><workflow id='w' label='W' class='lab.Gone'/></extension>"));
        assertEquals(1, printed.status());
        for (String cause : List.of(
                "lab.future: it needs org.argand.core 2.0.0 to below 3.0.0 of Argand's API",
                "lab.needy: it needs lab.absent",
                "class lab.Gone was not found")) {
            assertTrue(printed.err().contains(cause), printed.err());
        }
        Printed text = product.run(
                "plugins",
                "install",
                Files.writeString(folder.resolve("notes.jar"), "text").toString());
        assertTrue(text.status() == 1 && text.err().contains("is no jar"), text.err());
        assertFalse(Files.exists(plugins));
    }

    @Test
    void aBrokenPluginStopsNeitherStartUpNorInstallingAndCanBeRemoved() throws IOException {
        Files.writeString(Files.createDirectories(plugins).resolve("cut.jar"), "PK");
        Files.move(
                Path.of(jar("lab.needy", "1.0.0", "Require-Bundle: lab.absent\n", "")), plugins.resolve("needy.jar"));
        Files.move(Path.of(jar("lab.mine", "1.0.0", "", model("R0"))), plugins.resolve("old.jar"));
        // What Windows leaves when a plug-in is removed while it is in use.
        Files.move(Path.of(jar("lab.busy", "1.0.0", "", model("L0"))), plugins.resolve("busy.jar"));
        Files.createFile(plugins.resolve("busy.jar.removed"));

        Printed upgrade = product.run("plugins", "install", jar("lab.mine", "1.1.0", "", model("R0-R1")))
                .succeeded();
        assertTrue(upgrade.out().contains("in place of 1.0.0. It adds circuit mine."), upgrade.out());
        Printed used =
                product.run("simulate", "--circuit", "mine", "--set", "R0=1", "R1=2", "--frequencies", "1", "--json");
        assertEquals(3, used.line().number("z_real_ohm.0"));
        assertTrue(used.err().contains("cut.jar") && used.err().contains("lab.needy"), used.err());

        product.run("plugins", "remove", "cut.jar", "lab.needy", "lab.mine").succeeded();
        assertEquals(List.of(), List.of(plugins.toFile().list()));
        assertEquals(2, product.run("plugins", "remove", "org.argand.core").status());
    }
}
