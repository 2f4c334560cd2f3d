package org.argand.architecture;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.argand.tests.Checkout;

/** The source of one bundle. */
record BundleFolder(Path folder) {
    static List<BundleFolder> all() {
        return Arrays.stream(Checkout.root().resolve("bundles").toFile().listFiles())
                .map(file -> file.toPath())
                .filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
                .sorted()
                .map(BundleFolder::new)
                .toList();
    }

    /** The name without {@code org.argand}. */
    String name() {
        return folder.getFileName().toString().substring("org.argand.".length());
    }

    List<String> clauses(String header) {
        try (InputStream in = Files.newInputStream(folder.resolve("META-INF/MANIFEST.MF"))) {
            String value = new Manifest(in).getMainAttributes().getValue(header);
            return value == null
                    ? List.of()
                    : List.of(value.replaceAll("\"[^\"]*\"", "\"\"").split(","));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> names(String header) {
        return clauses(header).stream()
                .map(clause -> clause.split(";")[0].strip())
                .toList();
    }

    /** The packages and bundles that it uses. */
    List<String> dependencies() {
        return Stream.of("Import-Package", "Require-Bundle", "DynamicImport-Package")
                .flatMap(header -> names(header).stream())
                .toList();
    }

    /** The top-level classes that are written by hand. */
    List<String> classes() {
        Path source = folder.resolve("src");
        try (Stream<Path> files = Files.walk(source)) {
            return files.map(file -> source.relativize(file).toString())
                    .filter(name -> name.endsWith(".java") && !name.endsWith("package-info.java"))
                    .map(name -> name.replaceFirst("\\.java$", "").replaceAll("[/\\\\]", "."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> packages() {
        return classes().stream()
                .map(name -> name.substring(0, name.lastIndexOf('.')))
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public String toString() {
        return name();
    }
}
