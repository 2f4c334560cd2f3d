package org.argand.core.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The bytes that an importer reads, from a file or from memory. */
public final class Source {
    private static final int HEAD_BYTES = 16 * 1024;

    private final String name;
    private final long size;
    /** The first bytes of a file, or all those in memory. */
    private final byte[] bytes;

    private final @Nullable Path path;

    private Source(String name, long size, byte[] bytes, @Nullable Path path) {
        this.name = name;
        this.size = size;
        this.bytes = bytes;
        this.path = path;
    }

    public static Source of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            long size = Files.size(file);
            return new Source(
                    file.toString(),
                    size,
                    in.readNBytes(size > 0 && size < HEAD_BYTES ? (int) size : HEAD_BYTES),
                    file);
        }
    }

    public static Source of(String name, byte[] content) {
        return new Source(name, content.length, content.clone(), null);
    }

    /** The file's path as the user gave it. */
    public String name() {
        return name;
    }

    /** The length in bytes. */
    public long size() {
        return size;
    }

    /** The file, unless the bytes are in memory. */
    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** Up to 16 KiB from the start. */
    public byte[] head() {
        return java.util.Arrays.copyOf(bytes, Math.min(bytes.length, HEAD_BYTES));
    }

    /** A new stream from the start, which the caller closes. */
    public InputStream open() throws IOException {
        Path file = path;
        return file == null || size == bytes.length ? new ByteArrayInputStream(bytes) : Files.newInputStream(file);
    }
}
