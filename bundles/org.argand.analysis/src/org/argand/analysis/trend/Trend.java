package org.argand.analysis.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;

/** One quantity against one condition, for one sample or for replicates. Points with a gap are left out. */
public final class Trend {
    /** With more samples than this, a plot gives them one colour. */
    private static final int MOST_NAMED = 10;

    /**
     * The replicates at one value of the condition.
     *
     * @param deviation their sample standard deviation; NaN for one
     */
    public record Level(double condition, double mean, double deviation, int count) {}

    /** One sample's points in the order of the condition, and the mean at each value of it. */
    private record Track(double[] x, double[] y, NavigableMap<Double, Double> means) {
        OptionalDouble within(double low, double high) {
            return means.subMap(low, true, high, true).values().stream()
                    .mapToDouble(Double::doubleValue)
                    .average();
        }

        double at(double condition) {
            Map.Entry<Double, Double> below = means.floorEntry(condition);
            Map.Entry<Double, Double> above = means.ceilingEntry(condition);
            if (below == null || above == null) {
                return Double.NaN;
            }
            double gap = above.getKey() - below.getKey();
            return below.getValue()
                    + (gap == 0 ? 0 : (above.getValue() - below.getValue()) * (condition - below.getKey()) / gap);
        }
    }

    private final Variable condition;
    private final Variable quantity;
    private final List<String> samples;
    private final Map<String, Track> tracks = new LinkedHashMap<>();
    private final Track pooled;

    private Trend(Variable condition, Variable quantity, List<String> samples) {
        this.condition = condition;
        this.quantity = quantity;
        this.samples = List.copyOf(samples);
        Map<String, List<Integer>> members = new LinkedHashMap<>();
        for (int i = 0; i < samples.size(); i++) {
            if (Double.isFinite(condition.get(i)) && Double.isFinite(quantity.get(i))) {
                members.computeIfAbsent(samples.get(i), key -> new ArrayList<>())
                        .add(i);
            }
        }
        members.forEach((sample, indices) -> tracks.put(sample, track(indices)));
        pooled = track(members.values().stream().flatMap(List::stream).toList());
    }

    /** The trend of a series in which {@code samples} names each point's cell or specimen; see {@link Variable#names}. */
    public static Trend of(Variable condition, Variable quantity, List<String> samples) {
        if (condition.size() != quantity.size() || samples.size() != quantity.size()) {
            throw new IllegalArgumentException("a trend needs one condition, value and sample for each point");
        }
        return new Trend(condition, quantity, samples);
    }

    private Track track(List<Integer> indices) {
        NavigableMap<Double, List<Double>> grouped = new TreeMap<>();
        indices.forEach(i -> grouped.computeIfAbsent(condition.get(i) + 0.0, key -> new ArrayList<>())
                .add(quantity.get(i)));
        NavigableMap<Double, Double> means = new TreeMap<>();
        grouped.forEach((x, values) -> means.put(x, StatUtils.mean(unboxed(values))));
        return new Track(
                indices.stream().mapToDouble(condition::get).sorted().toArray(),
                unboxed(grouped.values().stream().flatMap(List::stream).toList()),
                means);
    }

