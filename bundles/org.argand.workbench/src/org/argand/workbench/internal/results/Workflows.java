package org.argand.workbench.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.workflow.Workflow;
import org.argand.workbench.internal.instrument.Measuring;
import org.argand.workbench.internal.session.Edition;

/** The installed workflows as menus list them. */
public final class Workflows {
    private static final List<String> USUAL_ORDER =
            List.of("Validate", "Correct", "Model", "Time domain", "Series", Measuring.CATEGORY);

    private Workflows() {}

    /** By category: the edition's first, then the general ones in the order of work, then the others by name. */
    public static Map<String, List<Contribution<Workflow>>> byCategory(Catalog catalog, Edition edition) {
        Map<String, List<Contribution<Workflow>>> groups = new TreeMap<>(edition.fieldsFirst()
                .thenComparing(
                        category -> USUAL_ORDER.contains(category) ? USUAL_ORDER.indexOf(category) : USUAL_ORDER.size())
                .thenComparing(Comparator.naturalOrder()));
        for (Contribution<Workflow> workflow : catalog.list(ExtensionPoint.WORKFLOWS)) {
            String category = workflow.attribute("category");
            groups.computeIfAbsent(category.isEmpty() ? "Other" : category, name -> new ArrayList<>())
                    .add(workflow);
        }
        return groups;
    }

    /** The workflow whose form is shown at the start: the first of the edition's fields, or else validation. */
    static String opening(Catalog catalog, Edition edition) {
        return byCategory(catalog, edition).entrySet().stream()
                .filter(group -> edition.isField(group.getKey()))
                .map(group -> group.getValue().getFirst().id())
                .findFirst()
                .orElse("validate");
    }

    /** Fills any kind of menu: a group for each category, and in it an entry for each workflow. */
    public static <G> void fill(
            Catalog catalog, Function<String, G> group, BiConsumer<G, Contribution<Workflow>> entry) {
        byCategory(catalog, Edition.current()).forEach((category, workflows) -> {
            G made = group.apply(category);
            workflows.forEach(workflow -> entry.accept(made, workflow));
        });
    }
}
