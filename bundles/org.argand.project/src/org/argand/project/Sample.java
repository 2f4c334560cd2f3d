package org.argand.project;

/** A cell or specimen, which groups datasets. */
public final class Sample extends Item {
    Sample(String id, String name, String notes) {
        super(id, name, notes);
    }
}
