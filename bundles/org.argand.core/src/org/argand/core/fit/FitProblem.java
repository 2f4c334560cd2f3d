package org.argand.core.fit;

import java.util.random.RandomGenerator;

/**
 * A sum of squares to minimise within limits. It is used by one thread at a time.
 *
 * <p>A point holds the free parameters in coordinates where a step of 1 is a fair change of any of them: a magnitude as
 * its natural logarithm, an exponent in fifths of its range. A point outside the limits counts as the nearest one inside.
 * Evaluations throw {@link java.util.concurrent.CancellationException} once the user has stopped the fit; let it pass.
 */
public interface FitProblem {
    /** The number of coordinates, at least 1. */
    int dimension();

    /** A coordinate's lower limit, which may be very far away or infinite. */
    double lower(int coordinate);

    /** A coordinate's upper limit, as for {@link #lower}. */
    double upper(int coordinate);

    /** A new array with the point to start from. */
    double[] start();

    /** A new array with a random point that is plausible for the data: for a population, or for a restart. */
    double[] guess(RandomGenerator random);

    /** A new array with a random point a step or two from this one, within the limits. */
    default double[] near(double[] centre, RandomGenerator random) {
        double[] point = centre.clone();
        for (int k = 0; k < point.length; k++) {
            point[k] = Math.clamp(point[k] + 1.5 * random.nextGaussian(), lower(k), upper(k));
        }
        return point;
    }

    /** The sum of the squared residuals. It is never NaN: where the model overflows it is positive infinity. */
    double cost(double[] point);

    /** The number of residuals. */
    int size();

    /** Fills the residuals, and returns the same as {@link #cost}. */
    double residuals(double[] point, double[] residuals);

    /** Fills the derivatives as {@code [coordinate][residual]}. The last evaluation must have been {@link #residuals}. */
    void jacobian(double[][] derivatives);
}
