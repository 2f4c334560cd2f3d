package org.argand.analysis.calibration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.argand.core.Complex;

/**
 * The functions that one regression adds up. With u = (features − mean)·gain, they are 1 and then either u itself, for a
 * width of 0, or exp(−|u − c|²/(2·width²)) around each reference spectrum c.
 */
final class RegressionBasis {
    final FeatureView view;
    final double width;
    final double[] mean;
    final double[] gain;
    private final int[] seen;
    private final double[][] centres;

    RegressionBasis(FeatureView view, double width, double[] mean, double[] gain, Complex[][] references) {
        this.view = view;
        this.width = width;
        this.mean = mean;
        this.gain = gain;
        seen = IntStream.range(0, gain.length).filter(k -> gain[k] != 0).toArray();
        centres =
                Arrays.stream(view.features(references)).map(this::standardised).toArray(double[][]::new);
    }

    /**
     * A basis in which the training features of one band have equal variances that add up to 1. Constant ones drop out.
     *
     * @param band which of so many equal bands of frequency it sees, from the highest
     */
    static RegressionBasis fitted(
            FeatureView view, double width, int band, int bands, double[][] features, Complex[][] references) {
        int size = features[0].length;
        double[] mean = new double[size];
        double[] gain = new double[size];
        double[] column = new double[features.length];
        for (int k = 0; k < size; k++) {
            for (int i = 0; i < column.length; i++) {
                column[i] = features[i][k];
            }
            mean[k] = StatUtils.mean(column);
            double deviation = Math.sqrt(StatUtils.populationVariance(column));
            boolean seen = k % (size / 2) * bands / (size / 2) == band && deviation > 1e-9 * Math.abs(mean[k]);
            gain[k] = seen ? 1 / (deviation * Math.sqrt((double) size / bands)) : 0;
        }
        return new RegressionBasis(view, width, mean, gain, references);
    }

    private double[] standardised(double[] features) {
        double[] u = new double[features.length];
        Arrays.setAll(u, k -> (features[k] - mean[k]) * gain[k]);
        return u;
    }

    int size() {
        return 1 + (width == 0 ? mean.length : centres.length);
    }

    double[] at(double[] features) {
        double[] u = standardised(features);
        double[] values = new double[size()];
        values[0] = 1;
        for (int k = 1; k < values.length; k++) {
            values[k] = width == 0 ? u[k - 1] : kernel(u, centres[k - 1]);
        }
        return values;
    }

    private double kernel(double[] a, double[] b) {
        double sum = 0;
        for (int k : seen) {
            sum += (a[k] - b[k]) * (a[k] - b[k]);
        }
        return Math.exp(-sum / (2 * width * width));
    }

    /** P in the penalty wᵀPw: |w|² for the linear basis, the kernel's own norm otherwise. The constant is free. */
    double[][] penalty() {
        double[][] penalty = new double[size()][size()];
        for (int j = 1; j < penalty.length; j++) {
            for (int k = 1; k < j && width > 0; k++) {
                penalty[j][k] = kernel(centres[j - 1], centres[k - 1]);
                penalty[k][j] = penalty[j][k];
            }
            // The little extra keeps it definite where reference spectra nearly coincide.
            penalty[j][j] = 1 + 1e-4;
        }
        return penalty;
    }
}
