package org.argand.report.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.DisplayUnit;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.report.AxisScale;
import org.argand.report.figure.Figure;
import org.argand.report.figure.FigureStyle;
import org.argand.report.figure.Panel;

/** The numbers that a figure shows, as a table with columns for each series: the form that plotting programs take. */
public final class PlottedNumbers {
    private final List<Table.Column> columns = new ArrayList<>();
    private final List<double[]> numbers = new ArrayList<>();
    private final Set<String> headings = new HashSet<>();

    private PlottedNumbers() {}

    /** In the units that the axes show, but without a prefix. Hidden series are left out; points beyond the limits are not. */
    public static Table of(List<Panel> panels) {
        PlottedNumbers all = new PlottedNumbers();
        for (int i = 0; i < panels.size(); i++) {
            StyledPlot styled = new StyledPlot(panels.get(i), Design.SCREEN);
            for (Curve curve : styled.curves()) {
                all.add(panels.size() > 1 ? "(" + Figure.letter(i) + ") " : "", curve, styled.plot());
            }
        }
        return all.table();
    }

    private void add(String panel, Curve curve, Plot plot) {
        String kind = switch (curve.series().style()) {
            case POINTS, CELLS -> "";
            case LINE -> "line";
            case BAND -> "band";
            case BARS -> "error bar";
        };
        String name = panel
                + Stream.of(FigureStyle.plain(curve.label()), kind)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", "));
        String lead = name.isBlank() ? name : name + ": ";
        boolean span = curve.is(Series.Style.BAND) || curve.is(Series.Style.BARS);
        add(lead, plot.x(), "", curve, curve.x());
        add(lead, plot.y(), span ? ", from" : "", curve, curve.y());
        if (span) {
            add(lead, plot.y(), ", to", curve, curve.z());
        } else if (curve.is(Series.Style.CELLS)) {
            add(lead, Axis.linear("Value", Unit.NONE), "", curve, curve.z());
        } else if (curve.z().length > 0 && !Arrays.equals(curve.z(), curve.x())) {
            add(lead, Axis.FREQUENCY, "", curve, curve.z());
        }
    }

    /** The heading is the key too, and names the unit, so that no exporter converts the numbers again. */
    private void add(String lead, Axis axis, String end, Curve curve, double[] values) {
        DisplayUnit shown = AxisScale.unitOf(axis);
        String symbol = shown.unit().symbol();
        String wanted = lead + axis.label() + end + (symbol.isEmpty() ? "" : " (" + symbol + ")");
        String heading = wanted;
        for (int number = 2; !headings.add(heading); number++) {
            heading = wanted + " #" + number;
        }
        columns.add(new Table.Column(heading, heading, Unit.NONE));
        numbers.add(IntStream.of(curve.drawable())
                .mapToDouble(i -> shown.converts() && Double.isFinite(values[i])
                        ? Double.parseDouble(shown.number(values[i]))
                        : values[i])
                .toArray());
    }

    private Table table() {
        int length = numbers.stream().mapToInt(column -> column.length).max().orElse(0);
        Value none = Value.of("");
        return new Table(
                "numbers",
                "Plotted numbers",
                columns,
                IntStream.range(0, length)
                        .mapToObj(row -> numbers.stream()
                                .map(column -> row < column.length ? Value.of(column[row], Unit.NONE) : none)
                                .toList())
                        .toList());
    }
}
