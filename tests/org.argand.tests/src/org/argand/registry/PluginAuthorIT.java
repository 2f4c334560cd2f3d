package org.argand.registry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.tests.JsonValue;
import org.argand.tests.Printed;
import org.argand.tests.Product;
import org.argand.workbench.Screen;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An author's whole way, outside the checkout: generate, build with plain Maven, install, use. */
class PluginAuthorIT {
    private static final List<String> KINDS =
            List.of("driver", "element", "fitter", "importer", "exporter", "workflow", "circuit", "device");
    private static final String DATA = "ZPH 1\n1000 100 -30\n100 200 -45\n10 300 -10\nEND\n";

    @TempDir
    static Path folder;

    private static Product product;
    private static Printed installed;

    @BeforeAll
    static void generateBuildAndInstall() throws IOException {
        product = new Product(unpack(folder.resolve("Argand & co")).resolve("argand"), folder.resolve("user"));
        List<String> install = new ArrayList<>(List.of("plugins", "install"));
        for (String kind : KINDS) {
            install.add(
                    argand("new-plugin", kind, "my-" + kind, "--json").line().text("jar"));
        }
        giveTheWorkflowALibrary();
        build();
        installed = argand(install.toArray(new String[0])).succeeded();
        Files.writeString(folder.resolve("cell.zph"), DATA);
    }

