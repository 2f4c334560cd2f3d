package org.argand.project;

/** Something in a project, as it was at one moment. Items are immutable: an edit gives a new one with the same id. */
public abstract sealed class Item permits Sample, Dataset, StoredCircuit, StoredResult {
    private final String id;
    private final String name;
    private final String notes;

    Item(String id, String name, String notes) {
        this.id = id;
        this.name = name;
        this.notes = notes;
    }

    /** Unique in the project, and the same after renaming, undo, saving and opening. */
    public final String id() {
        return id;
    }

    public final String name() {
        return name;
    }

    /** The user's free text; empty if there is none. */
    public final String notes() {
        return notes;
    }

    @Override
    public final String toString() {
        return name;
    }
}
