package org.argand.fitting.internal.anatomy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.argand.circuit.Circuit;
import org.argand.circuit.Node;
import org.argand.core.circuit.SampleKind.Role;
import org.argand.fitting.internal.spectrum.Parts;

/**
 * A circuit read as physical parts: leads, series resistance, arcs, diffusion and so on. A few readings depend on the
 * values: R ‖ L is a lead if it is faster than every arc, and a loop if not.
 *
 * @param parts in the order of the circuit's text
 * @param unexplained the elements that belong to no part
 * @param regular whether each arc has at most one part behind its resistor
 */
public record Anatomy(List<PhysicalPart> parts, List<Node.Element> unexplained, boolean regular) {
    private static final Set<String> DIFFUSION = Set.of("W", "Wo", "Ws", "Woa", "Wsa", "Wsph", "Wcyl", "G");
    private static final Set<String> CAPACITORS = Set.of("C", "CPE");
    private static final Set<String> INDUCTORS = Set.of("L", "La");

    /** A CPE in series with an exponent under this stands for diffusion, and one above it for a blocking surface. */
    static final double BLOCKING_EXPONENT = 0.7;

    /** Cables and a cell's holder have no more than this. */
    private static final double MOST_STRAY_FARAD = 2e-9;

    private static final double FAR_ABOVE = 3;
    private static final int MOST_ARCS = 4;

    /**
     * Reads a circuit.
     *
     * @param values NaN where there is none yet; the commoner reading is then taken
     * @param topHz the highest frequency measured
     */
    public static Anatomy of(Circuit circuit, double[] values, double topHz) {
        Reader reader = new Reader(circuit, values, topHz);
        reader.chain(members(circuit.root()), 0);
        List<Node.Element> unexplained = new ArrayList<>(Parts.elements(circuit.root()));
        Set<String> explained = new HashSet<>();
        for (PhysicalPart part : reader.parts) {
            for (Node.Element element : part.elements()) {
                explained.add(element.name());
            }
        }
        unexplained.removeIf(element ->
                explained.contains(element.name()) || !element.children().isEmpty());
        return new Anatomy(reader.byValues(), unexplained, reader.regular);
    }

    private static List<Node> members(Node node) {
        return node instanceof Node.Series ? node.children() : List.of(node);
    }

    public List<PhysicalPart> with(Role role) {
        List<PhysicalPart> found = new ArrayList<>();
        for (PhysicalPart part : parts) {
            if (part.role() == role) {
                found.add(part);
            }
        }
        return found;
    }

    public int count(Role role) {
        return with(role).size();
    }

    /** The arcs from the fastest to the slowest. */
    public List<PhysicalPart> arcs(double[] values) {
        return PhysicalPart.fastestFirst(with(Role.ARC), values);
    }

    /** Whether an arc lies inside another. */
    public boolean isNested() {
        boolean nested = false;
        for (PhysicalPart arc : with(Role.ARC)) {
            nested |= arc.depth() > 0;
        }
        return nested && count(Role.PORE) == 0;
    }

    /** Whether it is a circuit of the sort that people publish: all of known parts, few of each, and nested only once. */
    public boolean isOrdinary() {
        long slow = parts.stream()
                .filter(part -> Set.of(Role.DIFFUSION, Role.BLOCKING, Role.PORE).contains(part.role()))
                .count();
        long plainLeads = with(Role.LEADS).stream()
                .filter(lead -> lead.elements().size() == 1)
                .count();
        long open = parts.stream()
                .filter(part -> part.isTail()
                        && part.depth() == 0
                        && !"C".equals(part.first().symbol()))
                .count();
        return regular
                && unexplained.isEmpty()
                && count(Role.SERIES) <= 1
                && count(Role.ARC) <= MOST_ARCS
                && with(Role.ARC).stream().allMatch(arc -> arc.depth() + count(Role.STRAY) <= 1)
                && with(Role.ARC).stream().filter(arc -> arc.depth() > 0).count() <= 1
                && plainLeads <= 1
                && with(Role.LEADS).stream()
                                .filter(lead -> lead.parameters() > 1)
                                .count()
                        <= 1
                && count(Role.LEADS) + count(Role.LOOP) <= 2
                && count(Role.LOOP) <= 1
                && count(Role.PORE) <= 1
                && slow <= 2
                && open <= 1;
    }

    /** Walks a circuit from the outside in. */
    private static final class Reader {
        private final Circuit circuit;
        private final double[] values;
        private final double topHz;
        private final List<PhysicalPart> parts = new ArrayList<>();
        private boolean regular = true;

        Reader(Circuit circuit, double[] values, double topHz) {
            this.circuit = circuit;
            this.values = values;
            this.topHz = topHz;
        }

        private void add(Role role, int depth, Node.Element... elements) {
            parts.add(new PhysicalPart(role, circuit, List.of(elements), depth));
        }

        void chain(List<Node> members, int depth) {
            regular &= depth == 0 || members.size() <= 1;
            for (Node member : members) {
                if (member instanceof Node.Element element) {
                    element(element, depth);
                } else {
                    group(member, depth, depth == 0 && isAlone(member, members));
                }
            }
        }

        private static boolean isAlone(Node group, List<Node> members) {
            for (Node member : members) {
                if (member != group && !is(member, INDUCTORS)) {
                    return false;
                }
            }
            return true;
        }

