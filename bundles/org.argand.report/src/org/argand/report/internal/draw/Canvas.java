package org.argand.report.internal.draw;

/** What a figure is drawn on. Lengths are in points from the top left, and colours are 0xRRGGBB. */
public interface Canvas {
    /** Where a text lies from its position. {@code UPWARDS} is centred and turned. */
    enum Anchor {
        START,
        MIDDLE,
        END,
        UPWARDS
    }

    int INK = 0x000000;
    int PAPER = 0xFFFFFF;
    double SHADE_OPACITY = 0.22;

    void fill(Box box, int colour);

    void line(double[] x, double[] y, Pen pen);

    void outline(Box box, Pen pen);

    /** A translucent polygon. */
    void shade(double[] x, double[] y, int colour);

    void markers(double[] x, double[] y, Mark mark);

    /** Text, with {@code y} on its baseline. */
    void text(Lettering text, double x, double y, Anchor anchor);

    /** Draws something cut to a box. */
    void within(Box box, Runnable drawing);

    default void line(double x1, double y1, double x2, double y2, Pen pen) {
        line(new double[] {x1, x2}, new double[] {y1, y2}, pen);
    }
}
