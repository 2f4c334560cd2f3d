package org.argand.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.argand.core.Argand;
import org.argand.registry.FolderServer;
import org.argand.registry.LaboratoryList;
import org.argand.registry.PluginJars;
import org.argand.tests.Checkout;
import org.argand.tests.Printed;
import org.argand.tests.Product;
import org.argand.workbench.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A packager makes a product with an outside plug-in. A user unpacks it elsewhere, and later updates that plug-in. */
@EnabledOnOs(OS.LINUX)
class DomainProductIT {
    @TempDir
    Path folder;

    private static void paint(Path file, int width, int height) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(new Color(0x20, 0x90, 0x50));
        graphics.fillOval(0, 0, width, height);
        ImageIO.write(image, "png", file.toFile());
    }

    /** Returns the archive. The packager's own files are gone afterwards, so that the product cannot lean on them. */
    private Path makeProduct(String list) throws IOException {
        Path source = PluginJars.withModel(folder.resolve("source"), "1.0.0", "R0-p(R1-W1,C1)")
                .getParent();
        paint(source.resolve("icon.png"), 128, 128);
        paint(source.resolve("splash.png"), 400, 240);
        Files.writeString(source.resolve("start.md"), "# Welcome to the bench\n\n![Our sign](icon.png)\n");
        Files.write(
                Files.createDirectory(source.resolve("data")).resolve("first-cell.csv"),
                Files.readAllLines(Checkout.example("randles.csv")).stream()
                        .filter(line -> !line.startsWith("#"))
                        .toList());
        Path description = Files.writeString(source.resolve("lab.txt"), """
                name = Zellprüfer
                version = 2.1
                vendor = Example Cells
                icon = icon.png
                splash = splash.png
                welcome = start.md
                features = battery
                plugins = lab.mine-1.0.0.jar
                examples = data
                list =\s""" + list);
        Path out = folder.resolve("out");
        new Product(folder.resolve("packager"))
                .run("new-product", description.toString(), "--into", out.toString(), "--only", "archive", "--quick")
                .succeeded();
        Product.finish(new ProcessBuilder("rm", "-r", source.toString(), out + "/zellprufer-2.1"))
                .succeeded();
        return out.resolve("zellprufer-2.1-linux-x86_64.tar.gz");
    }

    @Test
    void itRunsTheMainJobUnderItsOwnNameAndItsWindowInstallsFromItsList() throws IOException {
        Path shelf = PluginJars.withModel(folder.resolve("list"), "1.1.0", "R0").getParent();
        PluginJars.write(shelf, "lab.changed", "1.0.0", "", "");
        LaboratoryList.index(shelf);
        PluginJars.write(shelf, "lab.changed", "1.0.0", "", "<!-- after it was listed -->");
        try (FolderServer server = new FolderServer(shelf)) {
            Path place = Files.createDirectory(folder.resolve("somewhere else"));
            Product.finish(new ProcessBuilder(
                            "tar", "-xf", makeProduct(server.address()).toString(), "-C", place.toString()))
                    .succeeded();
            Path home = place.resolve("zellprufer-2.1");
            Product product = new Product(home.resolve("argand"), folder.resolve("user"));
            assertEquals(
                    "Zellprüfer 2.1 (Argand " + Argand.version() + ")\n",
                    product.run("--version").out());
            String example = home.resolve("examples/zellprufer/first-cell.csv").toString();
            Printed analysed = product.run("analyze", example, "--circuit", "mine", "--json");
            assertEquals(250, analysed.line().number("parameters.R1.value"), 2);
            assertEquals(0, server.requests());

            String jars = String.join(" ", home.resolve("plugins").toFile().list());
            assertTrue(jars.contains("org.argand.battery_") && !jars.contains("org.argand.phantom_"), jars);
            assertFalse(Files.exists(home.resolve("examples/phantom")));
            assertTrue(Files.exists(home.resolve("product/welcome/icon.png")));

            try (Screen screen = new Screen(folder.resolve("user"))) {
                ProcessBuilder window = screen.command(
                        "product", "-XX:TieredStopAtLevel=1 " + System.getProperty("argand.window.options", ""));
                window.command().set(0, home.resolve("argand").toString());
                String log = Product.finish(window).succeeded().out();
                assertEquals(
                        4, log.lines().filter(line -> line.startsWith("PASS ")).count(), log);
            }
            assertTrue(Files.exists(folder.resolve("user/plugins/lab.mine_1.1.0.jar")));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            version = 1                                | it needs a line such as 'name =
            name = A b;version = one                   | a version of one to three numbers
            name = A b;version = 1;colour = red        | line 3: write KEY = VALUE
            name = A b;name = C                        | name is given twice
            name = A b;version = 1;icon = gone.png     | gone.png, which is not there
            name = A b;version = 1;splash = lab.txt    | is no PNG picture
            name = A b;version = 1;features = fuel     | there is no feature 'fuel'
            name = A/b;version = 1                     | its name is 'A/b'
            name = A b;version = 1;plugins = lab.txt   | is no jar
            """)
    void aFaultyDescriptionIsExplainedAndLeavesNothing(String lines, String cause) throws IOException {
        Path description = Files.writeString(folder.resolve("lab.txt"), lines.replace(';', '\n'));
        Printed printed = Printed.by("new-product", description, "--from", Product.home(), "--into", folder);
        assertTrue(printed.status() == 1 && printed.err().contains(cause), printed.err());
        assertEquals(List.of("lab.txt"), List.of(folder.toFile().list()));
    }
}
