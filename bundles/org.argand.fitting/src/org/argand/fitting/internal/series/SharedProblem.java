package org.argand.fitting.internal.series;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.DotProduct;
import org.argand.core.fit.FitProblem;
import org.argand.core.internal.linear.DampedCholesky;
import org.argand.fitting.internal.solve.Coordinates;
import org.argand.fitting.internal.solve.Descent;
import org.argand.fitting.internal.spectrum.Objective;

/**
 * A whole series as a problem in its shared parameters alone: for any values of those, each spectrum's own parameters
 * are fitted first. The derivatives are then the shared columns less their projection on the own ones (variable
 * projection). Time and memory grow with the number of spectra, where one dense problem would grow with its cube.
 */
final class SharedProblem implements FitProblem {
    private final List<Objective> members;
    private final int[] shared;
    private final Coordinates coordinates;
    private final List<Descent> descents;
    /** Each member's point where the derivatives were last taken, from which its next descents begin. */
    private final double[][] anchors;

    private final double[][] points;

    /** The shared coordinates must be in rising order. */
    SharedProblem(List<Objective> members, int[] shared, List<double[]> starts) {
        this.members = members;
        this.shared = shared;
        coordinates = members.getFirst().coordinates();
        descents = members.stream()
                .map(member -> new Descent(member.problem()).pinning(this::isShared))
                .toList();
        anchors = starts.toArray(new double[0][]);
        points = anchors.clone();
    }

    private boolean isShared(int coordinate) {
        return Arrays.binarySearch(shared, coordinate) >= 0;
    }

    /** A member's whole point after the last evaluation. */
    double[] point(int member) {
        return points[member];
    }

    @Override
    public int dimension() {
        return shared.length;
    }

    @Override
    public double lower(int coordinate) {
        return coordinates.lower(shared[coordinate]);
    }

    @Override
    public double upper(int coordinate) {
        return coordinates.upper(shared[coordinate]);
    }

    /** The medians of the members' values. */
    @Override
    public double[] start() {
        return Arrays.stream(shared)
                .mapToDouble(k -> Stream.of(anchors)
                        .mapToDouble(point -> point[k])
                        .sorted()
                        .toArray()[anchors.length / 2])
                .toArray();
    }

    @Override
    public double[] guess(RandomGenerator random) {
        double[] member = anchors[random.nextInt(anchors.length)];
        return Arrays.stream(shared).mapToDouble(k -> member[k]).toArray();
    }

    @Override
    public int size() {
        return members.stream().mapToInt(member -> member.problem().size()).sum();
    }

    @Override
    public double cost(double[] point) {
        return residuals(point, new double[size()]);
    }

    @Override
    public double residuals(double[] point, double[] residuals) {
        double cost = 0;
        int offset = 0;
        for (int m = 0; m < points.length; m++) {
            points[m] = anchors[m].clone();
            for (int s = 0; s < shared.length; s++) {
                points[m][shared[s]] = point[s];
            }
            descents.get(m).minimise(points[m], Descent.EXACT, 100);
            double[] own = new double[members.get(m).problem().size()];
            cost += members.get(m).problem().residuals(points[m], own);
            System.arraycopy(own, 0, residuals, offset, own.length);
            offset += own.length;
        }
        return cost;
    }

    @Override
    public void jacobian(double[][] derivatives) {
        int offset = 0;
        for (int m = 0; m < points.length; m++) {
            anchors[m] = points[m];
            double[][] projected = projected(m);
            for (int s = 0; s < shared.length; s++) {
                System.arraycopy(projected[s], 0, derivatives[s], offset, projected[s].length);
            }
            offset += projected[0].length;
        }
    }

    /** What one member tells about the shared coordinates once its own are free: the Schur complement of its JᵀJ. */
    double[][] information(int member) {
        double[][] information = new double[shared.length][shared.length];
        DotProduct.ofPairs(projected(member), information);
        return information;
    }

    private double[][] projected(int member) {
        FitProblem problem = members.get(member).problem();
        double[] point = points[member];
        double[][] columns = new double[point.length][problem.size()];
        double[][] normal = new double[point.length][point.length];
        problem.residuals(point, new double[problem.size()]);
        problem.jacobian(columns);
        DotProduct.ofPairs(columns, normal);
        boolean[] held = new boolean[point.length];
        double largest = IntStream.range(0, held.length)
                .mapToDouble(k -> normal[k][k])
                .max()
                .orElse(0);
        for (int k = 0; k < held.length; k++) {
            // A parameter on a limit, or run off to where it has no effect, cannot make up for a shared one.
            held[k] = isShared(k)
                    || point[k] <= problem.lower(k)
                    || point[k] >= problem.upper(k)
                    || normal[k][k] < 1e-12 * largest;
        }
        DampedCholesky cholesky = new DampedCholesky(point.length);
        cholesky.decompose(normal, 0, held);
        double[][] projected = new double[shared.length][];
        double[] shares = new double[point.length];
        for (int s = 0; s < shared.length; s++) {
            projected[s] = columns[shared[s]].clone();
            cholesky.solve(normal[shared[s]], shares);
            for (int k = 0; k < point.length; k++) {
                for (int i = 0; i < projected[s].length; i++) {
                    projected[s][i] -= shares[k] * columns[k][i];
                }
            }
        }
        return projected;
    }
}
