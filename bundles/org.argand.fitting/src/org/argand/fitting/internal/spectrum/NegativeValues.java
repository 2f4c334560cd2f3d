package org.argand.fitting.internal.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.circuit.Node;
import org.argand.core.Notice;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.circuit.FittedCircuit.Status;
import org.argand.fitting.internal.solve.Coordinates;
import org.argand.fitting.internal.solve.FitVariable;
import org.argand.fitting.internal.solve.Minimum;
import org.argand.fitting.internal.solve.Uncertainty;

/**
 * Finds out whether a fit suffers from keeping its resistances positive. Each resistance is made negative in turn, and
 * each arc as a whole, and a short search follows. That is done only for a fit that is poor or has lost a resistance.
 */
public final class NegativeValues {
    /** The descents for each trial. */
    private static final int ATTEMPTS = 10;
    /** Any further freedom helps a wrong circuit a little. A negative value must leave at most this share of the cost. */
    private static final double CLEARLY_BETTER = 1 / 3.0;
    /** A negative value counts if it is so many standard errors below 0. */
    private static final double SIGNIFICANT = 4;

    private record Trial(int[] turned, Objective objective, Minimum minimum) {}

    private final Objective objective;
    private final Circuit circuit;
    private final Uncertainty uncertainty;
    private final Minimum minimum;
    private final long seed;

    public NegativeValues(Objective objective, Uncertainty uncertainty, long seed) {
        this.objective = objective;
        this.uncertainty = uncertainty;
        this.seed = seed;
        circuit = objective.rules.circuit();
        minimum = new Minimum(uncertainty.point(), objective.problem().cost(uncertainty.point()));
    }

    /** Whether a fit misses the data, or has lost a parameter, so that there may be {@link #advice}. */
    public static boolean areWorthTrying(Objective objective, Minimum minimum, Uncertainty uncertainty) {
        boolean lost = false;
        for (int i = 0; i < objective.coordinates().count(); i++) {
            lost |= uncertainty.status(i) != Status.FREE;
        }
        double rms = rms(objective, minimum);
        return rms >= Target.RESOLUTION && (lost || rms > Diagnosis.NOTABLE_RMS) && objective.isSystematic(minimum, 1);
    }

    private static double rms(Objective objective, Minimum minimum) {
        return Math.sqrt(minimum.cost() / (2 * objective.target.size())) / objective.target.scale();
    }

    /** Which values fit when negative, and the setting that allows them. */
    public Optional<Notice> advice() {
        boolean poor = rms(objective, minimum) > Diagnosis.NOTABLE_RMS && objective.isSystematic(minimum);
        Trial best = null;
        for (int[] turned : candidates()) {
            if ((poor || uncertainty.status(turned[0]) != Status.FREE)
                    && Arrays.stream(turned).allMatch(this::isUnruled)) {
                Trial trial = trial(turned);
                // Of like arcs that fit alike the later is named, since loops are slow.
                double margin = best == null || turned.length > best.turned.length ? 0.99 : 1.01;
                if ((best == null || trial.minimum.cost() < margin * best.minimum.cost()) && isConvincing(trial)) {
                    best = trial;
                }
            }
        }
        return Optional.ofNullable(best).map(this::describe);
    }

    /** Each resistance alone, and with the capacitance of its arc. */
    private List<int[]> candidates() {
        List<int[]> candidates = new ArrayList<>();
        IntStream.range(0, circuit.parameters().size())
                .filter(i -> circuit.parameters().get(i).unit().equals(Unit.OHM))
                .forEach(i -> candidates.add(new int[] {i}));
        for (Node node : Parts.all(circuit.root())) {
            if (Parts.isArc(Parts.shape(node))) {
                int[] own = Parts.parameters(circuit, node);
                candidates.add(new int[] {own[own.length - 1], own[0]});
            }
        }
        return candidates;
    }

    /** Whether a parameter could be negative, and the user has said nothing of it. */
    private boolean isUnruled(int parameter) {
        FitVariable variable = objective.rules.variables().get(parameter);
        return variable.isFree()
                && variable.limits().min() == 0
                && Double.isInfinite(variable.limits().max())
                && objective.rules.variables().stream().noneMatch(other -> other.master() == parameter)
                && objective.rules.constraints().stream()
                        .allMatch(constraint -> constraint.powers()[parameter] == 0)
                && circuit.lowestValue(parameter) < 0;
    }

    private Trial trial(int[] turned) {
        List<FitVariable> variables = new ArrayList<>(objective.rules.variables());
        double[] values = uncertainty.values();
        for (int i : turned) {
            variables.set(i, variables.get(i).within(Double.NEGATIVE_INFINITY, 0));
            values[i] = uncertainty.status(i) == Status.AT_BOUND ? uncertainty.stderr(i) : values[i];
        }
        Objective other = new Objective(
                new Rules(circuit, variables, objective.rules.constraints()), objective.target, objective.progress);
        Search search = new Search(other, new SplittableRandom(seed));
        search.descend(values);
        return new Trial(turned, other, search.run(ATTEMPTS).minima().getFirst());
    }

    private boolean isConvincing(Trial trial) {
        int resistance = trial.turned[0];
        double needed = uncertainty.status(resistance) == Status.AT_BOUND
                ? minimum.cost() - objective.insignificantRise(minimum)
                : CLEARLY_BETTER * minimum.cost();
        if (!(trial.minimum.cost() < needed)) {
            return false;
        }
        Uncertainty errors = trial.objective.uncertainty(trial.minimum);
        return errors.values()[resistance] < -SIGNIFICANT * errors.stderr(resistance);
    }

    private Notice describe(Trial trial) {
        Coordinates coordinates = trial.objective.coordinates();
        double[] values = coordinates.values(
                trial.objective.descend(trial.minimum.point().clone()).point());
        String bounds = Arrays.stream(trial.turned)
                .mapToObj(i -> coordinates.variable(i).name() + "=-inf:0")
                .collect(Collectors.joining(","));
        String text = "A negative " + (trial.turned.length == 1 ? "value" : "arc") + " fits better: with "
                + coordinates.variable(trial.turned[0]).describe(values[trial.turned[0]]) + ", χ² falls from "
                + chi2(uncertainty.values()) + " to " + chi2(values)
                + ". If that has a meaning for your sample, allow it with --bounds " + bounds + ".";
        return trial.minimum.cost() < CLEARLY_BETTER * minimum.cost() ? Notice.warning(text) : Notice.info(text);
    }

    private String chi2(double[] values) {
        Target target = objective.target;
        return Si.format(
                Misfit.chi2(target.spectrum, Misfit.model(circuit, values, target.spectrum.frequenciesHz())),
                Unit.NONE,
                2);
    }
}
