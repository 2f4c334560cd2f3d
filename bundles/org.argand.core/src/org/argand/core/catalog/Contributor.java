package org.argand.core.catalog;

/** A bundle or jar that contributes, and the way to its classes. */
public record Contributor(String name, String version, Classes classes) {
    /** Loads the contributor's classes. */
    @FunctionalInterface
    public interface Classes {
        Class<?> load(String className) throws ClassNotFoundException;
    }
}
