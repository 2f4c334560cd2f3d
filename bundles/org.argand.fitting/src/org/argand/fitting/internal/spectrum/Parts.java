package org.argand.fitting.internal.spectrum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.circuit.Node;

/** Questions about the structure of a circuit's parts. */
public final class Parts {
    private Parts() {}

    /** A node and everything inside it, parents first. */
    public static List<Node> all(Node root) {
        List<Node> nodes = new ArrayList<>(List.of(root));
        for (Node child : root.children()) {
            nodes.addAll(all(child));
        }
        return nodes;
    }

    /** The elements from left to right. */
    public static List<Node.Element> elements(Node root) {
        List<Node.Element> elements = new ArrayList<>();
        for (Node node : all(root)) {
            if (node instanceof Node.Element element) {
                elements.add(element);
            }
        }
        return elements;
    }

    /** The index of a part's first parameter. The others follow it without a gap. */
    public static int offset(Circuit circuit, Node part) {
        return part instanceof Node.Element element
                ? circuit.offset(element)
                : offset(circuit, part.children().getFirst());
    }

    /** Text that is the same for parts which differ only in names and in the order of a group's members. */
    public static String shape(Node node) {
        var inner = node.children().stream().map(Parts::shape);
        return switch (node) {
            case Node.Element element ->
                element.symbol() + (node.children().isEmpty() ? "" : inner.collect(Collectors.joining(",", "{", "}")));
            case Node.Series series -> inner.sorted().collect(Collectors.joining(",", "[", "]"));
            case Node.Parallel parallel -> inner.sorted().collect(Collectors.joining(",", "(", ")"));
        };
    }

    /** A part's parameters, in an order that matches those of any part with the same shape. */
    public static IntStream parameters(Circuit circuit, Node node) {
        if (node instanceof Node.Element element) {
            int first = circuit.offset(element);
            return IntStream.concat(
                    IntStream.range(first, first + element.type().parameters().size()),
                    node.children().stream().flatMapToInt(child -> parameters(circuit, child)));
        }
        return node.children().stream()
                .sorted(Comparator.comparing(Parts::shape))
                .flatMapToInt(child -> parameters(circuit, child));
    }
}
