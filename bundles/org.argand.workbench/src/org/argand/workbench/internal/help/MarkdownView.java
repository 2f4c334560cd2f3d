package org.argand.workbench.internal.help;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import org.argand.workbench.internal.help.TextSelection.Caret;
import org.argand.workbench.internal.help.Typesetter.TextBox;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.jspecify.annotations.Nullable;

/**
 * Draws a page. Its text can be marked and copied. Tab goes through the links in sight and then on to the next control,
 * and Enter follows a link. With {@code SWT.V_SCROLL} it scrolls; without, it asks for the height of its page.
 */
public final class MarkdownView extends Canvas {
    private static final int MARGIN = 18;
    private static final int WIDEST = 900;
    private static final int LINE = 24;
    private static final int FOUND_ALPHA = 90;
    private static final int FOUND_RGB = 0xf5c518;

    /** A link, and the index of the text that it is in. */
    private record Anchor(int box, Prose.Span span) {}

    private final Consumer<HelpTopic.Place> follow;
    private final Optional<ScrollBar> bar;
    private final int margin;

    private ManualPage page = new ManualPage(Path.of(""), List.of());
    private Typesetter set;
    private ManualSearch sought = new ManualSearch("");
    private TextSelection selection = TextSelection.NONE;
    private Optional<Anchor> focused = Optional.empty();
    private int top;

