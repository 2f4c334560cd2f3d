package org.argand.fitting.internal.suggest;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A best-first search by BIC among all topologies. It keeps taking a good one that it has not yet varied and trying all
 * its {@link Moves}. It ends when the few best have all been varied, or when its allowance of work is spent.
 */
final class FreeExplorer {
    /** The allowance of a whole search. */
    static final int THOROUGH = 24_000;

    /** That of a look around a circuit that is already good. */
    static final int BRIEF = 3000;

    /** So many of the best must have been varied: an equivalent or a close second has other neighbours than the first. */
    private static final int LEADERS = 4;

    /** A circuit this far behind in BIC is varied only while the best still leaves more than noise. */
    private static final double FAR_BEHIND = 12;

    /** The best few of each of so many sizes below the best circuit's are varied too. */
    private static final int SMALLER_SIZES = 5;

    private static final int LEADERS_OF_A_SIZE = 2;

    private final TrialPool pool;
    private final CandidateFitter bench;
    private final Moves moves;
    private final Set<String> varied = new HashSet<>();

    FreeExplorer(TrialPool pool, CandidateFitter bench, Moves moves) {
        this.pool = pool;
        this.bench = bench;
        this.moves = moves;
    }

    /** Fits the single elements, the classic families and these circuits, as far as they are no larger than so many parameters. */
    void sow(List<Topology> seeds, int mostParameters) {
        pool.sow(
                Stream.of(moves.singles(), seeds, moves.families())
                        .flatMap(List::stream)
                        .filter(seed -> seed.parameters() <= mostParameters)
                        .toList(),
                parameters -> parameters * Math.max(1, parameters / 4));
    }

    void explore(int allowance) {
        int limit = pool.work() + allowance;
        for (Optional<FittedTopology> next = next(); next.isPresent() && pool.work() < limit; next = next()) {
            if (!pool.deepen(next.get())) {
                vary(next.get());
            }
        }
    }

    private FittedTopology best() {
        return pool.byBic().iterator().next();
    }

    /** Alternates between one of the best circuits and the best smaller one. Varying only the best would add parts to a wrong structure. */
    private Optional<FittedTopology> next() {
        if (pool.byBic().isEmpty()) {
            return Optional.empty();
        }
        FittedTopology best = best();
        boolean systematic = bench.isSystematic(best);
        Optional<FittedTopology> leader = pool.byBic().stream()
                .limit(systematic ? 3 * LEADERS : LEADERS)
                .filter(trial -> systematic || trial.bic() < best.bic() + FAR_BEHIND)
                .filter(this::isUnvaried)
                .findFirst();
        Map<Integer, List<FittedTopology>> bySize = pool.byBic().stream()
                .collect(Collectors.groupingBy(trial -> trial.sketch().parameters()));
        int size = best.sketch().parameters();
        Optional<FittedTopology> smaller = IntStream.range(size - SMALLER_SIZES, size)
                .mapToObj(each -> bySize.getOrDefault(each, List.of()))
                .flatMap(ofSize -> ofSize.stream().limit(LEADERS_OF_A_SIZE))
                .filter(this::isUnvaried)
                .findFirst();
        return varied.size() % 3 == 0 ? leader.or(() -> smaller) : smaller.or(() -> leader);
    }

    private boolean isUnvaried(FittedTopology trial) {
        return !varied.contains(trial.sketch().shape());
    }

    private void vary(FittedTopology parent) {
        varied.add(parent.sketch().shape());
        FittedTopology best = best();
        // Once only noise is left, a circuit much larger than the best cannot win.
        int room = bench.isSystematic(best) ? Integer.MAX_VALUE : best.sketch().parameters() + (parent == best ? 2 : 0);
        pool.vary(parent, moves, sketch -> sketch.parameters() <= room && !varied.contains(sketch.shape()));
    }
}
