package org.argand.fitting.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.argand.core.DotProduct;
import org.argand.core.Notice;
import org.argand.core.Si;
import org.argand.core.circuit.FittedCircuit.Status;
import org.argand.core.internal.linear.SymmetricEigen;
import org.jspecify.annotations.Nullable;

/**
 * The covariance s²·(JᵀJ)⁻¹ at a minimum, and what it says of each parameter.
 *
 * <p>JᵀJ is scaled to a unit diagonal before it is decomposed, so units and magnitudes play no part. Directions in which
 * it is singular are kept apart: whatever moves along one has an infinite error, where a pseudo-inverse would give it a
 * small one.
 */
public final class Uncertainty {
    /** Eigenvalues below this are rounding errors. */
    private static final double SINGULAR = 1e-13;
    /** A quantity is unlimited if more than this share of its squared gradient lies along singular directions. */
    private static final double LEAK = 1e-9;
    /** A value below this share of its error is as good as 0. */
    private static final double VANISHING = 0.01;

    private record Probe(double[] below, double[] above, double width) {}

    private final Coordinates coordinates;
    private final double[] point;
    private final double[] values;
    private final double noise;
    private final double doubtedNoise;
    private final double[] scale;
    private final double[] eigenvalues;
    private final double[][] eigenvectors;
    /** Each parameter's gradient, in the eigenvectors' basis. */
    private final double[][] gradients;

    /** Each parameter's standard error for noise of 1. */
    private final double[] spreads;

    /** The values a little below and above the point in each coordinate, from which any function's gradient follows. */
    private volatile @Nullable List<Probe> probes;

    private final BitSet vanished = new BitSet();

