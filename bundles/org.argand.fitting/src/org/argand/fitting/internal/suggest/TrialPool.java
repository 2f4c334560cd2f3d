package org.argand.fitting.internal.suggest;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.argand.core.Parallel;
import org.argand.core.workflow.Context;

/**
 * Every topology that a search has tried, each with its best values, and the steps that add to them. Work is counted as
 * the sum of the parameters of the circuits fitted, and not timed, so the answer is the same on any machine.
 */
final class TrialPool {
    private final CandidateFitter bench;
    private final Moves idealising;
    private final int mostParameters;
    private final Context context;
    private final Map<String, FittedTopology> trials = new HashMap<>();
    private final SortedSet<FittedTopology> ranked = new TreeSet<>(FittedTopology.BEST_FIRST);
    private final Set<String> searched = new HashSet<>();
    private final Set<String> attempted = new HashSet<>();
    private int work;

    TrialPool(CandidateFitter bench, Moves idealising, int mostParameters, Context context) {
        this.bench = bench;
        this.idealising = idealising;
        this.mostParameters = mostParameters;
        this.context = context;
    }

    /** The lowest BIC first. It follows later steps. */
    Collection<FittedTopology> byBic() {
        return ranked;
    }

    int work() {
        return work;
    }

    /** Fits those circuits that are new, with a number of descents that depends on their parameters. */
    void sow(List<Topology> seeds, IntUnaryOperator descents) {
        Map<String, Topology> fresh = new LinkedHashMap<>();
        seeds.stream()
                .filter(seed -> seed.parameters() <= mostParameters && !searched.contains(seed.shape()))
                .forEach(seed -> fresh.putIfAbsent(seed.shape(), seed));
        keep(Parallel.map(
                List.copyOf(fresh.values()),
                context.threads(),
                seed -> bench.search(seed, descents.applyAsInt(seed.parameters()))));
    }

    /** Looks for a lower minimum of a circuit, unless that has been done; and says whether it looked. */
    boolean deepen(FittedTopology trial) {
        if (!searched.add(trial.sketch().shape())) {
            return false;
        }
        work += 5 * trial.sketch().parameters();
        keep(List.of(bench.search(trial.sketch(), 2 * trial.sketch().parameters())));
        return true;
    }

    /** Tries the wanted neighbours of a circuit, each starting from its values. */
    void vary(FittedTopology parent, Moves moves, Predicate<Topology> wanted) {
        context.progress().report(1 - Math.exp(-work / 1e4), trials.size() + " circuits tried");
        List<Moves.Move> open = moves.from(parent.sketch()).stream()
                .filter(move -> move.result().parameters() <= mostParameters && wanted.test(move.result()))
                .filter(move -> !attempted.contains(step(parent, move)))
                .toList();
        open.forEach(move -> attempted.add(step(parent, move)));
        work += open.stream().mapToInt(move -> move.result().parameters()).sum();
        keep(Parallel.map(open, context.threads(), move -> bench.attempt(move, parent)));
    }

    private static String step(FittedTopology parent, Moves.Move move) {
        return parent.sketch().shape() + ">" + move.result().shape();
    }

    private void keep(List<FittedTopology> found) {
        for (FittedTopology each : found) {
            FittedTopology trial = bench.trial(idealising.idealised(each.sketch()), each.chi2());
            FittedTopology old = trials.get(trial.sketch().shape());
            if (Double.isFinite(trial.chi2()) && (old == null || trial.chi2() < old.chi2())) {
                if (old != null) {
                    ranked.remove(old);
                }
                trials.put(trial.sketch().shape(), trial);
                ranked.add(trial);
            }
        }
    }
}
