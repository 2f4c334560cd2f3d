package org.argand.fitting.internal.suggest;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.circuit.Node;
import org.argand.core.Complex;
import org.argand.core.Progress;
import org.argand.core.Spectrum;
import org.argand.core.circuit.FittedCircuit;
import org.argand.fitting.internal.solve.Minimum;
import org.argand.fitting.internal.solve.Uncertainty;
import org.argand.fitting.internal.spectrum.Misfit;
import org.argand.fitting.internal.spectrum.Objective;
import org.argand.fitting.internal.spectrum.Parts;
import org.argand.fitting.internal.spectrum.Rules;
import org.argand.fitting.internal.spectrum.Search;
import org.argand.fitting.internal.spectrum.Starts;
import org.argand.fitting.internal.spectrum.Target;

/** Fits candidate circuits to one spectrum, quickly or thoroughly. It is thread-safe: each fit has its own seeded random numbers. */
final class CandidateFitter {
    private static final double TOLERANCE = 1e-3;
    private static final int ITERATIONS = 30;
    private static final int SHRINKINGS = 14;
    /** A good instrument's own systematic error, as a share of |Z|. */
    private static final double ACCURACY = 1e-3;
    /** Data that a circuit matches more closely than this were computed, not measured. */
    private static final double COMPUTED = 1e-5;

    private final Target target;
    private final long seed;
    private final Progress progress;

    CandidateFitter(Target target, long seed, Progress progress) {
        this.target = target;
        this.seed = seed;
        this.progress = progress;
    }

    /** The points that the topologies are compared on, in rising frequency. */
    Spectrum spectrum() {
        return target.spectrum();
    }

    private Objective objective(Topology sketch) {
        Rules rules = Rules.of(sketch.circuit());
        for (String name : sketch.hasNegative() ? sketch.negatives(rules.circuit()) : List.<String>of()) {
            rules = rules.bounds(name, Double.NEGATIVE_INFINITY, 0);
        }
        return new Objective(rules, target, progress);
    }

    private FittedTopology trial(Objective objective, Minimum minimum) {
        double[] values = objective.coordinates().values(minimum.point());
        return trial(Topology.of(objective.rules().circuit(), values), minimum.cost());
    }

    FittedTopology trial(Topology sketch, double chi2) {
        return new FittedTopology(sketch, chi2, Misfit.bic(chi2, target.size(), sketch.parameters()));
    }

    /** The ordinary search for the lowest minimum, cut short after so many descents; values that the sketch has are tried first. */
    FittedTopology search(Topology sketch, int attempts) {
        Objective objective = objective(sketch);
        Search search = new Search(
                objective, new SplittableRandom(seed + 31L * sketch.shape().hashCode() + attempts));
        if (!Double.isNaN(sketch.values()[0])) {
            search.descend(sketch.values());
        }
        return trial(objective, search.run(attempts).minima().getFirst());
    }

    private static Minimum minimum(Objective objective, FittedTopology trial) {
        return new Minimum(objective.coordinates().point(trial.sketch().values()), trial.chi2());
    }

    /** In order of frequency, all real parts and then all imaginary ones. */
    double[] residuals(FittedTopology trial) {
        Objective objective = objective(trial.sketch());
        return objective.residuals(minimum(objective, trial).point());
    }

    /** Whether more than noise is left. */
    boolean isSystematic(FittedTopology trial) {
        Objective objective = objective(trial.sketch());
        return objective.isSystematic(minimum(objective, trial));
    }

    /** Whether the data determine every parameter. One on its limit means that a simpler circuit does the same. */
    boolean isDetermined(FittedTopology trial) {
        Objective objective = objective(trial.sketch());
        Uncertainty uncertainty = objective.uncertainty(minimum(objective, trial));
        return IntStream.range(0, trial.sketch().parameters())
                .allMatch(i -> uncertainty.status(i) == FittedCircuit.Status.FREE);
    }

