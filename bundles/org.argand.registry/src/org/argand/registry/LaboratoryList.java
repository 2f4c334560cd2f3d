package org.argand.registry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.argand.core.InputException;
import org.argand.core.Progress;
import org.argand.core.io.AtomicFile;
import org.argand.formats.TextFiles;
import org.argand.registry.internal.PluginFiles;
import org.argand.registry.internal.PluginScope;
import org.argand.registry.internal.list.ListFile;
import org.argand.registry.internal.list.ListSource;
import org.argand.registry.internal.list.ListedFile;
import org.argand.registry.internal.list.ReleasePackage;

/** A folder or web address at which a laboratory offers plug-ins and newer releases. There is none until somebody names one. */
public final class LaboratoryList {
    private static final String ADDRESS_FILE = "list-address.txt";

    private final ListSource source;

    private LaboratoryList(ListSource source) {
        this.source = source;
    }

    /** The list that the user has named, or else the site, or else the packager. It is not read yet. */
    public static Optional<LaboratoryList> current() {
        Path user = Installation.userFolder();
        List<Path> folders = new ArrayList<>(PluginScope.sharedFolders());
        folders.add(user);
        return folders.reversed().stream()
                .flatMap(folder -> namedIn(folder).stream())
                .findFirst();
    }

    private static Optional<LaboratoryList> namedIn(Path folder) {
        Path file = folder.resolve(ADDRESS_FILE);
        try {
            return (Files.exists(file) ? TextFiles.decode(Files.readAllBytes(file)) : "")
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .findFirst()
                    .map(line -> new LaboratoryList(new ListSource(line, folder)));
        } catch (IOException e) {
            throw InputException.of("cannot read " + file, e);
        }
    }

    /**
     * Names the list for those who use a folder of plug-ins, without reading it.
     *
     * @param address a folder or a web address; empty for no list
     */
    public static void name(String address, UserPlugins whose) {
        Path file = whose.folder().resolveSibling(ADDRESS_FILE);
        try {
            if (address.isBlank()) {
                Files.deleteIfExists(file);
            } else {
                String line = at(address).address() + "\n";
                Files.createDirectories(file.getParent());
                AtomicFile.write(file, line);
            }
        } catch (IOException e) {
            throw InputException.of("cannot write " + file, e);
        }
    }

    /** The list in a folder or at a web address. It is not read yet. */
    public static LaboratoryList at(String address) {
        return new LaboratoryList(new ListSource(address, Path.of("")));
    }

    /** Writes the list of a folder's plug-ins and releases into it, and returns the names of the files listed. */
    public static List<String> index(Path folder) {
        return ListFile.write(folder).stream().map(ListedFile::file).toList();
    }

    public String address() {
        return source.address();
    }

    /**
     * Reads the list: the packages of this product's newest release for this system, if it is newer than this one, and then the
     * newest version of each plug-in.
     */
    public List<ListedDownload> offers() {
        List<ListedFile> all = source.read();
        List<ListedDownload> offers = new ArrayList<>();
        newest(all, ReleasePackage.system()).stream()
                .filter(release -> release.name().equals(Installation.id()))
                .map(release ->
                        new ListedDownload(release, Installation.version().split("-", -1)[0]))
                .filter(ListedDownload::isUpdate)
                .forEach(offers::add);
        for (ListedFile plugin : newest(all, ListedFile.PLUGIN)) {
            offers.add(new ListedDownload(
                    plugin,
                    PluginScope.newestCopy(plugin.name()).map(Plugin::version).orElse("")));
        }
        return offers;
    }

    private static List<ListedFile> newest(List<ListedFile> all, String kind) {
        List<ListedFile> files =
                all.stream().filter(file -> file.kind().equals(kind)).toList();
        return files.stream()
                .filter(file -> files.stream()
                        .noneMatch(other -> other.name().equals(file.name())
                                && PluginScope.compare(other.version(), file.version()) > 0))
                .toList();
    }

    /**
     * Fetches plug-ins, checks each against its checksum, and {@linkplain UserPlugins#install installs} them together.
     *
     * @throws InputException with the cause; nothing is then changed
     */
    public List<UserPlugins.Installed> install(List<ListedDownload> plugins, UserPlugins into, Progress progress) {
        try {
            Path scratch = Files.createTempDirectory("argand-list");
            try {
                return into.install(
                        plugins.stream()
                                .map(plugin -> source.fetch(plugin.listed(), scratch, progress))
                                .toList(),
                        progress);
            } catch (InputException e) {
                // The copies are gone when the user reads this.
                throw new InputException(
                        e.getMessage().replace(scratch + scratch.getFileSystem().getSeparator(), ""), e);
            } finally {
                PluginFiles.deleteTree(scratch);
            }
        } catch (IOException e) {
            throw InputException.of("cannot use the folder for temporary files", e);
        }
    }

    /**
     * Fetches a release and checks it against its checksum. An archive is unpacked beside this installation, or in the user's
     * folder if that is not allowed.
     *
     * @return the new installation's folder, or the file of an installer that is still to be started
     */
    public Path installRelease(ListedDownload release, Progress progress) {
        return ReleasePackage.install(release.listed(), source, progress);
    }
}
