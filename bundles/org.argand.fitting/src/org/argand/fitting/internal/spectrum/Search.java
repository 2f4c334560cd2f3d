package org.argand.fitting.internal.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.argand.circuit.Circuit;
import org.argand.circuit.Node;
import org.argand.core.internal.linear.DampedCholesky;
import org.argand.fitting.internal.solve.ConstrainedModel;
import org.argand.fitting.internal.solve.Coordinates;
import org.argand.fitting.internal.solve.Descent;
import org.argand.fitting.internal.solve.Minimum;
import org.argand.fitting.internal.solve.ResidualModel;
import org.argand.fitting.internal.solve.ScaledProblem;
import org.jspecify.annotations.Nullable;

/**
 * The search for the lowest minimum without start values: many cheap descents, of which the promising ones are finished.
 *
 * <p>Descents begin in turn from {@link Starts} for the whole circuit, and from the best fit so far with one or two parts
 * drawn anew or with two groups {@link Exchanges exchanged}. Each runs on a few points a parameter, with logarithmic
 * residuals and a loose tolerance. Only one that ends low, and where none has ended before, goes on with all points and
 * the true weights.
 *
 * <p>The effort follows the evidence. A fit that leaves only noise and needs all its parameters is accepted once a few
 * independent starts have reached it, and soonest if most have. Any other is doubted until many have, or until nothing
 * better has turned up for long.
 */
public final class Search {
    private static final int LEAST_POINTS = 24;
    private static final int POINTS_PER_PARAMETER = 3;
    private static final int MOST_POINTS = 4000;
    private static final double ROUGH_TOLERANCE = 1e-3;
    private static final int ROUGH_ITERATIONS = 50;
    private static final double FINE_TOLERANCE = 1e-5;
    private static final int FINE_ITERATIONS = 60;
    /** A descent on all points is refined if its cost is at most so many times the lowest. */
    private static final double CLOSE = 1.05;
    /** Costs that differ by less than this share belong to one minimum. */
    private static final double SAME = 1e-3;
    /** A rough descent goes on if its cost is at most so many times the lowest. */
    private static final double PROMISING = 2;

    /** Serial correlation of so many standard deviations is no proof of a misfit, but reason enough to look further. */
    private static final double SUSPICIOUS = 1;

    /** If this share of the fresh starts, which are every second one, end in one minimum, others are unlikely to exist. */
    private static final double MAJORITY = 0.7;

    private static final int MOST_ATTEMPTS = 1000;
    private static final int RIVALS = 4;

    /** How sure the search must be before it stops. */
    private enum Doubt {
        LITTLE(4, 1, 10),
        MUCH(8, 5, 18);

        private final int confirmations;
        private final int leastAttempts;
        private final int mostAttempts;

        Doubt(int confirmations, int leastAttempts, int mostAttempts) {
            this.confirmations = confirmations;
            this.leastAttempts = leastAttempts;
            this.mostAttempts = mostAttempts;
        }

        /** The descents in a row that must bring no gain. Minima multiply faster than parameters do. */
        int patience(int parameters, int confirmed) {
            int each = confirmed >= confirmations ? Math.max(leastAttempts, parameters / 2 - 1) : mostAttempts;
            return parameters * each;
        }
    }

    private final Objective objective;
    private final Coordinates coordinates;
    private final RandomGenerator random;
    private final Target thinned;
    private final Starts starts;
    private final List<Node> parts;
    private final List<int[]> exchanges;
    private final Sieve logarithmic;
    private final List<Minimum> minima = new ArrayList<>();
    private final List<Minimum> twins = new ArrayList<>();
    private @Nullable Sieve weighted;
    private Minimum best;
    private @Nullable Doubt doubt;
    private int confirmations;
    private int sinceGain;
    private int exchanged;

    public Search(Objective whole, RandomGenerator random) {
        this.random = random;
        objective = whole.target.size() > MOST_POINTS ? whole.on(whole.target.thinned(MOST_POINTS)) : whole;
        coordinates = whole.coordinates();
        Circuit circuit = whole.rules.circuit();
        thinned = whole.target.thinned(Math.max(LEAST_POINTS, POINTS_PER_PARAMETER * coordinates.dimension()));
        starts = new Starts(whole.rules, thinned, random);
        ResidualModel model =
                ConstrainedModel.of(CircuitModel.logarithmic(circuit, thinned), whole.rules.constraints(), 1);
        logarithmic = new Sieve(new Descent(new ScaledProblem(model, coordinates, whole.progress)));
        parts = Parts.all(circuit.root());
        exchanges = Exchanges.of(circuit);
        best = new Minimum(coordinates.point(starts.draw()), Double.POSITIVE_INFINITY);
    }

    /** The distinct minima found, the lowest first, each only roughly converged. There is always one. */
    public List<Minimum> minima() {
        List<Minimum> sorted = new ArrayList<>(minima.isEmpty() ? List.of(best) : minima);
        sorted.sort((a, b) -> Double.compare(a.cost(), b.cost()));
        return sorted;
    }

    /** The next lowest minima, and some ends of descents that reached the lowest cost, perhaps with quite other values. */
    public List<Minimum> rivals() {
        List<Minimum> lowest = minima();
        List<Minimum> rivals = new ArrayList<>(lowest.subList(0, Math.min(RIVALS, lowest.size())));
        rivals.addAll(twins.subList(0, Math.min(2 * RIVALS, twins.size())));
        return rivals;
    }

    /** Searches until the evidence suffices. */
    public Search run() {
        return run(MOST_ATTEMPTS);
    }

