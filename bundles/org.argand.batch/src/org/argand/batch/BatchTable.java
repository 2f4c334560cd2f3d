package org.argand.batch;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.argand.core.InputException;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.io.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * A batch's table on disk. Rows are only ever appended; to drop rows or add columns, the file is replaced atomically.
 *
 * <p>Each row names its recipe, its file's size and time, and how many rows that file has. So the table alone tells which
 * files are done, and there is no second record that could disagree with it.
 */
final class BatchTable implements AutoCloseable {
    /** The state of a name that is no file. Its row lasts until the next start, so a mistyped name does not fail for ever. */
    static final String NO_FILE = "none";

    private static final List<String> FIRST_COLUMNS = List.of("file", "index", "error", "warnings");
    /** How every JSON row begins. */
    private static final String START = "{\"file\":";

    private static final String RECIPE = "recipe";
    private static final String STATE = "file_state";
    private static final String ROWS = "file_rows";
    private static final List<String> JOURNAL = List.of(RECIPE, STATE, ROWS);

    /** The rows that one file has in the table. */
    private record Held(String state, int expected, int rows, int failed) {
        Held plus(Held more) {
            return new Held(state, expected, rows + more.rows, failed + more.failed);
        }
    }

    private final Path path;
    private final String recipe;
    private final RowFormat format;
    private final FileChannel lock;
    private final Map<String, Held> held = new HashMap<>();
    private List<String> columns = List.of();
    private @Nullable FileChannel appender;

