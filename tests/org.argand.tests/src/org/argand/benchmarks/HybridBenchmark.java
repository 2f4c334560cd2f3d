package org.argand.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.circuit.Parameter;
import org.argand.core.workflow.Context;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.RandomCell;
import org.argand.tests.Lab;

/**
 * The comparison in Tränkler, Kanoun, Min and Rist, "Smart sensor systems using impedance spectroscopy": 100 attempts each
 * with evolution, Levenberg-Marquardt and the two combined. The paper does not give its data, so this takes a simulated
 * cell, and starts with every magnitude wrong by up to two decades.
 */
public final class HybridBenchmark {
    private static final int ATTEMPTS = 100;

    private HybridBenchmark() {}

    public static void main(String[] arguments) {
        Circuit circuit = Lab.circuit("L0-R0-p(R1,CPE1)-p(R2-Wo1,CPE2)");
        double[] truth = {2e-7, 0.02, 0.006, 0.5, 0.85, 0.012, 0.03, 120, 8, 0.9};
        Spectrum spectrum = RandomCell.noisy(
                circuit.simulate(truth, new Sweep(1e4, 1e-3, 10).frequenciesHz()), 0.003, new Random(1));
        double lowest = CircuitFit.of(circuit).start(truth).fit(spectrum).chi2();
        List<Integer> seeds = IntStream.range(0, ATTEMPTS).boxed().toList();
        FitScore.heading("Within 1 % of the lowest chi2 (median and worst ratio)");
        for (String id : List.of("evolution", "levenberg-marquardt", "evolution-lm", "auto")) {
            double[] ratios = new double[ATTEMPTS];
            FitScore score = FitScore.of(id, seeds, seed -> {
                CircuitFit plan =
                        CircuitFit.of(circuit).in(Context.of(Lab.CATALOG).withSeed(seed));
                if (!"auto".equals(id)) {
                    plan = plan.start(start(circuit, truth, new SplittableRandom(seed)))
                            .fitter(Lab.CATALOG
                                    .require(ExtensionPoint.FITTERS, id)
                                    .get())
                            .withoutSearch();
                }
                ratios[seed] = plan.fit(spectrum).chi2() / lowest;
                return ratios[seed] <= 1.01;
            });
            Arrays.sort(ratios);
            String name = String.format(Locale.ROOT, "%s (%.2f, %.1f)", id, ratios[ATTEMPTS / 2], ratios[ATTEMPTS - 1]);
            new FitScore(name, score.reached(), score.milliseconds()).print();
        }
    }

    private static double[] start(Circuit circuit, double[] truth, RandomGenerator random) {
        return IntStream.range(0, truth.length)
                .mapToDouble(i -> circuit.parameters().get(i).declared().scale() == Parameter.Scale.LINEAR
                        ? random.nextDouble(0.5, 1)
                        : truth[i] * Math.pow(10, random.nextDouble(-2, 2)))
                .toArray();
    }
}
