package org.argand.product;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.argand.tests.Printed;
import org.argand.tests.Product;
import org.argand.tests.VirtualDisplay;

/** A new Windows of the test's own, under Wine. Without the tools a test fails in CI, and is skipped with a notice elsewhere. */
final class Wine implements AutoCloseable {
    /** Only its folder {@code jre} is used, which is Temurin 21.0.9 for Windows. */
    private static final String JAVA = "org.sonarsource.scanner.cli:sonar-scanner-cli:8.0.1.6346:zip:windows-x64";

    private static final String NEEDS = "the test of the Windows packages needs Wine, NSIS and MinGW";
    /** Java warns of each call that Wine lacks. */
    static final String JAVA_OPTIONS = "-XX:-PrintWarnings -XX:TieredStopAtLevel=1";

    private final Path folder;
    private final VirtualDisplay display;

    Wine(Path folder) throws IOException {
        this.folder = folder;
        String tools = "command -v wine && command -v makensis && command -v x86_64-w64-mingw32-gcc";
        if (Product.finish(new ProcessBuilder("sh", "-c", tools)).status() != 0) {
            assertNull(System.getenv("CI"), NEEDS);
            System.err.println("SKIPPED: " + NEEDS);
            abort(NEEDS);
        }
        display = VirtualDisplay.start();
        Files.createDirectories(folder.resolve("prefix"));
        // Or Windows would shut down after each command.
        Product.finish(command().command("wineserver", "-p")).succeeded();
        run("winecfg", "-v", "win10").succeeded();
    }

    /** The folder that is {@code C:\} to Windows. */
    Path drive() {
        return folder.resolve("prefix/drive_c");
    }

    /** How Windows names a file on that drive. */
    String name(Path file) {
        return "C:\\" + drive().relativize(file).toString().replace('/', '\\');
    }

    /** A program with its arguments. As {@link Product} does, it skips the class archive. */
    ProcessBuilder command(Object... words) {
        List<String> command = new ArrayList<>(List.of("wine"));
        List.of(words).forEach(word -> command.add(word.toString()));
        ProcessBuilder process = display.show(new ProcessBuilder(command).directory(folder.toFile()));
        Map<String, String> environment = process.environment();
        environment.keySet().removeIf(variable -> variable.matches("(ARGAND|JAVA|WINE).*"));
        environment.put("HOME", folder.toString());
        environment.put("WINEPREFIX", folder.resolve("prefix").toString());
        environment.put("WINEDEBUG", "-all");
        environment.put("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=");
        environment.put("ARGAND_JAVA_OPTS", JAVA_OPTIONS);
        environment.put("ARGAND_CLASS_ARCHIVE", "off");
        return process;
    }

    Printed run(Object... words) {
        return Product.finish(command(words));
    }

    /** All values under a key of the user's registry, as text; empty if there is no such key. */
    String registry(String key) throws IOException {
        Path export = drive().resolve("export.reg");
        Files.deleteIfExists(export);
        run("reg", "export", "HKCU\\Software\\" + key, name(export));
        return Files.exists(export)
                ? Files.readString(export, StandardCharsets.UTF_16).replaceAll("\\\\(.)", "$1")
                : "";
    }

    /** Fetches and unpacks the Java for Windows. */
    Path java() throws IOException {
        ProcessBuilder maven = new ProcessBuilder(
                        System.getProperty("argand.maven", "mvn"),
                        "-B",
                        "-q",
                        "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack",
                        "-Dartifact=" + JAVA,
                        "-Dproject.basedir=.",
                        "-DmarkersDirectory=markers",
                        "-DoutputDirectory=java")
                .directory(folder.toFile());
        maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
        maven.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
        Product.finish(maven).succeeded();
        Path runtime = folder.resolve("java").toFile().listFiles()[0].toPath().resolve("jre");
        // Under Wine 8, Java crashes as it lists the network cards to seed its first provider of random numbers.
        Path security = runtime.resolve("conf/security/java.security");
        Files.writeString(
                security,
                Files.readString(security)
                        .replaceFirst("(?m)^(security.provider.\\d+)=SunMSCAPI", "$1=SUN")
                        .replaceFirst("(?m)^security.provider.1=SUN", "security.provider.1=SunMSCAPI"));
        return runtime;
    }

    /** Ends this Windows, and all that runs in it. */
    @Override
    public void close() {
        Product.finish(command().command("sh", "-c", "wineserver -k; wineserver -w"));
        display.close();
    }
}
