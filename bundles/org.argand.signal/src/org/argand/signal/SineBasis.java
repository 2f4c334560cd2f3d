package org.argand.signal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Progress;
import org.argand.signal.internal.Samples;

/**
 * Linear least squares of signals on tones and a polynomial drift, at any sample times. A tone with the phasor A is
 * Re(A·e^(jωt)), with t counted from the middle of the record. The drift is a Legendre series in x, which runs from −1 to 1.
 */
final class SineBasis {
    private static final int BLOCK = 256;

    private final double[] times;
    private final double[] omegas;
    private final int drifts;
    private final double middle;
    private final double half;
    private final boolean even;
    private final Progress progress;

    /** Receives the columns for the samples from {@code first} on: cosine and minus sine of each tone, the drifts, and then x. */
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
        even = Samples.unevenness(times) < 1e-4;
    }

    int width() {
        return 2 * omegas.length + drifts;
    }

    /** Goes through the samples in blocks, so that memory does not grow with samples times tones. */
    void forEach(Block consumer) {
        double[][] columns = new double[width() + 1][BLOCK];
        for (int first = 0; first < times.length; first += BLOCK) {
            progress.checkCancelled();
            int count = Math.min(BLOCK, times.length - first);
            for (int k = 0; k < omegas.length; k++) {
                fillTone(omegas[k], first, count, columns[2 * k], columns[2 * k + 1]);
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
            consumer.accept(first, count, columns);
        }
    }

    /** On an even grid each sample is the last one turned, which is ten times quicker than a sine. */
    private void fillTone(double omega, int first, int count, double[] cos, double[] minusSin) {
        Complex turn = Complex.polar(1, -omega * Samples.meanInterval(times));
        for (int i = 0; i < count; i++) {
            if (even && i > 0) {
                cos[i] = cos[i - 1] * turn.re() - minusSin[i - 1] * turn.im();
                minusSin[i] = cos[i - 1] * turn.im() + minusSin[i - 1] * turn.re();
            } else {
                cos[i] = Math.cos(omega * (times[first + i] - middle));
                minusSin[i] = -Math.sin(omega * (times[first + i] - middle));
            }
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
        double[][] normal = new double[size + signals.size()][size];
        double[][] all = new double[normal.length][BLOCK];
        double[][] rows = new double[4][size];
        forEach((first, count, columns) -> {
            System.arraycopy(columns, 0, all, 0, width());
            for (int k = 0; k < directions.length; k++) {
                for (int i = 0; i < count; i++) {
                    all[width() + k][i] = columns[width()][i]
                            * (directions[k].re() * columns[2 * k + 1][i] - directions[k].im() * columns[2 * k][i]);
                }
            }
            for (int k = 0; k < signals.size(); k++) {
                System.arraycopy(signals.get(k), first, all[size + k], 0, count);
            }
            for (double[] column : all) {
                Arrays.fill(column, count, BLOCK, 0);
            }
            for (int i = 0; i < count; i += 4) {
                addFourRows(normal, all, i, rows);
            }
        });
        return solve(normal, size);
    }

    /** Adds to the lower triangle and the right-hand sides. Four rows at once save three passes through memory. */
    private void addFourRows(double[][] normal, double[][] columns, int first, double[][] rows) {
        double[] row0 = rows[0];
        double[] row1 = rows[1];
        double[] row2 = rows[2];
        double[] row3 = rows[3];
        for (int k = 0; k < row0.length; k++) {
            row0[k] = columns[k][first] / times.length;
            row1[k] = columns[k][first + 1] / times.length;
            row2[k] = columns[k][first + 2] / times.length;
            row3[k] = columns[k][first + 3] / times.length;
        }
        for (int k = 0; k < normal.length; k++) {
            double[] sums = normal[k];
            double factor0 = columns[k][first];
            double factor1 = columns[k][first + 1];
            double factor2 = columns[k][first + 2];
            double factor3 = columns[k][first + 3];
            int count = Math.min(k + 1, row0.length);
            for (int i = 0; i < count; i++) {
                sums[i] += factor0 * row0[i] + factor1 * row1[i] + factor2 * row2[i] + factor3 * row3[i];
            }
        }
    }

    private static void addMultiple(double[] sum, double factor, double[] values, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] += factor * values[i];
        }
    }

    private Solution solve(double[][] normal, int size) {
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
                double[] model = new double[count];
                for (int k = 0; k < width(); k++) {
                    addMultiple(model, solution.coefficients()[signal][k], columns[k], count);
                }
                for (int i = 0; i < count; i++) {
                    residuals[signal][first + i] -= model[i];
                }
            }
        });
        return residuals;
    }
}
