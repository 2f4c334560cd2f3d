package org.argand.workbench.internal.session;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.argand.project.Dataset;
import org.argand.project.Project;
import org.argand.report.Palette;

/** Gives each dataset a colour by its place in the project, unless the user has chosen one. */
final class DatasetColours {
    /** Projects are immutable, and the views ask once for each dataset. */
    private static final Map<Project, Map<String, Integer>> PLACES = Collections.synchronizedMap(new WeakHashMap<>());

    private DatasetColours() {}

    /** As 0xRRGGBB. */
    static int of(Project project, Dataset dataset) {
        return dataset.colour()
                .orElseGet(() -> Palette.series(
                        PLACES.computeIfAbsent(project, DatasetColours::places).getOrDefault(dataset.id(), 0),
                        project.datasets().size()));
    }

    private static Map<String, Integer> places(Project project) {
        Map<String, Integer> places = new HashMap<>();
        project.datasets().forEach(dataset -> places.put(dataset.id(), places.size()));
        return places;
    }
}
