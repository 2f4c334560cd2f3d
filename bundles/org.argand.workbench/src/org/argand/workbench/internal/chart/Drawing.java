package org.argand.workbench.internal.chart;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.project.Project;
import org.argand.project.figure.PlotSource;
import org.argand.report.Palette;
import org.argand.report.Viewport;

/**
 * A plot, with what the screen adds to it.
 *
 * @param owners for each series, the dataset that it shows
 * @param colours for each series, 0xRRGGBB
 * @param source how a figure can make the plot again, and so follow the project
 */
public record Drawing(Plot plot, List<Owner> owners, List<Integer> colours, Optional<Supplier<PlotSource>> source) {
    private static final int SPARE_COLOURS = 8;

    /**
     * The dataset behind a series.
     *
     * @param pointwise whether the series' points are the dataset's own, in their order
     * @param masked the points that are drawn as grey crosses, and left out of an export
     * @param inView those of them that still set the axes, since the user has not chosen to do without them
     */
    public record Owner(String id, String name, boolean pointwise, BitSet masked, BitSet inView) {
        public static final Owner NONE = new Owner("", "", false, new BitSet());

        public Owner(String id, String name, boolean pointwise, BitSet masked) {
            this(id, name, pointwise, masked, new BitSet());
        }

        private BitSet outOfView() {
            BitSet points = (BitSet) masked.clone();
            points.andNot(inView);
            return points;
        }
    }

    public Drawing(Plot plot, List<Owner> owners, List<Integer> colours) {
        this(plot, owners, colours, Optional.empty());
    }

    /** With a colour for each label. */
    public Drawing(Plot plot, List<Owner> owners) {
        this(plot, owners, Palette.of(plot));
    }

    /**
     * Gives each dataset's series the dataset's own colour. A series without an owner takes that of the last one with its
     * label, and otherwise a colour that no dataset has.
     */
    public Drawing colouredBy(ToIntFunction<String> colourOfId) {
        Set<Integer> taken = owners.stream()
                .filter(owner -> !owner.id.isEmpty())
                .map(owner -> colourOfId.applyAsInt(owner.id))
                .collect(Collectors.toSet());
        Iterator<Integer> spare = IntStream.iterate(0, i -> i + 1)
                .filter(i -> i >= SPARE_COLOURS || !taken.contains(Palette.series(i, 1)))
                .mapToObj(i -> Palette.series(i, 1))
                .iterator();
        Map<String, Integer> byLabel = new HashMap<>();
        List<Integer> own = new ArrayList<>();
        IntStream.range(0, owners.size())
                .filter(i -> !owners.get(i).id.isEmpty())
                .forEach(i ->
                        byLabel.putIfAbsent(plot.series().get(i).label(), colourOfId.applyAsInt(owners.get(i).id)));
        for (int i = 0; i < owners.size(); i++) {
            String label = plot.series().get(i).label();
            if (!owners.get(i).id.isEmpty()) {
                byLabel.put(label, colourOfId.applyAsInt(owners.get(i).id));
            }
            own.add(byLabel.computeIfAbsent(label, other -> spare.next()));
        }
        return new Drawing(plot, owners, own, source);
    }

    public Drawing from(Supplier<PlotSource> known) {
        return new Drawing(plot, owners, colours, Optional.of(known));
    }

    /** For a figure: its source if that is known, or the result that holds the plot, or else a copy without the masked points. */
    public PlotSource sourceIn(Project project) {
        return source.map(Supplier::get)
                .or(() -> project.results().reversed().stream()
                        .filter(stored -> !plot.series().isEmpty()
                                && stored.result().plots().contains(plot))
                        .map(stored -> PlotSource.result(
                                stored, stored.result().plots().indexOf(plot)))
                        .findFirst())
                .orElseGet(() -> PlotSource.copy(
                        unmasked(),
                        colours,
                        owners.stream()
                                .map(Owner::id)
                                .filter(id -> !id.isEmpty())
                                .distinct()
                                .toList(),
                        project));
    }

    /** A plot that is linked to nothing. */
    public static Drawing of(Plot plot) {
        return new Drawing(plot, Collections.nCopies(plot.series().size(), Owner.NONE));
    }

    /** The plot without its masked points. */
    public Plot unmasked() {
        return withSeries(IntStream.range(0, owners.size())
                .mapToObj(i -> without(i, owners.get(i).masked))
                .toList());
    }

    private Series without(int index, BitSet points) {
        Series series = plot.series().get(index);
        if (points.isEmpty()) {
            return series;
        }
        double[] y = series.y();
        points.stream().forEach(point -> y[point] = Double.NaN);
        return Series.of(series.label(), series.style(), series.x(), y, series.z());
    }

    /** Everything; but where there are datasets, only their unmasked points count, so that no wild model or point shrinks them. */
    public Viewport whole() {
        boolean anyUnmasked = IntStream.range(0, owners.size())
                .anyMatch(i -> !owners.get(i).id.isEmpty()
                        && owners.get(i).masked.cardinality()
                                < plot.series().get(i).size());
        List<Series> data = IntStream.range(0, owners.size())
                .filter(i -> !owners.get(i).id.isEmpty()
                        || anyUnmasked && plot.series().get(i).style() == Series.Style.BARS)
                .mapToObj(i -> anyUnmasked
                        ? without(i, owners.get(i).outOfView())
                        : plot.series().get(i))
                .toList();
        return Viewport.of(data.isEmpty() ? plot : withSeries(data));
    }

    private Plot withSeries(List<Series> series) {
        return new Plot(plot.id(), plot.title(), plot.x(), plot.y(), plot.equalScales(), series);
    }
}
