package org.argand.registry.internal.list;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.argand.core.InputException;
import org.argand.core.Progress;
import org.argand.registry.Installation;
import org.argand.registry.internal.PluginFiles;

/** Puts a newer release on this computer. The running installation stays as it is. */
public final class ReleasePackage {
    private ReleasePackage() {}

    /** This system, as the names of packages call it. */
    public static String system() {
        String name = System.getProperty("os.name");
        return name.startsWith("Windows") ? "windows" : name.startsWith("Mac") ? "macos" : "linux";
    }

    /** Returns the folder that an archive was unpacked to, or the file of an installer, which is not started. */
    public static Path install(ListedFile release, ListSource source, Progress progress) {
        boolean archive = release.file().endsWith(".zip") || release.file().endsWith(".tar.gz");
        Path parent = archive && hasRoomBeside(Installation.home())
                ? Installation.home().normalize().getParent()
                : Installation.userFolder().resolve("releases").resolve(release.version());
        try {
            // In the same folder, so that the last step is a renaming.
            Path draft = Files.createTempDirectory(Files.createDirectories(parent), ".argand-");
            try {
                Path file = source.fetch(release, draft, progress);
                if (!archive) {
                    return Files.move(file, parent.resolve(release.file()), StandardCopyOption.REPLACE_EXISTING);
                }
                progress.report(1, "Unpacking " + release.file());
                Path folder = unpack(file, Files.createDirectory(draft.resolve("unpacked")));
                Path target = parent.resolve(folder.getFileName());
                if (Files.exists(target)) {
                    throw new InputException(target + " is there already; start that, or remove it first");
                }
                keepOldSite(folder);
                return Files.move(folder, target);
            } finally {
                PluginFiles.deleteTree(draft);
            }
        } catch (IOException e) {
            throw InputException.of("cannot install " + release.file() + " in " + parent, e);
        }
    }

    /** A site folder inside the installation may hold safety limits, which the new release must not start without. */
    private static void keepOldSite(Path release) throws IOException {
        Path old = Installation.home().resolve("site");
        if (Files.isDirectory(old)
                && Files.isDirectory(release.resolve("plugins"))
                && !Files.exists(release.resolve("site"))) {
            PluginFiles.copyTree(old, release.resolve("site"));
        }
    }

    /** On macOS the installation lies inside an application, which must not grow another. */
    private static boolean hasRoomBeside(Path home) {
        Path parent = home.normalize().getParent();
        return parent != null && Files.isWritable(parent) && !parent.toString().contains(".app/Contents");
    }

    /** Returns the one folder that the archive holds. */
    private static Path unpack(Path archive, Path into) throws IOException {
        if (archive.toString().endsWith(".zip")) {
            unzip(archive, into);
        } else {
            untar(archive, into);
        }
        try (Stream<Path> files = Files.list(into)) {
            List<Path> top = files.toList();
            if (top.size() != 1 || !Files.isDirectory(top.getFirst())) {
                throw new IOException("it does not hold one folder with an installation");
            }
            return top.getFirst();
        }
    }

    private static void unzip(Path archive, Path into) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Path file = into.resolve(entry.getName()).normalize();
                if (!file.startsWith(into.normalize())) {
                    throw new IOException("its entry " + entry.getName() + " lies outside its folder");
                }
                Files.createDirectories(entry.isDirectory() ? file : file.getParent());
                if (!entry.isDirectory()) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.copy(in, file);
                    }
                }
            }
        }
    }

    /** The system's tar keeps links and the right to execute, which a release needs. */
    private static void untar(Path archive, Path into) throws IOException {
        Process tar = new ProcessBuilder("tar", "--no-same-owner", "-xzf", archive.toString(), "-C", into.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(tar.getInputStream().readAllBytes(), Charset.defaultCharset());
        if (tar.onExit().join().exitValue() != 0) {
            throw new IOException(said.lines().findFirst().orElse("tar failed"));
        }
    }
}
