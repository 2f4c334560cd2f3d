package org.argand.analysis.drt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.internal.linear.Vectors;

/** What a reader sees in the curve and in the spectrum: the clear hills, where γ is low, and whether the last arc closes. */
final class Relief {
    /** A valley parts two hills if it falls below this share of the lower one. */
    private static final double DEEP = 0.5;
    /** A clear hill holds this share of the area within the band, and this share of |Z| or five times the noise. */
    private static final double CLEAR = 0.1;

    private static final double VISIBLE = 0.01;
    /** γ at a peak is at least this share of the highest γ nearby. */
    private static final double HIGH_GROUND = 0.3;
    /** Nearby is within so many nodes, 0.4 decades. */
    private static final int NEARBY = 4;
    /** −Im Z has a top if it falls by this share after it. */
    private static final double FALL = 0.05;
    /** The turn from one octave to the next of an arc that lies ten times beyond the band, less a margin. */
    private static final double BENT = Math.toRadians(3);

    private final Kernel kernel;
    private final double[] resistances;
    private final double noise;
    private final double[] model;
    /** −Im Z of the distribution, in rising frequency. */
    private final double[] heights;

    Relief(Kernel kernel, Tikhonov.Solution solution, double noise) {
        this.kernel = kernel;
        this.noise = noise;
        resistances = solution.parts().resistances();
        model = Vectors.difference(kernel.data.target(), solution.residuals());
        heights = new double[kernel.data.size()];
        Arrays.setAll(heights, i -> -kernel.data.value(model, i).im());
    }

    /** The point from which −Im Z rises towards the lowest frequency: the last if it does so throughout, and 0 if an arc closes. */
    private int foot() {
        int lowest = 0;
        for (int i = 1; i < heights.length; i++) {
            double margin = Math.max(FALL * heights[i], noise * kernel.data.modulus(i));
            if (heights[i] > heights[lowest] + margin) {
                return lowest;
            }
            lowest = heights[i] < heights[lowest] ? i : lowest;
        }
        return heights.length - 1;
    }

    /** Whether the spectrum is on its way back to the real axis at the lowest frequency. */
    boolean closes() {
        return foot() == 0;
    }

    /** Whether the Nyquist curve turns towards the real axis over its last two octaves, as an arc does and a tail does not. */
    boolean bendsOver() {
        int middle = above(0);
        int high = above(middle);
        return high > middle && direction(0, middle) < direction(middle, high) - BENT;
    }

    private int above(int point) {
        int next = point;
        while (next < heights.length - 1 && kernel.data.omega(next) < 2 * kernel.data.omega(point)) {
            next++;
        }
        return next;
    }

    private double direction(int low, int high) {
        return kernel.data
                .value(model, low)
                .minus(kernel.data.value(model, high))
                .conjugate()
                .arg();
    }

    /** The time constant from which on the curve may be a tail's; infinite if an arc closes. */
    double tailFrom() {
        return closes() ? Double.POSITIVE_INFINITY : 1 / kernel.data.omega(foot());
    }

    /** The hills that no reader would overlook, from the fastest to the slowest. Shallow valleys do not part them. */
    List<Hill> clearHills() {
        double total = IntStream.range(0, resistances.length)
                .filter(k -> kernel.isMeasured(kernel.taus[k]))
                .mapToDouble(k -> Math.abs(resistances[k]))
                .sum();
        return massifs().stream()
                .filter(hill -> hill.resistance(resistances)
                        > Math.max(CLEAR * total, Math.max(VISIBLE, 5 * noise) * kernel.scales[hill.top()]))
                .toList();
    }

    private List<Hill> massifs() {
        List<Hill> massifs = new ArrayList<>();
        for (Hill hill : Hill.all(resistances)) {
            Hill next = hill;
            while (!massifs.isEmpty() && !isParted(massifs.getLast().top(), next.top())) {
                Hill last = massifs.removeLast();
                int top = resistances[last.top()] > resistances[next.top()] ? last.top() : next.top();
                next = new Hill(last.from(), next.to(), top);
            }
            massifs.add(next);
        }
        return massifs;
    }

    private boolean isParted(int first, int second) {
        double valley = Arrays.stream(resistances, first, second + 1).min().orElseThrow();
        return valley <= 0 || valley < DEEP * Math.min(resistances[first], resistances[second]);
    }

    boolean holds(Hill hill, double tau) {
        int node = kernel.node(tau);
        return node >= hill.from() && node < hill.to();
    }

    /** Whether the curve has a peak's area where the peak is, and no gap there. */
    boolean bears(ArcTerm arc) {
        int node = kernel.node(arc.tau());
        double sign = Math.signum(arc.amplitude());
        double area = 0;
        double highest = 0;
        double own = 0;
        for (int k = Math.max(0, node - NEARBY); k <= Math.min(resistances.length - 1, node + NEARBY); k++) {
            area += sign * resistances[k];
            highest = Math.max(highest, sign * resistances[k]);
            own += sign * arc.atNode(kernel.taus[k]);
        }
        return sign * resistances[node] > HIGH_GROUND * highest && area > HIGH_GROUND * own;
    }

    /** The time constant of the highest γ between two others, or nearby. */
    double summit(double from, double to) {
        return kernel.taus[
                IntStream.rangeClosed(kernel.node(from), kernel.node(to))
                        .reduce((a, b) -> Math.abs(resistances[b]) > Math.abs(resistances[a]) ? b : a)
                        .orElseThrow()];
    }
}
