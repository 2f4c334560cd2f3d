package org.argand.signal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.argand.core.Complex;
import org.argand.core.DotProduct;
import org.argand.core.InputException;
import org.argand.core.Progress;
import org.argand.core.internal.linear.Vectors;
import org.argand.signal.internal.SampledSignals;

/**
 * Linear least squares of signals on tones and a polynomial drift, at any sample times. A tone with the phasor A is
 * Re(A·e^(jωt)), with t counted from the middle of the record. The drift is a Legendre series in x, which runs from −1 to 1.
 */
final class SineBasis {
    static final int BLOCK = 256;

    private final double[] times;
    private final double[] omegas;
    private final int drifts;
    private final double middle;
    private final double half;
    private final double interval;
    private final boolean even;
    private final Progress progress;

    /** Receives the columns for the samples from {@code first} on: cosine and minus sine of each tone, the drifts, and then x. Past {@code count} they are zero. */
    @FunctionalInterface
    interface Block {
        void accept(int first, int count, double[][] columns);
    }

    /** The coefficients as {@code [signal][column]}, and each column's variance under noise of variance 1. */
    record Solution(double[][] coefficients, double[] variances) {
        Complex phasor(int signal, int tone) {
            return new Complex(coefficients[signal][2 * tone], coefficients[signal][2 * tone + 1]);
        }
    }

    SineBasis(double[] times, double[] frequenciesHz, int driftOrder, Progress progress) {
        this.times = times;
        this.progress = progress;
        omegas = Arrays.stream(frequenciesHz).map(f -> 2 * Math.PI * f).toArray();
        drifts = driftOrder + 1;
        half = (times[times.length - 1] - times[0]) / 2;
        middle = times[0] + half;
        interval = SampledSignals.meanInterval(times);
        even = SampledSignals.unevenness(times) < 1e-4;
    }

    int width() {
        return 2 * omegas.length + drifts;
    }

    /** Goes through the samples in blocks, so that memory does not grow with samples times tones. */
    void forEach(Block consumer) {
        double[][] columns = new double[width() + 1][BLOCK];
        double[][] turns = even ? turns() : new double[0][];
        for (int first = 0; first < times.length; first += BLOCK) {
            progress.checkCancelled();
            int count = Math.min(BLOCK, times.length - first);
            for (int k = 0; k < omegas.length; k++) {
                if (even) {
                    Complex start = Complex.polar(1, -omegas[k] * (first * interval - half));
                    combine(start.re(), turns[2 * k], -start.im(), turns[2 * k + 1], columns[2 * k]);
                    combine(start.im(), turns[2 * k], start.re(), turns[2 * k + 1], columns[2 * k + 1]);
                } else {
                    for (int i = 0; i < count; i++) {
                        columns[2 * k][i] = Math.cos(omegas[k] * (times[first + i] - middle));
                        columns[2 * k + 1][i] = -Math.sin(omegas[k] * (times[first + i] - middle));
                    }
                }
            }
            for (int i = 0; i < count; i++) {
                double x = (times[first + i] - middle) / half;
                double previous = 0;
                double legendre = 1;
                for (int order = 0; order < drifts; order++) {
                    columns[2 * omegas.length + order][i] = legendre;
                    double next = ((2 * order + 1) * x * legendre - order * previous) / (order + 1);
                    previous = legendre;
                    legendre = next;
                }
                columns[width()][i] = x;
            }
            for (double[] column : columns) {
                Arrays.fill(column, count, BLOCK, 0);
            }
            consumer.accept(first, count, columns);
        }
    }

    /** e^(−jωt) over one block of an even grid. Every other block is this one turned, which is far quicker than sines. */
    private double[][] turns() {
        double[][] turns = new double[2 * omegas.length][BLOCK];
        for (int k = 0; k < omegas.length; k++) {
            double angle = omegas[k] * interval;
            Arrays.setAll(turns[2 * k], i -> Math.cos(angle * i));
            Arrays.setAll(turns[2 * k + 1], i -> -Math.sin(angle * i));
        }
        return turns;
    }

