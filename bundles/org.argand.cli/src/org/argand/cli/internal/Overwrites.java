package org.argand.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.argand.core.UsageException;
import org.argand.core.settings.Setting;
import picocli.CommandLine.ParseResult;

/** Keeps a command from writing over a file that it reads, and from writing two things to one file. */
final class Overwrites {
    private Overwrites() {}

    /** Checks the FILE arguments and all options and settings that name files, before any work is done. */
    static void refuse(ParseResult arguments, List<Setting<?>> declared, Map<String, String> settings) {
        List<String> inputs = new ArrayList<>(List.of(arguments.matchedPositionalValue(0, new String[0])));
        inputs.add(Options.text(arguments, "--conditions"));
        Map<String, String> outputs = new LinkedHashMap<>();
        for (Setting<?> setting : declared) {
            String name = settings.getOrDefault(setting.key(), "");
            if (setting.kind() == Setting.Kind.INPUT_FILE) {
                inputs.add(name);
            } else if (setting.kind() == Setting.Kind.OUTPUT_FILE) {
                outputs.put(Options.name(setting), name);
            }
        }
        List.of("--report", "--export").forEach(option -> outputs.put(option, Options.text(arguments, option)));
        inputs.removeIf(String::isEmpty);
        outputs.values().removeIf(String::isEmpty);

        Map<Path, String> written = new LinkedHashMap<>();
        outputs.forEach((option, name) -> {
            if (inputs.stream().anyMatch(input -> isReadWith(Path.of(input), Path.of(name)))) {
                throw new UsageException(
                        option + " " + name + " would overwrite an input; choose another name or folder");
            }
            String other = written.put(real(Path.of(name)), option);
            if (other != null) {
                throw new UsageException(other + " and " + option + " both name " + name + "; give each its own file");
            }
        });
    }

    /** Whether a file is this input, or one of those in this folder. A page made by an earlier run is no measurement. */
    private static boolean isReadWith(Path input, Path file) {
        if (!Files.isDirectory(input)) {
            return FileArguments.isSameFile(file, input.toString());
        }
        return Files.isRegularFile(file)
                && real(file).startsWith(real(input))
                && !file.toString().matches("(?i).*\\.(html?|svg|png)");
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }
}
