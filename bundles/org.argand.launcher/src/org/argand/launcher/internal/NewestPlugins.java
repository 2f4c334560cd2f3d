package org.argand.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * Chooses one copy of a plug-in that the packager, the site and the user have each installed: the newest, and of equals the
 * first. None of them can remove the others' copies, so this is no fault. Libraries may stand side by side in several versions.
 */
final class NewestPlugins {
    private record Copy(File file, String name, Version version, boolean singleton) {
        boolean givesWayTo(Copy other, boolean otherIsEarlier) {
            int order = version.compareTo(other.version);
            return name.equals(other.name)
                    && !file.getParentFile().equals(other.file.getParentFile())
                    && (order < 0 && singleton || order == 0 && otherIsEarlier);
        }
    }

    private NewestPlugins() {}

    static List<File> among(List<File> files) {
        List<Copy> copies = files.stream().flatMap(file -> read(file).stream()).toList();
        List<File> chosen = new ArrayList<>(files);
        for (int i = 0; i < copies.size(); i++) {
            for (int k = 0; k < copies.size(); k++) {
                if (copies.get(i).givesWayTo(copies.get(k), k < i)) {
                    chosen.remove(copies.get(i).file);
                }
            }
        }
        return chosen;
    }

    /** Nothing for a file that is no sound jar; installing it then reports the cause. */
    private static Optional<Copy> read(File file) {
        try (JarFile jar = new JarFile(file, false)) {
            Manifest manifest = jar.getManifest();
            Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
            Version version = Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION));
            return Optional.ofNullable(headers.getValue(Constants.BUNDLE_SYMBOLICNAME))
                    .map(header -> header.replaceAll("[ \"]", ""))
                    .map(name -> new Copy(file, name.split(";", -1)[0], version, name.contains("singleton:=true")));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
