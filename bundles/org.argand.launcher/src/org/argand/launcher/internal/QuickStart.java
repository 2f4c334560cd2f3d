package org.argand.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Makes the class-data archive of one build in the user's cache, by running a typical command once. The start script
 * calls it; if it fails, Argand merely starts more slowly.
 */
public final class QuickStart {
    private static final int FIXED_ARGUMENTS = 4;
    private static final Duration KEEP_OTHER_BUILDS = Duration.ofDays(30);

    private QuickStart() {}

    /**
     * Takes the installation, the cache folder, the framework's jar, the stage to reach, and then the options for Java. The window
     * needs only the stage {@code prepared}, and the terminal {@code rehearsed}; a file of that name marks each.
     */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path home = Path.of(args[0]);
        Path cache = Path.of(args[1]);
        try (FileChannel channel =
                        FileChannel.open(cache.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock lock = channel.tryLock()) {
            if (lock == null) {
                return;
            }
            if (!Files.exists(cache.resolve("prepared"))) {
                Files.writeString(cache.resolve("prepared"), home.toString());
                deleteOldBuilds(home, cache);
                copyUnsigned(Path.of(args[2]), cache.resolve("draft.jar"));
                Files.move(cache.resolve("draft.jar"), cache.resolve("framework.jar"), StandardCopyOption.ATOMIC_MOVE);
            }
            if (args[3].equals("rehearsed") && !Files.exists(cache.resolve("rehearsed"))) {
                Files.createFile(cache.resolve("rehearsed"));
                rehearse(home, cache, new ArrayList<>(List.of(args).subList(FIXED_ARGUMENTS, args.length)));
            }
        }
    }

    private static void rehearse(Path home, Path cache, List<String> options) throws IOException, InterruptedException {
        run(home, cache, options, List.of("--version"));
        Path draft = cache.resolve("draft.jsa");
        options.add("-XX:ArchiveClassesAtExit=" + draft);
        run(
                home,
                cache,
                options,
                List.of("--rehearse", home.resolve("examples/randles.csv").toString()));
        Files.move(draft, cache.resolve("classes.jsa"), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Earlier builds of this installation go after a day, in case one still runs; those of others after a month. */
    private static void deleteOldBuilds(Path home, Path cache) throws IOException {
        File[] builds = cache.getParent().toFile().listFiles((folder, name) -> name.startsWith("build-"));
        for (File build : builds == null ? new File[0] : builds) {
            Path marker = build.toPath().resolve("prepared");
            boolean replaced = Files.exists(marker) && Files.readString(marker).equals(home.toString());
            if (System.currentTimeMillis() - build.lastModified()
                    > (replaced ? Duration.ofDays(1) : KEEP_OTHER_BUILDS).toMillis()) {
                Folders.delete(build.toPath());
            }
        }
    }

    /** Java checks a signed jar on the class path at every start, and archives none of its classes. */
    private static void copyUnsigned(Path signed, Path copy) throws IOException {
        try (ZipFile in = new ZipFile(signed.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                if (!entry.getName().matches("META-INF/[^/]+\\.(SF|RSA|DSA|EC)")) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    try (InputStream content = in.getInputStream(entry)) {
                        byte[] bytes = content.readAllBytes();
                        out.write(
                                bytes,
                                0,
                                entry.getName().equals("META-INF/MANIFEST.MF")
                                        ? mainSectionLength(bytes)
                                        : bytes.length);
                    }
                }
            }
        }
    }

    /** The rest of a signed manifest is one digest for each file. */
    private static int mainSectionLength(byte[] manifest) {
        int end = new String(manifest, StandardCharsets.ISO_8859_1).indexOf("\nName: ");
        return end < 0 ? manifest.length : end + 1;
    }

    private static void run(Path home, Path cache, List<String> options, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(options);
        command.addAll(List.of(
                "-Dargand.home=" + home,
                "-Dargand.cache=" + cache,
                "-cp",
                System.getProperty("java.class.path") + File.pathSeparator + cache.resolve("framework.jar"),
                "org.argand.launcher.internal.Main"));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command).inheritIO().start();
        if (!process.waitFor(2, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            throw new IOException("the trial run did not end");
        }
    }
}
