package org.argand.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Physics;
import org.argand.core.Unit;
import org.argand.core.Value;

/**
 * The one reading of temperatures and states of charge that were written without a unit. Each stays as it was written
 * until all of its file or table is known, since 1 among 25 and 100 is not what 1 among 0.25 and 0.5 is.
 */
public final class Unitless {
    /** Stands for the unit of a number that has yet to be read. */
    static final Unit OPEN = new Unit("?");

    /** Temperatures are taken as kelvin if all are from here up. */
    private static final int HOTTEST_CELSIUS = 200;

    /** States of charge are taken as per cent if any is above this. */
    private static final double FULLEST_FRACTION = 1.5;

    private final boolean celsius;
    private final boolean percent;

    /** Whether a state of charge such as 0.5 shows that a 1 is a fraction too. */
    private final boolean fractions;

    /** The reading for all these conditions together. */
    public Unitless(Iterable<Conditions> series) {
        boolean cold = false;
        boolean full = false;
        boolean partly = false;
        for (Conditions conditions : series) {
            double temperature = open(conditions, Conditions.TEMPERATURE);
            double charge = open(conditions, Conditions.STATE_OF_CHARGE);
            cold |= temperature > -Physics.ZERO_CELSIUS && temperature < HOTTEST_CELSIUS;
            full |= charge > FULLEST_FRACTION;
            partly |= charge > 0 && charge < 1;
        }
        celsius = cold;
        percent = full;
        fractions = partly;
    }

    /** Conditions that have no others to be compared with. */
    public static Conditions alone(Conditions conditions, List<Notice> notices) {
        return new Unitless(List.of(conditions)).read(conditions, notices);
    }

    /** The measurements of one file. */
    static List<Measurement> together(List<Measurement> measurements) {
        Unitless reading =
                new Unitless(measurements.stream().map(Measurement::conditions).toList());
        List<Measurement> read = new ArrayList<>();
        for (Measurement measurement : measurements) {
            List<Notice> notices = new ArrayList<>();
            Conditions conditions = reading.read(measurement.conditions(), notices);
            Measurement one =
                    conditions == measurement.conditions() ? measurement : measurement.withConditions(conditions);
            for (Notice notice : notices) {
                one = one.withNotice(notice);
            }
            read.add(one);
        }
        return read;
    }

    /** The conditions in SI units, with a notice of each choice. */
    public Conditions read(Conditions conditions, List<Notice> notices) {
        Conditions read = conditions;
        double temperature = open(conditions, Conditions.TEMPERATURE);
        if (!Double.isNaN(temperature)) {
            boolean kelvin = !celsius && temperature >= HOTTEST_CELSIUS;
            notices.add(notice(
                    Conditions.TEMPERATURE,
                    kelvin
                            ? "kelvin, being " + HOTTEST_CELSIUS + " or more"
                            : temperature < HOTTEST_CELSIUS ? "°C" : "°C, like the lower ones beside it"));
            read = read.with(Conditions.TEMPERATURE, temperature + (kelvin ? 0 : Physics.ZERO_CELSIUS), Unit.KELVIN);
        }
        double charge = open(conditions, Conditions.STATE_OF_CHARGE);
        if (!Double.isNaN(charge)) {
            if (percent) {
                notices.add(notice(Conditions.STATE_OF_CHARGE, "per cent"));
            } else if (charge >= 1 && !fractions) {
                notices.add(notice(Conditions.STATE_OF_CHARGE, "a fraction, so that 1 is 100 %"));
            }
            read = read.with(Conditions.STATE_OF_CHARGE, percent ? charge / 100 : charge, Unit.NONE);
        }
        return read;
    }

    private static double open(Conditions conditions, String name) {
        return conditions.values().get(name) instanceof Value.Quantity number
                        && number.unit().equals(OPEN)
                ? number.value()
                : Double.NaN;
    }

    /** Says how a condition without a unit was read. */
    static Notice notice(String name, String assumed) {
        return Notice.warning(name + " has no unit and was read as " + assumed + "; if that is wrong, add the unit");
    }
}
