package org.argand.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.argand.core.Progress;
import org.argand.core.UsageException;
import org.argand.core.workflow.Context;
import org.argand.formats.DataFiles;
import org.argand.tests.JsonValue;
import org.argand.tests.Lab;
import org.argand.tests.Printed;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
    private static final Recipe FIT = Recipe.empty().withRun("fit", Map.of("circuit", "R0-p(R1,C1)"));

    @TempDir
    Path folder;

    private Path data;

    @BeforeEach
    void writeFiles() throws IOException {
        data = Files.createDirectory(folder.resolve("data"));
        Files.writeString(data.resolve("a µ, \"bad\".csv"), "no numbers here\n");
        Files.writeString(data.resolve("b.csv"), RcFiles.text(100));
        Files.writeString(data.resolve("c.csv"), "# sample = @SUM(A1)\n" + RcFiles.text(200, 300, 400));
        Files.writeString(data.resolve("d.csv"), RcFiles.text(500));
    }

    private Batch.Tally run(Recipe recipe, Path table) {
        try (Batch batch = new Batch(recipe, table, Context.of(Lab.CATALOG))) {
            return batch.run(DataFiles.expand(data).toList());
        }
    }

    private static List<CSVRecord> rows(Path table) throws IOException {
        try (CSVParser parser = CSVParser.parse(
                Files.readString(table), CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.getRecords();
        }
    }

    private static List<Long> resistances(Path table) throws IOException {
        return rows(table).stream()
                .map(row -> row.get("R1 (ohm)"))
                .filter(text -> !text.isEmpty())
                .map(text -> Math.round(Double.parseDouble(text)))
                .toList();
    }

    @Test
    void namesATableThatNoStepGives() throws IOException {
        Path table = folder.resolve("out.csv");
        run(Recipe.parse(FIT.text() + "[output]\ntables = corelations", folder), table);
        assertTrue(rows(table).getLast().get("warnings").matches(".*'corelations'.*there are .*correlations.*"));
    }

    @Test
    void givesARowForEachSpectrumAndForABadFile() throws IOException {
        Path table = folder.resolve("out.csv");
        assertEquals(new Batch.Tally(4, 6, 1), run(FIT, table));
        assertEquals(List.of(100L, 200L, 300L, 400L, 500L), resistances(table));
        assertTrue(rows(table).stream().allMatch(CSVRecord::isConsistent));
        assertTrue(rows(table).getFirst().get("error").contains("bad"));
        assertEquals("'@SUM(A1)", rows(table).get(2).get("sample"));
        assertEquals(new Batch.Tally(0, 6, 1), run(FIT, table));
    }

    /** A kill can only leave the start of what would have been written. */
    @ParameterizedTest
    @ValueSource(strings = {"out.csv", "out.jsonl"})
    void resumesFromAnyByteWithNoRowLostOrDoubled(String name) throws IOException {
        Path table = folder.resolve(name);
        run(FIT, table);
        byte[] whole = Files.readAllBytes(table);
        String text = Files.readString(table);
        Random random = new Random(1);
        for (int cut = name.endsWith("csv") ? text.indexOf('\n') + 1 : 0; cut < whole.length; cut++) {
            if (cut < 3 || whole[cut] == '\n' || whole[cut - 1] == '\n' || random.nextInt(300) == 0) {
                Files.write(table, Arrays.copyOf(whole, cut));
                run(FIT, table);
                assertEquals(text, Files.readString(table), "cut at " + cut);
            }
        }
    }

    @Test
    void aChangedFileGetsNewRowsInPlaceOfItsOld() throws IOException {
        Path table = data.resolve("among-the-inputs.csv");
        run(FIT, table);
        Files.writeString(data.resolve("c.csv"), RcFiles.text(700));
        assertEquals(new Batch.Tally(1, 4, 1), run(FIT, table));
        assertEquals(List.of(100L, 500L, 700L), resistances(table));
    }

    @Test
    void leavesOtherTablesAlone() throws IOException {
        Path table = folder.resolve("out.csv");
        run(FIT, table);
        String before = Files.readString(table);
        assertThrows(UsageException.class, () -> run(Recipe.empty().withRun("validate", Map.of()), table));
        assertEquals(before, Files.readString(table));
        assertThrows(UsageException.class, () -> run(FIT, data.resolve("b.csv")));
        assertEquals(RcFiles.text(100), Files.readString(data.resolve("b.csv")));
        try (Batch first = new Batch(FIT, table, Context.of(Lab.CATALOG))) {
            assertTrue(assertThrows(UsageException.class, () -> run(FIT, table))
                    .getMessage()
                    .startsWith("another batch is writing"));
        }
    }

    @Test
    void watchingTakesAFileOnlyOnceItHasStoppedGrowing() throws IOException {
        Path table = folder.resolve("out.csv");
        Path growing = folder.resolve("growing.csv");
        String whole = RcFiles.text(900);
        List<Batch.Tally> passes = new ArrayList<>();
        Progress untilOnePass = new Progress() {
            @Override
            public boolean isCancelled() {
                return !passes.isEmpty();
            }
        };
        int[] quarters = {0};
        try (Batch batch = new Batch(FIT, table, Context.of(Lab.CATALOG).withProgress(untilOnePass))) {
            batch.watch(
                    () -> {
                        if (++quarters[0] <= 4) {
                            RcFiles.write(growing, whole.substring(0, whole.length() * quarters[0] / 4));
                        }
                        return List.of(growing);
                    },
                    Duration.ofMillis(30),
                    passes::add);
        }
        assertEquals(List.of(900L), resistances(table));
        assertTrue(quarters[0] > 4);
    }

    @Test
    void theCommandRunsAVersionOneRecipe() throws IOException {
        Path recipe = Files.writeString(folder.resolve("cells.recipe"), """
                \uFEFFargand-recipe 1\r
                # Take away 4 of the 10 ohm in series.
                [conditions]
                temperature = 25 °C
                [correct subtract]
                circuit = R0
                values = R0=4
                [run validate]
                [run fit]
                circuit = rc
                [run drt]
                """);
        Path table = folder.resolve("out.jsonl");
        Printed printed = Printed.by("batch", recipe, data, "--out", table);
        assertEquals(1, printed.status(), printed.err());
        JsonValue row = JsonValue.parse(Files.readAllLines(table).get(1));
        assertEquals("pass", row.text("verdict"));
        assertEquals(298.15, row.number("temperature"));
        assertEquals(6, row.number("R0"), 1e-4);
        assertEquals(1e-3, row.number("peaks_1_tau_s"), 5e-5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f,re,im                                   | line 1: it is no recipe
            argand-recipe 2                           | newer format
            argand-recipe 1                           | the recipe does nothing
            argand-recipe 1;[fit]                     | line 2: [fit] is none of
            argand-recipe 1;circuit = R0              | line 2: 'circuit = R0' is not KEY = VALUE under a heading
            argand-recipe 1;[run fit];circuit = R0-p( | [run fit]: circuit 'R0-p(', position 6
            argand-recipe 1;[run simulate];circuit=R0 | it takes no input
            """)
    void namesTheCauseOfABadRecipe(String text, String cause) throws IOException {
        Path recipe = Files.writeString(folder.resolve("bad.recipe"), text.replace(';', '\n'));
        Printed printed = Printed.by("batch", recipe, data, "--out", folder.resolve("out.csv"));
        assertEquals(2, printed.status());
        assertTrue(printed.err().contains(cause), printed.err());
    }

    @Test
    void aMistypedNameDoesNotFailForEver() {
        Path table = folder.resolve("out.csv");
        try (Batch batch = new Batch(FIT, table, Context.of(Lab.CATALOG))) {
            assertEquals(new Batch.Tally(2, 2, 1), batch.run(List.of(data.resolve("b.csv"), data.resolve("typo.csv"))));
        }
        try (Batch batch = new Batch(FIT, table, Context.of(Lab.CATALOG))) {
            assertEquals(new Batch.Tally(0, 1, 0), batch.run(List.of(data.resolve("b.csv"))));
        }
    }

    @Test
    void aConditionNamedLikeTheJournalIsKept() throws IOException {
        Path table = folder.resolve("out.csv");
        run(Recipe.parse(FIT.text() + "[conditions]\nrecipe = B7\n", folder), table);
        assertEquals("B7", rows(table).getLast().get("condition_recipe"));
    }
}
