package org.argand.report.internal.layout;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.argand.core.settings.Settings;
import org.argand.report.figure.FigureStyle;
import org.argand.report.internal.draw.Canvas;
import org.argand.report.internal.draw.Face;
import org.argand.report.internal.draw.Lettering;
import org.argand.report.internal.draw.Pen;
import org.argand.report.internal.draw.RichText;

/**
 * The sizes and habits of a whole sheet, in points.
 *
 * @param paper whether it is a figure for a paper. If not, it is a plot as on screen: with its title, a grid, and the legend above
 * @param style with the settings {@link FigureStyle#OF_FIGURE}
 */
public record Design(boolean paper, Settings style, Face face, double font, double lineWidth, double markerSize) {
    public static final double POINTS_PER_PIXEL = 0.75;
    public static final Design SCREEN = new Design(false, Settings.DEFAULTS, Face.SANS, 9, 1.2, 4.2);

    private static final double INSET_SHARE = 0.82;
    /** A letter that stands alone is the symbol of a quantity, unless it follows a number, as the K of 1000 K does. */
    private static final Pattern SYMBOL =
            Pattern.compile("(?:(?<![\\p{L}\\d°_\\\\])|(?<=Δ))(?<!\\d )(?!a )(σT|[A-Za-zα-ω])(?![\\p{L}\\d_&&[^ₐ]])");

    private static final Pattern INDEXED = Pattern.compile("\\b([RCL])(\\d+)\\b");
    /** Where a label goes on with a unit or a value, which stay upright. */
    private static final Pattern UPRIGHT_FROM = Pattern.compile(" \\(| in | = ");

    public static Design forPaper(Settings style) {
        return new Design(
                true,
                style,
                style.get(FigureStyle.FONT) == FigureStyle.Family.SERIF ? Face.SERIF : Face.SANS,
                style.get(FigureStyle.FONT_SIZE),
                style.get(FigureStyle.LINE_WIDTH),
                style.get(FigureStyle.MARKER_SIZE));
    }

    /** For insets and labels among the data. */
    Design smaller() {
        return new Design(paper, style, face, INSET_SHARE * font, INSET_SHARE * lineWidth, INSET_SHARE * markerSize);
    }

    /** The markup for the name of a quantity. On paper, symbols are italic. */
    String ofQuantity(String name) {
        String label = RichText.escape(name);
        Matcher upright = UPRIGHT_FROM.matcher(label);
        int end = upright.find() ? upright.start() : label.length();
        return paper && !label.contains("*")
                ? INDEXED.matcher(SYMBOL.matcher(label.substring(0, end)).replaceAll("*$1*"))
                                .replaceAll("*$1*_{$2}")
                        + label.substring(end)
                : label;
    }

    Lettering text(String markup) {
        return Lettering.of(markup, face, font);
    }

    Lettering bold(String markup) {
        return Lettering.of(markup, face.bold(), paper ? 1.15 * font : font);
    }

    double capHeight() {
        return Lettering.CAP_HEIGHT * font;
    }

    /** For frames and ticks. Journals ask for no line under half a point. */
    Pen rule() {
        return paper ? new Pen(Canvas.INK, Math.max(0.5, font / 13)) : new Pen(0x666666, 0.75);
    }

    boolean hasGrid() {
        return !paper || style.get(FigureStyle.GRID);
    }

    /** Negative if they point outwards. */
    double tickLength() {
        return !paper ? 0 : (style.get(FigureStyle.TICKS_OUTSIDE) ? -0.4 : 0.4) * font;
    }
}
