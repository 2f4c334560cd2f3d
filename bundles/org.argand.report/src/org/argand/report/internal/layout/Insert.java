package org.argand.report.internal.layout;

import org.argand.report.internal.draw.Box;
import org.argand.report.internal.draw.Canvas;
import org.argand.report.internal.draw.Lettering;

/** Something that stands in a panel beside the data: a legend, a circuit, a note or an inset. */
interface Insert {
    double width();

    double height();

    void paint(Canvas canvas, Box place);

    /** A line of text. */
    static Insert of(Lettering text) {
        return new Insert() {
            @Override
            public double width() {
                return text.width();
            }

            @Override
            public double height() {
                return 1.2 * text.size();
            }

            @Override
            public void paint(Canvas canvas, Box place) {
                canvas.text(text, place.left(), place.top() + 0.9 * text.size(), Canvas.Anchor.START);
            }
        };
    }
}
