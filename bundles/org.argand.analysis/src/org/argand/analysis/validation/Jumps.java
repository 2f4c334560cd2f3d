package org.argand.analysis.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.analysis.internal.spectra.Weighted;
import org.argand.core.Complex;
import org.argand.core.internal.linear.Cholesky;
import org.argand.core.internal.linear.Vectors;

/**
 * Finds points at which ln Z leaves its course, with no model. A fit misses them where they steer it: a collapsed point has a
 * huge weight, and a model bends freely at the ends of the band. A sharp resonance jumps too, so a fit must confirm them.
 */
final class Jumps {
    /** So many points make an end of the band. */
    static final int END_POINTS = 4;

    /** The neighbours that vote on a point, and the points on which an extrapolation is tried out. */
    private static final int NEIGHBOURS = 6;
    /** Without a resonance |Z| changes at most as ω; this is the power allowed, and the factor on top of it. */
    private static final double STEEPEST = 1.5;

    private static final double GROSS = 3;

    /** A parabola through so many points continues the curve. */
    private static final int SUPPORT = 5;
    /** A point has left the curve if it misses it by so many times the usual error, and by this share of |Z| for each step. */
    private static final double UNUSUAL = 5;

    private static final double LEAST_MISS = 0.02;
    /** The third derivative of ln Z by ln ω that an arc setting in can cause; an ideal one reaches 0.5 at its top. */
    private static final double BEND = 0.3;

    private Jumps() {}

    /** The points whose |Z| is many times larger or smaller than most of their neighbours allow. */
    static BitSet gross(Weighted data) {
        BitSet found = new BitSet();
        for (int i = 0; i < data.size() && data.size() > 2 * NEIGHBOURS; i++) {
            int from = Math.clamp(i - NEIGHBOURS / 2, 0, data.size() - NEIGHBOURS - 1);
            int votes = 0;
            for (int j = from; j <= from + NEIGHBOURS; j++) {
                double ratio = apart(data.modulus(i), data.modulus(j));
                if (ratio > GROSS && ratio > GROSS * Math.pow(apart(data.omega(i), data.omega(j)), STEEPEST)) {
                    votes++;
                }
            }
            found.set(i, votes > NEIGHBOURS / 2);
        }
        return found;
    }

    private static double apart(double a, double b) {
        return Math.max(a / b, b / a);
    }

    /** The points at the low or the high end that do not continue the curve, apart from the known outliers. */
    static BitSet atEnd(Weighted data, BitSet known, boolean low) {
        BitSet found = new BitSet();
        List<Integer> good = new ArrayList<>();
        int steps = 1;
        for (int depth = Math.min(data.size() - 1, 3 * (SUPPORT + NEIGHBOURS)); depth >= 0; depth--) {
            int point = low ? depth : data.size() - 1 - depth;
            boolean testable = depth < END_POINTS && good.size() >= SUPPORT + NEIGHBOURS + steps;
            // Once the sweep has jumped, it takes less to doubt the points that follow.
            found.set(
                    point,
                    !known.get(point)
                            && testable
                            && leaves(data, good, point, steps, found.isEmpty() ? UNUSUAL : UNUSUAL / 2));
            if (known.get(point) || found.get(point)) {
                steps++;
            } else {
                good.add(point);
                steps = 1;
            }
        }
        // A whole end that turns away is a violation or a resonance.
        return found.cardinality() < END_POINTS ? found : new BitSet();
    }

    /** The usual error is that of the same extrapolation further in, so it takes in the noise. Across a gap there is none to go by. */
    private static boolean leaves(Weighted data, List<Integer> good, int point, int steps, double unusual) {
        double[] distances = IntStream.of(1, 1 + SUPPORT / 2, SUPPORT)
                .mapToDouble(k -> Math.abs(Math.log(data.omega(point) / data.omega(good.get(good.size() - k)))))
                .toArray();
        double spacing = (distances[2] - distances[0]) / (SUPPORT - 1);
        double bend = BEND / 6 * distances[0] * distances[1] * distances[2];
        double miss = miss(data, good, point);
        if (distances[0] > 2 * steps * spacing || miss < Math.max(LEAST_MISS * steps, bend)) {
            return false;
        }
        double[] usual = new double[NEIGHBOURS];
        Arrays.setAll(usual, k -> miss(data, good.subList(0, good.size() - k - steps), good.get(good.size() - k - 1)));
        Arrays.sort(usual);
        return miss > unusual * usual[NEIGHBOURS / 2 - 1];
    }

    /** How far ln Z at a point lies from the parabola in ln ω through the last of the others. */
    private static double miss(Weighted data, List<Integer> others, int point) {
        Complex reference = data.value(data.target(), others.getLast());
        double[][] powers = new double[3][SUPPORT];
        double[] re = new double[SUPPORT];
        double[] im = new double[SUPPORT];
        for (int k = 0; k < SUPPORT; k++) {
            int other = others.get(others.size() - 1 - k);
            double x = Math.log(data.omega(other) / data.omega(point));
            Complex log = data.value(data.target(), other).over(reference).log();
            powers[0][k] = 1;
            powers[1][k] = x;
            powers[2][k] = x * x;
            re[k] = log.re();
            im[k] = log.im();
        }
        // The ridge keeps the parabola determined where frequencies repeat.
        Cholesky factor = Cholesky.of(Vectors.gram(powers), new double[] {0, 1e-9, 1e-9});
        Complex predicted =
                new Complex(factor.solve(Vectors.project(powers, re))[0], factor.solve(Vectors.project(powers, im))[0]);
        return data.value(data.target(), point)
                .over(reference.times(predicted.exp()))
                .log()
                .abs();
    }
}
