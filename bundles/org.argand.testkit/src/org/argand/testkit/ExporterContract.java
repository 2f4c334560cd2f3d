package org.argand.testkit;

import static org.argand.testkit.Checks.require;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.argand.core.InputException;
import org.argand.core.catalog.Catalog;
import org.argand.core.io.Exporter;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;

/** What every exporter must do. */
public final class ExporterContract {
    private ExporterContract() {}

    /**
     * Checks that an exporter writes the same bytes in any locale, and that it does not hide a full disk.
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

    /** A ZIP archive's entries without their dates, or else the bytes themselves. */
    private static Object undated(byte[] file) {
        Map<String, ByteBuffer> entries = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), ByteBuffer.wrap(zip.readAllBytes()));
            }
        } catch (IOException e) {
            throw new AssertionError("the file is a damaged ZIP archive", e);
        }
        return entries.isEmpty() ? ByteBuffer.wrap(file) : entries;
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
