package org.argand.workbench;

import java.nio.file.Path;
import org.argand.core.plot.Plot;
import org.argand.workbench.internal.chart.ChartPane;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.session.Exports;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A plot on screen, with the zoom, hover and export of the built-in ones. It goes when its parent is disposed. */
public final class PlotView {
    private final ChartPane pane;

    public PlotView(Composite parent) {
        pane = new ChartPane(parent);
    }

    /** For the parent's layout. */
    public Control control() {
        return pane.control();
    }

    public void show(Plot plot) {
        pane.show(Drawing.of(plot));
    }

    /**
     * Writes the part that is shown, in the format that the file's extension names.
     *
     * @throws org.argand.core.ArgandException if the format is unknown or the file cannot be written
     */
    public void export(Path file) {
        Exports.write(
                file,
                pane.content(),
                pane.exportOptions(),
                Views.session(control()).catalog());
    }
}
