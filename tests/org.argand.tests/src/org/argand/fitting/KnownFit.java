package org.argand.fitting;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.circuit.Circuit;
import org.argand.core.Spectrum;
import org.argand.core.circuit.Parameter;
import org.argand.fitting.internal.spectrum.ArcOrder;
import org.argand.fitting.internal.spectrum.Rules;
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
        Random random = new Random(seed);
        double[] poor = IntStream.range(0, cell.values().length)
                .mapToDouble(i -> circuit.parameters().get(i).declared().scale() == Parameter.Scale.LINEAR
                        ? 0.8
                        : cell.values()[i] * (random.nextBoolean() ? 3 : 1 / 3.0))
                .toArray();
        return new KnownFit("cell " + seed, circuit, cell.spectrum(), chi2, cell.values(), poor);
    }

    /** The next random cells that have only R, C, L, CPE, W, Wo and Ws. */
    public static List<KnownFit> randomOfBasicElements(int firstSeed, int count) {
        return IntStream.iterate(firstSeed, seed -> seed + 1)
                .filter(seed -> RandomCell.of(seed).circuit().text().matches("((R|C|L|CPE|W|Wo|Ws)\\d+|[p(),-])+"))
                .limit(count)
                .mapToObj(KnownFit::random)
                .toList();
    }

    /** The true circuit's BIC. */
    public double bic() {
        int values = 2 * spectrum.size();
        return values * Math.log(chi2 / values) + circuit.parameters().size() * Math.log(values);
    }

    /** The share of the 95 % intervals that hold the true value, among parameters with an error under 10 %. */
    public static double coverage(List<KnownFit> cases) {
        int held = 0;
        int counted = 0;
        for (KnownFit known : cases) {
            Estimates found = CircuitFit.of(known.circuit).fit(known.spectrum).estimates();
            double[] truth = new ArcOrder(known.circuit, Rules.of(known.circuit).coordinates()).sorted(known.truth);
            double factor = found.coverageFactor();
            for (int i = 0; i < truth.length; i++) {
                if (found.stderr(i) < 0.1 * found.value(i)) {
                    counted++;
                    held += Math.abs(found.value(i) - truth[i]) <= factor * found.stderr(i) ? 1 : 0;
                }
            }
        }
        return (double) held / counted;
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
