package org.argand.fitting.internal.suggest;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.Parallel;
import org.argand.core.workflow.Context;

/**
 * A best-first search among topologies. It begins with the given circuits and the single elements, and keeps taking a
 * good one that it has not yet varied and trying all its {@link Moves}. It ends when the few best have all been varied,
 * or when its allowance of work is spent. Work is counted, not timed, so the answer is the same on any machine.
 */
final class Explorer {
    /** So many of the best must have been varied: an equivalent or a close second has other neighbours than the first. */
    private static final int LEADERS = 4;
    /** A circuit this far behind in BIC is varied only while the best still leaves more than noise. */
    private static final double FAR_BEHIND = 12;
    /** The allowance, as the sum of the parameter counts of all neighbours tried. */
    private static final int WORK = 28_000;
    /** The best few of each of so many sizes below the best circuit's are varied too. */
    private static final int SMALLER_SIZES = 5;

    private static final int LEADERS_OF_A_SIZE = 2;

    private final Bench bench;
    private final Moves moves;
    private final int mostParameters;
    private final Context context;
    private final Map<String, Trial> trials = new HashMap<>();
    private final SortedSet<Trial> ranked = new TreeSet<>(Trial.BEST_FIRST);
    private final Set<String> searched = new HashSet<>();
    private final Set<String> varied = new HashSet<>();
    private int work;

    Explorer(Bench bench, Moves moves, int mostParameters, Context context) {
        this.bench = bench;
        this.moves = moves;
        this.mostParameters = mostParameters;
        this.context = context;
    }

    /** Every topology tried, the best first. */
    List<Trial> explore(List<Sketch> seeds) {
        Map<String, Sketch> first = new LinkedHashMap<>();
        Stream.concat(moves.singles().stream(), seeds.stream())
                .filter(seed -> seed.parameters() <= mostParameters)
                .forEach(seed -> first.putIfAbsent(seed.shape(), seed));
        keep(Parallel.map(
                List.copyOf(first.values()),
                context.threads(),
                seed -> bench.search(seed, seed.parameters() * Math.max(1, seed.parameters() / 4))));
        for (Optional<Trial> next = next(); next.isPresent() && work < WORK; next = next()) {
            context.progress().report((double) work / WORK, trials.size() + " circuits tried");
            Trial parent = next.get();
            if (searched.add(parent.sketch().shape())) {
                work += 5 * parent.sketch().parameters();
                keep(List.of(bench.search(parent.sketch(), 2 * parent.sketch().parameters())));
            } else {
                vary(parent);
            }
        }
        return List.copyOf(ranked);
    }

    /** In turn a leader and the best of a smaller size. Leaders alone would only patch a wrong skeleton with more parts. */
    private Optional<Trial> next() {
        if (ranked.isEmpty()) {
            return Optional.empty();
        }
        Trial best = ranked.getFirst();
        boolean systematic = bench.isSystematic(best);
        Optional<Trial> leader = ranked.stream()
                .limit(systematic ? 3 * LEADERS : LEADERS)
                .filter(trial -> systematic || trial.bic() < best.bic() + FAR_BEHIND)
                .filter(this::isUnvaried)
                .findFirst();
        Map<Integer, List<Trial>> bySize = ranked.stream()
                .collect(Collectors.groupingBy(trial -> trial.sketch().parameters()));
        int size = best.sketch().parameters();
        Optional<Trial> smaller = IntStream.range(size - SMALLER_SIZES, size)
                .mapToObj(each -> bySize.getOrDefault(each, List.of()))
                .flatMap(ofSize -> ofSize.stream().limit(LEADERS_OF_A_SIZE))
                .filter(this::isUnvaried)
                .findFirst();
        return varied.size() % 3 == 0 ? leader.or(() -> smaller) : smaller.or(() -> leader);
    }

    private boolean isUnvaried(Trial trial) {
        return !varied.contains(trial.sketch().shape());
    }

    private void vary(Trial parent) {
        varied.add(parent.sketch().shape());
        Trial best = ranked.getFirst();
        // Once only noise is left, a circuit much larger than the best cannot win.
        int room = bench.isSystematic(best) ? mostParameters : best.sketch().parameters() + (parent == best ? 2 : 0);
        List<Moves.Move> open = moves.from(parent.sketch()).stream()
                .filter(move -> move.result().parameters() <= Math.min(room, mostParameters))
                .filter(move -> !varied.contains(move.result().shape()))
                .toList();
        work += open.stream().mapToInt(move -> move.result().parameters()).sum();
        keep(Parallel.map(open, context.threads(), move -> bench.attempt(move, parent)));
    }

    private void keep(List<Trial> found) {
        for (Trial trial : found) {
            Trial old = trials.get(trial.sketch().shape());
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
