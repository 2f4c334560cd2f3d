package org.argand.core.workflow;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.argand.core.Origin;

/**
 * What made a result: enough to run it again, and to tell whether the inputs are still the same.
 *
 * @param settings the settings that the user gave, as text
 * @param versions the version of Argand and of the workflow's bundle
 */
public record Provenance(
        String workflow, Map<String, String> settings, long seed, List<Input> inputs, Map<String, String> versions) {
    /** One input, with the checksum of the points that the workflow got. */
    public record Input(Origin origin, String checksum) {}

    public Provenance {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
        inputs = List.copyOf(inputs);
        versions = Collections.unmodifiableMap(new LinkedHashMap<>(versions));
    }
}
