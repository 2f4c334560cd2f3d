package org.argand.analysis.drt;

import java.util.List;
import java.util.stream.Stream;
import org.argand.core.Complex;

/**
 * Neighbouring arcs that make one peak. A skewed peak, as nested circuits have, takes several.
 *
 * @param arcs from the fastest to the slowest; in a tail there may be none
 * @param stderr of the resistance of a single fitted arc; otherwise NaN
 * @param tail whether they only shape the rise towards the slow end
 */
record Group(List<ArcTerm> arcs, double stderr, boolean tail) {
    static final Group TAIL = new Group(List.of(), Double.NaN, true);

    static Group of(ArcTerm arc, double stderr) {
        return new Group(List.of(arc), stderr, false);
    }

    Group joined(Group slower) {
        return new Group(Stream.concat(arcs.stream(), slower.arcs.stream()).toList(), Double.NaN, slower.tail);
    }

    /** The one arc with the same resistance and the same top, where −Im Z = (R/2)·tan(nπ/4). */
    ArcTerm asArc() {
        if (arcs.size() == 1) {
            return arcs.getFirst();
        }
        double resistance = arcs.stream().mapToDouble(ArcTerm::amplitude).sum();
        double top = arcs.getFirst().tau();
        double height = 0;
        for (double tau = top; tau <= arcs.getLast().tau(); tau *= 1.03) {
            double here = height(tau);
            if (here > height) {
                height = here;
                top = tau;
            }
        }
        return ArcTerm.of(
                ArcTerm.Kind.ARC, resistance, top, Math.min(1, 4 / Math.PI * Math.atan(2 * height / resistance)));
    }

    /** One tail for a fitted tail and these arcs, with their reactance at the lowest frequency and a decade above it. */
    ArcTerm asTail(ArcTerm fitted) {
        double own = fitted.amplitude() * Math.sin(fitted.exponent() * Math.PI / 2);
        if (fitted.exponent() == 1 && height(fitted.tau()) < own / 20) {
            return fitted;
        }
        double low = own + height(fitted.tau());
        double high = own * Math.pow(10, -fitted.exponent()) + height(fitted.tau() / 10);
        double exponent = Math.clamp(Math.log10(low / high), 0.2, 0.999);
        return fitted.with(low / Math.sin(exponent * Math.PI / 2), fitted.tau(), exponent);
    }

    private double height(double tau) {
        double height = 0;
        for (ArcTerm arc : arcs) {
            Complex u = Complex.polar(Math.pow(arc.tau() / tau, arc.exponent()), arc.exponent() * Math.PI / 2);
            height -= arc.amplitude() * u.plus(1).reciprocal().im();
        }
        return height;
    }
}