        private void element(Node.Element element, int depth) {
            String symbol = element.symbol();
            if (DIFFUSION.contains(symbol)) {
                add(Role.DIFFUSION, depth, element);
            } else if (CAPACITORS.contains(symbol)) {
                boolean flat = "CPE".equals(symbol) && values[circuit.offset(element) + 1] < BLOCKING_EXPONENT;
                add(flat ? Role.DIFFUSION : Role.BLOCKING, depth, element);
            } else if (Set.of("K", "Zarc", "HN").contains(symbol)) {
                add(Role.ARC, depth, element);
            } else if ("TLMQ".equals(symbol)) {
                add(Role.PORE, depth, element);
            } else if ("Levie".equals(symbol)
                    && element.children().getFirst() instanceof Node.Element rail
                    && "R".equals(rail.symbol())
                    && element.children().getLast() instanceof Node.Parallel wall) {
                add(Role.PORE, depth, rail);
                group(wall, depth + 1, false);
            } else if (depth == 0 && Set.of("R", "L", "La").contains(symbol)) {
                add("R".equals(symbol) ? Role.SERIES : Role.LEADS, depth, element);
            }
        }

        private void group(Node group, int depth, boolean whole) {
            List<Node> branches = new ArrayList<>(group.children());
            Optional<Node.Element> capacitor = take(branches, CAPACITORS);
            if (capacitor.isEmpty()) {
                Optional<Node.Element> inductor = take(branches, Set.of("L"));
                Optional<Node.Element> resistor = take(branches, Set.of("R"));
                if (inductor.isPresent() && resistor.isPresent() && branches.isEmpty()) {
                    add(depth == 0 ? Role.LEADS : Role.LOOP, depth, resistor.get(), inductor.get());
                }
                return;
            }
            Optional<Node> loop = branches.size() == 2
                    ? branches.stream().filter(Reader::isAdsorption).findFirst()
                    : Optional.empty();
            loop.ifPresent(branches::remove);
            List<Node> behind = new ArrayList<>(branches.size() == 1 ? members(branches.getFirst()) : List.of());
            Optional<Node.Element> resistor = take(behind, Set.of("R"));
            if (resistor.isEmpty()) {
                return;
            }
            if (whole && !behind.isEmpty() && loop.isEmpty() && isStray(capacitor.get(), resistor.get())) {
                add(Role.STRAY, depth, capacitor.get());
                add(Role.SERIES, depth, resistor.get());
                chain(behind, depth);
            } else {
                add(Role.ARC, depth, resistor.get(), capacitor.get());
                chain(behind, depth + 1);
                loop.ifPresent(branch -> adsorption(branch, depth + 1));
            }
        }

        /** A small ideal capacitance whose arc lies mostly above the sweep. */
        private boolean isStray(Node.Element capacitor, Node.Element resistor) {
            double farad = values[circuit.offset(capacitor)];
            double cornerHz = 1 / (2 * Math.PI * farad * values[circuit.offset(resistor)]);
            return "C".equals(capacitor.symbol()) && !(farad > MOST_STRAY_FARAD) && !(cornerHz < topHz / 2);
        }

        private static boolean isAdsorption(Node branch) {
            List<Node> members = new ArrayList<>(members(branch));
            return take(members, Set.of("R")).isPresent()
                    && take(members, Set.of("L")).isPresent()
                    && members.isEmpty();
        }

        private void adsorption(Node branch, int depth) {
            List<Node> members = new ArrayList<>(members(branch));
            add(
                    Role.LOOP,
                    depth,
                    take(members, Set.of("R")).orElseThrow(),
                    take(members, Set.of("L")).orElseThrow());
        }

        private static boolean is(Node node, Set<String> symbols) {
            return node instanceof Node.Element element && symbols.contains(element.symbol());
        }

        private static Optional<Node.Element> take(List<Node> nodes, Set<String> symbols) {
            for (int k = 0; k < nodes.size(); k++) {
                if (nodes.get(k) instanceof Node.Element element && symbols.contains(element.symbol())) {
                    nodes.remove(k);
                    return Optional.of(element);
                }
            }
            return Optional.empty();
        }

        List<PhysicalPart> byValues() {
            uncoverSeriesResistance();
            return withLoops();
        }

        /** Where there is no other, an arc that peaks far above the sweep is the series resistance, a little shunted. */
        private void uncoverSeriesResistance() {
            for (PhysicalPart part : parts) {
                if (part.role() == Role.SERIES) {
                    return;
                }
            }
            parts.stream()
                    .filter(part -> part.role() == Role.ARC
                            && part.depth() == 0
                            && part.elements().size() == 2)
                    .filter(arc -> arc.frequency(values) > FAR_ABOVE * topHz)
                    .findFirst()
                    .ifPresent(arc -> {
                        int place = parts.indexOf(arc);
                        parts.set(place, new PhysicalPart(Role.SERIES, circuit, List.of(arc.first()), 0));
                        parts.add(
                                place,
                                new PhysicalPart(
                                        Role.STRAY,
                                        circuit,
                                        List.of(arc.elements().getLast()),
                                        0));
                    });
        }

        /** The parts, with each R ‖ L that is slower than an arc, and well inside the sweep, as a loop. */
        private List<PhysicalPart> withLoops() {
            double fastest = Double.NEGATIVE_INFINITY;
            for (PhysicalPart part : parts) {
                fastest = part.closes() ? Math.max(fastest, part.frequency(values)) : fastest;
            }
            double slow = Math.min(fastest, topHz / 30);
            parts.replaceAll(part -> part.role() == Role.LEADS && part.frequency(values) < slow
                    ? new PhysicalPart(Role.LOOP, circuit, part.elements(), part.depth())
                    : part);
            return List.copyOf(parts);
        }
    }
}
