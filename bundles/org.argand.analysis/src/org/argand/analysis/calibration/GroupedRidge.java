package org.argand.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.argand.core.internal.linear.Cholesky;
import org.argand.core.internal.linear.Vectors;

/**
 * Ridge regression for rows that come in groups, with its penalty chosen by leaving groups out.
 *
 * <p>Each group may have an offset of its own, whose variance is ρ times that of a row's error. Generalised least squares
 * then minimises Σr² − Σ_g ρ/(1 + n_g·ρ)·(Σ_g r)² + λ·N·wᵀPw. With ρ = 1 a cell's hundred spectra count as a hundred
 * for how the target changes within a cell, but as about one for how cells differ; ρ = 0 is plain ridge regression.
 */
final class GroupedRidge {
    private static final int MOST_FOLDS = 8;
    private static final double[] PENALTIES = {1, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8};

    /** The weights from all rows, and the mean absolute error of left-out groups, each group counting alike. */
    record Tuned(double[] weights, double error) {}

    /** Normal equations for so many rows of data, as the lower triangle of AᵀA, where A is X with y as its last column. */
    private record Equations(double[][] matrix, int rows) {}

    private final double[][] design;
    private final double[] targets;
    private final double[][] penalty;
    private final List<List<Integer>> groups;
    private final int folds;
    private final List<Equations> plain = new ArrayList<>();
    private final double[][] groupSums;

    GroupedRidge(double[][] design, double[][] penalty, List<Example> examples) {
        this.design = design;
        this.penalty = penalty;
        targets = examples.stream().mapToDouble(Example::target).toArray();
        Map<Integer, List<Integer>> members = new TreeMap<>();
        for (int i = 0; i < targets.length; i++) {
            members.computeIfAbsent(examples.get(i).group(), key -> new ArrayList<>())
                    .add(i);
        }
        groups = List.copyOf(members.values());
        folds = Math.min(MOST_FOLDS, groups.size());
        groupSums = new double[groups.size()][penalty.length + 1];
        for (int fold = 0; fold < folds; fold++) {
            double[][] matrix = triangle();
            int rows = 0;
            for (int g = fold; g < groups.size(); g += folds) {
                for (int i : groups.get(g)) {
                    double[] row = Arrays.copyOf(design[i], penalty.length + 1);
                    row[penalty.length] = targets[i];
                    addOuter(matrix, 1, row);
                    Vectors.add(groupSums[g], 1, row);
                    rows++;
                }
            }
            plain.add(new Equations(matrix, rows));
        }
    }

    private double[][] triangle() {
        double[][] triangle = new double[penalty.length + 1][];
        Arrays.setAll(triangle, j -> new double[j + 1]);
        return triangle;
    }

    /** The best penalty's solution for this ρ; none if it overflows. */
    Optional<Tuned> tune(double offsetRatio) {
        List<Equations> parts = new ArrayList<>();
        Equations all = new Equations(triangle(), 0);
        for (int fold = 0; fold < folds; fold++) {
            parts.add(equations(fold, offsetRatio));
            all = plus(all, 1, parts.getLast());
        }
        double[] errors = new double[PENALTIES.length];
        for (int fold = 0; fold < folds; fold++) {
            Equations others = plus(all, -1, parts.get(fold));
            for (int k = 0; k < errors.length; k++) {
                errors[k] += error(fold, solve(others, PENALTIES[k]));
            }
        }
        int best = 0;
        for (int k = 1; k < errors.length; k++) {
            best = errors[k] < errors[best] ? k : best;
        }
        double error = errors[best] / groups.size();
        return Double.isFinite(error) ? Optional.of(new Tuned(solve(all, PENALTIES[best]), error)) : Optional.empty();
    }

    private Equations equations(int fold, double offsetRatio) {
        double[][] offsets = triangle();
        for (int g = fold; g < groups.size(); g += folds) {
            addOuter(offsets, offsetRatio / (1 + groups.get(g).size() * offsetRatio), groupSums[g]);
        }
        return plus(plain.get(fold), -1, new Equations(offsets, 0));
    }

    private static void addOuter(double[][] matrix, double factor, double[] row) {
        for (int j = 0; j < matrix.length; j++) {
            Vectors.add(matrix[j], factor * row[j], row);
        }
    }

    private static Equations plus(Equations first, int sign, Equations second) {
        double[][] sum = new double[first.matrix.length][];
        for (int j = 0; j < sum.length; j++) {
            sum[j] = first.matrix[j].clone();
            Vectors.add(sum[j], sign, second.matrix[j]);
        }
        return new Equations(sum, first.rows + sign * second.rows);
    }

    private double[] solve(Equations equations, double strength) {
        int size = penalty.length;
        Cholesky factor = new Cholesky(size);

        for (int j = 0; j < size; j++) {
            double[] row = equations.matrix[j].clone();
            Vectors.add(row, strength * equations.rows, penalty[j]);
            factor.append(row, row[j]);
        }
        return factor.solve(equations.matrix[size]);
    }

    private double error(int fold, double[] weights) {
        double sum = 0;
        for (int g = fold; g < groups.size(); g += folds) {
            for (int i : groups.get(g)) {
                sum += Math.abs(Vectors.dot(design[i], weights) - targets[i])
                        / groups.get(g).size();
            }
        }
        return sum;
    }
}
