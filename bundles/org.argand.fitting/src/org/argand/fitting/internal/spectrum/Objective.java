package org.argand.fitting.internal.spectrum;

import java.util.Arrays;
import java.util.List;
import org.argand.core.Progress;
import org.argand.fitting.internal.solve.ConstrainedModel;
import org.argand.fitting.internal.solve.Constraint;
import org.argand.fitting.internal.solve.Coordinates;
import org.argand.fitting.internal.solve.Descent;
import org.argand.fitting.internal.solve.Minimum;
import org.argand.fitting.internal.solve.Normal;
import org.argand.fitting.internal.solve.ResidualModel;
import org.argand.fitting.internal.solve.ScaledProblem;
import org.argand.fitting.internal.solve.Uncertainty;
import org.jspecify.annotations.Nullable;

/** One circuit, with its rules, against one weighted spectrum. It is used by one thread at a time. */
public final class Objective {
    /** A constraint that is broken by 0.1 % costs as much as a residual of 1000 %. */
    private static final double STIFFNESS = 1e4;

    final Rules rules;
    final Target target;
    final Progress progress;
    private final ScaledProblem problem;
    private final ScaledProblem unconstrained;
    private final Descent descent;
    private @Nullable ArcOrder arcOrder;

    public Objective(Rules rules, Target target, Progress progress) {
        this.rules = rules.scaledTo(List.of(target.spectrum));
        this.target = target;
        this.progress = progress;
        ResidualModel model = CircuitModel.weighted(rules.circuit(), target);
        Coordinates coordinates = this.rules.coordinates();
        unconstrained = new ScaledProblem(model, coordinates, progress);
        problem = rules.constraints().isEmpty()
                ? unconstrained
                : new ScaledProblem(
                        ConstrainedModel.of(model, rules.constraints(), STIFFNESS * target.scale()),
                        coordinates,
                        progress);
        descent = new Descent(problem);
    }

    public Objective on(Target other) {
        return new Objective(rules, other, progress);
    }

    public Rules rules() {
        return rules;
    }

    public Target target() {
        return target;
    }

    public Coordinates coordinates() {
        return problem.coordinates();
    }

    /** With the penalties of any constraints. */
    public ScaledProblem problem() {
        return problem;
    }

    public Descent descent() {
        return descent;
    }

    /** Moves the point to the nearest minimum. */
    public Minimum descend(double[] point) {
        return new Minimum(point, descent.minimise(point));
    }

    /** The weighted residuals of the data alone: all real parts, then all imaginary ones. */
    public double[] residuals(double[] point) {
        double[] residuals = new double[unconstrained.size()];
        unconstrained.residuals(point, residuals);
        return residuals;
    }

    /** JᵀJ of the data alone. */
    public double[][] normal(double[] point) {
        return Normal.matrix(unconstrained, point);
    }

    public int degreesOfFreedom() {
        return unconstrained.size() - unconstrained.dimension();
    }

    /** The cost below which differences are rounding errors. */
    public double negligibleCost() {
        return Misfit.ROUNDING * unconstrained.size() * target.scale() * target.scale();
    }

    /** Whether the residuals follow a curve, by more than 3 standard deviations of what noise would show. */
    public boolean isSystematic(Minimum minimum) {
        return isSystematic(minimum, 3);
    }

    boolean isSystematic(Minimum minimum, double deviations) {
        return minimum.cost() > negligibleCost()
                && Misfit.serialCorrelation(residuals(minimum.point())) > deviations / Math.sqrt(unconstrained.size());
    }

    /** Residuals with serial correlation ρ tell only as much as (1 − ρ)/(1 + ρ) times as many independent ones. */
    public double independentShare(Minimum minimum) {
        double rho = Math.max(0, Misfit.serialCorrelation(residuals(minimum.point())));
        return (1 - rho) / (1 + rho);
    }

    /** The rise in cost that the data cannot tell from chance: 6 variances, the 95 % point of χ² with two degrees of freedom. */
    public double insignificantRise(Minimum minimum) {
        return minimum.cost() * Math.min(6 / (independentShare(minimum) * degreesOfFreedom()), 0.25) + negligibleCost();
    }

    public Uncertainty uncertainty(Minimum minimum) {
        double noise = Math.sqrt(minimum.cost() / degreesOfFreedom());
        return new Uncertainty(coordinates(), minimum.point(), normal(minimum.point()), noise, target.noiseFloor());
    }

    public ArcOrder arcOrder() {
        ArcOrder order = arcOrder == null ? new ArcOrder(rules.circuit(), coordinates()) : arcOrder;
        arcOrder = order;
        return order;
    }

    /** The same impedance with like arcs in order, unless that would break a constraint. The same array if nothing moves. */
    public double[] ordered(double[] point) {
        return renamed(point, arcOrder().sorted(coordinates().values(point)));
    }

    /** As {@link #ordered}, but each arc goes where the most similar one is in the reference. */
    public double[] matched(double[] point, double[] reference) {
        return renamed(
                point,
                arcOrder().matched(coordinates().values(point), coordinates().values(reference)));
    }

    private double[] renamed(double[] point, double[] values) {
        boolean allowed = true;
        for (Constraint constraint : rules.constraints()) {
            allowed &= constraint.excess(values) <= 0;
        }
        return allowed && !Arrays.equals(coordinates().values(point), values)
                ? coordinates().point(values)
                : point;
    }
}
