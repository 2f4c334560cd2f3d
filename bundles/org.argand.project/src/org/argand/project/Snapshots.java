package org.argand.project;

import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.argand.project.internal.DataNodes;
import org.argand.project.internal.Nodes;
import org.argand.project.internal.ResultNodes;
import org.argand.project.internal.model.CircuitNode;
import org.argand.project.internal.model.DatasetNode;
import org.argand.project.internal.model.ItemNode;
import org.argand.project.internal.model.ParameterNode;
import org.argand.project.internal.model.ProjectNode;
import org.argand.project.internal.model.ResultNode;

/** Makes immutable views of the model. An item that no edit has touched stays the same object. */
final class Snapshots {
    private final ProjectNode root;
    private final Map<ItemNode, Item> known = new IdentityHashMap<>();

    Snapshots(ProjectNode root) {
        this.root = root;
    }

    static Stream<ItemNode> itemsOf(ProjectNode root) {
        return Stream.of(root.getSample(), root.getDataset(), root.getCircuit(), root.getResult())
                .flatMap(List::stream);
    }

    Project take(Collection<ItemNode> touched) {
        touched.forEach(known::remove);
        List<Item> items = itemsOf(root)
                .map(node -> known.computeIfAbsent(node, Snapshots::item))
                .toList();
        return new Project(Nodes.text(root.getNotes()), Nodes.map(root.getProperty()), items);
    }

    static Item item(ItemNode node) {
        Nodes.checkComplete(node);
        String id = node.getId();
        String name = node.getName();
        String notes = Nodes.text(node.getNotes());
        return switch (node) {
            case DatasetNode dataset ->
                new Dataset(
                        id,
                        name,
                        notes,
                        dataset.getSample(),
                        DataNodes.read(dataset.getData()),
                        Objects.requireNonNullElseGet(dataset.getMask(), BitSet::new),
                        choices(dataset));
            case CircuitNode circuit ->
                new StoredCircuit(
                        id, name, notes, circuit.getText(), Nodes.all(circuit.getParameter(), Snapshots::row));
            case ResultNode result ->
                new StoredResult(
                        id,
                        name,
                        notes,
                        ResultNodes.read(result),
                        Nodes.all(
                                result.getInput(),
                                link -> new StoredResult.Link(
                                        link.getDataset(), link.getChecksum(), link.getConditions())));
            default -> new Sample(id, name, notes);
        };
    }

    private static Dataset.Choices choices(DatasetNode node) {
        String colour = Nodes.text(node.getColour());
        return new Dataset.Choices(
                node.isHidden(),
                colour.matches("#\\p{XDigit}{6}") ? OptionalInt.of(Integer.decode(colour)) : OptionalInt.empty(),
                Optional.ofNullable(node.getFit()),
                Collections.unmodifiableMap(Nodes.map(node.getSetup())));
    }

    static ParameterRow row(ParameterNode node) {
        return new ParameterRow(
                node.getName(),
                Nodes.orNaN(node.getValue()),
                node.isFixed(),
                Nodes.orNaN(node.getMin()),
                Nodes.orNaN(node.getMax()));
    }
}
