package org.argand.fitting.internal.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.argand.circuit.Circuit;
import org.argand.circuit.Evaluator;
import org.argand.circuit.Node;
import org.argand.core.Unit;
import org.argand.core.circuit.Parameter;
import org.argand.fitting.internal.solve.FitVariable;
import org.jspecify.annotations.Nullable;

/**
 * Random start values that suit the data and the circuit's structure.
 *
 * <p>An element can only be seen where its impedance is comparable with the measured one. So each part is put at a random
 * measured frequency, with about the modulus measured there. The branches of a parallel group mostly meet at one
 * frequency, which makes an arc; the members of a series go their own ways. A member of the outermost series is then
 * shrunk until it nowhere exceeds the data, and a branch of an outermost parallel group is grown likewise.
 */
public final class Starts {
    /** An outermost member as a circuit by itself. */
    private record Alone(Evaluator evaluator, int offset, double[] values) {}

    private final Circuit circuit;
    private final List<FitVariable> variables;
    private final Target target;
    private final RandomGenerator random;
    private final double[] modulus;
    private final Node[] members;
    private final @Nullable Alone[] alone;
    private final boolean parallel;

    /** Starts with the signs that the circuit itself allows. */
    public Starts(Circuit circuit, Target target, RandomGenerator random) {
        this(Rules.of(circuit), target, random);
    }

    /** Starts with the signs that the rules allow. */
    public Starts(Rules rules, Target target, RandomGenerator random) {
        circuit = rules.circuit();
        variables = rules.variables();
        this.target = target;
        this.random = random;
        modulus = new double[target.size()];
        Arrays.setAll(modulus, target.spectrum::modulus);
        Node root = circuit.root();
        parallel = root instanceof Node.Parallel;
        members = root instanceof Node.Element
                ? new Node[] {root}
                : root.children().toArray(new Node[0]);
        alone = new Alone[members.length];
    }

    /** Values for the whole circuit. Its outermost members are spread over the measured range in a random order. */
    public double[] draw() {
        double[] values = new double[circuit.parameters().size()];
        List<Integer> order = new ArrayList<>();
        int groups = 0;
        for (Node member : members) {
            if (!isPlain(member)) {
                order.add(random.nextInt(groups + 1), groups);
                groups++;
            }
        }
        for (int k = 0; k < members.length; k++) {
            double position = random.nextDouble();
            placeMember(k, isPlain(members[k]) ? position : (order.removeLast() + position) / groups, values);
        }
        return values;
    }

    /** Replaces the values of one of the circuit's own nodes. */
    public void redraw(Node part, double[] values) {
        for (int k = 0; k < members.length; k++) {
            if (members[k] == part) {
                placeMember(k, random.nextDouble(), values);
                return;
            }
        }
        placeAnywhere(part, values);
    }

    /** Gives every element of a part about this modulus at this angular frequency. */
    public void put(Node part, double omega, double size, double[] values) {
        Parts.elements(part).forEach(element -> put(element, omega, size, values, random));
    }

    private void put(Node.Element element, double omega, double size, double[] values, RandomGenerator chance) {
        double[] own = Placement.of(element.type(), omega, size, chance);
        List<Parameter> declared = element.type().parameters();
        int offset = circuit.offset(element);
        for (int k = 0; k < own.length; k++) {
            double value =
                    Math.clamp(own[k], declared.get(k).min(), declared.get(k).max());
            FitVariable variable = variables.get(offset + k);
            boolean turned = variable.hasEitherSign()
                    ? chance.nextBoolean()
                    : variable.magnitude() && variable.limits().min() < 0 && value > 0;
            values[offset + k] = turned ? -value : value;
        }
    }

    /** An element of one parameter has no frequency of its own. */
    private static boolean isPlain(Node node) {
        return node instanceof Node.Element element
                && node.children().isEmpty()
                && element.type().parameters().size() == 1;
    }

    private void placeMember(int k, double position, double[] values) {
        Node member = members[k];
        int point = (int) (position * target.size());
        double size = modulus[point] * spread(parallel ? 0 : -1.5, parallel ? 1.5 : 0.5);
        long seed = random.nextLong();
        place(member, target.omega[point], size, 1, values, new SplittableRandom(seed));
        Alone part = alone[k];
        if (part == null) {
            Circuit own = Circuit.of(member);
            part = new Alone(
                    new Evaluator(own, target.omega),
                    Parts.offset(circuit, member),
                    new double[own.parameters().size()]);
            alone[k] = part;
        }
        double[] own = part.values;
        System.arraycopy(values, part.offset, own, 0, own.length);
        Evaluator evaluator = part.evaluator;
        evaluator.evaluate(own);
        double excess = excess(evaluator.real(), evaluator.imaginary());
        if (excess > 1 && Double.isFinite(excess)) {
            double factor = Math.sqrt(excess) * spread(0, 1);
            place(
                    member,
                    target.omega[point],
                    size,
                    parallel ? factor : 1 / factor,
                    values,
                    new SplittableRandom(seed));
        }
    }

    /** The largest square of the factor by which a member goes beyond the data. */
    private double excess(double[] re, double[] im) {
        double most = 0;
        for (int i = 0; i < modulus.length; i++) {
            double ratio = (re[i] * re[i] + im[i] * im[i]) / (modulus[i] * modulus[i]);
            double excess = parallel ? 1 / ratio : ratio;
            most = excess > most ? excess : most;
        }
        return most;
    }

    private double spread(double fromLog, double toLog) {
        return Math.exp(random.nextDouble(fromLog, toLog));
    }

    private void placeAnywhere(Node node, double[] values) {
        int point = random.nextInt(target.size());
        place(node, target.omega[point], modulus[point] * spread(-2, 2), 1, values, random);
    }

    /** With the same chances, another {@code scale} gives the same part with its impedance scaled. */
    private void place(Node node, double omega, double size, double scale, double[] values, RandomGenerator chance) {
        if (node instanceof Node.Element element) {
            put(element, omega, size * scale, values, chance);
        }
        List<Node> children = node.children();
        for (int k = 0; k < children.size(); k++) {
            Node child = children.get(k);
            double staying =
                    node instanceof Node.Parallel ? (children.size() == 2 ? 0.9 : 0.6) : isResistive(child) ? 0.8 : 0.2;
            if (chance.nextDouble() < staying) {
                place(child, omega, size * Math.exp(chance.nextDouble(-0.3, 0.3)), scale, values, chance);
            } else {
                int point = chance.nextInt(target.size());
                double elsewhere = modulus[point] * Math.exp(chance.nextDouble(-1.5, 1));
                place(child, target.omega[point], elsewhere, scale, values, chance);
            }
        }
    }

    private static boolean isResistive(Node node) {
        return isPlain(node)
                && node instanceof Node.Element element
                && element.type().parameters().getFirst().unit().equals(Unit.OHM);
    }
}
