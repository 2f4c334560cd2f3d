package org.argand.fitting.internal.suggest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.argand.core.circuit.CircuitElement;

/** The circuits one step from a given one: with a part added in series or in parallel, replaced, or taken out. */
final class Moves {
    /** What a new part is made from: single elements, and the pairs that make a relaxation. */
    private static final List<List<String>> PAIRS = List.of(List.of("R", "C"), List.of("R", "CPE"), List.of("R", "L"));

    private static final Set<String> DIFFUSION = Set.of("W", "Wo", "Ws");

    /** How a move changes a circuit, which decides where its new values start. */
    enum Kind {
        IN_SERIES,
        IN_PARALLEL,
        REPLACED,
        /** A part is taken out or moved, so there are no new values. */
        REARRANGED
    }

    /**
     * A neighbour.
     *
     * @param site the part of the old circuit that was changed
     * @param added the part of the new one that has no values yet; if there is none, the whole
     */
    record Move(Kind kind, Topology result, Topology site, Topology added) {}

    private final Map<String, CircuitElement> elements;

    /** Elements with sub-circuits cannot be added, since they would need a search of their own. */
    Moves(Map<String, CircuitElement> elements) {
        this.elements = elements;
    }

    /** The same impedance with ideal elements where exponents have reached 1. */
    Topology idealised(Topology sketch) {
        return sketch.idealised(elements);
    }

    List<Topology> singles() {
        return elements.entrySet().stream()
                .filter(entry -> entry.getValue().subCircuits().isEmpty())
                .map(entry -> Topology.element(entry.getKey(), entry.getValue()))
                .toList();
    }

    private List<Topology> additions(boolean inParallel) {
        List<Topology> additions = new ArrayList<>(singles());
        for (List<String> pair : PAIRS) {
            List<Topology> members = singles().stream()
                    .filter(single -> pair.contains(single.shape()))
                    .toList();
            if (members.size() == pair.size()) {
                additions.add(Topology.group(!inParallel, members));
            }
        }

        return additions;
    }

    /**
     * Two to four relaxations in each of the three classic forms: arcs in series, a ladder, and branches side by side.
     * Once they hold CPEs the forms differ, and no single move leads from one to another. Then any two common processes in series.
     */
    List<Topology> families() {
        CircuitElement resistor = elements.get("R");
        String symbol = elements.containsKey("CPE") ? "CPE" : "C";
        CircuitElement capacitor = elements.get(symbol);
        if (resistor == null || capacitor == null) {
            return List.of();
        }
        Topology r = Topology.element("R", resistor);
        Topology q = Topology.element(symbol, capacitor);
        Topology arc = Topology.group(true, List.of(r, q));
        Topology arcs = Topology.group(false, List.of(r, arc));
        Topology ladder = arcs;
        Topology branches = arc;
        List<Topology> forms = new ArrayList<>();
        for (int count = 2; count <= 4; count++) {
            arcs = Topology.group(false, List.of(arcs, arc));
            ladder = Topology.group(false, List.of(r, Topology.group(true, List.of(q, ladder))));
            branches = Topology.group(true, List.of(branches, Topology.group(false, List.of(r, q))));
            forms.addAll(List.of(arcs, ladder, branches));
        }
        List<Topology> processes = processes(r, q);
        for (int first = 0; first < processes.size(); first++) {
            forms.add(Topology.group(false, List.of(r, processes.get(first))));
            for (Topology second : processes.subList(0, first)) {
                forms.add(Topology.group(false, List.of(r, processes.get(first), second)));
            }
        }
        return forms;
    }

