package org.argand.cli.internal.packaging;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.argand.core.InputException;
import org.argand.core.Progress;

/** A temporary folder in which packages are put together, from templates and with other people's tools. */
final class Workshop implements Closeable {
    private static final Pattern BLANK = Pattern.compile("@([A-Z_]+)@");
    private static final int POLL_MILLIS = 100;

    private final Path folder;
    private final Progress progress;

    Workshop(Progress progress) throws IOException {
        this.progress = progress;
        folder = Files.createTempDirectory("argand-pack");
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    static byte[] template(String name) throws IOException {
        try (InputStream in = Workshop.class.getResourceAsStream("/templates/packaging/" + name)) {
            if (in == null) {
                throw new NoSuchFileException(name);
            }
            return in.readAllBytes();
        }
    }

    /** Writes a template with each {@code @KEY@} filled in. The caller escapes the values for the template's language. */
    Path fill(String template, Map<String, String> values, String name) throws IOException {
        String text = BLANK.matcher(new String(template(template), StandardCharsets.UTF_8))
                .replaceAll(blank -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(blank.group(1)))));
        return Files.writeString(FileTree.withParents(file(name)), text);
    }

    /** Whether a tool is on the PATH. */
    static boolean has(String tool) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(place -> Stream.of(new File(place, tool), new File(place, tool + ".exe")))
                .anyMatch(file -> file.isFile() && file.canExecute());
    }

    /** Runs a tool in the folder, and fails with its last words if it does. */
    void run(List<String> command) throws IOException {
        Path log = file("tool.log");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("COPYFILE_DISABLE", "1"); // or the tar of macOS adds a hidden file for each one
        Process process =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            process.getOutputStream().close();
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                progress.checkCancelled();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            process.destroyForcibly().onExit().join();
        }
        if (process.exitValue() != 0) {
            List<String> lines = new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            throw new InputException(command.getFirst() + " failed: "
                    + String.join(" ", lines.subList(Math.max(0, lines.size() - 4), lines.size())));
        }
    }

    @Override
    public void close() throws IOException {
        FileTree.delete(folder);
    }
}
