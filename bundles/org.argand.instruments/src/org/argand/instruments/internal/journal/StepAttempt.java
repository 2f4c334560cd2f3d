package org.argand.instruments.internal.journal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.argand.core.Conditions;
import org.argand.core.Notice;
import org.argand.core.instrument.Point;
import org.argand.core.instrument.Sample;

/** One attempt at one step, with all that it gave. A step that was interrupted and resumed has several. */
public final class StepAttempt {
    /** What the step was. The names are stored in journals. */
    public enum Kind {
        SWEEP,
        TRACK,
        CURRENT,
        OPEN,
        SHORT,
        LOAD,
        WAIT
    }

    /** A point, and when it arrived, in seconds from the start of the experiment. */
    public record Reading(double timeS, Point point) {}

    private final int step;
    private final Kind kind;
    private final double startS;
    final List<Reading> readings = new ArrayList<>();
    final List<Sample> samples = new ArrayList<>();
    final List<Notice> notices = new ArrayList<>();
    Conditions conditions = Conditions.NONE;
    boolean complete;
    double lastS;

    StepAttempt(int step, Kind kind, double startS) {
        this.step = step;
        this.kind = kind;
        this.startS = startS;
        lastS = startS;
    }

    /** The step's number, from 1. */
    public int step() {
        return step;
    }

    public Kind kind() {
        return kind;
    }

    public double startS() {
        return startS;
    }

    /** The time up to the last thing recorded. */
    public double durationS() {
        return lastS - startS;
    }

    public boolean isComplete() {
        return complete;
    }

    public List<Reading> readings() {
        return Collections.unmodifiableList(readings);
    }

    public int size() {
        return readings.size() + samples.size();
    }
}
