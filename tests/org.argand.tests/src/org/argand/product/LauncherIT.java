package org.argand.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.argand.batch.RcFiles;
import org.argand.tests.Checkout;
import org.argand.tests.JsonValue;
import org.argand.tests.Printed;
import org.argand.tests.Product;
import org.argand.workbench.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built product on Equinox, started as its user starts it. */
class LauncherIT {
    @TempDir
    Path folder;

    @Test
    void runsTheMainJobThroughALinkFromAnyFolderInAnyLocale() throws IOException {
        Path elsewhere = Files.createDirectory(folder.resolve("my lab"));
        Path link = Files.createSymbolicLink(
                elsewhere.resolve("linked argand"), Product.home().resolve("argand"));
        Files.copy(Checkout.example("randles.csv"), elsewhere.resolve("cell 1.csv"));
        ProcessBuilder command = new Product(link, folder.resolve("user data"))
                .command("analyze", "cell 1.csv", "--circuit", "randles", "--report", "r.html")
                .directory(elsewhere.toFile());
        command.environment().put("LC_ALL", "C");
        command.environment().put("ARGAND_CLASS_ARCHIVE", "on");
        Printed printed = Product.finish(command).succeeded();
        assertTrue(printed.out().matches("(?s).*pass.*Rct +2[45]\\d\\.\\d+ Ω.*"), printed.out());
        assertTrue(Files.readString(elsewhere.resolve("r.html")).contains("Nyquist"));
        assertTrue(isCached("direct.args"), "the start without Equinox was not prepared");

        command.command(link.toString(), "simulate", "--circuit", "added", "--set", "R0=1", "L0=1", "--json");
        assertEquals(2, Product.finish(command).status());
        bundle(
                folder.resolve("user data/plugins"),
                "lab.added",
                ";singleton:=true",
                "<extension point=\"org.argand.registry.circuits\"><circuit id=\"added\" label=\"A\" text=\"R0-L0\"/></extension>");
        assertEquals(1, Product.finish(command).line().number("z_real_ohm.0"));
        assertTrue(isCached("classes.jsa"), "no class archive was made for Equinox");
    }

    private boolean isCached(String name) throws IOException {
        try (Stream<Path> cache = Files.walk(folder)) {
            return cache.anyMatch(file -> file.endsWith(name));
        }
    }

    @Test
    void theLibrariesOfAContainerSayNothingOnStderr() {
        ProcessBuilder command = new Product(folder)
                .command("read", Checkout.fixture("containers/arc.xls").toString());
        assertEquals("", Product.finish(command).succeeded().err());
    }

    @Test
    void readsNamesAndValuesBeyondAsciiInALocaleThatIsNotInstalled() {
        String script =
                "n=$(printf 'Zelle_\\303\\244.csv'); \"$0\" simulate --circuit C0 --set $(printf 'C0=4.7\\302\\265F') --export $n && \"$0\" read $n --json";
        ProcessBuilder command = new Product(folder).command().directory(folder.toFile());
        command.command("sh", "-c", script, Product.home().resolve("argand").toString());
        command.environment().remove("LC_ALL");
        command.environment().put("LANG", "xx_XX.UTF-8");
        assertTrue(Product.finish(command).succeeded().out().contains("Zelle_ä.csv"));
    }

    @Test
    void severalFirstStartsAtOnceAllWorkAndSeeAllContributions() {
        List<String> expected = Printed.by("plugins", "--json")
                .succeeded()
                .out()
                .lines()
                .sorted()
                .toList();
        IntStream.range(0, 3)
                .parallel()
                .mapToObj(i -> new Product(folder).run("plugins", "--json"))
                .forEach(printed -> {
                    assertEquals("", printed.succeeded().err());
                    assertEquals(expected, printed.out().lines().sorted().toList());
                });
    }

    @Test
    void worksOnAfterTheSystemOrTheLanguageHasChanged() {
        String first = new Product(folder).run("plugins").succeeded().out();
        for (String change : List.of("-Dos.version=99.1", "-Duser.language=de", "")) {
            ProcessBuilder command = new Product(folder).command("plugins");
            command.environment().merge("ARGAND_JAVA_OPTS", " " + change, String::concat);
            assertEquals(new Printed(0, first, ""), Product.finish(command), change);
        }
    }

    @Test
    void theWindowMakesItsClassArchiveAndOpensWithItAfterASystemUpdate() throws IOException {
        try (Screen screen = new Screen(folder)) {
            for (String system : List.of("1.0", "2.0")) {
                ProcessBuilder window = screen.command("timings", "-Dargand.launched=0 -Dos.version=" + system);
                window.environment().put("ARGAND_CLASS_ARCHIVE", "on");
                assertTrue(Product.finish(window).succeeded().out().contains("usable window"));
            }
        }
        try (Stream<Path> cache = Files.walk(folder)) {
            assertTrue(cache.anyMatch(file -> file.endsWith("window.jsa")), "no class archive was made");
        }
    }

