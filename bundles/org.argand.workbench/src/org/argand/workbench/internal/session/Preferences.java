package org.argand.workbench.internal.session;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.InputException;
import org.argand.core.io.AtomicFile;

/** The user's choices between sessions. A missing, damaged or older file only means defaults. */
public final class Preferences {
    private static final int RECENT_FILES = 10;

    private final Path file;

    public Preferences(Path file) {
        this.file = file;
    }

    /** The value; empty if there is none. */
    public String get(String key) {
        return read().getProperty(key, "");
    }

    /** Stores one value at once, and leaves what other windows have stored. */
    public void put(String key, String value) {
        Properties all = read();
        all.setProperty(key, value);
        try {
            Files.createDirectories(file.getParent());
            AtomicFile.write(file, out -> all.store(out, "Argand workbench"));
        } catch (IOException | InputException e) {
            System.err.println("argand: the window's settings are not kept: " + e.getMessage());
        }
    }

    private Properties read() {
        Properties all = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            all.load(in);
            return all;
        } catch (IOException | IllegalArgumentException e) {
            return new Properties();
        }
    }

    /** Newest first. */
    public List<String> recentFiles() {
        return get("recent").lines().toList();
    }

    public void addRecentFile(Path opened) {
        put(
                "recent",
                Stream.concat(Stream.of(opened.toAbsolutePath().normalize().toString()), recentFiles().stream())
                        .distinct()
                        .limit(RECENT_FILES)
                        .collect(Collectors.joining("\n")));
    }
}