    private static Path unpack(Path home) throws IOException {
        try (Stream<Path> files = Files.walk(Product.home(), FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.toList()) {
                Files.copy(file, home.resolve(Product.home().relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        return home;
    }

    /** Any library that Argand lacks will do; Maven has this one already, for JUnit. */
    private static void giveTheWorkflowALibrary() throws IOException {
        replace(
                "my-workflow/pom.xml",
                "<dependencies>",
                "<dependencies><dependency><groupId>org.opentest4j</groupId>"
                        + "<artifactId>opentest4j</artifactId><version>1.3.0</version></dependency>");
        replace(
                "my-workflow/src/main/java/org/example/myworkflow/MyWorkflow.java",
                "Result.builder()",
                "Result.builder().text(\"library\", \"Library\", org.opentest4j.ValueWrapper.create(7).getStringRepresentation())");
    }

    private static void replace(String file, String old, String replacement) throws IOException {
        Files.writeString(
                folder.resolve(file), Files.readString(folder.resolve(file)).replace(old, replacement));
    }

    /** One Maven for all, since starting it takes longer than building one. */
    private static void build() throws IOException {
        Files.writeString(
                folder.resolve("pom.xml"),
                "<project><modelVersion>4.0.0</modelVersion><groupId>all</groupId>"
                        + "<artifactId>all</artifactId><version>1</version><packaging>pom</packaging><modules>"
                        + KINDS.stream()
                                .map(kind -> "<module>my-" + kind + "</module>")
                                .collect(Collectors.joining())
                        + "</modules></project>");
        ProcessBuilder maven = new ProcessBuilder(
                        System.getProperty("argand.maven", "mvn"),
                        "-B",
                        "-ntp",
                        "-DargLine=-XX:TieredStopAtLevel=1",
                        "package")
                .directory(folder.toFile());
        maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
        maven.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        maven.environment()
                .keySet()
                .removeIf(name -> name.equals("MAVEN_PROJECTBASEDIR") || name.equals("MAVEN_CMD_LINE_ARGS"));
        String log = Product.finish(maven).succeeded().out();
        assertEquals(
                KINDS.size(),
                log.lines()
                        .filter(line -> line.endsWith("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0"))
                        .count(),
                log);
    }

    private static Printed argand(String... args) {
        return Product.finish(product.command(args).directory(folder.toFile()));
    }

    @Test
    void allAreInstalledInTheUsersFolderAndListed() {
        assertTrue(installed.out().contains("It adds driver my-driver."), installed.out());
        assertTrue(Files.exists(folder.resolve("user/plugins/org.example.mydriver_1.0.0.jar")));
        Printed list = argand("plugins", "--json").succeeded();
        assertEquals("", list.err());
        assertEquals(
                List.of(
                        "MyElement",
                        "my-circuit",
                        "my-device",
                        "my-driver",
                        "my-exporter",
                        "my-fitter",
                        "my-importer",
                        "my-workflow"),
                list.lines().stream()
                        .filter(line -> line.text("bundle").startsWith("org.example."))
                        .map(line -> line.text("id"))
                        .sorted()
                        .toList());
    }

    /** 100 Ω at −30° is 1/(100 Ω) at +30°: Rp = 100/cos 30°, and ωCp = sin 30°/100. */
    @Test
    void theWorkflowRunsOnTheImportersFileWithItsOwnLibrary() {
        JsonValue values = argand("run", "my-workflow", "cell.zph", "--set", "frequency=1kHz", "--json")
                .line()
                .at("values");
        assertEquals(200 / Math.sqrt(3), values.number("resistance.value"), 1e-9);
        assertEquals(0.005 / (2000 * Math.PI), values.number("capacitance.value"), 1e-18);
        assertEquals("7", values.text("library.value"));
    }

    @Test
    void theImporterReadsWhatTheExporterWrites() {
        argand("read", "cell.zph", "--export", "copy.zph").succeeded();
        assertEquals(-50, argand("read", "copy.zph", "--json").line().number("z_imag_ohm.0"), 1e-9);
    }

    @Test
    void theFitterFitsTheElement() throws IOException {
        StringBuilder arc = new StringBuilder("ZPH 1\n");
        for (double hertz = 1; hertz < 1e5; hertz *= 2) {
            double x = 2 * Math.PI * hertz * 1e-3;
            arc.append(hertz + " " + 100 / Math.pow(1 + x * x, 0.3) + " " + -0.6 * Math.toDegrees(Math.atan(x)) + "\n");
        }
        Files.writeString(folder.resolve("arc.zph"), arc + "END\n");
        JsonValue fit = argand("fit", "arc.zph", "--circuit", "MyElement1", "--fitter", "my-fitter", "--json")
                .line();
        assertEquals(0.6, fit.number("parameters.MyElement1_2.value"), 1e-5);
    }

    @Test
    void theDriverMeasuresOverTcpAndSwitchesOff() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            FutureTask<List<String>> heard = new FutureTask<>(() -> playMeter(server));
            Thread.ofPlatform().daemon().start(heard);
            JsonValue spectrum = argand(
                            "measure",
                            "--instrument",
                            "my-driver",
                            "--address",
                            "127.0.0.1:" + server.getLocalPort(),
                            "--sweep",
                            "1000:100:1",
                            "--json")
                    .line();
            assertEquals(100, spectrum.number("frequency_hz.1"), 1e-9);
            assertEquals(-36, spectrum.number("z_imag_ohm.1"));
            List<String> commands = heard.get();
            assertTrue(commands.lastIndexOf("OUTP OFF") > commands.lastIndexOf("MEAS?"), commands.toString());
        }
    }

    @Test
    void theWindowShowsAndUsesThem() throws IOException {
        try (Screen screen = new Screen(folder.resolve("user"))) {
            String log = Product.finish(screen.command("plugins,quit", "-XX:TieredStopAtLevel=1"))
                    .succeeded()
                    .out();
            assertEquals(3, log.lines().filter(line -> line.startsWith("PASS ")).count(), log);
        }
    }

    private static List<String> playMeter(ServerSocket server) throws IOException {
        List<String> heard = new ArrayList<>();
        try (Socket socket = server.accept()) {
            PrintStream out = new PrintStream(socket.getOutputStream(), true, StandardCharsets.US_ASCII);
            new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII))
                    .lines()
                    .forEach(command -> {
                        heard.add(command);
                        out.print(
                                switch (command) {
                                    case "*IDN?" -> "ACME,LCR1,1,1.0\n";
                                    case "MEAS?" -> "50,-36,0\n";
                                    case "OUTP?" -> "OFF\n";
                                    default -> "";
                                });
                    });
        }
        return heard;
    }

    @Test
    void theContributionsAreShortAndTheirProjectCanBePointedAtAnotherInstallation() throws IOException {
        assertTrue(Files.readAllLines(folder.resolve("my-element/src/main/java/org/example/myelement/MyElement.java"))
                        .size()
                <= 25);
        assertTrue(Files.readAllLines(folder.resolve("my-driver/src/main/java/org/example/mydriver/MyDriver.java"))
                        .size()
                <= 150);
        Path parent = folder.resolve("my-element/argand/pom.xml");
        String before = Files.readString(parent);
        Files.writeString(parent, "from another computer");
        argand("new-plugin", "--update", "my-element").succeeded();
        assertEquals(before, Files.readString(parent));
    }
}