    @Test
    void rebuildsACacheWhoseFilesWereEmptied() throws IOException {
        Printed first = new Product(folder).run("plugins").succeeded();
        try (Stream<Path> cache = Files.walk(folder)) {
            for (Path file : cache.filter(Files::isRegularFile).toList()) {
                Files.write(file, new byte[0]);
            }
        }
        assertEquals(first, new Product(folder).run("plugins"));
    }

    @Test
    void passesOnTheExitStatus() {
        Product product = new Product(folder);
        assertEquals(
                new Printed(1, "", "argand: none.csv: no such file or folder; check the path\n"),
                product.run("read", "none.csv"));
        Printed window = product.run();
        assertEquals(2, window.status());
        assertTrue(window.err().contains("needs a display"), window.err());
    }

    private static void bundle(Path plugins, String name, String headers, String extension) throws IOException {
        Map<String, String> entries = Map.of(
                "META-INF/MANIFEST.MF",
                "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: " + name + headers + "\n",
                "plugin.xml",
                "<?xml version=\"1.0\"?><?eclipse version=\"3.4\"?><plugin>" + extension + "</plugin>");
        try (ZipOutputStream jar = new ZipOutputStream(
                Files.newOutputStream(Files.createDirectories(plugins).resolve(name + ".jar")))) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                jar.putNextEntry(new ZipEntry(entry.getKey()));
                jar.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    @Test
    void namesEachBrokenPluginAndLoadsTheRest() throws IOException {
        Path plugins = folder.resolve("plugins");
        String model =
                "<extension point=\"org.argand.registry.circuits\"><circuit id=\"site-model\" label=\"Ours\" text=\"R0-L0\"/></extension>";
        bundle(folder.resolve("site/plugins"), "lab.good", ";singleton:=true", model);
        bundle(
                plugins,
                "lab.noclass",
                ";singleton:=true",
                "<extension point=\"org.argand.registry.workflows\"><workflow id=\"x\" label=\"X\" class=\"no.Such\"/></extension>");
        bundle(plugins, "lab.future", ";singleton:=true\nImport-Package: org.argand.core;version=\"[9,10)\"", "");
        bundle(plugins, "lab.needy", ";singleton:=true\nImport-Package: com.acme.usb", "");
        bundle(plugins, "lab.xml", ";singleton:=true", "<extension");
        bundle(plugins, "lab.typo", ";singleton:=true", "<extension point=\"org.argand.registry.workflow\"/>");
        bundle(plugins, "lab.plural", "", model);
        Files.writeString(plugins.resolve("junk.jar"), "no jar");
        ProcessBuilder command = new Product(folder).command("plugins", "--json");
        command.environment().put("ARGAND_SITE", folder.resolve("site").toString());
        Printed printed = Product.finish(command).succeeded();
        assertTrue(printed.lines().stream()
                .anyMatch(line -> line.text("id").equals("site-model")
                        && line.text("bundle").equals("lab.good")));
        List<String> causes = List.of(
                "lab.noclass: workflow 'x': class no.Such was not found",
                "lab.future: it needs org.argand.core 9.0.0 to below 10.0.0",
                "lab.needy: it needs com.acme.usb",
                "lab.xml: its plugin.xml cannot be read",
                "lab.typo: there is no extension point",
                "lab.plural: its plugin.xml is ignored",
                "junk.jar: it is no readable");
        causes.forEach(cause -> assertTrue(printed.err().contains(cause), cause + " is not in\n" + printed.err()));
        assertEquals(causes.size(), printed.err().lines().count(), printed.err());
    }

    @Test
    void aKilledBatchResumesWithNoRowLostOrDoubled() throws Exception {
        int count = 1500;
        Path data = Files.createDirectory(folder.resolve("data"));
        IntStream.range(0, count).forEach(i -> RcFiles.write(data.resolve(i + ".csv"), RcFiles.text(100 + i)));
        Path recipe = Files.writeString(folder.resolve("r.recipe"), "argand-recipe 1\n[run fit]\ncircuit = rc\n");
        Path table = folder.resolve("out.jsonl");
        String[] batch = {"batch", recipe.toString(), data.toString(), "--out", table.toString(), "--json"};
        Process first = new Product(folder).command(batch).start();
        while (first.isAlive() && table.toFile().length() < 20_000) {
            Thread.sleep(5);
        }
        first.destroyForcibly().waitFor();
        JsonValue tally = new Product(folder).run(batch).line();
        assertTrue(tally.number("files_done") < count);
        assertEquals(
                IntStream.range(100, 100 + count).boxed().toList(),
                Files.readAllLines(table).stream()
                        .map(line -> (int) Math.round(JsonValue.parse(line).number("R1")))
                        .toList());
    }
}
