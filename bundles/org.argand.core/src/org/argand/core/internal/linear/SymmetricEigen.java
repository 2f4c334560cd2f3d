package org.argand.core.internal.linear;

/**
 * The eigenvalues of a small symmetric matrix, in no order, by Jacobi's rotations. Every fit needs them, and Commons Math's
 * decompositions take longer to load and to compile than hundreds of fits take.
 *
 * @param vectors the unit eigenvector of each value
 */
public record SymmetricEigen(double[] values, double[][] vectors) {
    /** Convergence is quadratic, so about ten are used. */
    private static final int MOST_SWEEPS = 60;

    private static final double ROUNDING = 1e-16;

    /** The matrix is overwritten. */
    public static SymmetricEigen of(double[][] matrix) {
        int size = matrix.length;
        double[][] vectors = new double[size][];
        for (int k = 0; k < size; k++) {
            vectors[k] = new double[size];
            vectors[k][k] = 1;
        }
        boolean turned = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && turned; sweep++) {
            turned = false;
            for (int p = 0; p < size; p++) {
                for (int q = p + 1; q < size; q++) {
                    turned |= annul(matrix, vectors, p, q);
                }
            }
        }
        double[] values = new double[size];
        for (int k = 0; k < size; k++) {
            values[k] = matrix[k][k];
        }
        return new SymmetricEigen(values, vectors);
    }

    /** Turns the plane of p and q so that their entry vanishes. False if it has already. */
    private static boolean annul(double[][] matrix, double[][] vectors, int p, int q) {
        double entry = matrix[p][q];
        double first = matrix[p][p];
        double second = matrix[q][q];
        if (Math.abs(entry) <= ROUNDING * Math.sqrt(Math.abs(first * second))) {
            return false;
        }
        double cotangent = (second - first) / (2 * entry);
        double tangent = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent));
        double cos = 1 / Math.sqrt(1 + tangent * tangent);
        rotate(matrix[p], matrix[q], cos, tangent * cos);
        rotate(vectors[p], vectors[q], cos, tangent * cos);
        matrix[p][p] = first - tangent * entry;
        matrix[q][q] = second + tangent * entry;
        matrix[p][q] = 0;
        matrix[q][p] = 0;
        for (int k = 0; k < matrix.length; k++) {
            matrix[k][p] = matrix[p][k];
            matrix[k][q] = matrix[q][k];
        }
        return true;
    }

    private static void rotate(double[] first, double[] second, double cos, double sin) {
        for (int k = 0; k < first.length; k++) {
            double a = first[k];
            double b = second[k];
            first[k] = cos * a - sin * b;
            second[k] = sin * a + cos * b;
        }
    }
}
