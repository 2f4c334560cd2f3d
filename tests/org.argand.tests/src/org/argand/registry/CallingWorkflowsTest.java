package org.argand.registry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.argand.core.Complex;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.catalog.Catalog;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.tests.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's workflow that calls {@code fit} is compiled from the page and run. */
class CallingWorkflowsTest {
    @Test
    void theManualsExampleFindsTheArc(@TempDir Path folder) throws Exception {
        Matcher code = Pattern.compile("(?s)```java\\n([^`]*class ArcResistance.*?)```")
                .matcher(Files.readString(Checkout.root().resolve("docs/plug-ins.md")));
        assertTrue(code.find());
        Path source = Files.writeString(folder.resolve("ArcResistance.java"), code.group(1));
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()));
        Files.writeString(folder.resolve("plugin.xml"), """
                <plugin><extension point="org.argand.registry.workflows">
                  <workflow id="arc" label="Arc" class="ArcResistance"/>
                </extension></plugin>""");
        Spectrum data = Spectrum.of(
                new Sweep(1e6, 1, 5).frequenciesHz(),
                hertz -> new Complex(0.01, 2 * Math.PI * hertz * 1e-6)
                        .reciprocal()
                        .plus(10));
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Catalog catalog = Catalog.fromClassPath(loader);
            assertEquals(
                    100,
                    Job.of(Context.of(catalog), "arc", Map.of())
                            .run(List.of(data))
                            .number("arc"),
                    1e-6);
        }
    }
}
