package org.argand.formats;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.argand.formats.internal.text.Encodings;

/** Decodes a short text that somebody wrote in any editor, such as a plan or a recipe, by the rules for data files. */
public final class TextFiles {
    private TextFiles() {}

    /**
     * The text in these bytes: UTF-16 or UTF-32 where the first bytes show it, and otherwise UTF-8, with Windows-1252 for
     * each line that is not valid as that. Byte-order marks are dropped, and no-break spaces become blanks.
     */
    public static String decode(byte[] bytes) {
        Charset wide = Encodings.wide(bytes);
        int mark = Encodings.markLength(bytes);
        String text = new String(bytes, mark, bytes.length - mark, wide == null ? StandardCharsets.ISO_8859_1 : wide);
        if (wide == null) {
            text = Arrays.stream(text.split("(?<=[\r\n])"))
                    .map(line -> Encodings.decode(line, Encodings.USUAL_CODE_PAGE))
                    .collect(Collectors.joining());
        }
        return Encodings.plain(text);
    }
}
