package org.argand.tests;

import java.nio.file.Files;
import java.nio.file.Path;

/** Places in the checkout under test. */
public final class Checkout {
    private Checkout() {}

    public static Path root() {
        for (Path folder = Path.of("").toAbsolutePath(); folder != null; folder = folder.getParent()) {
            if (Files.isDirectory(folder.resolve("target-platform"))) {
                return folder;
            }
        }
        throw new IllegalStateException("the tests must run inside a checkout");
    }

    /** A small file of our own, under the test bundle's {@code fixtures}. */
    public static Path fixture(String relative) {
        return root().resolve("tests/org.argand.tests/fixtures").resolve(relative);
    }

    public static Path example(String relative) {
        return root().resolve("examples").resolve(relative);
    }
}
