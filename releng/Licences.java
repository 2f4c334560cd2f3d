import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Copies the licence texts and notices out of every jar in a folder, into a folder for each jar. */
final class Licences {
    private static final String TEXTS = "(?i)(.*/)?(about\\.html|about_files/.*|[^/]*(licen[cs]e|notice|copying)[^/]*)";

    public static void main(String[] args) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(args[0]))) {
            for (Path jar :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                copy(jar, Path.of(args[1], jar.getFileName().toString().replaceFirst("\\.jar$", "")));
            }
        }
    }

    private static void copy(Path jar, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                if (!entry.isDirectory() && name.matches(TEXTS) && !name.endsWith(".class")) {
                    try (InputStream text = zip.getInputStream(entry)) {
                        Path copy = Files.createDirectories(folder).resolve(name.replace('/', '_'));
                        Files.copy(text, copy, StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
        }
    }
}
