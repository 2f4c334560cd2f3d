package org.argand.workbench.internal.series;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.argand.workbench.internal.chart.ChartPane;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.chart.PlotOverlay;
import org.argand.workbench.internal.chart.Projection;
import org.argand.workbench.internal.chart.Trace;
import org.argand.workbench.internal.widgets.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** The plot of a series, in which the selected spectra are ringed and a point can be clicked. */
final class SeriesChart implements PlotOverlay {
    private static final int RING = 8;

    private final ChartPane pane;
    private final Control area;
    private List<Trace> traces = List.of();
    private Set<String> ringed = Set.of();

    /** The listeners get the id of the spectrum whose point was clicked, or clicked twice. */
    SeriesChart(Composite parent, Consumer<String> clicked, Consumer<String> opened) {
        pane = new ChartPane(parent);
        area = pane.setOverlay(this);
        area.addListener(SWT.MouseDown, event -> at(event).ifPresent(clicked));
        area.addListener(SWT.MouseDoubleClick, event -> at(event).ifPresent(opened));
    }

    ChartPane pane() {
        return pane;
    }

    private Optional<String> at(Event event) {
        return event.button == 1 ? at(event.x, event.y, pane.projection()) : Optional.empty();
    }

    private Optional<String> at(int x, int y, Projection where) {
        return where.pick(traces, x, y).map(pick -> pick.trace().owner().id());
    }

    void show(Drawing drawing, boolean legend) {
        traces = Trace.of(drawing).stream()
                .filter(trace -> !trace.owner().id().isEmpty())
                .toList();
        pane.showing(false, legend).show(drawing);
    }

    /** Where all are selected, none stands out. */
    void ring(Set<String> ids) {
        ringed = traces.stream().allMatch(trace -> ids.contains(trace.owner().id())) ? Set.of() : ids;
        area.redraw();
    }

    @Override
    public void paint(GC gc, Projection where) {
        gc.setAntialias(SWT.ON);
        gc.setForeground(Theme.current().accent());
        traces.stream()
                .filter(trace -> ringed.contains(trace.owner().id()) && trace.drawable().length > 0)
                .forEach(trace -> gc.drawOval(
                        (int) where.x(trace.x()[0]) - RING,
                        (int) where.y(trace.y()[0]) - RING,
                        2 * RING - 1,
                        2 * RING - 1));
    }

    @Override
    public boolean takes(int x, int y, Projection where) {
        return at(x, y, where).isPresent();
    }
}
