package org.argand.fitting.internal.anatomy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.argand.circuit.Circuit;
import org.argand.circuit.EffectiveCapacitance;
import org.argand.circuit.Node;
import org.argand.core.circuit.SampleKind.Role;

/**
 * One or two elements that together mean something, such as an arc. Its quantities are functions of all the circuit's
 * values, so that their errors can be derived; one that the part does not have is NaN.
 *
 * @param elements a resistor, if there is one, comes first
 * @param depth in how many other parts it lies
 */
public record PhysicalPart(Role role, Circuit circuit, List<Node.Element> elements, int depth) {
    /** Diffusion that ends in a resistance, so that its curve returns to the real axis. */
    private static final Set<String> CLOSING = Set.of("Ws", "Wsa", "G");

    /** ωτ at the top of the curve of tanh(x)/x. */
    private static final double FINITE_DIFFUSION_PEAK = 2.5406;

    private static final Set<String> WITHOUT_RESISTANCE = Set.of("C", "CPE", "W");

    /** The parts in falling order of their {@link #frequency}. */
    public static List<PhysicalPart> fastestFirst(List<PhysicalPart> parts, double[] values) {
        List<PhysicalPart> sorted = new ArrayList<>(parts);
        sorted.sort((a, b) -> Double.compare(-a.frequency(values), -b.frequency(values)));
        return Collections.unmodifiableList(sorted);
    }

    public Node.Element first() {
        return elements.getFirst();
    }

    private Node.Element last() {
        return elements.getLast();
    }

    private double value(Node.Element element, int index, double[] values) {
        return values[circuit.offset(element) + index];
    }

    /** Whether it is a process with a resistance and a frequency of its own: an arc, or diffusion that closes like one. */
    public boolean closes() {
        return role == Role.ARC || role == Role.DIFFUSION && CLOSING.contains(first().symbol());
    }

    /** Whether its impedance grows without limit as the frequency falls. */
    public boolean isTail() {
        return role == Role.BLOCKING || role == Role.DIFFUSION && !closes() || "TLMQ".equals(first().symbol());
    }

    /** In ohm. */
    public double resistance(double[] values) {
        return role == Role.LEADS || WITHOUT_RESISTANCE.contains(first().symbol())
                ? Double.NaN
                : value(first(), 0, values);
    }

    /** The exponent of its constant-phase behaviour: 1 for a capacitor. */
    public double exponent(double[] values) {
        return switch (last().symbol()) {
            case "CPE", "La" -> value(last(), 1, values);
            case "Zarc", "HN", "TLMQ", "Woa", "Wsa" -> value(last(), 2, values);
            case "C", "K" -> 1;
            default -> Double.NaN;
        };
    }

    /** In hertz: where an arc by itself peaks, or where any other part bends. */
    public double frequency(double[] values) {
        double resistance = Math.abs(value(first(), 0, values));
        double omega = switch (last().symbol()) {
            case "C", "CPE" ->
                elements.size() == 1
                        ? Double.NaN
                        : Math.pow(resistance * Math.abs(value(last(), 0, values)), -1 / exponent(values));
            case "L" -> elements.size() == 1 ? Double.NaN : resistance / Math.abs(value(last(), 0, values));
            case "TLMQ" -> Math.pow(resistance * value(last(), 1, values), -1 / exponent(values));
            case "Ws", "Wsa" -> FINITE_DIFFUSION_PEAK / value(last(), 1, values);
            case "G" -> Math.sqrt(3) / value(last(), 1, values);
            case "HN" -> skew(exponent(values), value(last(), 3, values)) / value(last(), 1, values);
            case "K", "Zarc", "Wo", "Woa", "Wsph", "Wcyl" -> 1 / value(last(), 1, values);
            default -> Double.NaN;
        };
        return omega / (2 * Math.PI);
    }

    /** ωτ at the peak of a Havriliak-Negami arc. */
    private static double skew(double alpha, double beta) {
        double angle = Math.PI * alpha / (2 + 2 * beta);
        return Math.pow(Math.sin(angle) / Math.sin(angle * beta), 1 / alpha);
    }

    /** In farad. For an arc it is the capacitor that would peak at the same frequency. A lone CPE has none. */
    public double capacitance(double[] values) {
        if (role == Role.ARC) {
            double size = 1 / (2 * Math.PI * frequency(values) * resistance(values));
            return Math.copySign(size, value(last(), 0, values));
        }
        return switch (first().symbol()) {
            case "C" -> value(first(), 0, values);
            case "Wo" -> value(first(), 1, values) / resistance(values);
            case "TLMQ" ->
                EffectiveCapacitance.hsuMansfeld(value(first(), 1, values), exponent(values), resistance(values));
            default -> Double.NaN;
        };
    }

    /** In henry. That of a fractional inductor depends on the frequency. */
    public double inductance(double[] values, double frequencyHz) {
        return switch (last().symbol()) {
            case "L" -> value(last(), 0, values);
            case "La" -> value(last(), 0, values) * Math.pow(2 * Math.PI * frequencyHz, exponent(values) - 1);
            default -> Double.NaN;
        };
    }

    public int parameters() {
        return elements.stream()
                .mapToInt(element -> element.type().parameters().size())
                .sum();
    }
}
