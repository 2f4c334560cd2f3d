package org.argand.workbench.internal.figure;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.argand.report.figure.Figure;
import org.argand.workbench.internal.session.Latest;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** Shows a figure as large as there is room for. The picture is the export's own, made off the UI thread. */
final class FigurePreview {
    private static final int MARGIN = 10;
    private static final double MM_PER_INCH = 25.4;

    private final Canvas canvas;
    private final Latest painting;
    private Optional<Figure> figure = Optional.empty();
    private @Nullable Image picture;
    private int chosen;

    /** @param choose gets the index of a panel that is clicked */
    FigurePreview(Composite parent, IntConsumer choose) {
        canvas = Ui.fill(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS));
        painting = new Latest(Views.session(parent).front());
        Theme.follow(canvas, () -> canvas.setBackground(Theme.current().frame()));
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> render());
        canvas.addListener(SWT.ZoomChanged, event -> render());
        canvas.addListener(
                SWT.MouseDown,
                event -> figure.ifPresent(
                        shown -> IntStream.range(0, shown.panels().size())
                                .filter(panel -> bounds(shown, panel).contains(event.x, event.y))
                                .findFirst()
                                .ifPresent(choose)));
        canvas.addListener(SWT.Dispose, event -> {
            painting.cancel();
            setPicture(null);
        });
    }

    Control control() {
        return canvas;
    }

    void show(Optional<Figure> shown, int chosenPanel) {
        chosen = chosenPanel;
        if (!shown.equals(figure)) {
            figure = shown;
            render();
        }
        canvas.redraw();
    }

    private void render() {
        if (figure.isEmpty()) {
            painting.cancel();
            setPicture(null);
            return;
        }
        Figure shown = figure.get();
        int zoom = canvas.getShell().getZoom();
        double dpi = scale(shown) * MM_PER_INCH * zoom / 100;
        painting.compute(() -> imageData(shown.image(dpi)), data -> {
            setPicture(new Image(canvas.getDisplay(), (ImageDataProvider) wanted -> wanted == zoom
                    ? data
                    : data.scaledTo(
                            Math.max(1, Math.round((float) data.width * wanted / zoom)),
                            Math.max(1, Math.round((float) data.height * wanted / zoom)))));
            canvas.setData(shown);
            canvas.redraw();
        });
    }

    static ImageData imageData(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        ImageData data = new ImageData(width, height, 32, new PaletteData(0xff0000, 0xff00, 0xff));
        ByteBuffer.wrap(data.data).asIntBuffer().put((int[])
                image.getRaster().getDataElements(0, 0, width, height, null));
        return data;
    }

    private void setPicture(@Nullable Image image) {
        if (picture != null) {
            picture.dispose();
        }
        picture = image;
    }

    /** Points of the screen to the millimetre. */
    private double scale(Figure shown) {
        Point room = canvas.getSize();
        return Math.max(
                0.1, Math.min((room.x - 2 * MARGIN) / shown.widthMm(), (room.y - 2 * MARGIN) / shown.heightMm()));
    }

    private Rectangle onScreen(Figure shown, Rectangle2D mm) {
        double scale = scale(shown);
        Point room = canvas.getSize();
        return new Rectangle(
                (int) Math.round((room.x - scale * shown.widthMm()) / 2 + scale * mm.getX()),
                (int) Math.round((room.y - scale * shown.heightMm()) / 2 + scale * mm.getY()),
                (int) Math.round(scale * mm.getWidth()),
                (int) Math.round(scale * mm.getHeight()));
    }

    private Rectangle bounds(Figure shown, int panel) {
        return onScreen(shown, shown.boundsMm(panel));
    }

    private void paint(GC gc) {
        Image image = picture;
        if (image == null || figure.isEmpty()) {
            return;
        }
        Figure shown = figure.get();
        Rectangle paper = onScreen(shown, new Rectangle2D.Double(0, 0, shown.widthMm(), shown.heightMm()));
        gc.drawImage(image, paper.x, paper.y);
        if (shown.panels().size() > 1 && chosen < shown.panels().size()) {
            Rectangle frame = bounds(shown, chosen);
            gc.setForeground(Theme.current().accent());
            gc.setLineStyle(SWT.LINE_DOT);
            gc.drawRectangle(frame.x - 1, frame.y - 1, frame.width + 1, frame.height + 1);
        }
    }
}
