package org.argand.workbench.internal.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.argand.core.Conditions;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.project.ProjectImporter;

/** The conditions of a series as columns, first the one that the experiment most likely varied. */
final class ConditionColumns {
    /** The key of what stands for a condition where there is none: the spectrum's place, from 1. */
    static final String ORDER = "order";

    /** What experiments vary on purpose. The user's own names follow. */
    private static final List<String> VARIED =
            List.of(Conditions.TEMPERATURE, Conditions.STATE_OF_CHARGE, Conditions.CYCLE);

    /** What instruments log whether it was varied or not. */
    private static final List<String> LOGGED = List.of(
            Conditions.POTENTIAL,
            Conditions.TIME,
            Conditions.CURRENT,
            Conditions.AMPLITUDE_RMS,
            Conditions.AMPLITUDE_PEAK);

    /** A state of charge that spans less than this was held. */
    private static final double STEADY_CHARGE = 0.05;

    private ConditionColumns() {}

    static List<SeriesColumn> of(List<Conditions> rows) {
        List<SeriesColumn> columns = new ArrayList<>(rows.stream()
                .flatMap(row -> row.values().keySet().stream())
                .distinct()
                .filter(name -> !name.equals(ProjectImporter.NAME))
                .map(name -> SeriesColumn.of(
                        name,
                        label(name),
                        SeriesColumn.Kind.CONDITION,
                        rows.stream()
                                .map(row -> row.values().getOrDefault(name, SeriesColumn.NOTHING))
                                .toList()))
                .toList());
        columns.sort(Comparator.comparing((SeriesColumn column) -> !isStepped(column))
                .thenComparingInt(ConditionColumns::rank));
        return columns;
    }

    /** Those that can be an axis. The spectra's order comes after those that were varied. */
    static List<SeriesColumn> axes(List<SeriesColumn> conditions, int rows) {
        List<SeriesColumn> axes = new ArrayList<>(
                conditions.stream().filter(SeriesColumn::hasNumbers).toList());
        if (axes.stream().noneMatch(axis -> axis.key().equals(ORDER))) {
            axes.add(
                    (int) axes.stream().filter(ConditionColumns::isStepped).count(),
                    SeriesColumn.of(
                            ORDER,
                            "Order",
                            SeriesColumn.Kind.CONDITION,
                            IntStream.rangeClosed(1, rows)
                                    .<Value>mapToObj(place -> Value.of(place, Unit.NONE))
                                    .toList()));
        }
        return axes;
    }

    /** Whether most spectra have it as a number, and it changes by more than a temperature or a charge wanders. */
    private static boolean isStepped(SeriesColumn column) {
        double[] known = column.known();
        return 2 * known.length > column.cells().size()
                && (column.unit().equals(Unit.KELVIN)
                        ? column.spansTemperatures()
                        : known[known.length - 1] - known[0]
                                > (column.key().equals(Conditions.STATE_OF_CHARGE) ? STEADY_CHARGE : 0));
    }

    /** Whether spectra that differ in it do not belong on one line: the sample, and a temperature or charge that was varied. */
    static boolean setsApart(SeriesColumn column) {
        return column.key().equals(Conditions.SAMPLE)
                || List.of(Conditions.TEMPERATURE, Conditions.STATE_OF_CHARGE).contains(column.key())
                        && isStepped(column);
    }

    private static int rank(SeriesColumn column) {
        return VARIED.contains(column.key())
                ? VARIED.indexOf(column.key())
                : VARIED.size() + 1 + LOGGED.indexOf(column.key());
    }

    private static String label(String name) {
        return name.equals(Conditions.STATE_OF_CHARGE)
                ? "State of charge"
                : name.matches("[a-z][a-z_]+")
                        ? name.substring(0, 1).toUpperCase(Locale.ROOT)
                                + name.substring(1).replace('_', ' ')
                        : name;
    }
}
