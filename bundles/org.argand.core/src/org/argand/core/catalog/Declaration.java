package org.argand.core.catalog;

import java.util.List;
import java.util.Map;

/** One XML element of an extension in a {@code plugin.xml}. */
public record Declaration(String tag, Map<String, String> attributes, List<Declaration> children) {
    public Declaration {
        attributes = Map.copyOf(attributes);
        children = List.copyOf(children);
    }

    /** An attribute's value; empty if it is not there. */
    public String attribute(String name) {
        return attributes.getOrDefault(name, "").strip();
    }
}
