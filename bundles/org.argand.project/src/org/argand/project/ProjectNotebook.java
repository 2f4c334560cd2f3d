package org.argand.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.Measurement;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Result;
import org.argand.report.NotebookEntry;

/** A whole project as an entry of an electronic lab notebook. */
public final class ProjectNotebook {
    private ProjectNotebook() {}

    /** The data, results and notes as they are now, with the project itself attached under this name. */
    public static NotebookEntry entry(ProjectDocument document, String name) {
        EditableModel.Frozen frozen = document.freeze();
        Project project = frozen.state().project();
        Map<String, Measurement> data = new LinkedHashMap<>();
        project.datasets().forEach(dataset -> data.put(dataset.id(), ProjectImporter.named(project, dataset)));
        List<Outcome> runs = project.results().stream()
                .<Outcome>map(stored -> new Outcome.Done(
                        stored.inputIds().stream()
                                .filter(data::containsKey)
                                .map(data::get)
                                .toList(),
                        labelled(project, stored)))
                .toList();
        String notes = Stream.concat(
                        Stream.of(project.notes()),
                        Stream.of(project.samples(), project.datasets(), project.circuits(), project.results())
                                .<Item>flatMap(List::stream)
                                .filter(item -> !item.notes().isBlank())
                                .map(item -> item.name() + ": " + item.notes()))
                .collect(Collectors.joining("\n"))
                .strip();
        return new NotebookEntry(
                List.copyOf(data.values()), runs, notes, Map.of(name + ProjectDocument.EXTENSION, frozen.content()));
    }

    private static Result labelled(Project project, StoredResult stored) {
        Result.Builder result =
                Result.builder().text("name", "Result", stored.name()).include(stored.result());
        stored.result().provenance().ifPresent(result::provenance);
        if (project.freshness(stored) != StoredResult.Freshness.CURRENT) {
            result.warning("Its data, their mask or their conditions were changed after this result was made.");
        }
        return result.build();
    }
}
