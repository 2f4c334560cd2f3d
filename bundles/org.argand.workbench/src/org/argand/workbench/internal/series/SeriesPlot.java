package org.argand.workbench.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.argand.analysis.trend.Arrhenius;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.project.Dataset;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.series.SeriesChoice.Axes;
import org.argand.workbench.internal.session.Values;

/** One quantity of a series against one condition: a point for each spectrum, with a bar of one standard error. */
public final class SeriesPlot {
    public static final String ID = "trend";

    /** More bars than this would only hide the points. */
    private static final int MOST_BARS = 300;

    private static final int LINE_COLOUR = 0x808080;

    private final SeriesView view;
    private final SeriesColumn plotted;
    private final Optional<LineFit> line;
    private final double[] x;
    private final double[] y;

    public SeriesPlot(SeriesView view) {
        this.view = view;
        plotted = view.plotted();
        line = LineFit.of(view);
        x = view.against().numbers();
        y = plotted.numbers();
        if (view.axes() == Axes.ARRHENIUS) {
            Arrays.setAll(x, row -> 1000 / x[row]);
        }
    }

    public SeriesView view() {
        return view;
    }

    public Optional<LineFit> line() {
        return line;
    }

    private boolean hasPoint(int row) {
        return Double.isFinite(x[row]) && Double.isFinite(y[row]);
    }

    /** Each point has its spectrum's colour, or else its group's. A value that the data do not determine is drawn as masked. */
    public Drawing drawing(ToIntFunction<String> colourOfId) {
        List<Series> series = new ArrayList<>();
        List<Drawing.Owner> owners = new ArrayList<>();
        List<String> groups = view.groupNames();
        double[] errors = plotted.errors();
        for (int row : IntStream.range(0, y.length).filter(this::hasPoint).toArray()) {
            Dataset dataset = view.table().rows().get(row).dataset();
            String label = groups.get(row).isEmpty() ? plotted.label() : groups.get(row);
            BitSet masked = new BitSet();
            masked.set(0, plotted.undetermined().get(row));
            double[] place = {x[row]};
            series.add(Series.points(label, place, new double[] {y[row]}));
            owners.add(new Drawing.Owner(dataset.id(), dataset.name(), false, masked));
            if (errors[row] > 0 && masked.isEmpty() && y.length <= MOST_BARS) {
                series.add(Series.bars(
                        label, place, new double[] {y[row] - errors[row]}, new double[] {y[row] + errors[row]}));
                owners.add(Drawing.Owner.NONE);
            }
        }
        line.ifPresent(found -> found.series().forEach(one -> {
            series.add(one);
            owners.add(Drawing.Owner.NONE);
        }));
        Drawing drawing = new Drawing(plot(series), owners);
        if (view.group().isPresent()) {
            return drawing;
        }
        List<Integer> colours = new ArrayList<>(drawing.colouredBy(colourOfId).colours());
        line.ifPresent(found -> colours.set(colours.size() - 1, LINE_COLOUR));
        return new Drawing(drawing.plot(), owners, colours);
    }

    private Plot plot(List<Series> series) {
        if (view.axes() == Axes.ARRHENIUS) {
            return Arrhenius.plot(ID, plotted.label(), plotted.unit(), series);
        }
        SeriesColumn against = view.against();
        return Plot.of(
                ID,
                plotted.label() + " against " + against.label(),
                new Axis(against.label(), against.unit(), view.axes() == Axes.LOG_LOG),
                new Axis(plotted.label(), plotted.unit(), view.axes() != Axes.LINEAR),
                series);
    }

    /** Which spectra are missing from the plot for a reason that the table's warnings do not give, and what is wrong with the line. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        double[] raw = view.quantity().numbers();
        add(
                warnings,
                row -> Double.isFinite(raw[row]) && !Double.isFinite(x[row]),
                "Left out, for want of the condition " + view.against().label());
        add(
                warnings,
                row -> Double.isNaN(raw[row])
                        && Double.isFinite(Values.number(view.quantity().cells().get(row))),
                "Left out, as in another unit");
        add(
                warnings,
                row -> hasPoint(row) && plotted.undetermined().get(row),
                "Left out, as the data do not determine " + view.quantity().label());
        add(
                warnings,
                view.table().outdated(view.quantity())::get,
                "Out of date, as the fit or the conditions have changed since the workflow ran");
        line.ifPresent(found -> warnings.addAll(found.warnings()));
        return warnings;
    }

    private void add(List<String> warnings, IntPredicate test, String reason) {
        List<Dataset> missing = IntStream.range(0, y.length)
                .filter(test)
                .mapToObj(row -> view.table().rows().get(row).dataset())
                .toList();
        if (!missing.isEmpty()) {
            warnings.add(reason + ": " + SeriesTable.names(missing) + ".");
        }
    }
}
