package org.argand.report.internal.draw;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * The widths of a TrueType font's letters, from its tables {@code cmap} and {@code hmtx}. Every page with a plot needs them,
 * and should not wait for a font library to load and read all the rest.
 */
final class LetterWidths {
    private static final int WINDOWS_UNICODE = 3 << 16 | 1;

    private final ByteBuffer font;
    private final int segments;
    private final int ends;
    private final int metrics;
    private final int lastMetric;
    private final double unitsPerEm;

    LetterWidths(byte[] file) {
        font = ByteBuffer.wrap(file);
        int cmap = table("cmap");
        int entry = cmap + 4;
        while (font.getInt(entry) != WINDOWS_UNICODE) {
            entry += 8;
        }
        int format4 = cmap + font.getInt(entry + 4);
        segments = font.getChar(format4 + 6) / 2;
        ends = format4 + 14;
        metrics = table("hmtx");
        lastMetric = font.getChar(table("hhea") + 34) - 1;
        unitsPerEm = font.getChar(table("head") + 18);
    }

    private int table(String tag) {
        int wanted = ByteBuffer.wrap(tag.getBytes(StandardCharsets.US_ASCII)).getInt();
        int entry = 12;
        while (font.getInt(entry) != wanted) {
            entry += 16;
        }
        return font.getInt(entry + 8);
    }

    /** At size 1; NaN if the font lacks the letter. */
    double of(int letter) {
        int glyph = glyph(letter);
        return glyph == 0 ? Double.NaN : font.getChar(metrics + 4 * Math.min(glyph, lastMetric)) / unitsPerEm;
    }

    /** The map has runs of letters, as four arrays: their ends, starts, shifts, and offsets into a list of glyphs. */
    private int glyph(int letter) {
        for (int run = ends; run < ends + 2 * segments; run += 2) {
            if (letter <= font.getChar(run)) {
                int start = font.getChar(run + 2 + 2 * segments);
                int shift = font.getChar(run + 2 + 4 * segments);
                int offsetAt = run + 2 + 6 * segments;
                int offset = font.getChar(offsetAt);
                int found = letter < start
                        ? 0
                        : offset == 0 ? letter : font.getChar(offsetAt + offset + 2 * (letter - start));
                return found == 0 ? 0 : (found + shift) & 0xFFFF;
            }
        }
        return 0;
    }
}
