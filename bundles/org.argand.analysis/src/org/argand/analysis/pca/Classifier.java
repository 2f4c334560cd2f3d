package org.argand.analysis.pca;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.argand.core.InputException;
import org.argand.core.Spectrum;

/**
 * Assigns spectra to the class with the nearest mean in the principal components, measured by the classes' pooled
 * covariance: Fisher's linear discriminant with equal priors.
 */
public final class Classifier {
    /** The share of a class's own spectra that the distance test lets pass. */
    private static final double LEVEL = 0.999;

    /** A spectrum is foreign if the components leave this many times more of it unexplained than of any known one. */
    private static final double RESIDUAL_FACTOR = 3;

    /** No measurement repeats better than this, relative to |Z|; it keeps exact data from making all else foreign. */
    private static final double NOISE_FLOOR = 1e-3;

    /**
     * The answer for one spectrum.
     *
     * @param probability of that class, given that the spectrum belongs to one of the known classes
     * @param distance to that class's mean, in standard deviations (Mahalanobis)
     * @param foreign whether it resembles no known class, so that the name is only the nearest
     */
    public record Assignment(String name, double probability, double distance, boolean foreign) {}

    private final Pca pca;
    private final Map<String, RealVector> means = new LinkedHashMap<>();
    private final RealMatrix precision;
    private final double distanceLimit;
    private final double residualLimit;

    private Classifier(Pca pca, List<Spectrum> spectra, Map<String, List<RealVector>> classes) {
        this.pca = pca;
        int size = pca.components();
        int freedom = spectra.size() - classes.size();
        RealMatrix scatter =
                MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(freedom * NOISE_FLOOR * NOISE_FLOOR);
        for (Map.Entry<String, List<RealVector>> entry : classes.entrySet()) {
            List<RealVector> members = entry.getValue();
            RealVector mean =
                    members.stream().reduce(RealVector::add).orElseThrow().mapDivide(members.size());
            means.put(entry.getKey(), mean);
            for (RealVector member : members) {
                scatter = scatter.add(member.subtract(mean).outerProduct(member.subtract(mean)));
            }
        }
        precision = MatrixUtils.inverse(scatter.scalarMultiply(1.0 / freedom));
        // Hotelling's T² for a new member of the smallest class: (1 + 1/n)·νp/(ν − p + 1)·F(p, ν − p + 1).
        int smallest = classes.values().stream().mapToInt(List::size).min().orElseThrow();
        double quantile = new FDistribution(null, size, freedom - size + 1).inverseCumulativeProbability(LEVEL);
        distanceLimit = Math.sqrt((1 + 1.0 / smallest) * freedom * size / (freedom - size + 1) * quantile);
        residualLimit =
                RESIDUAL_FACTOR * spectra.stream().mapToDouble(pca::residual).reduce(NOISE_FLOOR, Math::max);
    }

    /**
     * Learns from spectra and the name of each one's class.
     *
     * @throws InputException with under two classes, or too few spectra to tell the scatter within a class
     */
    public static Classifier train(List<Spectrum> spectra, List<String> names, int components) {
        long count = names.stream().distinct().count();
        if (count < 2) {
            throw new InputException("classification needs spectra of at least two classes; label more");
        }
        Pca pca = Pca.of(spectra, components);
        if (spectra.size() < count + pca.components()) {
            throw new InputException(count + " classes in " + pca.components() + " components need "
                    + (count + pca.components()) + " labelled spectra; add repeats or use fewer components");
        }
        Map<String, List<RealVector>> classes = new LinkedHashMap<>();
        for (int i = 0; i < spectra.size(); i++) {
            classes.computeIfAbsent(names.get(i), key -> new ArrayList<>())
                    .add(new ArrayRealVector(pca.scores(spectra.get(i))));
        }
        return new Classifier(pca, spectra, classes);
    }

    public Pca pca() {
        return pca;
    }

    /**
     * The nearest class.
     *
     * @throws InputException if the spectrum does not cover the frequencies
     */
    public Assignment classify(Spectrum spectrum) {
        RealVector scores = new ArrayRealVector(pca.scores(spectrum));
        Map<String, Double> squares = new LinkedHashMap<>();
        means.forEach((name, mean) ->
                squares.put(name, precision.operate(scores.subtract(mean)).dotProduct(scores.subtract(mean))));
        Map.Entry<String, Double> nearest =
                squares.entrySet().stream().min(Map.Entry.comparingByValue()).orElseThrow();
        double odds = squares.values().stream()
                .mapToDouble(square -> Math.exp((nearest.getValue() - square) / 2))
                .sum();
        double distance = Math.sqrt(nearest.getValue());
        return new Assignment(
                nearest.getKey(),
                1 / odds,
                distance,
                distance > distanceLimit || pca.residual(spectrum) > residualLimit);
    }
}
