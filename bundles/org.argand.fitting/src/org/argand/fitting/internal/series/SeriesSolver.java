package org.argand.fitting.internal.series;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Parallel;
import org.argand.core.Spectrum;
import org.argand.core.UsageException;
import org.argand.fitting.internal.solve.Coordinates;
import org.argand.fitting.internal.solve.Descent;
import org.argand.fitting.internal.solve.Minimum;
import org.argand.fitting.internal.solve.Uncertainty;
import org.argand.fitting.internal.spectrum.FitSpecification;
import org.argand.fitting.internal.spectrum.Objective;
import org.argand.fitting.internal.spectrum.Rules;
import org.argand.fitting.internal.spectrum.Search;
import org.argand.fitting.internal.spectrum.Solution;
import org.argand.fitting.internal.spectrum.Solver;

/** Fits each spectrum by itself, makes neighbours agree on what the parameters mean, and then joins the shared ones. */
public final class SeriesSolver {
    private static final int JOINT_ROUNDS = 4;
    /**
     * Where the circuit leaves a systematic misfit, χ² does not tell which minimum is true. One that avoids a jump may then cost
     * this many times as much, which is 1.5 times the rms.
     */
    private static final double PRICE_OF_MEANING = 2.25;
    /** Steps count up to this, a factor of about 20. A jump is as far as one such step. */
    private static final double FAR = 3;

    /** One spectrum's part of the answer. */
    public record Member(Solution solution, Uncertainty uncertainty, int degreesOfFreedom) {}

    private final FitSpecification plan;
    private final int threads;
    private final List<Solution> solutions;

    private SeriesSolver(FitSpecification plan, List<Solution> solutions, int threads) {
        this.plan = plan;
        this.threads = threads;
        this.solutions = new ArrayList<>(solutions);
    }

    public static List<Member> solve(
            FitSpecification plan, List<Spectrum> spectra, Collection<String> sharedNames, int threads) {
        int[] shared = coordinates(plan.rules(), sharedNames);
        List<Solution> alone = new ArrayList<>();
        Parallel.stream(
                spectra.iterator(), Math.min(threads, spectra.size()), spectrum -> alone(plan, spectrum), solution -> {
                    alone.add(solution);
                    plan.progress()
                            .report(
                                    0.8 * alone.size() / spectra.size(),
                                    "Fitted " + alone.size() + " of " + spectra.size());
                });
        if (alone.isEmpty()) {
            return List.of();
        }
        SeriesSolver solver = new SeriesSolver(plan, alone, threads);
        solver.align();
        return ParameterJumps.named(
                shared.length == 0
                        ? solver.solutions.stream()
                                .map(each -> new Member(
                                        each,
                                        each.objective().uncertainty(each.minimum()),
                                        each.objective().degreesOfFreedom()))
                                .toList()
                        : solver.join(shared));
    }

    /**
     * The coordinates of the named parameters, in rising order.
     *
     * @throws UsageException if one is unknown or not free
     */
    private static int[] coordinates(Rules rules, Collection<String> names) {
        Coordinates coordinates = rules.coordinates();
        for (String name : names) {
            if (!coordinates.variable(rules.circuit().indexOf(name)).isFree()) {
                throw new UsageException(name + " is fixed or tied, so it cannot be shared as well");
            }
        }
        return names.stream()
                .mapToInt(name -> coordinates.coordinateOf(rules.circuit().indexOf(name)))
                .distinct()
                .sorted()
                .toArray();
    }

    private static Solution alone(FitSpecification plan, Spectrum spectrum) {
        try {
            return Solver.solve(plan, spectrum);
        } catch (InputException e) {
            throw new InputException(spectrum.origin().name() + ": " + e.getMessage(), e);
        }
    }

    /**
     * Follows the solution of a few spectra outward through the series, and keeps the chain that costs least. Along a
     * chain each spectrum takes the minimum next to its neighbour's, unless its own is significantly lower.
     */
    private void align() {
        int count = solutions.size();
        List<Solution> best = solutions;
        double leastRoughness = Double.POSITIVE_INFINITY;
        for (int anchor : IntStream.of(count / 2, 0, count - 1, count / 4, 3 * count / 4)
                .distinct()
                .toArray()) {
            List<Solution> chain = new ArrayList<>(solutions);
            for (int m = anchor + 1; m < count; m++) {
                chain.set(m, continued(solutions.get(m), chain.get(m - 1)));
            }
            for (int m = anchor - 1; m >= 0; m--) {
                chain.set(m, continued(solutions.get(m), chain.get(m + 1)));
            }
            double roughness = roughness(chain);
            if (roughness < leastRoughness) {
                best = chain;
                leastRoughness = roughness;
            }
        }
        Collections.copy(solutions, Identities.kept(best));
    }

