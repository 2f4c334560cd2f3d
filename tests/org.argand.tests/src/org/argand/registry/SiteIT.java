package org.argand.registry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.argand.tests.Printed;
import org.argand.tests.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An administrator installs for everyone from the laboratory's list, and then puts a new release in place of the old. */
class SiteIT {
    @TempDir
    Path folder;

    private Path install(String name) {
        Path home = folder.resolve(name);
        Product.finish(new ProcessBuilder("cp", "-RL", Product.home().toString(), home.toString()))
                .succeeded();
        return home;
    }

    @Test
    void theSitesPluginsLimitsAndListOutliveAnUpgrade() throws IOException {
        Path site = Files.createDirectory(folder.resolve("argand-site"));
        Path shelf =
                PluginJars.withModel(folder.resolve("list"), "1.1.0", "R0-R1").getParent();
        LaboratoryList.index(shelf);
        Files.writeString(site.resolve("list-address.txt"), shelf.toString());
        Files.writeString(site.resolve("instruments.properties"), "max_voltage = 1 V");

        Path first = install("argand-1");
        Product administrator = new Product(first.resolve("argand"), folder.resolve("administrator"));
        administrator.run("plugins", "install", "--site", "lab.mine").succeeded();
        assertEquals(
                List.of("lab.mine_1.1.0.jar"),
                List.of(site.resolve("plugins").toFile().list()));

        // The site folder inside the installation is still read. Of two copies of a plug-in, the newer one counts.
        Path second = Files.move(first, folder.resolve("argand-2"));
        PluginJars.withModel(second.resolve("site/plugins"), "1.0.0", "R0");
        Files.writeString(second.resolve("site/instruments.properties"), "bench.driver = simulator");
        Product user = new Product(second.resolve("argand"), folder.resolve("user"));
        Printed used =
                user.run("simulate", "--circuit", "mine", "--set", "R0=1", "R1=2", "--frequencies", "1", "--json");
        assertEquals(3, used.line().number("z_real_ohm.0"));
        assertEquals("", used.err());
        Printed refused = user.run("measure", "--instrument", "bench", "--bias", "2V");
        assertTrue(refused.status() == 2 && refused.err().contains("the output would reach"), refused.err());
        Printed again = user.run("plugins", "install", "lab.mine");
        assertTrue(again.status() == 1 && again.err().contains("1.1.0 is installed for everyone"), again.err());
    }
}
