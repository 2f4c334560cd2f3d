package org.argand.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.analysis.trend.PolynomialFit;
import org.argand.core.Complex;
import org.argand.core.InputException;

/**
 * Trains on one signal at one frequency, after Socher, Jehle and Potthoff, "On-line State Estimation of Automotive
 * Batteries using In-situ Impedance Spectroscopy": a polynomial of the target through the spectra at rest, read backwards.
 * Of all signals that rise or fall throughout, it takes the one that everything else, such as charge and load, moves least.
 */
final class SingleFrequency {
    private static final int NODES = 51;

    /** Up to this share of the largest direct current counts as rest. */
    private static final double REST = 0.1;

    /**
     * One signal at one frequency.
     *
     * @param disturbance the rms error of the target read from the curve, over all spectra
     */
    record Candidate(int frequency, EstimatorTerm.Lookup lookup, double disturbance) {}

    private SingleFrequency() {}

    static Estimator train(double[] frequenciesHz, List<Example> examples, List<Signal> signals, int degree) {
        Candidate best = candidates(examples, signals, degree).stream()
                .min(Comparator.comparingDouble(Candidate::disturbance))
                .orElseThrow(() -> new InputException(
                        "no signal rises or falls steadily with the target; try another frequency, or degree 1"));
        Complex[][] references = Example.references(examples).stream()
                .map(example -> new Complex[] {example.z()[best.frequency]})
                .toArray(Complex[][]::new);
        return new Estimator(new double[] {frequenciesHz[best.frequency]}, references, List.of(best.lookup));
    }

    static List<Candidate> candidates(List<Example> examples, List<Signal> signals, int degree) {
        List<Example> resting = resting(examples);
        double[] targets = resting.stream().mapToDouble(Example::target).toArray();
        int usable = Math.min(degree, Example.levels(resting) - 1);
        List<Candidate> candidates = new ArrayList<>();
        if (usable < 1) {
            return candidates;
        }
        double low = Arrays.stream(targets).min().orElseThrow();
        double high = Arrays.stream(targets).max().orElseThrow();
        double[] nodes = IntStream.range(0, NODES)
                .mapToDouble(k -> low + (high - low) * k / (NODES - 1))
                .toArray();
        for (Signal signal : signals) {
            for (int k = 0; k < examples.getFirst().z().length; k++) {
                int frequency = k;
                double[] readings = resting.stream()
                        .mapToDouble(example -> signal.of(example.z()[frequency]))
                        .toArray();
                double[] curve = Arrays.stream(nodes)
                        .map(PolynomialFit.of(targets, readings, usable)::at)
                        .toArray();
                if (isMonotonic(curve)) {
                    EstimatorTerm.Lookup lookup = new EstimatorTerm.Lookup(signal, nodes, curve);
                    double squares = examples.stream()
                            .mapToDouble(example ->
                                    Math.pow(lookup.at(new Complex[] {example.z()[frequency]}) - example.target(), 2))
                            .sum();
                    candidates.add(new Candidate(frequency, lookup, Math.sqrt(squares / examples.size())));
                }
            }
        }
        return candidates;
    }

    /** The spectra at rest, if there are some at every level of the target; otherwise all. */
    private static List<Example> resting(List<Example> examples) {
        double limit =
                REST * examples.stream().mapToDouble(Example::currentA).max().orElse(0);
        List<Example> resting =
                examples.stream().filter(example -> example.currentA() <= limit).toList();
        return Example.levels(resting) >= Example.levels(examples) ? resting : examples;
    }

    /** Whether every step has the same sign, and is more than rounding. */
    static boolean isMonotonic(double[] curve) {
        double direction = Math.signum(curve[1] - curve[0]);
        return IntStream.range(1, curve.length)
                .allMatch(k -> direction * (curve[k] - curve[k - 1]) > 1e-12 * Math.abs(curve[k]));
    }
}
