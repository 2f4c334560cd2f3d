package org.argand.fitting;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.argand.circuit.Circuit;
import org.argand.core.InputException;
import org.argand.core.Progress;
import org.argand.core.Spectrum;
import org.argand.core.workflow.Context;
import org.argand.fitting.internal.solve.Coordinates;
import org.argand.fitting.internal.solve.Descent;
import org.argand.fitting.internal.solve.Normal;
import org.argand.fitting.internal.solve.Problem;
import org.argand.fitting.internal.solve.Uncertainty;
import org.argand.fitting.internal.spectrum.ArcOrder;
import org.argand.fitting.internal.spectrum.CircuitModel;
import org.argand.fitting.internal.spectrum.Rules;
import org.argand.fitting.internal.spectrum.Search;
import org.argand.fitting.internal.spectrum.Target;

/**
 * How to fit a circuit to spectra. It needs no start values. It is immutable: each option returns a changed copy.
 *
 * <pre>{@code
 * FitResult fit = CircuitFit.of(circuit).fix("CPE1_n", 0.8).in(run.context()).fit(spectrum);
 * result.fit(fit.fitted()).plots(fit.plots()).notices(fit.notices());
 * }</pre>
 *
 * <p>Parameters are named as for {@link Circuit#indexOf}. A wrong name or value is a
 * {@link org.argand.core.UsageException}.
 */
public final class CircuitFit {
    private final Circuit circuit;
    private Rules rules;
    private Weighting weighting = Weighting.MODULUS;
    private long seed = Context.DEFAULT_SEED;
    private Progress progress = Progress.NONE;

    private CircuitFit(Circuit circuit, Rules rules) {
        this.circuit = circuit;
        this.rules = rules;
    }

    public static CircuitFit of(Circuit circuit) {
        return new CircuitFit(circuit, Rules.of(circuit));
    }

    private CircuitFit with(Consumer<CircuitFit> change) {
        CircuitFit copy = new CircuitFit(circuit, rules);
        copy.weighting = weighting;
        copy.seed = seed;
        copy.progress = progress;
        change.accept(copy);
        return copy;
    }

    /** Suggests a value. The minimum that it leads to is kept unless the search finds a clearly lower one. */
    public CircuitFit start(String name, double value) {
        return with(copy -> copy.rules = rules.start(name, value));
    }

    /** Holds a parameter at a value. */
    public CircuitFit fix(String name, double value) {
        return with(copy -> copy.rules = rules.fix(name, value));
    }

    /** Narrows a parameter's limits. Either end may be infinite, which leaves it as it is. */
    public CircuitFit bounds(String name, double low, double high) {
        return with(copy -> copy.rules = rules.bounds(name, low, high));
    }

    /** Makes a parameter a positive multiple of another. */
    public CircuitFit tie(String name, double factor, String other) {
        return with(copy -> copy.rules = rules.tie(name, factor, other));
    }

    public CircuitFit weighting(Weighting choice) {
        return with(copy -> copy.weighting = choice);
    }

    /** Takes a run's seed, and lets its user cancel. */
    public CircuitFit in(Context context) {
        return with(copy -> {
            copy.seed = context.seed();
            copy.progress = context.progress();
        });
    }

    /**
     * Fits all points; use {@link Spectrum#select} for a range or a mask.
     *
     * @throws InputException if there are too few points
     */
    public FitResult fit(Spectrum spectrum) {
        Coordinates coordinates = rules.coordinates();
        int freedom = 2 * spectrum.size() - coordinates.dimension();
        if (freedom < 1 || spectrum.size() < 3) {
            throw new InputException("fitting " + circuit + " needs at least "
                    + Math.max(3, coordinates.dimension() / 2 + 1) + " points, but there are " + spectrum.size());
        }
        Target target = Target.of(spectrum.sorted(), Representation.IMPEDANCE, weighting);
        Problem problem = new Problem(CircuitModel.weighted(circuit, target), coordinates, progress);
        double[] point = new Search(circuit, problem, target, new SplittableRandom(seed), progress).run();
        double cost = new Descent(problem).minimise(point);
        point = coordinates.point(new ArcOrder(circuit, coordinates).sorted(coordinates.values(point)));
        Uncertainty uncertainty = new Uncertainty(
                coordinates, point, Normal.matrix(problem, point), Math.sqrt(cost / freedom), target.noiseFloor());
        return new FitResult(circuit, spectrum, new Estimates(uncertainty, cost, freedom, List.of()));
    }
}
