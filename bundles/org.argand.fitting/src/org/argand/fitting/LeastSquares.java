package org.argand.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Progress;
import org.argand.core.circuit.Parameter;
import org.argand.core.workflow.Context;
import org.argand.fitting.internal.solve.Coordinates;
import org.argand.fitting.internal.solve.Descent;
import org.argand.fitting.internal.solve.DifferenceModel;
import org.argand.fitting.internal.solve.FitVariable;
import org.argand.fitting.internal.solve.Normal;
import org.argand.fitting.internal.solve.ScaledProblem;
import org.argand.fitting.internal.solve.Uncertainty;

/**
 * Bounded least squares with standard errors, for any model: a time record, a force curve, a calibration.
 *
 * <pre>{@code
 * Estimates decay = LeastSquares.of(t.length, (p, r) -> Arrays.setAll(r, i -> p[0] * Math.exp(-t[i] / p[1]) - u[i]))
 *         .parameter(Parameter.positive("u0", Unit.VOLT), u[0])
 *         .parameter(Parameter.positive("tau", Unit.SECOND), 1)
 *         .solve();
 * }</pre>
 */
public final class LeastSquares {
    /** A model's misfit. */
    @FunctionalInterface
    public interface Residuals {
        /** Fills model minus data, each times its weight. A residual that is not finite rejects these values. */
        void compute(double[] values, double[] residuals);
    }

    private final int size;
    private final Residuals residuals;
    private final List<FitVariable> variables = new ArrayList<>();
    private final List<double[]> otherStarts = new ArrayList<>();
    private int restarts;
    private Progress progress = Progress.NONE;

    private LeastSquares(int size, Residuals residuals) {
        this.size = size;
        this.residuals = residuals;
    }

    /** A problem with so many residuals. Derivatives are taken by central differences. */
    public static LeastSquares of(int size, Residuals residuals) {
        return new LeastSquares(size, residuals);
    }

    /** Adds a free parameter. A start outside its limits is moved inside; a magnitude must start above 0. */
    public LeastSquares parameter(Parameter parameter, double start) {
        variables.add(FitVariable.free(parameter.name(), parameter).startingAt(start));
        return this;
    }

    /** Adds a parameter that keeps its value. */
    public LeastSquares fixed(Parameter parameter, double value) {
        variables.add(FitVariable.free(parameter.name(), parameter).fixedAt(value));
        return this;
    }

    /** Also descends from these values of all parameters. The lowest minimum wins. */
    public LeastSquares alsoFrom(double... values) {
        otherStarts.add(values.clone());
        return this;
    }

    /** Also descends from so many seeded random points around the best so far, against local minima. */
    public LeastSquares restarts(int count) {
        restarts = count;
        return this;
    }

    /** Lets the user cancel. */
    public LeastSquares progress(Progress listener) {
        progress = listener;
        return this;
    }

    /**
     * Minimises the sum of squares by Levenberg-Marquardt.
     *
     * @throws InputException if there are too few residuals, or the model is not finite at any start
     */
    public Estimates solve() {
        long free = variables.stream().filter(FitVariable::isFree).count();
        if (size <= free) {
            throw new InputException("fitting " + free + " parameters needs at least " + (free + 1)
                    + " values, but there are " + size + "; give more data or fix parameters");
        }
        DifferenceModel model = new DifferenceModel(size, residuals::compute, variables);
        Coordinates coordinates = new Coordinates(model.variables());
        ScaledProblem problem = new ScaledProblem(model, coordinates, progress);
        Descent descent = new Descent(problem);
        double[] best = coordinates.point(
                variables.stream().mapToDouble(FitVariable::start).toArray());
        double cost = descent.minimise(best);
        boolean converged = descent.converged();
        Random random = new Random(Context.DEFAULT_SEED);
        for (int k = 0; k < otherStarts.size() + restarts; k++) {
            double[] point =
                    k < otherStarts.size() ? coordinates.point(otherStarts.get(k)) : problem.near(best, random);
            double reached = descent.minimise(point);
            if (reached < cost * (1 - 1e-9)) {
                best = point;
                cost = reached;
                converged = descent.converged();
            }
        }
        if (Double.isInfinite(cost)) {
            throw new InputException("the model is not finite at its start values; check the data and the starts");
        }
        int freedom = size - best.length;
        return new Estimates(
                new Uncertainty(coordinates, best, Normal.matrix(problem, best), Math.sqrt(cost / freedom), 0),
                cost,
                freedom,
                converged
                        ? List.of()
                        : List.of(
                                Notice.warning("The fit did not converge; the values are the best that it reached.")));
    }
}
