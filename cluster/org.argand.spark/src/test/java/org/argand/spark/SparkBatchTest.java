package org.argand.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.argand.batch.Batch;
import org.argand.batch.Recipe;
import org.argand.core.catalog.Catalog;
import org.argand.core.workflow.Context;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 5, unit = TimeUnit.MINUTES)
class SparkBatchTest {
    private static final Recipe RECIPE = Recipe.empty()
            .withRun("validate", Map.of())
            .withRun("fit", Map.of("circuit", "rc"))
            .withRun("victim", Map.of());
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final List<Path> FILES = new ArrayList<>();
    private static final List<Map<String, Object>> LOCAL_ROWS = new ArrayList<>();

    @TempDir
    static Path folder;

    @BeforeAll
    static void runTheLocalBatch() throws IOException {
        for (int cell = 1; cell <= 24; cell++) {
            StringBuilder text = new StringBuilder("f,re,im\n");
            for (int k = 0; k <= 50 && cell != 7; k++) {
                double frequency = Math.pow(10, 5 - k / 10.0);
                double x = 2 * Math.PI * frequency * cell * 1e-4;
                double noise = 1 + 0.002 * Math.sin(k * k + cell);
                text.append(frequency + "," + noise * (10 + 10 * cell / (1 + x * x)) + ","
                        + -noise * 10 * cell * x / (1 + x * x) + "\n");
            }
            FILES.add(Files.writeString(folder.resolve("cell" + cell + ".csv"), text));
        }
        Path table = folder.resolve("local.jsonl");
        try (Batch batch = new Batch(RECIPE, table, Context.of(Catalog.fromClassPath()))) {
            assertEquals(new Batch.Tally(24, 24, 1), batch.run(FILES));
        }
        for (String line : Files.readAllLines(table)) {
            Map<String, Object> row = new TreeMap<>();
            new ObjectMapper()
                    .readTree(line)
                    .properties()
                    .forEach(cell -> row.put(
                            cell.getKey(),
                            cell.getValue().isNumber()
                                    ? (Object) cell.getValue().doubleValue()
                                    : cell.getValue().asText()));
            row.keySet().removeAll(List.of("recipe", "file_state", "file_rows"));
            LOCAL_ROWS.add(row);
        }
        assertEquals(240, (Double) LOCAL_ROWS.getLast().get("R1"), 1);
        LOCAL_ROWS.sort(Comparator.comparing(row -> row.get("file").toString()));
    }

    private static SparkSession.Builder spark(String master) {
        return SparkSession.builder()
                .master(master)
                .config("spark.ui.enabled", "false")
                .config("spark.master.rest.enabled", "false")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString());
    }

    private static void assertSameAsLocal(SparkSession spark, String name) {
        String output = folder.resolve(name).toString();
        assertEquals(1, SparkBatch.run(spark, RECIPE, FILES, output));
        assertHoldsTheLocalRows(spark, output);
    }

    private static void assertHoldsTheLocalRows(SparkSession spark, String output) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Row stored : spark.read().parquet(output).collectAsList()) {
            Map<String, Object> row = new TreeMap<>();
            for (int i = 0; i < stored.size(); i++) {
                if (!stored.isNullAt(i)) {
                    row.put(stored.schema().fieldNames()[i], stored.get(i));
                }
            }
            rows.add(row);
        }
        rows.sort(Comparator.comparing(row -> row.get("file").toString()));
        assertEquals(LOCAL_ROWS, rows);
    }

    @Test
    void localMode() {
        SparkSession spark = spark("local[2]").getOrCreate();
        try {
            assertSameAsLocal(spark, "local-mode");
        } finally {
            spark.stop();
        }
    }

    /** The class that the script spark-submit starts, with nothing of Argand on Spark's own class path. */
    @Test
    void submittedWithItsJarsAndAPlugin() throws Exception {
        List<String> jars = new ArrayList<>(List.of(jar("test-classes")));
        try (Stream<Path> lib = Files.list(TARGET.resolve("lib"))) {
            lib.forEach(jar -> jars.add(jar.toUri().toString()));
        }
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of(
                "-cp", TARGET + "/spark-home/jars/*", "org.apache.spark.deploy.SparkSubmit", "--master", "local[2]"));
        command.addAll(List.of("--conf", "spark.ui.enabled=false", "--class", SparkBatch.class.getName()));
        command.addAll(List.of("--jars", String.join(",", jars), jar("classes")));
        String output = folder.resolve("submitted").toString();
        command.addAll(List.of(
                Files.writeString(folder.resolve("line.recipe"), RECIPE.text()).toString(), output));
        FILES.forEach(file -> command.add(file.toString()));
        Process job = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(job.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(1, job.waitFor(), log);
        assertTrue(log.contains("argand: 24 files done; 1 rows"), log);
        SparkSession spark = spark("local[1]").getOrCreate();
        try {
            assertHoldsTheLocalRows(spark, output);
        } finally {
            spark.stop();
        }
    }

    private static String jar(String classes) {
        Path jar = folder.resolve(classes + ".jar");
        assertEquals(
                0,
                ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "cf",
                                jar.toString(),
                                "-C",
                                TARGET.resolve(classes).toString(),
                                "."));
        return jar.toUri().toString();
    }

    @Test
    void twoWorkerProcessesOfWhichOneIsKilled() throws Exception {
        Path note = folder.resolve("victim.pid");

        SparkSession spark = spark("local-cluster[2,1,1024]")
                .config(
                        "spark.executor.extraClassPath",
                        String.join(
                                File.pathSeparator, TARGET + "/classes", TARGET + "/test-classes", TARGET + "/lib/*"))
                .config(
                        "spark.executor.extraJavaOptions",
                        "-XX:TieredStopAtLevel=1 \"-D" + Victim.NOTE + "=" + note + "\"")
                .getOrCreate();
        try {
            CompletableFuture<Void> job = CompletableFuture.runAsync(
                    () -> assertSameAsLocal(spark, "cluster"), task -> new Thread(task).start());
            while (!job.isDone()
                    && !(Files.exists(note) && Files.readString(note).endsWith("\n"))) {
                Thread.sleep(50);
            }
            if (job.isDone()) {
                job.get();
            }
            long pid = Long.parseLong(Files.readString(note).strip());
            assertTrue(ProcessHandle.current()
                    .descendants()
                    .filter(worker -> worker.pid() == pid)
                    .findAny()
                    .orElseThrow()
                    .destroyForcibly());
            job.get();
        } finally {
            spark.stop();
        }
    }
}
