package org.argand.analysis.drt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.argand.analysis.internal.spectra.Weighted;
import org.argand.core.Progress;
import org.argand.core.internal.linear.RidgeNonNegative;
import org.argand.core.internal.linear.Vectors;

/**
 * Tests whether the data need the valley between two peaks, assuming nothing about their shape: is there a distribution
 * with one top in their place that fits as well? A distribution that rises to a top and falls again is a non-negative sum
 * of boxes that all touch that top, so each test is one non-negative solve.
 */
final class Valleys {
    /** A valley must lower χ² by this many σ². */
    private static final double WORTH = 9;
    /** Two arcs this many standard errors from zero are both real, even if one is only a shoulder, provided that the arcs fit to the noise. */
    private static final double CERTAIN = 10;

    /** A sharp edge between two nodes is matched only to this share of |Z|, and makes a false valley beside it. */
    private static final double GRID_ERROR = 1.5e-3;

    private static final int SMOOTHING_NODES = 4;

    private final Kernel kernel;
    private final double[] resistances;
    private final double[] smoothed;
    private final Progress progress;

    Valleys(Kernel kernel, double[] resistances, Progress progress) {
        this.kernel = kernel;
        this.resistances = resistances;
        this.progress = progress;
        smoothed = new double[resistances.length];
        for (int k = 0; k < smoothed.length; k++) {
            for (int j = -SMOOTHING_NODES; j <= SMOOTHING_NODES; j++) {
                smoothed[k] += (SMOOTHING_NODES + 1 - Math.abs(j)) * resistances[clamp(k + j)];
            }
        }
    }

    /**
     * Joins positive groups, given from the fastest to the slowest, across the valleys that are not needed.
     *
     * @param joinable whether two neighbours may be joined at all
     */
    List<Group> join(List<Group> groups, double noise, boolean trustArcs, BiPredicate<Group, Group> joinable) {
        double worth = WORTH * Math.pow(Math.max(noise, GRID_ERROR), 2);
        List<Group> joined = groups;
        Set<ArcTerm> settled = new HashSet<>();
        double chi2 = Double.NaN;
        for (int at = next(joined, settled, trustArcs); at >= 0; at = next(joined, settled, trustArcs)) {
            progress.checkCancelled();
            settled.add(joined.get(at).arcs().getLast());
            if (!joinable.test(joined.get(at), joined.get(at + 1))) {
                continue;
            }
            chi2 = Double.isNaN(chi2) ? chi2(joined) : chi2;
            List<Group> tried = new ArrayList<>(joined);
            tried.set(at, tried.get(at).joined(tried.remove(at + 1)));
            double without = chi2(tried);
            if (without <= chi2 + worth) {
                joined = tried;
                chi2 = without;
            }
        }
        return joined;
    }

    /**
     * The group before the valley to test next, or −1. The tail takes its own ripples first; then the narrowest valley goes.
     *
     * @param settled the arcs before the valleys already tested
     */
    private int next(List<Group> groups, Set<ArcTerm> settled, boolean trustArcs) {
        return IntStream.range(0, groups.size() - 1)
                .filter(j -> !settled.contains(groups.get(j).arcs().getLast()))
                .filter(j -> !trustArcs
                        || !isCertain(groups.get(j))
                        || !isCertain(groups.get(j + 1))
                        || isShoulderBeforeTail(groups, j + 1))
                .boxed()
                .min(Comparator.comparingInt(
                        j -> groups.get(j + 1).tail() ? -1 : top(groups.get(j + 1)) - top(groups.get(j))))
                .orElse(-1);
    }

    /** Diffusion behind a capacitance, as in a Randles cell, skews the last arc towards the tail, and a second arc fits that well. */
    private static boolean isShoulderBeforeTail(List<Group> groups, int index) {
        Group shoulder = groups.get(index);
        if (shoulder.tail() || !groups.getLast().tail()) {
            return false;
        }
        ArcTerm arc = groups.get(index - 1).asArc();
        return shoulder.asArc().tau() < 10 * arc.tau() && shoulder.asArc().amplitude() < arc.amplitude() / 2;
    }

    private static boolean isCertain(Group group) {
        return group.tail() || group.arcs().getFirst().amplitude() > CERTAIN * group.stderr();
    }

    /** The group's top lies between this node and the next. */
    private int top(Group group) {
        if (group.tail()) {
            return resistances.length - 1;
        }
        int top = node(group.arcs().getFirst().tau());
        int last = node(group.arcs().getLast().tau());
        for (int k = top + 1; k <= last; k++) {
            if (resistances[k] + resistances[clamp(k + 1)] > resistances[top] + resistances[clamp(top + 1)]) {
                top = k;
            }
        }
        return top;
    }

    private int node(double tau) {
        return clamp((int) Math.floor(Math.log(tau / kernel.taus[0]) / Kernel.STEP));
    }

    private int clamp(int node) {
        return Math.clamp(node, 0, resistances.length - 1);
    }

    /** The least χ² of a distribution with only these tops. */
    private double chi2(List<Group> groups) {
        List<double[]> boxes = new ArrayList<>(kernel.seriesColumns());
        int from = 0;
        for (int j = 0; j < groups.size(); j++) {
            int top = top(groups.get(j));
            int last = j == groups.size() - 1 ? resistances.length - 1 : lowest(top, top(groups.get(j + 1)));
            // The two nodes at the top are free, because it is known only to about a node.
            addBoxes(boxes, top - 1, -1, top - from);
            addBoxes(boxes, top, 1, 1);
            addBoxes(boxes, clamp(top + 1), 1, 1);
            addBoxes(boxes, top + 2, 1, last - top - 1);
            from = last + 1;
        }
        double[][] columns = boxes.toArray(double[][]::new);
        double[] target = kernel.data.target();
        double[] solution = new RidgeNonNegative(Vectors.gram(columns))
                .solve(Vectors.project(columns, target), new double[columns.length]);
        double[] residuals = Vectors.residuals(target, columns, solution);
        return Vectors.dot(residuals, residuals);
    }

    private int lowest(int from, int to) {
        int lowest = from;
        for (int k = from + 1; k < to; k++) {
            lowest = smoothed[k] < smoothed[lowest] || lowest == from ? k : lowest;
        }
        return lowest;
    }

    /** Boxes of growing width that start at one node. */
    private void addBoxes(List<double[]> boxes, int start, int direction, int count) {
        double[] sum = new double[kernel.data.target().length];
        for (int step = 0; step < count; step++) {
            int node = start + direction * step;
            Vectors.add(sum, 1 / kernel.scales[node], kernel.columns[node]);
            boxes.add(Weighted.normalised(sum.clone()));
        }
    }
}
