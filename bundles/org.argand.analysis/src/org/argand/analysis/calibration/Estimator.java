package org.argand.analysis.calibration;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.core.Complex;
import org.argand.core.internal.linear.Vectors;

/** A trained rule from impedances at some frequencies to the target, with the reference spectra that mark its domain. */
record Estimator(double[] frequenciesHz, Complex[][] references, List<double[]> logarithms, List<EstimatorTerm> terms) {
    Estimator(double[] frequenciesHz, Complex[][] references, List<EstimatorTerm> terms) {
        this(
                frequenciesHz,
                references,
                Arrays.stream(references).map(Estimator::logarithm).toList(),
                terms);
    }

    Complex[] sample(SpectrumCurve curve) {
        return Arrays.stream(frequenciesHz).mapToObj(curve::at).toArray(Complex[]::new);
    }

    double predict(Complex[] z) {
        return terms.stream().mapToDouble(term -> term.share() * term.at(z)).sum();
    }

    /** The standard deviation of the members' estimates. They agree where the calibration has taught them. */
    double spread(Complex[] z) {
        double[] estimates = terms.stream().mapToDouble(term -> term.at(z)).toArray();
        double mean = IntStream.range(0, estimates.length)
                .mapToDouble(k -> terms.get(k).share() * estimates[k])
                .sum();
        return Math.sqrt(IntStream.range(0, estimates.length)
                .mapToDouble(k -> terms.get(k).share() * Math.pow(estimates[k] - mean, 2))
                .sum());
    }

    /**
     * How far a spectrum lies from the known ones, as the rms difference in ln Z, which is a relative deviation. It is
     * taken to the straight lines from the nearest reference to the others, so that one between two levels is near.
     */
    double distance(Complex[] z) {
        double[] point = logarithm(z);
        double[] nearest =
                Collections.min(logarithms, Comparator.comparingDouble(known -> MathArrays.distance(known, point)));
        double[] offset = Vectors.difference(point, nearest);
        double square = Vectors.dot(offset, offset);
        double least = square;
        for (double[] other : logarithms) {
            double[] line = Vectors.difference(other, nearest);
            double along = Vectors.dot(offset, line);
            least = along > 0 ? Math.min(least, square - along * along / Vectors.dot(line, line)) : least;
        }
        return Math.sqrt(Math.max(0, least) / z.length);
    }

    private static double[] logarithm(Complex[] z) {
        return FeatureView.LOGARITHMIC.features(z);
    }
}
