package org.argand.report.internal.draw;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.argand.core.Notice;
import org.jspecify.annotations.Nullable;

/** Draws one page of a vector PDF. Text stays text, with the letters that it uses embedded. */
public final class PdfCanvas extends ShapeCanvas {
    private static final int ROUND_JOIN = 1;
    private static final int NO_COLOUR = -1;

    /** Something that PDFBox does. */
    private interface Step {
        void run() throws IOException;
    }

    private final PDDocument document;
    private final PDPageContentStream page;
    private final Map<Face, PDType0Font> fonts = new EnumMap<>(Face.class);
    private @Nullable Pen heldPen;
    private int heldColour = NO_COLOUR;

    private PdfCanvas(PDDocument document, PDPageContentStream page) {
        this.document = document;
        this.page = page;
    }

    /** Writes a page of just this size, and returns what the user should know. */
    public static List<Notice> write(
            double width, double height, String title, Consumer<Canvas> drawing, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage sheet = new PDPage(new PDRectangle((float) width, (float) height));
            document.addPage(sheet);
            // By default the file's id is made from the time, and the same figure would never give the same bytes.
            document.setDocumentId((long) title.hashCode());
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator("Argand");
            List<Notice> notices;
            try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
                page.transform(new Matrix(1, 0, 0, -1, 0, (float) height));
                page.setLineJoinStyle(ROUND_JOIN);
                PdfCanvas canvas = new PdfCanvas(document, page);
                drawing.accept(canvas);
                notices = canvas.notices();
            }
            // Without object streams the file is PDF 1.4, which every LaTeX and every publisher takes.
            document.save(out, CompressParameters.NO_COMPRESSION);
            return notices;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static void attempt(Step step) {
        try {
            step.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A viewer smooths edges, which leaves seams between the cells of a map unless each has a hairline around it. */
    @Override
    public void fill(Box box, int colour) {
        super.fill(box, colour);
        outline(box, new Pen(colour, 0.25));
    }

    @Override
    void fill(Shape shape, int colour, double opacity) {
        attempt(() -> {
            holdColour(colour);
            if (opacity < 1) {
                PDExtendedGraphicsState translucent = new PDExtendedGraphicsState();
                translucent.setNonStrokingAlphaConstant((float) opacity);
                page.saveGraphicsState();
                page.setGraphicsStateParameters(translucent);
            }
            trace(shape);
            page.fill();
            if (opacity < 1) {
                page.restoreGraphicsState();
            }
        });
    }

    private void holdColour(int colour) throws IOException {
        if (colour != heldColour) {
            page.setNonStrokingColor(share(colour >> 16), share(colour >> 8), share(colour));
            heldColour = colour;
        }
    }

    private static float share(int lowestByte) {
        return (lowestByte & 0xFF) / 255f;
    }

    @Override
    void stroke(Shape shape, Pen pen) {
        attempt(() -> {
            if (!Objects.equals(pen, heldPen)) {
                page.setStrokingColor(share(pen.colour() >> 16), share(pen.colour() >> 8), share(pen.colour()));
                page.setLineWidth((float) pen.width());
                page.setLineDashPattern(pen.dashesAsFloats(), 0);
                heldPen = pen;
            }
            trace(shape);
            page.stroke();
        });
    }

    private void trace(Shape shape) throws IOException {
        float[] p = new float[6];
        float x = 0;
        float y = 0;
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(p);
            for (int i = 0; i < p.length; i++) {
                p[i] = Math.round(p[i] * 100.0) / 100f;
            }
            switch (kind) {
                case PathIterator.SEG_MOVETO -> page.moveTo(p[0], p[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(p[0], p[1]);
                case PathIterator.SEG_QUADTO ->
                    page.curveTo(
                            (x + 2 * p[0]) / 3,
                            (y + 2 * p[1]) / 3,
                            (p[2] + 2 * p[0]) / 3,
                            (p[3] + 2 * p[1]) / 3,
                            p[2],
                            p[3]);
                case PathIterator.SEG_CUBICTO -> page.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                default -> page.closePath();
            }
            int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
            x = p[end];
            y = p[end + 1];
        }
    }

    @Override
    void letters(Lettering.Piece piece, AffineTransform place) {
        attempt(() -> {
            PDType0Font font = fonts.get(piece.face());
            if (font == null) {
                font = PDType0Font.load(document, LetterShapes.read(piece.face()), true);
                fonts.put(piece.face(), font);
            }
            place.scale(1 / piece.size(), -1 / piece.size());
            holdColour(INK);
            page.beginText();
            page.setFont(font, (float) piece.size());
            page.setTextMatrix(new Matrix(place));
            page.showText(piece.text());
            page.endText();
        });
    }

    @Override
    public void within(Box box, Runnable drawing) {
        attempt(() -> {
            page.saveGraphicsState();
            trace(shape(box));
            page.clip();
            drawing.run();
            page.restoreGraphicsState();
            heldPen = null;
            heldColour = NO_COLOUR;
        });
    }
}
