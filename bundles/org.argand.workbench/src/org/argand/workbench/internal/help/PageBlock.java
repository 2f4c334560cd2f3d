package org.argand.workbench.internal.help;

import java.util.List;
import java.util.stream.Stream;

/** One of the parts that stand below each other on a page. */
public sealed interface PageBlock {

    /** Its texts in reading order. */
    Stream<Prose> texts();

    /**
     * The title of a section.
     *
     * @param level 1 for the page's own title
     * @param anchor what follows {@code #} in a link to it
     */
    record Heading(int level, String anchor, Prose text) implements PageBlock {
        @Override
        public Stream<Prose> texts() {
            return Stream.of(text);
        }
    }

    /**
     * Running text.
     *
     * @param depth how many lists and quotations it is in
     * @param marker the bullet or number before it; empty unless it starts an item of a list
     */
    record Paragraph(int depth, String marker, Prose text) implements PageBlock {
        public static Paragraph of(Prose text) {
            return new Paragraph(0, "", text);
        }

        @Override
        public Stream<Prose> texts() {
            return Stream.of(text);
        }
    }

    /** Lines of a file or of the terminal. */
    record Listing(int depth, String language, String text) implements PageBlock {
        @Override
        public Stream<Prose> texts() {
            return Stream.of(Prose.styled(text, Prose.Style.CODE));
        }
    }

    /** A table, whose first row holds the titles. All rows have the same length. */
    record Cells(List<List<Prose>> rows) implements PageBlock {
        @Override
        public Stream<Prose> texts() {
            return rows.stream().flatMap(List::stream);
        }
    }

    /** A picture in a file, and the words that stand in for it. */
    record Picture(String source, String description) implements PageBlock {
        @Override
        public Stream<Prose> texts() {
            return Stream.of(Prose.styled(description, Prose.Style.ITALIC));
        }
    }
}
