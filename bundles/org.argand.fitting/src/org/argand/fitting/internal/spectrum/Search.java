package org.argand.fitting.internal.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.argand.circuit.Circuit;
import org.argand.circuit.Node;
import org.argand.core.Progress;
import org.argand.fitting.internal.solve.Coordinates;
import org.argand.fitting.internal.solve.Descent;
import org.argand.fitting.internal.solve.Problem;

/** The search for the lowest minimum without start values. */
public final class Search {
    private final Coordinates coordinates;
    private final RandomGenerator random;
    private final Starts starts;
    private final Descent rough;
    private final Descent fine;
    private final List<Node> parts;
    private final List<Double> seen = new ArrayList<>();
    private double bestRough = Double.POSITIVE_INFINITY;
    private double bestCost = Double.POSITIVE_INFINITY;
    private double[] best;

    public Search(Circuit circuit, Problem problem, Target target, RandomGenerator random, Progress progress) {
        this.random = random;
        coordinates = problem.coordinates();
        Target thinned = target.thinned(Math.max(24, 3 * coordinates.dimension()));
        starts = new Starts(circuit, thinned, random);
        rough = new Descent(new Problem(CircuitModel.logarithmic(circuit, thinned), coordinates, progress));
        fine = new Descent(problem);
        parts = Parts.all(circuit.root());
        best = coordinates.point(starts.draw());
    }

    /** The lowest point found. */
    public double[] run() {
        for (int attempt = 0; attempt < 8 * coordinates.dimension(); attempt++) {
            double[] values = attempt % 2 == 0 ? starts.draw() : coordinates.values(best);
            if (attempt % 2 == 1) {
                starts.redraw(parts.get(random.nextInt(parts.size())), values);
            }
            double[] point = coordinates.point(values);
            double cost = rough.minimise(point, 1e-3, 50);
            bestRough = Math.min(bestRough, cost);
            if (cost <= 2 * bestRough && seen.stream().noneMatch(other -> Math.abs(other - cost) < 1e-3 * cost)) {
                seen.add(cost);
                double reached = fine.minimise(point, 1e-5, 100);
                if (reached < bestCost) {
                    bestCost = reached;
                    best = point;
                }
            }
        }
        return best;
    }
}
