package org.argand.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.argand.cli.internal.Cli;
import org.argand.cli.internal.Terminal;
import org.argand.core.catalog.Catalog;

/** What a command printed, and its exit status. */
public record Printed(int status, String out, String err) {
    /** Runs the command line in this JVM. */
    public static Printed by(Object... args) {
        return by(Lab.CATALOG, args);
    }

    public static Printed by(Catalog catalog, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = new Cli(catalog, new Terminal(out, err, InputStream.nullInputStream(), false))
                .execute(Arrays.stream(args).map(Object::toString).toList());
        return new Printed(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Asserts the exit status 0. */
    public Printed succeeded() {
        assertEquals(0, status, err + out);
        return this;
    }

    /** Every line of stdout, each of which must be JSON. */
    public List<JsonValue> lines() {
        return out.lines().map(JsonValue::parse).toList();
    }

    /** The only line of a command that succeeded. */
    public JsonValue line() {
        assertEquals(1, succeeded().lines().size(), out);
        return lines().getFirst();
    }
}
