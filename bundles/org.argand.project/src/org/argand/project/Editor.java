package org.argand.project;

import static org.argand.project.internal.Nodes.FACTORY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.io.SavedFit;
import org.argand.core.workflow.Result;
import org.argand.project.internal.DataNodes;
import org.argand.project.internal.Nodes;
import org.argand.project.internal.ResultNodes;
import org.argand.project.internal.UndoStep;
import org.argand.project.internal.model.CircuitNode;
import org.argand.project.internal.model.DataNode;
import org.argand.project.internal.model.DatasetNode;
import org.argand.project.internal.model.ItemNode;
import org.argand.project.internal.model.LinkNode;
import org.argand.project.internal.model.ModelPackage.Literals;
import org.argand.project.internal.model.ParameterNode;
import org.argand.project.internal.model.ProjectNode;
import org.argand.project.internal.model.ResultNode;
import org.argand.project.internal.model.SampleNode;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;

/**
 * The changes that one {@link ProjectDocument#edit} may make. It is valid only during that call. Items are named by id, and
 * an id that is not in the project gives a {@link UsageException}.
 */
public final class Editor {
    private final ProjectNode root;
    private final UndoStep gesture;
    private final Map<String, ItemNode> items = new HashMap<>();

    Editor(ProjectNode root, UndoStep gesture) {
        this.root = root;
        this.gesture = gesture;
        Snapshots.itemsOf(root).forEach(item -> items.put(item.getId(), item));
    }

    /** Adds a sample, and returns its id. */
    public String addSample(String name) {
        return add(Literals.PROJECT_NODE__SAMPLE, FACTORY.createSampleNode(), name);
    }

    /** Adds a spectrum or time record under its origin's name, and returns its id. */
    public String addDataset(Measurement measurement) {
        return addDataset(measurement.origin().name(), measurement);
    }

    /** Adds a spectrum or time record, and returns its id. */
    public String addDataset(String name, Measurement measurement) {
        DatasetNode node = FACTORY.createDatasetNode();
        node.setData(DataNodes.write(measurement));
        return add(Literals.PROJECT_NODE__DATASET, node, name);
    }

    /** Adds a circuit, and returns its id. The text is not checked, since an element's plug-in may be missing. */
    public String addCircuit(String name, String text, List<ParameterRow> parameters) {
        String id = add(Literals.PROJECT_NODE__CIRCUIT, FACTORY.createCircuitNode(), name);
        setCircuit(id, text, parameters);
        return id;
    }

    /**
     * Adds a result, and returns its id. A fit becomes the current fit of its spectrum, and gives that its set-up, unless
     * the set-up was edited during the run.
     *
     * @param inputs the datasets as they were when the run started, so that an edit made during the run is noticed
     */
    public String addResult(String name, Result result, List<Dataset> inputs) {
        ResultNode node = ResultNodes.write(result);
        for (Dataset input : inputs) {
            StoredResult.Link link = StoredResult.Link.to(input);
            LinkNode stored = FACTORY.createLinkNode();
            stored.setDataset(link.datasetId());
            stored.setChecksum(link.checksum());
            stored.setConditions(link.conditions());
            node.getInput().add(stored);
        }
        String id = add(Literals.PROJECT_NODE__RESULT, node, name);
        if (SpectrumFit.isMadeToFit(result)) {
            Set<String> fitted = inputs.size() == 1
                    ? Set.of(inputs.getFirst().id())
                    : SeriesFits.assign(result, Nodes.all(inputs, Item::id)).keySet();
            inputs.stream().filter(input -> fitted.contains(input.id())).forEach(this::followNewestFit);
        }
        return id;
    }

    private void followNewestFit(Dataset atStart) {
        if (items.get(atStart.id()) instanceof DatasetNode node) {
            gesture.set(node, Literals.DATASET_NODE__FIT, null);
            if (Nodes.map(node.getSetup()).equals(atStart.choices().setup())) {
                setSetup(atStart.id(), Map.of());
            }
        }
    }

    /** Makes one of a spectrum's {@linkplain Project#fits fits} the current one until the next fit, with that fit's set-up. */
    public void setCurrentFit(String datasetId, String resultId) {
        ResultNode result = item(ResultNode.class, resultId);
        if (result.getFit().isEmpty()
                || result.getInput().stream()
                        .noneMatch(link -> link.getDataset().equals(datasetId))) {
            throw new UsageException(result.getName() + " is no fit of "
                    + item(DatasetNode.class, datasetId).getName());
        }
        gesture.set(item(DatasetNode.class, datasetId), Literals.DATASET_NODE__FIT, resultId);
        setSetup(datasetId, Map.of());
    }

    /** Replaces a spectrum's {@linkplain Project#setup set-up}. With no settings it is that of the current fit again. */
    public void setSetup(String datasetId, Map<String, String> settings) {
        gesture.replace(item(DatasetNode.class, datasetId), Literals.DATASET_NODE__SETUP, Nodes.properties(settings));
    }

    /** Ticks a dataset, or takes its tick away. */
    public void setVisible(String datasetId, boolean visible) {
        gesture.set(item(DatasetNode.class, datasetId), Literals.DATASET_NODE__HIDDEN, !visible);
    }

    /** Gives a dataset the colour 0xRRGGBB, or with none leaves the choice to the plots. */
    public void setColour(String datasetId, OptionalInt rgb) {
        gesture.set(
                item(DatasetNode.class, datasetId),
                Literals.DATASET_NODE__COLOUR,
                rgb.isPresent() ? "#" + HexFormat.of().toHexDigits(rgb.getAsInt(), 6) : null);
    }

