package org.argand.battery.internal;

import java.util.List;
import org.argand.analysis.trend.Variable;
import org.argand.core.Value;

/** A named number that describes a cell. */
record CellQuantity(String key, String label, Value.Quantity quantity) {
    static final String OHMIC = "r_ohmic";
    static final String ARCS = "r_arcs";

    /** The same term of many cells as one variable. */
    static Variable variable(List<CellQuantity> series) {
        CellQuantity first = series.getFirst();
        return Variable.of(
                first.key,
                first.label,
                first.quantity.unit(),
                series.stream().mapToDouble(term -> term.quantity.value()).toArray());
    }

    /** The term without a value. */
    CellQuantity blank() {
        return new CellQuantity(key, label, Value.of(Double.NaN, quantity.unit()));
    }

    CellQuantity with(Value.Quantity other) {
        return new CellQuantity(key, label, other);
    }

    double value() {
        return quantity.value();
    }

    boolean isDetermined() {
        return quantity.stderr() < quantity.value();
    }
}
