package org.argand.core.catalog;

/** A contribution or a whole bundle that cannot be used, and why. */
public record Problem(String bundle, String cause) {
    @Override
    public String toString() {
        return "plug-in " + bundle + ": " + cause;
    }
}
