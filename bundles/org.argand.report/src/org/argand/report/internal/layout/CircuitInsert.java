package org.argand.report.internal.layout;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.argand.circuit.Node;
import org.argand.report.Schematic;
import org.argand.report.internal.draw.Box;
import org.argand.report.internal.draw.Canvas;
import org.argand.report.internal.draw.Lettering;
import org.argand.report.internal.draw.Pen;
import org.argand.report.internal.draw.RichText;

/** Draws a circuit with the usual symbols. An element that has none is a box with its symbol in it. */
final class CircuitInsert implements Insert {
    /** The size of the text in the units of the schematic: on screen, and on paper, where the drawing must be compact. */
    private static final double ROOMY_TEXT = 12;

    private static final double COMPACT_TEXT = 15;

    private final Schematic schematic;
    private final Design design;
    private final double scale;
    private final double font;
    private final Pen pen;

    /** It is drawn smaller if it is wider than the room. */
    CircuitInsert(Node circuit, Design design, double room) {
        schematic = new Schematic(circuit);
        this.design = design;
        double text = design.paper() ? COMPACT_TEXT : ROOMY_TEXT;
        scale = Math.min((design.paper() ? design.smaller() : design).font() / text, room / schematic.width());
        font = scale * text;
        pen = new Pen(Canvas.INK, Math.max(0.5, 1.3 * scale));
    }

    @Override
    public double width() {
        return scale * schematic.width();
    }

    @Override
    public double height() {
        return scale * schematic.height();
    }

    @Override
    public void paint(Canvas canvas, Box place) {
        Cell whole = new Cell(canvas, place.left(), place.top());
        schematic.wires().forEach(wire -> whole.stroke(wire.x1(), wire.y1(), wire.x2(), wire.y2()));
        for (Schematic.Frame frame : schematic.frames()) {
            Cell corner = whole.at(frame.x(), frame.y());
            canvas.outline(
                    new Box(corner.x, corner.y, scale * frame.width(), scale * frame.height()),
                    new Pen(0xAAAAAA, pen.width()));
            corner.write(RichText.escape(frame.caption()), 4, font / scale, Canvas.Anchor.START);
        }
        for (Schematic.Placed placed : schematic.elements()) {
            element(placed.element(), whole.at(placed.x() + Schematic.CELL_WIDTH / 2.0, placed.y() + Schematic.WIRE_Y));
        }
    }

    private void element(Node.Element element, Cell cell) {
        String symbol = element.symbol();
        switch (symbol) {
            case "C" -> {
                cell.leads(3, 3);
                cell.stroke(-3, -9, -3, 9);
                cell.stroke(3, -9, 3, 9);
            }
            case "CPE" -> {
                cell.leads(0, 7);
                cell.stroke(-7, -9, 0, 0, -7, 9);
                cell.stroke(0, -9, 7, 0, 0, 9);
            }
            case "L", "La" -> {
                cell.leads(16, 16);
                cell.stroke(IntStream.rangeClosed(0, 32)
                        .boxed()
                        .flatMapToDouble(k -> DoubleStream.of(
                                -12 + 8 * (k / 8) - 4 * Math.cos(Math.PI * (k % 8) / 8),
                                -6 * Math.sin(Math.PI * (k % 8) / 8)))
                        .toArray());
            }
            default -> box(cell, "R".equals(symbol) ? "" : RichText.escape(symbol));
        }
        String name = element.name();
        boolean indexed = design.paper() && name.startsWith(symbol) && name.matches("\\w+");
        cell.write(
                indexed
                        ? symbol + "_{" + name.substring(symbol.length()).replaceFirst("^_", "") + "}"
                        : RichText.escape(name),
                0,
                -14,
                Canvas.Anchor.MIDDLE);
    }

    private void box(Cell cell, String symbol) {
        double text = Lettering.of(symbol, design.face(), font / scale).width();
        double half = Math.clamp(text / 2 + 6, 16, Schematic.CELL_WIDTH / 2.0 - 2);
        double high = symbol.isEmpty() ? 6 : 9;
        cell.leads(half, half);
        cell.stroke(-half, -high, half, -high, half, high, -half, high, -half, -high, half, -high);
        if (!symbol.isEmpty()) {
            cell.write(symbol, 0, Lettering.CAP_HEIGHT * font / scale / 2, Canvas.Anchor.MIDDLE);
        }
    }

    /** Draws around a place on the canvas, in the units of the schematic. */
    private final class Cell {
        private final Canvas canvas;
        private final double x;
        private final double y;

        Cell(Canvas canvas, double x, double y) {
            this.canvas = canvas;
            this.x = x;
            this.y = y;
        }

        Cell at(double right, double down) {
            return new Cell(canvas, x + scale * right, y + scale * down);
        }

        void leads(double left, double right) {
            stroke(-Schematic.CELL_WIDTH / 2.0, 0, -left, 0);
            stroke(right, 0, Schematic.CELL_WIDTH / 2.0, 0);
        }

        /** A line through points that are given as x and y in turn. */
        void stroke(double... points) {
            canvas.line(
                    IntStream.range(0, points.length / 2)
                            .mapToDouble(k -> x + scale * points[2 * k])
                            .toArray(),
                    IntStream.range(0, points.length / 2)
                            .mapToDouble(k -> y + scale * points[2 * k + 1])
                            .toArray(),
                    pen);
        }

        void write(String text, double right, double down, Canvas.Anchor anchor) {
            canvas.text(Lettering.of(text, design.face(), font), x + scale * right, y + scale * down, anchor);
        }
    }
}
