package org.argand.workbench.internal.circuit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.project.SpectrumFit;

/** The settings of a fit that the circuit editor's table does not hold, such as weights and ties. */
public final class FitOptions {
    private static final List<String> METHOD = List.of("weights", "representation", "loss", "fitter");
    private static final List<String> POINTS = List.of("fmin", "fmax", "mask");
    private static final String TIE = "tie";
    private static final String CONSTRAIN = "constrain";

    private FitOptions() {}

    /** Those that a fit was made with. Where it chose its own points, the mask takes the place of their settings. */
    public static Map<String, String> of(SpectrumFit fit) {
        Map<String, String> options = new LinkedHashMap<>(fit.settings());
        if (fit.isScreened()) {
            options.keySet().removeAll(POINTS);
        }
        return options;
    }

    /**
     * Those among some settings that go with a draft. A tie or an inequality goes if its parameters are in the circuit, and
     * a tie gives way to a fixed value.
     */
    public static Map<String, String> applicable(Map<String, String> settings, CircuitDraft draft, Catalog catalog) {
        Map<String, String> options = new LinkedHashMap<>();
        Stream.concat(METHOD.stream(), POINTS.stream())
                .filter(settings::containsKey)
                .forEach(key -> options.put(key, settings.getOrDefault(key, "")));
        for (String key : List.of(TIE, CONSTRAIN)) {
            Setting.texts(key, "").parse(settings.getOrDefault(key, "")).stream()
                    .filter(item -> applies(key, item, draft, catalog))
                    .forEach(item -> options.merge(key, item, (a, b) -> a + "," + b));
        }
        return options;
    }

    private static boolean applies(String key, String item, CircuitDraft draft, Catalog catalog) {
        try {
            Job.of(Context.of(catalog), "fit", Map.of("circuit", draft.text(), key, item));
        } catch (UsageException e) {
            return false;
        }
        return !key.equals(TIE)
                || draft.indexOf(item.split("=", 2)[0].strip()).stream()
                        .noneMatch(row -> draft.entries().get(row).fixed());
    }
}
