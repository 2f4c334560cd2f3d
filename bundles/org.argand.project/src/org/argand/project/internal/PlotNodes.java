package org.argand.project.internal;

import static org.argand.project.internal.Nodes.FACTORY;

import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.project.internal.model.AxisNode;
import org.argand.project.internal.model.PlotNode;
import org.argand.project.internal.model.SeriesNode;

/** Plots as model objects, and back. */
final class PlotNodes {
    private PlotNodes() {}

    static PlotNode write(Plot plot) {
        PlotNode node = FACTORY.createPlotNode();
        node.setId(plot.id());
        node.setTitle(plot.title());
        node.setEqualScales(plot.equalScales());
        node.setX(write(plot.x()));
        node.setY(write(plot.y()));
        plot.series().forEach(series -> node.getSeries().add(write(series)));
        return node;
    }

    private static AxisNode write(Axis axis) {
        AxisNode node = FACTORY.createAxisNode();
        node.setLabel(axis.label());
        node.setUnit(axis.unit().id());
        node.setLogarithmic(axis.logarithmic());
        return node;
    }

    private static SeriesNode write(Series series) {
        SeriesNode node = FACTORY.createSeriesNode();
        node.setLabel(series.label());
        node.setStyle(series.style());
        node.setX(series.x());
        node.setY(series.y());
        node.setZ(series.z());
        return node;
    }

    static Plot read(PlotNode node) {
        return new Plot(
                node.getId(),
                node.getTitle(),
                read(node.getX()),
                read(node.getY()),
                node.isEqualScales(),
                Nodes.all(node.getSeries(), PlotNodes::read));
    }

    private static Axis read(AxisNode node) {
        return new Axis(node.getLabel(), new Unit(node.getUnit()), node.isLogarithmic());
    }

    private static Series read(SeriesNode node) {
        return Series.of(node.getLabel(), node.getStyle(), node.getX(), node.getY(), node.getZ());
    }
}
