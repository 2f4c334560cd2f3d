package org.argand.fitting.internal.suggest;

import java.util.Comparator;

/** A topology with the best values found for it so far. */
record FittedTopology(Topology sketch, double chi2, double bic) {
    static final Comparator<FittedTopology> BEST_FIRST =
            Comparator.comparingDouble(FittedTopology::bic).thenComparing(trial -> trial.sketch.shape());
}
