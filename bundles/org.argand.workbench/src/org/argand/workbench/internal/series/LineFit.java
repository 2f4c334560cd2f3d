package org.argand.workbench.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.argand.analysis.trend.Arrhenius;
import org.argand.analysis.trend.PolynomialFit;
import org.argand.analysis.trend.Trend;
import org.argand.analysis.trend.Variable;
import org.argand.core.Phrases;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Series;
import org.argand.workbench.internal.series.SeriesChoice.Axes;
import org.argand.workbench.internal.series.SeriesChoice.Form;

/** The straight line through a series' plot, one for each group, and what it says. All points count alike. */
public final class LineFit {
    /** The least R² of a straight plot. */
    private static final double STRAIGHT = 0.9;

    private static final int MOST_LISTED = 8;

    private final SeriesView view;
    private final SeriesColumn plotted;
    private final double[] x;
    /** NaN in the rows that take no part. */
    private final double[] y;

    private final List<String> groups;
    /** The rows of each line. Groups that were measured once each make one line together. */
    private final Map<String, List<Integer>> members;

    private LineFit(SeriesView view) {
        this.view = view;
        plotted = view.plotted();
        x = view.against().numbers();
        y = usable(plotted);
        groups = view.groupNames();
        List<Integer> rows = IntStream.range(0, y.length)
                .filter(row -> Double.isFinite(y[row]))
                .boxed()
                .toList();
        members = rows.stream().collect(Collectors.groupingBy(groups::get, LinkedHashMap::new, Collectors.toList()));
        members.values().removeIf(own -> !spreads(own));
        if (members.isEmpty() && spreads(rows)) {
            members.put("", rows);
        }
    }

    /** Nothing unless a line is asked for and there are points for one. */
    public static Optional<LineFit> of(SeriesView view) {
        return Optional.of(view).filter(SeriesView::hasLine).map(LineFit::new).filter(fit -> !fit.members.isEmpty());
    }

    /** Whether a quantity is one that follows Arrhenius' law: a resistance, a conductance, a time or a rate. */
    static boolean isActivated(SeriesColumn column) {
        return column.kind() != SeriesColumn.Kind.MODULUS && slows(column)
                || List.of("S", "S/m", "Hz", "m^2/s", "A")
                        .contains(column.unit().id());
    }

    private static boolean slows(SeriesColumn column) {
        return column.unit().id().startsWith("ohm") && !column.unit().id().contains("s^n")
                || column.unit().equals(Unit.SECOND);
    }

    private double[] usable(SeriesColumn column) {
        double[] values = column.numbers();
        Arrays.setAll(
                values,
                row -> !column.undetermined().get(row)
                                && Double.isFinite(along(x[row]))
                                && Double.isFinite(up(values[row]))
                        ? values[row]
                        : Double.NaN);
        return values;
    }

    private boolean spreads(List<Integer> rows) {
        DoubleSummaryStatistics range = rows.stream().mapToDouble(row -> x[row]).summaryStatistics();
        double span = range.getMax() - range.getMin();
        return view.axes() == Axes.ARRHENIUS ? span >= Arrhenius.LEAST_SPAN_K : span > 0;
    }

    /** The coordinates in which the line is straight. */
    private double along(double value) {
        return view.axes() == Axes.ARRHENIUS ? 1000 / value : view.axes() == Axes.LOG_LOG ? Math.log10(value) : value;
    }

    private double up(double value) {
        return view.axes() == Axes.LINEAR ? value : Math.log10(value);
    }

    private static double[] pick(double[] values, List<Integer> rows, DoubleUnaryOperator map) {
        return rows.stream().mapToDouble(row -> values[row]).map(map).toArray();
    }

    private PolynomialFit line(List<Integer> rows) {
        return PolynomialFit.line(pick(x, rows, this::along), pick(y, rows, this::up));
    }

    /** The lines in the plot's coordinates. That of a group has the group's label, and so its colour. */
    List<Series> series() {
        List<Series> lines = new ArrayList<>();
        members.forEach((group, rows) -> {
            PolynomialFit line = line(rows);
            DoubleSummaryStatistics range =
                    Arrays.stream(pick(x, rows, value -> value)).summaryStatistics();
            double[] ends = {range.getMin(), range.getMax()};
            lines.add(Series.line(
                    !group.isEmpty()
                            ? group
                            : view.axes() == Axes.ARRHENIUS ? "Ea = " + Phrases.of(energy(plotted)) : "Fitted line",
                    Arrays.stream(ends)
                            .map(end -> view.axes() == Axes.ARRHENIUS ? along(end) : end)
                            .toArray(),
                    Arrays.stream(ends)
                            .map(end -> line.at(along(end)))
                            .map(height -> view.axes() == Axes.LINEAR ? height : Math.pow(10, height))
                            .toArray()));
        });
        return lines;
    }

