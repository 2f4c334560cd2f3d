package org.argand.core;

/** Σ aᵢ·bᵢ, the inner loop of the least-squares solvers. */
public final class DotProduct {
    private DotProduct() {}

    /** Over all entries of {@code a}. */
    public static double of(double[] a, double[] b) {
        return of(a, b, 0, a.length);
    }

    /** Over the entries {@code from} to {@code to − 1}. Four running sums, because one would wait for each addition. */
    public static double of(double[] a, double[] b, int from, int to) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        int i = from;
        for (; i + 3 < to; i += 4) {
            sum0 += a[i] * b[i];
            sum1 += a[i + 1] * b[i + 1];
            sum2 += a[i + 2] * b[i + 2];
            sum3 += a[i + 3] * b[i + 3];
        }
        for (; i < to; i++) {
            sum0 += a[i] * b[i];
        }
        return sum0 + sum1 + sum2 + sum3;
    }

    /** Fills the square matrix {@code products} with those of all pairs of vectors of one length: XᵀX for the columns of X. */
    public static void ofPairs(double[][] vectors, double[][] products) {
        ofPairs(vectors, 0, products);
    }

    /** The same, but the products among the first {@code known} vectors are left as they are. */
    public static void ofPairs(double[][] vectors, int known, double[][] products) {
        for (int j = known; j < vectors.length; j += 2) {
            for (int k = 0; k <= Math.min(j + 1, vectors.length - 1); k += 4) {
                twoByFour(vectors, j, k, products);
            }
        }
        for (int j = known; j < vectors.length; j++) {
            for (int k = 0; k < j; k++) {
                products[k][j] = products[j][k];
            }
        }
    }

    /** Eight sums share six loads, which is twice as quick as one product at a time. The last vector fills a short block. */
    private static void twoByFour(double[][] vectors, int row, int column, double[][] products) {
        int last = Math.min(row + 1, vectors.length - 1);
        int column1 = Math.min(column + 1, last);
        int column2 = Math.min(column + 2, last);
        int column3 = Math.min(column + 3, last);
        double[] a = vectors[row];
        double[] b = vectors[last];
        double[] v0 = vectors[column];
        double[] v1 = vectors[column1];
        double[] v2 = vectors[column2];
        double[] v3 = vectors[column3];
        double a0 = 0;
        double a1 = 0;
        double a2 = 0;
        double a3 = 0;
        double b0 = 0;
        double b1 = 0;
        double b2 = 0;
        double b3 = 0;
        for (int i = 0; i < a.length; i++) {
            double x = a[i];
            double y = b[i];
            double w0 = v0[i];
            double w1 = v1[i];
            double w2 = v2[i];
            double w3 = v3[i];
            a0 += x * w0;
            a1 += x * w1;
            a2 += x * w2;
            a3 += x * w3;
            b0 += y * w0;
            b1 += y * w1;
            b2 += y * w2;
            b3 += y * w3;
        }
        products[row][column] = a0;
        products[row][column1] = a1;
        products[row][column2] = a2;
        products[row][column3] = a3;
        products[last][column] = b0;
        products[last][column1] = b1;
        products[last][column2] = b2;
        products[last][column3] = b3;
    }
}
