package org.argand.fitting.internal.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.circuit.Evaluator;
import org.argand.circuit.Node;
import org.argand.core.Unit;
import org.argand.fitting.internal.solve.Coordinates;

/**
 * Puts like members of a group in order, the fastest first. They can exchange their values without changing the
 * impedance, so a fit alone leaves their names to chance. Members that the user has told apart, by fixing, limiting or
 * tying a parameter of one, stay as they are. It is used by one thread at a time.
 */
public final class ArcOrder {
    /** From 1e-14 to 1e16 rad/s, three a decade. */
    private static final int POINTS = 91;

    private static final double LOG_STEP = Math.log(10) / 3;
    private static final double LOG_LOWEST = Math.log(1e-14);

    private static final double[] OMEGA = IntStream.range(0, POINTS)
            .mapToDouble(i -> Math.exp(LOG_LOWEST + i * LOG_STEP))
            .toArray();

    /** Members trade places if that lowers their unlikeness by this much, a factor of 2 in one value. */
    private static final double CLEARLY = 0.7;
    /** Values a factor of e¹⁰ apart have nothing in common. */
    private static final double UNRELATED = 10;
    /** An exponent varies far less than a magnitude does, so its change counts more. */
    private static final double EXPONENT_WEIGHT = 4;

    /** Up to this |ln ω|, and from this exponent, nearly all the turning of an arc's phase lies within the frequencies. */
    private static final double WELL_INSIDE = 20;

    private static final double LEAST_EXPONENT = 0.4;

    /** @param parameters in the order of the shape's text */
    private record Member(Node node, String shape, int[] parameters) {}

    private final Circuit circuit;
    private final List<List<Member>> families = new ArrayList<>();
    private final Map<Node, Evaluator> evaluators = new IdentityHashMap<>();

    public ArcOrder(Circuit circuit, Coordinates coordinates) {
        this.circuit = circuit;
        for (Node group : Parts.all(circuit.root()).reversed()) {
            if (!(group instanceof Node.Element)) {
                families.addAll(familiesIn(group, coordinates));
            }
        }
    }

    private List<List<Member>> familiesIn(Node group, Coordinates coordinates) {
        List<List<Member>> found = new ArrayList<>();
        for (Node child : group.children()) {
            Member member = new Member(child, Parts.shape(child), Parts.parameters(circuit, child));
            int family = 0;
            while (family < found.size()
                    && !areInterchangeable(found.get(family).getFirst(), member, coordinates)) {
                family++;
            }
            if (family == found.size()) {
                found.add(new ArrayList<>());
            }
            found.get(family).add(member);
        }
        found.removeIf(family -> family.size() < 2);
        return found;
    }

    /** Ties are no obstacle if they are the same for both, as when two arcs have one exponent. */
    private static boolean areInterchangeable(Member first, Member second, Coordinates coordinates) {
        if (!first.shape.equals(second.shape)) {
            return false;
        }
        int[] exchanged = new int[coordinates.count()];
        Arrays.setAll(exchanged, i -> i);
        for (int k = 0; k < first.parameters.length; k++) {
            exchanged[first.parameters[k]] = second.parameters[k];
            exchanged[second.parameters[k]] = first.parameters[k];
        }
        return coordinates.isSymmetricUnder(exchanged);
    }

    /** The parameters of the members that can exchange their values. */
    public int[] exchangeable() {
        return families.stream()
                .flatMap(List::stream)
                .flatMapToInt(member -> Arrays.stream(member.parameters))
                .distinct()
                .toArray();
    }

    /** The same impedance, with like members in order. */
    public double[] sorted(double[] values) {
        double[] sorted = values;
        for (List<Member> family : families) {
            sorted = moved(family, sorted, bySpeed(family, sorted, speeds(family, sorted)));
        }
        return sorted.clone();
    }

    /**
     * The same impedance, with like members in the order of speed that they have in the reference. Two trade places if they then
     * resemble the reference's clearly more: their time constants have crossed.
     */
    public double[] matched(double[] values, double[] reference) {
        double[] matched = values;
        for (List<Member> family : families) {
            double[] ownSpeeds = speeds(family, matched);
            double[] referenceSpeeds = speeds(family, reference);
            int[] own = bySpeed(family, matched, ownSpeeds);
            int[] places = bySpeed(family, reference, referenceSpeeds);
            int[] from = new int[own.length];
            double[][] unlike = new double[own.length][];
            for (int a = 0; a < own.length; a++) {
                from[places[a]] = own[a];
                unlike[a] = new double[own.length];
                for (int b = 0; b < own.length; b++) {
                    unlike[a][b] = Math.abs(referenceSpeeds[a] - ownSpeeds[b])
                            + unlikeness(family.get(a), reference, family.get(b), matched);
                }
            }
            trade(from, unlike);
            matched = moved(family, matched, from);
        }
        return matched.clone();
    }

