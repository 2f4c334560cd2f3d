package org.argand.fitting.internal.solve;

import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.argand.core.DotProduct;
import org.argand.core.Progress;
import org.argand.core.fit.FitProblem;

/** A model as an optimiser sees it. */
public final class ScaledProblem implements FitProblem {
    private final ResidualModel model;
    private final Coordinates coordinates;
    private final Progress progress;
    private final double[] values;
    private final double[] scratch;
    private double[] start;
    private Function<RandomGenerator, double[]> guesses = random -> near(start(), random);

    public ScaledProblem(ResidualModel model, Coordinates coordinates, Progress progress) {
        this.model = model;
        this.coordinates = coordinates;
        this.progress = progress;
        start = new double[coordinates.dimension()];
        values = coordinates.values(start);
        scratch = new double[model.size()];
    }

    /** Sets what a contributed optimiser starts from. */
    public ScaledProblem startingFrom(double[] point, Function<RandomGenerator, double[]> plausiblePoints) {
        start = point.clone();
        guesses = plausiblePoints;
        return this;
    }

    public Coordinates coordinates() {
        return coordinates;
    }

    @Override
    public int dimension() {
        return coordinates.dimension();
    }

    @Override
    public double lower(int coordinate) {
        return coordinates.lower(coordinate);
    }

    @Override
    public double upper(int coordinate) {
        return coordinates.upper(coordinate);
    }

    @Override
    public double[] start() {
        return start.clone();
    }

    @Override
    public double[] guess(RandomGenerator random) {
        return guesses.apply(random);
    }

    @Override
    public int size() {
        return scratch.length;
    }

    @Override
    public double cost(double[] point) {
        return evaluate(point, scratch, false);
    }

    @Override
    public double residuals(double[] point, double[] residuals) {
        return evaluate(point, residuals, true);
    }

    private double evaluate(double[] point, double[] residuals, boolean differentiable) {
        progress.checkCancelled();
        coordinates.update(point, values);
        model.residuals(values, residuals, differentiable);
        double cost = DotProduct.of(residuals, residuals);
        return Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost;
    }

    @Override
    public void jacobian(double[][] derivatives) {
        model.differentiate();
        for (int k = 0; k < coordinates.dimension(); k++) {
            int parameter = coordinates.parameter(k);
            model.column(parameter, coordinates.slope(parameter, values), derivatives[k]);
        }
        for (int follower : coordinates.followers()) {
            int k = coordinates.coordinateOf(follower);
            if (k >= 0) {
                model.column(follower, coordinates.slope(follower, values), scratch);
                for (int i = 0; i < scratch.length; i++) {
                    derivatives[k][i] += scratch[i];
                }
            }
        }
    }
}
