package org.argand.registry.internal.list;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.osgi.framework.Version;

/**
 * One line of a list.
 *
 * @param kind {@link #PLUGIN}, or the system that a release is for, such as {@code windows}
 * @param name a bundle's symbolic name, or a product's id
 * @param file a file beside the list
 */
public record ListedFile(
        String kind, String name, String version, String label, String file, long bytes, String sha256) {
    public static final String PLUGIN = "plug-in";
    static final List<String> COLUMNS = List.of("kind", "name", "version", "label", "file", "bytes", "sha256");

    /** No folders, drives or addresses, so that a list leads nowhere else. */
    private static final Pattern PLAIN_NAME = Pattern.compile("[^./\\\\:\\p{Cntrl}][^/\\\\:\\p{Cntrl}]*");

    public ListedFile {
        if (!PLAIN_NAME.matcher(file).matches()) {
            throw new IllegalArgumentException("'" + file + "' is not the plain name of a file beside the list");
        }
        if (!sha256.matches("\\p{XDigit}{64}") || bytes < 0) {
            throw new IllegalArgumentException(file + " needs its size and a SHA-256 checksum of 64 digits");
        }
        Version.parseVersion(version);
        label = label.replaceAll("\\p{Cntrl}", " ");
        sha256 = sha256.toLowerCase(Locale.ROOT);
    }

    /** Later columns are left for later releases. */
    static ListedFile parse(String line) {
        List<String> cells =
                List.of(line.split("\t", -1)).stream().map(String::strip).toList();
        if (cells.size() < COLUMNS.size()) {
            throw new IllegalArgumentException("it needs " + String.join(", ", COLUMNS) + ", with tabs between them");
        }
        return new ListedFile(
                cells.get(0),
                cells.get(1),
                cells.get(2),
                cells.get(3),
                cells.get(4),
                Long.parseLong(cells.get(5)),
                cells.get(6));
    }

    String line() {
        return String.join("\t", kind, name, version, label, file, Long.toString(bytes), sha256);
    }

    public boolean isPlugin() {
        return kind.equals(PLUGIN);
    }
}