    /**
     * How many parameters the data support. BIC takes all misfit for independent noise. If even the best circuit leaves a
     * curve, or matches more closely than an instrument is accurate, BIC would reward every element that bends the curve a
     * little. The size is then chosen with the misfit counted only for its independent share, and only as far as it exceeds
     * an instrument's own error.
     *
     * @param ranking the best first
     */
    int supportedParameters(List<FittedTopology> ranking) {
        FittedTopology best = ranking.getFirst();
        Objective objective = objective(best.sketch());
        double rms = Math.sqrt(best.chi2() / (2 * target.size()));
        boolean finerThanTheInstrument = rms > COMPUTED && rms < ACCURACY / 2;
        if (!finerThanTheInstrument && !objective.isSystematic(minimum(objective, best))) {
            return Integer.MAX_VALUE;
        }
        double share = objective.independentShare(minimum(objective, best));
        double floor = 2 * target.size() * ACCURACY * ACCURACY;
        ToDoubleFunction<FittedTopology> criterion =
                trial -> share * Misfit.deviance(trial.chi2() + floor, target.size())
                        + trial.sketch().parameters() * Math.log(2 * target.size());
        return Collections.min(ranking, Comparator.comparingDouble(criterion))
                .sketch()
                .parameters();
    }

    /** A few short descents, in which the old parts start from the parent's values. */
    FittedTopology attempt(Moves.Move move, FittedTopology parent) {
        Objective objective = objective(move.result());
        Circuit circuit = objective.rules().circuit();
        RandomGenerator random = new SplittableRandom(seed
                + 31L * move.result().shape().hashCode()
                + parent.sketch().shape().hashCode());
        Node added = Parts.all(circuit.root()).get(move.result().parts().indexOf(move.added()));
        int descents = switch (move.kind()) {
            case REARRANGED, REPLACED -> 1;
            default -> Math.min(3, 2 * move.added().parameters() - 1);
        };
        Starts starts = new Starts(circuit, target, random);
        Minimum best = null;
        for (int k = 0; k < descents; k++) {
            double[] values = move.result().values();
            if (move.kind() == Moves.Kind.REPLACED) {
                standIn(move, parent, starts, added, values);
            } else if (move.kind() != Moves.Kind.REARRANGED) {
                int point = (int) ((k + random.nextDouble()) / descents * target.size());
                graft(
                        objective,
                        starts,
                        added,
                        values,
                        point,
                        move.kind() == Moves.Kind.IN_PARALLEL ? 4 : 0.25,
                        parent.chi2());
            }
            double[] point = objective.coordinates().point(values);
            double cost = objective.descent().minimise(point, TOLERANCE, ITERATIONS);
            best = best == null || cost < best.cost() ? new Minimum(point, cost) : best;
        }
        return trial(objective, Objects.requireNonNull(best));
    }

    /** Weakens a new part by the factor, again and again, until it changes the curve only a little more than the present misfit. */
    private void graft(
            Objective objective, Starts starts, Node added, double[] values, int point, double factor, double chi2) {
        double size = target.spectrum().modulus(point) / factor;
        for (int k = 0; k < SHRINKINGS; k++) {
            starts.put(added, target.spectrum().omega(point), size, values);
            if (objective.problem().cost(objective.coordinates().point(values)) < 3 * chi2 + 0.01) {
                return;
            }
            size *= factor;
        }
    }

    /** Gives the new element the old one's modulus, at the frequency where that mattered most. */
    private void standIn(Moves.Move move, FittedTopology parent, Starts starts, Node added, double[] values) {
        Objective old = objective(parent.sketch());
        Circuit circuit = old.rules().circuit();
        Node site = Parts.all(circuit.root()).get(parent.sketch().parts().indexOf(move.site()));
        double[] oldValues = parent.sketch().values();
        double[] point = old.coordinates().point(oldValues);
        double[] before = old.residuals(point);
        point[Parts.offset(circuit, site)] += 0.01;
        double[] after = old.residuals(point);
        int size = target.size();
        IntFunction<Double> effect = i -> Math.abs(after[i] - before[i]) + Math.abs(after[size + i] - before[size + i]);
        int most = IntStream.range(0, size)
                .boxed()
                .max(Comparator.comparing(effect::apply))
                .orElse(0);
        double omega = target.spectrum().omega(most);
        starts.put(
                added,
                omega,
                circuit.impedance(site, new Complex(0, omega), oldValues).abs(),
                values);
    }
}
