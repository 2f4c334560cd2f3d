package org.argand.instruments.internal.plan;

import java.util.function.Supplier;
import org.argand.core.Measurement;
import org.argand.core.Origin;
import org.argand.core.Progress;

/** Tells the front end how far the measurement is, how long it will take, and the data so far. */
final class Monitor {
    /** Up to this many readings each one is shown; after that, five times a second. */
    private static final int ALWAYS_SHOWN = 1000;

    private static final long SHOW_NANOS = 200_000_000;

    private final Progress progress;
    private final Origin origin;
    private double totalS;
    private double doneS;
    private double stepS;
    private int number;
    private String activity = "";
    private long shownNanos = System.nanoTime();

    Monitor(Progress progress, Origin origin) {
        this.progress = progress;
        this.origin = origin;
    }

    /** Sets the time that is still to come after the current step. */
    void expect(double remainingS) {
        totalS = doneS + stepS + remainingS;
    }

    void begin(String what, double expectedS) {
        number++;
        doneS += stepS;
        stepS = expectedS;
        totalS = Math.max(totalS, doneS + stepS);
        activity = what;
        advance(0);
    }

    /** Reports how much of the step's expected time is worked off. */
    void advance(double withinStepS) {
        report(withinStepS, "");
    }

    /** Reports a wait whose end is not known. */
    void waiting(String state) {
        report(0, ", " + state);
    }

    private void report(double withinStepS, String state) {
        double done = doneS + Math.min(withinStepS, stepS);
        progress.step(number, state.isEmpty() ? doneS + stepS - done : Double.NaN, totalS - done);
        progress.report(
                totalS > 0 ? done / totalS : 0,
                activity + state + ", " + Action.duration(Math.ceil(totalS - done)) + " left");
    }

    void show(int size, Supplier<Measurement> soFar) {
        if (size <= ALWAYS_SHOWN || System.nanoTime() - shownNanos > SHOW_NANOS) {
            progress.live(soFar.get().withOrigin(origin));
            shownNanos = System.nanoTime();
        }
    }
}
