package org.argand.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.argand.core.InputException;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.formats.DataFiles;
import picocli.CommandLine.ParseResult;

/** Keeps a command from writing over a file that it reads or a measurement, and from writing two things to one file. */
final class Overwrites {
    private Overwrites() {}

    /** Checks the FILE arguments and all options and settings that name files, before any work is done. */
    static void refuse(
            ParseResult arguments, List<Setting<?>> declared, Map<String, String> settings, Catalog catalog) {
        List<String> inputs = new ArrayList<>(List.of(arguments.matchedPositionalValue(0, new String[0])));
        inputs.add(SettingOptions.text(arguments, "--conditions"));
        Map<String, String> options = new LinkedHashMap<>();
        List.of("--report", "--export").forEach(option -> options.put(option, SettingOptions.text(arguments, option)));
        refuse(inputs, options, declared, settings, file -> isForeignMeasurement(file, arguments, catalog));
    }

    /** The same check for a request to {@code serve}. */
    static void refuse(List<String> inputs, List<Setting<?>> declared, Map<String, String> settings, Catalog catalog) {
        refuse(
                inputs,
                Map.of(),
                declared,
                settings,
                file -> Files.isRegularFile(file)
                        && !OwnExports.include(file, false)
                        && holdsMeasurement(file, new DataFiles(catalog)));
    }

    private static void refuse(
            List<String> files,
            Map<String, String> outputOptions,
            List<Setting<?>> declared,
            Map<String, String> settings,
            Predicate<Path> isForeign) {
        List<String> inputs = new ArrayList<>(files);
        Map<String, String> outputs = new LinkedHashMap<>();
        for (Setting<?> setting : declared) {
            String name = settings.getOrDefault(setting.key(), "");
            if (setting.kind() == Setting.Kind.INPUT_FILE) {
                inputs.add(name);
            } else if (setting.kind() == Setting.Kind.OUTPUT_FILE) {
                outputs.put(SettingOptions.name(setting), name);
            }
        }
        outputs.putAll(outputOptions);
        inputs.removeIf(String::isEmpty);
        outputs.values().removeIf(String::isEmpty);

        Map<Path, String> written = new LinkedHashMap<>();
        outputs.forEach((option, name) -> {
            if (inputs.stream().anyMatch(input -> isReadWith(Path.of(input), Path.of(name)))) {
                throw new UsageException(
                        option + " " + name + " would overwrite an input; choose another name or folder");
            }
            // A journal is resumed, and guards itself.
            if (!option.equals("--journal") && isForeign.test(Path.of(name))) {
                throw new UsageException(
                        option + " " + name + " would overwrite a measurement that Argand did not write;"
                                + " put the output's name right after " + option + ", or delete that file first");
            }
            String other = written.put(real(Path.of(name)), option);
            if (other != null) {
                throw new UsageException(other + " and " + option + " both name " + name + "; give each its own file");
            }
        });
    }

    private static boolean isForeignMeasurement(Path file, ParseResult arguments, Catalog catalog) {
        if (!Files.isRegularFile(file)
                || OwnExports.include(
                        file,
                        SettingOptions.pairs(arguments, "--write", List.of()).containsKey("part"))) {
            return false;
        }
        return Stream.of(Map.<String, String>of(), SettingOptions.pairs(arguments, "--read", List.of()))
                .distinct()
                .anyMatch(options -> holdsMeasurement(file, new DataFiles(catalog, options)));
    }

    private static boolean holdsMeasurement(Path file, DataFiles reader) {
        try {
            return !reader.read(file, Inputs.Kind.ANY).isEmpty();
        } catch (InputException e) {
            return false;
        }
    }

    /** Whether a file is this input, or one of those in this folder. A page made by an earlier run is no measurement. */
    private static boolean isReadWith(Path input, Path file) {
        if (!Files.isDirectory(input)) {
            return FileArguments.isSameFile(file, input.toString());
        }
        return Files.isRegularFile(file)
                && real(file).startsWith(real(input))
                && !file.toString().matches("(?i).*\\.(html?|svg|png|pdf)");
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }
}
