package org.argand.report.internal.draw;

import java.util.ArrayList;
import java.util.List;

/** A line of text that is set in a font, piece by piece. Every canvas puts the pieces at the same places. */
public record Lettering(List<Piece> pieces, double size, double width) {
    /** The height of capitals and digits, as a share of the size. */
    public static final double CAP_HEIGHT = 0.69;

    private static final double SCRIPT_SIZE = 0.72;
    /** A slanted letter leans into an upright one that follows. */
    private static final double AFTER_ITALIC = 0.09;

    /**
     * Letters in one font and size.
     *
     * @param x from the start of the line
     * @param y from the baseline, downwards
     * @param foreign whether the font lacks these letters, as it does Chinese ones
     */
    public record Piece(String text, Face face, double size, double x, double y, double width, boolean foreign) {}

    public static Lettering of(String markup, Face upright, double size) {
        List<Piece> pieces = new ArrayList<>();
        double x = 0;
        for (RichText.Run run : RichText.parse(markup).runs()) {
            boolean leans = !pieces.isEmpty() && pieces.getLast().face.isItalic() && !run.italic();
            x += leans && run.level() != RichText.Level.SUB ? AFTER_ITALIC * size : 0;
            Face face = run.italic() ? upright.italic() : upright;
            double own = run.level() == RichText.Level.BASE ? size : SCRIPT_SIZE * size;
            double y = switch (run.level()) {
                case BASE -> 0;
                case SUB -> 0.2 * size;
                case SUPER -> -0.38 * size;
            };
            boolean first = true;
            for (int letter : run.text().codePoints().toArray()) {
                double advance = face.advance(letter);
                boolean foreign = Double.isNaN(advance);
                double width = own * (!foreign ? advance : letter >= 0x1100 ? 1 : 0.6);
                Piece start = !first && pieces.getLast().foreign == foreign
                        ? pieces.removeLast()
                        : new Piece("", face, own, x, y, 0, foreign);
                pieces.add(new Piece(
                        start.text + Character.toString(letter), face, own, start.x, y, start.width + width, foreign));
                x += width;
                first = false;
            }
        }
        return new Lettering(List.copyOf(pieces), size, x);
    }

    /** From its anchor to its start. */
    double offset(Canvas.Anchor anchor) {
        return switch (anchor) {
            case START -> 0;
            case MIDDLE, UPWARDS -> -width / 2;
            case END -> -width;
        };
    }
}
