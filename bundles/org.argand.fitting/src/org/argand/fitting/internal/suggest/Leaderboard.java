package org.argand.fitting.internal.suggest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/** The trials so far, in the order that a yardstick gives them. A trial is examined closely only when its turn comes. */
final class Leaderboard {
    record Scored(FittedTopology trial, double score, boolean examined) {}

    private final TrialPool pool;
    private final Appraiser appraiser;

    Leaderboard(TrialPool pool, Appraiser appraiser) {
        this.pool = pool;
        this.appraiser = appraiser;
    }

    Optional<FittedTopology> best(Yardstick yardstick) {
        return next(queue(yardstick), yardstick, new ArrayList<>()).map(Scored::trial);
    }

    /** All trials by their merit, which is a cheap lower limit of their score. */
    PriorityQueue<Scored> queue(Yardstick yardstick) {
        PriorityQueue<Scored> queue = new PriorityQueue<>(
                Comparator.comparingDouble(Scored::score).thenComparing(Scored::trial, FittedTopology.BEST_FIRST));
        pool.byBic().forEach(trial -> queue.add(new Scored(trial, yardstick.merit(trial, appraiser.of(trial)), false)));
        return queue;
    }

    /** Takes the trial with the lowest score from the queue. Those that may not be the answer are noted. */
    Optional<Scored> next(PriorityQueue<Scored> queue, Yardstick yardstick, List<FittedTopology> dropped) {
        while (!queue.isEmpty()) {
            Scored first = queue.remove();
            if (first.examined) {
                return Optional.of(first);
            }
            double score = yardstick.score(first.trial, appraiser.of(first.trial));
            if (Double.isFinite(score)) {
                queue.add(new Scored(first.trial, score, true));
            } else {
                dropped.add(first.trial);
            }
        }
        return Optional.empty();
    }
}
