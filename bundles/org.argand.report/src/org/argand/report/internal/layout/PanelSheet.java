package org.argand.report.internal.layout;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.argand.circuit.Node;
import org.argand.core.Notice;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Settings;
import org.argand.report.Viewport;
import org.argand.report.figure.Figure;
import org.argand.report.figure.FigureStyle;
import org.argand.report.figure.Panel;
import org.argand.report.internal.draw.BitmapCanvas;
import org.argand.report.internal.draw.Box;
import org.argand.report.internal.draw.Canvas;
import org.argand.report.internal.draw.PdfCanvas;
import org.argand.report.internal.draw.SvgCanvas;
import org.argand.report.internal.layout.PanelLayout.Margins;

/** Panels side by side and one below the other, laid out once. Every format is painted from this. */
public final class PanelSheet {
    private static final double POINTS_PER_MM = 72 / 25.4;
    /** The heights that are tried for the frame of a complex plane, as shares of its width. */
    private static final double[] PLANE_SHAPES = {0.62, 0.72, 0.84, 1, 1.12};

    private static final double USUAL_SHAPE = 0.72;

    private final Design design;
    private final List<StyledPlot> plots;
    private final int columns;
    private final double width;
    private final double height;
    /** Whether the first panel takes two cells, so that an odd number of panels fills two columns. */
    private final boolean largeFirst;
    /** Whether those lie one above the other, as for a Nyquist plot beside the two halves of a Bode plot. */
    private final boolean tallFirst;

    private final List<PanelLayout> panels = new ArrayList<>();

    private PanelSheet(List<Panel> given, Design design, int columns, double width, Optional<Double> height) {
        this.design = design;
        this.columns = columns;
        this.width = width;
        plots = given.stream().map(panel -> new StyledPlot(panel, design)).toList();
        largeFirst = design.paper() && columns == 2 && plots.size() % 2 == 1;
        tallFirst = largeFirst && plots.getFirst().plot().equalScales();
        this.height = height.orElseGet(this::usualHeight);
        List<PanelLayout> loose = IntStream.range(0, plots.size())
                .mapToObj(i -> layOut(i, cell(i), Margins.LEAST))
                .toList();
        for (int i = 0; i < plots.size(); i++) {
            Margins shared = inLineWith(loose.get(i), loose);
            panels.add(shared.equals(loose.get(i).margins()) ? loose.get(i) : layOut(i, cell(i), shared));
        }
    }

    /** A figure with the settings {@link FigureStyle#OF_FIGURE}. */
    public static PanelSheet forPaper(List<Panel> panels, Settings style) {
        double widthMm = style.find(FigureStyle.WIDTH_MM)
                .orElse(panels.size() > 1 ? FigureStyle.TWO_COLUMNS_MM : FigureStyle.ONE_COLUMN_MM);
        boolean narrow = widthMm < 1.4 * FigureStyle.ONE_COLUMN_MM;
        int columns = style.find(FigureStyle.COLUMNS).orElse(narrow ? 1 : 2);
        return new PanelSheet(
                panels,
                Design.forPaper(style),
                Math.clamp(panels.size(), 1, columns),
                POINTS_PER_MM * widthMm,
                style.find(FigureStyle.HEIGHT_MM).map(mm -> POINTS_PER_MM * mm));
    }

    /** Plots as on screen, two to a row, each of this size in pixels. */
    public static PanelSheet forScreen(List<Panel> panels, int width, int height) {
        int columns = Math.min(2, panels.size());
        return new PanelSheet(
                panels,
                Design.SCREEN,
                columns,
                Design.POINTS_PER_PIXEL * columns * width,
                Optional.of(Design.POINTS_PER_PIXEL * Math.ceilDiv(panels.size(), columns) * height));
    }

    /** A circuit by itself, as on screen. */
    public static String svg(Node circuit, String title) {
        CircuitInsert drawing = new CircuitInsert(circuit, Design.SCREEN, Double.POSITIVE_INFINITY);
        SvgCanvas canvas =
                new SvgCanvas(drawing.width(), drawing.height(), SvgCanvas.SizeIn.PIXELS, Design.SCREEN.face(), title);
        drawing.paint(canvas, new Box(0, 0, drawing.width(), drawing.height()));
        return canvas.finish();
    }

    private int rows() {
        return Math.max(1, Math.ceilDiv(plots.size() + (largeFirst ? 1 : 0), columns));
    }

    private double gutter() {
        return design.paper() ? design.font() : 0;
    }

    private double cellWidth() {
        return (width - (columns - 1) * gutter()) / columns;
    }

    private Box cell(int index) {
        double gap = gutter() / 4;
        double row = (height + gap) / rows();
        int slot = largeFirst && index >= (tallFirst ? 2 : 1) ? index + 1 : index;
        return new Box(
                slot % columns * (cellWidth() + gutter()),
                slot / columns * row,
                largeFirst && !tallFirst && index == 0 ? width : cellWidth(),
                (tallFirst && index == 0 ? 2 : 1) * row - gap);
    }

    private double usualHeight() {
        if (tallFirst) {
            return rows() * Math.max(0.48 * cellWidth(), usualHeight(0) / 2);
        }
        return rows()
                * IntStream.range(0, plots.size())
                        .mapToDouble(this::usualHeight)
                        .max()
                        .orElse(USUAL_SHAPE * width);
    }

