package org.argand.battery.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * RC chains over state of charge and temperature. Between them, each ln R and ln τ follows straight lines in the charge,
 * and then in 1/T, which is exact for an Arrhenius law. Past the ends the last value holds.
 *
 * @param isotherms from cold to warm; each has its points from empty to full, and they need not match the others'
 */
record RcTable(List<List<Point>> isotherms) {
    /** Temperatures this close, in kelvin, are one; and so are states of charge this close. */
    private static final double SAME_TEMPERATURE = 2.5;

    private static final double SAME_CHARGE = 0.004;

    record Point(double soc, double temperatureK, RcChain chain) {}

    /** Sorts the points. Those at the same charge and temperature become their geometric mean. */
    static RcTable of(List<Point> points) {
        List<List<Point>> isotherms = new ArrayList<>();
        for (List<Point> isotherm : clusters(points, Point::temperatureK, SAME_TEMPERATURE)) {
            double temperature = mean(isotherm, Point::temperatureK);
            isotherms.add(clusters(isotherm, Point::soc, SAME_CHARGE).stream()
                    .map(same -> new Point(
                            mean(same, Point::soc),
                            temperature,
                            chain(same.getFirst(), k -> mean(same, point -> logarithm(point, k)))))
                    .toList());
        }
        return new RcTable(isotherms);
    }

    private static List<List<Point>> clusters(List<Point> points, ToDoubleFunction<Point> key, double width) {
        List<List<Point>> clusters = new ArrayList<>();
        for (Point point :
                points.stream().sorted(Comparator.comparingDouble(key)).toList()) {
            if (clusters.isEmpty()
                    || key.applyAsDouble(point)
                                    - key.applyAsDouble(clusters.getLast().getFirst())
                            > width) {
                clusters.add(new ArrayList<>());
            }
            clusters.getLast().add(point);
        }
        return clusters;
    }

    private static double mean(List<Point> points, ToDoubleFunction<Point> value) {
        return points.stream().mapToDouble(value).average().orElseThrow();
    }

    static double logarithm(Point point, int value) {
        return Math.log(point.chain.values()[value]);
    }

    private static RcChain chain(Point like, IntToDoubleFunction logarithm) {
        double[] values = new double[like.chain.values().length];
        Arrays.setAll(values, k -> Math.exp(logarithm.applyAsDouble(k)));
        return new RcChain(values);
    }

    List<Point> points() {
        return isotherms.stream().flatMap(List::stream).toList();
    }

    /** −1/T of each isotherm, which rises with it. */
    double[] coldness() {
        return isotherms.stream()
                .mapToDouble(isotherm -> -1 / isotherm.getFirst().temperatureK)
                .toArray();
    }

    RcChain at(double soc, double temperatureK) {
        return chain(
                isotherms.getFirst().getFirst(),
                k -> along(coldness(), -1 / temperatureK, t -> {
                    List<Point> isotherm = isotherms.get(t);
                    return along(
                            isotherm.stream().mapToDouble(Point::soc).toArray(),
                            soc,
                            i -> logarithm(isotherm.get(i), k));
                }));
    }

    /** What interpolation would give at a measured point if that point were missing; nothing at the end of an isotherm. */
    Optional<RcChain> fromNeighbours(double soc, double temperatureK) {
        List<Point> isotherm = Collections.min(
                isotherms, Comparator.comparingDouble(one -> Math.abs(one.getFirst().temperatureK - temperatureK)));
        RcTable others = new RcTable(List.of(isotherm.stream()
                .filter(point -> Math.abs(point.soc - soc) > SAME_CHARGE)
                .toList()));
        return others.points().size() > 1 && others.covers(soc, temperatureK)
                ? Optional.of(others.at(soc, temperatureK))
                : Optional.empty();
    }

    /** Whether the isotherms that {@link #at} draws on were all measured that far. */
    boolean covers(double soc, double temperatureK) {
        double coldest = isotherms.getFirst().getFirst().temperatureK;
        double warmest = isotherms.getLast().getFirst().temperatureK;
        double missing = along(
                coldness(),
                -1 / temperatureK,
                t -> soc < isotherms.get(t).getFirst().soc - SAME_CHARGE
                                || soc > isotherms.get(t).getLast().soc + SAME_CHARGE
                        ? 1
                        : 0);
        return missing < 0.1 && temperatureK > coldest - SAME_TEMPERATURE && temperatureK < warmest + SAME_TEMPERATURE;
    }

    /** Straight lines through rising nodes, as a sum of ramps: the form that the netlist has too. */
    private static double along(double[] nodes, double x, IntToDoubleFunction value) {
        double sum = value.applyAsDouble(0);
        for (int i = 1; i < nodes.length; i++) {
            sum += (value.applyAsDouble(i) - value.applyAsDouble(i - 1))
                    * Math.clamp((x - nodes[i - 1]) / (nodes[i] - nodes[i - 1]), 0, 1);
        }
        return sum;
    }
}
