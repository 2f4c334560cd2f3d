package org.argand.battery.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.argand.core.Notice;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.fitting.CircuitChoice;
import org.argand.fitting.FitResult;

/**
 * What the choice of a model adds to the uncertainty of its terms. A fit's own errors assume that its model is right, but
 * a Warburg in place of a CPE, say, may fit as well and move a resistance by many of them.
 *
 * @param fits those of the other models that the data do not rule out
 */
record Rivals(CellFit chosen, List<CellFit> fits) {
    /** The share by which rivals may move a resistance before the user must know. */
    private static final double NOTABLE = 0.25;

    /** The chosen fit's terms, with their errors widened. */
    List<CellQuantity> terms() {
        return chosen.terms().stream()
                .map(term ->
                        term.with(read(fit -> fit.term(term.key()).orElse(term).quantity())))
                .toList();
    }

    /** Any magnitude of the chosen fit, with its error widened as by {@link CircuitChoice#read}. */
    Value.Quantity read(Function<CellFit, Value.Quantity> reading) {
        Map<FitResult, CellFit> cells = new HashMap<>(Map.of(chosen.fit(), chosen));
        fits.forEach(rival -> cells.put(rival.fit(), rival));
        return CircuitChoice.against(
                        chosen.fit(), fits.stream().map(CellFit::fit).toList())
                .read(fit -> reading.apply(Objects.requireNonNull(cells.get(fit))));
    }

    /**
     * A warning if a rival disagrees on the ohmic resistance or on the sum of the arcs. How they share that sum out is
     * often open, and the errors say so.
     */
    Optional<Notice> warning() {
        for (String key : List.of(CellQuantity.OHMIC, CellQuantity.ARCS)) {
            CellQuantity own = chosen.term(key).orElseThrow();
            for (CellFit rival : fits) {
                double other = rival.term(key).orElseThrow().value();
                if (Math.abs(other - own.value()) > Math.max(2 * own.quantity().stderr(), NOTABLE * own.value())) {
                    return Optional.of(Notice.warning(
                            own.label() + ": the model " + rival.model().text()
                                    + " fits about as well, and gives " + Si.format(other, Unit.OHM, 3)
                                    + ". The error allows for that; measure a wider range to tell them apart."));
                }
            }
        }
        return Optional.empty();
    }
}
