package org.argand.registry.internal.list;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.InputException;
import org.argand.core.io.AtomicFile;
import org.argand.registry.Plugin;
import org.argand.registry.internal.PluginFiles;

/** The file that lists a folder's plug-ins and releases: a line with the format, a line of headings, and a line for each. */
public final class ListFile {
    public static final String NAME = "argand-list.tsv";
    private static final String FORMAT = "argand-list";
    private static final Pattern PACKAGE =
            Pattern.compile("(.+?)-(\\d+(?:\\.\\d+){0,2})-(linux|windows|macos)-.*\\.(zip|tar\\.gz|exe|deb)");

    private ListFile() {}

    /** Reads the text of the list at an address, which is used only in messages. */
    static List<ListedFile> parse(String text, String address) {
        List<String> lines = text.lines().toList();
        List<String> format =
                lines.isEmpty() ? List.of() : List.of(lines.getFirst().strip().split("\\s+"));
        if (format.size() != 2 || !format.getFirst().equals(FORMAT)) {
            throw new InputException(address + " is no list of plug-ins; 'argand plugins index FOLDER' makes one");
        }
        if (!format.getLast().equals("1")) {
            throw new InputException(address + " is in format " + format.getLast() + ", which needs a newer Argand");
        }
        List<ListedFile> files = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            String line = lines.get(i);
            try {
                if (!line.isBlank() && !line.startsWith("#") && !line.startsWith("kind\t")) {
                    files.add(ListedFile.parse(line));
                }
            } catch (IllegalArgumentException e) {
                throw new InputException(address + ", line " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        return files;
    }

    /** Lists the jars and the packages of releases in a folder, and writes the list there. */
    public static List<ListedFile> write(Path folder) {
        List<ListedFile> listed = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                describe(file).ifPresent(listed::add);
            }
        } catch (IOException e) {
            throw InputException.of("cannot list " + folder, e);
        } catch (IllegalArgumentException e) {
            throw new InputException("cannot list " + folder + ": " + e.getMessage(), e);
        }
        AtomicFile.write(
                folder.resolve(NAME),
                FORMAT + " 1\n" + String.join("\t", ListedFile.COLUMNS) + "\n"
                        + listed.stream().map(file -> file.line() + "\n").collect(Collectors.joining()));
        return listed;
    }

    private static Optional<ListedFile> describe(Path file) throws IOException {
        String name = file.getFileName().toString();
        if (name.startsWith(".")) {
            return Optional.empty();
        }
        if (name.endsWith(".jar")) {
            Plugin plugin = PluginFiles.read(file);
            return Optional.of(listed(ListedFile.PLUGIN, plugin.name(), plugin.version(), plugin.label(), file));
        }
        Matcher release = PACKAGE.matcher(name);
        return release.matches()
                ? Optional.of(listed(release.group(3), release.group(1), release.group(2), name, file))
                : Optional.empty();
    }

    private static ListedFile listed(String kind, String name, String version, String label, Path file)
            throws IOException {
        return new ListedFile(
                kind, name, version, label, file.getFileName().toString(), Files.size(file), sha256(file));
    }

    static String sha256(Path file) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
