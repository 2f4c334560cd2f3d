package org.argand.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small CSV files for workflows that read a table. */
public final class Tables {
    private Tables() {}

    public static Path write(Path folder, String titles, int rows, IntFunction<double[]> row) {
        String body = IntStream.range(0, rows)
                .mapToObj(i ->
                        Arrays.stream(row.apply(i)).mapToObj(Double::toString).collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n"));
        try {
            return Files.writeString(Files.createTempFile(folder, "table", ".csv"), titles + "\n" + body + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
