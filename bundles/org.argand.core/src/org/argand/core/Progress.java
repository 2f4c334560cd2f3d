package org.argand.core;

import java.util.concurrent.CancellationException;

/** Lets long work say how far it is, and learn that the user has stopped it. It may be called from any thread. */
public interface Progress {
    /** Reports nowhere and is never cancelled. */
    Progress NONE = new Progress() {};

    /** Reports the fraction done, from 0 to 1, and what is going on. */
    default void report(double fraction, String activity) {}

    /**
     * Says which step of a measurement is running, counted from 1, and about how long it and the whole will still take.
     *
     * @param stepLeftS NaN in a wait whose end is not known
     */
    default void step(int number, double stepLeftS, double totalLeftS) {}

    /** Shows the points that a running measurement has so far, for a live plot. */
    default void live(Measurement soFar) {}

    /** Tells the operator of a risk while there is still time to act on it, without waiting for an answer. */
    default void caution(String risk) {}

    /** Asks the operator to do something, and waits. It is false if they decline, or if nobody is there to ask. */
    default boolean confirm(String request) {
        return false;
    }

    default boolean isCancelled() {
        return false;
    }

    /** Throws {@link CancellationException} if the user has stopped the work. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException("cancelled");
        }
    }

    /** For one part of the work: it is cancelled with the whole, but reports no fraction itself. */
    default Progress quiet() {
        Progress whole = this;
        return new Progress() {
            @Override
            public void live(Measurement soFar) {
                whole.live(soFar);
            }

            @Override
            public void caution(String risk) {
                whole.caution(risk);
            }

            @Override
            public boolean confirm(String request) {
                return whole.confirm(request);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
