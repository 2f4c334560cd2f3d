package org.argand.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.argand.core.Notice;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit.Status;
import org.argand.fitting.internal.solve.Uncertainty;

/**
 * The values that a least-squares fit found, with their uncertainties. Parameters are numbered in the order declared.
 * Errors come from the covariance s²·(JᵀJ)⁻¹, where s² is the weighted sum of squares per degree of freedom.
 */
public final class Estimates {
    /** Student's t is a root search, and the spectra of a batch share their degrees of freedom. */
    private static final Map<Integer, Double> COVERAGE = new ConcurrentHashMap<>();

    private final Uncertainty uncertainty;
    private final double sumOfSquares;
    private final int degreesOfFreedom;
    private final List<Notice> notices;

    Estimates(Uncertainty uncertainty, double sumOfSquares, int degreesOfFreedom, List<Notice> remarks) {
        this.uncertainty = uncertainty;
        this.sumOfSquares = sumOfSquares;
        this.degreesOfFreedom = degreesOfFreedom;
        List<Notice> all = new ArrayList<>(remarks);
        all.addAll(uncertainty.warnings());
        notices = List.copyOf(all);
    }

    Uncertainty uncertainty() {
        return uncertainty;
    }

    public double[] values() {
        return uncertainty.values();
    }

    public double value(int parameter) {
        return uncertainty.value(parameter);
    }

    /** One standard error: 0 if fixed, infinite if the data set no limit. */
    public double stderr(int parameter) {
        return uncertainty.stderr(parameter);
    }

    /** The value with its unit and standard error. */
    public Value.Quantity quantity(int parameter) {
        Unit unit = uncertainty.coordinates().variable(parameter).limits().unit();
        return Value.of(value(parameter), unit, stderr(parameter));
    }

    /** A smooth function of all values, such as a time constant, with its standard error. Correlations are allowed for. */
    public Value.Quantity derived(Unit unit, ToDoubleFunction<double[]> function) {
        return Value.of(function.applyAsDouble(values()), unit, uncertainty.stderr(function));
    }

    public Status status(int parameter) {
        return uncertainty.status(parameter);
    }

    /** From −1 to 1; 0 between a fixed parameter and any other. */
    public double correlation(int first, int second) {
        return uncertainty.correlation(first, second);
    }

    /** In the product of the two units; not finite if the data set no limit to either. */
    public double covariance(int first, int second) {
        double correlation = correlation(first, second);
        return correlation == 0 ? 0 : correlation * stderr(first) * stderr(second);
    }

    /** The sum of the squared weighted residuals, which the fit minimised. */
    public double sumOfSquares() {
        return sumOfSquares;
    }

    /** The number of parameters that are neither fixed nor tied. */
    public int freeParameters() {
        return uncertainty.coordinates().dimension();
    }

    /** The number of residuals less the number of free parameters. */
    public int degreesOfFreedom() {
        return degreesOfFreedom;
    }

    /** How many standard errors the 95 % interval reaches to each side: Student's t. */
    public double coverageFactor() {
        return COVERAGE.computeIfAbsent(
                degreesOfFreedom, degrees -> new TDistribution(null, degrees).inverseCumulativeProbability(0.975));
    }

    /** What the user should be told: no convergence, and parameters that are undetermined or on a limit. */
    public List<Notice> notices() {
        return notices;
    }
}
