package org.argand.workbench.internal.circuit;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.argand.circuit.Circuit;
import org.argand.circuit.Node;
import org.argand.report.Schematic;
import org.argand.workbench.internal.circuit.CircuitEdits.Place;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.Page;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Draws a circuit. Its elements are selected with the pointer or the arrow keys, and dragged to other places. */
final class SchematicCanvas {
    private static final int MARGIN = 6;
    /** Below the drawing, for the words on a drop. */
    private static final int FOOT = 14;

    private static final int LEAST_HEIGHT = 98;
    private static final int MOST_HEIGHT = 190;

    private final Canvas canvas;
    private final UnaryOperator<String> explanation;
    private final BiConsumer<Node.Element, Place> moved;
    private Optional<Node> root = Optional.empty();
    private String selected = "";
    private boolean holding;
    private Optional<DropSite> site = Optional.empty();

    /**
     * Makes it, empty.
     *
     * @param explanation gives the tool tip for an element's symbol
     * @param moved is told when an element was dragged to a place
     */
    SchematicCanvas(Composite parent, UnaryOperator<String> explanation, BiConsumer<Node.Element, Place> moved) {
        this.explanation = explanation;
        this.moved = moved;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, LEAST_HEIGHT).applyTo(canvas);
        letTabPass(canvas);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> fitHeight());
        canvas.addListener(SWT.KeyDown, this::step);
        canvas.addListener(SWT.MenuDetect, event -> {
            canvas.setToolTipText("");
            if (event.detail == SWT.MENU_MOUSE) {
                Point at = canvas.toControl(event.x, event.y);
                select(elementAt(at.x, at.y).map(Node.Element::name).orElse(""));
            }
        });
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.forceFocus();
            select(elementAt(event.x, event.y).map(Node.Element::name).orElse(""));
            holding = event.button == 1 && selected().isPresent();
        });
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, this::release);
    }

    private void move(Event event) {
        Optional<Node.Element> under = elementAt(event.x, event.y);
        if (holding) {
            site = under.equals(selected()) ? Optional.empty() : siteAt(new Point(event.x, event.y), selected());
            canvas.redraw();
        } else {
            canvas.setToolTipText(
                    under.map(Node.Element::symbol).map(explanation).orElse(""));
        }
    }

    /** A canvas that listens to keys keeps Tab for itself, unless it is told otherwise. It is redrawn as the focus comes and goes. */
    static void letTabPass(Canvas canvas) {
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT
                        || event.detail == SWT.TRAVERSE_TAB_PREVIOUS
                        || event.doit);
        canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
        canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
    }

    Control control() {
        return canvas;
    }

    void show(Optional<Circuit> circuit) {
        root = circuit.map(Circuit::root);
        canvas.setData(root.map(Node::toString).orElse(""));
        canvas.setToolTipText("");
        fitHeight();
        canvas.redraw();
    }

    private void fitHeight() {
        int height = root.map(Schematic::new)
                .map(drawing -> drawing.height() * Math.min(0.9, (canvas.getSize().x - 2.0 * MARGIN) / drawing.width()))
                .map(scaled -> Math.clamp(Math.round(scaled) + FOOT, LEAST_HEIGHT, MOST_HEIGHT))
                .orElse(LEAST_HEIGHT);
        // A scroll bar that comes and goes changes the width a little, which must not set off another layout.
        if (canvas.getLayoutData() instanceof GridData data && Math.abs(data.heightHint - height) > FOOT) {
            data.heightHint = height;
            Page.relayout(canvas);
        }
    }

    Optional<Node.Element> selected() {
        return root.flatMap(known -> CircuitEdits.find(known, selected));
    }

    void select(String element) {
        selected = element;
        canvas.redraw();
    }

    /** The arrow keys go through the elements, and past the ends to none. */
    private void step(Event event) {
        int direction = switch (event.keyCode) {
            case SWT.ARROW_RIGHT, SWT.ARROW_DOWN -> 1;
            case SWT.ARROW_LEFT, SWT.ARROW_UP -> -1;
            default -> 0;
        };
        List<String> names = root.stream()
                .flatMap(CircuitEdits::elements)
                .map(Node.Element::name)
                .toList();
        if (direction != 0) {
            int next = Math.floorMod(names.indexOf(selected) + 1 + direction, names.size() + 1);
            select(next == 0 ? "" : names.get(next - 1));
        }
    }

    /**
     * Marks where a new element would go that is held over a point of the display.
     *
     * @return whether the point lies on the drawing
     */
    boolean offer(Point onDisplay) {
        Point at = canvas.toControl(onDisplay);
        site = siteAt(at, Optional.empty());
        canvas.redraw();
        return canvas.getClientArea().contains(at);
    }

    /** Ends a drag, and gives the place that was marked. */
    Optional<Place> drop() {
        Optional<Place> place = site.map(DropSite::place);
        site = Optional.empty();
        canvas.redraw();
        return place;
    }

    private void release(Event event) {
        if (holding) {
            move(event);
        }
        holding = false;
        drop().ifPresent(place -> selected().ifPresent(element -> moved.accept(element, place)));
    }

    private Optional<DropSite> siteAt(Point at, Optional<Node.Element> held) {
        return root.filter(any -> canvas.getClientArea().contains(at)).flatMap(known -> {
            CircuitPainter painter = painter(known);
            return DropSite.nearest(
                    DropSite.of(known, painter.drawing(), held), painter.drawingX(at.x), painter.drawingY(at.y));
        });
    }

    private CircuitPainter painter(Node known) {
        Point size = canvas.getSize();
        return new CircuitPainter(new Schematic(known), new Rectangle(MARGIN, 1, size.x - 2 * MARGIN, size.y - FOOT));
    }

    private Optional<Node.Element> elementAt(int x, int y) {
        return root.map(this::painter)
                .flatMap(painter -> painter.drawing().elementAt(painter.drawingX(x), painter.drawingY(y)));
    }

    private void paint(GC gc) {
        Point size = canvas.getSize();
        gc.setAntialias(SWT.ON);
        gc.setFont(Fonts.small());
        gc.setForeground(
                canvas.isFocusControl()
                        ? Theme.current().accent()
                        : Theme.current().grid());
        gc.drawRoundRectangle(0, 0, size.x - 1, size.y - 1, 6, 6);
        if (root.isEmpty()) {
            int line = gc.getFontMetrics().getHeight();
            gc.setForeground(Theme.current().muted());
            Ui.drawCentred(gc, "Press Fit, and Argand finds a circuit.", size.x / 2, (size.y - line) / 2 - 2);
            Ui.drawCentred(gc, "Or type one, or drag elements here.", size.x / 2, (size.y + line) / 2 + 2);
            return;
        }
        CircuitPainter painter = painter(root.get());
        painter.drawing().elements().stream()
                .filter(at -> at.element().name().equals(selected))
                .forEach(at -> painter.highlight(
                        gc, at.x(), at.y(), at.x() + Schematic.CELL_WIDTH, at.y() + Schematic.CELL_HEIGHT));
        site.map(DropSite::around)
                .ifPresent(box -> painter.highlight(gc, box.left(), box.top(), box.right(), box.bottom()));
        painter.paint(gc);
        site.ifPresent(marked -> {
            gc.setBackground(Theme.current().accent());
            gc.setForeground(Theme.current().accent());
            gc.fillOval(painter.x(marked.x()) - 5, Math.min(painter.y(marked.y()), size.y - FOOT) - 5, 10, 10);
            gc.setFont(Fonts.smallBold());
            gc.drawString(marked.words(), MARGIN, size.y - gc.getFontMetrics().getHeight() - 2, true);
        });
    }
}
