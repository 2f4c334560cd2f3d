package org.argand.core.internal.linear;

import java.util.Arrays;
import org.argand.core.DotProduct;

/**
 * The factor L of a positive definite matrix A = LLᵀ, which grows and shrinks a row at a time. Commons Math can do
 * neither, and the active-set solver and the search for a penalty depend on it.
 */
public final class Cholesky {
    /** A pivot below this share of its diagonal entry is rounding error. */
    private static final double SMALLEST_PIVOT = 1e-15;

    private static final int BLOCK = 256;

    private final double[][] rows;
    private int size;

    /** An empty factor with room for so many rows. */
    public Cholesky(int capacity) {
        rows = new double[capacity][];
    }

    /** The factor of the leading block of a matrix, with {@code ridge} added to its diagonal. */
    public static Cholesky of(double[][] matrix, double[] ridge) {
        Cholesky factor = new Cholesky(ridge.length);
        for (int k = 0; k < ridge.length; k++) {
            factor.append(matrix[k], matrix[k][k] + ridge[k]);
        }
        return factor;
    }

    /** Adds a row and column to A, from its entries left of the diagonal and on it. */
    public void append(double[] entries, double diagonal) {
        double[] row = Arrays.copyOf(entries, size + 1);
        forward(row);
        row[size] = Math.sqrt(Math.max(diagonal - Vectors.dot(row, row, size), SMALLEST_PIVOT * diagonal));
        rows[size++] = row;
    }

    /** Takes a row and column out of A. Givens rotations make the factor triangular again. */
    public void remove(int index) {
        size--;
        System.arraycopy(rows, index + 1, rows, index, size - index);
        for (int k = index; k < size; k++) {
            double a = rows[k][k];
            double b = rows[k][k + 1];
            double length = Math.sqrt(a * a + b * b);
            double cos = a / length;
            double sin = b / length;
            for (int i = k; i < size; i++) {
                double[] row = rows[i];
                double left = row[k];
                row[k] = cos * left + sin * row[k + 1];
                row[k + 1] = cos * row[k + 1] - sin * left;
            }
        }
    }

    /** Replaces b by L⁻¹b. */
    public void forward(double[] b) {
        int k = 0;
        // Two rows at once, because each row must wait for the one before, and most rows are short.
        for (; k + 1 < size; k += 2) {
            double[] upper = rows[k];
            double[] lower = rows[k + 1];
            double first = b[k];
            double second = b[k + 1];
            for (int j = 0; j < k; j++) {
                first -= upper[j] * b[j];
                second -= lower[j] * b[j];
            }
            b[k] = first / upper[k];
            b[k + 1] = (second - lower[k] * b[k]) / lower[k + 1];
        }
        if (k < size) {
            b[k] = (b[k] - Vectors.dot(rows[k], b, k)) / rows[k][k];
        }
    }

    /** Replaces b by L⁻ᵀb. */
    public void backward(double[] b) {
        for (int k = size - 1; k >= 0; k--) {
            double[] row = rows[k];
            double value = b[k] / row[k];
            b[k] = value;
            for (int j = 0; j < k; j++) {
                b[j] -= value * row[j];
            }
        }
    }

    /** A⁻¹b, for the leading entries of b. */
    public double[] solve(double[] b) {
        double[] x = Arrays.copyOf(b, size);
        forward(x);
        backward(x);
        return x;
    }

    /** The diagonal of A⁻¹: the squared lengths of the columns of L⁻¹, each of which is zero above the diagonal. */
    public double[] inverseDiagonal() {
        double[] diagonal = new double[size];
        double[] column = new double[size];
        for (int j = 0; j < size; j++) {
            for (int k = j; k < size; k++) {
                column[k] = ((k == j ? 1 : 0) - DotProduct.of(rows[k], column, j, k)) / rows[k][k];
            }
            diagonal[j] = DotProduct.of(column, column, j, size);
        }
        return diagonal;
    }

    /** The diagonal of XA⁻¹Xᵀ: the squared lengths of the rows of XL⁻ᵀ, a block of rows at a time. */
    public double[] leverages(double[][] columns) {
        double[] leverages = new double[columns[0].length];
        double[][] block = new double[size][Math.min(BLOCK, leverages.length)];
        for (int first = 0; first < leverages.length; first += BLOCK) {
            int count = Math.min(BLOCK, leverages.length - first);
            for (int k = 0; k < size; k++) {
                System.arraycopy(columns[k], first, block[k], 0, count);
                for (int j = 0; j < k; j++) {
                    Vectors.add(block[k], -rows[k][j], block[j]);
                }
                Vectors.scale(block[k], 1 / rows[k][k]);
                for (int i = 0; i < count; i++) {
                    leverages[first + i] += block[k][i] * block[k][i];
                }
            }
        }
        return leverages;
    }
}
