package org.argand.workbench.internal.circuit;

import org.argand.report.Schematic;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;

/** Paints a circuit in the middle of a rectangle, as large as fits. */
record CircuitPainter(Schematic drawing, Rectangle room) {
    private static final float LARGEST_SCALE = 1.1f;
    /** Names that are smaller than this cannot be read, and are left out. */
    private static final float LEGIBLE_SCALE = 0.5f;
    /** Half the length of an element's body. */
    private static final int BODY = 17;

    float scale() {
        float fitting = Math.min((float) room.width / drawing.width(), (float) room.height / drawing.height());
        return Math.clamp(fitting, 0.05f, LARGEST_SCALE);
    }

    /** Where a place of the drawing lies on the canvas. */
    int x(int inDrawing) {
        return Math.round(room.x + room.width / 2f + (inDrawing - drawing.width() / 2f) * scale());
    }

    int y(int inDrawing) {
        return Math.round(room.y + room.height / 2f + (inDrawing - drawing.height() / 2f) * scale());
    }

    /** Where a place of the canvas lies in the drawing. */
    double drawingX(int onCanvas) {
        return (onCanvas - x(0)) / scale();
    }

    double drawingY(int onCanvas) {
        return (onCanvas - y(0)) / scale();
    }

    /** Lays colour behind a rectangle of the drawing. */
    void highlight(GC gc, int left, int top, int right, int bottom) {
        gc.setBackground(Theme.current().highlight());
        gc.fillRoundRectangle(x(left + 3), y(top), x(right - 3) - x(left + 3), y(bottom) - y(top), 8, 8);
    }

    void paint(GC gc) {
        Transform transform = new Transform(gc.getDevice());
        Path lines = new Path(gc.getDevice());
        try {
            gc.setAntialias(SWT.ON);
            gc.setFont(Fonts.small());
            transform.translate(x(0), y(0));
            transform.scale(scale(), scale());
            gc.setTransform(transform);
            paintFrames(gc);
            gc.setForeground(Theme.current().text());
            drawing.wires().forEach(wire -> line(lines, wire.x1(), wire.y1(), wire.x2(), wire.y2()));
            drawing.elements().forEach(placed -> paintElement(gc, lines, placed));
            gc.setLineAttributes(new LineAttributes(Math.max(1.4f, 1 / scale()), SWT.CAP_ROUND, SWT.JOIN_ROUND));
            gc.drawPath(lines);
            gc.setBackground(Theme.current().text());
            gc.fillOval(-3, drawing.terminalY() - 3, 6, 6);
            gc.fillOval(drawing.width() - 3, drawing.terminalY() - 3, 6, 6);
        } finally {
            gc.setTransform(null);
            gc.setLineAttributes(new LineAttributes(1));
            lines.dispose();
            transform.dispose();
        }
    }

    private void paintFrames(GC gc) {
        gc.setForeground(Theme.current().muted());
        gc.setLineStyle(SWT.LINE_DOT);
        for (Schematic.Frame frame : drawing.frames()) {
            gc.drawRectangle(frame.x(), frame.y(), frame.width(), frame.height());
            gc.drawString(frame.caption(), frame.x() + 4, frame.y() + 2, true);
        }
    }

    private void paintElement(GC gc, Path lines, Schematic.Placed placed) {
        int x = placed.x() + Schematic.CELL_WIDTH / 2;
        int y = placed.y() + Schematic.WIRE_Y;
        if (scale() >= LEGIBLE_SCALE) {
            Ui.drawCentred(gc, placed.element().name(), x, placed.y() + 10);
        }
        int half = addSymbol(gc, lines, placed.element().symbol(), x, y);
        line(lines, placed.x(), y, x - half, y);
        line(lines, x + half, y, placed.x() + Schematic.CELL_WIDTH, y);
    }

    /** Adds the symbol around a centre, and gives half its length. An element with no symbol of its own is a lettered box. */
    private static int addSymbol(GC gc, Path lines, String symbol, int x, int y) {
        switch (symbol) {
            case "C" -> {
                line(lines, x - 3, y - 10, x - 3, y + 10);
                line(lines, x + 3, y - 10, x + 3, y + 10);
                return 3;
            }
            case "CPE" -> {
                for (int tip : new int[] {x - 4, x + 4}) {
                    line(lines, tip - 6, y - 10, tip, y);
                    lines.lineTo(tip - 6, y + 10);
                }
                return 4;
            }
            case "L" -> {
                for (int left = x - 16; left < x + 16; left += 8) {
                    lines.moveTo(left, y);
                    lines.cubicTo(left, y - 10, left + 8, y - 10, left + 8, y);
                }
                return 16;
            }
            case "R" -> lines.addRectangle(x - BODY, y - 6, 2 * BODY, 12);
            default -> {
                lines.addRectangle(x - BODY, y - 9, 2 * BODY, 18);
                Ui.drawCentred(gc, symbol.substring(0, Math.min(3, symbol.length())), x, y);
            }
        }
        return BODY;
    }

    private static void line(Path lines, int x1, int y1, int x2, int y2) {
        lines.moveTo(x1, y1);
        lines.lineTo(x2, y2);
    }
}
