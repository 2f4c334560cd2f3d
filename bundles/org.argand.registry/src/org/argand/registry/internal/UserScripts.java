package org.argand.registry.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.argand.core.ArgandException;
import org.argand.core.InputException;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.instruments.InstrumentScript;
import org.argand.registry.Plugin;
import org.argand.registry.UserPlugins;

/** The instrument scripts in the user's, the site's or a packager's folder. They install by being copied, and count as plug-ins. */
public final class UserScripts {
    private static final long MAX_FILES = 10_000;

    private final Path folder;

    public UserScripts(Path root) {
        folder = InstrumentScript.installedIn(root);
    }

    /** Working or not. */
    public List<Plugin> list() {
        return Stream.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .sorted()
                .filter(file -> file.isDirectory() && !file.getName().startsWith("."))
                .map(file -> describe(file.toPath()))
                .toList();
    }

    private static Plugin describe(Path installed) {
        String name = installed.getFileName().toString();
        try {
            return new Plugin(name, "", InstrumentScript.read(installed).label(), installed);
        } catch (ArgandException e) {
            return new Plugin(name, "", "A broken script", installed);
        }
    }

    /** An earlier version goes only once the copy is whole. */
    public UserPlugins.Installed install(InstrumentScript script, Catalog catalog) {
        String name = script.name();
        if (catalog.find(ExtensionPoint.DRIVERS, name).isPresent()
                || catalog.find(ExtensionPoint.DEVICES, name).isPresent()) {
            throw new InputException(
                    "there is a driver called " + name + " already; give the script's folder another name");
        }
        Path target = folder.resolve(name);
        Path copy = folder.resolve("." + name);
        try (Stream<Path> files = Files.walk(script.folder())) {
            if (files.limit(MAX_FILES + 1).count() > MAX_FILES
                    || folder.toAbsolutePath().startsWith(script.folder())) {
                throw new InputException(script.folder() + " holds too much; put the script in a folder of its own");
            }
            Files.createDirectories(folder);
            if (Files.exists(copy)) {
                PluginFiles.deleteTree(copy);
            }
            PluginFiles.copyTree(script.folder(), copy);
            if (Files.exists(target)) {
                PluginFiles.deleteTree(target);
            }
            Files.move(copy, target);
        } catch (IOException e) {
            throw InputException.of("cannot install " + script.folder() + " in " + folder, e);
        }
        return new UserPlugins.Installed(
                describe(target), List.of((script.isDevice() ? "device " : "instrument ") + name), List.of());
    }
}
