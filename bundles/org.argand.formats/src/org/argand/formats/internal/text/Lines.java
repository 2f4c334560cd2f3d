package org.argand.formats.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.ImportOptions;
import org.argand.formats.internal.InputLimits;
import org.jspecify.annotations.Nullable;

/** Streams the lines of a text in any encoding. A line ends in LF, CR LF, CR or CR CR LF. */
public final class Lines implements Closeable {
    private static final int LAST_LINES = 32;
    private static final int PREVIEW_LINES = 3000;
    private static final int PREVIEW_CHARACTERS = 2 << 20;
    private static final int BUFFER_CHARACTERS = 8192;
    private static final int MOST_LINES_IN_A_CELL = 20;

    private final Reader reader;
    /** For lines that are not UTF-8; null where the reader decodes. */
    private final @Nullable String codePage;

    private final Deque<TextLine> last = new ArrayDeque<>();
    private final char[] buffer;
    private final StringBuilder partial = new StringBuilder();
    private final List<TextLine> first = new ArrayList<>();
    private final boolean spanning;
    /** Lines that were read in the vain search for a closing quote. */
    private final Deque<TextLine> ahead = new ArrayDeque<>();

    private int position;
    private int limit;
    private int number;
    private int replayed;

    private Lines(Source source, Settings settings, boolean spanning) throws IOException {
        this.spanning = spanning;
        byte[] head = source.head();
        Charset wide = Encodings.wide(head);
        codePage = wide == null
                ? settings.find(ImportOptions.ENCODING)
                        .map(name -> Encodings.named(name).name())
                        .orElse(Encodings.USUAL_CODE_PAGE)
                : null;
        buffer = new char[(int) Math.min(BUFFER_CHARACTERS, source.size() + 2)];
        InputStream in = source.open();
        reader = new InputStreamReader(in, wide == null ? StandardCharsets.ISO_8859_1 : wide);
        try {
            in.skipNBytes(Encodings.markLength(head));
            int characters = 0;
            for (TextLine line = read(); line != null; line = read()) {
                first.add(line);
                characters += line.text().length();
                if (first.size() >= PREVIEW_LINES || characters >= PREVIEW_CHARACTERS) {
                    break;
                }
            }
        } catch (IOException | RuntimeException e) {
            reader.close();
            throw e;
        }
    }

    public static Lines of(Source source, Settings settings) throws IOException {
        return new Lines(source, settings, false);
    }

    /** As a spreadsheet saves a table: a quoted cell may go on over several lines, which are joined by blanks. */
    public static Lines ofTable(Source source, Settings settings) throws IOException {
        return new Lines(source, settings, true);
    }

    /** The first few thousand lines, wherever the reading stands: the header, and enough rows to judge by. */
    public List<TextLine> first() {
        return first;
    }

    /** Those of the first lines that are still to be read. */
    public List<TextLine> rest() {
        return first.subList(replayed, first.size());
    }

    /** Goes on after so many of the first lines. */
    public void skip(int count) {
        replayed = Math.min(count, first.size());
    }

    /** Goes on at the first line that matches, and returns those above it. Without such a line nothing is skipped. */
    public List<TextLine> skipTo(String pattern) {
        Pattern wanted = Pattern.compile(pattern, Pattern.DOTALL);
        for (int i = 0; i < first.size(); i++) {
            if (wanted.matcher(first.get(i).text()).matches()) {
                replayed = i;
                return first.subList(0, i);
            }
        }
        return List.of();
    }

    /** The next line, or null at the end. */
    public @Nullable TextLine next() throws IOException {
        return replayed < first.size() ? first.get(replayed++) : read();
    }

    private @Nullable TextLine read() throws IOException {
        TextLine line = nextUnjoined();
        if (line == null || !spanning || Quotes.of(line.text()) != Quotes.OPEN) {
            return line;
        }
        List<TextLine> further = new ArrayList<>();
        String text = line.text();
        Quotes quotes = Quotes.OPEN;
        while (quotes == Quotes.OPEN
                && further.size() < MOST_LINES_IN_A_CELL
                && text.length() < InputLimits.LINE_CHARACTERS) {
            TextLine next = nextUnjoined();
            if (next == null) {
                break;
            }
            further.add(next);
            text = text.stripTrailing() + " " + next.text();
            quotes = Quotes.of(text);
        }
        if (quotes == Quotes.CLOSED) {
            return new TextLine(line.number(), text, further.getLast().ended());
        }
        further.reversed().forEach(ahead::addFirst);
        return line;
    }

    private @Nullable TextLine nextUnjoined() throws IOException {
        return ahead.isEmpty() ? readLine() : ahead.removeFirst();
    }

    private @Nullable TextLine readLine() throws IOException {
        partial.setLength(0);
        int bits = 0;
        while (fill()) {
            int start = position;
            int end = start;
            while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
                bits |= buffer[end++];
            }
            position = end;
            if (end < limit) {
                String text = partial.isEmpty()
                        ? new String(buffer, start, end - start)
                        : partial.append(buffer, start, end - start).toString();
                skipLineEnd();
                return line(text, bits, true);
            }
            partial.append(buffer, start, end - start);
            InputLimits.check(partial.length(), InputLimits.LINE_CHARACTERS, "characters in a line");
        }
        // DOS programs close a text with Ctrl-Z, and an interrupted write leaves zero bytes.
        while (!partial.isEmpty() && "\0\u001a".indexOf(partial.charAt(partial.length() - 1)) >= 0) {
            partial.setLength(partial.length() - 1);
        }
        return partial.isEmpty() ? null : line(partial.toString(), bits, false);
    }

    private TextLine line(String text, int bits, boolean ended) {
        String decoded = text;
        if (bits > Byte.MAX_VALUE) {
            String page = codePage;
            decoded = Encodings.plain(page == null ? text : Encodings.decode(text, page));
        }
        if (last.size() == LAST_LINES) {
            last.removeFirst();
        }
        last.add(new TextLine(++number, decoded, ended));
        return last.getLast();
    }

    /** The last few lines that were read, which show how a text ends. */
    public List<TextLine> last() {
        return List.copyOf(last);
    }

    private void skipLineEnd() throws IOException {
        while (fill() && buffer[position] == '\r') {
            position++;
        }
        if (fill() && buffer[position] == '\n') {
            position++;
        }
    }

    private boolean fill() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, reader.read(buffer));
        }
        return position < limit;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
