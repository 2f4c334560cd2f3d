package org.argand.fitting.internal.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.argand.circuit.Circuit;
import org.argand.circuit.Node;

/** Questions about the structure of a circuit's parts. */
public final class Parts {
    private Parts() {}

    /** A node and everything inside it, parents first. */
    public static List<Node> all(Node root) {
        List<Node> nodes = new ArrayList<>();
        collect(root, nodes);
        return nodes;
    }

    private static void collect(Node node, List<Node> nodes) {
        nodes.add(node);
        for (Node child : node.children()) {
            collect(child, nodes);
        }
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
        List<Node> children = node.children();
        String[] inner = new String[children.size()];
        for (int k = 0; k < inner.length; k++) {
            inner[k] = shape(children.get(k));
        }
        if (node instanceof Node.Element element) {
            return inner.length == 0 ? element.symbol() : element.symbol() + "{" + String.join(",", inner) + "}";
        }
        Arrays.sort(inner);
        return node instanceof Node.Series ? "[" + String.join(",", inner) + "]" : "(" + String.join(",", inner) + ")";
    }

    /** Whether a {@link #shape} is that of R ‖ C or R ‖ CPE. The resistance is then the last of its {@link #parameters}. */
    static boolean isArc(String shape) {
        return "(C,R)".equals(shape) || "(CPE,R)".equals(shape);
    }

    /** A part's parameters, in an order that matches those of any part with the same shape. */
    public static int[] parameters(Circuit circuit, Node node) {
        int[] all = new int[circuit.parameters().size()];
        return Arrays.copyOf(all, parameters(circuit, node, all, 0));
    }

    private static int parameters(Circuit circuit, Node node, int[] all, int from) {
        int count = from;
        List<Node> children = new ArrayList<>(node.children());
        if (node instanceof Node.Element element) {
            for (int k = 0; k < element.type().parameters().size(); k++) {
                all[count++] = circuit.offset(element) + k;
            }
        } else {
            children.sort((a, b) -> shape(a).compareTo(shape(b)));
        }
        for (Node child : children) {
            count = parameters(circuit, child, all, count);
        }
        return count;
    }
}