    /** A complex plane gets the lowest frame that holds its data at full width, and all else beside them. */
    private double usualHeight(int index) {
        Box square = new Box(0, 0, cellWidth(), cellWidth());
        PanelLayout tried = layOut(index, square, Margins.LEAST);
        double chosenAbove = tried.hasMadeWay() ? 0 : tried.heightAbove();
        double[] shapes = plots.get(index).plot().equalScales() ? PLANE_SHAPES : new double[] {USUAL_SHAPE};
        for (double shape : shapes) {
            double height = tried.heightFor(shape) + chosenAbove;
            tried = layOut(index, new Box(0, 0, cellWidth(), height), Margins.LEAST);
            boolean highEnough = shape >= 1 && !tried.hasGrown() || shape == shapes[shapes.length - 1];
            if (tried.isRoomy() || highEnough && !tried.hasMadeWay()) {
                return height;
            }
        }
        return tried.heightFor(Math.min(1, shapes[shapes.length - 1])) + tried.heightAbove();
    }

    private PanelLayout layOut(int index, Box cell, Margins least) {
        boolean keyed = plots.subList(0, index).stream().noneMatch(earlier -> explains(earlier, plots.get(index)));
        return new PanelLayout(plots.get(index), design, cell, letter(index), keyed, least);
    }

    private static boolean explains(StyledPlot earlier, StyledPlot plot) {
        return earlier.style().get(FigureStyle.LEGEND) != FigureStyle.Place.NONE
                && key(earlier).equals(key(plot));
    }

    private static List<List<Object>> key(StyledPlot plot) {
        return plot.curves().stream()
                .filter(curve -> curve.listed() && !curve.is(Series.Style.BARS))
                .map(curve -> List.of(curve.label(), curve.colour(), curve.mark(), curve.pen()))
                .toList();
    }

    private String letter(int index) {
        if (!design.paper() || plots.size() < 2) {
            return "";
        }
        return switch (design.style().get(FigureStyle.LETTERS)) {
            case BRACKETS -> "(" + Figure.letter(index) + ")";
            case LOWER -> Figure.letter(index);
            case UPPER -> Figure.letter(index).toUpperCase(Locale.ROOT);
            case NONE -> "";
        };
    }

    /** The frames of a column start at one line, and so do those of a row unless that would cost much of their height. */
    private Margins inLineWith(PanelLayout panel, List<PanelLayout> all) {
        double left = panel.margins().left();
        double top = panel.margins().top();
        for (PanelLayout other : design.paper() ? all : List.<PanelLayout>of()) {
            left = other.cell().left() == panel.cell().left()
                    ? Math.max(left, other.margins().left())
                    : left;
            boolean level = other.cell().top() == panel.cell().top()
                    && other.cell().height() == panel.cell().height();
            top = level ? Math.max(top, other.margins().top()) : top;
        }
        return new Margins(left, top);
    }

    public double widthMm() {
        return width / POINTS_PER_MM;
    }

    public double heightMm() {
        return height / POINTS_PER_MM;
    }

    /** A panel's cell, in mm from the top left. */
    public Rectangle2D cellMm(int panel) {
        Box cell = panels.get(panel).cell();
        return new Rectangle2D.Double(
                cell.left() / POINTS_PER_MM,
                cell.top() / POINTS_PER_MM,
                cell.width() / POINTS_PER_MM,
                cell.height() / POINTS_PER_MM);
    }

    /** A panel's plot with the axes and series that its style has chosen. */
    public Plot plot(int panel) {
        return plots.get(panel).plot();
    }

    public Viewport view(int panel) {
        return panels.get(panel).axes().view();
    }

    public Optional<Viewport> insetView(int panel) {
        return panels.get(panel).insetAxes().map(Axes::view);
    }

    public double valueAt(int panel, FigureStyle.OfAxis axis, double label) {
        PanelLayout layout = panels.get(panel);
        return layout.insetAxes()
                .filter(inset -> axis == FigureStyle.INSET_X || axis == FigureStyle.INSET_Y)
                .orElse(layout.axes())
                .ruler(axis == FigureStyle.X || axis == FigureStyle.INSET_X)
                .valueAt(label);
    }

    /** What the user should know about the layout. */
    public List<Notice> notices() {
        return IntStream.range(0, panels.size())
                .boxed()
                .flatMap(i -> panels.get(i).remarks().stream()
                        .map(remark ->
                                Notice.warning((panels.size() > 1 ? "Panel " + Figure.letter(i) + ": " : "") + remark)))
                .toList();
    }

    private void paint(Canvas canvas) {
        panels.forEach(panel -> panel.paint(canvas));
    }

    public String svg(String title) {
        SvgCanvas canvas = new SvgCanvas(
                width,
                height,
                design.paper() ? SvgCanvas.SizeIn.MILLIMETRES : SvgCanvas.SizeIn.PIXELS,
                design.face(),
                title);
        paint(canvas);
        return canvas.finish();
    }

    public BitmapCanvas bitmap(double dpi) {
        BitmapCanvas canvas = new BitmapCanvas(width, height, dpi);
        paint(canvas);
        return canvas;
    }

    public List<Notice> writePdf(String title, OutputStream out) throws IOException {
        return PdfCanvas.write(width, height, title, this::paint, out);
    }
}
