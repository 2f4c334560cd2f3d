package org.argand.workbench.internal.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.workflow.Result;
import org.argand.project.figure.SavedPanel;
import org.argand.report.Viewport;
import org.argand.report.figure.FigureStyle;
import org.argand.workbench.internal.figure.FigureCommands;
import org.argand.workbench.internal.widgets.ExportPrompt;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.LineStyle;
import org.jspecify.annotations.Nullable;

/** One plot on screen. It holds no system resource beyond its control's life. */
public final class ChartPane {
    private static final int USUAL_SIZE = 300;
    private static final Plot EMPTY = Plot.of("", "", Axis.linear("", Unit.NONE), Axis.linear("", Unit.NONE));

    /** Painting in the plot area, behind or over SWTChart's markers. */
    private record Layer(boolean drawBehindSeries, Consumer<GC> painter) implements ICustomPaintListener {
        @Override
        public void paintControl(@Nullable PaintEvent event) {
            if (event != null) {
                painter.accept(event.gc);
            }
        }
    }

    private final Chart chart;
    private final Control area;
    private final SeriesPainter series;
    private final Pointer pointer;
    private Drawing drawing = Drawing.of(EMPTY);
    private List<Trace> traces = List.of();
    private Viewport whole = Viewport.of(EMPTY);
    private Optional<Viewport> zoom = Optional.empty();
    private int leftOut;
    private @Nullable AxesFrame frame;
    private boolean titled = true;
    private boolean keyed = true;
    private Optional<Consumer<List<Pick>>> masker = Optional.empty();
    private Consumer<Optional<Pick>> hoverListener = pick -> {};
    private Runnable zoomListener = () -> {};

    public ChartPane(Composite parent) {
        chart = new Chart(parent, SWT.NONE);
        area = chart.getPlotArea().getControl();
        // The style NO_AXIS_POSITION_UPDATE would do this, but has the value of SWT.TRANSPARENT: Windows would keep old
        // labels.
        Arrays.stream(area.getListeners(SWT.MouseMove)).forEach(own -> area.removeListener(SWT.MouseMove, own));
        series = new SeriesPainter(chart);
        pointer = new Pointer(this, area);
        chart.suspendUpdate(true);
        takeOverMargins();
        chart.getPlotArea().addCustomPaintListener(new Layer(true, gc -> frame().paintGrid(gc)));
        chart.getPlotArea().addCustomPaintListener(new Layer(true, series::paint));
        chart.getPlotArea().addCustomPaintListener(new Layer(false, pointer::paint));
        chart.addListener(SWT.Resize, event -> arrange());
        Theme.follow(area, () -> area.setBackground(Theme.current().paper()));
        Theme.follow(chart, () -> {
            chart.setBackground(Theme.current().paper());
            arrange();
        });
        Ui.contextMenu(area, menu -> {
            Ui.menuItem(menu, "Show All", this::resetZoom).setEnabled(zoom.isPresent());
            Ui.menuItem(menu, "Export Plot…", this::askToExport);
            if (!traces.isEmpty()) {
                FigureCommands.addTo(menu, chart, this::asPanel);
            }
        });
    }

