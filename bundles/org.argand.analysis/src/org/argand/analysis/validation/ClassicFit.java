package org.argand.analysis.validation;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.argand.analysis.internal.spectra.Weighted;
import org.argand.core.internal.linear.Vectors;

/**
 * The linear test as it is usually published: one least-squares solve for series R and L, optionally C, and RC terms with
 * time constants log-spaced from 1/ωmax to 1/ωmin, on both parts, with weights 1/|Z|.
 *
 * @param mu 1 − Σ|negative Rₖ| / Σ|positive Rₖ|, which falls once the terms begin to oscillate
 */
record ClassicFit(int terms, double mu, double[] residuals) {
    /** A faint ridge on the normalised columns, which only matters where double precision could not part them. */
    private static final double RIDGE = 1e-13;

    /** For points in rising frequency. */
    static ClassicFit of(Weighted data, Representation representation, int terms, boolean capacitance) {
        List<double[]> list = new ArrayList<>();
        for (double tau : CausalBasis.logSpaced(1 / data.omega(data.size() - 1), 1 / data.omega(0), terms)) {
            list.add(representation == Representation.ADMITTANCE ? data.highPass(tau) : data.lowPass(tau));
        }
        list.add(data.resistance());
        list.add(data.inductance());
        if (capacitance) {
            list.add(data.elastance());
        }
        double[][] columns = list.toArray(double[][]::new);
        double[] coefficients = solve(columns, data.target());
        double negative = 0;
        double positive = 0;
        for (int k = 0; k < terms; k++) {
            negative -= Math.min(coefficients[k], 0);
            positive += Math.max(coefficients[k], 0);
        }
        double[] residuals = Vectors.difference(data.target(), Vectors.combine(columns, coefficients));
        return new ClassicFit(terms, negative == 0 ? 1 : 1 - negative / positive, residuals);
    }

    private static double[] solve(double[][] columns, double[] target) {
        double[][] rows = new double[target.length + columns.length][columns.length];
        for (int k = 0; k < columns.length; k++) {
            for (int row = 0; row < target.length; row++) {
                rows[row][k] = columns[k][row];
            }
            rows[target.length + k][k] = RIDGE * Weighted.peak(columns[k]);
        }
        return new QRDecomposition(new Array2DRowRealMatrix(rows, false))
                .getSolver()
                .solve(new ArrayRealVector(target, new double[columns.length]))
                .toArray();
    }
}
