package org.argand.fitting.internal.suggest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.argand.core.circuit.CircuitElement;

/** The circuits one step from a given one: with a part added in series or in parallel, replaced, or taken out. */
final class Moves {
    /** What a new part is made from: single elements, and the pairs that make a relaxation. */
    private static final List<List<String>> PAIRS = List.of(List.of("R", "C"), List.of("R", "CPE"), List.of("R", "L"));

    /** How a move changes a circuit, which decides where its new values start. */
    enum Kind {
        IN_SERIES,
        IN_PARALLEL,
        REPLACED,
        REMOVED
    }

    /**
     * A neighbour.
     *
     * @param site the part of the old circuit that was changed
     * @param added the part of the new one that has no values yet; for a removal, the whole
     */
    record Move(Kind kind, Sketch result, Sketch site, Sketch added) {}

    private final Map<String, CircuitElement> elements;

    /** Elements with sub-circuits cannot be added, since they would need a search of their own. */
    Moves(Map<String, CircuitElement> elements) {
        this.elements = elements;
    }

    List<Sketch> singles() {
        return elements.entrySet().stream()
                .filter(entry -> entry.getValue().subCircuits().isEmpty())
                .map(entry -> Sketch.element(entry.getKey(), entry.getValue()))
                .toList();
    }

    private List<Sketch> additions(boolean inParallel) {
        List<Sketch> singles = singles();
        List<Sketch> additions = new ArrayList<>(singles);
        for (List<String> pair : PAIRS) {
            List<Sketch> members = singles().stream()
                    .filter(single -> pair.contains(single.shape()))
                    .toList();
            if (members.size() == pair.size()) {
                additions.add(Sketch.group(!inParallel, members));
            }
        }
        // Diffusion is a step in a path of current, not a path of its own.
        additions.removeIf(part -> inParallel && part.shape().startsWith("W"));
        return additions;
    }

    List<Move> from(Sketch root) {
        List<Move> moves = new ArrayList<>();
        addBeside(root, root, false, moves);
        addBeside(root, root, true, moves);
        for (Sketch parent : root.parts()) {
            for (Sketch part : parent.children()) {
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
        moves.removeIf(move -> move.result.isRedundant());
        return moves;
    }

    private void addBeside(Sketch root, Sketch site, boolean parallel, List<Move> moves) {
        for (Sketch added : additions(parallel)) {
            Sketch result = root.replacing(site, Sketch.group(parallel, List.of(site, added)));
            moves.add(new Move(parallel ? Kind.IN_PARALLEL : Kind.IN_SERIES, result, site, added));
        }
    }

    /** Takes a member out; or moves it into a branch of a neighbour, or out of its branch to beside the group. */
    private static void withoutMember(Sketch root, Sketch group, Sketch member, List<Move> moves) {
        List<Sketch> others =
                group.children().stream().filter(other -> other != member).toList();
        Sketch rest = Sketch.group(group.isParallel(), others);
        List<Sketch> results = new ArrayList<>(List.of(root.replacing(group, rest)));
        for (Sketch neighbour : others) {
            for (Sketch branch : neighbour.isGroup() ? neighbour.children() : List.<Sketch>of()) {
                Sketch joined = Sketch.group(group.isParallel(), List.of(branch, member));
                results.add(root.replacing(group, rest.replacing(branch, joined)));
            }
        }
        for (Sketch outer : root.parts()) {
            if (outer.isGroup() && outer.children().contains(group)) {
                results.add(root.replacing(
                        outer, Sketch.group(group.isParallel(), List.of(outer.replacing(group, rest), member))));
            }
        }
        results.forEach(result -> moves.add(new Move(Kind.REMOVED, result, member, result)));
    }
}
