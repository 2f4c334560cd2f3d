package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.tests.JsonValue;
import org.argand.tests.Lab;
import org.argand.tests.Manual;
import org.argand.tests.Printed;
import org.argand.tests.Product;
import org.argand.workbench.internal.instrument.Measuring;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each workflow's first example in the manual is typed into its form in the window, and must give what the terminal gives. */
class EveryWorkflowIT {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> theWindowAndTheTerminalAgree() throws IOException {
        Path tasks = Files.createDirectory(folder.resolve("workflows"));
        List<String> ids = Lab.CATALOG.list(ExtensionPoint.WORKFLOWS).stream()
                .map(Contribution::id)
                .filter(id -> !Measuring.ON_PAGE.contains(id)) // the Measure page has its own journeys
                .toList();
        Files.writeString(folder.resolve("workbench.properties"), "size=1560x1500\n");
        try (Screen screen = new Screen(folder)) {
            List<Manual.Example> examples = Manual.run(folder);
            List<List<JsonValue>> inTerminal = new ArrayList<>();
            for (String id : ids) {
                inTerminal.add(prepare(id, examples, tasks));
            }
            Printed printed = Product.finish(screen.command(
                    "workflows", "-XX:TieredStopAtLevel=1 " + System.getProperty("argand.window.options", "")));
            String log = printed.out() + printed.err();
            assertEquals(0, printed.status(), log);
            assertFalse(log.contains("!STACK"), log);
            return ids.stream()
                    .map(id -> DynamicTest.dynamicTest(
                            id, () -> compare(inTerminal.get(ids.indexOf(id)), tasks.resolve(id + ".jsonl"))));
        }
    }

    /** Writes down the example's files and settings for the robot, and returns the terminal's results. */
    private static List<JsonValue> prepare(String id, List<Manual.Example> examples, Path tasks) throws IOException {
        List<JsonValue> lines = examples.stream()
                .filter(example -> example.command().equals(id))
                .findFirst()
                .orElseThrow()
                .lines();
        List<String> files = lines.stream()
                .flatMap(line -> line.at("provenance.inputs").items().stream())
                .map(input -> input.text("file"))
                .distinct()
                .toList();
        List<String> words = new ArrayList<>(List.of("run", id, "--json"));
        words.addAll(files);
        Properties settings = new Properties();
        lines.getFirst().at("provenance.settings").members().forEach((key, value) -> {
            settings.put(key, value.value());
            words.addAll(List.of("--set", key + "=" + value.value()));
        });
        Files.write(tasks.resolve(id + ".files"), files);
        try (Writer out = Files.newBufferedWriter(tasks.resolve(id + ".settings"))) {
            settings.store(out, null);
        }
        return Printed.by(words.toArray()).succeeded().lines();
    }

    /** The window's results may end with an overview of the single ones. */
    private static void compare(List<JsonValue> expected, Path written) throws IOException {
        List<JsonValue> actual =
                Files.readAllLines(written).stream().map(JsonValue::parse).toList();
        assertTrue(actual.size() >= expected.size(), actual.size() + " results");
        for (int i = 0; i < expected.size(); i++) {
            for (String part : List.of("values", "fits", "tables", "spectra", "records")) {
                assertSameNumbers(expected.get(i).at(part), actual.get(i).at(part), part);
            }
        }
    }

    /** Texts may differ, since the window has its own names for data. Compiled and interpreted mathematics may round differently. */
    private static void assertSameNumbers(JsonValue expected, JsonValue actual, String path) {
        if (expected.value() instanceof Double number) {
            assertEquals(number, (Double) actual.value(), 1e-9 * Math.abs(number), path);
        } else if (expected.value() instanceof List<?> items) {
            assertEquals(items.size(), actual.items().size(), path);
            List<JsonValue> wanted = expected.items();
            List<JsonValue> got = actual.items();
            for (int i = 0; i < wanted.size(); i++) {
                assertSameNumbers(wanted.get(i), got.get(i), path + "." + i);
            }
        } else {
            assertEquals(expected.members().keySet(), actual.members().keySet(), path);
            expected.members()
                    .forEach((key, value) ->
                            assertSameNumbers(value, actual.members().get(key), path + "." + key));
        }
    }
}
