package org.argand.report;

/** An interval of an axis, in the axis's unit. */
public record Range(double min, double max) {
    public Range {
        if (!(min < max) || !Double.isFinite(min) || !Double.isFinite(max)) {
            throw new IllegalArgumentException("not a range: " + min + " to " + max);
        }
    }

    public double span() {
        return max - min;
    }

    /** A range of this length around the same centre. */
    public Range withSpan(double span) {
        double centre = min / 2 + max / 2;
        return new Range(centre - span / 2, centre + span / 2);
    }
}
