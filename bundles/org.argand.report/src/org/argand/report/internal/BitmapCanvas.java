package org.argand.report.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** Draws into an image in memory, with two pixels for each of the renderer's. */
final class BitmapCanvas implements Canvas {
    private static final int SCALE = 2;
    private static final int SHADE_ALPHA = 56;

    private final BufferedImage image;
    private final Graphics2D graphics;

    BitmapCanvas(int width, int height) {
        image = new BufferedImage(width * SCALE, height * SCALE, BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(SCALE, SCALE);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
    }

    BufferedImage finish() {
        graphics.dispose();
        return image;
    }

    @Override
    public void fill(Box box, int colour) {
        graphics.setColor(new Color(colour));
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        graphics.fill(shape(box));
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    @Override
    public void line(double[] x, double[] y, int colour, double width) {
        graphics.setColor(new Color(colour));
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        graphics.draw(path(x, y));
    }

    @Override
    public void shade(double[] x, double[] y, int colour) {
        graphics.setColor(new Color(SHADE_ALPHA << 24 | colour, true));
        graphics.fill(path(x, y));
    }

    @Override
    public void markers(double[] x, double[] y, int colour, double radius) {
        graphics.setColor(new Color(colour));
        for (int i = 0; i < x.length; i++) {
            graphics.fill(new Ellipse2D.Double(x[i] - radius, y[i] - radius, 2 * radius, 2 * radius));
        }
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor, boolean bold) {
        Graphics2D local = (Graphics2D) graphics.create();
        local.setColor(new Color(0x222222));
        local.setFont(new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, (int) FONT_SIZE - 1));
        local.translate(x, y);
        local.rotate(anchor == Anchor.UPWARDS ? -Math.PI / 2 : 0);
        float width = local.getFontMetrics().stringWidth(text);
        local.drawString(text, anchor == Anchor.START ? 0 : anchor == Anchor.END ? -width : -width / 2, 0);
        local.dispose();
    }

    @Override
    public void within(Box box, Runnable drawing) {
        graphics.setClip(shape(box));
        drawing.run();
        graphics.setClip(null);
    }

    private static Rectangle2D shape(Box box) {
        return new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height());
    }

    private static Path2D path(double[] x, double[] y) {
        Path2D path = new Path2D.Double();
        for (int i = 0; i < x.length; i++) {
            if (i == 0) {
                path.moveTo(x[i], y[i]);
            } else {
                path.lineTo(x[i], y[i]);
            }
        }
        return path;
    }
}
