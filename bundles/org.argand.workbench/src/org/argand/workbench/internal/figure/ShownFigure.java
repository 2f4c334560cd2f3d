package org.argand.workbench.internal.figure;

import org.argand.core.plot.Plot;
import org.argand.project.figure.SavedFigure;
import org.argand.project.figure.SavedPanel;
import org.argand.report.figure.Figure;
import org.argand.report.figure.Panel;

/** The figure on the page, as it is saved and as it is drawn, and its chosen panel. */
record ShownFigure(SavedFigure saved, Figure figure, int index) {
    SavedPanel savedPanel() {
        return saved.panels().get(index);
    }

    Panel panel() {
        return figure.panels().get(index);
    }

    /** With the axes that its style has chosen. */
    Plot plot() {
        return figure.shown(index);
    }
}
