package org.argand.project.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.argand.core.io.AtomicFile;

/** The ZIP container. Its first entry, {@code format}, is not compressed, so a file is known by its first bytes. */
public final class ProjectArchive {
    /** The most that all entries together may hold, unpacked. */
    static final int MAX_BYTES = 2_000_000_000;

    static final String NUMBERS = "numbers.bin";

    private static final String FORMAT = "format";
    private static final String SIGNATURE = "Argand project ";
    private static final int HEAD_BYTES = 128;

    private ProjectArchive() {}

    /** Whether these first bytes of a file are those of a project, of any version. */
    public static boolean startsProject(byte[] head) {
        String start = new String(head, 0, Math.min(head.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        return start.startsWith("PK\3\4") && start.startsWith(FORMAT, 30) && start.contains(SIGNATURE);
    }

    /** All entries but the first, each checked against its CRC. */
    static Map<String, byte[]> read(InputStream in) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(in)) {
            checkFormat(zip);
            Map<String, byte[]> entries = new LinkedHashMap<>();
            int room = MAX_BYTES;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes(room + 1);
                room -= content.length;
                if (room < 0) {
                    throw new IOException("it holds more than 2 GB");
                }
                entries.put(entry.getName(), content);
            }
            checkEnd(entries);
            in.transferTo(OutputStream.nullOutputStream());
            return entries;
        }
    }

    private static void checkFormat(ZipInputStream zip) throws IOException {
        ZipEntry first = zip.getNextEntry();
        String text = new String(zip.readNBytes(HEAD_BYTES), StandardCharsets.US_ASCII).strip();
        if (first == null || !first.getName().equals(FORMAT) || !text.matches(SIGNATURE + "[1-9]\\d{0,17}")) {
            throw new IOException("it does not start as an Argand project does");
        }
        long version = Long.parseLong(text.substring(SIGNATURE.length()));
        if (version > ProjectFile.VERSION) {
            throw new NewerFormatException(version);
        }
    }

    /** The numbers are written last, so a file that was cut off between two entries lacks them. */
    private static void checkEnd(Map<String, byte[]> entries) throws IOException {
        for (String name : List.of(ProjectFile.MODEL, NUMBERS)) {
            if (!entries.containsKey(name)) {
                throw new IOException(name + " is missing");
            }
        }
    }

    static void write(OutputStream out, Map<String, byte[]> entries, AtomicFile.Content numbers) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            byte[] format = (SIGNATURE + ProjectFile.VERSION + "\n").getBytes(StandardCharsets.US_ASCII);
            CRC32 crc = new CRC32();
            crc.update(format);
            ZipEntry first = new ZipEntry(FORMAT);
            first.setMethod(ZipEntry.STORED);
            first.setSize(format.length);
            first.setCrc(crc.getValue());
            zip.putNextEntry(first);
            zip.write(format);
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
            zip.putNextEntry(new ZipEntry(NUMBERS));
            zip.setLevel(Deflater.NO_COMPRESSION); // measured doubles hardly shrink
            numbers.writeTo(zip);
        }
    }
}
