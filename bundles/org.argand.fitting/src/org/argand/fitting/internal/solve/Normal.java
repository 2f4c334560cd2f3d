package org.argand.fitting.internal.solve;

import org.argand.core.fit.FitProblem;

/** The products of the normal equations, which take most of a fit's time. */
public final class Normal {
    private Normal() {}

    /** JᵀJ at a point. */
    public static double[][] matrix(FitProblem problem, double[] point) {
        double[][] jacobian = new double[point.length][problem.size()];
        double[][] product = new double[point.length][point.length];
        problem.residuals(point, new double[problem.size()]);
        problem.jacobian(jacobian);
        gram(jacobian, product);
        return product;
    }

    /** Fills the products of all pairs of rows. Four sums run side by side, as the JVM will not reorder a single one. */
    public static void gram(double[][] rows, double[][] product) {
        for (int j = 0; j < rows.length; j++) {
            double[] row = rows[j];
            for (int k = 0; k <= j; k += 4) {
                double[] first = rows[k];
                double[] second = rows[Math.min(k + 1, j)];
                double[] third = rows[Math.min(k + 2, j)];
                double[] fourth = rows[Math.min(k + 3, j)];
                double a = 0;
                double b = 0;
                double c = 0;
                double d = 0;
                for (int i = 0; i < row.length; i++) {
                    a += row[i] * first[i];
                    b += row[i] * second[i];
                    c += row[i] * third[i];
                    d += row[i] * fourth[i];
                }
                product[j][k] = a;
                product[j][Math.min(k + 1, j)] = b;
                product[j][Math.min(k + 2, j)] = c;
                product[j][Math.min(k + 3, j)] = d;
            }
            for (int k = 0; k < j; k++) {
                product[k][j] = product[j][k];
            }
        }
    }

    public static double dot(double[] a, double[] b) {
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i + 1 < a.length; i += 2) {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }
        return even + odd + (i < a.length ? a[i] * b[i] : 0);
    }
}
