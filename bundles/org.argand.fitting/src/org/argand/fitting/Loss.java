package org.argand.fitting;

/** How a point's weighted residual counts. The robust ones measure it in units of the median residual. */
public enum Loss {
    /** By its square. */
    SQUARES,
    /** By its square while it is small, and by its size beyond that. */
    HUBER,
    /** By the logarithm of 1 + its square, so that gross outliers have almost no say. */
    CAUCHY
}
