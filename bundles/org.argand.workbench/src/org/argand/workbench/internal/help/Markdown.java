package org.argand.workbench.internal.help;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.argand.workbench.internal.help.Prose.Span;
import org.argand.workbench.internal.help.Prose.Style;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Reads CommonMark, with GitHub's tables and anchors, into a flat list of blocks. HTML is shown as the text that it is. */
public final class Markdown {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private final List<PageBlock> blocks = new ArrayList<>();
    private final Map<String, Integer> anchors = new HashMap<>();

    private Markdown() {}

    public static List<PageBlock> parse(String text) {
        Markdown reader = new Markdown();
        children(PARSER.parse(text)).forEach(node -> reader.add(node, 0, ""));
        return List.copyOf(reader.blocks);
    }

    private static List<Node> children(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children;
    }

    private void add(Node node, int depth, String marker) {
        switch (node) {
            case Heading heading -> {
                Prose title = prose(heading);
                blocks.add(new PageBlock.Heading(heading.getLevel(), anchor(title.text()), title));
            }
            case Paragraph paragraph -> addParagraph(paragraph, depth, marker);
            case FencedCodeBlock code -> addListing(depth, Objects.toString(code.getInfo(), ""), code.getLiteral());
            case IndentedCodeBlock code -> addListing(depth, "", code.getLiteral());
            case HtmlBlock html when !html.getLiteral().startsWith("<!--") -> addListing(depth, "", html.getLiteral());
            case BlockQuote quote -> children(quote).forEach(inner -> add(inner, depth + 1, ""));
            case ListBlock list -> addList(list, depth + 1);
            case TableBlock table ->
                blocks.add(new PageBlock.Cells(children(table).stream()
                        .flatMap(part -> children(part).stream())
                        .map(row -> children(row).stream().map(Markdown::prose).toList())
                        .toList()));
            default -> {}
        }
    }

    private void addListing(int depth, String language, String text) {
        blocks.add(new PageBlock.Listing(depth, language, text.stripTrailing()));
    }

    /** A paragraph's pictures follow its text. */
    private void addParagraph(Paragraph paragraph, int depth, String marker) {
        List<PageBlock> pictures = new ArrayList<>();
        for (Node child : children(paragraph)) {
            if (child instanceof Image image) {
                pictures.add(new PageBlock.Picture(
                        image.getDestination(), prose(image).text()));
                image.unlink();
            }
        }
        Prose text = prose(paragraph);
        if (!text.text().isBlank()) {
            blocks.add(new PageBlock.Paragraph(depth, marker, text));
        }
        blocks.addAll(pictures);
    }

    private void addList(ListBlock list, int depth) {
        int number = list instanceof OrderedList ordered && ordered.getMarkerStartNumber() instanceof Integer first
                ? first
                : 1;
        for (Node item : children(list)) {
            String marker = list instanceof OrderedList ? number++ + "." : "•";
            children(item).forEach(inner -> add(inner, depth, inner == item.getFirstChild() ? marker : ""));
        }
    }

    /** As GitHub makes it, so that the same links work there. */
    private String anchor(String title) {
        String anchor = title.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}_ -]", "")
                .replace(' ', '-');
        int earlier = anchors.merge(anchor, 1, Integer::sum) - 1;
        return earlier == 0 ? anchor : anchor + "-" + earlier;
    }

    private static Prose prose(Node parent) {
        StringBuilder text = new StringBuilder();
        List<Span> spans = new ArrayList<>();
        children(parent).forEach(child -> append(child, Set.of(), "", text, spans));
        return new Prose(text.toString(), spans);
    }

    private static void append(Node node, Set<Style> outer, String link, StringBuilder text, List<Span> spans) {
        Set<Style> styles = EnumSet.noneOf(Style.class);
        styles.addAll(outer);
        int start = text.length();
        switch (node) {
            case Text words -> text.append(words.getLiteral());
            case HtmlInline html -> text.append(html.getLiteral());
            case SoftLineBreak soft -> text.append(' ');
            case HardLineBreak hard -> text.append('\n');
            case Code code -> {
                styles.add(Style.CODE);
                text.append(code.getLiteral());
            }
            case Emphasis emphasis -> styles.add(Style.ITALIC);
            case StrongEmphasis strong -> styles.add(Style.BOLD);
            default -> {}
        }
        if (text.length() > start && !(styles.isEmpty() && link.isEmpty())) {
            spans.add(new Span(start, text.length(), styles, link));
        }
        String inner = node instanceof Link own ? own.getDestination() : link;
        children(node).forEach(child -> append(child, styles, inner, text, spans));
    }
}
