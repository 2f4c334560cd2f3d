package org.argand.product;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.argand.tests.Checkout;
import org.argand.tests.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's smallest Tycho build, away from the checkout, with the p2 site as its only source of bundles. */
class UpdateSiteIT {
    private static final Path SITE = Checkout.root().resolve("releng/org.argand.product/target/repository");

    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aPluginForTheWindowResolvesAndCompiles() throws IOException {
        String maven = System.getProperty("argand.maven");
        assumeTrue(
                System.getenv("CI") != null || maven != null && Files.isDirectory(SITE),
                "'./argand check' makes the site");
        Matcher pom = Pattern.compile("(?s)```xml\\n(<project.*?)```")
                .matcher(Files.readString(Checkout.root().resolve("docs/packagers.md")));
        assertTrue(pom.find());
        write("pom.xml", pom.group(1));
        write("build.properties", "source.. = src/\nbin.includes = META-INF/, .\n");
        write("META-INF/MANIFEST.MF", """
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: org.example.cells
                Bundle-Version: 1.0.0
                Bundle-RequiredExecutionEnvironment: JavaSE-21
                Require-Bundle: org.argand.core, org.argand.circuit, org.argand.fitting, org.argand.workbench, org.eclipse.swt
                """);
        write("src/org/example/Cells.java", """
                package org.example;

                public class Cells {
                    org.argand.fitting.CircuitFit fit;

                    Object plot(org.eclipse.swt.widgets.Composite parent) {
                        return new org.argand.workbench.PlotView(parent);
                    }
                }
                """);
        ProcessBuilder build = new ProcessBuilder(
                        maven, "-B", "-q", "-Dargand.p2=" + SITE.toUri(), "-Dtycho.localArtifacts=ignore", "compile")
                .directory(folder.toFile());
        build.environment().put("JAVA_HOME", System.getProperty("java.home"));
        build.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        build.environment().keySet().removeIf(name -> name.matches("MAVEN_(PROJECTBASEDIR|CMD_LINE_ARGS)"));
        Product.finish(build).succeeded();
        assertTrue(Files.exists(folder.resolve("target/classes/org/example/Cells.class")));
    }
}
