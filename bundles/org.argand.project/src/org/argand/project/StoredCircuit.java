package org.argand.project;

import java.util.List;
import java.util.Optional;

/** A circuit with its parameter table. It is kept as text, so its elements need not be installed. */
public final class StoredCircuit extends Item {
    private final String text;
    private final List<ParameterRow> parameters;

    StoredCircuit(String id, String name, String notes, String text, List<ParameterRow> parameters) {
        super(id, name, notes);
        this.text = text;
        this.parameters = List.copyOf(parameters);
    }

    /** The circuit, or a model's name, as the user gave it. */
    public String text() {
        return text;
    }

    public List<ParameterRow> parameters() {
        return parameters;
    }

    public Optional<ParameterRow> parameter(String name) {
        return parameters.stream().filter(row -> row.name().equals(name)).findFirst();
    }
}
