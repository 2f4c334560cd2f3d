package org.argand.cli.internal.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.argand.core.InputException;
import org.argand.formats.TextFiles;

/**
 * A packager's file of lines {@code key = value}. Values are taken as they stand, so that a Windows path needs no escapes.
 * Paths start from the file's own folder.
 */
record ProductDescription(Path file, Map<String, String> entries) {
    /** These become the product's properties {@code argand.KEY} unchanged. */
    static final List<String> PROPERTIES =
            List.of("name", "version", "id", "vendor", "fields", "perspective", "layout");

    private static final List<String> PATHS =
            List.of("icon", "splash", "welcome", "plugins", "examples", "instruments");
    private static final List<String> KEYS = Stream.of(PROPERTIES, PATHS, List.of("features", "list"))
            .flatMap(List::stream)
            .toList();

    static ProductDescription read(Path file) {
        List<String> lines;
        try {
            lines = TextFiles.decode(Files.readAllBytes(file)).lines().toList();
        } catch (IOException e) {
            throw InputException.of("cannot read " + file, e);
        }
        Map<String, String> entries = new LinkedHashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            String[] pair = line.split("\\s*=\\s*", 2);
            String place = file + ", line " + (i + 1) + ": ";
            if (pair.length < 2 || !KEYS.contains(pair[0])) {
                throw new InputException(place + "write KEY = VALUE, where KEY is one of " + String.join(", ", KEYS));
            }
            if (entries.put(pair[0], pair[1]) != null) {
                throw new InputException(place + pair[0] + " is given twice; put commas between several values");
            }
        }
        ProductDescription description = new ProductDescription(file, entries);
        description.check();
        return description;
    }

    private void check() {
        if (text("name").isEmpty()) {
            throw fault("it needs a line such as 'name = Cell Lab'");
        }
        if (!text("version").orElse("").matches("\\d{1,4}(\\.\\d{1,4}){0,2}")) {
            throw fault("it needs a version of one to three numbers, such as 'version = 2.1'");
        }
        for (String key : PATHS) {
            for (Path path : paths(key)) {
                if (!Files.exists(path)) {
                    throw fault(key + " names " + path + ", which is not there");
                }
            }
        }
    }

    InputException fault(String cause) {
        return new InputException(file + ": " + cause);
    }

    Optional<String> text(String key) {
        return Optional.ofNullable(entries.get(key)).filter(value -> !value.isEmpty());
    }

    /** The words between a value's commas. */
    List<String> list(String key) {
        return text(key).stream()
                .flatMap(value -> Stream.of(value.split(",")))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    List<Path> paths(String key) {
        return list(key).stream().map(file::resolveSibling).toList();
    }

    Optional<Path> path(String key) {
        if (paths(key).size() > 1) {
            throw fault(key + " takes one file, whose name has no comma");
        }
        return paths(key).stream().findFirst();
    }
}
