package org.argand.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.util.Pair;
import org.argand.core.Spectrum;
import org.argand.core.fit.FitOutcome;
import org.argand.core.fit.FitProblem;
import org.argand.fitting.KnownFit;
import org.argand.tests.Checkout;

/** Other people's optimisers, on the fit benchmark's cases. */
final class FitPeers {
    private FitPeers() {}

    /** Commons Math's Levenberg-Marquardt, with Argand's coordinates and analytic derivatives. */
    static FitOutcome commonsMath(FitProblem problem, RandomGenerator random) {
        var builder = new LeastSquaresBuilder()
                .start(problem.start())
                .target(new double[problem.size()])
                .model(point -> {
                    double[] residuals = new double[problem.size()];
                    double[][] derivatives = new double[problem.dimension()][problem.size()];
                    problem.residuals(point.toArray(), residuals);
                    problem.jacobian(derivatives);
                    return new Pair<>(
                            new ArrayRealVector(residuals, false),
                            new Array2DRowRealMatrix(derivatives, false).transpose());
                })
                .parameterValidator(point -> new ArrayRealVector(IntStream.range(0, point.getDimension())
                        .mapToDouble(k -> Math.clamp(point.getEntry(k), problem.lower(k), problem.upper(k)))
                        .toArray()))
                .maxIterations(1000)
                .maxEvaluations(1000);
        try {
            double[] point = new LevenbergMarquardtOptimizer()
                    .optimize(builder.build())
                    .getPoint()
                    .toArray();
            return new FitOutcome.Converged(Arrays.stream(point).allMatch(Double::isFinite) ? point : problem.start());
        } catch (MathIllegalStateException e) {
            return new FitOutcome.Stalled(problem.start(), e.getMessage());
        }
    }

    /** Empty if Python or SciPy is missing. */
    static Optional<FitScore> scipy(List<KnownFit> cases) throws InterruptedException {
        Path script = Checkout.root().resolve("tests/org.argand.tests/scripts/fit_scipy.py");
        try {
            Process python = new ProcessBuilder("python3", script.toString())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try (var writer = python.outputWriter()) {
                for (KnownFit known : cases) {
                    writer.write(json(known));
                }
            }
            List<String[]> answers =
                    python.inputReader().lines().map(line -> line.split(" ")).toList();
            if (python.waitFor() != 0) {
                return Optional.empty();
            }
            long reached = IntStream.range(0, cases.size())
                    .filter(i -> cases.get(i).isReachedBy(Double.parseDouble(answers.get(i)[0])))
                    .count();
            double[] times = answers.stream()
                    .mapToDouble(answer -> Double.parseDouble(answer[1]))
                    .toArray();
            return Optional.of(new FitScore("SciPy least_squares, from the poor start", (int) reached, times));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static String json(KnownFit known) {
        Spectrum spectrum = known.spectrum();
        return "{\"circuit\":\"" + known.circuit() + "\",\"start\":" + Arrays.toString(known.poorStart())
                + ",\"frequency\":" + Arrays.toString(spectrum.frequenciesHz())
                + ",\"real\":" + Arrays.toString(spectrum.realParts())
                + ",\"imaginary\":" + Arrays.toString(spectrum.imaginaryParts()) + "}\n";
    }
}
