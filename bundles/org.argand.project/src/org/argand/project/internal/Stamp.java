package org.argand.project.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The SHA-256 of a file's bytes. It shows a second writer whatever the clocks and the file system's time step are. */
public final class Stamp {
    private final MessageDigest digest;

    public Stamp() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    public static String of(Path file) throws IOException {
        Stamp stamp = new Stamp();
        try (InputStream in = stamp.watch(Files.newInputStream(file))) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return stamp.value();
    }

    public InputStream watch(InputStream in) {
        return new DigestInputStream(in, digest);
    }

    public OutputStream watch(OutputStream out) {
        return new DigestOutputStream(out, digest);
    }

    /** The stamp of all that has passed; to be asked once. */
    public String value() {
        return HexFormat.of().formatHex(digest.digest());
    }
}
