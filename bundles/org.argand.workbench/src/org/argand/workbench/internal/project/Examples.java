package org.argand.workbench.internal.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.argand.core.catalog.Catalog;
import org.argand.registry.Installation;
import org.argand.workbench.internal.session.Edition;

/** The example files of the installation. */
public final class Examples {

    /** A file, or a folder that holds a series. */
    public record Example(Path path, String title, String description) {}

    private Examples() {}

    /** By folder: a packager's and the edition's first, then the general ones under an empty name, then the others. */
    public static Map<String, List<Example>> in(Path folder, Edition edition, Catalog catalog) {
        Path packagers = folder.resolve(Installation.id());
        Map<String, List<Example>> groups =
                new TreeMap<>(Comparator.comparing((String group) -> !group.equals(title(packagers)))
                        .thenComparing(edition.fieldsFirst())
                        .thenComparing(Comparator.naturalOrder()));
        for (Path entry : entries(folder)) {
            boolean group = Files.isDirectory(entry);
            for (Path path : group ? entries(entry) : List.of(entry)) {
                describe(path, catalog)
                        // A packager's examples may be measured, and then have no such comment.
                        .or(() -> entry.equals(packagers) ? Optional.of("") : Optional.empty())
                        .ifPresent(description -> groups.computeIfAbsent(
                                        group ? title(entry) : "", name -> new ArrayList<>())
                                .add(new Example(path, title(path), description)));
            }
        }
        return groups;
    }

    private static List<Path> entries(Path folder) {
        try (Stream<Path> listed = Files.list(folder)) {
            return listed.sorted().toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    private static String title(Path path) {
        String words =
                path.getFileName().toString().replaceFirst("\\.\\w+$", "").replaceAll("[-_]", " ");
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** Example data say in a comment how they were simulated. Tables that only a workflow's setting takes are passed over. */
    private static Optional<String> describe(Path path, Catalog catalog) {
        if (Files.isDirectory(path)) {
            return entries(path).stream()
                    .flatMap(inner -> describe(inner, catalog).stream())
                    .findFirst();
        }
        return Reading.head(path)
                .lines()
                .filter(line -> line.startsWith("# Simulated"))
                .findFirst()
                .filter(line -> Reading.of(path, Map.of(), catalog).failure().isEmpty())
                .map(line -> line.substring(2));
    }
}
