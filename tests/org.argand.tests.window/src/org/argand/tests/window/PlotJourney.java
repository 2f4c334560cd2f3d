package org.argand.tests.window;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.workbench.PlotView;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.Range;

/** What has gone wrong in other programs' plots, tried on a real chart in a window of its own. */
final class PlotJourney implements Runnable {
    private static final Axis REAL = Axis.linear("Z′", Unit.OHM);
    private static final Axis IMAGINARY = Axis.linear("−Z″", Unit.OHM);

    private final Robot robot;
    private final Shell shell;
    private final PlotView view;
    private final Chart chart;

    PlotJourney(Robot robot) {
        this.robot = robot;
        shell = robot.get(() -> new Shell(robot.window(), SWT.RESIZE));
        view = robot.get(() -> new PlotView(shell));
        chart = (Chart) view.control();
        robot.run(() -> {
            shell.setLayout(new FillLayout());
            shell.setBounds(20, 20, 700, 420);
            shell.open();
        });
    }

    @Override
    public void run() {
        robot.step("an ohm is equally long on both axes after resize and zoom", this::equalScales);
        robot.step("the export has the zoomed range, markers without lines, and the unit", this::export);
        robot.step("a steep plot gets a wider range and not a sliver", this::steep);
        robot.step("a logarithmic axis leaves out values at or below zero, and stays logarithmic", this::logarithmic);
        robot.step("negative values stay visible", this::negative);
        robot.step("500 overlaid spectra are all drawn and all exported", this::dense);
        robot.step("200 plots opened and closed leave no handles and no heap behind", this::leaks);
        robot.run(shell::dispose);
    }

    private void show(Plot plot) {
        robot.run(() -> view.show(plot));
    }

    private Range range(boolean horizontal) {
        return (horizontal ? chart.getAxisSet().getXAxis(0) : chart.getAxisSet().getYAxis(0)).getRange();
    }

    private void checkEqualScales() {
        robot.run(() -> {
            Point area = chart.getPlotArea().getSize();
            Robot.checkNear(
                    1,
                    (range(true).upper - range(true).lower)
                            / area.x
                            * area.y
                            / (range(false).upper - range(false).lower),
                    1e-9);
        });
    }

    private void equalScales() {
        show(new SpectrumPlots()
                .points("arc", Cells.spectrum(100, Cells.POINTS))
                .nyquist());
        checkEqualScales();
        robot.run(() -> shell.setSize(520, 560));
        robot.until("the new size", () -> chart.getSize().x < 530);
        checkEqualScales();
        robot.desk.point(chart, 35, 60, "mousedown", "1");
        robot.desk.point(chart, 85, 35, "mouseup", "1");
        robot.until("the zoom", () -> Math.abs(range(true).lower - 35) < 1 && Math.abs(range(true).upper - 85) < 1);
        checkEqualScales();
    }

    private void export() {
        Path svg = robot.folder.resolve("zoomed.svg");
        Path png = robot.folder.resolve("zoomed.png");
        robot.run(() -> List.of(svg, png).forEach(view::export));
        String drawing = Robot.read(svg);
        Robot.check(
                drawing.contains("Z′ (Ω)")
                        && drawing.contains(">80<")
                        && !drawing.contains(">100<")
                        && !drawing.contains(">0<"),
                drawing);
        Robot.check(!drawing.matches("(?is).*<(polyline|path)[^>]*stroke=\"#0072b2\".*"), "no line joins the markers");
        Robot.check(
                colours(new ImageData(png.toString())).contains(new RGB(0x00, 0x72, 0xB2)),
                "the bitmap has the markers' colour");
    }

    static Set<RGB> colours(ImageData picture) {
        int[] pixels = new int[picture.width * picture.height];
        picture.getPixels(0, 0, pixels.length, pixels, 0);
        return Arrays.stream(pixels)
                .distinct()
                .mapToObj(picture.palette::getRGB)
                .collect(Collectors.toSet());
    }

