package org.argand.battery.internal;

import java.util.List;
import org.argand.analysis.trend.Variable;
import org.argand.core.Value;

/** A named number that describes a cell. */
record Term(String key, String label, Value.Quantity quantity) {
    /** The same term of many cells as one variable. */
    static Variable variable(List<Term> series) {
        Term first = series.getFirst();
        return Variable.of(
                first.key,
                first.label,
                first.quantity.unit(),
                series.stream().mapToDouble(term -> term.quantity.value()).toArray());
    }

    /** The term without a value. */
    Term blank() {
        return new Term(key, label, Value.of(Double.NaN, quantity.unit()));
    }
}
