package org.argand.workbench.internal.help;

import java.util.List;
import org.argand.workbench.internal.help.Typesetter.TextBox;
import org.eclipse.swt.graphics.Rectangle;

/** The marked text of a page, from where the mouse went down to where it is. */
record TextSelection(Caret from, Caret to) {
    static final TextSelection NONE = new TextSelection(new Caret(0, 0), new Caret(0, 0));

    /** A place before a character of one of the page's texts. */
    record Caret(int box, int offset) {
        /** The place that is nearest to a point of the page. */
        static Caret at(List<TextBox> boxes, int x, int y) {
            int nearest = 0;
            long least = Long.MAX_VALUE;
            for (int i = 0; i < boxes.size(); i++) {
                Rectangle area = boxes.get(i).bounds();
                long distance = 8L * outside(y, area.y, area.height) + outside(x, area.x, area.width);
                if (distance < least) {
                    least = distance;
                    nearest = i;
                }
            }
            TextBox box = boxes.get(nearest);
            int[] trailing = new int[1];
            return new Caret(nearest, box.layout().getOffset(x - box.x(), y - box.y(), trailing) + trailing[0]);
        }

        private static int outside(int value, int start, int length) {
            return Math.max(0, Math.max(start - value, value - start - length));
        }

        boolean isBefore(Caret other) {
            return box < other.box || box == other.box && offset < other.offset;
        }
    }

    static TextSelection within(int box, int start, int end) {
        return new TextSelection(new Caret(box, start), new Caret(box, end));
    }

    static TextSelection all(List<TextBox> boxes) {
        return new TextSelection(new Caret(0, 0), new Caret(boxes.size(), 0));
    }

    boolean isEmpty() {
        return from.equals(to);
    }

    /** The first marked character in a text of this length. */
    int start(int box, int length) {
        return clamp(from.isBefore(to) ? from : to, box, length);
    }

    /** The character after the last marked one. */
    int end(int box, int length) {
        return clamp(from.isBefore(to) ? to : from, box, length);
    }

    private static int clamp(Caret caret, int box, int length) {
        return caret.box < box ? 0 : caret.box > box ? length : Math.min(length, caret.offset);
    }

    /** Paragraphs and rows are lines, and cells have tabs between them. */
    String text(List<TextBox> boxes) {
        StringBuilder marked = new StringBuilder();
        for (int i = 0; i < boxes.size(); i++) {
            String whole = boxes.get(i).prose().text() + boxes.get(i).separator();
            marked.append(whole, start(i, whole.length()), end(i, whole.length()));
        }
        return marked.toString();
    }
}
