package org.argand.report.internal.layout;

import java.util.List;
import org.argand.core.plot.Series;
import org.argand.report.figure.FigureStyle.Place;
import org.argand.report.internal.draw.Box;
import org.argand.report.internal.draw.Mark;

/** Knows which parts of a frame are still empty, on a grid of small squares. */
final class FreeSpace {
    /** Squares to the size of the text. */
    private static final double FINENESS = 4;

    private static final int MOST_SQUARES = 300;

    private final Box area;
    private final double side;
    private final int columns;
    private final int rows;
    private final boolean[] taken;
    /** As {@link #addUp} leaves them; empty while they are out of date. */
    private int[] sums = new int[0];

    FreeSpace(Axes axes, List<Curve> curves, Design design) {
        area = axes.area();
        side = Math.max(design.font() / FINENESS, Math.max(area.width(), area.height()) / MOST_SQUARES);
        columns = (int) Math.ceil(area.width() / side);
        rows = (int) Math.ceil(area.height() / side);
        taken = new boolean[columns * rows];
        curves.forEach(curve -> take(curve, axes));
        if (axes.hasZeroLine()) {
            take(new Box(area.left(), axes.y(0), area.width(), 0));
        }
    }

    private void take(Curve curve, Axes axes) {
        if (curve.is(Series.Style.CELLS)) {
            take(area);
        }
        boolean upright = curve.is(Series.Style.BAND) || curve.is(Series.Style.BARS);
        boolean joined = curve.pen().isPresent() || curve.is(Series.Style.BAND);
        double radius = curve.mark().map(Mark::radius).orElse(0.0);
        int last = -1;
        for (int i : curve.drawable()) {
            double x = axes.x(curve.x()[i]);
            double y = axes.y(curve.y()[i]);
            take(new Box(x, y, 0, 0).grown(radius));
            if (upright) {
                double top = axes.y(curve.z()[i]);
                take(new Box(x, Math.min(y, top), 0, Math.abs(top - y)));
            }
            if (joined && last >= 0) {
                takeLine(axes.x(curve.x()[last]), axes.y(curve.y()[last]), x, y);
            }
            last = i;
        }
    }

    void takeLine(double x1, double y1, double x2, double y2) {
        int steps = (int) Math.min(10 * MOST_SQUARES, Math.hypot(x2 - x1, y2 - y1) / side);
        for (int step = 1; step <= steps; step++) {
            take(new Box(x1 + (x2 - x1) * step / (steps + 1), y1 + (y2 - y1) * step / (steps + 1), 0, 0));
        }
    }

    void take(Box box) {
        for (int row = Math.max(0, row(box.top())); row <= Math.min(rows - 1, row(box.bottom())); row++) {
            for (int column = Math.max(0, column(box.left()));
                    column <= Math.min(columns - 1, column(box.right()));
                    column++) {
                taken[row * columns + column] = true;
            }
        }
        sums = sums.length == 0 ? sums : new int[0];
    }

    private int column(double x) {
        return (int) Math.floor((x - area.left()) / side);
    }

    private int row(double y) {
        return (int) Math.floor((y - area.top()) / side);
    }

    /** How many taken squares a box touches. */
    int covered(Box box) {
        if (sums.length == 0) {
            addUp();
        }
        int left = Math.clamp(column(box.left()), 0, columns);
        int right = Math.clamp(column(box.right()) + 1L, 0, columns);
        int top = Math.clamp(row(box.top()), 0, rows) * (columns + 1);
        int bottom = Math.clamp(row(box.bottom()) + 1L, 0, rows) * (columns + 1);
        return sums[bottom + right] - sums[bottom + left] - sums[top + right] + sums[top + left];
    }

    /** For each corner of the grid, the number of taken squares above it and to its left. */
    private void addUp() {
        sums = new int[(columns + 1) * (rows + 1)];
        for (int row = 0; row < rows; row++) {
            int inRow = 0;
            for (int column = 0; column < columns; column++) {
                inRow += taken[row * columns + column] ? 1 : 0;
                int corner = (row + 1) * (columns + 1) + column + 1;
                sums[corner] = sums[corner - columns - 1] + inRow;
            }
        }
    }

    /** Whether a box lies in the frame and touches nothing. */
    boolean isFree(Box box) {
        return area.contains(box.left(), box.top()) && area.contains(box.right(), box.bottom()) && covered(box) == 0;
    }

    /**
     * The place for a box: the corner that was chosen, or else the emptiest place along the frame, as near as can be to an
     * upper corner.
     *
     * @param margin from the frame
     * @param clearance from anything else
     */
    Box find(double width, double height, Place wish, double margin, double clearance) {
        double roomAcross = Math.max(0, area.width() - 2 * margin - width);
        double roomDown = Math.max(0, area.height() - 2 * margin - height);
        Box first = new Box(area.left() + margin, area.top() + margin, width, height);
        if (wish != Place.AUTO) {
            boolean right = wish == Place.TOP_RIGHT || wish == Place.BOTTOM_RIGHT;
            boolean bottom = wish == Place.BOTTOM_LEFT || wish == Place.BOTTOM_RIGHT;
            return moved(first, right ? roomAcross : 0, bottom ? roomDown : 0);
        }
        Box best = first;
        double least = Double.POSITIVE_INFINITY;
        int across = Math.max(1, (int) (roomAcross / side));
        int down = Math.max(1, (int) (roomDown / side));
        for (int row = 0; row <= down; row++) {
            for (int column = 0; column <= across; column += row == 0 || row == down ? 1 : across) {
                Box box = moved(first, roomAcross * column / across, roomDown * row / down);
                double fromCorner = Math.min(column, across - column) + Math.min(row, down - row + down / 3.0);
                double cost = covered(box.grown(clearance)) * 1e3 + fromCorner;
                if (cost < least) {
                    least = cost;
                    best = box;
                }
            }
        }
        return best;
    }

    private static Box moved(Box box, double right, double down) {
        return new Box(box.left() + right, box.top() + down, box.width(), box.height());
    }
}
