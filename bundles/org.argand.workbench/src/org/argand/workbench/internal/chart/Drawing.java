package org.argand.workbench.internal.chart;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.report.Viewport;

/**
 * A plot, with what the screen adds to it.
 *
 * @param owners for each series, the dataset that it shows
 */
public record Drawing(Plot plot, List<Owner> owners) {
    /**
     * The dataset behind a series.
     *
     * @param pointwise whether the series' points are the dataset's own, in their order
     * @param masked the points that are drawn as grey crosses, and left out of an export
     */
    public record Owner(String id, String name, boolean pointwise, BitSet masked) {
        public static final Owner NONE = new Owner("", "", false, new BitSet());
    }

    /** A plot that is linked to nothing. */
    public static Drawing of(Plot plot) {
        return new Drawing(plot, Collections.nCopies(plot.series().size(), Owner.NONE));
    }

    /** The plot without its masked points. */
    public Plot unmasked() {
        List<Series> kept = new ArrayList<>();
        for (Series series : plot.series()) {
            double[] y = series.y();
            owners.get(kept.size()).masked.stream().forEach(point -> y[point] = Double.NaN);
            kept.add(Series.of(series.label(), series.style(), series.x(), y, series.z()));
        }
        return withSeries(kept);
    }

    /** Everything; but where there are datasets, only they count, so that a wild model does not shrink them. */
    public Viewport whole() {
        List<Series> data = IntStream.range(0, owners.size())
                .filter(i -> !owners.get(i).id.isEmpty())
                .mapToObj(plot.series()::get)
                .toList();
        return Viewport.of(data.isEmpty() ? plot : withSeries(data));
    }

    private Plot withSeries(List<Series> series) {
        return new Plot(plot.id(), plot.title(), plot.x(), plot.y(), plot.equalScales(), series);
    }
}
