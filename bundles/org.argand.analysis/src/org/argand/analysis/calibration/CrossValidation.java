package org.argand.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.argand.analysis.trend.Estimate;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Parallel;
import org.argand.core.workflow.Context;

/**
 * The outer loop: each fold of whole groups is left out in turn, and everything, scaling and tuning included, is learnt
 * anew from the rest.
 */
final class CrossValidation {
    /** With more groups than this, several are left out at a time. */
    private static final int MOST_FOLDS = 20;

    /**
     * With so many folds, each pair of them is left out too, so that a fold's intervals owe nothing to it. Fewer leave too
     * little to tune on; with more, one fold hardly moves the others' errors, and the pairs would take too long.
     */
    private static final int FEWEST_PAIRED = 4;

    private static final int MOST_PAIRED = 10;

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
        PredictionIntervals.Miss miss() {
            return new PredictionIntervals.Miss(example.group(), estimate, estimate - example.target());
        }
    }

    /** The folds that one training leaves out, which may be the same. */
    private record Round(int first, int second) {}

    private final List<Example> examples;
    private final int folds;
    private final Trial[] trials;

    /** For each fold, the trials of a cross-validation that never saw it, by the examples' places. */
    private final List<Map<Integer, Trial>> without = new ArrayList<>();

    private final double level;
    private final DoubleSummaryStatistics targets;
    private final Estimator whole;

    CrossValidation(List<Example> examples, Function<List<Example>, Estimator> train, double level, Context context) {
        this.examples = examples;
        this.level = level;
        targets = statistics(examples);
        trials = new Trial[examples.size()];
        folds = (int) Math.min(
                MOST_FOLDS,
                examples.stream().mapToInt(Example::group).distinct().count());
        List<Round> rounds = new ArrayList<>();
        for (int fold = 0; fold < folds; fold++) {
            without.add(new ConcurrentHashMap<>());
            for (int other = folds >= FEWEST_PAIRED && folds <= MOST_PAIRED ? 0 : fold; other <= fold; other++) {
                rounds.add(new Round(other, fold));
            }
        }
        // The last round leaves nothing out, and makes the estimator that is kept.
        rounds.add(new Round(folds, folds));
        AtomicInteger done = new AtomicInteger();
        whole = Parallel.map(rounds, context.threads(), round -> {
                    context.progress().checkCancelled();
                    Optional<Estimator> estimator = play(round, train);
                    context.progress().report((double) done.incrementAndGet() / rounds.size(), "Cross-validating");
                    return estimator;
                })
                .getLast()
                .orElseThrow();
    }

    /** A pair that leaves too little to train on gives nothing. */
    private Optional<Estimator> play(Round round, Function<List<Example>, Estimator> train) {
        List<Example> rest = examples.stream()
                .filter(example -> fold(example) != round.first && fold(example) != round.second)
                .toList();
        Estimator estimator;
        try {
            estimator = train.apply(rest);
        } catch (InputException e) {
            if (round.first == round.second) {
                throw e;
            }
            return Optional.empty();
        }
        if (round.first == round.second) {
            test(estimator, rest, round.first, true).forEach((i, trial) -> trials[i] = trial);
        } else {
            without.get(round.first).putAll(test(estimator, rest, round.second, false));
            without.get(round.second).putAll(test(estimator, rest, round.first, false));
        }
        return Optional.of(estimator);
    }

    private int fold(Example example) {
        return example.group() % folds;
    }

    private static DoubleSummaryStatistics statistics(List<Example> examples) {
        return examples.stream().mapToDouble(Example::target).summaryStatistics();
    }

    /** Distance and spread cost more than the estimate, and are found only for trials that set the domain. */
    private Map<Integer, Trial> test(Estimator estimator, List<Example> training, int fold, boolean forDomain) {
        DoubleSummaryStatistics seen = statistics(training);
        int[] leftOut = IntStream.range(0, examples.size())
                .filter(i -> fold(examples.get(i)) == fold)
                .toArray();
        boolean beyond = Arrays.stream(leftOut)
                .mapToDouble(i -> examples.get(i).target())
                .allMatch(target -> target < seen.getMin() || target > seen.getMax());
        Map<Integer, Trial> tested = new HashMap<>();
        for (int i : leftOut) {
            Complex[] z = estimator.sample(examples.get(i).curve());
            tested.put(
                    i,
                    new Trial(
                            examples.get(i),
                            estimator.predict(z),
                            seen.getAverage(),
                            forDomain ? estimator.distance(z) : Double.NaN,
                            forDomain ? estimator.spread(z) : Double.NaN,
                            beyond));
        }
        return tested;
    }

    /** Of the estimates as they came. Holding them within what is possible must not make a poor estimator look usable. */
    double meanError() {
        return Arrays.stream(trials)
                .mapToDouble(trial -> Math.abs(trial.miss().error()))
                .average()
                .orElseThrow();
    }

    Estimator estimator() {
        return whole;
    }

    /** The trials that stand for use within the calibrated range; all, if fewer than two groups do. */
    private static List<Trial> typical(List<Trial> all) {
        List<Trial> within = all.stream().filter(trial -> !trial.beyond).toList();
        return within.stream()
                                .mapToInt(trial -> trial.example.group())
                                .distinct()
                                .count()
                        < 2
                ? all
                : within;
    }

    private List<Trial> typical() {
        return typical(List.of(trials));
    }

    PredictionIntervals intervals() {
        return intervals(typical());
    }

    private PredictionIntervals intervals(List<Trial> from) {
        return PredictionIntervals.from(
                from.stream().map(Trial::miss).toList(), targets.getMin(), targets.getMax(), level);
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

    /** The intervals that a calibration on the other folds alone would give. */
    private PredictionIntervals intervalsWithout(int fold) {
        return intervals(typical(IntStream.range(0, trials.length)
                .filter(i -> fold(examples.get(i)) != fold)
                .mapToObj(i -> without.get(fold).getOrDefault(i, trials[i]))
                .toList()));
    }

    /** Each example's result while its fold was left out. */
    List<Calibrator.LeftOut> results(Groups groups, String target) {
        List<PredictionIntervals> intervals =
                IntStream.range(0, folds).mapToObj(this::intervalsWithout).toList();
        List<Calibrator.LeftOut> results = new ArrayList<>();
        for (Trial trial : trials) {
            Estimate estimate = intervals.get(fold(trial.example)).around(target, trial.estimate, trial.beyond);
            results.add(new Calibrator.LeftOut(
                    groups.names().get(results.size()), trial.example.target(), estimate, trial.guess));
        }
        return results;
    }
}
