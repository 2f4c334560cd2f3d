package org.argand.report.internal.draw;

import java.util.Locale;
import java.util.stream.Collectors;
import org.argand.report.internal.Markup;

/** Draws as SVG. Text stays text, in fonts of equal widths. It uses no ids, so several drawings can stand in one page. */
public final class SvgCanvas implements Canvas {
    /** The unit in which the drawing states its size. */
    public enum SizeIn {
        PIXELS("", 96 / 72.0),
        MILLIMETRES("mm", 25.4 / 72);

        private final String symbol;
        private final double perPoint;

        SizeIn(String symbol, double perPoint) {
            this.symbol = symbol;
            this.perPoint = perPoint;
        }
    }

    private final StringBuilder svg = new StringBuilder();

    public SvgCanvas(double width, double height, SizeIn unit, Face face, String title) {
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
        set("width", number(width * unit.perPoint) + unit.symbol);
        set("height", number(height * unit.perPoint) + unit.symbol);
        set("viewBox", "0 0 " + number(width) + " " + number(height));
        set("role", "img");
        set("stroke-linejoin", "round");
        set(
                "font-family",
                face.isSerif()
                        ? "'Times New Roman', 'Liberation Serif', Times, serif"
                        : "Arial, 'Liberation Sans', Helvetica, sans-serif");
        svg.append("><title>").append(Markup.escape(title)).append("</title>\n");
        fill(new Box(0, 0, width, height), PAPER);
    }

    public String finish() {
        return svg + "</svg>\n";
    }

    @Override
    public void fill(Box box, int colour) {
        place("rect", box);
        set("shape-rendering", "crispEdges");
        set("fill", colour(colour));
        svg.append("/>\n");
    }

    @Override
    public void line(double[] x, double[] y, Pen pen) {
        points("polyline", x, y);
        use(pen);
        svg.append("/>\n");
    }

    @Override
    public void outline(Box box, Pen pen) {
        place("rect", box);
        use(pen);
        svg.append("/>\n");
    }

    @Override
    public void shade(double[] x, double[] y, int colour) {
        points("polygon", x, y);
        set("fill-opacity", number(SHADE_OPACITY));
        set("fill", colour(colour));
        svg.append("/>\n");
    }

    @Override
    public void markers(double[] x, double[] y, Mark mark) {
        svg.append("<g");
        if (mark.filled()) {
            set("fill", colour(mark.colour()));
        } else {
            use(mark.pen());
        }
        svg.append('>');
        for (int i = 0; i < x.length; i++) {
            if (mark.corners() == 0) {
                svg.append("<circle");
                set("cx", number(x[i]));
                set("cy", number(y[i]));
                set("r", number(mark.pathRadius()));
            } else {
                points("polygon", mark.xs(x[i]), mark.ys(y[i]));
            }
            svg.append("/>");
        }
        svg.append("</g>\n");
    }

    @Override
    public void text(Lettering text, double x, double y, Anchor anchor) {
        svg.append("<text");
        set("x", number(x));
        set("y", number(y));
        set("font-size", number(text.size()));
        set("text-anchor", anchor == Anchor.UPWARDS ? "middle" : anchor.name().toLowerCase(Locale.ROOT));
        if (anchor == Anchor.UPWARDS) {
            set("transform", "rotate(-90 " + number(x) + " " + number(y) + ")");
        }
        svg.append('>');
        double across = 0;
        double down = 0;
        for (Lettering.Piece piece : text.pieces()) {
            piece(piece, piece.x() - across, piece.y() - down, text.size());
            across = piece.x() + piece.width();
            down = piece.y();
        }
        svg.append("</text>\n");
    }

    private void piece(Lettering.Piece piece, double dx, double dy, double usualSize) {
        int start = svg.length();
        setIf(dx > 0.01, "dx", number(dx));
        setIf(dy != 0, "dy", number(dy));
        setIf(piece.size() != usualSize, "font-size", number(piece.size()));
        setIf(piece.face().isItalic(), "font-style", "italic");
        setIf(piece.face().isBold(), "font-weight", "bold");
        if (svg.length() == start) {
            svg.append(Markup.escape(piece.text()));
        } else {
            svg.insert(start, "<tspan")
                    .append('>')
                    .append(Markup.escape(piece.text()))
                    .append("</tspan>");
        }
    }

    @Override
    public void within(Box box, Runnable drawing) {
        place("svg", box);
        set(
                "viewBox",
                String.join(" ", number(box.left()), number(box.top()), number(box.width()), number(box.height())));
        svg.append(">\n");
        drawing.run();
        svg.append("</svg>\n");
    }

    private void use(Pen pen) {
        set("fill", "none");
        set("stroke", colour(pen.colour()));
        set("stroke-width", number(pen.width()));
        setIf(
                !pen.dashes().isEmpty(),
                "stroke-dasharray",
                pen.dashes().stream().map(SvgCanvas::number).collect(Collectors.joining(" ")));
    }

    private void points(String element, double[] x, double[] y) {
        svg.append('<').append(element).append(" points=\"");
        for (int i = 0; i < x.length; i++) {
            svg.append(number(x[i])).append(',').append(number(y[i])).append(' ');
        }
        svg.append('"');
    }

    private void place(String element, Box box) {
        svg.append('<').append(element);
        set("x", number(box.left()));
        set("y", number(box.top()));
        set("width", number(box.width()));
        set("height", number(box.height()));
    }

    private void set(String attribute, String value) {
        svg.append(' ').append(attribute).append("=\"").append(value).append('"');
    }

    private void setIf(boolean needed, String attribute, String value) {
        if (needed) {
            set(attribute, value);
        }
    }

    private static String number(double value) {
        long hundredths = Math.round(value * 100);
        return hundredths % 100 == 0 ? Long.toString(hundredths / 100) : Double.toString(hundredths / 100.0);
    }

    private static String colour(int rgb) {
        return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
    }
}
