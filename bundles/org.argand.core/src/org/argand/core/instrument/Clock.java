package org.argand.core.instrument;

/** Time as a measurement sees it: real, or a simulation's. */
public interface Clock {
    /** Seconds since some fixed moment. */
    double seconds();

    /**
     * Waits; not at all if the time is zero or less.
     *
     * @throws java.util.concurrent.CancellationException if the user stops the measurement
     */
    void sleep(double seconds);
}
