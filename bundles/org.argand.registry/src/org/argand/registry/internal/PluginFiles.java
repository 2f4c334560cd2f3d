package org.argand.registry.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.argand.core.InputException;
import org.argand.registry.Plugin;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** The files of a plug-in folder, by the same rules as the launcher's. */
public final class PluginFiles {
    /** Marks a jar that could not be deleted, as on Windows while it is in use. The launcher skips and deletes it. */
    private static final String REMOVED = ".removed";

    private PluginFiles() {}

    /** The bundles in the folder {@code plugins} of a user's, site's or packager's folder, working or not. */
    public static List<Plugin> in(Path root) {
        return Stream.of(Objects.requireNonNullElse(
                        root.resolve("plugins").toFile().listFiles(), new File[0]))
                .sorted()
                .map(File::toPath)
                .filter(PluginFiles::isActive)
                .map(PluginFiles::describe)
                .toList();
    }

    private static boolean isActive(Path file) {
        String name = file.getFileName().toString();
        return !name.startsWith(".")
                && (name.endsWith(".jar") || Files.exists(file.resolve(JarFile.MANIFEST_NAME)))
                && !Files.exists(marker(file));
    }

    private static Path marker(Path file) {
        return file.resolveSibling(file.getFileName() + REMOVED);
    }

    /** An installed file, however broken. */
    private static Plugin describe(Path file) {
        try {
            return identify(file);
        } catch (InputException e) {
            return new Plugin(file.getFileName().toString(), "", "Not a plug-in", file);
        }
    }

    /**
     * A jar that is offered for installation.
     *
     * @throws InputException if it is no bundle
     */
    public static Plugin read(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(
                    file
                            + " is a folder without a script.properties; name the plug-in's jar, which 'mvn package' puts in target");
        }
        return identify(file);
    }

    private static Plugin identify(Path file) {
        try {
            Attributes headers = manifest(file).getMainAttributes();
            String name = header(headers, Constants.BUNDLE_SYMBOLICNAME, "")
                    .split(";", -1)[0]
                    .strip();
            if (!name.matches("[\\w-]+(\\.[\\w-]+)*")) {
                throw new InputException(file + " is a plain jar, with no valid Bundle-SymbolicName in its manifest;"
                        + " a library like that is packed into a plug-in by naming it in the plug-in's pom.xml");
            }
            Version version = Version.parseVersion(header(headers, Constants.BUNDLE_VERSION, ""));
            String label = header(headers, Constants.BUNDLE_NAME, name);
            return new Plugin(name, version.toString(), label.startsWith("%") ? name : label, file);
        } catch (ZipException e) {
            throw new InputException(
                    file + " is no jar, or is damaged; name the jar that 'mvn package' puts in target", e);
        } catch (IOException e) {
            throw InputException.of(file.toString(), e);
        } catch (IllegalArgumentException e) {
            throw new InputException(file + ": its Bundle-Version must be like 1.2.3", e);
        }
    }

    private static String header(Attributes headers, String name, String otherwise) {
        return Objects.requireNonNullElse(headers.getValue(name), otherwise);
    }

    private static Manifest manifest(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            try (InputStream in = Files.newInputStream(file.resolve(JarFile.MANIFEST_NAME))) {
                return new Manifest(in);
            }
        }
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            return Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new);
        }
    }

    /** A name that no file has yet, so that a running Argand never finds other bytes in a jar that it knows. */
    public static Path freeName(Path folder, Plugin plugin) {
        String base = plugin.name() + "_" + plugin.version();
        Path file = folder.resolve(base + ".jar");
        for (int number = 2; Files.exists(file) || Files.exists(marker(file)); number++) {
            file = folder.resolve(base + "-" + number + ".jar");
        }
        return file;
    }

    public static void remove(Path file) throws IOException {
        try {
            deleteTree(file);
        } catch (IOException inUse) {
            Files.writeString(marker(file), "");
        }
    }

    /** Links are deleted, not followed. */
    public static void deleteTree(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    public static void copyTree(Path from, Path to) throws IOException {
        Path root = from.toRealPath();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(root.relativize(file)));
            }
        }
    }
}
