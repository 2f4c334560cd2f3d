package org.argand.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.argand.core.Value;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Outcome;

/**
 * Runs a recipe over files into one table, which is also its own journal. Files that the table already holds are passed
 * over, so after a kill the same call goes on where it stopped. A file that has changed since gets new rows in place of
 * its old ones.
 */
public final class Batch implements AutoCloseable {
    /**
     * What a table holds after a pass.
     *
     * @param files how many files were done in this pass
     * @param rows the rows in the whole table
     * @param failedRows how many of those hold an error in place of a result
     */
    public record Tally(int files, long rows, long failedRows) {}

    private final RecipeRun recipe;
    private final Context context;
    private final BatchTable table;

    /**
     * Opens the table, as JSON Lines if its name ends in {@code .jsonl} and as CSV if in {@code .csv}.
     *
     * @throws org.argand.core.UsageException if the recipe is wrong, or the table is another recipe's or is being written
     */
    public Batch(Recipe recipe, Path table, Context context) {
        this.recipe = new RecipeRun(recipe, context);
        this.context = context;
        this.table = new BatchTable(table, this.recipe.id());
    }

    /** Does the files that are new or have changed. */
    public Tally run(List<Path> files) {
        Map<Path, String> due = new LinkedHashMap<>();
        for (Path named : files) {
            Path file = named.toAbsolutePath().normalize();
            String state = state(file);
            if (!table.isOwnFile(file) && !table.holds(file, state)) {
                due.put(file, state);
            }
        }
        table.forget(due.keySet());
        recipe.pipeline(context.threads()).run(due.keySet().iterator(), new Pipeline.Sink() {
            private final List<Map<String, Value>> rows = new ArrayList<>();
            private int done;

            @Override
            public void accept(Path file, Outcome outcome) {
                rows.add(recipe.row(file, outcome));
            }

            @Override
            public void finished(Path file) {
                table.append(file, due.getOrDefault(file, ""), rows);
                rows.clear();
                done++;
                context.progress().report((double) done / due.size(), done + " of " + due.size() + " files");
                context.progress().checkCancelled();
            }
        });
        table.force();
        return new Tally(due.size(), table.rows(), table.failedRows());
    }

    /** Taken before the file is read, so that a change during the reading shows as one. */
    private static String state(Path file) {
        return Files.isRegularFile(file)
                ? file.toFile().length() + "@" + file.toFile().lastModified()
                : BatchTable.NO_FILE;
    }

    /**
     * Keeps doing files as they appear, until it is cancelled. A file is taken once its size and time have stayed the same
     * for {@code settle}. Folders are polled, which also works on a network share.
     *
     * @param passes hears of every pass that did a file
     */
    public void watch(Supplier<List<Path>> files, Duration settle, Consumer<Tally> passes) {
        record Seen(String state, long sinceNanos) {}
        Map<Path, Seen> seen = new LinkedHashMap<>();
        while (!context.progress().isCancelled()) {
            List<Path> settled = new ArrayList<>();
            for (Path file : files.get()) {
                Seen now = new Seen(state(file), System.nanoTime());
                Seen first =
                        seen.merge(file, now, (before, latest) -> before.state.equals(latest.state) ? before : latest);
                if (!now.state.equals(BatchTable.NO_FILE) && now.sinceNanos - first.sinceNanos >= settle.toNanos()) {
                    settled.add(file);
                }
            }
            Tally tally = run(settled);
            if (tally.files > 0) {
                passes.accept(tally);
            }
            LockSupport.parkNanos(Math.clamp(settle.toNanos() / 2, 20_000_000, 1_000_000_000));
        }
    }

    @Override
    public void close() {
        table.close();
    }
}
