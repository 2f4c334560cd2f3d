package org.argand.circuit;

import java.util.List;
import java.util.Optional;

/** A resistor parallel to a CPE of Q and n, however it was written; n = 1 is a capacitor. */
record Arc(double resistance, double q, double n) {
    /** The arc that a part is: {@code p(R,C)} or {@code p(R,CPE)} in either order, {@code K} or {@code Zarc}. */
    static Optional<Arc> of(Circuit circuit, Node part, double[] values) {
        if (part instanceof Node.Element element && List.of("K", "Zarc").contains(element.symbol())) {
            int at = circuit.offset(element);
            double n = element.symbol().equals("K") ? 1 : values[at + 2];
            return Optional.of(new Arc(values[at], Math.pow(values[at + 1], n) / values[at], n));
        }
        if (part instanceof Node.Parallel && part.children().size() == 2) {
            for (int k = 0; k < 2; k++) {
                if (part.children().get(k) instanceof Node.Element resistor
                        && resistor.symbol().equals("R")
                        && part.children().get(1 - k) instanceof Node.Element other
                        && List.of("C", "CPE").contains(other.symbol())) {
                    int at = circuit.offset(other);
                    return Optional.of(new Arc(
                            values[circuit.offset(resistor)],
                            values[at],
                            other.symbol().equals("C") ? 1 : values[at + 1]));
                }
            }
        }
        return Optional.empty();
    }

    /** The voltage per ampere after a step: (tⁿ/Q)·E(n, n + 1; −tⁿ/(RQ)), or R·(1 − e^(−t/RC)) for a capacitor. */
    double step(double timeS) {
        double free = Math.pow(timeS, n) / q;
        return n == 1
                ? -resistance * Math.expm1(-free / resistance)
                : free * MittagLeffler.value(n, n + 1, -free / resistance);
    }
}