    /**
     * @param normal JᵀJ in the coordinates
     * @param noise s, the standard deviation of one weighted residual
     * @param noiseFloor a parameter that this much noise would hide is undetermined, however exact the data are
     */
    public Uncertainty(Coordinates coordinates, double[] point, double[][] normal, double noise, double noiseFloor) {
        this.coordinates = coordinates;
        this.point = point.clone();
        this.noise = noise;
        doubtedNoise = Math.max(noise, noiseFloor);
        values = coordinates.values(point);
        int dimension = point.length;
        scale = new double[dimension];
        double[][] scaled = new double[dimension][dimension];
        for (int j = 0; j < dimension; j++) {
            boolean usable = normal[j][j] > Double.MIN_NORMAL && Double.isFinite(normal[j][j]);
            scale[j] = usable ? 1 / Math.sqrt(normal[j][j]) : 1;
            for (int k = 0; k <= j; k++) {
                double entry = normal[j][k] * scale[j] * scale[k];
                scaled[j][k] = Double.isFinite(entry) ? entry : 0;
                scaled[k][j] = scaled[j][k];
            }
        }
        SymmetricEigen decomposition = SymmetricEigen.of(scaled);
        eigenvalues = decomposition.values();
        eigenvectors = decomposition.vectors();
        gradients = new double[values.length][];
        spreads = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            double[] gradient = new double[dimension];
            int k = coordinates.coordinateOf(i);
            if (k >= 0) {
                gradient[k] = coordinates.slope(i, values);
            }
            gradients[i] = rotated(gradient);
            spreads[i] = spread(gradients[i]);
        }
    }

    private double[] rotated(double[] gradient) {
        double[] rotated = new double[gradient.length];
        for (int j = 0; j < rotated.length; j++) {
            for (int k = 0; k < rotated.length; k++) {
                rotated[j] += eigenvectors[j][k] * gradient[k] * scale[k];
            }
        }
        return rotated;
    }

    /** aᵀ(JᵀJ)⁻¹b, with singular directions counted as barely regular. */
    private double product(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j] / (eigenvalues[j] < SINGULAR ? SINGULAR : eigenvalues[j]);
        }
        return sum;
    }

    /** The standard error of a quantity for noise of 1. */
    private double spread(double[] gradient) {
        double regular = 0;
        double singular = 0;
        for (int j = 0; j < gradient.length; j++) {
            if (eigenvalues[j] > SINGULAR) {
                regular += gradient[j] * gradient[j] / eigenvalues[j];
            } else {
                singular += gradient[j] * gradient[j];
            }
        }
        return singular > LEAK * DotProduct.of(gradient, gradient) ? Double.POSITIVE_INFINITY : Math.sqrt(regular);
    }

    private static double error(double spread, double noise) {
        return spread == 0 || Double.isInfinite(spread) ? spread : spread * noise;
    }

    public Coordinates coordinates() {
        return coordinates;
    }

    public double[] point() {
        return point.clone();
    }

    public double[] values() {
        return values.clone();
    }

    public double value(int parameter) {
        return values[parameter];
    }

    public double stderr(int parameter) {
        return error(spreads[parameter], isUndetermined(parameter) ? doubtedNoise : noise);
    }

    /** The standard error of a smooth function of all values, to first order. */
    public double stderr(ToDoubleFunction<double[]> function) {
        double[] gradient = new double[point.length];
        List<Probe> around = probes();
        for (int k = 0; k < point.length; k++) {
            Probe probe = around.get(k);
            double above = function.applyAsDouble(Arrays.copyOf(probe.above, values.length));
            gradient[k] = (above - function.applyAsDouble(Arrays.copyOf(probe.below, values.length))) / probe.width;
        }
        return error(spread(rotated(gradient)), noise);
    }

    private List<Probe> probes() {
        List<Probe> known = probes;
        if (known == null) {
            known = new ArrayList<>();
            for (int k = 0; k < point.length; k++) {
                double[] moved = point.clone();
                double high = Math.min(point[k] + 1e-5, coordinates.upper(k));
                double low = Math.max(point[k] - 1e-5, coordinates.lower(k));
                moved[k] = low;
                double[] below = coordinates.values(moved);
                moved[k] = high;
                known.add(new Probe(below, coordinates.values(moved), high - low));
            }
            probes = known;
        }
        return known;
    }

    /** From −1 to 1; 0 between a fixed parameter and any other. */
    public double correlation(int first, int second) {
        double[] a = gradients[first];
        double[] b = gradients[second];
        double correlation = product(a, b) / Math.sqrt(product(a, a)) / Math.sqrt(product(b, b));
        return first == second ? 1 : Double.isNaN(correlation) ? 0 : Math.clamp(correlation, -1, 1);
    }

    /** A magnitude whose error exceeds it, or a limited quantity whose error exceeds about a third of its range. */
    private boolean isUndetermined(int parameter) {
        FitVariable variable = coordinates.variable(parameter);
        double error = error(spreads[parameter], doubtedNoise);
        if (variable.magnitude()) {
            return error > Math.max(Math.abs(values[parameter]), variable.hasEitherSign() ? variable.step() : 0);
        }
        boolean limited =
                Double.isFinite(variable.limits().max() - variable.limits().min());
        return limited ? error > 1.5 * variable.step() : Double.isInfinite(error);
    }

    public Status status(int parameter) {
        FitVariable variable = coordinates.variable(parameter);
        if (!variable.isFree()) {
            return variable.fixed() ? Status.FIXED : Status.TIED;
        }
        if (isUndetermined(parameter) && !vanished.get(parameter)) {
            return Status.UNDETERMINED;
        }
        return isAtBound(parameter) ? Status.AT_BOUND : Status.FREE;
    }

    private boolean isAtBound(int parameter) {
        int k = coordinates.coordinateOf(parameter);
        return vanished.get(parameter)
                || Math.min(point[k] - coordinates.lower(k), coordinates.upper(k) - point[k]) < 1e-7;
    }

    /**
     * Counts as on their limit the magnitudes that have run to 0, which a logarithm only approaches. Such a one is far
     * below its error, 0 fits as well, and a few errors more fit worse. One that has run to infinity, or has no effect at
     * all, stays undetermined.
     *
     * @param cost the weighted sum of squares at a point
     */
    public void noticeZeros(ToDoubleFunction<double[]> cost) {
        double variance = doubtedNoise * doubtedNoise;
        for (int k = 0; k < point.length; k++) {
            int i = coordinates.parameter(k);
            FitVariable variable = coordinates.variable(i);
            double error = error(spreads[i], doubtedNoise);
            if (variable.isLogarithmic()
                    && (variable.limits().min() == 0 || variable.limits().max() == 0)
                    && Double.isFinite(error)
                    && Math.abs(values[i]) < VANISHING * error) {
                double least = cost.applyAsDouble(point);
                vanished.set(
                        i,
                        cost.applyAsDouble(pointWith(i, 0)) < least + VANISHING * variance
                                && cost.applyAsDouble(pointWith(i, 3 * error)) > least + variance);
            }
        }
    }

    private double[] pointWith(int parameter, double value) {
        double[] changed = values.clone();
        changed[parameter] = value;
        return coordinates.point(changed);
    }

    /** Plain warnings for the parameters that are undetermined or on a limit. */
    public List<Notice> warnings() {
        List<Notice> warnings = new ArrayList<>();
        List<String> undetermined = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            FitVariable variable = coordinates.variable(i);
            if (status(i) == Status.UNDETERMINED) {
                undetermined.add(variable.name());
            }
            if (variable.isFree() && isAtBound(i)) {
                warnings.add(
                        Notice.warning(
                                variable.name() + " ended on its limit, "
                                        + Si.format(
                                                vanished.get(i) ? 0 : values[i],
                                                variable.limits().unit())
                                        + ", so its standard error is only a guide. If the model is your own, fix it there, or change the limit or the model."));
            }
        }
        if (!undetermined.isEmpty()) {
            warnings.addFirst(
                    Notice.warning(
                            "Not determined by the data: " + String.join(", ", undetermined)
                                    + ". Very different values fit as well. Measure a wider range or, if the model is your own, fix a value or simplify it."));
        }
        return warnings;
    }
}
