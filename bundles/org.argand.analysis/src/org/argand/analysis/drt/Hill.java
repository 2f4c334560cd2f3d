package org.argand.analysis.drt;

import java.util.ArrayList;
import java.util.List;

/**
 * One local maximum of the distribution with its flanks: the nodes of one sign between two minima. It may be noise, so it
 * is not yet a listed {@link Peak}.
 *
 * @param to the node after the last
 * @param top the node of the largest magnitude
 */
record Hill(int from, int to, int top) {
    /** From the fastest to the slowest. */
    static List<Hill> all(double[] resistances) {
        List<Hill> hills = new ArrayList<>();
        int k = 0;
        while (k < resistances.length) {
            double sign = Math.signum(resistances[k]);
            int from = k++;
            while (k < resistances.length && sign * resistances[k] > sign * resistances[k - 1]) {
                k++;
            }
            int top = k - 1;
            while (k < resistances.length
                    && sign * resistances[k] > 0
                    && sign * resistances[k] <= sign * resistances[k - 1]) {
                k++;
            }
            if (sign != 0) {
                hills.add(new Hill(from, k, top));
            }
        }
        return hills;
    }

    /** The nodes from this top to the nearer edge of another hill. */
    int distance(Hill other) {
        return Math.min(Math.abs(top - other.from), Math.abs(top - other.to));
    }

    /** The area in ohm. */
    double resistance(double[] resistances) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += resistances[k];
        }
        return sum;
    }

    /** The centre in ln τ of the upper half, which is exact for a line shared by two nodes and ignores the flanks. */
    private double tau(double[] resistances, double[] taus) {
        double sum = 0;
        double weights = 0;
        for (int k = from; k < to; k++) {
            double height = resistances[k] / resistances[top];
            double weight = Math.max(0, to - from <= 3 ? height : height - 0.5);
            sum += weight * Math.log(taus[k]);
            weights += weight;
        }
        return Math.exp(sum / weights);
    }

    /** The exponent n of the ZARC of this area and height: γmax = R·tan(nπ/2)/(2π). */
    private double exponent(double[] resistances) {
        return 2 / Math.PI * Math.atan(2 * Math.PI * resistances[top] / Kernel.STEP / resistance(resistances));
    }

    /** The arc of the same area, place and height. */
    ArcTerm asArc(double[] resistances, double[] taus) {
        return ArcTerm.of(ArcTerm.Kind.ARC, resistance(resistances), tau(resistances, taus), exponent(resistances));
    }
}