    /** What one electrode commonly shows: an arc, a nested one, an inductive loop, or diffusion behind charge transfer. */
    private List<Topology> processes(Topology r, Topology q) {
        Topology arc = Topology.group(true, List.of(r, q));
        List<Topology> processes =
                new ArrayList<>(List.of(arc, Topology.group(true, List.of(q, Topology.group(false, List.of(r, arc))))));
        for (Topology single : singles()) {
            Topology branch = Topology.group(false, List.of(r, single));
            if ("L".equals(single.symbol())) {
                processes.add(Topology.group(true, List.of(arc, branch)));
            } else if ("Ws".equals(single.symbol())) {
                processes.add(Topology.group(true, List.of(q, branch)));
            }
        }
        return processes;
    }

    List<Move> from(Topology root) {
        List<Move> moves = new ArrayList<>();
        addBeside(root, root, false, moves);
        addBeside(root, root, true, moves);
        for (Topology parent : root.parts()) {
            for (Topology part : parent.children()) {
                // Adding to a member in the group's own way is the same as adding to the group.
                for (boolean parallel : new boolean[] {false, true}) {
                    if (!parent.isGroup() || parent.isParallel() != parallel) {
                        addBeside(root, part, parallel, moves);
                    }
                }
                if (parent.isGroup()) {
                    withoutMember(root, parent, part, moves);
                }
            }
            if (parent.children().isEmpty()) {
                singles().stream()
                        .filter(single -> !single.shape().equals(parent.shape()))
                        .forEach(single ->
                                moves.add(new Move(Kind.REPLACED, root.replacing(parent, single), parent, single)));
            }
        }
        moves.removeIf(move -> !move.result.parts().stream().allMatch(part -> isPlausible(part, part == move.result)));
        return moves;
    }

    /**
     * Whether a group makes sense. It has no two CPEs, or like elements of one parameter, side by side.
     * Diffusion is a step in a path of current, not a path of its own. An inductor is a lead, lies across a resistor, or
     * forms a branch with a resistor and perhaps a capacitor; anywhere else it would only serve to mimic drift.
     */
    private static boolean isPlausible(Topology group, boolean outermost) {
        List<String> symbols = group.children().stream().map(Topology::symbol).toList();
        List<String> plain = group.children().stream()
                .filter(member -> member.parameters() == 1 || "CPE".equals(member.symbol()))
                .map(Topology::symbol)
                .toList();
        if (!group.isGroup()) {
            return !symbols.contains("L");
        }
        if (Set.copyOf(plain).size() < plain.size()) {
            return false;
        }
        if (group.isParallel()) {
            return symbols.stream().noneMatch(DIFFUSION::contains) && (!symbols.contains("L") || symbols.contains("R"));
        }
        return outermost
                || !symbols.contains("L")
                || symbols.contains("R") && Set.of("R", "L", "C").containsAll(symbols);
    }

    private void addBeside(Topology root, Topology site, boolean parallel, List<Move> moves) {
        for (Topology added : additions(parallel)) {
            Topology result = root.replacing(site, Topology.group(parallel, List.of(site, added)));
            moves.add(new Move(parallel ? Kind.IN_PARALLEL : Kind.IN_SERIES, result, site, added));
        }
    }

    /** Takes a member out; or moves it into a branch of a neighbour, or out of its branch to beside the group. */
    private static void withoutMember(Topology root, Topology group, Topology member, List<Move> moves) {
        List<Topology> others =
                group.children().stream().filter(other -> other != member).toList();
        Topology rest = Topology.group(group.isParallel(), others);
        List<Topology> results = new ArrayList<>(List.of(root.replacing(group, rest)));
        for (Topology neighbour : others) {
            for (Topology branch : neighbour.isGroup() ? neighbour.children() : List.<Topology>of()) {
                Topology joined = Topology.group(group.isParallel(), List.of(branch, member));
                results.add(root.replacing(group, rest.replacing(branch, joined)));
            }
        }
        for (Topology outer : root.parts()) {
            if (outer.isGroup() && outer.children().contains(group)) {
                results.add(root.replacing(
                        outer, Topology.group(group.isParallel(), List.of(outer.replacing(group, rest), member))));
            }
        }
        results.forEach(result -> moves.add(new Move(Kind.REARRANGED, result, member, result)));
    }
}
