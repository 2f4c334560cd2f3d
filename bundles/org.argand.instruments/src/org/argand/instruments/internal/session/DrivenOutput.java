package org.argand.instruments.internal.session;

import java.util.function.Consumer;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.instrument.Amplitude;
import org.argand.core.instrument.Capabilities.Feature;
import org.argand.core.instrument.Control;
import org.argand.core.instrument.Point;
import org.argand.core.instrument.Sample;

/**
 * The instrument's output during one step. Everything that drives the sample goes through here, and so is held to the
 * limits: the imposed quantity before it is sent, and the sample's answer with each reading.
 */
public final class DrivenOutput {
    /** The condition for an amplitude that was set behind a source resistance. */
    private static final String SOURCE_AMPLITUDE = "source_amplitude_rms";

    private final InstrumentSession session;
    private final Setup setup;
    private final double openCircuitV;
    private double largestShare;

    /** Measures the open-circuit voltage, if the instrument can, and refuses a sample that is already beyond the limits. */
    public DrivenOutput(InstrumentSession session) {
        this.session = session;
        setup = session.setup();
        boolean measurable = setup.capabilities().has(Feature.OPEN_CIRCUIT_VOLTAGE);
        openCircuitV = measurable ? session.instrument().openCircuitVoltage() : 0;
        if (measurable) {
            watch("the open-circuit voltage is", Control.VOLTAGE, openCircuitV, 0);
        }
    }

    /** The voltage before switching on; 0 if the instrument cannot measure it. */
    public double openCircuitV() {
        return openCircuitV;
    }

    private double bias(Drive drive) {
        return drive.bias() + (setup.followsOpenCircuit(drive) ? openCircuitV : 0);
    }

    /** The levels that a drive comes to on this sample. */
    public Conditions conditions(Drive drive) {
        if (setup.capabilities().hasFixedLevel()) {
            return Conditions.NONE;
        }
        Control control = drive.amplitude().control();
        return Conditions.NONE
                .with(
                        setup.capabilities().hasSourceResistance(control) ? SOURCE_AMPLITUDE : Conditions.AMPLITUDE_RMS,
                        drive.amplitude().rms(),
                        control.unit())
                .with(
                        control == Control.VOLTAGE ? Conditions.POTENTIAL : Conditions.CURRENT,
                        bias(drive),
                        control.unit())
                .with(
                        control == Control.CURRENT
                                        && drive.bias() == 0
                                        && setup.capabilities().has(Feature.OPEN_CIRCUIT_VOLTAGE)
                                ? Conditions.NONE.with(Conditions.POTENTIAL, openCircuitV, Unit.VOLT)
                                : Conditions.NONE);
    }

    public void switchOn(Drive drive) {
        setup.check(drive);
        if (!setup.capabilities().hasFixedLevel()) {
            setup.checkLevel(
                    drive.amplitude().control(), bias(drive), drive.amplitude().peak());
            session.energised().apply(drive.amplitude(), bias(drive));
        }
    }

    /** Announces a wait with the output on, and tells whether the instrument makes it by itself. */
    public boolean hold(double seconds) {
        return seconds > 0 && session.energised().hold(seconds);
    }

    /** Behind a source resistance, the amplitude that the sample got at this point, if it is the largest so far. */
    public Conditions largerAmplitude(Point point, Drive drive) {
        Control control = drive.amplitude().control();
        double share = setup.capabilities().share(control, point.impedance());
        if (!setup.capabilities().hasSourceResistance(control)
                || point.quality() == Point.Quality.INVALID
                || share <= largestShare) {
            return Conditions.NONE;
        }
        largestShare = share;
        return Conditions.NONE.with(
                Conditions.AMPLITUDE_RMS, share * drive.amplitude().rms(), control.unit());
    }

    /** Measures. A point that passes a limit is handed over before the measurement stops. */
    public void measure(Sweep sweep, Drive drive, Consumer<Point> points) {
        session.energised().measure(sweep, point -> {
            points.accept(point);
            watch(point, drive.amplitude());
            session.checkCancelled();
        });
    }

    private void watch(Point point, Amplitude amplitude) {
        boolean potentiostatic = amplitude.control() == Control.VOLTAGE;
        Control response = potentiostatic ? Control.CURRENT : Control.VOLTAGE;
        if (point.quality() == Point.Quality.INVALID) {
            if (setup.limits().restricts(response)) {
                throw new InputException("a point is invalid (" + point.remark()
                        + "), so the safety limit cannot be watched; check the sample, or lower the amplitude");
            }
            return;
        }
        // A dead short gets none of a voltage behind a source resistance, and still carries a finite current.
        Complex impedance = point.impedance().abs() > 0 ? point.impedance() : Complex.real(Double.MIN_NORMAL);
        double peak = amplitude.peak() * setup.capabilities().share(amplitude.control(), impedance);
        watch(
                potentiostatic ? "the current reached" : "the voltage reached",
                response,
                point.dcResponse().orElse(potentiostatic ? 0 : openCircuitV),
                potentiostatic ? peak / impedance.abs() : peak * impedance.abs());
    }

    /** Whether a limit is set on a DC response that this point does not tell. */
    public boolean isUnwatched(Point point, Drive drive) {
        Control response = drive.amplitude().control() == Control.VOLTAGE ? Control.CURRENT : Control.VOLTAGE;
        boolean atRest = drive.bias() == 0
                && (response == Control.VOLTAGE
                        || setup.followsOpenCircuit(drive)
                        || !setup.capabilities().has(Feature.OPEN_CIRCUIT_VOLTAGE));
        return !atRest && point.dcResponse().isEmpty() && setup.limits().restricts(response);
    }

    public void holdCurrent(double currentA, double durationS, double intervalS, Consumer<Sample> samples) {
        setup.checkCurrentStep(currentA);
        session.energised().holdCurrent(currentA, durationS, intervalS, sample -> {
            if (!Double.isFinite(sample.timeS() + sample.currentA() + sample.voltageV())) {
                throw new InputException("a reading of the current step has no value; check the sample's connections");
            }
            try {
                samples.accept(sample);
            } finally {
                watch("the voltage reached", Control.VOLTAGE, sample.voltageV(), 0);
                watch("the current reached", Control.CURRENT, sample.currentA(), 0);
            }
            session.checkCancelled();
        });
    }

    private void watch(String what, Control control, double level, double swing) {
        String breach = setup.limits().breach(control, level, swing);
        if (!breach.isEmpty()) {
            throw new InputException(what + " " + breach + "; check the sample, or drive it less");
        }
    }
}
