package org.argand.product;

import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;
import org.argand.core.Argand;
import org.argand.tests.Checkout;

/** The packages that {@code ./argand check} has made, and what the tests of several of them need. */
final class Dist {
    static final String JAR =
            Path.of(System.getProperty("java.home"), "bin", "jar").toString();
    /** Prints the charge-transfer resistance of the file that it is given. */
    static final String PYTHON_FIT =
            "import argand, sys; print(argand.fit(argand.read(sys.argv[1]), circuit='randles').parameters['R1'].value)";

    private Dist() {}

    /** Outside CI, a test whose package is missing is skipped with a notice. */
    static Path file(String edition, String ending) {
        Path file = Checkout.root().resolve(".build/dist/" + edition + "-" + Argand.version() + "-" + ending);
        if (System.getenv("CI") == null && !Files.exists(file)) {
            String message = file.getFileName() + " was not made";
            System.err.println("SKIPPED: " + message);
            abort(message);
        }
        return file;
    }
}
