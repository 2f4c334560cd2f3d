package org.argand.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.argand.core.workflow.Inputs;
import org.argand.formats.DataFiles;
import org.argand.tests.Lab;

/** Reads time records of 12.5 to 100 MB, each in a fresh JVM with a heap in proportion, and a small spectrum many times. */
public final class ReadingBenchmark {
    /** The heap allowed for each megabyte of text, on top of a fixed part. */
    private static final int HEAP_PER_MB = 4;

    private static final int FIXED_HEAP_MB = 16;
    private static final int SMALL_FILES = 20_000;

    private ReadingBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length == 1) {
            measure(Path.of(args[0]));
            return;
        }
        Path file = Files.createTempFile("argand-benchmark", ".csv");
        try {
            System.out.println("  file MB    samples  CPU s  CPU ms/MB  heap limit MB  peak heap MB  peak/file");
            for (double megabytes = 12.5; megabytes <= 100; megabytes *= 2) {
                writeRecord(file, (long) (megabytes * 1e6));
                new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:+UseSerialGC",
                                "-Xmx" + (int) (FIXED_HEAP_MB + HEAP_PER_MB * megabytes) + "m",
                                "-cp",
                                System.getProperty("java.class.path"),
                                ReadingBenchmark.class.getName(),
                                file.toString())
                        .inheritIO()
                        .start()
                        .waitFor();
            }
            smallFiles(file);
        } finally {
            Files.delete(file);
        }
    }

    private static void writeRecord(Path file, long bytes) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("time (s),current (A),voltage (V)\n");
            for (long written = 0, i = 0; written < bytes; i++) {
                String row = (10_000_000 + i) / 1e4 + "," + (float) Math.sin(i * 0.01) + ","
                        + (float) (3.7 + 0.03 * Math.sin(i * 0.01 - 0.1)) + "\n";
                out.write(row);
                written += row.length();
            }
        }
    }

    private static void measure(Path file) throws IOException {
        DataFiles files = new DataFiles(Lab.CATALOG);
        double start = cpuSeconds();
        int samples = files.read(file, Inputs.Kind.RECORDS).getFirst().size();
        double seconds = cpuSeconds() - start;
        double megabytes = Files.size(file) / 1e6;
        double peak = ManagementFactory.getMemoryPoolMXBeans().stream()
                        .filter(pool -> pool.getType() == MemoryType.HEAP)
                        .mapToLong(pool -> pool.getPeakUsage().getUsed())
                        .sum()
                / 1e6;
        System.out.printf(
                Locale.ROOT,
                "%9.1f %10d %6.2f %10.1f %14.0f %13.0f %10.1f%n",
                megabytes,
                samples,
                seconds,
                1e3 * seconds / megabytes,
                Runtime.getRuntime().maxMemory() / 1e6,
                peak,
                peak / megabytes);
    }

    private static void smallFiles(Path file) throws IOException {
        StringBuilder text = new StringBuilder("frequency_hz,z_real_ohm,z_imag_ohm\n");
        for (double f : Lab.grid()) {
            double x = 2 * Math.PI * f * 1e-3;
            text.append(
                    String.format(Locale.ROOT, "%.7e,%.7e,%.7e%n", f, 10 + 100 / (1 + x * x), -100 * x / (1 + x * x)));
        }
        Files.writeString(file, text);
        DataFiles files = new DataFiles(Lab.CATALOG);
        for (String round : new String[] {"cold", "warm"}) {
            double start = cpuSeconds();
            for (int i = 0; i < SMALL_FILES; i++) {
                files.spectra(file);
            }
            System.out.printf(
                    Locale.ROOT,
                    "a CSV of 71 points, %d times, %s: %.0f µs of CPU each%n",
                    SMALL_FILES,
                    round,
                    1e6 * (cpuSeconds() - start) / SMALL_FILES);
        }
    }

    private static double cpuSeconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }
}
