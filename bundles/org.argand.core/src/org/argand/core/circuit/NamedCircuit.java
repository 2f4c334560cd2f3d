package org.argand.core.circuit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A named model, as contributed to {@code circuits}.
 *
 * @param text the circuit
 * @param aliases meaningful names by parameter, such as {@code Rct} for {@code R1}
 */
public record NamedCircuit(String text, Map<String, String> aliases) {
    public NamedCircuit {
        aliases = Collections.unmodifiableMap(new LinkedHashMap<>(aliases));
    }
}
