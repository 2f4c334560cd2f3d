package org.argand.analysis.trend;

/**
 * A value with an interval around it.
 *
 * @param low the interval's lower end; infinite if the data set no limit, NaN if they cannot give an interval
 * @param extrapolated whether it lies outside what the calibration has seen, so that the interval does not hold
 */
public record Estimate(double value, double low, double high, boolean extrapolated) {
    public boolean covers(double truth) {
        return low <= truth && truth <= high;
    }
}
