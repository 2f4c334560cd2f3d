package org.argand.fitting.internal.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.circuit.Evaluator;
import org.argand.circuit.Node;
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

    private record Member(Node node, int[] parameters) {}

    private final Circuit circuit;
    private final List<List<Member>> families = new ArrayList<>();
    private final Map<Node, Evaluator> evaluators = new IdentityHashMap<>();

    public ArcOrder(Circuit circuit, Coordinates coordinates) {
        this.circuit = circuit;
        for (Node group : Parts.all(circuit.root()).reversed()) {
            Map<String, List<List<Member>>> byShape = new LinkedHashMap<>();
            for (Node child : group instanceof Node.Element ? List.<Node>of() : group.children()) {
                Member member =
                        new Member(child, Parts.parameters(circuit, child).toArray());
                List<List<Member>> alike = byShape.computeIfAbsent(Parts.shape(child), shape -> new ArrayList<>());
                alike.stream()
                        .filter(family -> areInterchangeable(family.getFirst(), member, coordinates))
                        .findFirst()
                        .ifPresentOrElse(
                                family -> family.add(member), () -> alike.add(new ArrayList<>(List.of(member))));
            }
            byShape.values().forEach(families::addAll);
        }
        families.removeIf(family -> family.size() < 2);
    }

    /** Ties are no obstacle if they are the same for both, as when two arcs have one exponent. */
    private static boolean areInterchangeable(Member first, Member second, Coordinates coordinates) {
        int[] exchanged = IntStream.range(0, coordinates.count()).toArray();
        for (int k = 0; k < first.parameters.length; k++) {
            exchanged[first.parameters[k]] = second.parameters[k];
            exchanged[second.parameters[k]] = first.parameters[k];
        }
        return coordinates.isSymmetricUnder(exchanged);
    }

    /** The same impedance, with like members in order. */
    public double[] sorted(double[] values) {
        double[] sorted = values.clone();
        for (List<Member> family : families) {
            double[] before = sorted.clone();
            double[] speeds = family.stream()
                    .mapToDouble(member -> logFrequency(member.node, before))
                    .toArray();
            List<Integer> order = IntStream.range(0, speeds.length)
                    .boxed()
                    .sorted(Comparator.<Integer>comparingDouble(k -> -speeds[k])
                            .thenComparingDouble(k -> before[family.get(k).parameters[0]]))
                    .toList();
            for (int place = 0; place < speeds.length; place++) {
                int[] from = family.get(order.get(place)).parameters;
                for (int k = 0; k < from.length; k++) {
                    sorted[family.get(place).parameters[k]] = before[from[k]];
                }
            }
        }
        return sorted;
    }

    private double logFrequency(Node part, double[] values) {
        Evaluator alone = evaluators.computeIfAbsent(part, node -> new Evaluator(Circuit.of(node), OMEGA));
        return logFrequency(alone, Arrays.copyOfRange(values, Parts.offset(circuit, part), values.length));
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
