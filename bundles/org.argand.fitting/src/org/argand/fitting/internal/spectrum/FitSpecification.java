package org.argand.fitting.internal.spectrum;

import org.argand.circuit.Circuit;
import org.argand.core.Progress;
import org.argand.core.fit.Fitter;
import org.argand.fitting.Loss;
import org.argand.fitting.Representation;
import org.argand.fitting.Weighting;
import org.jspecify.annotations.Nullable;

/**
 * Everything about a fit but the data.
 *
 * @param fitter the optimiser that the user chose; null for the search with Levenberg-Marquardt
 * @param searching whether minima other than the one next to the start are looked for
 */
public record FitSpecification(
        Rules rules,
        Weighting weighting,
        Representation representation,
        Loss loss,
        @Nullable Fitter fitter,
        boolean searching,
        long seed,
        Progress progress) {
    public Circuit circuit() {
        return rules.circuit();
    }

    public FitSpecification with(Rules other) {
        return new FitSpecification(other, weighting, representation, loss, fitter, searching, seed, progress);
    }
}
