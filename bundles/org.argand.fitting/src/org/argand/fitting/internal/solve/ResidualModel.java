package org.argand.fitting.internal.solve;

/** Weighted residuals as a function of all parameters, in their own units. It is used by one thread at a time. */
public interface ResidualModel {
    /** The number of residuals. */
    int size();

    /** Fills the residuals; {@code differentiable} says that {@link #differentiate} may follow. */
    void residuals(double[] values, double[] residuals, boolean differentiable);

    /** Readies {@link #column} for the values of the last residuals. */
    void differentiate();

    /** Fills the derivative of every residual by one parameter, times a factor. */
    void column(int parameter, double factor, double[] out);
}