    BatchTable(Path table, String recipe) {
        path = table.toAbsolutePath().normalize();
        this.recipe = recipe;
        String name = path.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".csv") && !name.endsWith(".jsonl")) {
            throw new UsageException("the table's name, " + table + ", must end in .csv or .jsonl");
        }
        format = name.endsWith(".csv") ? new CsvRows() : new JsonRows();
        lock = lock();
        try {
            if (Files.exists(path) && Files.size(path) > 0) {
                resume();
            }
        } catch (IOException e) {
            close();
            throw InputException.of("cannot read " + path, e);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private FileChannel lock() {
        try {
            FileChannel channel = FileChannel.open(
                    path.resolveSibling("." + path.getFileName() + ".lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
            if (!isLocked(channel)) {
                channel.close();
                throw new UsageException("another batch is writing " + path + "; wait for it, or choose another name");
            }
            return channel;
        } catch (IOException e) {
            throw new UsageException(
                    InputException.of("cannot write " + path, e).getMessage(), e);
        }
    }

    private static boolean isLocked(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    /** Learns what is done, and drops what a kill left: a cut-off last line, and a file with only some of its rows. */
    private void resume() throws IOException {
        boolean cutOff = !endsWithNewline();
        try (BufferedReader lines = lines()) {
            String line = lines.readLine();
            columns = format.columns(line);
            boolean ours = columns.isEmpty()
                    ? START.startsWith(line.substring(0, Math.min(line.length(), START.length())))
                    : columns.containsAll(JOURNAL);
            if (!ours) {
                throw foreign("is not the table of a batch");
            }
            line = columns.isEmpty() ? line : lines.readLine();
            while (line != null) {
                String next = lines.readLine();
                if (next != null || !cutOff) {
                    note(format.parse(columns, line));
                }
                line = next;
            }
        }
        Set<String> partial = held.entrySet().stream()
                .filter(entry -> entry.getValue().rows != entry.getValue().expected
                        || entry.getValue().state.equals(NO_FILE))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        held.keySet().removeAll(partial);
        if (cutOff || !partial.isEmpty()) {
            rewrite(columns, line -> held.containsKey(fileOf(line)));
        }
    }

    private void note(Map<String, String> cells) {
        if (!cells.getOrDefault(ROWS, "").matches("\\d{1,9}")) {
            throw foreign("has a row that no batch wrote");
        }
        if (!recipe.equals(cells.get(RECIPE))) {
            throw foreign("was made by another recipe or seed");
        }
        int failed = cells.getOrDefault("error", "").isEmpty() ? 0 : 1;
        held.merge(
                cells.getOrDefault("file", ""),
                new Held(cells.getOrDefault(STATE, ""), Integer.parseInt(cells.get(ROWS)), 1, failed),
                Held::plus);
    }

    private UsageException foreign(String fact) {
        return new UsageException(path + " " + fact + ", and is left as it is; choose another name, or delete it");
    }

    private boolean endsWithNewline() throws IOException {
        try (FileChannel channel = FileChannel.open(path)) {
            ByteBuffer last = ByteBuffer.allocate(1);
            channel.read(last, channel.size() - 1);
            return last.get(0) == '\n';
        }
    }

    /** A kill may have cut a character in two, so bad bytes are no error. */
    private BufferedReader lines() throws IOException {
        return new BufferedReader(new InputStreamReader(Files.newInputStream(path), StandardCharsets.UTF_8));
    }

    private String fileOf(String line) {
        return format.parse(columns, line).getOrDefault("file", "");
    }

    static String oneLine(String text) {
        return text.replace('\n', ' ').replace('\r', ' ');
    }

    boolean isOwnFile(Path file) {
        return file.equals(path);
    }

    boolean holds(Path file, String state) {
        Held rows = held.get(oneLine(file.toString()));
        return rows != null && rows.state.equals(state);
    }

    long rows() {
        return held.values().stream().mapToLong(Held::rows).sum();
    }

    long failedRows() {
        return held.values().stream().mapToLong(Held::failed).sum();
    }

    /** Drops the rows of these files. */
    void forget(Collection<Path> files) {
        int before = held.size();
        files.forEach(file -> held.remove(oneLine(file.toString())));
        if (held.size() < before) {
            rewrite(columns, line -> held.containsKey(fileOf(line)));
        }
    }

    void append(Path file, String state, List<Map<String, Value>> rows) {
        String name = oneLine(file.toString());
        Set<String> wanted = new LinkedHashSet<>(columns.isEmpty() ? FIRST_COLUMNS : columns);
        List<Map<String, Value>> cells = new ArrayList<>();
        for (Map<String, Value> row : rows) {
            Map<String, Value> byColumn = new LinkedHashMap<>();
            row.forEach((key, value) ->
                    byColumn.put(format.column(JOURNAL.contains(key) ? "condition_" + key : key, value), value));
            byColumn.put("file", Value.of(name));
            byColumn.put(RECIPE, Value.of(recipe));
            byColumn.put(STATE, Value.of(state));
            byColumn.put(ROWS, Value.of(rows.size(), Unit.NONE));
            wanted.addAll(byColumn.keySet());
            cells.add(byColumn);
        }
        if (wanted.size() > columns.size() && !format.padding().isEmpty()) {
            rewrite(List.copyOf(wanted), line -> true);
        }
        write(cells.stream().map(row -> format.line(columns, row) + "\n").collect(Collectors.joining()));
        int failed = (int) rows.stream()
                .filter(row ->
                        !row.getOrDefault("error", Value.of("")).display().isEmpty())
                .count();
        held.put(name, new Held(state, rows.size(), rows.size(), failed));
    }

    private void write(String text) {
        try {
            FileChannel channel = appender;
            if (channel == null) {
                channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
                appender = channel;
            }
            for (ByteBuffer bytes = StandardCharsets.UTF_8.encode(text); bytes.hasRemaining(); ) {
                channel.write(bytes);
            }
        } catch (IOException e) {
            throw InputException.of("cannot write " + path, e);
        }
    }

    /** Replaces the table by the lines that pass the test, under columns that start with the present ones. */
    private void rewrite(List<String> wider, Predicate<String> keep) {
        force();
        String padding = format.padding().repeat(wider.size() - columns.size()) + "\n";
        AtomicFile.write(path, out -> {
            out.write((wider.isEmpty() ? "" : format.header(wider) + "\n").getBytes(StandardCharsets.UTF_8));
            long left = rows();
            if (left > 0) {
                try (BufferedReader lines = lines()) {
                    for (String line : (Iterable<String>) lines.lines()
                            .skip(columns.isEmpty() ? 0 : 1)
                            .filter(keep)
                            .limit(left)::iterator) {
                        out.write((line + padding).getBytes(StandardCharsets.UTF_8));
                    }
                }
            }
        });
        columns = wider;
    }

    /** Puts all rows on the disk itself. */
    void force() {
        FileChannel channel = appender;
        appender = null;
        if (channel != null) {
            try (channel) {
                channel.force(false);
            } catch (IOException e) {
                throw InputException.of("cannot write " + path, e);
            }
        }
    }

    @Override
    public void close() {
        try (lock) {
            force();
        } catch (IOException e) {
            throw InputException.of("cannot unlock " + path, e);
        }
    }
}
