package org.argand.instruments.internal.session;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.argand.core.InputException;

/** The folders in which the site and the user keep what concerns their instruments. */
public final class Homes {
    private Homes() {}

    /** The folders inside the installation, the site's, and then the user's, as far as the launcher has named them. */
    public static List<Path> all() {
        return Stream.concat(
                        Stream.of(System.getProperty("argand.inside", "").split(File.pathSeparator)),
                        Stream.of("argand.site", "argand.user").map(property -> System.getProperty(property, "")))
                .filter(folder -> !folder.isBlank())
                .map(Path::of)
                .toList();
    }

    /** A folder inside the user's, made if need be. */
    public static Path own(String name) {
        String user = System.getProperty("argand.user", "");
        Path folder =
                (user.isBlank() ? Path.of(System.getProperty("user.home"), ".argand") : Path.of(user)).resolve(name);
        try {
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw InputException.of("name a file to write, because " + folder + " cannot be made", e);
        }
    }

    /** A file in such a folder, named after the time and the instrument. */
    public static Path freshFile(String folder, String instrument, String extension) {
        String stem = LocalDateTime.now().format(DateTimeFormatter.ofPattern("yyyy-MM-dd-HHmmss-SSS", Locale.ROOT));
        return own(folder).resolve(stem + "-" + instrument.replaceAll("[^\\w-]", "_") + "." + extension);
    }
}
