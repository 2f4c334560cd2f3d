package org.argand.cli.internal.packaging;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.argand.core.InputException;

/** An unpacked JRE or JDK that a package can carry. It is checked without being started, since it may be for another system. */
record JavaRuntime(Path home) {
    private static final int OLDEST = 21;
    private static final int HEADER_BYTES = 1024;
    private static final List<String> MODULES = List.of(
            "java.desktop",
            "java.logging",
            "java.management",
            "java.naming",
            "java.sql",
            "java.xml",
            "jdk.unsupported");
    private static final Set<String> FOR_DEVELOPERS = Set.of("jmods", "include", "man", "demo", "lib/src.zip");

    static JavaRuntime in(Path folder, TargetSystem system) throws IOException {
        Path home = Files.isDirectory(folder.resolve("Contents/Home")) ? folder.resolve("Contents/Home") : folder;
        if (!Files.isRegularFile(home.resolve("release"))) {
            throw new InputException(
                    folder + " is no Java runtime; name the unpacked folder that holds 'bin' and 'release'");
        }
        if (!startsOn(system, home.resolve(system.java))) {
            throw new InputException(folder + " is no Java for " + system.suffix + ", which the installation is for: "
                    + system.java + " is missing or for another system");
        }
        String release = Files.readString(home.resolve("release"), StandardCharsets.ISO_8859_1);
        Matcher version =
                Pattern.compile("(?m)^JAVA_VERSION=\"(1\\.)?(\\d{1,3})").matcher(release);
        int feature = version.find() ? Integer.parseInt(version.group(2)) : 0;
        if (feature < OLDEST) {
            throw new InputException(folder + " is Java " + feature + ", and Argand needs " + OLDEST + " or later");
        }
        List<String> words = List.of(release.split("[\\s\"]+"));
        List<String> missing =
                MODULES.stream().filter(module -> !words.contains(module)).toList();
        if (words.contains("MODULES=") && !missing.isEmpty()) {
            throw new InputException(folder + " lacks modules that Argand needs: " + String.join(", ", missing));
        }
        return new JavaRuntime(home);
    }

    private static boolean startsOn(TargetSystem system, Path program) throws IOException {
        if (!Files.isRegularFile(program)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(program)) {
            return system.runs(in.readNBytes(HEADER_BYTES));
        }
    }

    /** Copies it with its commands: Argand starts {@code bin/java} again to try a plug-in, or to load a maker's library. */
    void copyTo(Path folder) throws IOException {
        FileTree.copy(home, folder, FOR_DEVELOPERS::contains);
    }
}