    private static void combine(double a, double[] x, double b, double[] y, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a * x[i] + b * y[i];
        }
    }

    Solution fit(List<double[]> signals) {
        return fit(signals, new Complex[0]);
    }

    /** One Gauss-Newton step on the frequencies: the corrections in hertz. */
    double[] frequencySteps(double[] signal) {
        Solution plain = fit(List.of(signal));
        Complex[] directions = new Complex[omegas.length];
        Arrays.setAll(directions, k -> Complex.polar(1, plain.phasor(0, k).arg()));
        double[] coefficients = fit(List.of(signal), directions).coefficients()[0];
        double[] steps = new double[omegas.length];
        Arrays.setAll(
                steps, k -> coefficients[width() + k] / (plain.phasor(0, k).abs() * 2 * Math.PI * half));
        return steps;
    }

    /** For each direction D given, there is one more column, Re(j·x·D·e^(jωt)): the derivative by that tone's frequency. */
    private Solution fit(List<double[]> signals, Complex[] directions) {
        int size = width() + directions.length;
        double[][] normal = new double[size + signals.size()][size + signals.size()];
        double[][] products = new double[normal.length][normal.length];
        double[][] all = new double[normal.length][BLOCK];
        int known = even ? 2 * omegas.length : 0;
        forEach((first, count, columns) -> {
            System.arraycopy(columns, 0, all, 0, width());
            for (int k = 0; k < directions.length; k++) {
                for (int i = 0; i < BLOCK; i++) {
                    all[width() + k][i] = columns[width()][i]
                            * (directions[k].re() * columns[2 * k + 1][i] - directions[k].im() * columns[2 * k][i]);
                }
            }
            for (int k = 0; k < signals.size(); k++) {
                System.arraycopy(signals.get(k), first, all[size + k], 0, count);
            }
            DotProduct.ofPairs(all, known, products);
            for (int k = known; k < normal.length; k++) {
                Vectors.add(normal[k], 1.0 / times.length, products[k]);
            }
        });
        if (even) {
            fillToneProducts(normal);
        }
        return solve(normal, size);
    }

    /** The mean products of the tones on an even grid, where cosines and sines are orthogonal about the middle. */
    private void fillToneProducts(double[][] normal) {
        for (int a = 0; a < omegas.length; a++) {
            for (int b = 0; b <= a; b++) {
                double difference = meanCosine(omegas[a] - omegas[b]);
                double sum = meanCosine(omegas[a] + omegas[b]);
                normal[2 * a][2 * b] = (difference + sum) / 2;
                normal[2 * a + 1][2 * b + 1] = (difference - sum) / 2;
            }
        }
    }

    /** The mean of cos ωt over N samples h apart: sin(Nωh/2)/(N·sin(ωh/2)), for |ωh| below 2π. */
    private double meanCosine(double omega) {
        double angle = omega * interval / 2;
        return angle == 0 ? 1 : Math.sin(times.length * angle) / (times.length * Math.sin(angle));
    }

    /** From the lower triangle of the mean products, whose rows past {@code size} are those of the signals. */
    private Solution solve(double[][] products, int size) {
        double[][] normal =
                Arrays.stream(products).map(row -> Arrays.copyOf(row, size)).toArray(double[][]::new);
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < a; b++) {
                normal[b][a] = normal[a][b];
            }
        }
        try {
            RealMatrix inverse = new CholeskyDecomposition(
                            new Array2DRowRealMatrix(Arrays.copyOf(normal, size), false), 1e-15, 1e-9)
                    .getSolver()
                    .getInverse();
            double[] variances = new double[size];
            Arrays.setAll(variances, k -> inverse.getEntry(k, k) / times.length);
            return new Solution(
                    Arrays.stream(normal, size, normal.length)
                            .map(inverse::operate)
                            .toArray(double[][]::new),
                    variances);
        } catch (NonPositiveDefiniteMatrixException e) {
            throw new InputException(
                    "the tones cannot be told from one another or from the drift; record more periods, or lower the drift's order",
                    e);
        }
    }

    /** What is left of each signal without the tones and the drift. */
    double[][] residuals(List<double[]> signals, Solution solution) {
        double[][] residuals = signals.stream().map(double[]::clone).toArray(double[][]::new);
        forEach((first, count, columns) -> {
            for (int signal = 0; signal < residuals.length; signal++) {
                double[] model = new double[BLOCK];
                for (int k = 0; k < width(); k++) {
                    Vectors.add(model, solution.coefficients()[signal][k], columns[k]);
                }
                for (int i = 0; i < count; i++) {
                    residuals[signal][first + i] -= model[i];
                }
            }
        });
        return residuals;
    }
}
