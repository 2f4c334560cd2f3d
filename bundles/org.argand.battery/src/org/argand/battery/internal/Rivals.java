package org.argand.battery.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.argand.core.Notice;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.Value;

/**
 * What the choice of a model adds to the uncertainty of its terms. A fit's own errors assume that its model is right, but
 * a Warburg in place of a CPE, say, may fit as well and move a resistance by many of them.
 *
 * @param fits those of the other models that the data do not rule out
 */
record Rivals(List<CellFit> fits) {
    /** A resistance gets a warning if a rival moves it by this share, and by twice its own error. */
    private static final double NOTABLE = 0.03;

    /** A rival's value of a term. */
    private record Other(CellModel model, double value) {}

    /** The term, with its largest distance from a rival's added to its error in quadrature. */
    Term widened(Term term) {
        Value.Quantity own = term.quantity();
        double shift = farthest(term).map(other -> other.value - own.value()).orElse(0.0);
        return new Term(term.key(), term.label(), Value.of(own.value(), own.unit(), Math.hypot(own.stderr(), shift)));
    }

    /** A warning if the term is a resistance that depends much on the choice. */
    Optional<Notice> warning(Term term) {
        Value.Quantity own = term.quantity();
        return farthest(term)
                .filter(other -> own.unit().equals(Unit.OHM)
                        && Math.abs(other.value - own.value()) > Math.max(2 * own.stderr(), NOTABLE * own.value()))
                .map(other -> Notice.warning(term.label() + ": the model " + other.model.text()
                        + " fits about as well, and gives " + Si.format(other.value, Unit.OHM)
                        + ". The error allows for that; measure a wider range to tell them apart."));
    }

    private Optional<Other> farthest(Term term) {
        return fits.stream()
                .flatMap(rival -> rival.terms().stream()
                        .filter(same -> same.key().equals(term.key()))
                        .map(same -> new Other(rival.model(), same.quantity().value())))
                .max(Comparator.comparingDouble(
                        other -> Math.abs(other.value - term.quantity().value())));
    }
}
