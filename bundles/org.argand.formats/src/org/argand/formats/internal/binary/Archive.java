package org.argand.formats.internal.binary;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.argand.core.io.Source;
import org.argand.formats.internal.Limits;
import org.jspecify.annotations.Nullable;

/** The entries of a zip archive, unpacked as they are read and only up to the limit. */
final class Archive {
    /** Sheets pack about ten to one; deflate can reach a thousand. */
    private static final int MOST_COMPRESSION = 250;

    private static final long ALWAYS_ALLOWED = 32 << 20;

    /** What is done with an entry's content. */
    interface Reader {
        void read(InputStream content) throws IOException;
    }

    private final Source source;
    private final long limit;
    private long unpacked;

    Archive(Source source) {
        this.source = source;
        limit = Math.clamp(MOST_COMPRESSION * source.size(), ALWAYS_ALLOWED, Limits.UNPACKED_BYTES);
    }

    /** Reads an entry; a missing one is passed over. */
    void read(String name, Reader reader) throws IOException {
        Path path = source.path().orElse(null);
        if (path != null) {
            try (ZipFile zip = new ZipFile(path.toFile())) {
                ZipEntry entry = zip.getEntry(name);
                if (entry != null) {
                    Limits.check(entry.getSize(), limit, "bytes when unpacked");
                    read(zip.getInputStream(entry), entry.getCrc(), reader);
                }
            }
            return;
        }
        try (ZipInputStream zip = new ZipInputStream(source.open())) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                try (InputStream content = new Counted(zip)) {
                    if (entry.getName().equals(name)) {
                        reader.read(content);
                    }
                    content.transferTo(OutputStream.nullOutputStream());
                    if (entry.getName().equals(name)) {
                        return;
                    }
                }
            }
        }
    }

    /** ZipFile leaves the checksum to its caller. */
    private void read(InputStream content, long checksum, Reader reader) throws IOException {
        CheckedInputStream checked = new CheckedInputStream(new Counted(content), new CRC32());
        reader.read(checked);
        checked.skip(Long.MAX_VALUE);
        if (checked.getChecksum().getValue() != checksum) {
            throw new ZipException("wrong checksum");
        }
    }

    /** Counts what is unpacked, and stays open for the archive to close. */
    private final class Counted extends FilterInputStream {
        Counted(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            unpacked += Math.max(0, count);
            Limits.check(unpacked, limit, "bytes when unpacked");
            return count;
        }

        @Override
        public void close() {
            // The archive closes it.
        }
    }
}
