package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.argand.tests.Checkout;
import org.argand.tests.Lab;
import org.argand.workbench.internal.instrument.ProjectPlan;
import org.argand.workbench.internal.session.Edition;
import org.argand.workbench.internal.session.View;
import org.argand.workbench.internal.start.ExampleIndex;
import org.argand.workbench.internal.start.ExampleOpener;
import org.argand.workbench.internal.start.StartExample;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartExamplesTest extends Desktop {
    private final AtomicInteger questions = new AtomicInteger();
    private ExampleOpener opener;

    @BeforeEach
    void makeOpener(@TempDir Path folder) {
        opener = new ExampleOpener(
                session,
                runs,
                new ProjectPlan(session, runs.measuring(), folder),
                () -> questions.incrementAndGet() > 0);
    }

    private static ExampleIndex index(Path folder, String... fields) {
        return ExampleIndex.in(folder, "cell-lab", new Edition("", "", List.of(fields), ""), Lab.CATALOG);
    }

    private static List<String> titles(List<StartExample> examples) {
        return examples.stream().map(StartExample::title).toList();
    }

    @Test
    void everyDescribedExampleOpensWithItsResult() throws IOException, InterruptedException {
        ExampleIndex index = index(Checkout.example(""));
        List<StartExample> all = Stream.concat(
                        index.featured().stream(),
                        index.further().values().stream().flatMap(List::stream))
                .toList();
        assertEquals(6, index.featured().size());
        assertEquals(
                Files.readAllLines(Checkout.example("README.md")).stream()
                        .filter(line -> line.matches("\\| (?!Example|---).*"))
                        .count(),
                all.size());
        for (StartExample example : all) {
            opener.open(example);
            settle();
            assertEquals(List.of(), warnings, example.title());
            assertEquals(
                    example.workflow().isEmpty(), session.project().results().isEmpty(), example.title());
            assertTrue(
                    example.page() != View.WORKFLOW
                            || session.selection().result().isPresent(),
                    example.title());
        }
        assertEquals(1, questions.get(), "an example that is unchanged is given up without a question");
    }

    @Test
    void aChangedExampleIsNotGivenUpUnasked() throws InterruptedException {
        StartExample first = index(Checkout.example("")).featured().getFirst();
        opener.open(first);
        settle();
        addArc(100);
        opener.open(first);
        settle();
        assertEquals(2, questions.get());
    }

    @Test
    void anExampleStartsNoInstrument() throws InterruptedException {
        opener.open(new StartExample("", "", List.of(), View.MEASURE, "measure", Map.of("instrument", "simulator")));
        settle();
        assertEquals(List.of(), session.project().results());
    }

    @Test
    void anEditionsExamplesComeFirst() {
        ExampleIndex index = index(Checkout.example(""), "Bioimpedance", "Phantom");
        assertEquals(
                List.of(
                        "Body water",
                        "A growing cell layer",
                        "Does the gel match muscle?",
                        "Conductivity by van der Pauw",
                        "A first fit"),
                titles(index.featured()).subList(0, 5));
        assertEquals("Bioimpedance", index.further().keySet().iterator().next());
        assertFalse(titles(index.further().get("Bioimpedance")).contains("Body water"));
    }

    @Test
    void aProductsOwnExamplesComeFirstWithOrWithoutADescription(@TempDir Path folder) throws IOException {
        Files.copy(Checkout.example("README.md"), folder.resolve("README.md"));
        Files.copy(Checkout.example("randles.csv"), folder.resolve("randles.csv"));
        Path own = Files.createDirectory(folder.resolve("cell-lab"));
        Files.copy(Checkout.example("coating.csv"), own.resolve("pouch_cell.csv"));
        Files.writeString(own.resolve("notes.txt"), "No data.");
        assertEquals(List.of("Pouch cell", "A first fit"), titles(index(folder).featured()));

        Files.writeString(own.resolve("README.md"), """
                # Ours
                | Example | Shows | Files | Page | Runs |
                | --- | --- | --- | --- | --- |
                | Our cell | Fresh. | [file](pouch_cell.csv) | DRT | `drt signed` |
                | Lost | Its file is missing. | [file](gone.csv) | Fit | |
                """);
        assertEquals(
                new StartExample(
                        "Our cell",
                        "Fresh.",
                        List.of(own.resolve("pouch_cell.csv")),
                        View.DRT,
                        "drt",
                        Map.of("signed", "true")),
                index(folder).featured().getFirst());
        assertEquals(2, index(folder).featured().size());
    }
}