    private void takeOverMargins() {
        chart.enableCompress(false);
        chart.getTitle().setVisible(false);
        chart.getLegend().setVisible(false);
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setVisible(false);
            axis.getTick().setVisible(false);
            axis.getGrid().setStyle(LineStyle.NONE);
        }
        Arrays.stream(chart.getListeners(SWT.Paint)).forEach(own -> chart.removeListener(SWT.Paint, own));
        chart.setLayout(new Layout() {
            @Override
            protected Point computeSize(@Nullable Composite composite, int width, int height, boolean flush) {
                return new Point(width < 0 ? USUAL_SIZE : width, height < 0 ? USUAL_SIZE : height);
            }

            @Override
            protected void layout(@Nullable Composite composite, boolean flush) {
                // The plot area is placed by arrange().
            }
        });
        chart.addListener(SWT.Paint, event -> frame().paintMargins(event.gc, chart.getSize()));
    }

    public Control control() {
        return chart;
    }

    /** Leaves out the title or the legend, for a plot among others that explain it. */
    public ChartPane showing(boolean title, boolean legend) {
        titled = title;
        keyed = legend;
        return this;
    }

    /** Shows a drawing. A zoom stays as long as the axes mean the same. */
    public void show(Drawing shown) {
        if (!shown.plot().x().equals(drawing.plot().x())
                || !shown.plot().y().equals(drawing.plot().y())) {
            zoom = Optional.empty();
        }
        drawing = shown;
        traces = Trace.of(shown);
        whole = shown.whole();
        leftOut = Viewport.leftOut(shown.plot());
        pointer.clear();
        chart.setData(shown.plot());
        // A narrow chart cuts its heading short.
        chart.setToolTipText(Ui.literal(heading()));
        arrange();
    }

    private void arrange() {
        frame = null;
        AxesFrame current = frame();
        chart.suspendUpdate(true);
        series.show(traces, current.projection());
        // At once, for a layout may be deferred, and SWTChart reads the area's size when it resumes.
        area.setBounds(current.area());

        chart.suspendUpdate(false);
        chart.redraw();
    }

    private AxesFrame frame() {
        AxesFrame current = frame;
        if (current == null) {
            GC gc = new GC(chart);
            gc.setFont(Fonts.small());
            current = new AxesFrame(
                    gc, drawing.plot(), heading(), keyed ? traces : List.of(), zoom.orElse(whole), chart.getSize());
            gc.dispose();
            frame = current;
        }
        return current;
    }

    /** The title, and what the logarithmic axes leave out. */
    private String heading() {
        String remark = leftOut == 0 ? "" : leftOut + (leftOut == 1 ? " point" : " points") + " ≤ 0 not shown";
        String title = titled ? drawing.plot().title() : "";
        return title.isEmpty() || remark.isEmpty() ? title + remark : title + " (" + remark + ")";
    }

    /** Draws something over the plot, and returns the plot area, whose mouse events the overlay may follow. */
    public Control setOverlay(PlotOverlay overlay) {
        pointer.setOverlay(overlay);
        return area;
    }

    public Projection projection() {
        return frame().projection();
    }

    List<Trace> traces() {
        return traces;
    }

    void zoomTo(Viewport part) {
        setZoom(Optional.of(part));
    }

    public void resetZoom() {
        setZoom(Optional.empty());
    }

    private void setZoom(Optional<Viewport> part) {
        if (!part.equals(zoom)) {
            zoom = part;
            arrange();
            zoomListener.run();
        }
    }

    /** Links this plot to others: they ring the hovered point, and those against frequency share its zoom. */
    public void linkTo(List<ChartPane> others) {
        hoverListener = pick -> others.forEach(other -> other.ringLinked(pick));
        zoomListener = () -> others.stream()
                .filter(other -> other.isAgainstFrequency() && isAgainstFrequency())
                .forEach(other -> {
                    other.zoom = zoom.map(part -> new Viewport(
                            part.x(), other.zoom.orElse(other.whole).y()));
                    other.arrange();
                });
    }

    private boolean isAgainstFrequency() {
        return drawing.plot().x().equals(Axis.FREQUENCY);
    }

    void hovered(Optional<Pick> pick) {
        hoverListener.accept(pick);
    }

    private void ringLinked(Optional<Pick> source) {
        pointer.ring(source.stream()
                .flatMap(pick -> traces.stream()
                        .filter(trace ->
                                trace.owner().id().equals(pick.trace().owner().id()))
                        .flatMap(trace -> Arrays.stream(trace.drawable()).mapToObj(i -> new Pick(trace, i)))
                        .filter(pick::isLinkedTo))
                .toList());
    }

    /** With a listener, clicks and drags choose points for it; without one, drags zoom. */
    public void setMasker(Optional<Consumer<List<Pick>>> listener) {
        masker = listener;
        area.setCursor(listener.isPresent() ? chart.getDisplay().getSystemCursor(SWT.CURSOR_CROSS) : null);
    }

    boolean isMasking() {
        return masker.isPresent();
    }

    void mask(List<Pick> picks) {
        masker.ifPresent(listener -> listener.accept(
                picks.stream().filter(pick -> pick.trace().owner().pointwise()).toList()));
    }

    public String title() {
        return drawing.plot().title();
    }

    /** Makes a figure of this plot, and shows it. The context menu can also add it to a figure. */
    public void toFigure() {
        FigureCommands.newFigure(chart, asPanel());
    }

    /** A zoom gives the panel its limits. */
    private SavedPanel asPanel() {
        Map<String, String> limits = zoom.map(part -> Map.of(
                        FigureStyle.X.min.key(), String.valueOf(part.x().min()),
                        FigureStyle.X.max.key(), String.valueOf(part.x().max()),
                        FigureStyle.Y.min.key(), String.valueOf(part.y().min()),
                        FigureStyle.Y.max.key(), String.valueOf(part.y().max())))
                .orElse(Map.of());
        return new SavedPanel(drawing.sourceIn(Views.session(chart).project()), limits, Map.of());
    }

    public void askToExport() {
        ExportPrompt.ask(chart.getShell(), drawing.plot().id(), content(), exportOptions());
    }

    /** What an exporter gets: all points, whatever the screen's resolution. */
    public Result content() {
        return Result.builder().plot(drawing.unmasked()).build();
    }

    /** The options with which the plot exporters draw what is seen now. */
    public Map<String, String> exportOptions() {
        Viewport view = projection().view();
        return Map.of(
                "x_range",
                view.x().min() + "," + view.x().max(),
                "y_range",
                view.y().min() + "," + view.y().max(),
                "width",
                String.valueOf(Math.clamp(chart.getSize().x, 240, 1900)),
                "height",
                String.valueOf(Math.clamp(chart.getSize().y, 200, 1900)));
    }
}
