package org.argand.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.argand.core.Argand;
import org.argand.drivers.E4980aEmulator;
import org.argand.drivers.Emulator;
import org.argand.project.OpenOutcome;
import org.argand.project.Project;
import org.argand.project.ProjectDocument;
import org.argand.registry.PluginJars;
import org.argand.tests.Checkout;
import org.argand.tests.JsonValue;
import org.argand.tests.Printed;
import org.argand.tests.Product;
import org.argand.workbench.Screen;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The life of one installation on Windows, under Wine: from the silent setup to the uninstaller. The steps build on each other. */
@EnabledOnOs(OS.LINUX)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WindowsIT {
    private static final String CELL = "Zelle 10Ω.csv";

    @TempDir
    static Path folder;

    private static Wine wine;
    private static Path unpacked;
    private static Path setup;
    private static Path home;
    private static Path work;
    private static Path roaming;

    @BeforeAll
    static void makeAnInstallerWithJavaFromTheArchive() throws IOException {
        Path archive = Dist.file("argand", "windows-x86_64.zip");
        wine = new Wine(folder);
        Product.finish(new ProcessBuilder(Dist.JAR, "-xf", archive.toString())
                        .directory(wine.drive().toFile()))
                .succeeded();
        unpacked = wine.drive().resolve("argand-" + Argand.version());
        Printed made = Printed.by(
                "pack", unpacked, "--runtime", wine.java(), "--only", "installer", "--quick", "--into", folder);
        setup = Path.of(made.succeeded().out().strip());
        home = wine.drive().resolve("Prüf Labor/Argand");
        roaming = wine.drive().resolve("users/" + System.getProperty("user.name") + "/AppData/Roaming");
        work = Files.createDirectory(wine.drive().resolve("Messungen"));
        Files.copy(Checkout.example("randles.csv"), work.resolve(CELL));
        Files.copy(Checkout.example("coating.csv"), work.resolve("Lack ü.csv"));
    }

    @AfterAll
    static void shutDown() {
        if (wine != null) {
            wine.close();
        }
    }

    private static ProcessBuilder command(Object... words) {
        return wine.command(Stream.concat(Stream.of(home.resolve("argand.exe")), Stream.of(words))
                        .toArray())
                .directory(work.toFile());
    }

    private static Printed argand(Object... words) {
        return Product.finish(command(words));
    }

    private static Printed install() {
        return wine.run(setup, "/S", "/D=" + wine.name(home));
    }

    private static Path startMenuEntry() {
        return roaming.resolve("Microsoft/Windows/Start Menu/Programs/Argand.lnk");
    }

    @Test
    @Order(1)
    void installsSilentlyWithAStartMenuEntryAndItsFileType() throws IOException {
        install().succeeded();
        assertTrue(Files.exists(startMenuEntry()));
        assertTrue(wine.registry("Classes\\.argand").contains("@=\"argand.project\""));
        String opens = wine.registry("Classes\\argand.project");
        assertTrue(opens.contains("\"C:\\Prüf Labor\\Argand\\Argand Workbench.exe\" \"%1\""), opens);
        assertTrue(wine.registry("Argand\\Installations").contains("\"argand\"=\"C:\\Prüf Labor\\Argand\""));
    }

    @Test
    @Order(2)
    void analysesAFileNamedWithOmegaAndPreparesTheQuickStart() throws IOException {
        ProcessBuilder first = command(
                "analyze", CELL, "--circuit", "randles", "--fix", "R0=20Ω", "--json", "--report", "Bericht Ω.html");
        first.environment().remove("ARGAND_CLASS_ARCHIVE");
        JsonValue result = Product.finish(first).line();
        assertEquals(250, result.number("parameters.R1.value"), 2);
        assertEquals(20, result.number("parameters.R0.value"));
        assertTrue(Files.readString(work.resolve("Bericht Ω.html")).contains(CELL));
        try (Stream<Path> cache = Files.walk(roaming.resolveSibling("Local/Argand/cache"))) {
            assertTrue(cache.anyMatch(file -> file.endsWith("direct.args")));
        }
        assertEquals(2, argand("fit", CELL, "--no-such-option").status());
    }

    @Test
    @Order(3)
    void runsABatchOverAWildcard() throws IOException {
        Path recipe = Files.writeString(work.resolve("check.recipe"), "argand-recipe 1\r\n[run validate]\r\n");
        argand("batch", recipe.getFileName(), "*.csv", "--out", "..\\table.csv").succeeded();
        String table = Files.readString(wine.drive().resolve("table.csv"));
        assertTrue(table.lines().count() == 3 && table.contains(CELL) && table.contains("Lack ü.csv"), table);
    }

    @Test
    @Order(4)
    void measuresOverTcp() {
        try (Emulator meter = new E4980aEmulator()) {
            JsonValue spectrum = argand(
                            "measure",
                            "--instrument",
                            "e4980a",
                            "--address",
                            meter.listen(),
                            "--sweep",
                            "1k:100:1",
                            "--json")
                    .line();
            double x = 2 * Math.PI * 1000 * 100 * 1e-6;
            assertEquals(10 + 100 / (1 + x * x), spectrum.number("z_real_ohm.0"), 1e-3);
            assertTrue(meter.isSafe());
        }
    }

    @Test
    @Order(5)
    void givesAdviceThatFitsWindows() throws IOException {
        String port = argand("measure", "--instrument", "e4980a", "--address", "COM200")
                .err();
        assertTrue(port.contains("Device Manager") && !port.contains("dialout"), port);
        // The console holds the file open that it sends a command's output to.
        Files.writeString(work.resolve("held.cmd"), "@%1 validate %2 --report held.html > held.html\r\n");
        String held = Product.finish(wine.command("cmd", "/c", "held.cmd", wine.name(home.resolve("argand.exe")), CELL)
                        .directory(work.toFile()))
                .err();
        assertTrue(held.contains("held.html") && held.contains("close it there"), held);
    }

    @Test
    @Order(6)
    void isDrivenByThePythonPackage() throws IOException {
        Path script = Files.writeString(folder.resolve("argand"), "#!/bin/sh\nexec wine \"$PROGRAM\" \"$@\"\n");
        assertTrue(script.toFile().setExecutable(true));
        ProcessBuilder python = command().command("/usr/bin/python3", "-Bc", Dist.PYTHON_FIT, CELL);
        python.environment().put("PROGRAM", home.resolve("argand.exe").toString());
        python.environment().put("ARGAND_HOME", script.toString());
        python.environment().put("PYTHONPATH", Checkout.root().resolve("python").toString());
        assertEquals(250, Double.parseDouble(Product.finish(python).succeeded().out()), 2);
    }

    @Test
    @Order(7)
    void installsAPlugin() throws IOException {
        argand(
                        "plugins",
                        "install",
                        PluginJars.withModel(work, "1.0.0", "R0-R1").getFileName())
                .succeeded();
        assertUsesThePlugin();
    }

    private static void assertUsesThePlugin() {
        Printed used = argand("simulate", "--circuit", "mine", "--set", "R0=1", "R1=2", "--frequencies", "1", "--json");
        assertEquals(3, used.line().number("z_real_ohm.0"));
    }

    @Test
    @Order(8)
    void opensTheWindowFitsAndSaves() throws IOException {
        Path file = work.resolve("Versuch Ω.argand");
        Printed.by("import", work.resolve(CELL), "--project", file).succeeded();
        Path journeys = Files.copy(Screen.journeysJar(), roaming.resolve("Argand/plugins/journeys.jar"));
        ProcessBuilder window = wine.command(home.resolve("Argand Workbench.exe"), wine.name(file));
        window.environment().put("ARGAND_JAVA_OPTS", Wine.JAVA_OPTIONS + " -Dargand.journeys=installed,quit");
        Product.finish(window).succeeded();
        Files.delete(journeys);
        Project saved =
                ((OpenOutcome.Opened) ProjectDocument.open(file)).document().project();
        assertEquals(
                250,
                saved.currentFit(saved.datasets().getFirst())
                        .orElseThrow()
                        .circuit()
                        .estimate("R1")
                        .value(),
                2);
    }

    @Test
    @Order(9)
    void anUpgradeWaitsForARunningProgramAndKeepsSiteAndUserData() throws Exception {
        Path limits =
                Files.writeString(Files.createDirectory(home.resolve("site")).resolve("notes.txt"), "ours");
        Path replaced = Files.writeString(home.resolve("examples/randles.csv"), "of the old version");
        Process running = command("serve").start();
        assertTrue(running.inputReader().readLine().contains("ready"));
        assertEquals(2, install().status());
        assertEquals("of the old version", Files.readString(replaced));
        running.getOutputStream().close();
        assertEquals(0, running.waitFor());

        install().succeeded();
        assertEquals(-1, Files.mismatch(replaced, Checkout.example("randles.csv")));
        assertEquals("ours", Files.readString(limits));
        assertUsesThePlugin();
    }

    @Test
    @Order(10)
    void theArchiveSaysThatItsJavaIsMissingOrOld() throws IOException {
        Printed missing = wine.run(unpacked.resolve("argand.exe"), "--version");
        assertTrue(
                missing.status() == 1 && missing.err().contains("Java 21 or later was not found. Install"),
                missing.err());
        Path old = wine.drive().resolve("Program Files/Java/jre-17");
        Files.createFile(Files.createDirectories(old.resolve("bin")).resolve("java.exe"));
        Files.writeString(old.resolve("release"), "JAVA_VERSION=\"17.0.2\"\r\n");
        Printed tooOld = wine.run("cmd", "/c", wine.name(unpacked.resolve("argand.cmd")), "--version");
        assertTrue(
                tooOld.status() == 1 && tooOld.err().contains("C:\\Program Files\\Java\\jre-17 is Java 17"),
                tooOld.err());
    }

    @Test
    @Order(11)
    void theScriptStartsJavaItselfInAPackageMadeWithoutACompiler() throws IOException {
        Files.delete(unpacked.resolve("argand.exe"));
        ProcessBuilder script = wine.command(
                        "cmd", "/c", wine.name(unpacked.resolve("argand.cmd")), "read", CELL, "--json")
                .directory(work.toFile());
        assertTrue(Product.finish(script).err().contains("Java 21 or later was not found"));
        script.environment().put("JAVA_HOME", wine.name(home.resolve("runtime")));
        assertEquals(CELL, Product.finish(script).line().text("file"));
    }

    @Test
    @Order(12)
    void uninstallsOnlyWhatItInstalled() throws IOException {
        // Started so, the uninstaller ends only when it is done, but cannot remove itself.
        Files.move(home.resolve("uninstall-argand.exe"), wine.drive().resolve("uninstall.exe"));
        ProcessBuilder uninstall = wine.command("cmd", "/c", "C:\\uninstall.exe", "/S", "_?=%FOLDER%");
        uninstall.environment().put("FOLDER", wine.name(home));
        Product.finish(uninstall).succeeded();
        assertEquals(List.of("site"), List.of(home.toFile().list()));
        assertTrue(Files.exists(roaming.resolve("Argand/plugins")));
        assertFalse(Files.exists(startMenuEntry()));
        for (String key : List.of(
                "Classes\\.argand",
                "Classes\\argand.project",
                "Microsoft\\Windows\\CurrentVersion\\Uninstall\\argand")) {
            assertEquals("", wine.registry(key));
        }
    }
}
