package org.argand.cli.internal.packaging;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs one folder of the workshop into an archive. */
record Archives(Workshop workshop, boolean quick) {
    private static final int BUFFER = 1 << 16;

    Path zip(Path folder) throws IOException {
        Path archive = workshop.file("archive.zip");
        try (ZipOutputStream zip =
                new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive), BUFFER))) {
            zip.setLevel(level());
            for (Path file : FileTree.list(folder)) {
                boolean isFolder = Files.isDirectory(file);
                zip.putNextEntry(new ZipEntry(FileTree.name(folder.getParent(), file) + (isFolder ? "/" : "")));
                if (!isFolder) {
                    Files.copy(file, zip);
                }
            }
        }
        return archive;
    }

    Path tarGz(Path folder) throws IOException {
        FileTree.share(folder);
        workshop.run(
                List.of("tar", "-cf", "archive.tar", "--", folder.getFileName().toString()));
        Path archive = workshop.file("archive.tar.gz");
        try (OutputStream out = new Gzip(Files.newOutputStream(archive), level())) {
            Files.copy(workshop.file("archive.tar"), out);
        }
        return archive;
    }

    private int level() {
        return quick ? Deflater.NO_COMPRESSION : Deflater.DEFAULT_COMPRESSION;
    }

    /** The JDK's stream has no other way to choose a level. */
    private static final class Gzip extends GZIPOutputStream {
        Gzip(OutputStream out, int level) throws IOException {
            super(out, BUFFER);
            def.setLevel(level);
        }
    }
}
