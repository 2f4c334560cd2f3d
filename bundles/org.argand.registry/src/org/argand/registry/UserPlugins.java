package org.argand.registry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.InputException;
import org.argand.core.Progress;
import org.argand.core.UsageException;
import org.argand.core.io.AtomicFile;
import org.argand.instruments.InstrumentScript;
import org.argand.registry.internal.PluginFiles;
import org.argand.registry.internal.PluginScope;
import org.argand.registry.internal.PluginTrial;
import org.argand.registry.internal.UserScripts;

/**
 * The plug-ins in the user's own folder or in the site's, for the command line and the window alike. A change takes effect
 * at the next start. The running installation is never written to.
 */
public final class UserPlugins {
    /**
     * A plug-in that has just been installed.
     *
     * @param contributions what it adds, each like "workflow phase-peak"
     * @param replaced its earlier versions, which were removed
     */
    public record Installed(Plugin plugin, List<String> contributions, List<Plugin> replaced) {
        public Installed {
            contributions = List.copyOf(contributions);
            replaced = List.copyOf(replaced);
        }
    }

    private final PluginScope scope;
    private final Path folder;
    private final UserScripts scripts;

    private UserPlugins(PluginScope scope) {
        this.scope = scope;
        folder = scope.root().resolve("plugins");
        scripts = new UserScripts(scope.root());
    }

    /**
     * Those of the user who started this Argand.
     *
     * @throws UsageException if Argand runs as plain jars, where the class path takes their place
     */
    public static UserPlugins current() {
        return new UserPlugins(PluginScope.user());
    }

    /** Those of all users, in the site folder. Changing them usually takes an administrator's rights. */
    public static UserPlugins ofSite() {
        return new UserPlugins(PluginScope.site());
    }

    /** Those that a packager adds to another installation, as a part of that product. */
    public static UserPlugins ofProduct(Path installation) {
        return new UserPlugins(PluginScope.product(installation.toAbsolutePath()));
    }

    public Path folder() {
        return folder;
    }

    /** What the next start will load, working or not. It reads only manifests. */
    public List<Plugin> list() {
        return Stream.concat(PluginFiles.in(scope.root()).stream(), scripts.list().stream())
                .toList();
    }

    /**
     * Installs bundles together, such as a plug-in and a library that it needs. They are first tried in a second Argand,
     * which takes some seconds: all that they contribute must load, and nothing that worked may break. The folder of an instrument script is only read, and works at once.
     *
     * @throws InputException with the cause, such as a missing dependency or another API version; nothing is then changed
     */
    public List<Installed> install(List<Path> files, Progress progress) {
        requireWritable();
        List<InstrumentScript> offered = files.stream()
                .filter(InstrumentScript::isAt)
                .map(InstrumentScript::read)
                .toList();
        List<Path> jars =
                files.stream().filter(file -> !InstrumentScript.isAt(file)).toList();
        List<Installed> installed = new ArrayList<>(jars.isEmpty() ? List.of() : installBundles(jars, progress));
        offered.forEach(script -> installed.add(scripts.install(script, Registry.catalog())));
        return installed;
    }

    private void requireWritable() {
        Path nearest = folder;
        while (!Files.exists(nearest) && nearest.getParent() != null) {
            nearest = nearest.getParent();
        }
        if (!Files.isWritable(nearest)) {
            throw new InputException("you may not write to " + nearest
                    + (scope.forEveryone() ? "; run this as an administrator" : "; check its permissions"));
        }
    }

    private List<Installed> installBundles(List<Path> files, Progress progress) {
        List<Plugin> offered = files.stream().map(PluginFiles::read).toList();
        Set<String> names = offered.stream().map(Plugin::name).collect(Collectors.toSet());
        if (names.size() < offered.size()) {
            throw new InputException("two of the files are the same plug-in; name only one of them");
        }
        for (Plugin plugin : offered) {
            scope.hiding(plugin).ifPresent(other -> {
                throw new InputException(plugin.name() + " " + other.version() + " is installed for everyone, as "
                        + other.file() + "; only a higher version can take its place");
            });
        }
        List<Plugin> present = PluginFiles.in(scope.root());
        List<Plugin> future = new ArrayList<>(present);
        future.removeIf(plugin -> names.contains(plugin.name()));
        future.addAll(offered);
        String subject = files.stream().map(Path::toString).collect(Collectors.joining(", "));
        try {
            progress.report(0, "Trying " + subject);
            PluginTrial trial = PluginTrial.of(scope, future, progress);
            List<String> faults = new ArrayList<>(trial.faults());
            if (faults.stream().anyMatch(fault -> !PluginTrial.concerns(fault, names))) {
                List<String> earlier = PluginTrial.of(scope, present, progress).faults();
                faults.removeIf(
                        fault -> earlier.contains(fault) && !PluginTrial.concerns(fault, names) && trial.finished());
            }
            if (!faults.isEmpty()) {
                throw new InputException(subject + " was not installed: " + String.join("; and ", faults));
            }
            List<Installed> installed = new ArrayList<>();
            for (Plugin plugin : offered) {
                installed.add(put(plugin, present, trial.contributionsOf(plugin.name())));
            }
            return installed;
        } catch (IOException e) {
            throw InputException.of("cannot install " + subject + " in " + folder, e);
        }
    }

    private Installed put(Plugin plugin, List<Plugin> present, List<String> contributions) throws IOException {
        Path target = PluginFiles.freeName(Files.createDirectories(folder), plugin);
        AtomicFile.write(target, out -> Files.copy(plugin.file(), out));
        List<Plugin> replaced =
                present.stream().filter(old -> old.name().equals(plugin.name())).toList();
        for (Plugin old : replaced) {
            PluginFiles.remove(old.file());
        }
        return new Installed(
                new Plugin(plugin.name(), plugin.version(), plugin.label(), target), contributions, replaced);
    }

    /**
     * Removes a plug-in without loading it, so this works however broken it is.
     *
     * @param name its symbolic name, or its file's name
     * @throws UsageException listing what can be removed, if there is no such plug-in
     */
    public List<Plugin> remove(String name) {
        List<Plugin> present = list();
        List<Plugin> doomed = present.stream()
                .filter(plugin -> plugin.name().equals(name)
                        || plugin.file().getFileName().toString().equals(name))
                .toList();
        if (doomed.isEmpty()) {
            throw new UsageException("'" + name + "' is not among the plug-ins in " + folder + "; "
                    + (present.isEmpty()
                            ? "there are none"
                            : "they are " + present.stream().map(Plugin::name).collect(Collectors.joining(", "))));
        }
        requireWritable();
        for (Plugin plugin : doomed) {
            try {
                PluginFiles.remove(plugin.file());
            } catch (IOException e) {
                throw InputException.of("cannot remove " + plugin.file(), e);
            }
        }
        return doomed;
    }
}
