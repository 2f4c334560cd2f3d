package org.argand.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.argand.batch.Recipe;
import org.argand.batch.RecipeRun;
import org.argand.core.ArgandException;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.core.workflow.Context;
import org.argand.formats.DataFiles;

/**
 * Runs a recipe on Spark and writes the rows as Parquet. Spark does all the scheduling, and repeats the work of a lost
 * worker. Every worker must see the files under the same paths.
 */
public final class SparkBatch {
    private static final int FILES_PER_TASK = 500;

    /** A recipe on its way to the workers, each of which finds the plug-ins on its own class path. */
    private record Work(String text, String folder) implements Serializable {
        RecipeRun prepare() {
            Catalog catalog = Catalog.fromClassPath(Thread.currentThread().getContextClassLoader());
            return new RecipeRun(Recipe.parse(text, Path.of(folder)), Context.of(catalog));
        }

        Iterator<Map<String, Object>> rows(Iterator<String> files) {
            RecipeRun recipe = prepare();
            return StreamSupport.stream(Spliterators.spliteratorUnknownSize(files, 0), false)
                    .flatMap(file -> recipe.rows(Path.of(file)).stream())
                    .map(SparkBatch::plain)
                    .iterator();
        }
    }

    private SparkBatch() {}

    /** Takes {@code RECIPE OUTPUT FILE...}. The exit status is as for {@code argand batch}. */
    public static void main(String[] args) {
        int status;
        try {
            if (args.length < 3) {
                throw new UsageException("give RECIPE OUTPUT FILE...");
            }
            Recipe recipe = Recipe.load(Path.of(args[0]));
            List<Path> files = Arrays.stream(args)
                    .skip(2)
                    .map(Path::of)
                    .flatMap(DataFiles::expand)
                    .toList();
            SparkSession spark =
                    SparkSession.builder().appName("Argand " + args[0]).getOrCreate();
            long failed = run(spark, recipe, files, args[1]);
            spark.stop();
            System.err.println(
                    "argand: " + files.size() + " files done; " + failed + " rows have a cause in the column 'error'");
            status = failed > 0 ? 1 : 0;
        } catch (ArgandException e) {
            System.err.println("argand: " + ArgandException.describe(e));
            status = e instanceof UsageException ? 2 : 1;
        }
        System.exit(status);
    }

    /** Writes the rows to a new Parquet folder, and returns how many of them hold an error. */
    public static long run(SparkSession spark, Recipe recipe, List<Path> files, String output) {
        Work work = new Work(recipe.text(), recipe.folder().toAbsolutePath().toString());
        work.prepare(); // a wrong recipe fails here, once, and not in every task
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        List<String> names = files.stream()
                .map(file -> file.toAbsolutePath().normalize().toString())
                .distinct()
                .toList();
        int tasks = Math.max(4 * context.defaultParallelism(), names.size() / FILES_PER_TASK);
        JavaRDD<Map<String, Object>> rows =
                context.parallelize(names, tasks).mapPartitions(work::rows).persist(StorageLevel.MEMORY_AND_DISK_SER());
        Map<String, Boolean> numeric = columns(rows);
        StructType schema = new StructType();
        for (Map.Entry<String, Boolean> column : numeric.entrySet()) {
            schema = schema.add(column.getKey(), column.getValue() ? DataTypes.DoubleType : DataTypes.StringType);
        }
        spark.conf().set("spark.sql.caseSensitive", "true"); // conditions such as Q and q are different columns
        spark.createDataFrame(rows.map(cells -> row(cells, numeric)), schema)
                .write()
                .parquet(output);
        long failed = rows.filter(cells -> !"".equals(cells.get("error"))).count();
        rows.unpersist();
        return failed;
    }

    private static Map<String, Object> plain(Map<String, Value> cells) {
        Map<String, Object> row = new LinkedHashMap<>();
        cells.forEach((key, value) ->
                row.put(key, value instanceof Value.Quantity quantity ? (Object) quantity.value() : value.display()));
        return row;
    }

    /** Every column that any row has, in order of first appearance, and whether it holds numbers only. */
    private static Map<String, Boolean> columns(JavaRDD<Map<String, Object>> rows) {
        List<Map<String, Boolean>> parts = rows.mapPartitions(part -> {
                    Map<String, Boolean> found = new LinkedHashMap<>();
                    part.forEachRemaining(cells -> cells.forEach(
                            (key, value) -> found.merge(key, value instanceof Double, Boolean::logicalAnd)));
                    return List.of(found).iterator();
                })
                .collect();
        Map<String, Boolean> all = new LinkedHashMap<>();
        parts.forEach(part -> part.forEach((key, numeric) -> all.merge(key, numeric, Boolean::logicalAnd)));
        return all;
    }

    private static Row row(Map<String, Object> cells, Map<String, Boolean> columns) {
        List<Object> values = new ArrayList<>();
        columns.forEach((key, numeric) -> values.add(
                numeric || !cells.containsKey(key)
                        ? cells.get(key)
                        : cells.get(key).toString()));
        return RowFactory.create(values.toArray());
    }
}
