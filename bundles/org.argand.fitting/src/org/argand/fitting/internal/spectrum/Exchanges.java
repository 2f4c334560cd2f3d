package org.argand.fitting.internal.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.circuit.Node;

/**
 * The ways in which two unlike groups can trade places in frequency. Such a trade, as when diffusion hangs on the other
 * arc, often fits almost as well as the truth, and no descent leads from one to the other.
 */
final class Exchanges {
    private Exchanges() {}

    /** For each pair of groups, the index from which every parameter takes its value. */
    static List<int[]> of(Circuit circuit) {
        List<Node> groups = Parts.all(circuit.root());
        groups.removeIf(node -> !(node instanceof Node.Parallel));
        List<int[]> exchanges = new ArrayList<>();
        for (int a = 0; a < groups.size(); a++) {
            for (int b = 0; b < a; b++) {
                if (!Parts.shape(groups.get(a)).equals(Parts.shape(groups.get(b)))) {
                    exchanges.add(between(circuit, own(groups.get(a)), own(groups.get(b))));
                }
            }
        }
        exchanges.removeIf(order -> IntStream.range(0, order.length).allMatch(i -> order[i] == i));
        return exchanges;
    }

    /** The elements of a group's branches, without those of the groups inside it. */
    private static List<Node.Element> own(Node group) {
        List<Node.Element> elements = new ArrayList<>();
        for (Node branch : group.children()) {
            for (Node part : branch instanceof Node.Series ? branch.children() : List.of(branch)) {
                if (part instanceof Node.Element element) {
                    elements.add(element);
                }
            }
        }
        return elements;
    }

    private static int[] between(Circuit circuit, List<Node.Element> first, List<Node.Element> second) {
        int[] order = IntStream.range(0, circuit.parameters().size()).toArray();
        for (Node.Element one : first) {
            Optional<Node.Element> match = second.stream()
                    .filter(other -> other.symbol().equals(one.symbol()))
                    .findFirst();
            match.ifPresent(other -> {
                second.remove(other);
                for (int k = 0; k < one.type().parameters().size(); k++) {
                    order[circuit.offset(one) + k] = circuit.offset(other) + k;
                    order[circuit.offset(other) + k] = circuit.offset(one) + k;
                }
            });
        }
        return order;
    }
}
