package org.argand.workbench.internal.help;

import java.util.List;
import java.util.Set;

/** A run of text, of which some spans have a style or lead somewhere. */
public record Prose(String text, List<Span> spans) {

    /** How a span is set. */
    public enum Style {
        BOLD,
        ITALIC,
        CODE
    }

    /**
     * The characters from {@code start} up to, but without, {@code end}. Spans do not overlap.
     *
     * @param link where it leads, as the page writes it; empty if it is no link
     */
    public record Span(int start, int end, Set<Style> styles, String link) {}

    public Prose {
        spans = List.copyOf(spans);
    }

    public static Prose plain(String text) {
        return new Prose(text, List.of());
    }

    public static Prose styled(String text, Style style) {
        return new Prose(text, List.of(new Span(0, text.length(), Set.of(style), "")));
    }

    public static Prose link(String text, String target) {
        return new Prose(text, List.of(new Span(0, text.length(), Set.of(), target)));
    }
}
