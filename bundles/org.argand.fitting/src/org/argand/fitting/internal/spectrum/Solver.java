package org.argand.fitting.internal.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.fit.FitOutcome;
import org.argand.core.fit.Fitter;
import org.argand.fitting.Loss;
import org.argand.fitting.Weighting;
import org.argand.fitting.internal.solve.Coordinates;
import org.argand.fitting.internal.solve.Minimum;
import org.argand.fitting.internal.solve.ScaledProblem;

/** Carries out a plan on one spectrum. */
public final class Solver {
    private static final int LEAST_POINTS = 3;
    private static final int MOST_PARAMETERS = 100;
    /** Beyond these the squares of an impedance or of its reciprocal overflow. */
    private static final double LEAST_OHM = 1e-30;

    private static final double MOST_OHM = 1e30;
    private static final int REWEIGHTINGS = 50;
    private static final double OUTLIER_WEIGHT = 0.5;
    /** The search overrules the user's start or optimiser only if it lowers the cost by more than this share. */
    private static final double CLEARLY_LOWER = 0.005;

    private final FitSpecification plan;
    private final RandomGenerator random;
    private final List<Notice> notices = new ArrayList<>();
    private List<Minimum> rivals = List.of();

    private Solver(FitSpecification plan) {
        this.plan = plan;
        random = new SplittableRandom(plan.seed());
    }

    /**
     * The fit.
     *
     * @throws InputException if the spectrum cannot be fitted
     */
    public static Solution solve(FitSpecification plan, Spectrum data) {
        int free = plan.rules().coordinates().dimension();
        if (free > MOST_PARAMETERS) {
            throw new UsageException("a fit takes at most " + MOST_PARAMETERS
                    + " free parameters, but this circuit has " + free + "; fix or tie some, or use a smaller circuit");
        }
        require(data, free, "fitting " + plan.circuit());
        return new Solver(plan).solve(data);
    }

    /** Refuses data that cannot carry so many parameters. */
    public static void require(Spectrum data, int parameters, String task) {
        int needed = Math.max(LEAST_POINTS, parameters / 2 + 1);
        if (data.size() < needed) {
            throw new InputException(task + " needs at least " + needed + " points, but there "
                    + (data.size() == 1 ? "is 1" : "are " + data.size()) + "; widen the range or unmask points");
        }
        for (int i = 0; i < data.size(); i++) {
            if (!(data.modulus(i) >= LEAST_OHM && data.modulus(i) <= MOST_OHM)) {
                throw new InputException("|Z| is " + Si.format(data.modulus(i), Unit.OHM) + " at "
                        + Si.format(data.frequencyHz(i), Unit.HERTZ) + ", which cannot be fitted; mask that point");
            }
        }
    }

    /** A fit that was made earlier, from its values. They stay as they are; only the weights are worked out again. */
    public static Solution restore(FitSpecification plan, Spectrum data, double[] values) {
        Objective objective = objective(plan, data);
        double[] point = objective.coordinates().point(values);
        if (plan.loss() != Loss.SQUARES) {
            objective = objective.on(objective.target.reweighted(
                    Reweighting.byLoss(plan.loss(), objective.residuals(point), objective.target.noiseFloor())));
        }
        return new Solution(
                data, objective, new Minimum(point, objective.problem().cost(point)), List.of(), List.of());
    }

    private static Objective objective(FitSpecification plan, Spectrum data) {
        Target target = Target.of(data.sorted(), plan.representation(), plan.weighting());
        if (plan.weighting() == Weighting.KRAMERS_KRONIG) {
            target = target.reweighted(Reweighting.byKramersKronig(target.spectrum, plan.progress()));
        }
        if (plan.loss() != Loss.SQUARES) {
            target = target.reweighted(Reweighting.byNeighbours(target));
        }
        return new Objective(plan.rules(), target, plan.progress());
    }

    private Solution solve(Spectrum data) {
        Objective objective = objective(plan, data);
        Minimum minimum = locate(objective);
        if (plan.loss() != Loss.SQUARES) {
            // Outliers may have led the first search astray, so it is repeated once they count for less.
            Objective plain = objective;
            objective = reweighted(plain, minimum.point());
            minimum = locate(objective);
            objective = reweighted(plain, minimum.point());
            minimum = new Minimum(minimum.point(), objective.problem().cost(minimum.point()));
        }
        reportOutliers(objective.target);
        double[] ordered = objective.ordered(minimum.point());
        if (ordered != minimum.point() && plan.rules().hasStarts() && plan.searching()) {
            notices.add(Notice.info(
                    "Like parts are numbered from the fastest to the slowest, whatever their start values."));
        }
        return new Solution(data, objective, new Minimum(ordered, minimum.cost()), rivals, List.copyOf(notices));
    }

    private Minimum locate(Objective objective) {
        notices.clear();
        Fitter fitter = plan.fitter();
        Minimum minimum = fitter == null || objective.coordinates().dimension() == 0
                ? bySearch(objective)
                : byFitter(objective, fitter);
        if (Double.isInfinite(minimum.cost())
                || isOpenOrShorted(objective.coordinates().values(minimum.point()))) {
            throw new InputException("circuit " + plan.circuit()
                    + " has no finite impedance other than 0 with these values; is a fixed value or a start 0?");
        }
        return minimum;
    }

