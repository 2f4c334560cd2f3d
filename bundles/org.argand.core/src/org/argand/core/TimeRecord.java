package org.argand.core;

import java.util.ArrayList;
import java.util.List;

/**
 * One current and one or more voltages against time, in seconds, ampere and volt. A positive current flows into the
 * sample, so a battery's discharge is negative.
 *
 * <p>Every number is finite. Samples stay in the order recorded: steps may be uneven and times may repeat. The array
 * accessors return copies.
 */
public final class TimeRecord implements Measurement {
    private static final int FIRST_VOLTAGE = 2;

    /** Time, current, and then the voltages. */
    private final List<double[]> columns;

    private final Conditions conditions;
    private final Origin origin;
    private final List<Notice> notices;

    private TimeRecord(List<double[]> columns, Conditions conditions, Origin origin, List<Notice> notices) {
        this.columns = columns;
        this.conditions = conditions;
        this.origin = origin;
        this.notices = notices;
    }

    /**
     * A record of copies of these columns.
     *
     * @throws InputException if a number is not finite
     */
    public static TimeRecord of(double[] timesS, double[] currentsA, double[] voltagesV) {
        return of(timesS, currentsA, List.of(voltagesV));
    }

    /** A record with several voltage channels, such as the cells of a stack. */
    public static TimeRecord of(double[] timesS, double[] currentsA, List<double[]> voltagesV) {
        if (voltagesV.isEmpty()) {
            throw new IllegalArgumentException("a time record needs a voltage");
        }
        List<double[]> columns = new ArrayList<>();
        columns.add(Columns.checkedCopy(timesS, timesS.length, "the time"));
        columns.add(Columns.checkedCopy(currentsA, timesS.length, "the current"));
        voltagesV.forEach(channel -> columns.add(Columns.checkedCopy(channel, timesS.length, "the voltage")));
        return new TimeRecord(List.copyOf(columns), Conditions.NONE, Origin.UNKNOWN, List.of());
    }

    @Override
    public int size() {
        return columns.get(0).length;
    }

    /** The number of voltage channels. */
    public int channels() {
        return columns.size() - FIRST_VOLTAGE;
    }

    public double timeS(int sample) {
        return columns.get(0)[sample];
    }

    public double currentA(int sample) {
        return columns.get(1)[sample];
    }

    /** The first channel's voltage. */
    public double voltageV(int sample) {
        return columns.get(FIRST_VOLTAGE)[sample];
    }

    public double[] timesS() {
        return columns.get(0).clone();
    }

    public double[] currentsA() {
        return columns.get(1).clone();
    }

    /** The voltages of a channel, counted from 0. */
    public double[] voltagesV(int channel) {
        return columns.get(FIRST_VOLTAGE + channel).clone();
    }

    @Override
    public Conditions conditions() {
        return conditions;
    }

    @Override
    public Origin origin() {
        return origin;
    }

    @Override
    public List<Notice> notices() {
        return notices;
    }

    @Override
    public String checksum() {
        return Columns.checksum(columns);
    }

    @Override
    public TimeRecord withConditions(Conditions replacement) {
        return new TimeRecord(columns, replacement, origin, notices);
    }

    @Override
    public TimeRecord withOrigin(Origin replacement) {
        return new TimeRecord(columns, conditions, replacement, notices);
    }

    @Override
    public TimeRecord withNotice(Notice notice) {
        return new TimeRecord(columns, conditions, origin, Columns.plus(notices, notice));
    }

    @Override
    public String toString() {
        return "TimeRecord[" + origin.name() + ", " + size() + " samples]";
    }
}
