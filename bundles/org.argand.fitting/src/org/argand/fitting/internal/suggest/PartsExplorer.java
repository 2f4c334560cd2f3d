package org.argand.fitting.internal.suggest;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.argand.fitting.internal.anatomy.SpectrumShape;

/**
 * A best-first search among the circuits that are built from physical parts. It fits the common ones, and then keeps
 * varying the best circuit that it has not yet varied, until the few best have all been varied or its work limit is reached.
 */
final class PartsExplorer {
    private static final int LEADERS = 5;
    private static final int WORK = 4000;

    /** An implausible circuit is often one step from a sound one, so it is kept, with a penalty of this many parameters. */
    private static final double SETBACK = 1.5;

    private final TrialPool pool;
    private final Repertoire repertoire;
    private final Moves moves;
    private final SpectrumShape data;
    private final Appraiser appraiser;
    private final Map<String, Boolean> admitted = new HashMap<>();
    private final Set<String> varied = new HashSet<>();

    PartsExplorer(TrialPool pool, Repertoire repertoire, SpectrumShape data, Appraiser appraiser) {
        this.pool = pool;
        this.repertoire = repertoire;
        this.data = data;
        this.appraiser = appraiser;
        moves = repertoire.partMoves();
        pool.sow(repertoire.seeds(data), parameters -> parameters + 2);
    }

    void explore(Yardstick yardstick) {
        int limit = pool.work() + WORK;
        Map<FittedTopology, Double> merits = new IdentityHashMap<>();
        Comparator<FittedTopology> byMerit = Comparator.comparingDouble(
                trial -> merits.computeIfAbsent(trial, key -> yardstick.merit(key, appraiser.of(key))));
        while (pool.work() < limit) {
            Optional<FittedTopology> next = pool.byBic().stream()
                    .sorted(byMerit)
                    .limit(4L * LEADERS)
                    .sorted(Comparator.comparingDouble(trial -> yardstick.merit(trial, appraiser.of(trial))
                            + (appraiser.of(trial).sense() == Appraiser.Sense.SOUND ? 0 : SETBACK)))
                    .limit(LEADERS)
                    .filter(trial -> !varied.contains(trial.sketch().shape()))
                    .findFirst();
            if (next.isEmpty()) {
                return;
            }
            if (!pool.deepen(next.get())) {
                varied.add(next.get().sketch().shape());
                pool.vary(next.get(), moves, this::isWanted);
            }
        }
    }

    private boolean isWanted(Topology sketch) {
        return !varied.contains(sketch.shape())
                && admitted.computeIfAbsent(sketch.shape(), shape -> repertoire.admits(sketch, data));
    }
}
