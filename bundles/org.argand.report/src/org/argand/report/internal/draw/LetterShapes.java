package org.argand.report.internal.draw;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The outlines of letters, read with FontBox. Java's own fonts would fail on a server that has none installed. */
final class LetterShapes {
    private static final Map<Face, TrueTypeFont> FONTS = new EnumMap<>(Face.class);

    private LetterShapes() {}

    /** A font for one user alone. */
    static TrueTypeFont read(Face face) throws IOException {
        TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(face.file()));
        // Without ligatures, a text is as wide as its letters.
        font.setEnableGsub(false);
        return font;
    }

    /** At size 1, from the start of the baseline. */
    static synchronized Shape of(String text, Face face) {
        try {
            TrueTypeFont font = FONTS.get(face);
            if (font == null) {
                font = read(face);
                FONTS.put(face, font);
            }
            Path2D shape = new Path2D.Double();
            double scale = 1.0 / font.getUnitsPerEm();
            double x = 0;
            for (int letter : text.codePoints().toArray()) {
                GlyphData glyph =
                        font.getGlyph().getGlyph(font.getUnicodeCmapLookup().getGlyphId(letter));
                if (glyph != null) {
                    shape.append(
                            glyph.getPath().getPathIterator(new AffineTransform(scale, 0, 0, -scale, x, 0)), false);
                }
                x += face.advance(letter);
            }
            return shape;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
