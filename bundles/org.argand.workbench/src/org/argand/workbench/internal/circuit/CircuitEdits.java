package org.argand.workbench.internal.circuit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.circuit.Circuit;
import org.argand.circuit.Node;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.circuit.CircuitElement;

/** The edits that the palette and the drawing make to a circuit. Each gives the new circuit's text. */
public final class CircuitEdits {
    /** In place of an element's symbol: a resistor with a constant phase element beside it. */
    public static final String ARC = "R and CPE";

    /** Where a new part goes, seen from one that is there. */
    public enum Placement {
        BEFORE,
        AFTER,
        IN_PARALLEL,
        INSTEAD
    }

    /** A place in a circuit. The anchor is an element, a group, or the whole circuit. */
    public record Place(Node anchor, Placement placement) {}

    private final Catalog catalog;

    public CircuitEdits(Catalog catalog) {
        this.catalog = catalog;
    }

    /** A circuit of one part. */
    public String start(String symbol) {
        return fresh(symbol, new HashSet<>(), symbol.equals("R") ? 0 : 1).toString();
    }

    public String add(Node root, Place place, String symbol) {
        Set<String> taken = elements(root).map(Node.Element::name).collect(Collectors.toCollection(HashSet::new));
        String digits =
                place.anchor instanceof Node.Element beside ? beside.name().replaceAll("\\D", "") : "";
        // An element beside R2 is best called C2.
        boolean pairs = (place.placement == Placement.IN_PARALLEL || place.placement == Placement.INSTEAD)
                && digits.matches("\\d{1,6}");
        return text(insert(root, place, fresh(symbol, taken, pairs ? Integer.parseInt(digits) : 1)));
    }

    /** Moves an element, which keeps its name. The place must not lie inside it. */
    public static String move(Node root, Node.Element moved, Place place) {
        Node marker = new Node.Element(moved.symbol(), "", moved.type(), List.of());
        Node without = replace(insert(root, place, marker).getFirst(), moved, List.of())
                .getFirst();
        return text(replace(without, marker, List.of(moved)));
    }

    /** Takes an element out. The text is empty if it was the only one. */
    public static String remove(Node root, Node.Element element) {
        return text(replace(root, element, List.of()));
    }

    public static Optional<Node.Element> find(Node root, String name) {
        return elements(root).filter(element -> element.name().equals(name)).findFirst();
    }

    /** From left to right. */
    static Stream<Node.Element> elements(Node node) {
        Stream<Node.Element> inner = node.children().stream().flatMap(CircuitEdits::elements);
        return node instanceof Node.Element element ? Stream.concat(Stream.of(element), inner) : inner;
    }

    private static List<Node> insert(Node root, Place place, Node added) {
        Node anchor = place.anchor;
        Node replacement = switch (place.placement) {
            case BEFORE -> group(new Node.Series(List.of(added, anchor)));
            case AFTER -> group(new Node.Series(List.of(anchor, added)));
            case IN_PARALLEL -> group(new Node.Parallel(List.of(anchor, added)));
            case INSTEAD -> added;
        };
        return replace(root, anchor, List.of(replacement));
    }

    /** With the definitions of any typed elements. */
    private static String text(List<Node> noneOrOne) {
        return noneOrOne.isEmpty() ? "" : Circuit.of(noneOrOne.getFirst()).text();
    }

    private Node fresh(String symbol, Set<String> taken, int firstNumber) {
        int number = firstNumber;
        if (symbol.equals(ARC)) {
            while (taken.contains("R" + number) || taken.contains("CPE" + number)) {
                number++;
            }
            return new Node.Parallel(List.of(fresh("R", taken, number), fresh("CPE", taken, number)));
        }
        while (!taken.add(symbol + number)) {
            number++;
        }
        CircuitElement type = catalog.require(ExtensionPoint.ELEMENTS, symbol).get();
        List<Node> inner =
                type.subCircuits().stream().map(name -> fresh("R", taken, 1)).toList();
        return new Node.Element(symbol, symbol + number, type, inner);
    }

    /** The node with one part replaced by one node or by none. Groups that are left with one member dissolve. */
    private static List<Node> replace(Node node, Node target, List<Node> replacement) {
        if (node.equals(target)) {
            return replacement;
        }
        List<Node> members = new ArrayList<>();
        node.children().forEach(child -> members.addAll(replace(child, target, replacement)));
        if (node instanceof Node.Element element) {
            if (members.size() < element.children().size()) {
                throw new UsageException(
                        element.name() + " needs each of its sub-circuits; replace the element instead");
            }
            return List.of(new Node.Element(element.symbol(), element.name(), element.type(), members));
        }
        return members.size() < 2
                ? members
                : List.of(group(node instanceof Node.Series ? new Node.Series(members) : new Node.Parallel(members)));
    }

    /** A group inside one of the same kind becomes part of it. */
    private static Node group(Node group) {
        List<Node> members = group.children().stream()
                .flatMap(member ->
                        member.getClass() == group.getClass() ? member.children().stream() : Stream.of(member))
                .toList();
        return group instanceof Node.Series ? new Node.Series(members) : new Node.Parallel(members);
    }
}
