package org.argand.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import org.argand.tests.Checkout;
import org.argand.tests.Product;

/** One fit as a whole process, beside a Python process that imports SciPy and fits the same file from start values. */
public final class StartupBenchmark {
    private static final int ROUNDS = 15;
    private static final String PYTHON = """
            import sys
            import numpy as np
            from scipy.optimize import least_squares
            f, re, im = np.loadtxt(sys.argv[1], delimiter=",", skiprows=2, unpack=True)
            z, s = re + 1j * im, 2j * np.pi * f
            def residuals(x):
                rs, rct, sigma, c = np.exp(x)
                r = (z - rs - 1 / (s * c + 1 / (rct + sigma * np.sqrt(2 / s)))) / abs(z)
                return np.concatenate([r.real, r.imag])
            print(np.exp(least_squares(residuals, np.log([60, 80, 180, 7e-6])).x))
            """;

    private StartupBenchmark() {}

    public static void main(String[] args) throws IOException {
        String file = Checkout.example("randles.csv").toString();
        ProcessBuilder argand = new ProcessBuilder(
                Product.home().resolve("argand").toString(), "fit", file, "--circuit", "R0-p(R1-W1,C1)", "--json");
        // The interpreter itself, in case "python3" is a slow wrapper script.
        String interpreter = Product.finish(new ProcessBuilder("python3", "-c", "import sys; print(sys.executable)"))
                .succeeded()
                .out()
                .strip();
        ProcessBuilder python = new ProcessBuilder(interpreter, "-c", PYTHON, file);
        python.environment().remove("PYTHONDONTWRITEBYTECODE");
        double[] ours = new double[ROUNDS];
        double[] theirs = new double[ROUNDS];
        for (int round = -2; round < ROUNDS; round++) {
            ours[Math.max(0, round)] = seconds(argand);
            theirs[Math.max(0, round)] = seconds(python);
        }
        System.out.printf(
                Locale.ROOT,
                "argand fit: %.2f s; Python with SciPy: %.2f s; ratio %.2f (medians of %d, in turn)%n",
                median(ours),
                median(theirs),
                median(ours) / median(theirs),
                ROUNDS);
    }

    private static double seconds(ProcessBuilder process) {
        long start = System.nanoTime();
        Product.finish(process).succeeded();
        return (System.nanoTime() - start) / 1e9;
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
