package org.argand.workbench.internal.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.project.Dataset;
import org.argand.project.Project;
import org.argand.project.StoredResult;

/**
 * The project as a tree of ids: samples with their datasets, the other datasets, and under each dataset its results.
 * Results of several datasets or of none, and circuits, have a group each.
 */
public final class Outline {
    public static final String ROOT = "";
    private static final String RESULTS = "group:results";
    private static final String CIRCUITS = "group:circuits";

    /** How an entry looks. */
    public record Look(String text, String icon) {}

    private final Map<String, List<String>> children = new HashMap<>();
    private final Map<String, String> parents = new HashMap<>();
    private final Map<String, Look> looks = new HashMap<>();

    public Outline(Project project) {
        project.samples().forEach(sample -> add(ROOT, sample.id(), sample.name(), "project"));
        for (Dataset dataset : project.datasets()) {
            int masked = dataset.mask().cardinality();
            add(
                    dataset.sampleId().orElse(ROOT),
                    dataset.id(),
                    dataset.name() + (masked == 0 ? "" : " (" + masked + " masked)"),
                    dataset.measurement() instanceof Spectrum ? "spectrum" : "record");
        }
        for (StoredResult result : project.results()) {
            List<String> inputs = result.inputIds();
            String parent = inputs.size() == 1 && looks.containsKey(inputs.getFirst())
                    ? inputs.getFirst()
                    : group(RESULTS, "Results");
            boolean doubtful =
                    result.result().notices().stream().anyMatch(notice -> notice.level() == Notice.Level.WARNING);
            add(
                    parent,
                    result.id(),
                    result.name(),
                    doubtful ? "warning" : result.result().fits().isEmpty() ? "result" : "fit");
        }
        project.circuits()
                .forEach(circuit -> add(
                        group(CIRCUITS, "Circuits"), circuit.id(), circuit.name() + ": " + circuit.text(), "circuit"));
    }

    private String group(String id, String title) {
        if (!looks.containsKey(id)) {
            add(ROOT, id, title, "project");
        }
        return id;
    }

    private void add(String parent, String id, String text, String icon) {
        children.computeIfAbsent(parent, key -> new ArrayList<>()).add(id);
        parents.put(id, parent);
        looks.put(id, new Look(text, icon));
    }

    public List<String> children(String id) {
        return children.getOrDefault(id, List.of());
    }

    public String parent(String id) {
        return parents.getOrDefault(id, ROOT);
    }

    public Look look(String id) {
        return looks.getOrDefault(id, new Look("", "project"));
    }

    /** The entries that were there before, and now have other children or another look. */
    public List<String> changedSince(Outline earlier) {
        return Stream.concat(Stream.of(ROOT), looks.keySet().stream().filter(earlier.looks::containsKey))
                .filter(id -> !children(id).equals(earlier.children(id)) || !look(id).equals(earlier.look(id)))
                .toList();
    }
}
