package org.argand.fitting.internal.suggest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.circuit.Circuit;
import org.argand.circuit.Node;
import org.argand.core.circuit.CircuitElement;
import org.argand.fitting.internal.spectrum.ArcOrder;
import org.argand.fitting.internal.spectrum.Parts;
import org.jspecify.annotations.Nullable;

/**
 * A circuit without names that carries its values, so that it can be cut and joined and still remember its last fit.
 * Parts are told apart by identity, so one that is to be cut must not hold the same object twice.
 */
final class Topology {
    private static final String SERIES = "-";
    private static final String PARALLEL = "p";
    /** The order in which members are written; 5 is for groups and for elements that are not listed. */
    private static final Map<String, Integer> SERIES_RANK =
            Map.of("L", 0, "La", 0, "R", 1, "TLMQ", 6, "W", 6, "Ws", 6, "Wo", 6, "CPE", 7, "C", 8);

    private static final Map<String, Integer> PARALLEL_RANK = Map.of("R", 0, "L", 6, "CPE", 7, "C", 8);

    private static final Map<String, String> IDEAL = Map.of("CPE", "C", "La", "L");

    private final String symbol;
    private final @Nullable CircuitElement type;
    private final double[] values;
    private final List<Topology> children;
    private final boolean negative;
    private final String shape;
    private final int parameters;

    private Topology(String symbol, @Nullable CircuitElement type, double[] values, List<Topology> children) {
        this(symbol, type, values, children, false);
    }

    private Topology(
            String symbol, @Nullable CircuitElement type, double[] values, List<Topology> children, boolean negative) {
        this.negative = negative;
        this.symbol = symbol;
        this.type = type;
        this.values = values;
        this.children = children;
        int count = values.length;
        for (Topology child : children) {
            count += child.parameters;
        }
        parameters = count;
        Stream<String> inner = children.stream().map(Topology::shape);
        shape = children.isEmpty()
                ? symbol + (negative ? "<0" : "")
                : (type == null ? inner.sorted() : inner).collect(Collectors.joining(",", symbol + "(", ")"));
    }

    /** An element that has no values yet. */
    static Topology element(String symbol, CircuitElement type) {
        double[] unknown = new double[type.parameters().size()];
        Arrays.fill(unknown, Double.NaN);
        return new Topology(symbol, type, unknown, List.of());
    }

    /** A series or parallel group. One inside another of its kind is dissolved, and a group of one is that one. */
    static Topology group(boolean parallel, List<Topology> members) {
        String symbol = parallel ? PARALLEL : SERIES;
        List<Topology> flat = new ArrayList<>();
        members.forEach(member -> flat.addAll(member.symbol.equals(symbol) ? member.children : List.of(member)));
        return flat.size() == 1 ? flat.getFirst() : new Topology(symbol, null, new double[0], flat);
    }

    static Topology of(Circuit circuit, double[] values) {
        return of(circuit.root(), circuit, values);
    }

    private static Topology of(Node node, Circuit circuit, double[] values) {
        List<Topology> children = node.children().stream()
                .map(child -> of(child, circuit, values))
                .toList();
        if (node instanceof Node.Element element) {
            int from = circuit.offset(element);
            double[] own = Arrays.copyOfRange(
                    values, from, from + element.type().parameters().size());
            boolean negative =
                    own.length > 0 && (own[0] < 0 || circuit.preset(from).max() <= 0);
            return new Topology(element.symbol(), element.type(), own, children, negative);
        }
        return group(node instanceof Node.Parallel, children);
    }

    /** Text that is the same for sketches which differ only in values and in the order of a group's members. */
    String shape() {
        return shape;
    }

    List<Topology> children() {
        return children;
    }

    boolean isGroup() {
        return type == null;
    }

    boolean isParallel() {
        return PARALLEL.equals(symbol);
    }

    boolean hasSeriesResistor() {
        return SERIES.equals(symbol) && children.stream().anyMatch(child -> "R".equals(child.symbol));
    }

    /** Without the inductors, and the pairs R ‖ L, of the outermost series; unless nothing else is there. */
    Topology withoutLeads() {
        List<Topology> body = children.stream()
                .filter(child -> !Set.of("L", "La", "p(L,R)").contains(child.shape))
                .toList();
        return !SERIES.equals(symbol) || body.isEmpty() || body.size() == children.size() ? this : group(false, body);
    }

