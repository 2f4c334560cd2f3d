package org.argand.analysis.calibration;

import java.util.Arrays;
import org.argand.core.Complex;

/** A way to turn impedances, from high frequency to low, into the numbers that a regression sees. */
enum FeatureView {
    /** Z′ and Z″: resistances that add. */
    CARTESIAN,
    /** ln|Z| and phase: factors that multiply, as with temperature. */
    LOGARITHMIC,
    /** The logarithm of Z(fₖ₊₂) − Z(fₖ): blind to a series resistance, such as a contact's. */
    DIFFERENCES;

    /** Keeps the logarithm of an exact zero finite; in ohm. */
    private static final double TINY = 1e-30;

    /** The number of features for so many frequencies. */
    int size(int frequencies) {
        return 2 * Math.max(0, this == DIFFERENCES ? frequencies - 2 : frequencies);
    }

    double[] features(Complex[] z) {
        int half = size(z.length) / 2;
        double[] features = new double[2 * half];
        for (int k = 0; k < half; k++) {
            Complex value = this == DIFFERENCES ? z[k + 2].minus(z[k]) : z[k];
            features[k] = this == CARTESIAN ? value.re() : Math.log(value.abs() + TINY);
            features[half + k] = this == CARTESIAN ? value.im() : value.arg();
        }
        return features;
    }

    double[][] features(Complex[][] rows) {
        return Arrays.stream(rows).map(this::features).toArray(double[][]::new);
    }
}
