package org.argand.analysis.calibration;

import org.argand.core.Complex;
import org.argand.core.internal.linear.Vectors;

/** One member of an estimator, whose estimate is the weighted mean of its members'. */
sealed interface EstimatorTerm {
    /** Its weight; those of an estimator add up to 1. */
    default double share() {
        return 1;
    }

    /** Its estimate, for impedances at the estimator's frequencies. */
    double at(Complex[] z);

    /** A weighted sum of basis functions. */
    record Regression(double share, RegressionBasis basis, double[] weights) implements EstimatorTerm {
        @Override
        public double at(Complex[] z) {
            return Vectors.dot(weights, basis.at(basis.view.features(z)));
        }
    }

    /** A table of one strictly rising or falling signal against the target, read backwards along straight lines. */
    record Lookup(Signal signal, double[] targets, double[] signals) implements EstimatorTerm {
        @Override
        public double at(Complex[] z) {
            double reading = signal.of(z[0]);
            double direction = Math.signum(signals[1] - signals[0]);
            int k = 0;
            while (k < signals.length - 2 && direction * (reading - signals[k + 1]) > 0) {
                k++;
            }
            return targets[k] + (targets[k + 1] - targets[k]) * (reading - signals[k]) / (signals[k + 1] - signals[k]);
        }
    }
}
