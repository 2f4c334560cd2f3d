package org.argand.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.argand.cli.internal.Cli;
import org.argand.cli.internal.Terminal;
import org.argand.tests.JsonValue;
import org.argand.tests.Lab;
import org.argand.tests.Printed;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Streams, special files and files in the way. */
class InputOutputTest {
    private static final String DATA = "f,re,im\n1000,10,-1\n100,12,-9\n10,50,-40\n1,100,-10\n";
    private static final Path FULL = Path.of("/dev/full");

    @TempDir
    Path folder;

    private Path data;

    @BeforeEach
    void writeData() throws IOException {
        data = Files.writeString(folder.resolve("cell_a.csv"), DATA);
    }

    private static Printed run(OutputStream out, InputStream in, Object... args) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = new Cli(Lab.CATALOG, new Terminal(out, err, in, false))
                .execute(Arrays.stream(args).map(Object::toString).toList());
        return new Printed(
                status,
                out instanceof ByteArrayOutputStream kept ? kept.toString(StandardCharsets.UTF_8) : "",
                err.toString(StandardCharsets.UTF_8));
    }

    private static OutputStream failing(String cause) {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(cause);
            }
        };
    }

    @Test
    void aFullDiskOnStdoutIsAnErrorAndAClosedPipeIsNone() {
        for (List<?> args : List.of(
                List.of("fit", data, "--circuit", "rc", "--json"), List.of("read", data, data), List.of("--version"))) {
            Printed full = run(failing("No space left on device"), InputStream.nullInputStream(), args.toArray());
            assertEquals(1, full.status());
            assertEquals(
                    List.of("argand: cannot write the output: No space left on device"),
                    full.err().lines().filter(line -> line.contains("cannot")).toList());
        }
        Printed piped = run(failing("Broken pipe"), InputStream.nullInputStream(), "read", data, data);
        assertEquals(new Printed(130, "", ""), piped);
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @ValueSource(strings = {"o.csv", "o.xlsx", "o.z", "o.s1p", "o.svg", "o.png", "o.pdf", "o.html"})
    void anExportToAFullDiskIsAnError(String name) throws IOException {
        Printed printed = Printed.by("read", data, "--export", Files.createSymbolicLink(folder.resolve(name), FULL));
        assertEquals(1, printed.status());
        assertTrue(printed.err().contains("cannot write") && !printed.err().contains("wrote"), printed.err());
        Files.delete(folder.resolve(name));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aReportThatFailsDoesNotCostTheExport() throws IOException {
        Path export = folder.resolve("o.csv");
        Printed printed = Printed.by(
                "read", data, "--report", Files.createSymbolicLink(folder.resolve("r.html"), FULL), "--export", export);
        assertEquals(1, printed.status());
        assertEquals(5, Files.readAllLines(export).size());
        Files.delete(folder.resolve("r.html"));
    }

    @Test
    void aDashIsStdin() {
        InputStream in = new ByteArrayInputStream(DATA.getBytes(StandardCharsets.UTF_8));
        JsonValue read = run(new ByteArrayOutputStream(), in, "read", "-", "--json", "--condition", "sample=A")
                .line();
        assertEquals("stdin", read.text("file"));
        assertEquals("A", read.text("conditions.sample"));
        assertEquals(Printed.by("read", data, "--json").line().at("z_real_ohm"), read.at("z_real_ohm"));
        assertEquals(2, Printed.by("read", "-", "-").status());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aPipeInAFolderIsPassedOver() throws IOException, InterruptedException {
        assertEquals(
                0,
                new ProcessBuilder("mkfifo", folder.resolve("pipe.csv").toString())
                        .start()
                        .waitFor());
        Printed printed = Printed.by("read", folder, "--json");
        assertEquals(data.toString(), printed.line().text("file"));
        assertTrue(printed.err().contains("pipe.csv is a pipe"), printed.err());
    }

    @Test
    void aMeasurementIsNotReplacedButAnExportIs() throws IOException {
        Path other = Files.writeString(folder.resolve("cell_b.csv"), DATA);
        Printed forgotten = Printed.by("read", "--export", data, other);
        assertEquals(2, forgotten.status());
        assertTrue(forgotten.err().contains("would overwrite a measurement"), forgotten.err());
        assertEquals(DATA, Files.readString(data));
        for (String name : List.of("o.csv", "o.xlsx", "o.z", "o.s1p", "o.bdf.csv")) {
            Printed.by("read", data, "--export", folder.resolve(name)).succeeded();
            Printed.by("simulate", "--circuit", "R", "--set", "R0=1", "--export", folder.resolve(name))
                    .succeeded();
            Printed.by("read", data, "--export", folder.resolve(name)).succeeded();
        }
    }
}
