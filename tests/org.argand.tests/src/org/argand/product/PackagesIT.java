package org.argand.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.argand.core.Argand;
import org.argand.registry.PluginJars;
import org.argand.tests.Checkout;
import org.argand.tests.Printed;
import org.argand.tests.Product;
import org.argand.tests.VirtualDisplay;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What is handed out, unpacked elsewhere and read-only, and run by an ordinary user. */
@EnabledOnOs(OS.LINUX)
class PackagesIT {
    @TempDir
    Path folder;

    private Path home;

    @BeforeEach
    void makeTheUsersHome() throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        home = Files.setPosixFilePermissions(
                Files.createDirectory(folder.resolve("home")), PosixFilePermissions.fromString("rwxrwxrwx"));
    }

    private Path unpack(Path archive) throws IOException {
        Path target = Files.createTempDirectory(folder, "shared install ");
        Product.finish(new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", target.toString()))
                .succeeded();
        Product.finish(new ProcessBuilder("chmod", "-R", "a+rX,a-w", target.toString()))
                .succeeded();
        return target;
    }

    private ProcessBuilder asOrdinaryUser(Path launcher, String... args) {
        List<String> command = new ArrayList<>(
                System.getProperty("user.name").equals("root")
                        ? List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups")
                        : List.of());
        command.add(launcher.toString());
        command.addAll(List.of(args));
        ProcessBuilder process = new ProcessBuilder(command).directory(home.toFile());
        process.environment().keySet().retainAll(Set.of("PATH", "JAVA_HOME"));
        process.environment().put("ARGAND_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        process.environment().put("HOME", home.toString());
        process.environment().put("ARGAND_CLASS_ARCHIVE", "off");
        return process;
    }

    private void assertDoesTheMainJob(Path launcher, Path installation, String title) throws Exception {
        String example = installation.resolve("examples/randles.csv").toString();
        Printed printed = Product.finish(
                asOrdinaryUser(launcher, "analyze", example, "--circuit", "randles", "--json", "--export", "plot.png"));
        assertEquals(250, printed.line().number("parameters.R1.value"), 2);
        try (VirtualDisplay display = VirtualDisplay.start()) {
            display.assertOpensWindow(asOrdinaryUser(launcher, "open", example), title);
        }
    }

    @Test
    void theFullArchive() throws Exception {
        Path installation = unpack(Dist.file("argand", "linux-x86_64.tar.gz")).resolve("argand-" + Argand.version());
        assertDoesTheMainJob(installation.resolve("argand"), installation, "Argand");
        List<String> listed = Files.readAllLines(installation.resolve("licences/README.md")).stream()
                .flatMap(line -> Pattern.compile("`([^`]+)`").matcher(line).results())
                .map(match -> match.group(1))
                .toList();
        try (Stream<Path> plugins = Files.list(installation.resolve("plugins"))) {
            assertEquals(
                    List.of(),
                    plugins.map(jar -> jar.getFileName().toString())
                            .filter(jar -> !jar.startsWith("org.argand.")
                                    && listed.stream().noneMatch(jar::startsWith))
                            .toList(),
                    "bundles without a licence entry");
        }
    }

    @Test
    void theWheelHasTheProductsVersionAndItsTypes() throws IOException {
        try (ZipFile wheel = new ZipFile(Dist.file("argand", "py3-none-any.whl").toFile())) {
            assertTrue(wheel.stream().anyMatch(entry -> entry.getName().equals("argand/py.typed")));
        }
    }

    @Test
    void theDebWithItsOwnJava() throws Exception {
        String deb = Dist.file("argand", "linux-x86_64-with-java.deb").toString();
        Path root = folder.resolve("root");
        Product.finish(new ProcessBuilder("dpkg-deb", "--extract", deb, root.toString()))
                .succeeded();
        String fields =
                Product.finish(new ProcessBuilder("dpkg-deb", "--field", deb)).out();
        assertTrue(
                fields.startsWith("Package: argand\nVersion: " + Argand.version()) && !fields.contains("jre"), fields);
        Path entry = root.resolve("usr/share/applications/argand.desktop");
        assertEquals(
                "",
                Product.finish(new ProcessBuilder("desktop-file-validate", entry.toString()))
                        .succeeded()
                        .out());
        assertTrue(Files.readAllLines(entry)
                .containsAll(List.of("Exec=/opt/argand/argand open %F", "MimeType=application/x-argand-project;")));
        Product.finish(new ProcessBuilder("update-mime-database", root + "/usr/share/mime"))
                .succeeded();
        assertTrue(Files.readAllLines(root.resolve("usr/share/mime/globs"))
                .contains("application/x-argand-project:*.argand"));

        Path launcher = root.resolve("usr/bin/argand");
        Path installation = root.resolve("opt/argand");
        assertDoesTheMainJob(launcher, installation, "Argand");
        ProcessBuilder install = asOrdinaryUser(
                launcher,
                "plugins",
                "install",
                PluginJars.withModel(home, "1.0.0", "R0").toString());
        install.environment().put("ARGAND_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XshowSettings:properties");
        Printed installed = Product.finish(install).succeeded();
        assertTrue(installed.out().contains("It adds circuit mine"), installed.out());
        assertTrue(installed.err().contains("java.home = " + installation.resolve("runtime")), installed.err());
        assertScriptsDrive(installation, "PATH", launcher.getParent() + ":" + System.getenv("PATH"));
    }

    /** Python and Octave, away from the checkout and the installation, find the program by one variable of the environment. */
    private void assertScriptsDrive(Path installation, String variable, String value) throws IOException {
        String example = installation.resolve("examples/randles.csv").toString();
        Files.copy(installation.resolve("matlab/argand.m"), home.resolve("argand.m"));
        Path wheel = Files.copy(Dist.file("argand", "py3-none-any.whl"), home.resolve("wheel.zip"));
        String octave = "r = argand('fit', '" + example + "', 'circuit', 'randles'); disp(r.parameters.R1.value)";
        for (ProcessBuilder script : List.of(
                asOrdinaryUser(Path.of("/usr/bin/python3"), "-c", Dist.PYTHON_FIT, example),
                asOrdinaryUser(Path.of("octave-cli"), "--norc", "--no-history", "--eval", octave))) {
            script.environment().putAll(Map.of(variable, value, "PYTHONPATH", wheel.toString()));
            assertEquals(
                    250, Double.parseDouble(Product.finish(script).succeeded().out()), 2);
        }
    }

    @Test
    void anEditionHasItsOwnNameWorkflowsAndExamples() throws Exception {
        Path installation =
                unpack(Dist.file("argand-bio", "linux-x86_64.tar.gz")).resolve("argand-bio-" + Argand.version());
        Set<String> bundles = Product.finish(asOrdinaryUser(installation.resolve("argand"), "plugins", "--json"))
                .succeeded()
                .lines()
                .stream()
                .map(line -> line.text("bundle"))
                .collect(Collectors.toSet());
        assertTrue(bundles.containsAll(List.of("org.argand.bioimpedance", "org.argand.phantom")), bundles.toString());
        assertFalse(bundles.contains("org.argand.battery"));
        assertTrue(Files.readAllLines(installation.resolve("configuration/config.ini"))
                .containsAll(List.of("argand.perspective=Bio", "argand.fields=Bioimpedance, Phantom")));
        assertTrue(Files.exists(installation.resolve("examples/phantom")));
        assertFalse(Files.exists(installation.resolve("examples/battery")));
        assertDoesTheMainJob(installation.resolve("argand"), installation, "Argand Bio");
    }

    /** The commands need nothing of macOS, so they run here. The window does, and stays untried. */
    @Test
    void theAppForMacOs() throws IOException {
        Path app = unpack(Dist.file("argand-sensors", "macos-aarch64-app.tar.gz"))
                .resolve("Argand Sensors and Materials.app");
        Path installation = app.resolve("Contents/Resources/argand");
        assertTrue(
                Stream.of(installation.resolve("plugins").toFile().list()).anyMatch(jar -> jar.contains("swt.cocoa")));
        Printed started = Product.finish(asOrdinaryUser(app.resolve("Contents/MacOS/workbench"), "--help"));
        assertTrue(started.succeeded().out().contains("Open the workbench"), started.out());
        assertScriptsDrive(installation, "ARGAND_HOME", app.toString());
    }

    @Test
    void theLibraryExampleBuildsWithPlainMaven() throws IOException {
        Path project = folder.resolve("library");
        Product.finish(new ProcessBuilder(
                        "cp", "-R", Checkout.example("library").toString(), project.toString()))
                .succeeded();
        Files.copy(Checkout.example("randles.csv"), project.resolve("randles.csv"));
        ProcessBuilder maven = new ProcessBuilder(
                        System.getProperty("argand.maven", "mvn"),
                        "-B",
                        "-q",
                        "compile",
                        "exec:java",
                        "-Dexec.args=randles.csv")
                .directory(project.toFile());
        maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
        String out = Product.finish(maven).succeeded().out();
        assertEquals(250, Double.parseDouble(out.replaceAll("(?s).*Rct = (\\S+).*", "$1")), 2);
    }
}
