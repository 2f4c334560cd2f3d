package org.argand.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.argand.analysis.Synthetic;
import org.argand.core.Spectrum;
import org.argand.tests.Checkout;
import org.argand.tests.Lab;

/** The CPU time that a method takes for a spectrum, on one core. */
final class SpectrumTimings {
    private SpectrumTimings() {}

    /** The 200 spectra of the fitting benchmark, or none if their folder is absent. */
    static List<Spectrum> stored() throws IOException {
        Path cases = Checkout.root().resolveSibling("shared/fit-benchmark/cases.tsv");
        if (!Files.exists(cases)) {
            System.out.println("The stored spectra are skipped: there is no " + cases);
            return List.of();
        }
        return Files.readAllLines(cases).stream()
                .skip(1)
                .map(row -> Lab.shared("fit-benchmark/" + row.split("\t")[0]).getFirst())
                .toList();
    }

    /** Prints the median and the longest of the spectra's times, each the better of two runs, and returns the median. */
    static double print(String name, List<Spectrum> spectra, Consumer<Spectrum> method) {
        double[] times = new double[spectra.size()];
        Arrays.fill(times, Double.POSITIVE_INFINITY);
        for (int k = 0; k < 2 * times.length; k++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            method.accept(spectra.get(k % times.length));
            double milliseconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
            times[k % times.length] = Math.min(times[k % times.length], milliseconds);
        }
        Arrays.sort(times);
        double median = times[times.length / 2];
        System.out.printf(
                Locale.ROOT,
                "%-28s median %7.2f ms, 95 %% within %7.2f ms, longest %7.2f ms%n",
                name,
                median,
                times[times.length * 95 / 100],
                times[times.length - 1]);
        return median;
    }

    static void printGrowth(Consumer<Spectrum> method) {
        Random random = new Random(1);
        Synthetic.Cell cell = Synthetic.cell("two-zarc", random);
        double[] medians = Stream.of(10, 100, 1000)
                .map(perDecade -> Synthetic.steady(cell, Synthetic.sweep(perDecade)))
                .mapToDouble(exact -> print(
                        exact.size() + " points",
                        Stream.generate(() -> Synthetic.noisy(exact, 0.005, random))
                                .limit(3)
                                .toList(),
                        method))
                .toArray();
        System.out.printf(Locale.ROOT, "100 times the points take %.0f times as long%n", medians[2] / medians[0]);
    }
}
