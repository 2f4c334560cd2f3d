package org.argand.instruments.internal.plan;

import org.argand.core.Complex;
import org.argand.core.Physics;
import org.argand.core.Si;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.instrument.Amplitude;
import org.argand.core.instrument.Capabilities;
import org.argand.core.instrument.Control;
import org.argand.instruments.internal.journal.Fixture;
import org.argand.instruments.internal.journal.StepAttempt;
import org.argand.instruments.internal.session.Drive;
import org.argand.instruments.internal.session.Setup;

/** What one step does. Between steps the output is off. */
public sealed interface Action {
    /** The most readings of one tracking or current step. */
    int MAX_READINGS = 1_000_000;

    /** Refuses what the instrument cannot or may not do. */
    default void check(Setup setup) {}

    /** About how long it takes, without the operator's time. */
    default double seconds(Capabilities capabilities) {
        return 0;
    }

    /** About how many points or samples it gives. */
    default double readings(Capabilities capabilities) {
        return 0;
    }

    String describe();

    /** A time as people say it: {@code 45.0 s}, {@code 12 min 5 s}, {@code 3 d 2 h}. */
    static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 60) {
            return Si.format(seconds, Unit.SECOND, 3);
        }
        long[] parts = {whole / 86_400, whole / 3600 % 24, whole / 60 % 60, whole % 60};
        String[] names = {" d", " h", " min", " s"};
        int first = parts[0] > 0 ? 0 : parts[1] > 0 ? 1 : 2;
        return parts[first] + names[first] + (parts[first + 1] == 0 ? "" : " " + parts[first + 1] + names[first + 1]);
    }

    /** A value's label that also gives a long time as people say it, since the value itself is in seconds. */
    static String labelled(String label, double seconds) {
        return seconds < 60 ? label : label + " (" + duration(seconds) + ")";
    }

    private static String span(Sweep sweep) {
        return Si.format(sweep.fromHz(), Unit.HERTZ, 3) + " to " + Si.format(sweep.toHz(), Unit.HERTZ, 3) + ", "
                + sweep.frequenciesHz().length + " points";
    }

    private static void checkCount(double readings) {
        if (readings > MAX_READINGS) {
            throw new UsageException("a step can take at most " + MAX_READINGS + " readings; use a longer interval");
        }
    }

    /** A spectrum of the sample. */
    record Measure(Sweep sweep, Drive drive) implements Action {
        @Override
        public void check(Setup setup) {
            setup.check(sweep);
            setup.check(drive);
        }

        @Override
        public double readings(Capabilities capabilities) {
            return sweep.frequenciesHz().length;
        }

        @Override
        public double seconds(Capabilities capabilities) {
            return drive.settleS() + capabilities.seconds(sweep);
        }

        @Override
        public String describe() {
            return "sweep " + span(sweep) + (drive.isDefault() ? "" : ", " + drive);
        }
    }

    /**
     * A spectrum of a calibration standard, which is asked for first.
     *
     * @param loadOhm the resistance, if the standard is the load
     */
    record Standard(StepAttempt.Kind kind, double loadOhm, Measure measure) implements Action {
        /** No fixture has more capacitance when open, or more resistance when shorted. */
        private static final double WORST_OPEN_F = 100e-9;

        private static final double WORST_SHORT_OHM = 10;

        Establish connect() {
            return switch (kind) {
                case OPEN ->
                    new Establish(
                            Fixture.STANDARD, Value.of("open"), "Take the sample out and leave the fixture open.");
                case SHORT -> new Establish(Fixture.STANDARD, Value.of("short"), "Short the fixture.");
                default ->
                    new Establish(
                            Fixture.STANDARD,
                            Value.of(loadOhm, Unit.OHM),
                            "Connect the load of " + Si.format(loadOhm, Unit.OHM) + ".");
            };
        }

        /** A standard's answer is known well enough to tell beforehand that it would end the plan at a limit. */
        @Override
        public void check(Setup setup) {
            if (!setup.limits().voltage().contains(0)) {
                throw new UsageException(
                        "a calibration standard rests at 0 V, which min_voltage forbids; leave that"
                                + " limit out and give current steps an until, or measure the standards apart and use compensate");
            }
            measure.check(setup);
            Amplitude amplitude = measure.drive().amplitude();
            double lowestHz = Math.min(measure.sweep().fromHz(), measure.sweep().toHz());
            boolean potentiostatic = amplitude.control() == Control.VOLTAGE;
            double ohm = switch (kind) {
                case OPEN -> potentiostatic ? Double.POSITIVE_INFINITY : 1 / (2 * Math.PI * lowestHz * WORST_OPEN_F);
                case SHORT -> potentiostatic ? WORST_SHORT_OHM : 0;
                default -> loadOhm;
            };
            double peak = amplitude.peak()
                    * (Double.isFinite(ohm) ? setup.capabilities().share(amplitude.control(), Complex.real(ohm)) : 1);
            String breach = potentiostatic
                    ? setup.limits().breach(Control.CURRENT, 0, peak / ohm)
                    : setup.limits().breach(Control.VOLTAGE, 0, peak * ohm);
            if (!breach.isEmpty()) {
                throw new UsageException(
                        "the standard '" + connect().value().display() + "' would reach at least " + breach
                                + "; calibrate with a lower amplitude, or with one in " + (potentiostatic ? "A" : "V"));
            }
        }

        @Override
        public double readings(Capabilities capabilities) {
            return measure.readings(capabilities);
        }

        @Override
        public double seconds(Capabilities capabilities) {
            return measure.seconds(capabilities);
        }

        @Override
        public String describe() {
            return "calibrate with " + connect().value().display() + ", " + span(measure.sweep());
        }
    }

    /** One frequency against time. Points are due at multiples of the interval, from 0 up to the duration. */
    record Track(double frequencyHz, double durationS, double intervalS, Drive drive) implements Action {
        Sweep sweep() {
            return new Sweep(frequencyHz, frequencyHz, 1);
        }

        @Override
        public void check(Setup setup) {
            setup.check(sweep());
            setup.check(drive);
            checkCount(readings(setup.capabilities()));
        }

        @Override
        public double readings(Capabilities capabilities) {
            return durationS / Math.max(intervalS, capabilities.seconds(frequencyHz));
        }

        @Override
        public double seconds(Capabilities capabilities) {
            return drive.settleS() + durationS + capabilities.seconds(frequencyHz);
        }

        @Override
        public String describe() {
            return "track " + Si.format(frequencyHz, Unit.HERTZ) + " for " + duration(durationS) + ", every "
                    + duration(intervalS) + (drive.isDefault() ? "" : ", " + drive);
        }
    }

    /**
     * A direct current with a time record.
     *
     * @param untilV a voltage that ends the step early; NaN for none
     */
    record Current(double currentA, double durationS, double intervalS, double untilV) implements Action {
        @Override
        public void check(Setup setup) {
            setup.checkCurrentStep(currentA);
            checkCount(readings(setup.capabilities()));
            if (intervalS > durationS) {
                throw new UsageException("the interval is longer than the duration");
            }
            if (currentA == 0 && !Double.isNaN(untilV)) {
                throw new UsageException("until needs a current other than 0");
            }
        }

        @Override
        public double readings(Capabilities capabilities) {
            return durationS / intervalS;
        }

        /** Charging ends at or above the voltage, and discharging at or below it. */
        boolean isCutOffAt(double voltageV) {
            return Math.signum(currentA) * (voltageV - untilV) >= 0;
        }

        @Override
        public double seconds(Capabilities capabilities) {
            return durationS;
        }

        @Override
        public String describe() {
            return "current " + Si.format(currentA, Unit.AMPERE) + " for " + duration(durationS) + ", read every "
                    + duration(intervalS) + (Double.isNaN(untilV) ? "" : ", until " + Si.format(untilV, Unit.VOLT));
        }
    }

    /** A wait with the cell off. */
    record Rest(double durationS) implements Action {
        @Override
        public double seconds(Capabilities capabilities) {
            return durationS;
        }

        @Override
        public String describe() {
            return "rest " + duration(durationS);
        }
    }

    /** A request that the operator must confirm. */
    record Prompt(String text) implements Action {
        @Override
        public String describe() {
            return "ask: " + text;
        }
    }

    /**
     * A change of a condition, made by a device or the instrument if one can.
     *
     * @param request what the operator is asked otherwise
     */
    record Establish(String condition, Value value, String request) implements Action {
        @Override
        public void check(Setup setup) {
            setup.device(condition).ifPresent(device -> device.check(value));
        }

        public Establish(String condition, Value value) {
            this(condition, value, "Set " + condition + " to " + shown(value) + ".");
        }

        /** A value for the operator, whose chamber is set in degrees Celsius. */
        static String shown(Value value) {
            return value instanceof Value.Quantity quantity && quantity.unit().equals(Unit.KELVIN)
                    ? Si.format(Math.round((quantity.value() - Physics.ZERO_CELSIUS) * 1000) / 1000.0, Unit.NONE)
                            + " °C"
                    : value.display();
        }

        @Override
        public String describe() {
            return "set " + condition + " to " + shown(value);
        }
    }
}
