package org.argand.core.circuit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a project holds about fitting one spectrum. It travels with the {@link org.argand.core.Spectrum}, and a workflow
 * asks for it through {@link org.argand.core.workflow.CurrentFits}.
 *
 * @param name the spectrum's name in the project
 * @param fittedWith the settings that made the fit; none if another program made it
 * @param setup the settings of the workflow {@code fit} that the user has chosen for the spectrum, perhaps since
 */
public record CurrentFit(String name, FittedCircuit fit, Map<String, String> fittedWith, Map<String, String> setup) {
    private static final List<String> BY_HAND =
            List.of("fix", "bounds", "tie", "constrain", "fmin", "fmax", "mask", "weights", "representation", "loss");

    public CurrentFit {
        fittedWith = Collections.unmodifiableMap(new LinkedHashMap<>(fittedWith));
        setup = Collections.unmodifiableMap(new LinkedHashMap<>(setup));
    }

    /** Those of some settings that steer a fit away from its own course: held values, limits, ties, range and weights. */
    public static Map<String, String> byHand(Map<String, String> settings) {
        Map<String, String> chosen = new LinkedHashMap<>(settings);
        chosen.keySet().retainAll(BY_HAND);
        chosen.values().removeIf(String::isBlank);
        return chosen;
    }

    /** The circuit as a setting: the model's name where it has one, so that its names for the parameters hold. */
    public String circuitSetting() {
        return fit.model().isEmpty() || fit.circuit().contains(";") ? fit.circuit() : fit.model();
    }
}
