package org.argand.registry.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.Progress;
import org.argand.core.internal.json.JsonNode;
import org.argand.registry.Plugin;

/**
 * What {@code argand plugins} says with a given set of plug-ins. It runs as a process of its own, on copies, so
 * a plug-in that hangs or ends the program as it loads does no harm.
 */
public final class PluginTrial {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final String WARNING = "argand: warning: ";
    private static final String FAILURE = "argand: ";

    private final List<String> faults = new ArrayList<>();
    private final Map<String, List<String>> contributions = new HashMap<>();
    private boolean finished;

    private PluginTrial() {}

    /** Tries what a folder would hold with these plug-ins in it. */
    public static PluginTrial of(PluginScope scope, List<Plugin> plugins, Progress progress) throws IOException {
        Path scratch = Files.createTempDirectory("argand-trial");
        try {
            ProcessBuilder command = command(scope.installation());
            command.environment().put("ARGAND_USER_DIR", scratch.toString());
            if (scope.forEveryone()) {
                command.environment().put("ARGAND_SITE", scratch.resolve("site").toString());
                copy(plugins, scratch.resolve("site"));
                // That variable hides the site folder inside the installation, whose libraries may be needed.
                copy(scope.inOldSite(), scratch);
            } else {
                copy(plugins, scratch);
            }
            PluginTrial trial = new PluginTrial();
            trial.run(command, scratch, progress);
            return trial;
        } finally {
            PluginFiles.deleteTree(scratch);
        }
    }

    private static void copy(List<Plugin> plugins, Path root) throws IOException {
        Path folder = Files.createDirectories(root.resolve("plugins"));
        for (Plugin plugin : plugins) {
            PluginFiles.copyTree(plugin.file(), folder.resolve(copyName(plugin)));
        }
    }

    private static ProcessBuilder command(Path installation) throws IOException {
        String classPath;
        try (Stream<Path> jars = Files.list(installation.resolve("plugins"))) {
            classPath = jars.filter(jar ->
                            jar.getFileName().toString().matches("org\\.(argand\\.launcher|eclipse\\.osgi)_.*\\.jar"))
                    .map(Path::toString)
                    .sorted()
                    .collect(Collectors.joining(File.pathSeparator));
        }
        return new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dargand.home=" + installation,
                "-cp",
                classPath,
                "org.argand.launcher.internal.Main",
                "plugins",
                "--json");
    }

    private static String copyName(Plugin plugin) {
        return plugin.name() + "_" + plugin.version() + "_"
                + Integer.toHexString(plugin.file().hashCode()) + ".jar";
    }

    private void run(ProcessBuilder command, Path scratch, Progress progress) throws IOException {
        Path out = scratch.resolve("out");
        Path err = scratch.resolve("err");
        Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        boolean ended = await(process, progress);
        readContributions(out);
        readFaults(lines(err), scratch);
        finished = ended && process.exitValue() == 0 && !contributions.isEmpty();
        if (!finished && faults.isEmpty() || !ended) {
            faults.add(
                    ended
                            ? "Argand ends while it loads the plug-ins, with status " + process.exitValue()
                            : "Argand hangs while it loads the plug-ins");
        }
    }

    private static boolean await(Process process, Progress progress) throws IOException {
        try {
            process.getOutputStream().close();
            for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE.toNanos(); ) {
                if (process.waitFor(100, TimeUnit.MILLISECONDS)) {
                    return true;
                }
                progress.checkCancelled();
            }
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            process.destroyForcibly().onExit().join();
        }
    }

    private static List<String> lines(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }

    /** Lines that a plug-in itself prints are passed over. */
    private void readContributions(Path out) throws IOException {
        for (String line : lines(out).stream()
                .filter(text -> text.startsWith("{\"point\""))
                .toList()) {
            JsonNode fields = JsonNode.parse(line);
            contributions
                    .computeIfAbsent(fields.get("bundle").text(), bundle -> new ArrayList<>())
                    .add(fields.get("point").text().replaceFirst("s$", " ")
                            + fields.get("id").text());
        }
    }

    /** The advice to remove a copy is dropped, since the copy is gone when the user reads it. */
    private void readFaults(List<String> err, Path scratch) {
        for (String line : err) {
            if (line.startsWith(FAILURE)) {
                String fault = line.substring((line.startsWith(WARNING) ? WARNING : FAILURE).length());
                int advice = fault.indexOf("; remove " + scratch);
                faults.add((advice < 0 ? fault : fault.substring(0, advice))
                        .replaceAll("_[\\w.-]*_\\p{XDigit}+\\.jar", ""));
            }
        }
    }

    /** Whether a fault is that of one of these bundles. */
    public static boolean concerns(String fault, Set<String> bundles) {
        return bundles.stream().anyMatch(name -> fault.startsWith("plug-in " + name + ":"));
    }

    /** Whether Argand got through the whole list. */
    public boolean finished() {
        return finished;
    }

    /** One line for each thing that is broken. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    public List<String> contributionsOf(String bundle) {
        return contributions.getOrDefault(bundle, List.of());
    }
}
