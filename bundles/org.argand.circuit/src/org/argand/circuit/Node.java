package org.argand.circuit;

import java.util.List;
import java.util.StringJoiner;
import org.argand.core.circuit.CircuitElement;

/** A part of a circuit. {@code toString} gives its text in the form {@code R0-p(R1,C1)}. */
public sealed interface Node {
    /** The parts directly inside: a group's members, or an element's sub-circuits. */
    List<Node> children();

    /** Parts one after another. */
    record Series(List<Node> children) implements Node {
        public Series {
            children = List.copyOf(children);
        }

        @Override
        public String toString() {
            return joined(children, new StringJoiner("-"));
        }
    }

    /** Parts side by side. */
    record Parallel(List<Node> children) implements Node {
        public Parallel {
            children = List.copyOf(children);
        }

        @Override
        public String toString() {
            return "p" + bracketed(children);
        }
    }

    /**
     * One element.
     *
     * @param symbol its id in the catalog, such as {@code CPE}
     * @param name its name in the circuit, such as {@code CPE1}
     */
    record Element(String symbol, String name, CircuitElement type, List<Node> children) implements Node {
        public Element {
            children = List.copyOf(children);
        }

        @Override
        public String toString() {
            return children.isEmpty() ? name : name + bracketed(children);
        }
    }

    private static String bracketed(List<Node> nodes) {
        return joined(nodes, new StringJoiner(",", "(", ")"));
    }

    private static String joined(List<Node> nodes, StringJoiner text) {
        for (Node node : nodes) {
            text.add(node.toString());
        }
        return text.toString();
    }
}
