package org.argand.workbench.internal.help;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.argand.workbench.internal.help.Prose.Style;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.Theme;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Display;

/** Gives each text, picture and shaded area of a page its place in a column of some width. */
final class Typesetter {
    private static final int GAP = 10;
    private static final int PAD = 7;
    private static final int INDENT = 26;
    private static final int LINE_SPACING = 3;
    private static final int MOST_LINES = 6;

    /**
     * A text in its place.
     *
     * @param separator what follows it when it is copied
     */
    record TextBox(Prose prose, TextLayout layout, int x, int y, String separator) {
        Rectangle bounds() {
            Rectangle own = layout.getBounds();
            return new Rectangle(x, y, own.width, own.height);
        }
    }

    private record Shade(Rectangle area, Function<Theme, Color> colour) {}

    private record PictureBox(Rectangle area, Image image) {}

    private final Display display;
    private final ManualPage page;
    private final ResourceManager fonts;
    private final Map<String, Optional<Image>> images = new HashMap<>();
    private final List<TextBox> texts = new ArrayList<>();
    private final List<Shade> shades = new ArrayList<>();
    private final List<PictureBox> pictures = new ArrayList<>();
    private final Map<String, Integer> anchors = new HashMap<>();
    private int width = -1;
    private int y;

    Typesetter(Display display, ManualPage page) {
        this.display = display;
        this.page = page;
        fonts = new LocalResourceManager(JFaceResources.getResources(display));
    }

    /** Lays the page out, unless it has this width already. */
    void fit(int available) {
        if (available != width) {
            clear();
            width = available;
            page.blocks().forEach(this::add);
        }
    }

    /** Forgets the layout, as after a change of theme. */
    void clear() {
        texts.forEach(box -> box.layout.dispose());
        List.of(texts, shades, pictures).forEach(List::clear);
        width = -1;
        y = 0;
    }

    void dispose() {
        clear();
        images.values().forEach(image -> image.ifPresent(Image::dispose));
        fonts.dispose();
    }

    int height() {
        return y;
    }

    /** In reading order. */
    List<TextBox> texts() {
        return texts;
    }

    /** How far down a heading stands; 0 if there is none of this name. */
    int top(String anchor) {
        return anchors.getOrDefault(anchor, 0);
    }

    private void add(PageBlock block) {
        Font body = display.getSystemFont();
        switch (block) {
            case PageBlock.Heading heading -> addHeading(heading);
            case PageBlock.Paragraph paragraph -> {
                int x = paragraph.depth() * INDENT;
                if (!paragraph.marker().isEmpty()) {
                    y -= GAP / 2;
                    place(Prose.plain(paragraph.marker()), body, x - INDENT + PAD / 2, y, INDENT, " ");
                }
                y += place(paragraph.text(), body, x, y, width - x, "\n") + GAP;
            }
            case PageBlock.Listing listing -> {
                int x = listing.depth() * INDENT;
                int height =
                        place(Prose.plain(listing.text()), Fonts.code(), x + PAD, y + PAD, width - x - 2 * PAD, "\n");
                shades.add(new Shade(new Rectangle(x, y, width - x, height + 2 * PAD), Theme::frame));
                y += height + 2 * PAD + GAP;
            }
            case PageBlock.Cells table -> addTable(table.rows());
            case PageBlock.Picture picture -> addPicture(picture);
        }
    }

    private void addHeading(PageBlock.Heading heading) {
        double scale = heading.level() == 1 ? 1.8 : heading.level() == 2 ? 1.35 : 1.1;
        FontDescriptor body = FontDescriptor.createFrom(display.getSystemFont());
        Font font = fonts.create(
                body.setStyle(SWT.BOLD).setHeight((int) Math.round(body.getFontData()[0].getHeight() * scale)));
        y += y == 0 ? 0 : GAP;
        anchors.put(heading.anchor(), y);
        y += place(heading.text(), font, 0, y, width, "\n") + GAP;
    }

    private void addTable(List<List<Prose>> rows) {
        int[] widths = columnWidths(rows);
        if (widths.length == 0) {
            addRecords(rows);
            return;
        }
        int total = IntStream.of(widths).sum();
        for (int r = 0; r < rows.size(); r++) {
            int x = 0;
            int height = 0;
            for (int c = 0; c < widths.length; c++) {
                String separator = c == widths.length - 1 ? "\n" : "\t";
                int inner = widths[c] - 2 * PAD;
                height =
                        Math.max(height, place(rows.get(r).get(c), rowFont(r), x + PAD, y + PAD / 2, inner, separator));
                x += widths[c];
            }
            if (r == 0) {
                shades.add(new Shade(new Rectangle(0, y, total, height + PAD), Theme::frame));
            }
            y += height + PAD;
            shades.add(new Shade(new Rectangle(0, y++, total, 1), r == 0 ? Theme::rule : Theme::grid));
        }
        y += GAP + GAP / 2;
    }

