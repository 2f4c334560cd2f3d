package org.argand.report.internal.draw;

import java.util.stream.IntStream;

/**
 * A marker: a circle, or a regular polygon that looks as large as one of this radius.
 *
 * @param corners 0 for a circle
 * @param turn the direction of the first corner, in degrees clockwise from the top
 */
public record Mark(int corners, double turn, double radius, int colour, boolean filled) {
    /** The outline of an open marker. */
    public Pen pen() {
        return new Pen(colour, 0.3 * radius);
    }

    public Mark asFilled() {
        return new Mark(corners, turn, radius, colour, true);
    }

    public Mark scaled(double factor) {
        return new Mark(corners, turn, radius * factor, colour, filled);
    }

    /** The radius of the path to draw, since an outline lies half outside it. */
    double pathRadius() {
        return filled ? radius : radius - pen().width() / 2;
    }

    /** The x of each corner of a polygon around this centre. */
    double[] xs(double centre) {
        return IntStream.range(0, corners)
                .mapToDouble(k -> centre + reach() * Math.sin(angle(k)))
                .toArray();
    }

    double[] ys(double centre) {
        return IntStream.range(0, corners)
                .mapToDouble(k -> centre - reach() * Math.cos(angle(k)))
                .toArray();
    }

    private double angle(int corner) {
        return Math.toRadians(turn) + 2 * Math.PI * corner / corners;
    }

    /** With the circle's whole area, a pointed shape would look larger. */
    private double reach() {
        double step = 2 * Math.PI / corners;
        return pathRadius() * Math.pow(step / Math.sin(step), 0.36);
    }
}
