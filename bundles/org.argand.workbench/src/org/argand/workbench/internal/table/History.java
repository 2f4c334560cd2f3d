package org.argand.workbench.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.Notice;
import org.argand.project.Dataset;
import org.argand.project.Item;
import org.argand.project.Project;
import org.argand.project.StoredCircuit;
import org.argand.project.StoredResult;

/** The results that belong to some datasets, newest first, and then the project's stored circuits. */
public record History(Project project, List<Dataset> datasets) {

    /** A result that has no input left, or never had one, is listed whatever is selected. */
    public List<Item> items() {
        Set<String> ids = datasets.stream().map(Item::id).collect(Collectors.toSet());
        return Stream.<Item>concat(
                        project.results().reversed().stream()
                                .filter(result -> ids.isEmpty()
                                        || result.inputIds().stream().anyMatch(ids::contains)
                                        || result.inputIds().stream()
                                                .allMatch(id -> project.find(id).isEmpty())),
                        project.circuits().stream())
                .toList();
    }

    public String title(Item item) {
        return item instanceof StoredCircuit circuit ? circuit.name() + ": " + circuit.text() : item.name();
    }

    /** What a result was made from, where that is not simply the one selected spectrum; and whether it is the current fit. */
    public String remark(Item item) {
        if (!(item instanceof StoredResult result)) {
            return "";
        }
        List<String> inputs = result.inputIds();
        List<String> parts = new ArrayList<>();
        if (datasets.size() == 1
                && project.currentFit(datasets.getFirst())
                        .filter(fit -> fit.result() == result)
                        .isPresent()) {
            parts.add("current fit");
        }
        if (inputs.size() > 1) {
            parts.add(inputs.size() + " inputs");
        } else if (datasets.size() != 1) {
            inputs.forEach(id -> project.find(id).ifPresent(input -> parts.add(input.name())));
        }
        return String.join(", ", parts);
    }

    public static boolean hasWarnings(Item item) {
        return item instanceof StoredResult result
                && result.result().notices().stream().anyMatch(notice -> notice.level() == Notice.Level.WARNING);
    }

    /** The listed datasets whose current fit a result could become. */
    public List<Dataset> adopters(Item item) {
        return datasets.stream()
                .filter(dataset -> project.fits(dataset).stream().anyMatch(fit -> fit.result() == item)
                        && project.currentFit(dataset)
                                .filter(fit -> fit.result() == item)
                                .isEmpty())
                .toList();
    }
}