    /** What a control paints; on the UI thread. */
    static ImageData photograph(Control control) {
        Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
        GC gc = new GC(image);
        control.print(gc);
        gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        return data;
    }

    private void steep() {
        show(new Plot(
                "steep",
                "",
                Axis.linear("Re Z", Unit.OHM),
                IMAGINARY,
                true,
                List.of(Series.points("", new double[] {1, 1.1, 1.2}, new double[] {0, 1, 5}))));
        checkEqualScales();
        Robot.check(
                robot.get(() -> chart.getPlotArea().getSize().x > 400 && range(true).upper - range(true).lower > 4),
                "the real axis is widened");
    }

    private void logarithmic() {
        show(Plot.of(
                "log",
                "",
                Axis.FREQUENCY,
                Axis.log("|Z|", Unit.OHM),
                Series.points("", new double[] {1, 10, 100, 1000, 0}, new double[] {1, -5, 0, 1000, 3})));
        robot.run(() -> {
            Robot.check(
                    Arrays.stream(chart.getAxisSet().getAxes()).allMatch(IAxis::isLogScaleEnabled),
                    "both axes are logarithmic");
            Robot.check(
                    Arrays.equals(chart.getSeriesSet().getSeries()[0].getXSeries(), new double[] {1, 1000}),
                    "two points are left");
            Robot.check(chart.getToolTipText().contains("3 points ≤ 0 not shown"), chart.getToolTipText());
        });
    }

    private void negative() {
        show(Plot.of("signs", "", REAL, IMAGINARY, Series.points("", new double[] {-50, 20}, new double[] {-30, 10})));
        robot.run(() -> {
            Point area = chart.getPlotArea().getSize();
            Robot.check(
                    new Rectangle(0, 0, area.x, area.y)
                            .contains(chart.getSeriesSet().getSeries()[0].getPixelCoordinates(0)),
                    "the negative point is inside");
        });
    }

    static Plot overlay(int spectra) {
        SpectrumPlots plots = new SpectrumPlots();
        IntStream.range(0, spectra).forEach(i -> plots.points("cell " + i, Cells.spectrum(100 + i, 60)));
        return plots.nyquist();
    }

    private void dense() {
        show(overlay(500));
        Robot.check(
                colours(robot.get(() -> photograph(chart.getPlotArea().getControl())))
                                .size()
                        > 500,
                "the whole ramp of colours is on screen");
        Path svg = robot.folder.resolve("dense.svg");
        robot.run(() -> view.export(svg));
        Robot.check(Robot.read(svg).split("<circle", -1).length - 1 == 30_000, "every marker is exported");
    }

    private void leaks() {
        List<Plot> plots = List.of(overlay(2), overlay(30));
        robot.run(() -> robot.display.setTracking(true));
        openAndClose(plots, 10);
        long handles = handles();
        long heap = Timings.heapBytes();
        openAndClose(plots, 200);
        Robot.check(handles() <= handles, handles + " handles became " + handles());
        long growth = Timings.heapBytes() - heap;
        Robot.check(growth < 2_000_000, "the heap grew by " + growth + " bytes");
        robot.run(() -> robot.display.setTracking(false));
    }

    private long handles() {
        return robot.get(() -> Arrays.stream(robot.display.getDeviceData().objects)
                .filter(Objects::nonNull)
                .count());
    }

    /** Only the parent is disposed, which is what leaked elsewhere. */
    private void openAndClose(List<Plot> plots, int count) {
        for (int i = 0; i < count; i++) {
            Plot plot = plots.get(i % plots.size());
            robot.run(() -> {
                Composite parent = new Composite(shell, SWT.NONE);
                parent.setLayout(new FillLayout());
                PlotView own = new PlotView(parent);
                parent.setSize(320, 240);
                own.show(plot);
                Robot.check(colours(photograph(own.control())).size() > 10, "it was drawn");
                parent.dispose();
            });
        }
    }
}
