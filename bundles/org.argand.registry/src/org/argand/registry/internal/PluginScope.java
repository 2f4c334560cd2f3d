package org.argand.registry.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.argand.registry.Installation;
import org.argand.registry.Plugin;
import org.osgi.framework.Version;

/**
 * A folder into which plug-ins are installed: the user's, the site's or a packager's.
 *
 * @param installation the Argand that loads them
 * @param root the folder that holds {@code plugins} and {@code scripts}
 * @param earlier the folders of that kind that the launcher reads before this one
 */
public record PluginScope(Path installation, Path root, boolean forEveryone, List<Path> earlier) {
    public static PluginScope user() {
        Path root = Installation.userFolder();
        return new PluginScope(Path.of(System.getProperty("argand.home", "")), root, false, sharedFolders());
    }

    public static PluginScope site() {
        return new PluginScope(Installation.home(), Installation.siteFolder(), true, foldersIn("argand.inside"));
    }

    public static PluginScope product(Path installation) {
        return new PluginScope(installation, installation.resolve("product"), true, List.of());
    }

    /** The packager's folder and the site's, in the order in which they are read. */
    public static List<Path> sharedFolders() {
        List<Path> folders = new ArrayList<>(foldersIn("argand.inside"));
        folders.addAll(foldersIn("argand.site"));
        return folders;
    }

    private static List<Path> foldersIn(String property) {
        return Stream.of(System.getProperty(property, "").split(File.pathSeparator))
                .filter(folder -> !folder.isEmpty())
                .map(Path::of)
                .toList();
    }

    /** The newest copy of a plug-in in any folder that the running Argand reads. */
    public static Optional<Plugin> newestCopy(String name) {
        return Stream.concat(sharedFolders().stream(), foldersIn("argand.user").stream())
                .flatMap(root -> PluginFiles.in(root).stream())
                .filter(plugin -> plugin.name().equals(name))
                .max((a, b) -> compare(a.version(), b.version()));
    }

    /** Compares versions such as 1.10.0 and 1.9, by OSGi's rules. */
    public static int compare(String version, String other) {
        return Version.parseVersion(version).compareTo(Version.parseVersion(other));
    }

    /** A copy in an earlier folder that the launcher would take in place of this one. */
    public Optional<Plugin> hiding(Plugin offered) {
        return earlier.stream()
                .flatMap(folder -> PluginFiles.in(folder).stream())
                .filter(present ->
                        present.name().equals(offered.name()) && compare(present.version(), offered.version()) >= 0)
                .findFirst();
    }

    List<Plugin> inOldSite() {
        Path old = installation.resolve("site");
        return earlier.contains(old) ? PluginFiles.in(old) : List.of();
    }
}