    /** A value of 0 may open or short a branch, but not the whole circuit. */
    private boolean isOpenOrShorted(double[] values) {
        if (Arrays.stream(values).noneMatch(value -> value == 0)) {
            return false;
        }
        double modulus =
                plan.circuit().impedance(Complex.ofFrequency(1), values).abs();
        return modulus == 0 || Double.isInfinite(modulus);
    }

    private Minimum bySearch(Objective objective) {
        Search search = new Search(objective, random);
        Minimum chosen = null;
        if (plan.rules().hasStarts() || !plan.searching()) {
            chosen = objective.descend(start(objective));
            search.descend(objective.coordinates().values(chosen.point()));
        }
        if (chosen == null || plan.searching()) {
            Minimum found = lowest(search, objective);
            if (chosen != null && isClearlyLower(found, chosen, objective)) {
                notices.add(Notice.info(
                        "The start values lead to a poorer minimum, so the lowest one that the search found is"
                                + " given. To stay near them, choose the fitter levenberg-marquardt."));
                chosen = found;
            }
            chosen = chosen == null ? found : chosen;
        }
        Minimum last = objective.descend(chosen.point());
        if (!objective.descent().converged()
                && last.cost() < chosen.cost() * (1 - 1e-4)
                && last.cost() > objective.negligibleCost()) {
            notices.add(stalled("the cost was still falling at the limit of iterations"));
        }
        return last;
    }

    private Minimum byFitter(Objective objective, Fitter fitter) {
        ScaledProblem problem = objective.problem().startingFrom(start(objective), Search.guesses(objective));
        FitOutcome outcome = fitter.minimise(problem, new SplittableRandom(plan.seed()));
        double[] point = outcome.point().clone();
        if (point.length != problem.dimension() || Arrays.stream(point).anyMatch(Double::isNaN)) {
            throw new InputException("the fitter returned no usable point; choose another");
        }
        Arrays.setAll(point, k -> Math.clamp(point[k], problem.lower(k), problem.upper(k)));
        Minimum minimum = new Minimum(point, problem.cost(point));
        if (outcome instanceof FitOutcome.Stalled stalled) {
            notices.add(stalled(stalled.reason()));
        }
        if (plan.searching()) {
            Minimum found = lowest(new Search(objective, random), objective);
            if (isClearlyLower(found, minimum, objective)) {
                notices.add(Notice.warning(
                        "This fitter stopped at a weighted sum of squares of " + Si.format(minimum.cost(), Unit.NONE)
                                + ", but the default search reaches " + Si.format(found.cost(), Unit.NONE)
                                + ". Leave out the fitter to get that fit."));
                rivals = List.of();
            }
        }
        return minimum;
    }

    private Minimum lowest(Search search, Objective objective) {
        rivals = search.run().rivals();
        return objective.descend(search.minima().getFirst().point().clone());
    }

    private static boolean isClearlyLower(Minimum found, Minimum other, Objective objective) {
        return found.cost() + objective.negligibleCost() < other.cost() * (1 - CLEARLY_LOWER);
    }

    private static Notice stalled(String reason) {
        return Notice.warning("The fit did not converge: " + reason + ". The values are the best that it reached.");
    }

    /** The user's start values, and for the others the best of some plausible guesses. */
    private double[] start(Objective objective) {
        Coordinates coordinates = objective.coordinates();
        Starts starts = new Starts(plan.rules(), objective.target, random);
        boolean complete =
                coordinates.variables().stream().noneMatch(variable -> variable.isFree() && !variable.hasStart());
        Minimum best = null;
        for (int guess = 0; best == null || !complete && guess < 5 * coordinates.dimension(); guess++) {
            double[] values = starts.draw();
            Arrays.setAll(
                    values,
                    i -> coordinates.variable(i).hasStart()
                            ? coordinates.variable(i).start()
                            : values[i]);
            double[] point = coordinates.point(values);
            double cost = objective.problem().cost(point);
            best = best == null || cost < best.cost() ? new Minimum(point, cost) : best;
        }
        return best.point();
    }

    /** Iteratively reweighted least squares. It moves the point, and returns the weights under which that is a minimum. */
    private Objective reweighted(Objective plain, double[] point) {
        Objective current = plain;
        double moved = 1;
        for (int round = 0; round < REWEIGHTINGS && moved > 1e-6; round++) {
            double[] factors = Reweighting.byLoss(plan.loss(), plain.residuals(point), plain.target.noiseFloor());
            current = plain.on(plain.target.reweighted(factors));
            double before = current.problem().cost(point);
            moved = 1 - current.descend(point).cost() / before;
        }
        return current;
    }

    private void reportOutliers(Target robust) {
        List<String> outliers = new ArrayList<>();
        for (int i = 0; i < robust.size(); i++) {
            if (robust.trust[i] < OUTLIER_WEIGHT) {
                outliers.add(Si.format(robust.spectrum.frequencyHz(i), Unit.HERTZ));
            }
        }
        if (!outliers.isEmpty()) {
            notices.add(Notice.info((plan.loss() == Loss.SQUARES ? "The Kramers-Kronig test" : "The robust loss")
                    + " gave less than a quarter of the weight to " + outliers.size()
                    + " of "
                    + robust.size() + " points, at "
                    + String.join(", ", outliers.subList(0, Math.min(8, outliers.size())))
                    + (outliers.size() > 8 ? " and more." : ".")));
        }
    }
}
