package org.argand.cli.internal.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The features of an installation that a product may leave out, such as {@code battery}. Each needs only the platform. */
final class OptionalFeatures {
    private static final Pattern FOLDER = Pattern.compile("org\\.argand\\.(?!platform\\.)(\\w+)\\.feature_.*");
    private static final Pattern BUNDLE = Pattern.compile("<plugin\\s[^>]*?\\bid=\"([^\"]+)\"");

    private final Map<String, List<String>> bundles = new TreeMap<>();

    OptionalFeatures(Path installation) throws IOException {
        try (Stream<Path> folders = Files.list(installation.resolve("features"))) {
            for (Path folder : folders.toList()) {
                Matcher name = FOLDER.matcher(folder.getFileName().toString());
                if (name.matches()) {
                    bundles.put(
                            name.group(1),
                            BUNDLE.matcher(Files.readString(folder.resolve("feature.xml")))
                                    .results()
                                    .map(match -> match.group(1))
                                    .toList());
                }
            }
        }
    }

    Set<String> names() {
        return bundles.keySet();
    }

    /** Tells by its path in the installation whether a file belongs to a feature other than these. */
    Predicate<String> belongsToOthersThan(List<String> kept) {
        List<String> starts = bundles.entrySet().stream()
                .filter(feature -> !kept.contains(feature.getKey()))
                .flatMap(feature -> Stream.concat(
                        Stream.of(
                                "features/org.argand." + feature.getKey() + ".feature_",
                                "examples/" + feature.getKey() + "/"),
                        feature.getValue().stream().map(bundle -> "plugins/" + bundle + "_")))
                .toList();
        return path -> starts.stream().anyMatch((path + "/")::startsWith);
    }
}
