package org.argand.workbench.internal.drt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.LegendLabels;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.session.LiveResults;

/** The distributions of the shown spectra in one plot, and their peaks in one table. It reads results of {@code drt}. */
public final class DrtCurves {
    /** How the curves' heights are shown. */
    public enum Height {
        LINEAR("Linear"),
        LOGARITHMIC("Logarithmic"),
        RELATIVE("Relative");

        final String label;

        Height(String label) {
            this.label = label;
        }
    }

    /** A logarithmic axis reaches down to this share of each curve's top. */
    private static final double FLOOR = 1e-3;

    /** A peak is drawn out to this factor of its time constant. */
    private static final double FLANK = 3;

    private record Curve(Dataset dataset, String label, Result result) {
        Plot plot() {
            return result.plots().getFirst();
        }
    }

    private final List<Curve> curves = new ArrayList<>();

    public DrtCurves(List<LiveResults.Entry> entries) {
        List<String> labels = LegendLabels.of(
                entries.stream().map(entry -> entry.dataset().name()).toList(),
                entries.stream()
                        .map(entry -> entry.dataset().measurement().origin())
                        .toList());
        for (int i = 0; i < entries.size(); i++) {
            Dataset dataset = entries.get(i).dataset();
            String label = labels.get(i);
            entries.get(i).result().ifPresent(result -> curves.add(new Curve(dataset, label, result)));
        }
    }

    public boolean isEmpty() {
        return curves.isEmpty();
    }

    /** Whether some are per area and others not, so that their heights cannot be compared. */
    public boolean hasMixedUnits() {
        return curves.stream().map(curve -> curve.plot().y().unit()).distinct().count() > 1;
    }

    /** The middle one of the curves' λ. */
    public double lambda() {
        return curves.stream()
                .mapToDouble(curve -> curve.result.number("lambda"))
                .sorted()
                .toArray()[curves.size() / 2];
    }

    /**
     * One curve has its band, and shows which parts are a tail's or were not measured.
     *
     * @param whole whether those parts are drawn also where they have no peak. A tail can dwarf all peaks
     */
    public Drawing drawing(Height height, boolean againstFrequency, boolean whole, ToIntFunction<String> colourOfId) {
        List<Series> series = new ArrayList<>();
        List<Drawing.Owner> owners = new ArrayList<>();
        for (Curve curve : curves) {
            List<Series> parts = curve.plot().series();
            String own = parts.getFirst().label();
            List<Series> drawn = parts.stream()
                    .filter(part -> curves.size() == 1 || part.style() != Series.Style.BAND)
                    .map(part -> whole ? part : within(part, telling(parts)))
                    .filter(part -> part.size() > (part.style() == Series.Style.POINTS ? 0 : 1))
                    .toList();
            double top = drawn.stream()
                    .filter(part -> part.style() == Series.Style.LINE)
                    .flatMapToDouble(part -> Arrays.stream(part.y()))
                    .map(Math::abs)
                    .filter(gamma -> gamma > 0)
                    .max()
                    .orElse(1);
            for (Series part : drawn) {
                boolean owned = curves.size() > 1 || part.label().equals(own) || part.style() == Series.Style.POINTS;
                series.add(Series.of(
                        curves.size() > 1 ? curve.label : part.label(),
                        part.style(),
                        Arrays.stream(part.x())
                                .map(tau -> againstFrequency ? 1 / (2 * Math.PI * tau) : tau)
                                .toArray(),
                        scaled(part.y(), height, top),
                        scaled(part.z(), height, top)));
                owners.add(
                        owned
                                ? new Drawing.Owner(curve.dataset.id(), curve.dataset.name(), false, new BitSet())
                                : Drawing.Owner.NONE);
            }
        }
        Plot first = curves.getFirst().plot();
        Axis up = height == Height.RELATIVE
                ? Axis.linear("γ / highest γ", Unit.NONE)
                : new Axis(first.y().label(), first.y().unit(), height == Height.LOGARITHMIC);
        Plot plot = Plot.of(first.id(), first.title(), againstFrequency ? Axis.FREQUENCY : first.x(), up, series);
        // Without owners every part sets the axes.
        return new Drawing(
                plot,
                Drawing.of(plot).owners(),
                new Drawing(plot, owners).colouredBy(colourOfId).colours());
    }

    /** The time constants of the measured part before any tail, and of all peaks with their flanks. */
    private static DoubleSummaryStatistics telling(List<Series> parts) {
        return parts.stream()
                .flatMapToDouble(part -> part.style() == Series.Style.POINTS
                        ? Arrays.stream(part.x()).flatMap(tau -> DoubleStream.of(tau / FLANK, tau * FLANK))
                        : part.style() == Series.Style.LINE
                                        && part.label().equals(parts.getFirst().label())
                                ? Arrays.stream(part.x())
                                : DoubleStream.empty())
                .summaryStatistics();
    }

    /** All of it, if the range is too narrow to draw. */
    private static Series within(Series part, DoubleSummaryStatistics taus) {
        double[] x = part.x();
        int[] kept = IntStream.range(0, x.length)
                .filter(i -> taus.getCount() < 2 || x[i] >= taus.getMin() && x[i] <= taus.getMax())
                .toArray();
        UnaryOperator<double[]> pick = column -> column.length == 0
                ? column
                : Arrays.stream(kept).mapToDouble(i -> column[i]).toArray();
        return Series.of(part.label(), part.style(), pick.apply(x), pick.apply(part.y()), pick.apply(part.z()));
    }

    private static double[] scaled(double[] gamma, Height height, double top) {
        return Arrays.stream(gamma)
                .map(value -> switch (height) {
                    case LINEAR -> value;
                    case LOGARITHMIC -> Math.max(value, FLOOR * top);
                    case RELATIVE -> value / top;
                })
                .toArray();
    }

    /** Whose peak each row of {@link #peaks} is. */
    public List<Dataset> peakOwners() {
        return curves.stream()
                .flatMap(curve -> curve.result.table("peaks").rows().stream().map(row -> curve.dataset))
                .toList();
    }

    public Table peaks() {
        Table.Builder table = Table.builder("peaks", "Peaks").column("spectrum", "Spectrum");
        List<String> keys = List.of("tau_s", "frequency_hz", "resistance_ohm", "capacitance_f", "exponent");
        for (Curve curve : curves.subList(0, Math.min(1, curves.size()))) {
            keys.forEach(key -> curve.result.table("peaks").columns().stream()
                    .filter(column -> column.key().equals(key))
                    .forEach(column -> table.column(key, column.label(), column.unit())));
        }
        table.column("remark", "Remark");
        for (Curve curve : curves) {
            Table own = curve.result.table("peaks");
            for (int row = 0; row < own.rows().size(); row++) {
                List<Object> cells = new ArrayList<>(List.of(curve.label));
                for (String key : keys) {
                    Value.Quantity cell = (Value.Quantity) own.column(key).get(row);
                    cells.add(
                            key.equals("resistance_ohm")
                                    ? Value.of(cell.value(), cell.unit(), own.numbers("resistance_stderr_ohm")[row])
                                    : cell);
                }
                cells.add(own.column("range").get(row).equals(Value.of("inside")) ? "" : "Extrapolated");
                table.row(cells.toArray());
            }
        }
        return table.build();
    }
}
