package org.argand.instruments.internal.link;

import java.util.concurrent.TimeUnit;

/**
 * Counts the sessions that still need their links. The serial port library closes all ports as the program exits, which
 * on Ctrl-C would be just before "cell off" is sent; it is made to wait here first.
 */
public final class ExitGate {
    /** The longest that an exit is held up. */
    private static final int WAIT_S = 60;

    private static int sessions;

    private ExitGate() {}

    public static synchronized void enter() {
        sessions++;
    }

    public static synchronized void leave() {
        sessions--;
        ExitGate.class.notifyAll();
    }

    /** Waits until every session has left. */
    public static synchronized void await() {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(WAIT_S);
        try {
            while (sessions > 0 && end - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(ExitGate.class, end - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