    /** The trend of the rows that have a line, in which each line is one sample. */
    private Trend trend(Variable across, Variable quantity) {
        double[] values = new double[y.length];
        Arrays.fill(values, Double.NaN);
        members.values().forEach(rows -> rows.forEach(row -> values[row] = quantity.get(row)));
        return Trend.of(
                across,
                Variable.of("", "", quantity.unit(), values),
                members.containsKey("") ? Collections.nCopies(y.length, "") : groups);
    }

    private Trend overTemperature(SeriesColumn column) {
        return trend(Variable.of("", "", Unit.KELVIN, x), Variable.of("", "", column.unit(), column.numbers()));
    }

    private static Arrhenius.Law law(SeriesColumn column) {
        return slows(column) ? Arrhenius.Law.RESISTANCE : Arrhenius.Law.RATE;
    }

    private Value.Quantity energy(SeriesColumn column) {
        return overTemperature(column).activationEnergy(law(column));
    }

    /** The activation energy, or on other axes the slope. With several lines it is their mean, with the error of that. */
    public Value.Quantity number() {
        if (view.axes() == Axes.ARRHENIUS) {
            return energy(plotted);
        }
        Unit across = view.axes() == Axes.LOG_LOG ? Unit.NONE : view.against().unit();
        return trend(
                        Variable.of(
                                "",
                                "",
                                across,
                                Arrays.stream(x).map(this::along).toArray()),
                        Variable.of(
                                "",
                                "",
                                view.axes() == Axes.LINEAR ? plotted.unit() : Unit.NONE,
                                Arrays.stream(y).map(this::up).toArray()))
                .slope();
    }

    /** What the user came for. */
    public String answer() {
        String number = Phrases.of(number());
        String mean = members.size() > 1 ? "mean " : "";
        return switch (view.axes()) {
            case ARRHENIUS ->
                "The " + mean + (isActivated(view.quantity()) ? "" : "apparent ") + "activation energy of "
                        + plotted.label() + " is " + number + ".";
            case LINEAR -> "The " + mean + "slope of " + plotted.label() + " is " + number + ".";
            case LOGARITHMIC ->
                "The " + mean + "slope of the decimal logarithm of " + plotted.label() + " is " + number + ".";
            case LOG_LOG -> plotted.label() + " follows a power law with the " + mean + "exponent " + number + ".";
        };
    }

    /** What the answer rests on, and the same energy as others state it. */
    public List<String> details() {
        List<String> details = new ArrayList<>();
        int count = members.values().stream().mapToInt(List::size).sum();
        if (members.size() > 1) {
            details.add(members.size() + " lines through " + count + " spectra. ± is the standard error of their mean."
                    + each());
        } else {
            details.add(
                    count > 2
                            ? "From " + count + " spectra. ± is one standard error, from their scatter about the line."
                            : "Two spectra give no error.");
        }
        if (view.axes() == Axes.ARRHENIUS && view.quantity().isResistance()) {
            details.add(otherForm());
        }
        return details;
    }

    /** Ion conductors are usually given by σT, which adds about kT to the energy. */
    private String otherForm() {
        boolean hopping = view.form() == Form.TIMES_TEMPERATURE;
        return (hopping
                        ? "Without the factor T the energy is "
                        : "For σT, as is usual for ion conductors, the energy is ")
                + Phrases.of(energy(view.inForm(hopping ? Form.CONDUCTIVITY : Form.TIMES_TEMPERATURE))) + ".";
    }

    private String each() {
        return view.axes() != Axes.ARRHENIUS
                ? ""
                : overTemperature(plotted).arrhenius(law(plotted)).entrySet().stream()
                        .limit(MOST_LISTED)
                        .map(line -> line.getKey() + ": "
                                + Phrases.of(line.getValue().energy()))
                        .collect(Collectors.joining("\n", "\n", members.size() > MOST_LISTED ? "\n…" : ""));
    }

    /** Why the line may mislead. */
    public List<String> warnings() {
        if (view.axes() != Axes.ARRHENIUS) {
            return List.of();
        }
        Collection<Arrhenius> lines =
                overTemperature(plotted).arrhenius(law(plotted)).values();
        if (lines.stream().allMatch(Arrhenius::bends)) {
            return List.of("The plot bends, so this energy is only a mean over these temperatures.");
        }
        return lines.stream().anyMatch(line -> line.rSquared() < STRAIGHT)
                ? List.of(
                        "The points lie far from the line, so the energy is rough. Look for a poor fit, or group by another condition that varies.")
                : List.of();
    }
}