    /** The listener gets the links that stay in the installation; the others go to the system's browser. */
    public MarkdownView(Composite parent, int style, Consumer<HelpTopic.Place> follow) {
        super(parent, style | SWT.DOUBLE_BUFFERED);
        this.follow = follow;
        bar = Optional.ofNullable(getVerticalBar());
        margin = bar.isPresent() ? MARGIN : 0;
        set = new Typesetter(getDisplay(), page);
        addListener(SWT.Dispose, event -> set.dispose());
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> reflow());
        addListener(SWT.MouseDown, this::press);
        addListener(SWT.MouseMove, this::move);
        addListener(SWT.MouseUp, this::release);
        addListener(SWT.KeyDown, this::key);
        addListener(SWT.Traverse, this::tab);
        addListener(SWT.FocusOut, event -> focus(Optional.empty()));
        bar.ifPresent(own -> own.addListener(SWT.Selection, event -> scrollTo(own.getSelection())));
        Ui.contextMenu(this, menu -> {
            Ui.menuItem(menu, "Copy", this::copy).setEnabled(!selection.isEmpty());
            Ui.menuItem(menu, "Select All", () -> select(TextSelection.all(set.texts())));
        });
        getAccessible().addAccessibleControlListener(new AccessibleControlAdapter() {
            @Override
            public void getValue(@Nullable AccessibleControlEvent event) {
                Objects.requireNonNull(event).result = textInSight();
            }
        });
        Theme.follow(this, () -> {
            setBackground(Theme.current().paper());
            set.clear();
            reflow();
        });
    }

    /** Shows a page from a heading on, with the words of a search marked. */
    public void show(ManualPage shown, String anchor, ManualSearch marked) {
        if (shown != page) {
            set.dispose();
            page = shown;
            set = new Typesetter(getDisplay(), page);
        }
        sought = marked;
        selection = TextSelection.NONE;
        focused = Optional.empty();
        reflow();
        scrollTo(set.top(anchor));
    }

    /** What a screen reader says. It is also kept as the control's data, for tools that work the window. */
    private String textInSight() {
        StringBuilder text = new StringBuilder();
        set.texts().stream()
                .filter(box -> isInSight(box.bounds()))
                .forEach(box -> text.append(box.prose().text()).append(box.separator()));
        return text.toString();
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        if (bar.isPresent() || heightHint != SWT.DEFAULT) {
            return super.computeSize(widthHint, heightHint, changed);
        }
        int width = widthHint == SWT.DEFAULT ? WIDEST : widthHint;
        set.fit(Math.min(WIDEST, width));
        return new Point(width, set.height());
    }

    /** Keeps the same text at the top when the width changes. */
    private void reflow() {
        int first = (int) set.texts().stream().takeWhile(box -> box.y() < top).count();
        int below = first < set.texts().size() ? set.texts().get(first).y() - top : 0;
        fitWidth();
        scrollTo(top > 0 && first < set.texts().size() ? set.texts().get(first).y() - below : top);
    }

    private void fitWidth() {
        if (getClientArea().width > 2 * margin) {
            set.fit(Math.min(WIDEST, getClientArea().width - 2 * margin));
        }
    }

    int top() {
        return top;
    }

    /** The last section, too, can stand at the top, so that a link to it leaves no doubt. */
    void scrollTo(int y) {
        int visible = getClientArea().height;
        int end = Math.max(0, set.height() + 2 * margin - visible);
        int lastHeading = page.passages().stream()
                .mapToInt(passage -> set.top(passage.heading().anchor()))
                .max()
                .orElse(0);
        int most = bar.isEmpty() || end == 0 ? 0 : Math.max(end, lastHeading);
        top = Math.clamp(y, 0, most);
        bar.ifPresent(own -> own.setValues(top, 0, most + visible, visible, LINE, Math.max(1, visible - 2 * LINE)));
        setData(textInSight());
        redraw();
    }

    private boolean isInSight(Rectangle area) {
        return area.y + area.height > top && area.y + margin < top + getClientArea().height;
    }

    private void paint(GC gc) {
        fitWidth();
        set.paintBackground(gc, margin, margin - top);
        Theme theme = Theme.current();
        for (int i = 0; i < set.texts().size(); i++) {
            TextBox box = set.texts().get(i);
            Rectangle area = box.bounds();
            if (area.intersects(0, top - margin, WIDEST, getClientArea().height)) {
                int x = margin + box.x();
                int y = margin + box.y() - top;
                int length = box.prose().text().length();
                markSought(gc, box, x, y);
                gc.setForeground(theme.text());
                int start = selection.start(i, length);
                int end = selection.end(i, length);
                box.layout()
                        .draw(
                                gc,
                                x,
                                y,
                                end > start ? start : -1,
                                end > start ? end - 1 : -1,
                                theme.text(),
                                theme.highlight());
            }
        }
    }

    private void markSought(GC gc, TextBox box, int x, int y) {
        gc.setAlpha(FOUND_ALPHA);
        gc.setBackground(Theme.colour(FOUND_RGB));
        for (MatchResult match : sought.matches(box.prose().text())) {
            Rectangle word = box.layout().getBounds(match.start(), match.end() - 1);
            gc.fillRectangle(x + word.x, y + word.y, word.width, word.height);
        }
        gc.setAlpha(255);
    }

    private List<Anchor> anchors() {
        List<Anchor> anchors = new ArrayList<>();
        for (int i = 0; i < set.texts().size(); i++) {
            for (Prose.Span span : set.texts().get(i).prose().spans()) {
                if (!span.link().isEmpty()) {
                    anchors.add(new Anchor(i, span));
                }
            }
        }
        return anchors;
    }

    private Rectangle bounds(int index, int start, int end) {
        TextBox box = set.texts().get(index);
        Rectangle area = box.layout().getBounds(start, end - 1);
        return new Rectangle(box.x() + area.x, box.y() + area.y, area.width, area.height);
    }

    private Optional<Anchor> anchorAt(Event mouse) {
        Point at = new Point(mouse.x - margin, mouse.y - margin + top);
        return anchors().stream()
                .filter(anchor -> {
                    TextBox box = set.texts().get(anchor.box);
                    if (!box.bounds().contains(at)) {
                        return false;
                    }
                    int offset = box.layout().getOffset(at.x - box.x(), at.y - box.y(), null);
                    return offset >= anchor.span.start()
                            && offset < anchor.span.end()
                            && bounds(anchor.box, offset, offset + 1).contains(at);
                })
                .findFirst();
    }

    private Caret caretAt(Event mouse) {
        return Caret.at(set.texts(), mouse.x - margin, mouse.y - margin + top);
    }

    private void press(Event mouse) {
        setFocus();
        if (mouse.button == 1 && !set.texts().isEmpty()) {
            Caret at = caretAt(mouse);
            focused = Optional.empty();
            select(
                    mouse.count > 1
                            ? TextSelection.within(
                                    at.box(),
                                    0,
                                    set.texts().get(at.box()).prose().text().length())
                            : new TextSelection(at, at));
        }
    }

    private void move(Event mouse) {
        if ((mouse.stateMask & SWT.BUTTON1) != 0 && !set.texts().isEmpty()) {
            select(new TextSelection(selection.from(), caretAt(mouse)));
            scrollTo(top + mouse.y - Math.clamp(mouse.y, 0, getClientArea().height));
        } else {
            Optional<String> link = anchorAt(mouse).map(anchor -> anchor.span.link());
            setCursor(getDisplay().getSystemCursor(link.isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_IBEAM));
            setToolTipText(link.filter(HelpTopic::isExternal).map(Ui::literal).orElse(""));
        }
    }

    private void release(Event mouse) {
        if (mouse.button == 1 && selection.text(set.texts()).length() < 2) {
            anchorAt(mouse).ifPresent(this::open);
        }
    }

    private void open(Anchor anchor) {
        String link = anchor.span.link();
        if (HelpTopic.isExternal(link)) {
            Program.launch(link);
        } else {
            follow.accept(HelpTopic.Place.of(page.file(), link));
        }
    }

    private void select(TextSelection marked) {
        selection = marked;
        redraw();
    }

    private void focus(Optional<Anchor> anchor) {
        if (anchor.isPresent() || focused.isPresent()) {
            focused = anchor;
            select(anchor.map(link -> TextSelection.within(link.box, link.span.start(), link.span.end()))
                    .orElse(TextSelection.NONE));
        }
    }

    private void copy() {
        Ui.copy(getDisplay(), selection.text(set.texts()));
    }

    private void key(Event event) {
        int screen = getClientArea().height - 2 * LINE;
        boolean command = event.stateMask == SWT.MOD1;
        switch (event.keyCode) {
            case SWT.ARROW_DOWN -> scrollTo(top + 2 * LINE);
            case SWT.ARROW_UP -> scrollTo(top - 2 * LINE);
            case SWT.PAGE_DOWN, ' ' -> scrollTo(top + screen);
            case SWT.PAGE_UP -> scrollTo(top - screen);
            case SWT.HOME -> scrollTo(0);
            case SWT.END -> scrollTo(Integer.MAX_VALUE);
            case SWT.CR, SWT.KEYPAD_CR -> focused.ifPresent(this::open);
            default -> {
                if (command && event.keyCode == 'c') {
                    copy();
                } else if (command && event.keyCode == 'a') {
                    select(TextSelection.all(set.texts()));
                }
            }
        }
    }

    private void tab(Event event) {
        boolean forward = event.detail == SWT.TRAVERSE_TAB_NEXT;
        if (forward || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            List<Anchor> inSight = anchors().stream()
                    .filter(anchor -> isInSight(bounds(anchor.box, anchor.span.start(), anchor.span.end())))
                    .toList();
            int next = focused.map(inSight::indexOf).orElse(-1) + (forward ? 1 : -1);
            event.doit = next < 0 || next >= inSight.size();
            focus(event.doit ? Optional.empty() : Optional.of(inSight.get(next)));
        } else {
            event.doit = (event.detail & (SWT.TRAVERSE_ESCAPE | SWT.TRAVERSE_MNEMONIC)) != 0;
        }
    }
}
