package org.argand.fitting.internal.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.argand.core.Spectrum;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.circuit.Parameter;
import org.argand.fitting.Interval;
import org.argand.fitting.internal.solve.Coordinates;
import org.argand.fitting.internal.solve.Descent;
import org.argand.fitting.internal.solve.Minimum;
import org.argand.fitting.internal.solve.Uncertainty;

/** Confidence intervals that do not assume the model to be linear in its parameters. */
public final class NonlinearIntervals {
    /** A profile that has not risen within this many steps, 8 decades of a magnitude, is open. */
    private static final double FARTHEST = 18;

    private final Objective objective;
    private final Coordinates coordinates;
    private final Minimum minimum;

    public NonlinearIntervals(Objective objective, double[] point) {
        this.objective = objective;
        coordinates = objective.coordinates();
        minimum = new Minimum(point, objective.problem().cost(point));
    }

    /**
     * Where the cost, minimised over all other parameters, has risen by t²·s². For a linear model that is exactly the
     * value ± t standard errors.
     */
    public List<Interval> profile(double t) {
        double noise = Math.max(minimum.cost(), objective.negligibleCost()) / objective.degreesOfFreedom();
        Uncertainty uncertainty = objective.uncertainty(minimum);
        double[] low = minimum.point().clone();
        double[] high = minimum.point().clone();
        for (int k = 0; k < low.length; k++) {
            int parameter = coordinates.parameter(k);
            double error = uncertainty.stderr(parameter) / coordinates.slope(parameter, uncertainty.values());
            double step = Math.clamp(t * error, 1e-12, 0.5);
            low[k] = crossing(k, -step, t * t * noise);
            high[k] = crossing(k, step, t * t * noise);
        }
        return between(low, high);
    }

    /** Walks outward in doubling steps, and then halves the last. Each refit starts from the last point inside. */
    private double crossing(int k, double firstStep, double rise) {
        Descent descent = new Descent(objective.problem()).pinning(other -> other == k);
        double end = firstStep < 0 ? coordinates.lower(k) : coordinates.upper(k);
        double[] inside = minimum.point();
        double step = firstStep;
        int halvings = 0;
        while (halvings < 14) {
            if (inside[k] == end || Math.abs(inside[k] - minimum.point()[k]) > FARTHEST) {
                return Math.copySign(Double.POSITIVE_INFINITY, firstStep);
            }
            double[] trial = inside.clone();
            trial[k] = Math.clamp(inside[k] + step, coordinates.lower(k), coordinates.upper(k));
            boolean within = descent.minimise(trial, 1e-8, 200) <= minimum.cost() + rise;
            inside = within ? trial : inside;
            halvings += within && halvings == 0 ? 0 : 1;
            step = halvings == 0 ? Math.clamp(2 * step, -2, 2) : step / 2;
        }
        return inside[k] + step;
    }

    /**
     * The middle 95 % of refits to the model plus its own residuals, each point's with a random sign. This wild bootstrap
     * keeps every point's own noise level, and so does not trust the weights to have matched it.
     */
    public List<Interval> bootstrap(int samples, RandomGenerator random) {
        Spectrum data = objective.target.spectrum;
        Spectrum model =
                Misfit.model(objective.rules.circuit(), coordinates.values(minimum.point()), data.frequenciesHz());
        double inflation = Math.sqrt(2.0 * data.size() / objective.degreesOfFreedom());
        double[][] refits = new double[coordinates.dimension()][samples];
        for (int sample = 0; sample < samples; sample++) {
            Spectrum resampled = model.mapPoints(i -> model.impedance(i)
                    .plus(data.impedance(i)
                            .minus(model.impedance(i))
                            .times(random.nextBoolean() ? inflation : -inflation)));
            Objective other = objective.on(objective.target.withImpedances(resampled));
            double[] point = minimum.point().clone();
            other.descent().minimise(point, 1e-8, 200);
            double[] ordered = other.ordered(point);
            for (int k = 0; k < ordered.length; k++) {
                refits[k][sample] = ordered[k];
            }
        }
        Uncertainty uncertainty = objective.uncertainty(minimum);
        double[] low = new double[refits.length];
        double[] high = new double[refits.length];
        for (int k = 0; k < refits.length; k++) {
            // A refit has no reason to move along a flat valley, so its spread there would be falsely small.
            boolean open = uncertainty.status(coordinates.parameter(k)) == FittedCircuit.Status.UNDETERMINED;
            Percentile percentile = new Percentile();
            low[k] = open ? Double.NEGATIVE_INFINITY : percentile.evaluate(refits[k], 2.5);
            high[k] = open ? Double.POSITIVE_INFINITY : percentile.evaluate(refits[k], 97.5);
        }
        return between(low, high);
    }

    /** An infinite coordinate stands for the parameter's own limit. */
    private List<Interval> between(double[] low, double[] high) {
        double[] from = coordinates.values(low);
        double[] to = coordinates.values(high);
        List<Interval> intervals = new ArrayList<>();
        for (int i = 0; i < from.length; i++) {
            int k = coordinates.coordinateOf(i);
            Parameter limits =
                    coordinates.variable(k < 0 ? i : coordinates.parameter(k)).limits();
            double factor = coordinates.variable(i).factor();
            intervals.add(new Interval(
                    k >= 0 && Double.isInfinite(low[k]) ? factor * limits.min() : from[i],
                    k >= 0 && Double.isInfinite(high[k]) ? factor * limits.max() : to[i]));
        }
        return intervals;
    }
}