    /** The deviance of all fits, in which a systematic misfit counts as one observation, plus the steps between neighbours. */
    private double roughness(List<Solution> chain) {
        double sum = 0;
        for (int m = 0; m < chain.size(); m++) {
            Objective objective = chain.get(m).objective();
            Minimum minimum = chain.get(m).minimum();
            double weight = objective.isSystematic(solutions.get(m).minimum()) ? 1 : objective.degreesOfFreedom();
            sum += weight * Math.log(minimum.cost() + objective.negligibleCost());
            sum += m == 0 ? 0 : distance(minimum, chain.get(m - 1).minimum());
        }
        return sum;
    }

    private static double distance(Minimum first, Minimum second) {
        return IntStream.range(0, first.point().length)
                .mapToDouble(k -> Math.min(FAR, Math.abs(first.point()[k] - second.point()[k])))
                .sum();
    }

    private static Solution continued(Solution own, Solution neighbour) {
        Objective objective = own.objective();
        Minimum reached = objective.descend(neighbour.minimum().point().clone());
        Minimum next = new Minimum(objective.ordered(reached.point()), reached.cost());
        double rise = next.cost() - own.minimum().cost();
        double chance = objective.insignificantRise(own.minimum());
        double gain = distance(own.minimum(), neighbour.minimum()) - distance(next, neighbour.minimum());
        if (rise < -chance || rise <= chance && gain > 0.01) {
            return own.movedTo(next);
        }
        if (gain > FAR
                && next.cost() < PRICE_OF_MEANING * own.minimum().cost()
                && objective.isSystematic(own.minimum())) {
            return own.movedTo(next)
                    .with(Notice.info("Fitted by itself, this spectrum has a somewhat lower χ², at values that mean"
                            + " something else. The fit that continues the series was kept."));
        }
        return own;
    }

    private List<Member> join(int[] shared) {
        List<Objective> objectives = solutions.stream().map(Solution::objective).toList();
        List<double[]> points =
                solutions.stream().map(each -> each.minimum().point()).toList();
        for (int round = 1; ; round++) {
            SharedProblem problem = new SharedProblem(objectives, shared, points);
            double[] common = problem.start();
            new Descent(problem).minimise(common, 1e-10, 100);
            problem.cost(common);
            List<Integer> members = IntStream.range(0, points.size()).boxed().toList();
            points = Parallel.map(members, threads, m -> searched(objectives.get(m), problem.point(m), shared));
            List<double[]> found = points;
            if (round == JOINT_ROUNDS || members.stream().allMatch(m -> found.get(m) == problem.point(m))) {
                return members(problem, shared);
            }
        }
    }

    /** With the shared values held, a spectrum may have a lower minimum elsewhere. The same array if it has none. */
    private double[] searched(Objective objective, double[] point, int[] shared) {
        Coordinates coordinates = objective.coordinates();
        double[] values = coordinates.values(point);
        Rules held = plan.rules();
        for (int k : shared) {
            held = held.fix(coordinates.variable(coordinates.parameter(k)).name(), values[coordinates.parameter(k)]);
        }
        Objective rest = new Objective(held, objective.target(), plan.progress());
        double[] own = rest.coordinates().point(values);
        Minimum current = new Minimum(own, rest.problem().cost(own));
        double[] best = own;
        if (plan.searching() && rest.isSystematic(current)) {
            Minimum found = new Search(rest, new SplittableRandom(plan.seed()))
                    .run()
                    .minima()
                    .getFirst();
            best = found.cost() < current.cost() - rest.insignificantRise(current) ? found.point() : own;
        }
        return best == own ? point : coordinates.point(rest.coordinates().values(rest.matched(best, own)));
    }

    /** A member's errors follow from its own JᵀJ plus what all others tell about the shared block. */
    private List<Member> members(SharedProblem problem, int[] shared) {
        int count = solutions.size();
        List<double[][]> information =
                IntStream.range(0, count).mapToObj(problem::information).toList();
        double[][] total = new double[shared.length][shared.length];
        double cost = 0;
        int freedom = (count - 1) * shared.length;
        for (int m = 0; m < count; m++) {
            Objective objective = solutions.get(m).objective();
            cost += objective.problem().cost(problem.point(m));
            freedom += objective.degreesOfFreedom();
            for (int s = 0; s < shared.length; s++) {
                for (int t = 0; t < shared.length; t++) {
                    total[s][t] += information.get(m)[s][t];
                }
            }
        }
        List<Member> members = new ArrayList<>();
        for (int m = 0; m < count; m++) {
            Objective objective = solutions.get(m).objective();
            double[] point = problem.point(m);
            double[][] normal = objective.normal(point);
            for (int s = 0; s < shared.length; s++) {
                for (int t = 0; t < shared.length; t++) {
                    normal[shared[s]][shared[t]] += total[s][t] - information.get(m)[s][t];
                }
            }
            members.add(new Member(
                    solutions
                            .get(m)
                            .movedTo(new Minimum(point, objective.problem().cost(point))),
                    new Uncertainty(
                            objective.coordinates(),
                            point,
                            normal,
                            Math.sqrt(cost / freedom),
                            objective.target().noiseFloor()),
                    freedom));
        }
        return members;
    }
}
