package org.argand.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.argand.core.InputException;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.ExtensionPoint;

/** The files of a new plug-in, from this bundle's {@code templates}, in which {@code @KEY@} stands for a name. */
final class PluginSkeleton {
    static final List<String> KINDS =
            List.of("driver", "element", "fitter", "importer", "exporter", "workflow", "circuit", "device", "script");

    private static final String DECLARATION = "src/main/resources/plugin.xml";
    private static final Pattern PLACEHOLDER = Pattern.compile("@([A-Z]+)@");
    private static final List<String> KEYWORDS =
            List.of(("abstract assert boolean break byte case catch char class const continue "
                            + "default do double else enum extends false final finally float for goto if implements import instanceof "
                            + "int interface long native new null package private protected public return short static strictfp "
                            + "super switch synchronized this throw throws transient true try void volatile while")
                    .split(" "));

    private final String kind;
    private final Path folder;
    private final String name;
    private final String id;
    private final String javaPackage;
    private final String className;

    /** Checks all names before anything is written. An empty package means the default one. */
    PluginSkeleton(String kind, Path folder, String wantedPackage, Catalog catalog) {
        if (!KINDS.contains(kind)) {
            throw new UsageException("'" + kind + "' is no kind of plug-in; there are " + String.join(", ", KINDS));
        }
        this.kind = kind;
        this.folder = folder;
        String last = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        if (!last.matches("[A-Za-z][A-Za-z0-9]*([-_.][A-Za-z0-9]+)*")) {
            throw new UsageException(
                    "'" + last + "' cannot be an id; name the folder with letters, digits and hyphens, like my-meter");
        }
        name = last.toLowerCase(Locale.ROOT).replaceAll("[_.]", "-");
        if (isScript() && !name.equals(last)) {
            throw new UsageException(
                    "a script has its folder's name, in small letters, digits and hyphens; use " + name);
        }
        String camel = Arrays.stream(last.split("[-_.]"))
                .map(PluginSkeleton::capitalised)
                .collect(Collectors.joining());
        id = kind.equals("element") ? camel.replaceAll("\\d", "") : name;
        className = isScript()
                ? name.replace('-', '_') + "_driver"
                : className(camel.endsWith(capitalised(kind)) ? camel : camel + capitalised(kind));
        String word = name.replace("-", "");
        javaPackage = checked(
                wantedPackage.isEmpty()
                        ? "org.example." + word + (KEYWORDS.contains(word) ? kind : "")
                        : wantedPackage);
        ExtensionPoint.all().stream()
                .filter(point -> point.tag().equals(isScript() ? "driver" : kind))
                .flatMap(point -> catalog.find(point, id).stream())
                .filter(taken -> !taken.bundle().equals(javaPackage))
                .forEach(taken -> {
                    throw new UsageException(taken.bundle() + " already has the " + taken + "; choose another name");
                });
    }

    static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    /** A class must not have the name of one that it imports. */
    private String className(String wanted) {
        return hasClass() && template(kind + "/Main.java").contains("." + wanted + ";") ? "My" + wanted : wanted;
    }

    private static String checked(String javaPackage) {
        if (!javaPackage.matches("[a-z]\\w*(\\.[a-z]\\w*)*")
                || Arrays.stream(javaPackage.split("\\.")).anyMatch(KEYWORDS::contains)
                || javaPackage.matches("(java|org\\.argand)(\\..*)?")) {
            throw new UsageException(
                    "'" + javaPackage + "' cannot be the package; use one of your own, like org.mylab.meter");
        }
        return javaPackage;
    }

    String id() {
        return id;
    }

    /** Whether it is a driver in Python, which needs no build. */
    boolean isScript() {
        return kind.equals("script");
    }

    Path source() {
        if (isScript()) {
            return folder.resolve(className + ".py");
        }
        return hasClass() ? java("main", className) : folder.resolve(DECLARATION);
    }

    /** A named model is all in its declaration. */
    private boolean hasClass() {
        return !kind.equals("circuit");
    }

    /** What is installed: the jar, or a script's folder. */
    Path jar() {
        return isScript() ? folder : folder.resolve("target").resolve(name + ".jar");
    }

    private Path java(String part, String type) {
        return folder.resolve("src/" + part + "/java/" + javaPackage.replace('.', '/') + "/" + type + ".java");
    }

    /** A command that uses the contribution. */
    String usage() {
        return switch (kind) {
            case "driver" -> "argand measure --instrument " + id + " --address HOST:5025 --sweep 100k:100:5";
            case "script" -> "argand measure --instrument " + id + " --sweep 100k:100:5";
            case "element" -> "argand fit FILE --circuit R0-" + id + "1";
            case "fitter" -> "argand fit FILE --circuit \"R0-p(R1,C1)\" --fitter " + id;
            case "importer" -> "argand read FILE";
            case "exporter" -> "argand read FILE --export copy.zph";
            case "circuit" -> "argand fit FILE --circuit " + id;
            case "device" -> "argand instruments --device " + id;
            default -> "argand run " + id + " FILE";
        };
    }

    void write() {
        String[] present = folder.toFile().list((parent, entry) -> !entry.equals(".git"));
        if (present == null ? Files.exists(folder) : present.length > 0) {
            throw new UsageException(folder + " is there already; name a new or empty folder");
        }
        Map<Path, String> files = isScript()
                ? Map.of(
                        source(),
                        filled("script/driver.py"),
                        folder.resolve("script.properties"),
                        filled("script/script.properties"))
                : mavenProject();
        try {
            for (Map.Entry<Path, String> file : files.entrySet()) {
                Files.createDirectories(file.getKey().toAbsolutePath().getParent());
                Files.writeString(file.getKey(), file.getValue());
            }
        } catch (IOException e) {
            throw InputException.of("cannot write " + folder, e);
        }
    }

    private Map<Path, String> mavenProject() {
        Map<Path, String> files = new LinkedHashMap<>();
        files.put(ParentPom.in(folder), ParentPom.text(name));
        files.put(folder.resolve("pom.xml"), filled("pom.xml"));
        files.put(folder.resolve("README.md"), filled("README.md"));
        files.put(folder.resolve(".gitignore"), "target/\n");
        files.put(folder.resolve(DECLARATION), filled(kind + "/extension.xml"));
        if (hasClass()) {
            files.put(source(), filled(kind + "/Main.java"));
        }
        files.put(java("test", className + "Test"), filled(kind + "/Test.java"));
        return files;
    }

    private String filled(String template) {
        String label = capitalised(name.replace('-', ' '));
        return fill(
                template,
                Map.of(
                        "KIND",
                        kind,
                        "NAME",
                        name,
                        "ID",
                        id,
                        "LABEL",
                        label,
                        "PACKAGE",
                        javaPackage,
                        "CLASS",
                        className,
                        "USAGE",
                        usage()));
    }

    static String fill(String template, Map<String, String> names) {
        return PLACEHOLDER
                .matcher(template(template))
                .replaceAll(match -> Matcher.quoteReplacement(names.getOrDefault(match.group(1), match.group())));
    }

    /** Python needs no filling in, and keeps its own extension so that it is linted. */
    private static String template(String path) {
        String file = "/templates/" + path + (path.endsWith(".py") ? "" : ".txt");
        try (InputStream in = PluginSkeleton.class.getResourceAsStream(file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
