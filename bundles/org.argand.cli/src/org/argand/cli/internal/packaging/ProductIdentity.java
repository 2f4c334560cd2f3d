package org.argand.cli.internal.packaging;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.argand.core.InputException;

/**
 * What the packages need to know of an installation. All but the system comes from its {@code configuration/config.ini}.
 *
 * @param name {@code argand.name}, for people
 * @param id {@code argand.id}, for files and commands; by default made from the name
 * @param version {@code argand.version}; by default Argand's own
 * @param vendor {@code argand.vendor}; by default the name
 * @param icon {@code argand.icon}, a picture's path within the installation; empty for Argand's own
 */
record ProductIdentity(
        String name, String id, String version, String vendor, Optional<Path> icon, TargetSystem system) {
    private static final String CORE = "org.argand.core_";
    private static final String FILE_NAME = "[^\\p{Cc}\\\\/:*?\"<>|]{1,60}";
    private static final String NO_SIGNS = "have at most 60 characters, and none of \\ / : * ? \" < > |";

    static ProductIdentity in(Path home) throws IOException {
        Path ini = home.resolve("configuration/config.ini");
        if (!Files.isRegularFile(ini)) {
            throw new InputException(home + " is no installation of Argand: it has no configuration/config.ini");
        }
        Properties stated = new Properties();
        try (InputStream in = Files.newInputStream(ini)) {
            stated.load(in);
        }
        List<String> jars;
        try (Stream<Path> files = Files.list(home.resolve("plugins"))) {
            jars = files.map(file -> file.getFileName().toString()).toList();
        }
        TargetSystem system = Arrays.stream(TargetSystem.values())
                .filter(each -> jars.stream().anyMatch(jar -> jar.startsWith(each.toolkit)))
                .findFirst()
                .orElseThrow(() -> new InputException(home + " is for no known system: its plugins lack SWT"));
        String release = jars.stream()
                .filter(jar -> jar.startsWith(CORE))
                .map(jar -> jar.replaceFirst(".*_(\\d+\\.\\d+\\.\\d+).*", "$1"))
                .findFirst()
                .orElse("");
        String name = value(stated, "name", "Argand", FILE_NAME, NO_SIGNS);
        return new ProductIdentity(
                name,
                value(stated, "id", idOf(name), "[a-z0-9][a-z0-9-]+", "be two or more of a-z, 0-9 and -"),
                value(
                        stated,
                        "version",
                        release,
                        "\\d{1,4}(\\.\\d{1,4}){0,3}(-[A-Za-z0-9.]+)?",
                        "be like 2.1 or 2.1.0-rc1"),
                value(stated, "vendor", name, "[^\\p{Cc}\\\\\"]+", "be one line without \\ and \""),
                Optional.ofNullable(stated.getProperty("argand.icon")).map(home::resolve),
                system);
    }

    private static String value(Properties stated, String key, String otherwise, String pattern, String rule) {
        String value = stated.getProperty("argand." + key, otherwise).strip();
        if (!value.matches(pattern)) {
            throw new InputException("argand." + key + " in config.ini is '" + value + "', but must " + rule);
        }
        return value;
    }

    private static String idOf(String name) {
        return Normalizer.normalize(name.toLowerCase(Locale.ROOT).replace("ß", "ss"), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
    }

    /** The version's numbers, filled up with zeros. */
    List<String> versionNumbers(int count) {
        return Stream.concat(Pattern.compile("\\.").splitAsStream(version.split("-")[0]), Stream.generate(() -> "0"))
                .limit(count)
                .toList();
    }
}
