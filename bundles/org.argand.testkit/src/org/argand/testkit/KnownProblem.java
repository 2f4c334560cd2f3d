package org.argand.testkit;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.argand.core.fit.FitProblem;

/** A sum of squares given by a formula, with every coordinate between −limit and limit. */
final class KnownProblem implements FitProblem {
    private static final int MOST_EVALUATIONS = 5_000_000;
    private static final double STEP = 1e-6;

    private final UnaryOperator<double[]> formula;
    private final double limit;
    private final double[] start;
    private double[] last = {};
    private int evaluations;
    private int cancelAt = Integer.MAX_VALUE;

    KnownProblem(UnaryOperator<double[]> formula, double limit, double... start) {
        this.formula = formula;
        this.limit = limit;
        this.start = start;
    }

    KnownProblem cancelledAfter(int count) {
        cancelAt = count;
        return this;
    }

    double[] clamped(double[] point) {
        return Arrays.stream(point).map(x -> Math.clamp(x, -limit, limit)).toArray();
    }

    @Override
    public int dimension() {
        return start.length;
    }

    @Override
    public double lower(int coordinate) {
        return -limit;
    }

    @Override
    public double upper(int coordinate) {
        return limit;
    }

    @Override
    public double[] start() {
        return start.clone();
    }

    @Override
    public double[] guess(RandomGenerator random) {
        return random.doubles(dimension(), -limit, limit).toArray();
    }

    @Override
    public double cost(double[] point) {
        double cost = residuals(point, new double[size()]);
        last = new double[0];
        return cost;
    }

    @Override
    public int size() {
        return formula.apply(start).length;
    }

    @Override
    public double residuals(double[] point, double[] residuals) {
        Checks.require(++evaluations < MOST_EVALUATIONS, "the fitter does not stop");
        if (evaluations > cancelAt) {
            throw new CancellationException("cancelled");
        }
        last = clamped(point);
        double[] values = formula.apply(last);
        System.arraycopy(values, 0, residuals, 0, values.length);
        double cost = Arrays.stream(values).map(value -> value * value).sum();
        return Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost;
    }

    @Override
    public void jacobian(double[][] derivatives) {
        Checks.require(last.length > 0, "jacobian must follow residuals, with no call of cost between them");
        double[] here = formula.apply(last);
        for (int k = 0; k < last.length; k++) {
            double[] moved = last.clone();
            moved[k] -= STEP;
            double[] there = formula.apply(moved);
            Arrays.setAll(derivatives[k], i -> (here[i] - there[i]) / STEP);
        }
    }
}
