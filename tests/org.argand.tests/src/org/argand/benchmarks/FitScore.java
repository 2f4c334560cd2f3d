package org.argand.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.argand.tests.Checkout;

/** How one fitter did on some cases: what it reached, and its CPU time for each in milliseconds. */
record FitScore(String name, int reached, double[] milliseconds) {
    private static final long WARM_UP_NANOS = 8_000_000_000L;
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    /** Runs each case once on this thread. */
    static <T> FitScore of(String name, List<T> cases, Predicate<T> succeeds) {
        double[] times = new double[cases.size()];
        int reached = 0;
        for (int i = 0; i < times.length; i++) {
            long began = CLOCK.getCurrentThreadCpuTime();
            reached += succeeds.test(cases.get(i)) ? 1 : 0;
            times[i] = (CLOCK.getCurrentThreadCpuTime() - began) / 1e6;
        }
        return new FitScore(name, reached, times);
    }

    /** The last of some passes, when the JVM has compiled the code. */
    static <T> FitScore warm(String name, List<T> cases, Predicate<T> succeeds) {
        long began = System.nanoTime();
        for (int pass = 0; pass < 5 || System.nanoTime() - began < WARM_UP_NANOS; pass++) {
            cases.forEach(succeeds::test);
        }
        return of(name, cases, succeeds);
    }

    /** The folder of reference cases beside the checkout, if it is there. */
    static Optional<Path> referenceFolder() {
        return Optional.of(Checkout.root().resolveSibling("shared/fit-benchmark"))
                .filter(Files::isDirectory);
    }

    static void heading(String title) {
        System.out.printf(Locale.ROOT, "%n%-58s %10s %10s %10s%n", title, "reached", "median ms", "mean ms");
    }

    double median() {
        return Arrays.stream(milliseconds).sorted().toArray()[milliseconds.length / 2];
    }

    double mean() {
        return Arrays.stream(milliseconds).average().orElseThrow();
    }

    FitScore print() {
        System.out.printf(
                Locale.ROOT,
                "  %-56s %10s %10.2f %10.2f%n",
                name,
                reached + "/" + milliseconds.length,
                median(),
                mean());
        return this;
    }
}
