package org.argand.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.argand.circuit.Circuit;
import org.argand.core.Spectrum;
import org.argand.tests.Lab;
import org.argand.tests.Printed;
import org.argand.tests.Product;

/** Whole batches of validation and a Randles fit, one noisy spectrum a file, in a 512 MB heap. */
public final class BatchBenchmark {
    private static final int FOLDERS = 10;
    private static final int FILES_PER_FOLDER = 10_000;

    private BatchBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path scratch = Files.createTempDirectory("argand-batch");
        try {
            Path data = scratch.resolve("data");
            Random random = new Random(1);
            Circuit circuit = Lab.circuit("R0-p(R1-W1,CPE1)");
            for (int i = 0; i < FOLDERS * FILES_PER_FOLDER; i++) {
                Files.writeString(
                        Files.createDirectories(data.resolve("lot" + i / FILES_PER_FOLDER))
                                .resolve(i + ".csv"),
                        spectrum(circuit, random));
            }
            Files.writeString(
                    scratch.resolve("recipe"),
                    "argand-recipe 1\n[run validate]\n[run fit]\ncircuit = " + circuit + "\n");
            int all = FOLDERS * FILES_PER_FOLDER;
            double tenthS = seconds(scratch, data.resolve("lot0"), 2, 2);
            double twoCoresS = seconds(scratch, data, 2, 2);
            double oneCoreS = seconds(scratch, data, 1, 1);
            double oneThreadS = seconds(scratch, data, 2, 1);
            System.out.printf(
                    Locale.ROOT, "%d spectra take %.1f times as long as a tenth of them%n", all, twoCoresS / tenthS);
            System.out.printf(
                    Locale.ROOT,
                    "Two cores are %.2f times as fast as one, and %.2f times as fast as one thread with a spare core%n",
                    oneCoreS / twoCoresS,
                    oneThreadS / twoCoresS);
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    private static String spectrum(Circuit circuit, Random random) {
        double[] values = {
            random.nextDouble(5, 50),
            random.nextDouble(100, 1000),
            random.nextDouble(20, 200),
            random.nextDouble(1e-6, 1e-4),
            random.nextDouble(0.7, 0.95)
        };
        Spectrum exact = circuit.simulate(values, Lab.grid());
        StringBuilder text = new StringBuilder("frequency_Hz,z_real_ohm,z_imag_ohm\n");
        for (int i = 0; i < exact.size(); i++) {
            double noise = 0.005 * exact.modulus(i);
            text.append((float) exact.frequencyHz(i))
                    .append(',')
                    .append((float) (exact.real(i) + noise * random.nextGaussian()))
                    .append(',')
                    .append((float) (exact.imaginary(i) + noise * random.nextGaussian()))
                    .append('\n');
        }
        return text.toString();
    }

    /** Linux's taskset holds the whole process to its cores, with Java's compiler and garbage collector. */
    private static double seconds(Path scratch, Path data, int cores, int threads) {
        ProcessBuilder batch = new ProcessBuilder(
                "taskset",
                "--cpu-list",
                "0-" + (cores - 1),
                Product.home().resolve("argand").toString(),
                "batch",
                scratch.resolve("recipe").toString(),
                data.toString(),
                "--out",
                scratch.resolve(data.getFileName() + "-" + cores + "-" + threads + ".csv")
                        .toString(),
                "--threads",
                String.valueOf(threads),
                "--json");
        batch.environment().put("ARGAND_JAVA_OPTS", "-Xmx512m");
        long start = System.nanoTime();
        Printed printed = Product.finish(batch);
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(
                Locale.ROOT,
                "%.0f rows; cores: %d, threads: %d; %.1f s%n",
                printed.line().number("rows"),
                cores,
                threads,
                seconds);
        return seconds;
    }
}
