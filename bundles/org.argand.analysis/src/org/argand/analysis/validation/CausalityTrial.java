package org.argand.analysis.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.argand.analysis.internal.spectra.Weighted;
import org.argand.core.Complex;
import org.argand.core.internal.linear.Vectors;

/**
 * One automatic test of points in rising frequency, in one representation.
 *
 * <p>The violation is the difference between a free smooth curve and the causal model. Whether noise can explain it is
 * decided by score tests along the shapes that faults take: drift, a step, and anticausal relaxations.
 */
final class CausalityTrial {
    /** In standard deviations; a normal deviate exceeds it once in 60 000, and some 25 shapes are tried. */
    static final double SIGNIFICANT = 4.3;
    /** A violation below this share of |Z| is one that an expert accepts, and passes. */
    static final double TOLERATED = 0.01;
    /** One below this share may be the instrument's own error, and is not worth a remark. */
    static final double SLIGHT = 0.005;
    /** In the last decade of a slow sweep instruments are better, and the model absorbs most of a drift, so less is remarked on in clean data. */
    private static final double SLIGHT_DRIFT = 0.002;
    /** Points above this frequency are measured too quickly to drift. */
    private static final double SLOW_HZ = 1;
    /** Data are clean enough for that if the violation is so many times their noise. */
    private static final double ABOVE_NOISE = 8;
    /** A violation above this share of |Z| fails. */
    static final double SEVERE = 0.02;
    /** Noise above this share of |Z| can hide a severe violation. */
    static final double NOISY = 0.06;
    /** With noise above this share of |Z| there is no curve to speak of. */
    static final double SHAPELESS = 0.25;

    final Representation representation;
    final Weighted data;
    final List<Resonance> resonances;
    final CausalBasis basis;
    final Scatter scatter;
    final RidgeFit causal;
    /** Free curve minus causal model, as a share of |Z|; zero at outliers. */
    final double[] violation;

    final double significance;

    /** @param order for each point, its position in the order measured */
    CausalityTrial(Representation representation, Weighted data, int[] order, List<Resonance> resonances) {
        this.resonances = resonances;
        this.representation = representation;
        this.data = data;
        basis = CausalBasis.of(data, resonances);
        scatter = Scatter.of(data, basis);
        causal = new RidgeFit(scatter.equations(), basis.causal());
        violation = RidgeFit.without(
                scatter.outliers(),
                Vectors.difference(causal.residuals(), scatter.fit().residuals()));
        double[] variances = scatter.localVariances();
        double largest = 0;
        for (double[] shape : faultShapes(order)) {
            largest = Math.max(largest, score(shape, variances));
        }
        // From Student's t to the normal deviate that is as rare.
        double freedom = scatter.fit().freedom();
        significance = Math.sqrt(Math.max(freedom - 0.5, 0) * Math.log1p(largest * largest / freedom));
    }

    private List<double[]> faultShapes(int[] order) {
        List<double[]> shapes =
                new ArrayList<>(Arrays.asList(basis.columns()).subList(basis.causal(), basis.columns().length));
        shapes.add(gain(i -> order[i]));
        shapes.add(gain(i -> Math.sqrt(data.omega(0) / data.omega(i))));
        shapes.add(gain(i -> data.omega(0) / data.omega(i)));
        int step = likeliestStep();
        shapes.add(gain(i -> i <= step ? 1 : 0));
        return shapes;
    }

    /** The change in the data if |Z| changes by a share that depends on the point. */
    private double[] gain(IntToDoubleFunction share) {
        // The model stands in for the data, whose noise would correlate with the residuals.
        double[] shape = Vectors.difference(data.target(), causal.residuals());
        for (int i = 0; i < data.size(); i++) {
            double factor = share.applyAsDouble(i);
            shape[2 * i] *= factor;
            shape[2 * i + 1] *= factor;
        }
        return shape;
    }

    /** The point up to which the residuals of the modulus add up to the most. */
    private int likeliestStep() {
        double[] residuals = RidgeFit.without(scatter.outliers(), causal.residuals());
        double[] target = data.target();
        int step = 0;
        double sum = 0;
        double largest = 0;
        for (int i = 0; i < data.size() - 1; i++) {
            sum += residuals[2 * i] * target[2 * i] + residuals[2 * i + 1] * target[2 * i + 1];
            if (Math.abs(sum) > largest) {
                largest = Math.abs(sum);
                step = i;
            }
        }
        return step;
    }

    /** t = d·r / √(σ² d·(1 − H)d), with σ² averaged over where the causal model cannot follow the shape d. */
    private double score(double[] shape, double[] variances) {
        double[] kept = RidgeFit.without(scatter.outliers(), shape);
        double[] remainder = causal.remainder(kept);
        double variance = 0;
        for (int i = 0; i < variances.length; i++) {
            variance += variances[i] * Weighted.square(remainder, i);
        }
        variance *= Vectors.dot(kept, remainder) / Vectors.dot(remainder, remainder);
        return variance > 0 ? Math.abs(Vectors.dot(kept, causal.residuals())) / Math.sqrt(variance) : 0;
    }

    double noise() {
        return scatter.fit().scatter();
    }

    double scatterWithOutliers() {
        return Math.sqrt(Vectors.dot(causal.residuals(), causal.residuals()) / causal.freedom());
    }

    /** The point at which the violation is largest. */
    int worst() {
        return IntStream.range(0, data.size())
                .reduce((a, b) -> violationSize(b) > violationSize(a) ? b : a)
                .orElseThrow();
    }

    double violationSize() {
        return violationSize(worst());
    }

    /** In the measure of {@link Residuals}: as a part of the impedance, over the measured |Z|. */
    private double violationSize(int point) {
        Complex change = at(violation, point);
        if (representation == Representation.ADMITTANCE) {
            Complex model = at(data.target(), point).minus(at(causal.residuals(), point));
            change = change.over(model.times(model.plus(change)));
        }
        return Residuals.size(change.re(), change.im());
    }

    private static Complex at(double[] vector, int point) {
        return new Complex(vector[2 * point], vector[2 * point + 1]);
    }

    boolean violated() {
        return significance > SIGNIFICANT && violationSize() > TOLERATED;
    }

    /** Whether there is a violation that is worth a remark at least. */
    boolean remarkable() {
        boolean slow = data.omega(worst()) <= Math.min(10 * data.omega(0), 2 * Math.PI * SLOW_HZ);
        double slight = slow ? Math.clamp(ABOVE_NOISE * noise(), SLIGHT_DRIFT, SLIGHT) : SLIGHT;
        return significance > SIGNIFICANT && Weighted.peak(violation) > slight;
    }

    /**
     * Whether what counts as noise is too smooth to be noise, as a jump within a dense sweep leaves. The squared differences of
     * neighbouring residuals add up to twice the squares themselves for noise, and to half of them at a correlation of 0.75.
     */
    boolean isPatterned() {
        double[] residuals = RidgeFit.without(scatter.outliers(), scatter.fit().residuals());
        double differences = 0;
        for (int row = 2; row < residuals.length; row++) {
            differences += (residuals[row] - residuals[row - 2]) * (residuals[row] - residuals[row - 2]);
        }
        return noise() > TOLERATED && differences < Vectors.dot(residuals, residuals) / 2;
    }

    /** Whether the points other than the outliers are consistent. */
    boolean consistent() {
        return !violated() && causal.scatter() <= NOISY && !isPatterned();
    }

    /** Whether there is nothing to remark on. */
    boolean clean() {
        return consistent() && !remarkable() && scatter.outliers().isEmpty();
    }
}