    /** As {@link #run()}, with at most so many more descents. */
    public Search run(int attempts) {
        for (int attempt = 0; attempt < attempts && !isSettled(); attempt++) {
            boolean fresh = attempt % 2 == 0 || minima.isEmpty();
            double[] values = fresh ? starts.draw() : nearBest();
            // Far from the data, or with other weights, the logarithmic residuals have other minima than the true ones.
            Sieve sieve = doubt == Doubt.MUCH && attempt % 8 >= 6 ? weighted() : logarithmic;
            double[] point = coordinates.point(values);
            double cost = sieve.descend(point);
            if (isSame(cost, best.cost())) {
                confirmations += fresh ? 1 : 0;
                twins.add(new Minimum(point, cost));
            }
            sinceGain++;
        }
        return this;
    }

    /** Descends from these values directly, with all points and the true weights. */
    public void descend(double[] values) {
        finish(coordinates.point(values));
    }

    /** A random point that is plausible for the data. */
    public static Function<RandomGenerator, double[]> guesses(Objective objective) {
        Target few = objective.target.thinned(LEAST_POINTS);
        return random -> objective.coordinates().point(new Starts(objective.rules, few, random).draw());
    }

    private boolean isSettled() {
        int dimension = coordinates.dimension();
        if (dimension == 0 || best.cost() <= objective.negligibleCost()) {
            return !minima.isEmpty();
        }
        if (sinceGain < dimension || exchanged < exchanges.size() && !minima.isEmpty()) {
            return false;
        }
        Doubt known = doubt;
        if (known == null) {
            known = minima.isEmpty() || objective.isSystematic(best, SUSPICIOUS) || hasIdleParameter()
                    ? Doubt.MUCH
                    : Doubt.LITTLE;
            doubt = known;
        }
        boolean agreed = known == Doubt.LITTLE
                && confirmations >= known.confirmations
                && confirmations >= MAJORITY * sinceGain / 2;
        return agreed || sinceGain >= known.patience(dimension, confirmations);
    }

    /** Whether the standard error of any coordinate is more than half a step. */
    private boolean hasIdleParameter() {
        int dimension = coordinates.dimension();
        DampedCholesky cholesky = new DampedCholesky(dimension);
        cholesky.decompose(objective.normal(best.point()), Double.MIN_NORMAL, new boolean[dimension]);
        for (int k = 0; k < dimension; k++) {
            double[] column = new double[dimension];
            column[k] = 1;
            cholesky.solve(column, column);
            if (!(column[k] > 0 && column[k] * best.cost() / objective.degreesOfFreedom() < 0.25)) {
                return true;
            }
        }
        return false;
    }

    private double[] nearBest() {
        double[] values = coordinates.values(best.point());
        if (exchanged < exchanges.size()) {
            exchanged++;
            return Arrays.stream(exchanges.get(exchanged - 1))
                    .mapToDouble(i -> values[i])
                    .toArray();
        }
        for (int count = random.nextInt(1, 3); count > 0; count--) {
            starts.redraw(parts.get(random.nextInt(Math.min(1, parts.size() - 1), parts.size())), values);
        }
        return values;
    }

    private Sieve weighted() {
        Sieve sieve = weighted;
        if (sieve == null) {
            sieve = new Sieve(objective.on(thinned).descent());
            weighted = sieve;
        }
        return sieve;
    }

    private static boolean isSame(double cost, double other) {
        return Math.abs(cost - other) <= SAME * Math.min(cost, other);
    }

    private double finish(double[] point) {
        double cost = objective.descent().minimise(point, ROUGH_TOLERANCE, ROUGH_ITERATIONS);
        return keep(
                point,
                cost < CLOSE * best.cost()
                        ? objective.descent().minimise(point, FINE_TOLERANCE, FINE_ITERATIONS)
                        : cost);
    }

    private double keep(double[] point, double cost) {
        if (cost == Double.POSITIVE_INFINITY) {
            return cost;
        }
        minima.removeIf(other -> cost < other.cost() && other.cost() < cost * (1 + 1e-4));
        boolean known = false;
        for (Minimum other : minima) {
            known |= other.cost() <= cost && cost < other.cost() * (1 + 1e-4);
        }
        if (!known) {
            minima.add(new Minimum(point, cost));
        }
        if (cost < best.cost()) {
            if (!isSame(cost, best.cost())) {
                doubt = null;
                twins.clear();
                confirmations = 0;
                sinceGain = 0;
                exchanged = 0;
            }
            best = new Minimum(point, cost);
        }
        return cost;
    }

    /** A rough descent, and where those before it have led. */
    private final class Sieve {
        private final Descent descent;
        private final NavigableMap<Double, Double> finalByRoughCost = new TreeMap<>();

        Sieve(Descent descent) {
            this.descent = descent;
        }

        /** The true cost that the point leads to; infinite if it is not worth finding out. */
        double descend(double[] point) {
            double lowest = finalByRoughCost.isEmpty() ? Double.NaN : finalByRoughCost.firstKey();
            double rough = descent.minimise(point, ROUGH_TOLERANCE, ROUGH_ITERATIONS, lowest);
            if (Double.isInfinite(rough) || rough > PROMISING * lowest) {
                return Double.POSITIVE_INFINITY;
            }
            Map.Entry<Double, Double> known = finalByRoughCost.ceilingEntry(rough * (1 - SAME));
            if (known != null && known.getKey() <= rough * (1 + SAME)) {
                return known.getValue();
            }
            double cost = finish(point);
            finalByRoughCost.put(rough, cost);
            return cost;
        }
    }
}
