package org.argand.testkit;

import static org.argand.testkit.Checks.require;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.argand.core.InputException;
import org.argand.core.catalog.Catalog;
import org.argand.core.io.Exporter;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;

/** What every exporter must do. */
public final class ExporterContract {
    private ExporterContract() {}

    /**
     * Checks that an exporter writes the same in any locale, and that it does not hide a full disk.
     *
     * @param content something that the format can hold
     * @param settings written as {@code key=value}
     * @return the bytes, for the test to compare with known ones
     */
    public static byte[] check(Exporter exporter, Result content, Catalog catalog, String... settings) {
        Checks.declared(exporter.settings());
        Settings options = Settings.of(exporter.settings(), Checks.pairs(settings));
        require(exporter.accepts(content), "the content is not accepted");
        byte[] bytes = write(exporter, content, options, catalog);
        require(bytes.length > 0, "nothing is written");
        Checks.repeatable("the file", () -> undated(write(exporter, content, options, catalog)));

        Result empty = Result.builder().build();
        if (exporter.accepts(empty)) {
            Checks.survives("an empty result", () -> write(exporter, empty, options, catalog));
        }
        try (OutputStream full = new FullDisk()) {
            exporter.write(content, options, catalog, full);
        } catch (IOException | UncheckedIOException | InputException reported) {
            return bytes;
        }
        throw new AssertionError(
                "a failed write goes unnoticed; flush the writer, and avoid PrintWriter and PrintStream");
    }

    /** The content, or that of a ZIP archive's entries, without ISO 8601 times: a file may say when it was made. */
    private static List<String> undated(byte[] file) {
        String text = new String(file, StandardCharsets.ISO_8859_1);
        if (!text.startsWith("PK\3\4")) {
            return List.of(text.replaceAll("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+", ""));
        }
        try {
            Path copy = Files.write(Files.createTempFile("argand", ".zip"), file);
            try (ZipFile zip = new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE)) {
                List<String> parts = new ArrayList<>();
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        parts.addAll(undated(in.readAllBytes()));
                    }
                }
                return parts;
            }
        } catch (IOException e) {
            throw new AssertionError("the file is a damaged ZIP archive", e);
        }
    }

    private static byte[] write(Exporter exporter, Result content, Settings options, Catalog catalog) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            exporter.write(content, options, catalog, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static final class FullDisk extends OutputStream {
        @Override
        public void write(int value) throws IOException {
            throw new IOException("No space left on device");
        }
    }
}
