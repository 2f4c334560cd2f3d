package org.argand.cli.internal.packaging;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Copies, lists and deletes the folders from which packages are made. */
final class FileTree {
    /** Whether files have permissions here. Without them no package for Linux or macOS can be made. */
    static final boolean POSIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("posix");

    private FileTree() {}

    /** Links are replaced by what they point to, and broken ones dropped. The test is given each {@linkplain #name name}. */
    static void copy(Path from, Path to, Predicate<String> leftOut) throws IOException {
        Path real = from.toRealPath();
        Files.createDirectories(to);
        for (Path file : list(real, FileVisitOption.FOLLOW_LINKS)) {
            String name = name(real, file);
            Path copy = to.resolve(name);
            if (leftOut.test(name) || !Files.isDirectory(copy.getParent())) {
                continue;
            }
            if (Files.isDirectory(file)) {
                Files.createDirectories(copy);
            } else if (Files.isRegularFile(file)) {
                Files.copy(file, copy).toFile().setWritable(true);
            }
        }
    }

    /** A file's path within a folder, with forward slashes. */
    static String name(Path folder, Path file) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }

    /** A folder and all that is in it, each folder before its content. */
    static List<Path> list(Path folder, FileVisitOption... options) throws IOException {
        try (Stream<Path> files = Files.walk(folder, options)) {
            return files.sorted().toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    static long kibibytes(Path folder) throws IOException {
        return list(folder).stream().mapToLong(file -> file.toFile().length()).sum() / 1024;
    }

    /** Lets everybody read, and only the owner write, whatever the packager's own habits are. */
    static void share(Path folder) throws IOException {
        for (Path file : POSIX ? list(folder) : List.<Path>of()) {
            if (!Files.isSymbolicLink(file)) {
                String permissions = Files.isExecutable(file) ? "rwxr-xr-x" : "rw-r--r--";
                Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
            }
        }
    }

    static void delete(Path folder) throws IOException {
        for (Path file : list(folder).reversed()) {
            Files.delete(file);
        }
    }

    /** Makes the folders that a file needs, and returns the file. */
    static Path withParents(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return file;
    }
}
