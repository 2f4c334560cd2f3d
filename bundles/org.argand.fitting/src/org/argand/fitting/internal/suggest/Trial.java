package org.argand.fitting.internal.suggest;

import java.util.Comparator;

/** A topology with the best values found for it so far. */
record Trial(Sketch sketch, double chi2, double bic) {
    static final Comparator<Trial> BEST_FIRST =
            Comparator.comparingDouble(Trial::bic).thenComparing(trial -> trial.sketch.shape());
}
