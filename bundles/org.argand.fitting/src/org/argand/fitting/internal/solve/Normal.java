package org.argand.fitting.internal.solve;

import org.argand.core.DotProduct;
import org.argand.core.fit.FitProblem;

/** The normal equations of a problem. */
public final class Normal {
    private Normal() {}

    /** JᵀJ at a point. */
    public static double[][] matrix(FitProblem problem, double[] point) {
        double[][] jacobian = new double[point.length][problem.size()];
        double[][] product = new double[point.length][point.length];
        problem.residuals(point, new double[problem.size()]);
        problem.jacobian(jacobian);
        DotProduct.ofPairs(jacobian, product);
        return product;
    }
}
