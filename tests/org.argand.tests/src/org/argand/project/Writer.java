package org.argand.project;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.project.internal.Storage;
import org.argand.project.internal.WriteLock;
import org.argand.tests.Product;

/** Another program that writes a project, for the tests to race against or kill. It reports each finished save in a line. */
public final class Writer {
    /** How many prepared versions {@code disk} writes in turn. */
    static final int VERSIONS = 5;

    private Writer() {}

    static ProcessBuilder command(String job, Path file) {
        return new ProcessBuilder(new ArrayList<>(List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-Xshare:auto",
                        "-cp",
                        classPath(),
                        Writer.class.getName(),
                        job,
                        file.toString())))
                .redirectErrorStream(true);
    }

    /** As {@link #command}, with a class-data archive that halves each start. Java makes one only from jars. */
    static ProcessBuilder quickToStart(String job, Path file) {
        List<String> jars = new ArrayList<>();
        for (String entry : classPath().split(File.pathSeparator)) {
            String jar = file.resolveSibling(jars.size() + ".jar").toString();
            boolean loose = Files.isDirectory(Path.of(entry));
            if (loose) {
                String part = jars.isEmpty() ? "org/argand/project" : "org";
                ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, "c0Mf", jar, "-C", entry, part);
            }
            jars.add(loose ? jar : entry);
        }
        Path archive = file.resolveSibling("classes.jsa");
        ProcessBuilder rehearsal = command("rehearse", file);
        ProcessBuilder quick = command(job, file);
        for (List<String> command : List.of(rehearsal.command(), quick.command())) {
            command.set(command.indexOf("-cp") + 1, String.join(File.pathSeparator, jars));
        }
        rehearsal.command().add(1, "-XX:ArchiveClassesAtExit=" + archive);
        Product.finish(rehearsal.redirectErrorStream(false));
        quick.command().addAll(1, List.of("-XX:SharedArchiveFile=" + archive, "-Xlog:disable"));
        return quick;
    }

    /** Only what is needed, and our own classes first, since opening every library would take most of the time. */
    private static String classPath() {
        return Stream.of(
                        Writer.class.getName(),
                        "org.argand.project.Project",
                        "org.argand.core.Argand",
                        "org.eclipse.emf.common.EMFPlugin",
                        "org.eclipse.emf.ecore.EObject",
                        "org.eclipse.emf.ecore.xmi.XMLResource",
                        "org.eclipse.emf.edit.EMFEditPlugin")
                .map(Writer::location)
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static String location(String className) {
        try {
            Class<?> type = Class.forName(className, false, Writer.class.getClassLoader());
            return Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
        } catch (ClassNotFoundException | URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static BufferedReader output(Process process) {
        return process.inputReader(StandardCharsets.UTF_8);
    }

    /** SIGKILL. Unlike {@link Process#destroyForcibly}, it leaves the output readable. */
    static void kill(Process process) throws InterruptedException {
        process.toHandle().destroyForcibly();
        process.waitFor();
    }

    static Path version(Path file, int number) {
        return file.resolveSibling("version-".concat(Integer.toString(number % VERSIONS)));
    }

    public static void main(String[] args) throws IOException {
        Path file = Path.of(args[1]);
        switch (args[0]) {
            case "disk" -> writePreparedVersions(file, Integer.MAX_VALUE);
            case "rehearse" -> writePreparedVersions(file, 2);
            case "document" -> saveForEver(ProjectDocument.open(file).orThrow());
            case "add" -> add(file);
            case "once" -> System.out.println(noted(file).save());
            case "autosave" -> {
                new Recovery(file.resolveSibling("recovery"))
                        .watch(noted(file), Duration.ofHours(1), System.out::println)
                        .saveNow();
                System.out.println("autosaved");
                System.in.read();
            }
            default -> throw new IllegalArgumentException(args[0]);
        }
    }

    private static ProjectDocument noted(Path file) {
        ProjectDocument document = ProjectDocument.open(file).orThrow();
        document.edit("Note", editor -> editor.setProjectNotes("unsaved work"));
        return document;
    }

    /** The part of a save that touches the disk. Without EMF to load, it starts several times as fast. */
    private static void writePreparedVersions(Path file, int count) throws IOException {
        for (int number = 0; number < count; number++) {
            byte[] content = Files.readAllBytes(version(file, number));
            try (WriteLock lock = WriteLock.acquire(file)) {
                Storage.replace(file, out -> out.write(content));
            }
            System.out.println(number);
        }
    }

    private static void saveForEver(ProjectDocument document) {
        for (int number = 0; ; number++) {
            String note = Integer.toString(number % VERSIONS);
            document.edit("Note", editor -> editor.setProjectNotes(note));
            document.save().orThrow();
            System.out.println(number);
        }
    }

    static void add(Path file) {
        for (int i = 0; i < 25; i++) {
            ProjectDocument.update(
                    file,
                    (project, editor) ->
                            editor.addSample(Integer.toString(project.samples().size())));
        }
    }
}
