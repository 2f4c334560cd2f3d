package org.argand.workbench.internal.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.batch.Recipe;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Provenance;
import org.argand.project.Dataset;
import org.argand.project.Project;
import org.argand.project.StoredResult;

/** Writes down what was done to a dataset in the window, so that a batch can do the same to files. */
public final class RecipeDraft {
    private static final String VALIDATE = "validate";

    private final Project project;
    private final Catalog catalog;
    private final List<String> steps = new ArrayList<>();
    private final List<String> omissions = new ArrayList<>();
    private Recipe recipe;

    public RecipeDraft(Project project, Catalog catalog, Map<String, String> importOptions) {
        this.project = project;
        this.catalog = catalog;
        recipe = importOptions.isEmpty() ? Recipe.empty() : Recipe.empty().withImportOptions(importOptions);
    }

    /** Adds the corrections that made the example, its newest validation, and then the workflow. */
    public Recipe finish(Optional<Dataset> example, String workflow, Map<String, String> settings) {
        example.ifPresent(this::addMaking);
        example.filter(dataset -> !workflow.equals(VALIDATE))
                .flatMap(dataset -> project.resultsOf(dataset.id()).reversed().stream()
                        .flatMap(stored -> stored.result().provenance().stream())
                        .filter(made -> made.workflow().equals(VALIDATE))
                        .findFirst())
                .ifPresent(made -> addRun(VALIDATE, made.settings()));
        addRun(workflow, settings);
        return recipe;
    }

    private void addRun(String workflow, Map<String, String> settings) {
        recipe = recipe.withRun(workflow, withWholePaths(workflow, settings));
        steps.add(workflow);
    }

    private void addMaking(Dataset dataset) {
        if (!dataset.mask().isEmpty()) {
            omissions.add("The mask of " + dataset.name() + " is not in the recipe.");
        }
        makerOf(dataset).ifPresent(maker -> {
            Provenance made = maker.result().provenance().orElseThrow();
            if (made.inputs().size() == 1 && maker.result().spectra().size() == 1) {
                maker.inputIds().forEach(id -> project.find(Dataset.class, id).ifPresent(this::addMaking));
                recipe = recipe.withCorrection(made.workflow(), withWholePaths(made.workflow(), made.settings()));
                steps.add(made.workflow());
            } else {
                omissions.add("The step " + made.workflow()
                        + " is not in the recipe, since a batch takes one input at a time.");
            }
        });
    }

    /** The newest result that turned earlier datasets into this one's points. */
    private Optional<StoredResult> makerOf(Dataset dataset) {
        List<String> earlier = project.datasets().stream()
                .map(Dataset::id)
                .takeWhile(id -> !id.equals(dataset.id()))
                .toList();
        String points = dataset.measurement().checksum();
        return project.results().reversed().stream()
                .filter(stored -> stored.result().provenance().isPresent()
                        && stored.result().spectra().stream()
                                .anyMatch(made -> made.checksum().equals(points))
                        && !stored.inputIds().isEmpty()
                        && stored.inputIds().stream()
                                .allMatch(id ->
                                        earlier.contains(id) || project.find(id).isEmpty()))
                .findFirst();
    }

    /** A recipe looks for files from its own folder, and the window from where it was started. */
    private Map<String, String> withWholePaths(String workflow, Map<String, String> settings) {
        Map<String, String> whole = new LinkedHashMap<>(settings);
        for (Setting<?> setting :
                catalog.require(ExtensionPoint.WORKFLOWS, workflow).get().settings()) {
            if (setting.kind() == Setting.Kind.INPUT_FILE) {
                whole.computeIfPresent(
                        setting.key(),
                        (key, name) -> Path.of(name).toAbsolutePath().toString());
            }
        }
        return whole;
    }

    /** The workflows' ids, in order. */
    public List<String> steps() {
        return List.copyOf(steps);
    }

    /** A sentence for each thing done in the window that a batch will not do. */
    public List<String> omissions() {
        return List.copyOf(omissions);
    }
}
