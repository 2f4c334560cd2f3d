package org.argand.tests;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's measurement files, which lie in a folder {@code shared} beside the checkout and are never copied into it. */
public final class Shared {
    private Shared() {}

    /** A path in that folder. Without the folder the test fails in CI, and is skipped with a notice elsewhere. */
    public static Path path(String relative) {
        Path folder = Checkout.root().resolveSibling("shared");
        if (!Files.isDirectory(folder)) {
            String message = "the folder of real measurements, " + folder + ", is absent";
            if (System.getenv("CI") != null) {
                fail(message);
            }
            System.err.println("SKIPPED: " + message);
            abort(message);
        }
        return folder.resolve(relative);
    }
}
