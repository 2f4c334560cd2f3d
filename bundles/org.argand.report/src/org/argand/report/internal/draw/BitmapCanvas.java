package org.argand.report.internal.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.argand.core.UsageException;

/** Draws into an image in memory. */
public final class BitmapCanvas extends ShapeCanvas {
    private static final long MOST_PIXELS = 64_000_000;
    private static final String PNG_METADATA = "javax_imageio_png_1.0";

    private final double dpi;
    private final BufferedImage image;
    private final Graphics2D graphics;

    /** @throws UsageException if the image would be too large */
    public BitmapCanvas(double width, double height, double dpi) {
        this.dpi = dpi;
        long across = Math.max(1, Math.round(width * dpi / 72));
        long down = Math.max(1, Math.round(height * dpi / 72));
        if (across * down > MOST_PIXELS) {
            throw new UsageException(
                    "the picture would have " + across + " × " + down + " pixels, and " + MOST_PIXELS / 1_000_000
                            + " million are the most; choose fewer plots, a smaller size or fewer dpi");
        }
        image = new BufferedImage((int) across, (int) down, BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(dpi / 72, dpi / 72);
    }

    public BufferedImage image() {
        return image;
    }

    /** With its resolution, so that other programs place it at its size. */
    public void writePng(OutputStream out) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadataNode density = new IIOMetadataNode("pHYs");
        String perMetre = String.valueOf(Math.round(dpi / 0.0254));
        density.setAttribute("pixelsPerUnitXAxis", perMetre);
        density.setAttribute("pixelsPerUnitYAxis", perMetre);
        density.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(PNG_METADATA);
        root.appendChild(density);
        IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
        metadata.mergeTree(PNG_METADATA, root);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }

    /** With hard edges, so that the cells of a map meet without seams. */
    @Override
    public void fill(Box box, int colour) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        super.fill(box, colour);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    @Override
    void fill(Shape shape, int colour, double opacity) {
        graphics.setColor(new Color((int) Math.round(255 * opacity) << 24 | colour, true));
        graphics.fill(shape);
    }

    @Override
    void stroke(Shape shape, Pen pen) {
        float[] dashes = pen.dashes().isEmpty() ? null : pen.dashesAsFloats();
        graphics.setColor(new Color(pen.colour()));
        graphics.setStroke(
                new BasicStroke((float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        graphics.draw(shape);
    }

    @Override
    void letters(Lettering.Piece piece, AffineTransform place) {
        fill(place.createTransformedShape(LetterShapes.of(piece.text(), piece.face())), INK, 1);
    }

    @Override
    public void within(Box box, Runnable drawing) {
        Shape before = graphics.getClip();
        graphics.clip(shape(box));
        drawing.run();
        graphics.setClip(before);
    }
}
