package org.argand.core.instrument;

import java.util.OptionalDouble;
import org.argand.core.Complex;

/** One impedance as the instrument gave it, with what the instrument said about it. */
public final class Point {
    /** How far a point can be trusted. */
    public enum Quality {
        GOOD,
        /** It stays in the spectrum, with a warning. */
        DOUBTFUL,
        /** It stays in the journal, but is left out of the spectrum, with a warning. */
        INVALID
    }

    private final double frequencyHz;
    private final Complex impedance;
    private final Quality quality;
    private final String remark;
    private final String range;
    private final double dcResponse;

    private Point(
            double frequencyHz, Complex impedance, Quality quality, String remark, String range, double dcResponse) {
        this.frequencyHz = frequencyHz;
        this.impedance = impedance;
        this.quality = quality;
        this.remark = remark;
        this.range = range;
        this.dcResponse = dcResponse;
    }

    /**
     * A good point, or an invalid one if a number is not finite.
     *
     * @param frequencyHz the frequency that was really used
     * @param impedance in ohm, with Im Z negative for a capacitor
     */
    public static Point of(double frequencyHz, Complex impedance) {
        boolean usable = impedance.isFinite() && frequencyHz > 0 && Double.isFinite(frequencyHz);
        return new Point(
                frequencyHz,
                impedance,
                usable ? Quality.GOOD : Quality.INVALID,
                usable ? "" : "no value",
                "",
                Double.NaN);
    }

    /** Marks the point as one whose value is wrong, for a reason such as "overload". */
    public Point invalid(String reason) {
        return new Point(frequencyHz, impedance, Quality.INVALID, reason, range, dcResponse);
    }

    /** Marks the point as less accurate than usual. An invalid one stays invalid. */
    public Point doubtful(String reason) {
        return quality == Quality.INVALID
                ? this
                : new Point(frequencyHz, impedance, Quality.DOUBTFUL, reason, range, dcResponse);
    }

    /** Adds the measuring range that the instrument really used, in its own terms. */
    public Point withRange(String used) {
        return new Point(frequencyHz, impedance, quality, remark, used, dcResponse);
    }

    /** Adds the direct current under voltage control, or the direct voltage under current control, for the limits. */
    public Point withDcResponse(double value) {
        return new Point(frequencyHz, impedance, quality, remark, range, value);
    }

    public double frequencyHz() {
        return frequencyHz;
    }

    public Complex impedance() {
        return impedance;
    }

    public Quality quality() {
        return quality;
    }

    /** Why the point is not good; otherwise empty. */
    public String remark() {
        return remark;
    }

    /** The measuring range; empty if it is not known. */
    public String range() {
        return range;
    }

    public OptionalDouble dcResponse() {
        return Double.isNaN(dcResponse) ? OptionalDouble.empty() : OptionalDouble.of(dcResponse);
    }

    @Override
    public String toString() {
        return (frequencyHz + " Hz: " + impedance + " " + remark).strip();
    }
}
