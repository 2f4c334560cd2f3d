package org.argand.formats.internal;

import java.lang.ref.WeakReference;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.argand.core.io.Importer.Match;
import org.argand.core.io.Source;
import org.argand.formats.internal.text.Encodings;
import org.jspecify.annotations.Nullable;

/** The start of a file, decoded once for all recognisers. Text is matched in lower case. */
public final class Head {
    private static final int TEXT_BYTES = 8192;
    private static final ThreadLocal<@Nullable Head> LATEST = new ThreadLocal<>();

    private final WeakReference<Source> source;
    private final byte[] bytes;
    private final String text;

    /** Where each Latin-1 character last stands in the text, plus 1. It keeps searches for words out of the rows of numbers. */
    private final int[] ends = new int[256];

    private Head(Source source) {
        this.source = new WeakReference<>(source);
        bytes = source.head();
        Charset wide = Encodings.wide(bytes);
        int mark = Encodings.markLength(bytes);
        int length = Math.min(bytes.length, TEXT_BYTES) - mark;
        text = new String(bytes, mark, length, wide == null ? StandardCharsets.ISO_8859_1 : wide)
                .toLowerCase(Locale.ROOT);
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            ends[characters[i] & 0xff] = i + 1;
        }
    }

    public static Head of(Source source) {
        Head head = LATEST.get();
        if (head == null || !head.source.refersTo(source)) {
            head = new Head(source);
            LATEST.set(head);
        }
        return head;
    }

    /** The match for a signature that is there or not. */
    public static Match certainIf(boolean signed) {
        return signed ? Match.CERTAIN : Match.NO;
    }

    /** Whether the raw bytes start with these, given as Latin-1 characters. */
    public boolean hasMagic(String magic) {
        for (int i = 0; i < magic.length(); i++) {
            if (i >= bytes.length || bytes[i] != (byte) magic.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    public String text() {
        return text;
    }

    /** Whether the first line is a whole number, but for a spreadsheet's quotes and padding. */
    public boolean startsWithNumber() {
        int at = 0;
        boolean digits = false;
        for (; at < text.length() && "0123456789\" ".indexOf(text.charAt(at)) >= 0; at++) {
            digits |= Character.isDigit(text.charAt(at));
        }
        while (at < text.length() && ",;\t".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return digits && at < text.length() && text.charAt(at) < ' ';
    }

    public boolean contains(String lowerCase) {
        return indexOf(lowerCase, 0) >= 0;
    }

    private int indexOf(String word, int from) {
        int end = text.length();
        for (int i = 0; i < word.length(); i++) {
            end = Math.min(end, ends[word.charAt(i) & 0xff] + word.length() - 1 - i);
        }
        return end - from < word.length() ? -1 : text.indexOf(word, from, end);
    }

    /** Whether some line starts with this text, after any blanks and quotes. */
    public boolean hasLine(String lowerCase) {
        for (int at = indexOf(lowerCase, 0); at >= 0; at = indexOf(lowerCase, at + 1)) {
            int before = at - 1;
            while (before >= 0 && " \t\"".indexOf(text.charAt(before)) >= 0) {
                before--;
            }
            if (before < 0 || text.charAt(before) == '\n' || text.charAt(before) == '\r') {
                return true;
            }
        }
        return false;
    }

    /** Whether it is text: hardly any control characters, but for padding at the end. */
    public boolean isText() {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == '\u001a')) {
            end--;
        }
        int controls = 0;
        int zeros = 0;
        for (int i = 0; i < end; i++) {
            char c = text.charAt(i);
            if (c < '\t' || c > '\r' && c < ' ') {
                controls++;
                zeros += c == 0 ? 1 : 0;
            }
        }
        // A name with a control character may stand in every row.
        return end > 0 && controls * (zeros == 0 ? 16 : 100) <= end;
    }
}