    /** Adds another program's fit of a dataset as a result. The dataset may have been added in this edit. */
    public void addSavedFit(String datasetId, SavedFit fit) {
        addResult(fit.name(), fit.result(), List.of((Dataset) Snapshots.item(item(DatasetNode.class, datasetId))));
    }

    private String add(EReference list, ItemNode node, String name) {
        String id;
        do {
            id = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        } while (items.containsKey(id));
        node.setId(id);
        node.setName(name);
        gesture.add(root, list, node);
        items.put(id, node);
        return id;
    }

    public void rename(String id, String name) {
        gesture.set(item(ItemNode.class, id), Literals.ITEM_NODE__NAME, name);
    }

    public void setNotes(String id, String notes) {
        gesture.set(item(ItemNode.class, id), Literals.ITEM_NODE__NOTES, Nodes.unlessEmpty(notes));
    }

    public void setProjectNotes(String notes) {
        gesture.set(root, Literals.PROJECT_NODE__NOTES, Nodes.unlessEmpty(notes));
    }

    /** Keeps text with the project; null removes it. A plug-in starts its keys with its bundle's name. */
    public void setProperty(String key, @Nullable String value) {
        Map<String, String> properties = Nodes.map(root.getProperty());
        properties.compute(key, (same, old) -> value);
        gesture.replace(root, Literals.PROJECT_NODE__PROPERTY, Nodes.properties(properties));
    }

    /** Moves a dataset to a sample, or with null out of any. */
    public void setSample(String datasetId, @Nullable String sampleId) {
        String checked =
                sampleId == null ? null : item(SampleNode.class, sampleId).getId();
        gesture.set(item(DatasetNode.class, datasetId), Literals.DATASET_NODE__SAMPLE, checked);
    }

    /** Replaces all of a dataset's conditions. */
    public void setConditions(String datasetId, Conditions conditions) {
        gesture.replace(data(datasetId), Literals.DATA_NODE__CONDITION, DataNodes.write(conditions));
    }

    /** Sets one condition, or with null removes it. */
    public void setCondition(String datasetId, String name, @Nullable Value value) {
        Map<String, Value> conditions = DataNodes.conditions(data(datasetId));
        conditions.compute(name, (same, old) -> value);
        setConditions(datasetId, new Conditions(conditions));
    }

    /** Replaces a spectrum's set of masked points, which are counted from 0. */
    public void setMask(String datasetId, BitSet masked) {
        DatasetNode dataset = item(DatasetNode.class, datasetId);
        double[] frequencies = dataset.getData().getFrequency();
        if (masked.length() > (frequencies == null ? 0 : frequencies.length)) {
            throw new UsageException(dataset.getName()
                    + (frequencies == null
                            ? " is a time record; only spectra can be masked"
                            : " has only " + frequencies.length + " points to mask"));
        }
        gesture.set(dataset, Literals.DATASET_NODE__MASK, masked.isEmpty() ? null : masked.clone());
    }

    /** Replaces a circuit's text and its whole parameter table. */
    public void setCircuit(String circuitId, String text, List<ParameterRow> parameters) {
        CircuitNode circuit = item(CircuitNode.class, circuitId);
        gesture.set(circuit, Literals.CIRCUIT_NODE__TEXT, text);
        gesture.replace(circuit, Literals.CIRCUIT_NODE__PARAMETER, Nodes.all(parameters, Editor::node));
    }

    /** Replaces the row with the same name, or adds it. */
    public void setParameter(String circuitId, ParameterRow row) {
        CircuitNode circuit = item(CircuitNode.class, circuitId);
        List<ParameterRow> rows = new ArrayList<>(Nodes.all(circuit.getParameter(), Snapshots::row));
        rows.replaceAll(old -> old.name().equals(row.name()) ? row : old);
        if (!rows.contains(row)) {
            rows.add(row);
        }
        setCircuit(circuitId, circuit.getText(), rows);
    }

    private static ParameterNode node(ParameterRow row) {
        ParameterNode node = FACTORY.createParameterNode();
        node.setName(row.name());
        node.setValue(Nodes.unlessNaN(row.value()));
        node.setFixed(row.fixed());
        node.setMin(Nodes.unlessNaN(row.min()));
        node.setMax(Nodes.unlessNaN(row.max()));
        return node;
    }

    /**
     * Deletes items of any kind. A sample takes its datasets with it, and a result goes with the last of its inputs. Ids that
     * are already gone are passed over.
     */
    public void delete(Collection<String> ids) {
        Set<String> doomed = new HashSet<>(ids);
        for (DatasetNode dataset : root.getDataset()) {
            if (doomed.contains(dataset.getSample())) {
                doomed.add(dataset.getId());
            }
        }
        for (ResultNode result : root.getResult()) {
            List<String> inputs = Nodes.all(result.getInput(), LinkNode::getDataset).stream()
                    .filter(items::containsKey)
                    .toList();
            if (!inputs.isEmpty() && doomed.containsAll(inputs)) {
                doomed.add(result.getId());
            }
        }
        doomed.stream().filter(items::containsKey).map(items::remove).forEach(gesture::remove);
    }

    private DataNode data(String datasetId) {
        return item(DatasetNode.class, datasetId).getData();
    }

    private <T extends ItemNode> T item(Class<T> kind, String id) {
        ItemNode node = items.get(id);
        if (!kind.isInstance(node)) {
            throw new UsageException("the project has no such item (" + id + "); it may have been deleted");
        }
        return kind.cast(node);
    }
}