    private static double[] unboxed(Collection<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** The samples that were followed along the condition; or all points as one, if each sample was measured once. */
    private Map<String, Track> followed() {
        Map<String, Track> followed = new LinkedHashMap<>(tracks);
        followed.values().removeIf(track -> track.means.size() < 2);
        return followed.isEmpty() && pooled.means.size() > 1 ? Map.of("", pooled) : followed;
    }

    /**
     * Mean and spread at each value of the condition. Every sample whose range holds that value counts once, interpolated
     * if need be. Values of different samples that were clearly meant to be the same, as two channels' temperatures are,
     * make one level. With one sample, its repeated points are the replicates.
     */
    public List<Level> levels() {
        List<Level> levels = new ArrayList<>();
        List<NavigableSet<Double>> steps = tracks.values().stream()
                .map(track -> track.means.navigableKeySet())
                .toList();
        int from = 0;
        for (List<Double> alike : Levels.meant(steps, condition.unit())) {
            int to = from;
            while (to < pooled.x.length && pooled.x[to] <= alike.getLast()) {
                to++;
            }
            double x = alike.size() == 1 ? alike.getFirst() : StatUtils.mean(pooled.x, from, to - from);
            double[] values = tracks.size() == 1
                    ? Arrays.copyOfRange(pooled.y, from, to)
                    : tracks.values().stream()
                            .mapToDouble(track -> track.within(alike.getFirst(), alike.getLast())
                                    .orElseGet(() -> track.at(x)))
                            .filter(Double::isFinite)
                            .toArray();
            levels.add(new Level(x, StatUtils.mean(values), deviation(values), values.length));
            from = to;
        }
        return levels;
    }

    private static double deviation(double[] values) {
        return values.length > 1 ? Math.sqrt(StatUtils.variance(values)) : Double.NaN;
    }

    /** Each point's relative change, y/y₁ − 1, from its sample's value at the lowest condition. */
    public Variable changeFromFirst() {
        Map<String, Track> followed = followed();
        double[] change = new double[quantity.size()];
        Arrays.setAll(change, i -> {
            Track track = followed.getOrDefault(samples.get(i), followed.get(""));
            return track == null ? Double.NaN : relative(quantity.get(i), track);
        });
        return Variable.of(quantity.key() + "_change", "Change of " + quantity.label(), Unit.NONE, change);
    }

    private static double relative(double value, Track track) {
        double first = track.means.firstEntry().getValue();
        return first == 0 ? Double.NaN : value / first - 1;
    }

    /** The relative change from a sample's lowest condition to its highest: the samples' mean and its standard error. */
    public Value.Quantity change() {
        return overSamples(
                Unit.NONE, track -> Value.of(relative(track.means.lastEntry().getValue(), track), Unit.NONE));
    }

    /** The slope of a straight line. With replicates it is the mean of their own slopes, and its error is their scatter's. */
    public Value.Quantity slope() {
        String per = condition.unit().id();
        String top = quantity.unit().id();
        Unit unit = per.isEmpty()
                ? quantity.unit()
                : new Unit((top.isEmpty() ? "1" : top) + "/" + (per.matches(".*[*/].*") ? "(" + per + ")" : per));
        return overSamples(unit, track -> {
            PolynomialFit line = PolynomialFit.line(track.x, track.y);
            return Value.of(line.coefficient(1), unit, line.stderr(1));
        });
    }

    /** Each sample's Arrhenius fit, for a condition in kelvin and a positive quantity. */
    public Map<String, Arrhenius> arrhenius(Arrhenius.Law law) {
        Map<String, Arrhenius> fits = new LinkedHashMap<>();
        followed().forEach((sample, track) -> fits.put(sample, Arrhenius.fit(track.x, track.y, law)));
        return fits;
    }

    /** The activation energy, over replicates as for {@link #slope()}. */
    public Value.Quantity activationEnergy(Arrhenius.Law law) {
        return overSamples(
                Unit.ELECTRONVOLT, track -> Arrhenius.fit(track.x, track.y, law).energy());
    }

    private Value.Quantity overSamples(Unit unit, Function<Track, Value.Quantity> measure) {
        List<Value.Quantity> each = followed().values().stream().map(measure).toList();
        if (each.size() == 1) {
            return each.getFirst();
        }
        double[] values = each.stream().mapToDouble(Value.Quantity::value).toArray();
        return Value.of(StatUtils.mean(values), unit, deviation(values) / Math.sqrt(values.length));
    }

    /** Each sample's points; with replicates also their mean, in a band of one standard deviation. */
    public Plot plot() {
        List<Series> series = new ArrayList<>();
        List<Level> levels = levels();
        List<Level> replicated =
                levels.stream().filter(level -> level.count > 1).toList();
        if (replicated.size() > 1) {
            double[] x = column(replicated, Level::condition);
            series.add(Series.band(
                    "Mean ± 1 SD",
                    x,
                    column(replicated, level -> level.mean - level.deviation),
                    column(replicated, level -> level.mean + level.deviation)));
            series.add(Series.line("Mean ± 1 SD", x, column(replicated, Level::mean)));
        }
        Map<String, Track> shown = tracks.size() > MOST_NAMED ? Map.of("", pooled) : tracks;
        shown.forEach((sample, track) ->
                series.add(Series.points(sample.isEmpty() ? quantity.label() : sample, track.x, track.y)));
        double lowest = DoubleStream.of(pooled.y).min().orElse(0);
        boolean wide = lowest > 0 && StatUtils.max(pooled.y) > 100 * lowest;
        return Plot.of(
                "trend-" + quantity.key(),
                quantity.label() + " against " + condition.label(),
                Axis.linear(condition.label(), condition.unit()),
                new Axis(quantity.label(), quantity.unit(), wide),
                series);
    }

    private static double[] column(List<Level> levels, ToDoubleFunction<Level> value) {
        return levels.stream().mapToDouble(value).toArray();
    }
}
