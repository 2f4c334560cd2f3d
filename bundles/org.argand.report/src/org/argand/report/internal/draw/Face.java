package org.argand.report.internal.draw;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** One of the Liberation fonts that come with Argand. Figures use no font of the system's, so they look alike everywhere. */
public enum Face {
    SANS("Sans-Regular"),
    SANS_ITALIC("Sans-Italic"),
    SANS_BOLD("Sans-Bold"),
    SANS_BOLD_ITALIC("Sans-BoldItalic"),
    SERIF("Serif-Regular"),
    SERIF_ITALIC("Serif-Italic"),
    SERIF_BOLD("Serif-Bold"),
    SERIF_BOLD_ITALIC("Serif-BoldItalic");

    private final String resource;
    private volatile @Nullable LetterWidths widths;

    Face(String name) {
        resource = "com/mpobjects/jasperreports/fonts/liberation/Liberation" + name + ".ttf";
    }

    boolean isItalic() {
        return (ordinal() & 1) != 0;
    }

    boolean isBold() {
        return (ordinal() & 2) != 0;
    }

    boolean isSerif() {
        return (ordinal() & 4) != 0;
    }

    Face italic() {
        return values()[ordinal() | 1];
    }

    public Face bold() {
        return values()[ordinal() | 2];
    }

    byte[] file() {
        try (InputStream in = Face.class.getClassLoader().getResourceAsStream(resource)) {
            if (in == null) {
                throw new IOException("the installation lacks the font " + resource);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The width of a letter at size 1; NaN if the font lacks it. */
    double advance(int letter) {
        LetterWidths known = widths;
        if (known == null) {
            known = new LetterWidths(file());
            widths = known;
        }
        return known.of(letter);
    }
}
