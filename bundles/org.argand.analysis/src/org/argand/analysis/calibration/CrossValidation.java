package org.argand.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.argand.analysis.trend.Estimate;
import org.argand.core.Complex;
import org.argand.core.Parallel;
import org.argand.core.workflow.Context;

/**
 * The outer loop: each fold of whole groups is left out in turn, and everything, scaling and tuning included, is learnt
 * anew from the rest.
 */
final class CrossValidation {
    /** With more groups than this, several are left out at a time. */
    private static final int MOST_FOLDS = 20;

    /** A spectrum is foreign at this multiple of the distance, or spread, within which 95 % of the left-out ones lay. */
    private static final double MARGIN = 1.5;

    private static final double LEAST_DISTANCE_LIMIT = 0.02;

    /**
     * One spectrum while it was left out.
     *
     * @param beyond whether its whole group lay past the range of the others, as the coldest of several temperatures does
     */
    private record Trial(
            Example example, double estimate, double guess, double distance, double spread, boolean beyond) {
        Intervals.Miss miss() {
            return new Intervals.Miss(example.group(), estimate, estimate - example.target());
        }
    }

    private final Trial[] trials;
    private final double level;
    private final DoubleSummaryStatistics targets;
    private final Estimator whole;

    CrossValidation(List<Example> examples, Function<List<Example>, Estimator> train, double level, Context context) {
        this.level = level;
        targets = statistics(examples);
        trials = new Trial[examples.size()];
        int folds = (int) Math.min(
                MOST_FOLDS,
                examples.stream().mapToInt(Example::group).distinct().count());
        AtomicInteger done = new AtomicInteger();
        // The last round leaves nothing out, and makes the estimator that is kept.
        whole = Parallel.map(IntStream.rangeClosed(0, folds).boxed().toList(), context.threads(), fold -> {
                    context.progress().checkCancelled();
                    List<Example> rest = examples.stream()
                            .filter(example -> example.group() % folds != fold)
                            .toList();
                    Estimator estimator = train.apply(rest);
                    test(
                            estimator,
                            statistics(rest),
                            examples,
                            IntStream.range(0, examples.size())
                                    .filter(i -> examples.get(i).group() % folds == fold)
                                    .toArray());
                    context.progress().report(done.incrementAndGet() / (folds + 1.0), "Cross-validating");
                    return estimator;
                })
                .getLast();
    }

    private static DoubleSummaryStatistics statistics(List<Example> examples) {
        return examples.stream().mapToDouble(Example::target).summaryStatistics();
    }

    private void test(Estimator estimator, DoubleSummaryStatistics seen, List<Example> examples, int[] leftOut) {
        boolean beyond = Arrays.stream(leftOut)
                .mapToDouble(i -> examples.get(i).target())
                .allMatch(target -> target < seen.getMin() || target > seen.getMax());
        for (int i : leftOut) {
            Complex[] z = estimator.sample(examples.get(i).curve());
            trials[i] = new Trial(
                    examples.get(i),
                    estimator.predict(z),
                    seen.getAverage(),
                    estimator.distance(z),
                    estimator.spread(z),
                    beyond);
        }
    }

    Estimator estimator() {
        return whole;
    }

    /** The trials that stand for use within the calibrated range; all, if fewer than two groups do. */
    private List<Trial> typical() {
        List<Trial> within =
                Arrays.stream(trials).filter(trial -> !trial.beyond).toList();
        return within.stream()
                                .mapToInt(trial -> trial.example.group())
                                .distinct()
                                .count()
                        < 2
                ? List.of(trials)
                : within;
    }

    Intervals intervals() {
        return intervals(typical());
    }

    private Intervals intervals(List<Trial> from) {
        return Intervals.from(from.stream().map(Trial::miss).toList(), targets.getMin(), targets.getMax(), level);
    }

    double distanceLimit() {
        return Math.max(LEAST_DISTANCE_LIMIT, limit(Trial::distance, whole::distance));
    }

    /** Members that differ by less than the usual error say nothing against a spectrum. */
    double spreadLimit() {
        double error = typical().stream()
                .mapToDouble(trial -> Math.abs(trial.miss().error()))
                .average()
                .orElseThrow();
        return Math.max(error, limit(Trial::spread, whole::spread));
    }

    /** A limit that the left-out spectra mostly kept, and that those of the calibration all keep. */
    private double limit(ToDoubleFunction<Trial> leftOut, ToDoubleFunction<Complex[]> own) {
        return Arrays.stream(trials)
                .map(trial -> whole.sample(trial.example.curve()))
                .mapToDouble(own)
                .reduce(
                        MARGIN
                                * StatUtils.percentile(
                                        typical().stream().mapToDouble(leftOut).toArray(), 95),
                        Math::max);
    }

    /** Each example's result, with an interval made from the errors of the other folds alone. */
    List<Calibrator.LeftOut> results(Groups groups) {
        List<Trial> typical = typical();
        Intervals[] without = new Intervals[MOST_FOLDS];
        List<Calibrator.LeftOut> results = new ArrayList<>();
        for (Trial trial : trials) {
            int fold = trial.example.group() % MOST_FOLDS;
            if (without[fold] == null) {
                without[fold] = intervals(typical.stream()
                        .filter(other -> other.example.group() % MOST_FOLDS != fold)
                        .toList());
            }
            double half = without[fold].halfWidth(trial.estimate);
            Estimate estimate =
                    new Estimate(trial.estimate, trial.estimate - half, trial.estimate + half, trial.beyond);
            results.add(new Calibrator.LeftOut(
                    groups.names().get(results.size()), trial.example.target(), estimate, trial.guess));
        }
        return results;
    }
}
