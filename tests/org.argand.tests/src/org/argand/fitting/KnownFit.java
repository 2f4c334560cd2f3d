package org.argand.fitting;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.argand.circuit.Circuit;
import org.argand.core.Spectrum;
import org.argand.formats.DataFiles;
import org.argand.tests.Lab;

/**
 * A spectrum with its circuit and the lowest χ² known for it.
 *
 * @param truth the values that made it; empty for a measured one
 * @param poorStart each magnitude wrong by a factor of 3; empty for a measured one
 */
public record KnownFit(
        String name, Circuit circuit, Spectrum spectrum, double chi2, double[] truth, double[] poorStart) {
    /** The rule of success. */
    public boolean isReachedBy(double found) {
        return found <= 1.01 * chi2;
    }

    /** The cases that a folder's {@code cases.tsv} lists. */
    public static List<KnownFit> simulated(Path folder) {
        return rows(folder.resolve("cases.tsv"))
                .map(row -> new KnownFit(
                        row[0],
                        Lab.circuit(row[2]),
                        csv(folder.resolve(row[0])),
                        Double.parseDouble(row[6]),
                        numbers(row[4]),
                        numbers(row[8])))
                .toList();
    }

    /** The measured spectra that a folder's {@code real.tsv} lists. */
    public static List<KnownFit> measured(Path folder) {
        return rows(folder.resolve("real.tsv"))
                .map(row -> {
                    Spectrum all = new DataFiles(Lab.CATALOG)
                            .spectra(folder.resolve(row[0]))
                            .getFirst();
                    Spectrum used = all.select(i -> "all".equals(row[2]) || all.imaginary(i) < 0);
                    return new KnownFit(
                            row[0],
                            Lab.circuit(row[1]),
                            used,
                            Double.parseDouble(row[3]),
                            new double[0],
                            new double[0]);
                })
                .toList();
    }

    /** A random cell. Its χ² is that of the minimum next to the true values. */
    public static KnownFit random(long seed) {
        RandomCell cell = RandomCell.of(seed);
        Circuit circuit = cell.circuit();
        double chi2 = CircuitFit.of(circuit)
                .start(cell.values())
                .withoutSearch()
                .fit(cell.spectrum())
                .chi2();
        return new KnownFit("cell " + seed, circuit, cell.spectrum(), chi2, cell.values(), new double[0]);
    }

    private static Stream<String[]> rows(Path file) {
        try {
            return Files.readAllLines(file).stream().skip(1).map(line -> line.split("\t"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Spectrum csv(Path file) {
        List<double[]> points = rows(file).map(row -> numbers(row[0])).toList();
        IntFunction<double[]> column =
                k -> points.stream().mapToDouble(point -> point[k]).toArray();
        return Spectrum.of(column.apply(0), column.apply(1), column.apply(2));
    }

    private static double[] numbers(String list) {
        return Stream.of(list.split(",")).mapToDouble(Double::parseDouble).toArray();
    }
}
