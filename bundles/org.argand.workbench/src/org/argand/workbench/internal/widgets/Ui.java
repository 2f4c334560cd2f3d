package org.argand.workbench.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Makes the plain controls that views are built of, for a parent with a grid layout. Text is never read as markup. */
public final class Ui {
    private Ui() {}

    /** A grid without margins that fills its row. */
    public static Composite row(Composite parent, int columns) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 4).applyTo(row);
        return wide(row);
    }

    /** Controls from left to right, which wrap where the row is too narrow. */
    public static Composite flow(Composite parent) {
        Composite flow = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().wrap(true).center(true).spacing(6).applyTo(flow);
        return wide(flow);
    }

    /** A flow with room between its links. */
    public static Composite links(Composite parent) {
        Composite flow = flow(parent);
        ((RowLayout) flow.getLayout()).spacing = 12;
        return flow;
    }

    /** Lays a view's content out as one column. */
    public static void column(Composite view) {
        GridLayoutFactory.fillDefaults().margins(8, 8).spacing(6, 6).applyTo(view);
    }

    /** Lets a control take the width that there is, and ask for no more. */
    public static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    /** Lets a control take all the room that is left. */
    public static <T extends Control> T fill(T control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(60, 60).applyTo(control);
        return control;
    }

    /** Shows a control, or takes it out of its grid. */
    public static void setShown(Control control, boolean shown) {
        if (control.getLayoutData() instanceof GridData data && data.exclude == shown) {
            data.exclude = !shown;
            control.setVisible(shown);
            Page.relayout(control);
        }
    }

    /** The width of so many average characters in a control's font. */
    public static int widthOf(Control control, int characters) {
        GC gc = new GC(control);
        try {
            return (int) Math.ceil(gc.getFontMetrics().getAverageCharacterWidth() * characters);
        } finally {
            gc.dispose();
        }
    }

    public static void clear(Composite composite) {
        Arrays.stream(composite.getChildren()).forEach(Control::dispose);
    }

    /** Keeps an ampersand from becoming a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(literal(text));
        return label;
    }

    public static Label paragraph(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(literal(text));
        return wide(label);
    }

    public static Label heading(Composite parent, String text) {
        Label label = paragraph(parent, text);
        label.setFont(Fonts.heading());
        return label;
    }

    /** The title of a group of controls, with some room above it. */
    public static Label section(Composite parent, String text) {
        Label label = paragraph(parent, text);
        label.setFont(Fonts.bold());
        ((GridData) label.getLayoutData()).verticalIndent = parent.getChildren().length > 1 ? 8 : 0;
        return label;
    }

    /** A paragraph in the quiet colour. */
    public static Label hint(Composite parent, String text) {
        return tinted(paragraph(parent, text), Theme::muted);
    }

    public static Label tinted(Label label, Function<Theme, Color> colour) {
        Theme.follow(label, () -> label.setForeground(colour.apply(Theme.current())));
        return label;
    }

    /** Sets a paragraph's text, and hides it while there is none. */
    public static void setText(Label paragraph, String text) {
        if (!paragraph.getText().equals(literal(text))) {
            paragraph.setText(literal(text));
            Page.relayout(paragraph);
        }
        setShown(paragraph, !text.isEmpty());
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(literal(text));
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static Link link(Composite parent, String text, Runnable action) {
        Link link = new Link(parent, SWT.NONE);
        link.setText("<a>" + literal(text).replace('<', '‹') + "</a>");
        link.addListener(SWT.Selection, event -> action.run());
        Theme.follow(link, () -> link.setLinkForeground(Theme.current().accent()));
        return link;
    }

    /** A drop-down list after its label. The action gets the chosen index. */
    public static Combo choice(Composite parent, String label, List<String> items, IntConsumer action) {
        Composite pair = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(pair);
        label(pair, label);
        Combo combo = new Combo(pair, SWT.READ_ONLY);
        setItems(combo, items, 0);
        combo.addListener(SWT.Selection, event -> action.accept(combo.getSelectionIndex()));
        return combo;
    }

    public static void setItems(Combo combo, List<String> items, int selected) {
        if (!Arrays.asList(combo.getItems()).equals(items)) {
            combo.setItems(items.toArray(String[]::new));
            combo.requestLayout();
        }
        combo.select(Math.max(0, selected));
    }

    public static MenuItem menuItem(Menu menu, String text, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(literal(text));
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    public static Menu submenu(Menu parent, String text) {
        MenuItem item = new MenuItem(parent, SWT.CASCADE);
        item.setText(literal(text));
        item.setMenu(new Menu(item));
        return item.getMenu();
    }

    /** A button that drops a menu down. */
    public static Button menuButton(Composite parent, String text, Consumer<Menu> filler) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text + (SWT.getPlatform().equals("win32") ? " ▼" : " ▾")); // Windows fonts lack the small one
        contextMenu(button, filler);
        button.addListener(SWT.Selection, event -> {
            button.getMenu().setLocation(button.toDisplay(0, button.getSize().y));
            button.getMenu().setVisible(true);
        });
        return button;
    }

    /** Gives a control a context menu, which is filled each time it opens. */
    public static void contextMenu(Control control, Consumer<Menu> filler) {
        Menu menu = new Menu(control);
        menu.addListener(SWT.Show, event -> {
            Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
            filler.accept(menu);
        });
        control.setMenu(menu);
    }

    public static void copy(Display display, String text) {
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(display);
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    public static void drawCentred(GC gc, String text, int x, int y) {
        Point extent = gc.stringExtent(text);
        gc.drawString(text, x - extent.x / 2, y - extent.y / 2, true);
    }

    /** The text, cut short with an ellipsis if it is wider than this. */
    public static String shortened(GC gc, String text, int width) {
        int full = gc.stringExtent(text).x;
        if (full <= Math.max(0, width)) {
            return text;
        }
        int length = Math.max(0, (int) ((long) text.length() * width / full));
        while (length > 0 && gc.stringExtent(text.substring(0, length) + "…").x > width) {
            length--;
        }
        return text.substring(0, length) + "…";
    }
}
