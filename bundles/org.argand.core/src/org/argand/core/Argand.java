package org.argand.core;

/** Facts about this release. */
public final class Argand {
    private Argand() {}

    /** The product's version, which is also that of its API. */
    public static String version() {
        return "1.0.0";
    }
}