    /** With each CPE and fractional inductor whose exponent has reached 1 as the ideal element that it then is. */
    Topology idealised(Map<String, CircuitElement> elements) {
        String ideal = IDEAL.getOrDefault(symbol, "");
        CircuitElement element = elements.get(ideal);
        if (element != null && values[1] > 1 - 1e-6) {
            return new Topology(ideal, element, new double[] {values[0]}, List.of(), negative);
        }
        return with(children.stream().map(child -> child.idealised(elements)).toList());
    }

    /** The names, in a circuit of this form, of the magnitudes that are to be negative. */
    List<String> negatives(Circuit circuit) {
        List<Node.Element> elements = Parts.elements(circuit.root());
        List<Topology> own = parts().stream().filter(part -> !part.isGroup()).toList();
        return IntStream.range(0, own.size())
                .filter(k -> own.get(k).negative)
                .mapToObj(k -> circuit.parameters()
                        .get(circuit.offset(elements.get(k)))
                        .name())
                .toList();
    }

    /** With the resistance of its last arc negative. */
    Topology negated() {
        Topology last = parts().stream()
                .filter(part -> Set.of("R", "Zarc").contains(part.symbol))
                .toList()
                .getLast();
        return replacing(last, new Topology(last.symbol, last.type, last.values, List.of(), true));
    }

    /** Whether it is a capacitor with relaxing branches, and perhaps a leak, beside it. */
    boolean isDielectric() {
        return isParallel()
                && children.stream()
                        .allMatch(
                                branch -> Set.of("C", "R", "-(C,R)", "-(CPE,R)").contains(branch.shape));
    }

    boolean hasNegative() {
        return shape.contains("<0");
    }

    /** This part and all inside it, parents first: the order of {@link Parts#all}. */
    List<Topology> parts() {
        return addParts(new ArrayList<>());
    }

    private List<Topology> addParts(List<Topology> parts) {
        parts.add(this);
        children.forEach(child -> child.addParts(parts));
        return parts;
    }

    /** In the order of the circuit's parameters; NaN where there is none yet. */
    double[] values() {
        return parts().stream()
                .flatMapToDouble(part -> Arrays.stream(part.values))
                .toArray();
    }

    int parameters() {
        return parameters;
    }

    int depth() {
        return 1 + children.stream().mapToInt(Topology::depth).max().orElse(0);
    }

    String symbol() {
        return symbol;
    }

    /** This sketch with one of its parts replaced. */
    Topology replacing(Topology part, Topology replacement) {
        if (this == part) {
            return replacement;
        }
        return with(children.stream()
                .map(child -> child.replacing(part, replacement))
                .toList());
    }

    private Topology with(List<Topology> others) {
        if (others.equals(children)) {
            return this;
        }
        return isGroup() ? group(isParallel(), others) : new Topology(symbol, type, values, others);
    }

    /** The same circuit as people write it: leads first, then the arcs from fast to slow, then the tail. */
    Topology tidied() {
        List<Topology> members =
                new ArrayList<>(children.stream().map(Topology::tidied).toList());
        if (isGroup()) {
            Map<String, Integer> ranks = isParallel() ? PARALLEL_RANK : SERIES_RANK;
            members.sort(Comparator.<Topology>comparingInt(member -> ranks.getOrDefault(member.symbol, 5))
                    .thenComparingDouble(member -> -ArcOrder.logFrequency(member.circuit(), member.values())));
        }
        return with(members);
    }

    /** Elements are numbered from 1 by kind, but for a resistor or inductor in the outermost series, which is 0. */
    Circuit circuit() {
        return Circuit.of(node(new HashMap<>(), !isParallel()));
    }

    private Node node(Map<String, Integer> counts, boolean outermost) {
        CircuitElement element = type;
        boolean lead =
                outermost && Set.of("R", "L", "La").contains(symbol) && counts.putIfAbsent(symbol + 0, 0) == null;
        String name = symbol + (lead ? 0 : counts.merge(symbol, 1, Integer::sum));
        List<Node> nodes = new ArrayList<>();
        children.forEach(child -> nodes.add(child.node(counts, outermost && SERIES.equals(symbol))));
        if (element != null) {
            return new Node.Element(symbol, name, element, nodes);
        }
        return isParallel() ? new Node.Parallel(nodes) : new Node.Series(nodes);
    }
}
