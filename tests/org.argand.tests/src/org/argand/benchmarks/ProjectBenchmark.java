package org.argand.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.argand.core.Conditions;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.ProjectDocument;
import org.argand.tests.Lab;

/** Opens a project of 2000 spectra in a fresh JVM with a heap of at most 768 MB: bare, and with a stored fit of each. */
public final class ProjectBenchmark {
    private static final int SPECTRA = 2000;
    private static final String CIRCUIT = "R0-p(R1,CPE1)-p(R2,C2)";

    private ProjectBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length == 2) {
            measure(args[0], Path.of(args[1]));
            return;
        }
        Path folder = Files.createTempDirectory("argand-benchmark");
        Path file = folder.resolve("p.argand");
        System.out.println("2000 spectra of 71 points   file MB  open s  CPU s  heap MB  peak RSS MB  edit ms  save s");
        ProjectDocument document = ProjectDocument.create();
        Random random = new Random(1);
        document.edit("Import", editor -> {
            for (int cycle = 0; cycle < SPECTRA; cycle++) {
                editor.addDataset("cycle " + cycle, spectrum(cycle, random));
            }
        });
        inFreshJvm("data alone", document.saveAs(file).orThrow());
        document.edit("Fit", editor -> {
            for (Dataset dataset : document.project().datasets()) {
                Result fit = Lab.run("fit", dataset.used(), "circuit=" + CIRCUIT);
                editor.addResult("Fit", fit, List.of(dataset));
            }
        });
        inFreshJvm(
                "with 2000 fits and plots",
                document.saveAs(folder.resolve("fits.argand")).orThrow());
        try (Stream<Path> files = Files.list(folder)) {
            files.forEach(path -> path.toFile().delete());
        }
        Files.delete(folder);
    }

    private static Spectrum spectrum(int cycle, Random random) {
        Spectrum exact =
                Lab.circuit(CIRCUIT).simulate(new double[] {10, 100 + 0.1 * cycle, 1e-5, 0.85, 200, 1e-2}, Lab.grid());
        return exact.mapPoints(i -> exact.impedance(i).times(1 + 0.005 * random.nextGaussian()))
                .withConditions(Conditions.NONE
                        .with(Conditions.CYCLE, cycle, Unit.NONE)
                        .with(Conditions.TEMPERATURE, 298.15, Unit.KELVIN));
    }

    private static void inFreshJvm(String label, Path file) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process child = new ProcessBuilder(
                        java,
                        "-Xmx768m",
                        "-XX:+UseParallelGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ProjectBenchmark.class.getName(),
                        label,
                        file.toString())
                .inheritIO()
                .start();
        if (child.waitFor() != 0) {
            throw new IllegalStateException("the project did not open");
        }
    }

    private static void measure(String label, Path file) throws IOException {
        long start = System.nanoTime();
        ProjectDocument document = ProjectDocument.open(file).orThrow();
        double open = secondsSince(start);
        double cpu =
                ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
        double resident = peakResidentMegabytes();
        System.gc();
        double heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;

        start = System.nanoTime();
        for (Dataset dataset : document.project().datasets().subList(0, 100)) {
            document.edit("Mask", editor -> editor.setMask(dataset.id(), BitSet.valueOf(new long[] {1})));
        }
        double edit = secondsSince(start) / 100;
        start = System.nanoTime();
        document.save().orThrow();
        System.out.printf(
                Locale.ROOT,
                "%-26s %8.1f %7.2f %6.2f %8.0f %12.0f %8.1f %7.2f%n",
                label,
                Files.size(file) / 1e6,
                open,
                cpu,
                heap,
                resident,
                edit * 1e3,
                secondsSince(start));
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    /** Known on Linux only. */
    private static double peakResidentMegabytes() throws IOException {
        Path status = Path.of("/proc/self/status");
        return !Files.exists(status)
                ? Double.NaN
                : Files.readAllLines(status).stream()
                        .filter(line -> line.startsWith("VmHWM:"))
                        .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
                        .sum();
    }
}
