package org.argand.report.internal;

import java.util.Locale;

/** Draws as SVG. It uses no ids, so several drawings can stand in one page. */
final class SvgCanvas implements Canvas {
    private final StringBuilder svg = new StringBuilder();

    SvgCanvas(int width, int height, String title) {
        svg.append(String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\" role=\"img\""
                        + " font-family=\"Helvetica, Arial, sans-serif\" font-size=\"%s\"><title>%s</title>\n",
                width,
                height,
                number(FONT_SIZE),
                Markup.escape(title)));
        fill(new Box(0, 0, width, height), 0xFFFFFF);
    }

    String finish() {
        return svg + "</svg>\n";
    }

    @Override
    public void fill(Box box, int colour) {
        svg.append("<rect ")
                .append(place(box))
                .append(" shape-rendering=\"crispEdges\" fill=\"")
                .append(colour(colour))
                .append("\"/>\n");
    }

    @Override
    public void line(double[] x, double[] y, int colour, double width) {
        svg.append("<polyline fill=\"none\" stroke-linejoin=\"round\" stroke=\"")
                .append(colour(colour))
                .append("\" stroke-width=\"")
                .append(number(width))
                .append('"');
        points(x, y);
    }

    @Override
    public void shade(double[] x, double[] y, int colour) {
        svg.append("<polygon fill-opacity=\"0.22\" fill=\"")
                .append(colour(colour))
                .append('"');
        points(x, y);
    }

    private void points(double[] x, double[] y) {
        svg.append(" points=\"");
        for (int i = 0; i < x.length; i++) {
            svg.append(number(x[i])).append(',').append(number(y[i])).append(' ');
        }
        svg.append("\"/>\n");
    }

    @Override
    public void markers(double[] x, double[] y, int colour, double radius) {
        svg.append("<g fill=\"").append(colour(colour)).append("\">");
        for (int i = 0; i < x.length; i++) {
            svg.append("<circle cx=\"")
                    .append(number(x[i]))
                    .append("\" cy=\"")
                    .append(number(y[i]))
                    .append("\" r=\"")
                    .append(number(radius))
                    .append("\"/>");
        }
        svg.append("</g>\n");
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor, boolean bold) {
        String at = number(x) + " " + number(y);
        String alignment = anchor == Anchor.UPWARDS ? "middle" : anchor.name().toLowerCase(Locale.ROOT);
        svg.append("<text x=\"")
                .append(number(x))
                .append("\" y=\"")
                .append(number(y))
                .append("\" fill=\"#222\" text-anchor=\"")
                .append(alignment)
                .append('"')
                .append(anchor == Anchor.UPWARDS ? " transform=\"rotate(-90 " + at + ")\"" : "")
                .append(bold ? " font-weight=\"bold\">" : ">")
                .append(Markup.escape(text))
                .append("</text>\n");
    }

    @Override
    public void within(Box box, Runnable drawing) {
        svg.append("<svg ")
                .append(place(box))
                .append(" viewBox=\"")
                .append(String.join(
                        " ", number(box.left()), number(box.top()), number(box.width()), number(box.height())))
                .append("\">\n");
        drawing.run();
        svg.append("</svg>\n");
    }

    private static String place(Box box) {
        return "x=\"" + number(box.left()) + "\" y=\"" + number(box.top()) + "\" width=\"" + number(box.width())
                + "\" height=\"" + number(box.height()) + "\"";
    }

    private static String number(double value) {
        return Double.toString(Math.round(value * 100) / 100.0);
    }

    private static String colour(int rgb) {
        return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
    }
}
