package org.argand.report.internal;

/** What the renderer draws on. Lengths are in pixels from the top left, and colours are 0xRRGGBB. */
interface Canvas {
    /** A rectangle. */
    record Box(double left, double top, double width, double height) {
        double right() {
            return left + width;
        }

        double bottom() {
            return top + height;
        }
    }

    /** Where a text lies from its position. {@code UPWARDS} is centred and turned. */
    enum Anchor {
        START,
        MIDDLE,
        END,
        UPWARDS
    }

    double FONT_SIZE = 12;

    /** The width that a text takes at most in the usual sans-serif fonts. */
    static double width(String text) {
        return 0.6 * FONT_SIZE * text.length();
    }

    void fill(Box box, int colour);

    void line(double[] x, double[] y, int colour, double width);

    /** A translucent polygon. */
    void shade(double[] x, double[] y, int colour);

    void markers(double[] x, double[] y, int colour, double radius);

    /** Text, with {@code y} on its baseline. */
    void text(String text, double x, double y, Anchor anchor, boolean bold);

    /** Draws something cut to a box. */
    void within(Box box, Runnable drawing);
}
