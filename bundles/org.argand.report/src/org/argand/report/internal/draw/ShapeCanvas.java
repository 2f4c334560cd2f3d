package org.argand.report.internal.draw;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.argand.core.Notice;

/** A canvas that draws everything by filling and stroking shapes. */
public abstract class ShapeCanvas implements Canvas {
    private static final int MODEL_SIZE = 100;

    private final Set<String> missing = new LinkedHashSet<>();

    abstract void fill(Shape shape, int colour, double opacity);

    abstract void stroke(Shape shape, Pen pen);

    /** Draws letters that the font has. The transform leads from size 1 at the start of their baseline to their place. */
    abstract void letters(Lettering.Piece piece, AffineTransform place);

    /** A warning if some text could not be drawn. */
    public List<Notice> notices() {
        return missing.isEmpty()
                ? List.of()
                : List.of(Notice.warning("No font here has the letters " + String.join(", ", missing)
                        + ", so boxes stand in their place. Change that label, or export SVG."));
    }

    @Override
    public void fill(Box box, int colour) {
        fill(shape(box), colour, 1);
    }

    @Override
    public void line(double[] x, double[] y, Pen pen) {
        if (x.length > 1) {
            stroke(path(x, y, false), pen);
        }
    }

    @Override
    public void outline(Box box, Pen pen) {
        stroke(shape(box), pen);
    }

    @Override
    public void shade(double[] x, double[] y, int colour) {
        if (x.length > 2) {
            fill(path(x, y, true), colour, SHADE_OPACITY);
        }
    }

    @Override
    public void markers(double[] x, double[] y, Mark mark) {
        double radius = mark.pathRadius();
        for (int i = 0; i < x.length; i++) {
            Shape shape = mark.corners() == 0
                    ? new Ellipse2D.Double(x[i] - radius, y[i] - radius, 2 * radius, 2 * radius)
                    : path(mark.xs(x[i]), mark.ys(y[i]), true);
            if (mark.filled()) {
                fill(shape, mark.colour(), 1);
            } else {
                stroke(shape, mark.pen());
            }
        }
    }

    @Override
    public void text(Lettering text, double x, double y, Anchor anchor) {
        for (Lettering.Piece piece : text.pieces()) {
            AffineTransform place = AffineTransform.getTranslateInstance(x, y);
            place.quadrantRotate(anchor == Anchor.UPWARDS ? -1 : 0);
            place.translate(text.offset(anchor) + piece.x(), piece.y());
            place.scale(piece.size(), piece.size());
            if (piece.foreign()) {
                foreign(piece, place);
            } else {
                letters(piece, place);
            }
        }
    }

    private void foreign(Lettering.Piece piece, AffineTransform place) {
        double width = piece.width() / piece.size();
        fromSystemFont(piece.text(), width)
                .ifPresentOrElse(shape -> fill(place.createTransformedShape(shape), INK, 1), () -> {
                    missing.add(piece.text());
                    Shape box = new Rectangle2D.Double(0.1, -Lettering.CAP_HEIGHT, width - 0.2, Lettering.CAP_HEIGHT);
                    stroke(place.createTransformedShape(box), new Pen(INK, piece.size() / 20));
                });
    }

    /** The shapes at size 1, and no wider than this. Java throws errors where the system has no fonts at all. */
    private static Optional<Shape> fromSystemFont(String text, double width) {
        try {
            Font font = new Font(Font.SANS_SERIF, Font.PLAIN, MODEL_SIZE);
            if (font.canDisplayUpTo(text) >= 0) {
                return Optional.empty();
            }
            TextLayout line = new TextLayout(text, font, new FontRenderContext(null, true, true));
            double across = Math.min(1.0 / MODEL_SIZE, width / line.getAdvance());
            return Optional.of(line.getOutline(AffineTransform.getScaleInstance(across, 1.0 / MODEL_SIZE)));
        } catch (LinkageError | InternalError | RuntimeException e) {
            return Optional.empty();
        }
    }

    static Rectangle2D shape(Box box) {
        return new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height());
    }

    private static Path2D path(double[] x, double[] y, boolean closed) {
        Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, x.length + 1);
        path.moveTo(x[0], y[0]);
        for (int i = 1; i < x.length; i++) {
            path.lineTo(x[i], y[i]);
        }
        if (closed) {
            path.closePath();
        }
        return path;
    }
}
