package org.argand.report.internal.layout;

import java.util.List;
import org.argand.core.plot.Series;
import org.argand.report.LegendLayout;
import org.argand.report.internal.draw.Box;
import org.argand.report.internal.draw.Canvas;

/** Paints a legend, which is laid out as on screen. */
final class LegendInsert implements Insert {
    /** A browser without Arial may show a page's plots in a font that is this much wider. */
    private static final double OTHER_FONTS = 1.14;

    private final List<Curve> curves;
    private final Design design;
    private final LegendLayout layout;
    private final double rowHeight;

    /** @param columns 0 to fill rows of the width {@code room} */
    LegendInsert(List<Curve> curves, Design design, double room, int columns) {
        this.curves = curves;
        this.design = design;
        rowHeight = (design.paper() ? 1.25 : 1.4) * design.font();
        double[] none = {};
        layout = new LegendLayout(
                curves.stream()
                        .map(curve -> curve.is(Series.Style.CELLS)
                                ? Series.cells(curve.label(), curve.x(), curve.y(), curve.z())
                                : Series.of(
                                        curve.listed() ? curve.label() : "",
                                        curve.series().style(),
                                        none,
                                        none,
                                        none))
                        .toList(),
                curves.stream().map(Curve::colour).toList(),
                text -> design.text(text).width() * (design.paper() ? 1 : OTHER_FONTS),
                room,
                columns);
    }

    /** Whether a label had to be cut short. */
    boolean isCut() {
        return layout.isCut();
    }

    int entries() {
        return layout.entries().size();
    }

    @Override
    public double width() {
        return layout.width();
    }

    @Override
    public double height() {
        return rowHeight * layout.rows();
    }

    @Override
    public void paint(Canvas canvas, Box place) {
        layout.ramp().ifPresent(ramp -> paint(canvas, ramp, place.left(), place.top() + rowHeight / 2));
        for (LegendLayout.Entry entry : layout.entries()) {
            double x = place.left() + entry.x();
            double y = place.top() + (entry.row() + 0.5) * rowHeight;
            entry.series().stream().limit(4).forEach(index -> swatch(canvas, curves.get(index), x, y));
            write(canvas, entry.text(), x + layout.swatchWidth(), y);
        }
    }

    private void paint(Canvas canvas, LegendLayout.Ramp ramp, double left, double middle) {
        write(canvas, ramp.from(), left, middle);
        double step = ramp.width() / ramp.colours().size();
        for (int i = 0; i < ramp.colours().size(); i++) {
            canvas.fill(
                    new Box(left + ramp.x() + i * step, middle - 0.4 * design.font(), step, 0.8 * design.font()),
                    ramp.colours().get(i));
        }
        write(canvas, ramp.to(), left + ramp.x() + ramp.width() + layout.gap(), middle);
    }

    private void write(Canvas canvas, String text, double x, double middle) {
        canvas.text(design.text(text), x, middle + design.capHeight() / 2, Canvas.Anchor.START);
    }

    private void swatch(Canvas canvas, Curve curve, double x, double y) {
        double end = x + layout.swatchWidth() - layout.gap();
        double half = 0.4 * design.font();
        if (curve.is(Series.Style.BAND)) {
            canvas.shade(
                    new double[] {x, end, end, x},
                    new double[] {y - half, y - half, y + half, y + half},
                    curve.colour());
        }
        curve.mark().ifPresent(mark -> canvas.markers(new double[] {(x + end) / 2}, new double[] {y}, mark));
        curve.pen().ifPresent(pen -> canvas.line(x, y, end, y, pen));
    }
}
