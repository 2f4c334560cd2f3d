package org.argand.workbench.internal.series;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.argand.analysis.trend.Arrhenius;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.workbench.internal.session.Values;

/**
 * One quantity of a series, with a cell for each spectrum.
 *
 * @param key unique among the series' columns, and the heading in an export
 * @param undetermined the rows whose value the data do not determine
 */
public record SeriesColumn(String key, String label, Kind kind, Unit unit, List<Value> cells, BitSet undetermined) {
    static final Value NOTHING = Value.of(Double.NaN, Unit.NONE);

    /** Where the numbers come from. */
    public enum Kind {
        CONDITION,
        PARAMETER,
        /** Resistances that add up. */
        SUM,
        MISFIT,
        /** |Z| at one frequency. */
        MODULUS,
        /** A value of another workflow's result, or anything else. */
        OTHER
    }

    /** A column in the unit that most of the cells have. */
    static SeriesColumn of(String key, String label, Kind kind, List<Value> cells) {
        Unit unit = cells.stream()
                .filter(cell -> Double.isFinite(Values.number(cell)))
                .map(cell -> ((Value.Quantity) cell).unit())
                .collect(Collectors.groupingBy(Function.identity(), LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(Unit.NONE);
        return new SeriesColumn(key, label, kind, unit, cells, new BitSet());
    }

    SeriesColumn doubting(BitSet rows) {
        return new SeriesColumn(key, label, kind, unit, cells, rows);
    }

    /** NaN for a cell that is empty, is text, or has another unit. */
    public double[] numbers() {
        return cells.stream()
                .mapToDouble(cell ->
                        cell instanceof Value.Quantity number && number.unit().equals(unit)
                                ? number.value()
                                : Double.NaN)
                .toArray();
    }

    double[] errors() {
        return cells.stream()
                .mapToDouble(cell -> cell instanceof Value.Quantity number ? number.stderr() : Double.NaN)
                .toArray();
    }

    /** The numbers that are there and determined, in rising order. */
    double[] known() {
        double[] all = numbers();
        undetermined.stream().forEach(row -> all[row] = Double.NaN);
        return Arrays.stream(all).filter(Double::isFinite).sorted().toArray();
    }

    boolean hasNumbers() {
        return Arrays.stream(numbers()).anyMatch(Double::isFinite);
    }

    boolean varies() {
        return cells.stream().distinct().limit(2).count() > 1;
    }

    /** Whether it is a resistance, also per area. */
    boolean isResistance() {
        return kind != Kind.MODULUS && unit.id().matches("ohm(\\*c?m\\^2)?");
    }

    /** Whether these are temperatures that lie far enough apart for an activation energy. */
    boolean spansTemperatures() {
        double[] known = known();
        return unit.equals(Unit.KELVIN)
                && known.length > 1
                && known[0] >= 1
                && known[known.length - 1] - known[0] >= Arrhenius.LEAST_SPAN_K;
    }
}
