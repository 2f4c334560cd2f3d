package org.argand.workbench.internal.chart;

import org.eclipse.swt.graphics.GC;

/** Something that a page draws over a plot, such as a handle to drag. Places are in points from the plot area's top left corner. */
public interface PlotOverlay {
    void paint(GC gc, Projection where);

    /** Whether a press here is meant for the overlay, so that the plot neither zooms nor masks. */
    boolean takes(int x, int y, Projection where);
}
