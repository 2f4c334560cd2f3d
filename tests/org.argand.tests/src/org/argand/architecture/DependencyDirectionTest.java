package org.argand.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.argand.tests.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the layering. Equinox lets a bundle see only what its manifest names, so the manifests are the whole truth. */
class DependencyDirectionTest {
    /** The internal packages that are exported, to friends alone, so that no bundle needs solvers or JSON code of its own. */
    private static final Set<String> SHARED =
            Set.of("org.argand.core.internal.json", "org.argand.core.internal.linear");

    /** A bundle may use those of earlier layers only. */
    private static final List<Set<String>> LAYERS = List.of(
            Set.of("core", "launcher"),
            Set.of("circuit"),
            Set.of("formats"),
            Set.of("report"),
            Set.of("analysis"),
            Set.of("fitting"),
            Set.of("signal"),
            Set.of("instruments"),
            Set.of("drivers"),
            Set.of("testkit", "batch", "project"),
            Set.of("battery", "bioimpedance", "phantom", "sensors", "materials", "registry"),
            Set.of("cli", "workbench"));

    private static final Set<String> APPLICATIONS =
            Set.of("battery", "bioimpedance", "phantom", "sensors", "materials");
    private static final Set<String> WITH_ECLIPSE = Set.of("launcher", "registry", "project", "cli", "workbench");

    static List<BundleFolder> bundles() {
        return BundleFolder.all();
    }

    private static int layer(String bundle) {
        for (int i = 0; i < LAYERS.size(); i++) {
            if (LAYERS.get(i).contains(bundle)) {
                return i;
            }
        }
        throw new AssertionError("give the bundle " + bundle + " a layer");
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void usesOnlyEarlierLayersAndNoApplication(BundleFolder bundle) {
        int own = layer(bundle.name());
        for (String used : bundle.dependencies()) {
            if (used.startsWith("org.argand.")) {
                String other = used.split("\\.")[2];
                assertTrue(layer(other) < own, bundle + " uses " + used);
                assertFalse(APPLICATIONS.contains(other), bundle + " uses an application that can be left out");
            }
        }
    }

    @Test
    void thePartsOfTheAnalysisBundleDependOneWay() throws IOException {
        List<String> order =
                List.of("internal", "validation", "correction", "drt", "trend", "pca", "calibration", "series");
        Path source = Checkout.root().resolve("bundles/org.argand.analysis/src/org/argand/analysis");
        for (String part : order) {
            try (Stream<Path> files = Files.walk(source.resolve(part))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    String text = Files.readString(file);
                    order.stream()
                            .skip(order.indexOf(part) + 1L)
                            .forEach(later -> assertFalse(
                                    text.contains("import org.argand.analysis." + later), file + " uses " + later));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void keepsEclipseAndSwtOutOfThePlainJars(BundleFolder bundle) {
        for (String used : bundle.dependencies()) {
            assertFalse(
                    used.matches("org\\.(eclipse|osgi)\\..*") && !WITH_ECLIPSE.contains(bundle.name()),
                    bundle + " uses " + used);
            assertFalse(
                    used.matches("org\\.eclipse\\.(swt|jface|e4).*")
                            && !bundle.name().equals("workbench"),
                    bundle + " uses " + used);
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void exportsEveryPackageWithAVersionButTheInternalOnes(BundleFolder bundle) {
        List<String> expected = bundle.packages().stream()
                .filter(name -> !name.contains(".internal") || SHARED.contains(name))
                .toList();
        assertEquals(expected, bundle.names("Export-Package").stream().sorted().toList());
        bundle.clauses("Export-Package").forEach(clause -> assertTrue(clause.contains("version="), clause));
    }
}