    /** Each trade lowers the sum of the unlikenesses, so this ends. */
    private static void trade(int[] from, double[][] unlike) {
        for (int a = 0; a < from.length; a++) {
            for (int b = 0; b < a; b++) {
                int first = from[a];
                int second = from[b];
                if (unlike[a][second] + unlike[b][first] < unlike[a][first] + unlike[b][second] - CLEARLY) {
                    from[a] = second;
                    from[b] = first;
                    trade(from, unlike);
                    return;
                }
            }
        }
    }

    /** The sum of the logarithms of the factors between two members' values. Squares would never let one pass another. */
    private double unlikeness(Member first, double[] firstValues, Member second, double[] secondValues) {
        double sum = 0;
        for (int k = 0; k < first.parameters.length; k++) {
            double a = firstValues[first.parameters[k]];
            double b = secondValues[second.parameters[k]];
            boolean pure = circuit.parameters().get(first.parameters[k]).unit().equals(Unit.NONE);
            double step = a == b ? 0 : a * b > 0 ? Math.abs(Math.log(a / b)) : UNRELATED;
            sum += Math.min(UNRELATED, pure ? EXPONENT_WEIGHT * step : step);
        }
        return sum;
    }

    /** The members of a family from the fastest to the slowest. */
    private static int[] bySpeed(List<Member> family, double[] values, double[] speeds) {
        int[] order = new int[speeds.length];
        for (int k = 0; k < order.length; k++) {
            double size = values[family.get(k).parameters[0]];
            int place = k;
            for (; place > 0; place--) {
                int other = order[place - 1];
                if (speeds[other] > speeds[k]
                        || speeds[other] == speeds[k] && values[family.get(other).parameters[0]] <= size) {
                    break;
                }
                order[place] = other;
            }
            order[place] = k;
        }
        return order;
    }

    private double[] speeds(List<Member> family, double[] values) {
        double[] speeds = new double[family.size()];
        for (int k = 0; k < speeds.length; k++) {
            speeds[k] = logFrequency(family.get(k), values);
        }
        return speeds;
    }

    /** A copy in which each member has the values of the one given for its place. */
    private static double[] moved(List<Member> family, double[] values, int[] from) {
        double[] moved = values.clone();
        for (int place = 0; place < from.length; place++) {
            int[] source = family.get(from[place]).parameters;
            for (int k = 0; k < source.length; k++) {
                moved[family.get(place).parameters[k]] = values[source[k]];
            }
        }
        return moved;
    }

    private double logFrequency(Member member, double[] values) {
        int[] own = member.parameters;
        if (Parts.isArc(member.shape)) {
            double exponent = own.length == 3 ? values[own[1]] : 1;
            double apex = -Math.log(values[own[0]] * values[own[own.length - 1]]) / exponent;
            if (Math.abs(apex) < WELL_INSIDE && exponent >= LEAST_EXPONENT) {
                return apex;
            }
        }
        Evaluator alone = evaluators.computeIfAbsent(member.node, node -> new Evaluator(Circuit.of(node), OMEGA));
        return logFrequency(alone, Arrays.copyOfRange(values, Parts.offset(circuit, member.node), values.length));
    }

    /** The mean of ln ω over the turning of a circuit's phase: −ln τ for R ‖ C, R ‖ CPE or R–C; 0 if it does not turn. */
    public static double logFrequency(Circuit part, double[] values) {
        return logFrequency(new Evaluator(part, OMEGA), values);
    }

    private static double logFrequency(Evaluator evaluator, double[] values) {
        evaluator.evaluate(values);
        double turned = 0;
        double moment = 0;
        double previous = Double.NaN;
        for (int i = 0; i < POINTS; i++) {
            double phase = Math.atan2(evaluator.imaginary()[i], evaluator.real()[i]);
            double turn = Math.abs(phase - previous);
            if (turn > 1e-12) {
                turned += turn;
                moment += turn * (LOG_LOWEST + (i - 0.5) * LOG_STEP);
            }
            previous = phase;
        }
        return turned > 0 ? moment / turned : 0;
    }
}
