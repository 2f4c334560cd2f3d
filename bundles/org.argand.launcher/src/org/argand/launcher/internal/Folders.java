package org.argand.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Where things are. Nothing is ever written to the installation, and to the site folder only on request.
 *
 * @param home the installation
 * @param site an institution's presets and plug-ins, outside the installation so that an upgrade keeps them
 * @param user the user's own settings and plug-ins
 * @param cache what can be made again
 */
record Folders(Path home, Path site, Path user, Path cache) {
    private static final String SITE_VARIABLE = "ARGAND_SITE";

    static Folders locate() throws IOException {
        String given = System.getProperty("argand.home");
        String firstJar = System.getProperty("java.class.path").split(File.pathSeparator)[0];
        Path home = (given != null
                        ? Path.of(given)
                        : Path.of(firstJar).toAbsolutePath().getParent().getParent())
                .toAbsolutePath();
        Path user = fromEnvironment("ARGAND_USER_DIR", defaultUserFolder());
        String cache = System.getProperty("argand.cache");
        return new Folders(
                home,
                fromEnvironment(SITE_VARIABLE, defaultSiteFolder(home)),
                user,
                writable(cache != null ? Path.of(cache) : user.resolve("cache")));
    }

    /** A folder beside the installation serves every computer that starts it from a network share. */
    private static Path defaultSiteFolder(Path home) {
        Path beside = home.normalize().resolveSibling("argand-site");
        if (beside.toFile().isDirectory()) {
            return beside;
        }
        String system = System.getProperty("os.name");
        if (system.startsWith("Windows")) {
            return fromEnvironment("ProgramData", Path.of("C:\\ProgramData")).resolve("Argand");
        }
        return Path.of(system.startsWith("Mac") ? "/Library/Application Support/Argand" : "/etc/argand");
    }

    /** The folders inside the installation that are read like the site's: a packager's additions, and {@code site}. */
    private List<Path> inside() {
        return System.getenv().getOrDefault(SITE_VARIABLE, "").isEmpty()
                ? List.of(home.resolve("product"), home.resolve("site"))
                : List.of(home.resolve("product"));
    }

    private static Path defaultUserFolder() {
        Path home = fromEnvironment("HOME", Path.of(System.getProperty("user.home")));
        String system = System.getProperty("os.name");
        if (system.startsWith("Windows")) {
            return fromEnvironment("APPDATA", home).resolve("Argand");
        }
        return system.startsWith("Mac")
                ? home.resolve("Library/Application Support/Argand")
                : fromEnvironment("XDG_DATA_HOME", home.resolve(".local/share")).resolve("argand");
    }

    private static Path fromEnvironment(String variable, Path otherwise) {
        String value = System.getenv(variable);
        return (value == null || value.isEmpty() ? otherwise : Path.of(value)).toAbsolutePath();
    }

    /** The wanted folder, or for an account without a writable home one that lasts for this run. */
    private static Path writable(Path wanted) throws IOException {
        if ((wanted.toFile().isDirectory() || wanted.toFile().mkdirs() || Files.isDirectory(wanted))
                && Files.isWritable(wanted)) {
            return wanted.toAbsolutePath();
        }
        Path temporary = Files.createTempDirectory("argand");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(temporary)));
        return temporary;
    }

    /** Deletes a cache folder as far as possible. What is left does no harm. */
    static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException | UncheckedIOException e) {
            folder.toFile().deleteOnExit();
        }
    }

    /** Tells the bundles the folders, and the edition's own {@code argand.*} properties. */
    void publish() throws IOException {
        Path ini = home.resolve("configuration/config.ini");
        if (Files.exists(ini)) {
            Properties edition = new Properties();
            try (InputStream in = Files.newInputStream(ini)) {
                edition.load(in);
            }
            for (String key : edition.stringPropertyNames()) {
                if (key.startsWith("argand.")) {
                    System.getProperties().putIfAbsent(key, edition.getProperty(key));
                }
            }
        }
        System.setProperty("argand.home", home.toString());
        StringJoiner inside = new StringJoiner(File.pathSeparator);
        for (Path folder : inside()) {
            inside.add(folder.toString());
        }
        System.setProperty("argand.inside", inside.toString());
        System.setProperty("argand.site", site.toString());
        System.setProperty("argand.user", user.toString());
    }

    Path builtInPlugins() {
        return home.resolve("plugins");
    }

    /** The installation's bundles, without the framework itself. */
    List<File> builtInBundles() {
        List<File> bundles = bundlesIn(builtInPlugins());
        bundles.removeIf(file ->
                file.getName().startsWith("org.eclipse.osgi_") || file.getName().startsWith("org.argand.launcher_"));
        return bundles;
    }

    /** The packager's bundles, the site's, and then the user's. */
    List<File> addedBundles() {
        List<File> bundles = new ArrayList<>();
        for (Path folder : inside()) {
            bundles.addAll(bundlesIn(folder.resolve("plugins")));
        }
        bundles.addAll(bundlesIn(site.resolve("plugins")));
        bundles.addAll(bundlesIn(user.resolve("plugins")));
        return bundles;
    }

    static List<File> bundlesIn(Path folder) {
        File[] files = folder.toFile().listFiles();
        List<File> bundles = new ArrayList<>();
        if (files != null) {
            Arrays.sort(files);
            for (File file : files) {
                // The mark of a plug-in that was removed while it was in use.
                File removed = new File(file.getPath().concat(".removed"));
                if (removed.exists()) {
                    if (file.delete()) {
                        removed.delete();
                    }
                } else if (!file.getName().startsWith(".")
                        && (file.getName().endsWith(".jar") || new File(file, "META-INF/MANIFEST.MF").exists())) {
                    bundles.add(file);
                }
            }
        }
        return bundles;
    }
}
