package org.argand.formats.internal.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.argand.core.io.Source;
import org.argand.formats.internal.InputLimits;
import org.jspecify.annotations.Nullable;

/** The entries of a zip archive, unpacked as they are read and only up to the limit. */
final class ZipEntries implements Closeable {
    /** What is done with an entry's content. */
    interface Reader {
        void read(InputStream content) throws IOException;
    }

    private final ZipFile zip;
    private final long limit;
    private long unpacked;

    ZipEntries(Source source) throws IOException {
        limit = InputLimits.unpackedBytes(source.size());
        zip = source.path().isPresent() ? new ZipFile(source.path().get().toFile()) : copied(source);
    }

    /** Only an archive's directory is reliable, and the JDK reads that only from a file. */
    private static ZipFile copied(Source source) throws IOException {
        Path copy = Files.createTempFile("argand", ".zip");
        try (InputStream in = source.open()) {
            Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
            return new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
        } catch (IOException e) {
            Files.deleteIfExists(copy);
            throw e;
        }
    }

    boolean has(String name) {
        return zip.getEntry(name) != null;
    }

    /** Reads an entry and verifies its checksum; a missing one is passed over. */
    void read(String name, Reader reader) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            return;
        }
        InputLimits.check(entry.getSize(), limit, "bytes when unpacked");
        try (InputStream raw = zip.getInputStream(entry);
                Counted content = new Counted(raw)) {
            reader.read(content);
            content.transferTo(OutputStream.nullOutputStream());
            if (content.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("wrong checksum");
            }
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Counts what is unpacked, since the stated size may be false. */
    private final class Counted extends CheckedInputStream {
        Counted(InputStream in) {
            super(in, new CRC32());
        }

        @Override
        public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            unpacked += Math.max(0, count);
            InputLimits.check(unpacked, limit, "bytes when unpacked");
            return count;
        }

        @Override
        public void close() {
            // The XML reader closes its input, but the rest must still be read for the checksum.
        }
    }
}
