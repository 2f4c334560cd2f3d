package org.argand.core.internal.linear;

/** Solves (A + λI)·x = b for a small symmetric A without allocating, leaving out the coordinates that are held. */
public final class DampedCholesky {
    /** Raises the diagonal just above rounding errors, so that a singular A can be solved too. */
    private static final double RIDGE = 1 + 1e-13;

    private final double[][] factor;
    private final double[] inverseDiagonal;

    public DampedCholesky(int dimension) {
        factor = new double[dimension][dimension];
        inverseDiagonal = new double[dimension];
    }

    /** Finds L with LLᵀ = A + λI. A coordinate without a positive pivot is treated as held. */
    public void decompose(double[][] matrix, double damping, boolean[] held) {
        for (int j = 0; j < factor.length; j++) {
            double[] row = factor[j];
            double pivot = matrix[j][j] * RIDGE + damping;
            for (int k = 0; k < j; k++) {
                double[] other = factor[k];
                double sum = matrix[j][k];
                for (int i = 0; i < k; i++) {
                    sum -= row[i] * other[i];
                }
                row[k] = sum * inverseDiagonal[k];
                pivot -= row[k] * row[k];
            }
            inverseDiagonal[j] = held[j] || !(pivot > 0) ? 0 : 1 / Math.sqrt(pivot);
        }
    }

    /** x = L⁻¹b. */
    public void forward(double[] b, double[] x) {
        for (int j = 0; j < factor.length; j++) {
            double[] row = factor[j];
            double sum = b[j];
            for (int k = 0; k < j; k++) {
                sum -= row[k] * x[k];
            }
            x[j] = sum * inverseDiagonal[j];
        }
    }

    /** x = (LLᵀ)⁻¹b, with 0 for held coordinates. */
    public void solve(double[] b, double[] x) {
        forward(b, x);
        for (int j = factor.length - 1; j >= 0; j--) {
            double[] row = factor[j];
            double value = x[j] * inverseDiagonal[j];
            x[j] = value;
            for (int k = 0; k < j; k++) {
                x[k] -= row[k] * value;
            }
        }
    }
}