    /** A table that is too wide for the page: each row is a heading, with a line for each of its other cells. */
    private void addRecords(List<List<Prose>> rows) {
        List<Prose> titles = rows.getFirst();
        int indent = Math.min(width / 4, 6 * INDENT);
        for (List<Prose> row : rows.subList(1, rows.size())) {
            int height = place(row.getFirst(), Fonts.bold(), PAD, y + PAD / 2, width - 2 * PAD, "\n") + PAD;
            shades.add(new Shade(new Rectangle(0, y, width, height), Theme::frame));
            y += height + PAD / 2;
            for (int c = 1; c < row.size(); c++) {
                if (!row.get(c).text().isEmpty()) {
                    int title = place(titles.get(c), Fonts.small(), PAD, y + 1, indent - 2 * PAD, "\t");
                    y += Math.max(title, place(row.get(c), rowFont(1), indent, y, width - indent, "\n")) + PAD / 2;
                }
            }
            y += PAD;
        }
        y += GAP;
    }

    private Font rowFont(int row) {
        return row == 0 ? Fonts.bold() : display.getSystemFont();
    }

    /** None if the sentences in the table would be squeezed to a word or two a line. */
    private int[] columnWidths(List<List<Prose>> rows) {
        int[] longestWord = new int[rows.getFirst().size()];
        int[] longestCell = new int[longestWord.length];
        for (int r = 0; r < rows.size(); r++) {
            for (int c = 0; c < longestWord.length; c++) {
                TextLayout cell = layout(rows.get(r).get(c), rowFont(r));
                longestCell[c] = Math.max(longestCell[c], cell.getBounds().width + 2 * PAD + 1);
                longestWord[c] = Math.max(longestWord[c], longestWord(cell) + 2 * PAD + 1);
                cell.dispose();
            }
        }
        int[] widths = ColumnWidths.share(width, longestWord, longestCell);
        boolean squeezed = IntStream.range(0, widths.length)
                .anyMatch(c -> widths[c] < longestWord[c] || longestCell[c] > MOST_LINES * widths[c]);
        return squeezed && widths.length > 2 && rows.size() > 1 ? new int[0] : widths;
    }

    private static int longestWord(TextLayout line) {
        int longest = 0;
        int start = 0;
        for (String word : line.getText().split(" ")) {
            if (!word.isEmpty()) {
                longest = Math.max(longest, line.getBounds(start, start + word.length() - 1).width);
            }
            start += word.length() + 1;
        }
        return longest;
    }

    private void addPicture(PageBlock.Picture picture) {
        Optional<Image> image = images.computeIfAbsent(picture.source(), this::load);
        if (image.isPresent()) {
            Rectangle full = image.get().getBounds();
            int shown = Math.min(width, full.width);
            Rectangle area = new Rectangle(0, y, shown, (int) ((long) full.height * shown / full.width));
            pictures.add(new PictureBox(area, image.get()));
            y += area.height + GAP / 2;
        }
        y += place(picture.texts().toList().getFirst(), Fonts.small(), 0, y, width, "\n") + GAP;
    }

    /** Nothing is fetched from the network. A picture that cannot be read leaves its description. */
    private Optional<Image> load(String source) {
        try {
            return HelpTopic.isExternal(source)
                    ? Optional.empty()
                    : Optional.of(new Image(
                            display,
                            HelpTopic.Place.of(page.file(), source).file().toString()));
        } catch (SWTException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Adds a text, and returns its height. */
    private int place(Prose prose, Font font, int x, int top, int wrap, String separator) {
        TextLayout layout = layout(prose, font);
        layout.setWidth(Math.max(1, wrap));
        texts.add(new TextBox(prose, layout, x, top, separator));
        return layout.getBounds().height;
    }

    private TextLayout layout(Prose prose, Font font) {
        TextLayout layout = new TextLayout(display);
        layout.setFont(font);
        layout.setSpacing(LINE_SPACING);
        layout.setText(prose.text());
        for (Prose.Span span : prose.spans()) {
            int style = (span.styles().contains(Style.BOLD) ? SWT.BOLD : 0)
                    | (span.styles().contains(Style.ITALIC) ? SWT.ITALIC : 0);
            Font base = span.styles().contains(Style.CODE) ? Fonts.code() : font;
            TextStyle look = new TextStyle();
            look.font = style == 0
                    ? base
                    : fonts.create(FontDescriptor.createFrom(base).withStyle(style));
            if (!span.link().isEmpty()) {
                look.foreground = Theme.current().accent();
                look.underline = true;
            }
            layout.setStyle(look, span.start(), span.end() - 1);
        }
        return layout;
    }

    /** Draws all but the texts, with the page's corner at a point. */
    void paintBackground(GC gc, int left, int top) {
        for (Shade shade : shades) {
            gc.setBackground(shade.colour.apply(Theme.current()));
            gc.fillRectangle(left + shade.area.x, top + shade.area.y, shade.area.width, shade.area.height);
        }
        gc.setInterpolation(SWT.HIGH);
        gc.setForeground(Theme.current().rule());
        for (PictureBox picture : pictures) {
            Rectangle full = picture.image.getBounds();
            Rectangle area = new Rectangle(left, top + picture.area.y, picture.area.width, picture.area.height);
            if (area.intersects(gc.getClipping())) {
                gc.drawImage(picture.image, 0, 0, full.width, full.height, area.x, area.y, area.width, area.height);
                gc.drawRectangle(area);
            }
        }
    }
}
