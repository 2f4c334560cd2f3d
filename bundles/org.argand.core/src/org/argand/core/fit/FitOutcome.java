package org.argand.core.fit;

/** How an optimiser ended. The caller evaluates the point itself, and reports a stalled fit with a warning. */
public sealed interface FitOutcome {
    /** The best point found, in the problem's coordinates. */
    double[] point();

    /** The optimiser's stopping rule was met. */
    record Converged(double[] point) implements FitOutcome {}

    /**
     * The optimiser gave up.
     *
     * @param reason in a few plain words, such as "the limit of 500 iterations was reached"
     */
    record Stalled(double[] point, String reason) implements FitOutcome {}
}
